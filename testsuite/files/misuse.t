Misuse ends with the system's abend code, in plain words, at the statement that caused it.
== file try
printf '%s\n' ' GO' " $1" " $2" ' STOP' "F DCB DSORG=PS,DDNAME=F,$3" "A DC H'99',H'0',CL99' '" ' END' > p.asm
shift 3
sh "$HERE/support/run" p.asm "$@"
== run sh try 'OPEN F' 'GET F,A' MACRF=GM
== status 122
== stderr has
p.asm:3
S0C1
DD F: its DCB is not open, because nothing is bound to that name; give --dd F=FILE
== run sh try 'NOPR 0' 'PUT F,A' MACRF=PM --dd F=f
== status 122
== stderr has
DD F: its DCB is not open: OPEN has not been issued
== run sh try 'NOPR 0' 'READ D,SF,F,A' MACRF=R --dd F=f
== status 122
== stderr has
DD F: its DCB is not open
== run sh try 'OPEN F' 'GET F,A' MACRF=GM --dd F=/dev/null
== status 122
== stderr has
S337
no EODAD=
== run sh try 'OPEN F' 'GET F,A' MACRF=GM,EODAD=P+14 --dd F=/dev/null
== status 122
== stderr has
S001
and then read again
== run sh try 'OPEN F' 'PUT F,A' MACRF=PM --dd F=f
== status 122
== stderr has
S013
write OPEN (name,OUTPUT)
== run sh try 'OPEN (F,OUTPUT)' 'PUT F,A' MACRF=PM --dd F=f
== status 122
== stderr has
S013
--dd F=FILE,lrecl=N
== run sh try 'OPEN (F,OUTPUT)' 'PUT F,A' MACRF=PM,RECFM=FB,LRECL=80,BLKSIZE=100 --dd F=f
== status 122
== stderr has
S013
BLKSIZE=100 is not a multiple of LRECL=80
== run sh try 'OPEN (F,OUTPUT)' 'PUT F,A' MACRF=PM,RECFM=VB,LRECL=84 --dd F=f
== status 122
== stderr has
S002
X'00630000'
== run sh try 'OPEN A' 'NOPR 0' MACRF=GM
== status 122
== stderr has
S013
not the address of a DCB
== run sh try 'OPEN F' 'GET F' MACRF=GM --dd F=try
== status 125
== stderr has
try:1:81: error: this line has
S001
== run echo X | sh try 'OPEN F' 'GET F' MACRF=GM --dd F=-
== status 122
== stderr has
S0C4
the macro must name an area
== note The macros say what they expected.
== run sh try 'OPEN (F,A)' 'CLOSE (F,A)' MACRF=GX,RECFM=Q
== status 121
== stderr has
A is not INPUT, OUTPUT
put two commas between DCBs
MACRF=GX is not provided
RECFM=Q is not F, V or U
