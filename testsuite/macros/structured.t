Each way to write a test, loops that nest, and the messages for blocks that do not match.
== file p.asm
P        PROLOG
         LA    R2,5
         LA    R3,7
         IF    CR,R2,LT,R3,AND,CR,R3,GT,R2,AND,CR,R2,LE,R2 THEN
           XPRNT =C'less',4
         ENDIF
         IF    LTR,R2,NZ,R2,AND,LTR,R2,R2,P
           XPRNT =C'plus',4
         ENDIF
         IF    (CLI,Z,EQ,C' '),AND,(CLC,Z(1),NE,=C',')
           XPRNT =C'blank',5
         ENDIF
         IF    (CLM,R2,B'0001',EQ,=X'05'),AND,(OR,R2,R2,NZ)
           XPRNT =C'mask',4
         ENDIF
         CR    R2,R3
         IF    (L),AND,(4)
           IF    CC=8
             XPRNT =C'wrong',5
           ELSE  ,
             XPRNT =C'code',4
           ENDIF ,
         ENDIF
         SR    R5,R5
         DO    FROM=(R6,THREE)
           SR    R7,R7
           DO    UNTIL=(CR,R7,GE,R6)
             LA    R7,1(,R7)
             DO    INF
               AR    R5,R7
               IF    (LTR,R5,R5,P)
                 DOEXIT (15)
               ENDIF
             ENDDO
           ENDDO
         ENDDO
         SUBEXIT RC=(R5)
THREE    DC    F'3'
Z        DC    C' '
         YREGS
         END
== note (1+2+3) + (1+2) + 1 = 10
== run s360 run p.asm
== status 10
== stdout
less
plus
blank
mask
code
== file bad.asm
P        PROLOG
         ENDIF
         DO    WHILE=(C,2,SAME,Q)
         ELSE
         ENDDO
         IF    ((LTR,1,1,Z),OR,(LTR,2,2,Z)),AND,(LTR,3,3,Z)
         ENDIF
         END
== run as360 bad.asm
== status 1
== stderr has
bad.asm:2:
ENDIF has no IF before it
bad.asm:3:
a test needs a condition
bad.asm:4:
ELSE belongs to IF, but the innermost open block is DO
bad.asm:6:
parentheses cannot group tests
