A run that cannot go on ends with an explanation, and an endless one obeys the limits.
== file p.asm
P        START 0
         USING P,0
         DC    A(0,BEGIN)
         ORG   P+X'48'
         DC    A(PROGRAM)
         ORG   P+X'200'
BEGIN    SIO   X'00E'
         LPSW  LAST
PROGRAM  CCW   COMMAND,TEXT,FLAGS,L'TEXT
         CCW   X'08',PROGRAM,0,0
LAST     DC    AL1(MASK,STATE,0,0),A(LAST)
TEXT     DC    C'AGAIN'
== file try
# try COMMAND FLAGS MASK STATE OPTION...
printf "COMMAND  EQU   X'$1'\nFLAGS    EQU   X'$2'\nMASK     EQU   X'$3'\nSTATE    EQU   X'$4'\n         END\n" |
    cat p.asm - >q.asm
shift 4
as360 q.asm && ld360 --format=flat -o q.bin q.obj && exec sim360 --load=q.bin@0 --restart --attach=00E=1403:out "$@"
== run sh try 09 00 40 02
== status 122
== stderr has
enabled wait, but no interruption that it allows will ever come
channel 0 has an interruption pending, but is masked off
PSW 40020000
== run sh try 02 00 80 02
== status 122
== stderr has
no device is working
the last I/O error was on 00E, at the CCW at 000208: the device has no such command
== run sh try 09 00 80 02
== status 122
== stderr has
interruption loop: program interruption 0001 (operation)
the program new PSW, at X'68', is 00000000 00000000: it was never set
== note An endless channel program, under a disabled wait and under an enabled one.
== run sh try 03 40 00 02 --max-instructions=5000
== status 124
== stderr has
stopped at the limit of 5000 channel commands
== run sh try 03 40 80 02 --max-instructions=5000
== status 124
== stderr has
stopped at the limit of 5000 channel commands
== run sh try 03 40 80 02 --timeout=0.02
== status 124
== stderr has
--timeout
== run sh try 09 40 00 02 --max-lines=2; cat out
== stdout
AGAIN
AGAIN
== stderr has
stopped at the limit of 2 lines
== run sh try 09 00 00 02 --trace-io
== stderr has
00E CCW at 000208: 09000220 00000005 print and space, 5 at 000220
00E SIO: cc 0, started
00E 5 bytes: C1C7C1C9D5 *AGAIN*
00E channel end
00E device end
disabled wait, PSW 00020000 00000218
