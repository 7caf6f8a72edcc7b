The routines of runtime/lib are linked when called. Each line of input is read and written back with
two places, as a packed and as a floating-point number, with the two return codes after each.
== file p.asm
P        PROLOG
NEXT     XREAD CARD,80
         BNZ   DONE
         ZAP   PACKED,=P'0'
         XC    FLOAT,FLOAT
         MVC   LINE,=CL40' '
         CALL  GETDEC,(CARD,EIGHTY,PACKED,TWO)
         STC   15,LINE+17
         CALL  FMTDEC,(LINE,WIDTH,PACKED,TWO)
         STC   15,LINE+18
         CALL  GETFLT,(CARD,EIGHTY,FLOAT)
         STC   15,LINE+37
         CALL  FMTFLT,(LINE+20,WIDTH,FLOAT,TWO)
         STC   15,LINE+38
         OC    LINE+17(2),=C'00'
         OC    LINE+37(2),=C'00'
         XPRNT LINE,40
         B     NEXT
DONE     EPILOG
EIGHTY   DC    F'80'
WIDTH    DC    F'16'
TWO      DC    F'2'
FLOAT    DS    D
PACKED   DS    PL8
CARD     DS    CL80
LINE     DS    CL40
         END
== run s360 run p.asm
== stdin
0
  -12.5
+.07
1,234.5
2.718
-0.001
9999999999999.99
-9999999999999.99
10000000000000
-6.02E+3
1234567890123456789012e-20
1E75
1E70
1.2.3
1 2
-

1E
== stdout
            0.00 00             0.00 00
          -12.50 00           -12.50 00
            0.07 00             0.07 00
         1234.50 00             0.00 80
            2.71 40             2.72 00
            0.00 40             0.00 00
9999999999999.99 00 9999999999999.99 00
**************** 04 **************** 04
            0.00 80 **************** 04
            0.00 80         -6020.00 00
            0.00 80            12.35 00
            0.00 80             0.00 80
            0.00 80 **************** 04
            0.00 80             0.00 80
            0.00 80             0.00 80
            0.00 80             0.00 80
            0.00 80             0.00 80
            0.00 80             0.00 80
