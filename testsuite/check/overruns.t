A store past the end of its field is a finding, but for the usual idioms.
== file p.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         MVC   NAME(12),TEXT
         MVC   NAME+2,TEXT
         LA    2,10
         EX    2,MOVE
         XDECO 2,NAME
         MVC   GROUP(10),TEXT
         LA    3,TEXT
         USING ROW,3
         MVC   KEY(4),=C'ABCD'
         LA    4,NAME
         LA    5,15
         SR    7,7
         MVCL  4,6
         LM    14,12,12(13)
         SR    15,15
         BR    14
NAME     DS    CL10
CITY     DS    CL10
HALF     DS    H
OTHER    DS    H
GROUP    DS    0CL8
LEFT     DS    CL4
RIGHT    DS    CL4
LINE     DC    C' '
         DC    CL20' '
FIRST    DS    F
SECOND   DS    F
TEXT     DC    CL40' '
MOVE     MVC   NAME(0),TEXT
ROW      DSECT
KEY      DS    CL3
REST     DS    CL9
         END
== run s360 run --check p.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
7
== stderr has
p.asm:5: warning: MVC stores 12 bytes at NAME, which is 2 more than fit; the rest goes into CITY [-Wfield-overrun]
p.asm:21: note: NAME is defined here, with a length of 10
p.asm:6: warning: MVC stores 10 bytes at NAME+2, which is 2 more than fit; the rest goes into CITY [-Wfield-overrun]
p.asm:8: warning: EX stores 11 bytes at NAME, which is 1 more than fit; the rest goes into CITY [-Wfield-overrun]
p.asm:9: warning: XDECO stores 12 bytes at NAME, which is 2 more than fit; the rest goes into CITY [-Wfield-overrun]
p.asm:10: warning: MVC stores 10 bytes at GROUP, which is 2 more than fit; the rest goes into LINE [-Wfield-overrun]
p.asm:13: warning: MVC stores 4 bytes at KEY, which is 1 more than fit; the rest goes into REST [-Wfield-overrun]
p.asm:17: warning: MVCL stores 15 bytes at NAME, which is 5 more than fit; the rest goes into CITY [-Wfield-overrun]
== file fine.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         MVC   NAME(20),TEXT
         MVI   NAME,C' '
         MVC   NAME+1(19),NAME
         MVC   GROUP,TEXT
         MVC   LEFT(6),TEXT
         MVC   LINE(9),TEXT
         MVC   LINE+5(9),TEXT
         STM   14,15,FIRST
         SDR   0,0
         STE   0,HALF
         LM    14,12,12(13)
         SR    15,15
         BR    14
NAME     DS    CL10
CITY     DS    CL10
         DS    0F
HALF     DS    H
OTHER    DS    H
GROUP    DS    0CL8
LEFT     DS    CL4
RIGHT    DS    CL4
LINE     DC    C' '
         DC    CL20' '
FIRST    DS    F
SECOND   DS    F
TEXT     DC    CL40' '
MOVE     MVC   NAME(0),TEXT
ROW      DSECT
KEY      DS    CL3
REST     DS    CL9
         END
== run s360 run --check fine.asm >out
