WTO and WTOR in each of their forms. Replies come from standard input.
== file p.asm
P        CSECT
         LR    12,15
         USING P,12
         MVC   PATCHED+8(2),=C'It'
PATCHED  WTO   '..''s && so',ROUTCDE=(2,11),DESC=6
         WTO   ('TITLE',C),('ONE',D),('TWO'),(,E)
         WTO   MF=(E,LIST)
         LA    2,COUNTED
         WTO   TEXT=(2)
         WTO   TEXT=COUNTED,MF=(E,NOTEXT)
         LA    1,77
         WTO   FIELD
         WTO   FIELD,3
         LR    3,1
         WTOR  'NAME?',FIELD,4,ECB
         WAIT  ECB=ECB
         WTO   FIELD
         XC    ECB,ECB
         LA    4,FIELD+4
         WTOR  ,(4),MF=(E,ASK)
         WAIT  ECB=ECB
         WTO   FIELD
         WTOR  'LAST?',FIELD
         WTO   FIELD
         LR    15,3
         SVC   3
LIST     WTO   'LISTED',MF=L
NOTEXT   WTO   TEXT=(,),MF=L
ASK      WTOR  'AGAIN?',,2,ECB,MF=L
COUNTED  DC    H'4',C'TEXT'
ECB      DC    F'0'
FIELD    DC    C'abcdef'
         END
== run s360 run p.asm
== stdin
Jo
XY
Z
== status 77
== stdout
It's & so
TITLE
ONE
TWO
LISTED
TEXT
TEXT
abcdef
abc
NAME?
Jocdef
AGAIN?
JocdXY
LAST?
Z
== run s360 run p.asm >/dev/null
== status 122
== stderr has
S522
standard input has ended
== run printf ' TGET WORDS,6\n SHOW 1\n MVI WORDS+6,C"."\n TPUT WORDS,7\n' | tr '"' "'" |
    sh "$HERE/support/try" >/dev/null 2>&1; echo abc | s360 run p.asm
== stdout
00000003
abc   .
== run sh "$HERE/support/each"
== stdin
WTO
WTO 'A',ROUTCDE=0
WTO ('A',X),('B')
WTOR 'A',WORDS,4
WTO MF=(E,=C'NO LENGTH HERE')
== stdout has
write WTO 'text'
ROUTCDE must be numbers
cannot be X
write WTOR
SD23
