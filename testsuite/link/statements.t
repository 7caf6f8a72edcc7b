Control statements, in files of their own or as cards among the decks.
== run sh "$HERE/support/modules.sh"
== file link.ctl
* A comment, then a statement that is continued.
 INCLUDE OBJ(MAIN,                                                     X00000010
               SUB)        a remark
 entry two
 ENTRY MAIN
 ALIAS SUB,PLAIN,GO(MAIN)
 SETCODE AC(1)
 MODE AMODE(31)
 NAME PROG(R)
== run ld360 -o p.xmi --attributes=rent --dd OBJ=. link.ctl && s360 dump p.xmi
== stdout has
Load module PROG: length 000020, entry point 000016
Attributes: AMODE 31, RMODE 24, AC=1, RENT, REUS
Alias GO: entry point 000000
Alias PLAIN: entry point 000016
Alias SUB: entry point 000010
== note The same statements, as saved by Windows and by a mainframe.
== run export SOURCE_DATE_EPOCH=0; ld360 -o a.xmi --dd OBJ=. link.ctl &&
sed 's/$/\r/' link.ctl >dos.ctl && ld360 -o b.xmi --dd OBJ=. dos.ctl && cmp a.xmi b.xmi &&
dd conv=ebcdic cbs=80 <link.ctl >cards.ctl 2>/dev/null && ld360 -o c.xmi --dd OBJ=. cards.ctl && cmp a.xmi c.xmi
== note CHANGE applies to the next module only.
== run echo ' CHANGE SUB(OTHER)' >change.ctl && s360 run change.ctl main.obj other.obj sub.obj
== status 5
== run card() { echo "$1" | dd conv=ebcdic cbs=80 2>/dev/null; }
{ card ' CHANGE OTHER(SUB)'; cat other.obj main.obj; card ' ENTRY MAIN'; } >mixed.obj && s360 run mixed.obj
== status 5
== run s360 run main.obj change.ctl other.obj sub.obj
== status 7
== stderr has
change.ctl:1:9: warning: CHANGE applies to the next module only, and other.obj has no external name SUB
== note REPLACE deletes a section, and its references go to the new name, or else to the old one.
== run ld360 -o old.xmi main.obj sub.obj && echo ' REPLACE SUB(OTHER)' >r.ctl && s360 run -M r.map r.ctl old.xmi other.obj
== status 5
== run grep -c 'SUB\|TWO' r.map
== status 1
== stdout
0
== run echo ' REPLACE SUB' >r.ctl && s360 run r.ctl old.xmi new.obj
== status 9
== run echo ' REPLACE OTHER' >r.ctl && s360 run main.obj sub.obj r.ctl other.obj
== status 7
== run echo ' ORDER OTHER,MAIN(P)' >o.ctl && ld360 -o o.xmi -M - main.obj sub.obj other.obj o.ctl
== stdout has
entry point 001000
000000   00000C  SD    OTHER
001000   00000C  SD    MAIN
001010   00000C  SD    SUB
== note INCLUDE of a whole file, which includes in turn.
== run echo ' INCLUDE A' >a.ctl && echo ' INCLUDE B' >b.ctl && s360 run --dd A=b.ctl --dd B=sub.obj main.obj a.ctl
== status 7
== run ld360 --dd A=a.ctl main.obj sub.obj a.ctl
== status 1
== stderr has
a.ctl:1:10: error: INCLUDE statements go too deep
== file bad.ctl
 OVERLAY ALPHA
 INCLUED OBJ(SUB)
 ENTRY TOOLONGANAME
 NAME X(Y)
 ALIAS A,
 CHANGE A
 IDENTIFY MAIN('FIX 1')
 INCLUDE NOWHERE(SUB)
 INCLUDE OBJ(ABSENT)
 INCLUDE OBJ
 ENTRY MIAN
== run ld360 -o bad.xmi --dd OBJ=. main.obj sub.obj bad.ctl
== status 1
== stderr has
bad.ctl:1:2: error: the OVERLAY statement is not supported
bad.ctl:2:2: error: this is not a control statement
did you mean INCLUDE?
bad.ctl:3:8: error: a name has at most 8 characters
bad.ctl:4:7: error: NAME is written as: NAME member or NAME member(R)
bad.ctl:5:10: error: to continue a statement
bad.ctl:6:9: error: CHANGE is written as
bad.ctl:7:2: warning: IDENTIFY is ignored
bad.ctl:8:18: error: the DD name NOWHERE is not bound
bad.ctl:9:14: error: there is no member ABSENT in OBJ
bad.ctl:10:10: error: OBJ is a library
bad.ctl:11:8: error: the entry point MIAN is not
did you mean MAIN?
== run test ! -e bad.xmi
