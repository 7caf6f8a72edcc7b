A source reaches the listing with its title, cards, padding, literals and messages, even when it has
errors. A message too long for the page is broken between words.
== file p.asm
DECK     TITLE 'It''s a title'
P        CSECT
         USING P,15
         L     1,=F'42'                                                 00001000
TEXT     DC    C'A constant that is long enough to go on to a second caX
               rd.'
         BR    14
         SPACE 2
         PRINT DATA
         DC    C'0123456789'
         PRINT OFF
HIDDEN   DC    H'1'
         DC    H'40000'
         PRINT ON
         DC    F'1A'
         END
== run SOURCE_DATE_EPOCH=0 as360 -l p.lst p.asm
== status 1
== stderr has
p.asm:15:19: error:
== run head -n 27 p.lst | tr -d '\f'
== stdout
DECK                                           EXTERNAL SYMBOL DICTIONARY                                      PAGE    1

SYMBOL   TYPE  ID   ADDR  LENGTH LDID                                                            AS360    00.00 01/01/70

P         SD  0001 000000 00005C
DECK     It's a title                                                                                          PAGE    2

  LOC  OBJECT CODE    ADDR1 ADDR2  STMT   SOURCE STATEMENT                                       AS360    00.00 01/01/70

000000                                2 P        CSECT
                            00000     3          USING P,15
000000 5810 F058      00058           4          L     1,=F'42'                                                 00001000
000004 C140839695A2A381               5 TEXT     DC    C'A constant that is long enough to go on to a second caX
                                                       rd.'
00003D 00
00003E 07FE                           6          BR    14


                                      8          PRINT DATA
000040 F0F1F2F3F4F5F6F7               9          DC    C'0123456789'
000048 F8F9
                                     10          PRINT OFF
00004C 9C40                          12          DC    H'40000'
                                                         ^
         *** WARNING *** this value is outside -32768 to 32767, the range of 16 bits with a sign; only its rightmost
                         bits are kept [-Wtruncation]
                                     13          PRINT ON
== run grep -c -e "^000058 0000002A  *16  *=F'42'$" -e '^HIDDEN   00002 0000004A 00011$' p.lst
== stdout
2
== run tr -d '\f' < p.lst | awk 'length > 120'
