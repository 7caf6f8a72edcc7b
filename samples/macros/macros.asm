* Writes numbers as Roman numerals, with four macros of its own.
*
* A macro is a pattern for statements. The assembler fills it in at
* each call, so its variables (&X) and its branches (AIF, AGO) act
* while the program is assembled, and are gone when it runs. Ask for a
* listing to see what each call generates; those lines have a plus.
*
* --- Parameters ------------------------------------------------------
* name BUMP register[,BY=n] adds to an address. &REG is positional.
* &BY is a keyword, with a default. &NAME takes the call's label.
         MACRO
&NAME    BUMP  &REG,&BY=1
&NAME    LA    &REG,&BY.(,&REG)    the period ends the name &BY
         MEND
*
* --- Loops, sublists and messages ------------------------------------
* name NUMERALS (value,letters),... builds a table, with a row for each
* operand. &SYSLIST reaches any number of operands; N' counts them, and
* K' counts characters. MNOTE reports a wrong call as an error.
         MACRO
&NAME    NUMERALS
         LCLA  &I,&VALUE,&ABOVE,&SIZE
&NAME    DS    0H
.ROW     AIF   (&I EQ N'&SYSLIST).DONE
&I       SETA  &I+1
&VALUE   SETA  &SYSLIST(&I,1)
&SIZE    SETA  K'&SYSLIST(&I,2)
         AIF   (&I GT 1 AND &VALUE GE &ABOVE).ORDER
         DC    H'&VALUE,&SIZE',CL2'&SYSLIST(&I,2)'
&ABOVE   SETA  &VALUE
         AGO   .ROW
.ORDER   MNOTE 8,'the values must fall, but &VALUE follows &ABOVE'
.DONE    MEND
*
* --- Attributes and global variables ---------------------------------
* name SAY item,... prints a line. The type attribute T' chooses the
* code for each item: a fullword is converted, and a character field or
* quoted text is moved. The global &WIDEST outlives the call.
         MACRO
&NAME    SAY
         GBLA  &WIDEST
         LCLA  &I,&AT,&SIZE
         LCLC  &ITEM
&NAME    DS    0H
.ITEM    AIF   (&I EQ N'&SYSLIST).PRINT
&I       SETA  &I+1
&ITEM    SETC  '&SYSLIST(&I)'
         AIF   ('&ITEM'(1,1) EQ '''').QUOTED
         AIF   (T'&SYSLIST(&I) EQ 'C').FIELD
         AIF   (T'&SYSLIST(&I) EQ 'F').NUMBER
         MNOTE 8,'&ITEM is not a character field or a fullword'
         MEXIT
.QUOTED  ANOP
&SIZE    SETA  K'&ITEM-2
&ITEM    SETC  '=C&ITEM'
         AGO   .MOVE
.FIELD   ANOP
&SIZE    SETA  L'&SYSLIST(&I)
         AGO   .MOVE
.NUMBER  L     0,&ITEM
         XDECO 0,SAYWORK
&SIZE    SETA  5
&ITEM    SETC  'SAYWORK+12-&SIZE'
.MOVE    MVC   SAYLINE+&AT.(&SIZE),&ITEM
&AT      SETA  &AT+&SIZE
         AGO   .ITEM
.PRINT   XPRNT SAYLINE,&AT
         AIF   (&AT LE &WIDEST).DONE
&WIDEST  SETA  &AT
.DONE    MEND
*
* --- Labels of a macro's own -----------------------------------------
* name WITHIN register,(low,high),ELSE=label goes on if the register is
* in that range. &SYSNDX is a different number in each call, so labels
* made from it never clash.
         MACRO
&NAME    WITHIN &REG,&RANGE,&ELSE=
&NAME    C     &REG,RNG&SYSNDX
         BL    &ELSE
         C     &REG,RNG&SYSNDX+4
         BH    &ELSE
         B     RNG&SYSNDX+8
RNG&SYSNDX DC  F'&RANGE(1),&RANGE(2)'
         MEND
*
* --- The program -----------------------------------------------------
         GBLA  &WIDEST
ROMAN    PROLOG
         SAY   'NUMBER IN ROMAN'
NEXT     XREAD CARD,80
         BNZ   DONE
         XDECI 2,CARD
         BO    NEXT                no number on this card
         ST    2,NUMBER
         WITHIN 2,(1,3999),ELSE=REFUSE
         MVC   LETTERS,=CL16' '
         LA    3,TABLE
         USING ROW,3
         LA    4,LETTERS
TRY      CH    2,VALUE             does this row's value fit?
         BL    SMALLER
         SH    2,VALUE
         MVC   0(L'SPELLING,4),SPELLING
         AH    4,SIZE
         B     TRY
SMALLER  BUMP  3,BY=ROWSIZE
         LTR   2,2
         BP    TRY
         SAY   NUMBER,'  ',LETTERS
         B     NEXT
REFUSE   SAY   NUMBER,'  has no numeral'
         B     NEXT
DONE     EPILOG
         LTORG
TABLE    NUMERALS (1000,M),(900,CM),(500,D),(400,CD),(100,C),(90,XC),  X
               (50,L),(40,XL),(10,X),(9,IX),(5,V),(4,IV),(1,I)
NUMBER   DS    F
LETTERS  DS    CL16
CARD     DS    CL80
         DC    C'*'                stops XDECI on a blank card
SAYWORK  DS    CL12
SAYLINE  DS    CL&WIDEST           as wide as the widest SAY above
*
ROW      DSECT
VALUE    DS    H
SIZE     DS    H
SPELLING DS    CL2
ROWSIZE  EQU   *-ROW
         END   ROMAN
