         TITLE 'SPELL: WRITE A DATE IN WORDS'
***********************************************************************
* Writes a date as "Tuesday 7 April 1964".                            *
*                                                                     *
* Arguments:    three words: year, month and day, known to be valid   *
*               a word: the day number, from DAYNUM                   *
*               30 bytes to receive the text                          *
***********************************************************************
*
* A dummy section describes storage that belongs to someone else.
*
DATE     DSECT
YEAR     DS    F
MONTH    DS    F
DAY      DS    F
*
SPELL    CSECT
         STM   14,12,12(13)
         LR    12,15
         USING SPELL,12
         LM    7,9,0(1)            R9 moves along the text
         USING DATE,7
         MVI   0(9),C' '
         MVC   1(29,9),0(9)
*
         SR    2,2
         L     3,0(,8)
         D     2,=F'7'             The remainder, in R2, is the weekday
         MH    2,=Y(L'WEEKDAYS)
         LA    2,WEEKDAYS(2)
         BAL   10,WORD
*
         L     2,DAY
         BAL   10,NUMBER
*
         L     2,MONTH
         MH    2,=Y(L'MONTHS)
         LA    2,MONTHS-L'MONTHS(2)
         BAL   10,WORD
*
         L     2,YEAR
         BAL   10,NUMBER
*
         LM    14,12,12(13)
         SR    15,15
         BR    14
*
* NUMBER adds the number in R2 to the text, by running on into WORD.
*
NUMBER   XDECO 2,DIGITS
         LA    2,DIGITS-1
SKIP     LA    2,1(,2)
         CLI   0(2),C' '
         BE    SKIP
*
* WORD adds the word at R2, which ends at a blank, and then a space.
* The length of an MVC is part of the instruction, less one. EX runs a
* copy of the instruction with the last byte of R1 put in that place.
*
WORD     LR    1,2
SCAN     LA    1,1(,1)
         CLI   0(1),C' '
         BNE   SCAN
         SR    1,2                 The word's length, which as a length
         EX    1,COPY              code takes in the blank as well
         LA    9,1(1,9)
         BR    10
COPY     MVC   0(0,9),0(2)
*
         LTORG
DIGITS   DS    CL12
         DC    C' '
WEEKDAYS DC    CL10'Sunday',CL10'Monday',CL10'Tuesday',CL10'Wednesday'
         DC    CL10'Thursday',CL10'Friday',CL10'Saturday'
MONTHS   DC    CL10'January',CL10'February',CL10'March',CL10'April'
         DC    CL10'May',CL10'June',CL10'July',CL10'August'
         DC    CL10'September',CL10'October',CL10'November'
         DC    CL10'December'
         END
