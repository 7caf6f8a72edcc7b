         TITLE 'DAYNUM: CHECK A DATE AND NUMBER IT'
***********************************************************************
* Counts days in the Gregorian calendar. Day 1 is 1 January of year   *
* 1, a Monday.                                                        *
*                                                                     *
* Arguments:    three words: year (1 to 9999), month and day          *
*               a word to receive the day number                      *
* Return code:  0, or 4 if there is no such date                      *
*                                                                     *
* It calls nothing, so it needs no save area of its own.              *
***********************************************************************
DAYNUM   CSECT
         ENTRY CALLS               Let other modules use this name
         STM   14,12,12(13)
         LR    12,15
         USING DAYNUM,12
         LM    8,9,0(1)            The addresses of the arguments
         LM    2,4,0(8)            R2 year, R3 month, R4 day
         L     5,CALLS
         LA    5,1(,5)
         ST    5,CALLS
*
* Counted from 0, each needs only one test: to an unsigned comparison,
* a negative number is a very large one.
*
         LA    15,4                Assume the worst
         BCTR  2,0
         BCTR  3,0
         BCTR  4,0
         CL    2,=F'9999'
         BNL   RETURN
         CL    3,=F'12'
         BNL   RETURN
*
* This year is a leap year if it adds one to the count of them.
*
         LA    1,1(,2)
         BAL   10,LEAPS
         LR    6,5
         LR    1,2
         BAL   10,LEAPS            R5: leap days before this year
         LA    7,COMMON
         CR    5,6
         BE    *+8
         LA    7,LEAP
*
         SLL   3,1                 Two bytes to an entry
         AH    4,0(3,7)            R4: days gone by in this year
         CH    4,0(3,7)
         BL    RETURN              Before the month starts
         CH    4,2(3,7)
         BNL   RETURN              After it ends
*
         MH    2,=H'365'
         AR    2,5
         LA    2,1(4,2)
         ST    2,0(,9)
         SR    15,15
RETURN   L     14,12(,13)          Restore all but R15
         LM    0,12,20(13)
         BR    14
*
* LEAPS sets R5 to the number of leap years from year 1 to year R1:
* every fourth, less the centuries, plus every fourth century.
*
LEAPS    LR    5,1
         SRL   5,2
         SR    0,0                 D divides the pair R0 and R1,
         D     0,=F'100'           and leaves the quotient in R1
         SR    5,1
         SRL   1,2
         AR    5,1
         BR    10
*
         LTORG
CALLS    DC    F'0'
*
* The days before each month, and before the next year.
*
COMMON   DC    H'0,31,59,90,120,151,181,212,243,273,304,334,365'
LEAP     DC    H'0,31,60,91,121,152,182,213,244,274,305,335,366'
         END
