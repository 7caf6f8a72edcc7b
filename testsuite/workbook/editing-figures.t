The workbook's figures 1 to 9 and 11: one set of values through each pattern of ED and EDMK.
The scan of the book has lost the width of each result, which is that of its pattern. In figure 11
it has $.12 and $.01 a line too low.
== file figures.asm
FIGURES  CSECT
         USING FIGURES,15
         LA    8,TABLE
         USING FIGURE,8
NEXT     MVC   HEADING+8(2),NUMBER
         XPRNT HEADING,L'HEADING
         LH    5,LENGTH
         BCTR  5,0
         LH    6,COUNT
         LA    7,VALUES
VALUE    EX    5,COPY
         L     9,METHOD
         BALR  10,9
         LA    2,WORK+1(5)
         MVI   0(2),C']'
         LA    2,4(,5)
         XPRNT LINE,(2)
         LA    7,L'VALUES(,7)
         BCT   6,VALUE
         LA    8,PATTERN+L'PATTERN
         C     8,=A(ENDTABLE)
         BL    NEXT
         SR    15,15
         BR    14
PLAIN    EX    5,EDIT
         BR    10
NOZERO   EX    5,EDIT
         BCR   6,10
         MVC   WORK+1(12),WORK
         BR    10
DOLLAR   LA    1,WORK+7
         EDMK  WORK(13),0(7)
         BCTR  1,0
         MVI   0(1),C'$'
         BR    10
COPY     MVC   WORK(0),PATTERN
EDIT     ED    WORK(0),0(7)
         LTORG
HEADING  DC    CL10' Figure'
LINE     DC    C' ['
WORK     DS    CL14
VALUES   DC    PL4'1234567,120406,12345,1000,123,12,1,0,-98765,-0'
TABLE    DS    0F
         DC    A(PLAIN),H'8,8',CL2'1'
         DC    X'4020202020202020'
         DS    XL6
         DC    A(PLAIN),H'8,8',CL2'2'
         DC    X'5C20202020202020'
         DS    XL6
         DC    A(PLAIN),H'10,8',CL2'3'
         DC    X'40206B2020206B202020'
         DS    XL4
         DC    A(PLAIN),H'10,8',CL2'4'
         DC    X'4020206B2020204B2020'
         DS    XL4
         DC    A(PLAIN),H'10,8',CL2'5'
         DC    X'4020206B2020214B2020'
         DS    XL4
         DC    A(PLAIN),H'13,10',CL2'6'
         DC    X'4020206B2020214B202040C3D9'
         DS    XL1
         DC    A(PLAIN),H'13,10',CL2'7'
         DC    X'5C20206B2020214B202040C3D9'
         DS    XL1
         DC    A(NOZERO),H'13,10',CL2'8'
         DC    X'4020206B2020214B202040C3D9'
         DS    XL1
         DC    A(NOZERO),H'13,10',CL2'9'
         DC    X'5C20206B2020214B202040C3D9'
         DS    XL1
         DC    A(DOLLAR),H'13,10',CL2'11'
         DC    X'4020206B2020214B202040C3D9'
         DS    XL1
ENDTABLE EQU   *
FIGURE   DSECT
METHOD   DS    A
LENGTH   DS    H
COUNT    DS    H
NUMBER   DS    CL2
PATTERN  DS    XL14
         END
== run s360 run --env=assist figures.asm
== stdout
Figure 1
[ 1234567]
[  120406]
[   12345]
[    1000]
[     123]
[      12]
[       1]
[        ]
Figure 2
[*1234567]
[**120406]
[***12345]
[****1000]
[*****123]
[******12]
[*******1]
[********]
Figure 3
[ 1,234,567]
[   120,406]
[    12,345]
[     1,000]
[       123]
[        12]
[         1]
[          ]
Figure 4
[ 12,345.67]
[  1,204.06]
[    123.45]
[     10.00]
[      1.23]
[        12]
[         1]
[          ]
Figure 5
[ 12,345.67]
[  1,204.06]
[    123.45]
[     10.00]
[      1.23]
[       .12]
[       .01]
[       .00]
Figure 6
[ 12,345.67   ]
[  1,204.06   ]
[    123.45   ]
[     10.00   ]
[      1.23   ]
[       .12   ]
[       .01   ]
[       .00   ]
[    987.65 CR]
[       .00 CR]
Figure 7
[*12,345.67***]
[**1,204.06***]
[****123.45***]
[*****10.00***]
[******1.23***]
[*******.12***]
[*******.01***]
[*******.00***]
[****987.65 CR]
[*******.00 CR]
Figure 8
[ 12,345.67   ]
[  1,204.06   ]
[    123.45   ]
[     10.00   ]
[      1.23   ]
[       .12   ]
[       .01   ]
[             ]
[    987.65 CR]
[             ]
Figure 9
[*12,345.67***]
[**1,204.06***]
[****123.45***]
[*****10.00***]
[******1.23***]
[*******.12***]
[*******.01***]
[*************]
[****987.65 CR]
[*************]
Figure 11
[$12,345.67   ]
[ $1,204.06   ]
[   $123.45   ]
[    $10.00   ]
[     $1.23   ]
[      $.12   ]
[      $.01   ]
[      $.00   ]
[   $987.65 CR]
[      $.00 CR]
