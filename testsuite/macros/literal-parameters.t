A parameter of CALL or LINK may be a literal, though no address constant can hold one.
== file p.asm
P        PROLOG
         CALL  FMTDEC,(LINE,=F'8',=PL8'-1250',=F'2')
         XPRNT LINE,8
         LINK  EP=LAST,PARAM=(LINE,=C'END'),VL=1
         EPILOG
LINE     DS    CL8
         LTORG
LAST     CSECT
         L     2,4(0,1)
         LTR   2,2                 VL marks it
         BNMR  14
         XPRNT 0(2),3
         BR    14
         END
== run s360 run p.asm
== stdout
  -12.50
END
== file list.asm
         CALL  ,(=F'1'),MF=L
         END
== run as360 list.asm
== status 1
== stderr has
a list form cannot hold a literal
