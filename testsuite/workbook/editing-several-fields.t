The workbook's figure 10: one ED for three fields, whose condition code describes the last.
== file fields.asm
FIELDS   CSECT
         USING FIELDS,15
         LA    2,DATA
         LA    3,7
NEXT     MVC   WORK,PATTERN
         ED    WORK,0(2)
         BC    6,SKIP
         MVC   WORK+30(3),WORK+18
SKIP     XPRNT LINE,L'WORK+3
         LA    2,12(,2)
         BCT   3,NEXT
         SR    15,15
         BR    14
LINE     DC    C' ['
WORK     DS    CL33
         DC    C']'
PATTERN  DC    X'40206B2020206B202020'
         DC    X'2221204B20202060'
         DC    X'224040206B2020206B2020214B2020'
DATA     DC    PL4'1234567',PL3'12345',PL5'123456789'
         DC    PL4'123456',PL3'1234',PL5'12345678'
         DC    PL4'10009',PL3'123',PL5'1000000'
         DC    PL4'4502',PL3'-98007',PL5'1210'
         DC    PL4'800',PL3'12',PL5'6'
         DC    PL4'1',PL3'-1',PL5'1'
         DC    PL4'0',PL3'0',PL5'0'
         END
== run s360 run --env=assist fields.asm
== stdout
[ 1,234,567 12.345    1,234,567.89]
[   123,456  1.234      123,456.78]
[    10,009  0.123       10,000.00]
[     4,502 98.007-          12.10]
[       800  0.012             .06]
[         1  0.001-            .01]
[            0.000                ]
