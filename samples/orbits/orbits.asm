         TITLE 'ORBITS: HEXADECIMAL FLOATING POINT'
***********************************************************************
* Reads a planet's name (columns 1-10) and its distance from the Sun  *
* in thousands of kilometres. Prints the speed and the period of a    *
* circular orbit of that radius r:                                    *
*                                                                     *
*     speed = square root of (GM / r)      period = 2 pi r / speed    *
*                                                                     *
*     s360 run orbits.asm < input.txt                                 *
*                                                                     *
* A long floating-point number is a sign bit, seven bits that hold a  *
* power of 16 plus 64, and a fraction of 14 hexadecimal digits. Thus  *
* 1.5 is X'41180000 00000000'. The floating-point registers are 0, 2, *
* 4 and 6, and have nothing to do with the general ones.              *
*                                                                     *
* The machine has no square root, and no conversion to or from        *
* integers. FLOAT, SQRT and SHOW supply them.                         *
***********************************************************************
F0       EQU   0                   Argument and result of subroutines
F2       EQU   2                   Scratch
F4       EQU   4                   Scratch
F6       EQU   6                   The radius, in kilometres
*
ORBITS   CSECT
         STM   14,12,12(13)
         LR    12,15
         USING ORBITS,12
         XPRNT CAPTIONS,CAPTLEN
*
NEXTCARD XREAD CARD,80
         BNZ   FINISH
         MVC   LNAME,CARD
         XDECI 2,CARD+L'LNAME
         BC    B'1101',REJECT      Anything but code 2, for positive
         BAL   10,FLOAT
         MD    F0,=D'1000'
         LDR   F6,F0
*
         DD    F0,AU
         LA    3,LRADIUS
         BAL   10,SHOW
*
         LD    F0,GM
         DDR   F0,F6
         BAL   10,SQRT
         LA    3,LSPEED
         BAL   10,SHOW
*
         MD    F6,TWOPI
         DDR   F6,F0               The period in seconds
         LDR   F0,F6
         DD    F0,DAY
         LA    3,LDAYS
         BAL   10,SHOW
         DD    F0,YEAR
         LA    3,LYEARS
         BAL   10,SHOW
*
         XPRNT LINE,LINELEN
         B     NEXTCARD
*
REJECT   MVC   BADNAME,CARD
         XPRNT BADLINE,BADLEN
         B     NEXTCARD
*
FINISH   LM    14,12,12(13)
         SR    15,15
         BR    14
         EJECT
***********************************************************************
* FLOAT sets F0 to the positive integer in R2.                        *
*                                                                     *
* With an exponent of 14, the point lies after the last digit of the  *
* fraction, which is then a plain binary integer. Adding that number  *
* to zero normalizes it.                                              *
***********************************************************************
FLOAT    MVC   WORK,INTEGER
         ST    2,WORK+4
         SDR   F0,F0
         AD    F0,WORK
         BR    10
         SPACE 2
***********************************************************************
* SQRT replaces the positive number x in F0 with its square root.     *
*                                                                     *
* Newton's method improves a guess g to (g + x/g) / 2. Guesses that   *
* start too high fall steadily, so the work is done as soon as one    *
* fails to. There is no tolerance to choose.                          *
***********************************************************************
SQRT     STD   F0,WORK
         AD    F0,=D'1'            x + 1 is above the root of any x
         LDR   F2,F0
IMPROVE  LDR   F0,F2
         LD    F2,WORK
         DDR   F2,F0
         ADR   F2,F0
         HDR   F2,F2
         CDR   F2,F0
         BL    IMPROVE
         BR    10
         SPACE 2
***********************************************************************
* SHOW edits F0, to two decimals, into the field at R3. It keeps F0.  *
*                                                                     *
* This is FLOAT backwards. To add a zero whose exponent is 14, the    *
* machine shifts the other number right until its exponent is 14 too. *
* AW does not normalize the sum, so the integer stays at the right.   *
***********************************************************************
SHOW     LDR   F4,F0
         MD    F4,=D'100'
         AD    F4,=D'0.5'          Round
         CD    F4,=D'1E9'
         BNL   TOOBIG
         AW    F4,INTEGER
         STD   F4,WORK
         L     2,WORK+4
         CVD   2,WORK
         MVC   0(L'PATTERN,3),PATTERN
         ED    0(L'PATTERN,3),WORK+3
         BR    10
TOOBIG   MVC   0(L'PATTERN,3),=C'    *********'
         BR    10
         EJECT
         LTORG
WORK     DS    D
INTEGER  DC    X'4E00000000000000' Zero, times 16 to the 14th
GM       DC    D'1.32712440018E11' The Sun's pull, in km**3 / s**2
AU       DC    D'149597870.7'      The astronomical unit, in km
TWOPI    DC    D'6.2831853071795865'
DAY      DC    D'86400'            In seconds
YEAR     DC    D'365.25'           In days
*
PATTERN  DC    X'40206B2020206B2021204B2020'  9,999,999.99
CARD     DS    CL80
         DC    C'*'                Stops XDECI at the end of the card
*
CAPTIONS DC    C' ',CL21'Planet',CL11'AU',CL13'km/s',CL12'Days'
         DC    C'Years'
CAPTLEN  EQU   *-CAPTIONS
LINE     DC    C' '
LNAME    DS    CL10
LRADIUS  DS    CL(L'PATTERN)
LSPEED   DS    CL(L'PATTERN)
LDAYS    DS    CL(L'PATTERN)
LYEARS   DS    CL(L'PATTERN)
LINELEN  EQU   *-LINE
BADLINE  DC    C' '
BADNAME  DS    CL10
         DC    C' needs a distance greater than 0'
BADLEN   EQU   *-BADLINE
         END   ORBITS
