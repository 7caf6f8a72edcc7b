         TITLE 'DATES: THE MAIN MODULE OF THREE'
***********************************************************************
* Reads dates as "year month day". Prints each in words, with the     *
* number of days since the one before.                                *
*                                                                     *
*     s360 run dates.asm daynum.asm spell.asm < input.txt             *
*                                                                     *
* or, a step at a time:                                               *
*                                                                     *
*     as360 dates.asm; as360 daynum.asm; as360 spell.asm              *
*     ld360 -o dates.xmi -M dates.map dates.obj daynum.obj spell.obj  *
*     sim360 dates.xmi < input.txt                                    *
*                                                                     *
* The modules call each other by the conventions of OS/360:           *
*                                                                     *
*     R1   points to a list of the arguments' addresses               *
*     R13  points to 18 words, where the callee saves the registers   *
*     R14  holds the address to return to                             *
*     R15  holds the callee's address, and on return a code           *
***********************************************************************
DATES    CSECT
         EXTRN CALLS               A word in another module
         STM   14,12,12(13)
         LR    12,15
         USING DATES,12
*
* A routine that calls others gives them a save area of its own, and
* chains it to its caller's. A dump follows the chain to show who
* called whom.
*
         LA    2,SAVEAREA
         ST    13,4(,2)            Ours points back
         ST    2,8(,13)            The caller's points forward
         LR    13,2
         SR    7,7                 R7: the last day number; none yet
*
NEXTCARD XREAD CARD,80
         BNZ   FINISH
         LA    1,CARD
         XDECI 2,0(,1)             Each XDECI leaves R1 past its number
         BO    REJECT              Condition code 3: there was none
         XDECI 3,0(,1)
         BO    REJECT
         XDECI 4,0(,1)
         BO    REJECT
         STM   2,4,DATE
*
         LA    1,NUMARGS
         L     15,=V(DAYNUM)       The linkage editor fills this in
         BALR  14,15
         LTR   15,15
         BNZ   REJECT
         LA    1,SPLARGS
         L     15,=V(SPELL)
         BALR  14,15
*
         L     2,NUMBER
         LA    3,LGAP-LINE         The first date has no gap to show
         LTR   7,7
         BZ    PRINT
         SR    2,7
         XDECO 2,LGAP
         LA    3,LINELEN
PRINT    XPRNT LINE,(3)            R3 holds the length
         L     7,NUMBER
         B     NEXTCARD
*
REJECT   MVC   BADCARD,CARD
         XPRNT BADLINE,BADLEN
         B     NEXTCARD
*
* An external name has no base register. Its address must be loaded.
*
FINISH   L     2,=A(CALLS)
         L     2,0(,2)
         CVD   2,PACKED
         ED    MCOUNT,PACKED+5
         LA    1,MESSAGE
         SVC   35                  Write to the operator
*
         L     13,4(,13)           Back to the caller's save area
         LM    14,12,12(13)
         SR    15,15
         BR    14
*
         LTORG
PACKED   DS    D
SAVEAREA DS    18F
DATE     DS    3F                  Year, month and day
NUMBER   DS    F
*
* The leftmost bit of an address marks the end of its list.
*
NUMARGS  DC    A(DATE),X'80',AL3(NUMBER)
SPLARGS  DC    A(DATE,NUMBER),X'80',AL3(LWORDS)
*
MESSAGE  DC    Y(MSGEND-MESSAGE,0) Its length, then no flags
         DC    C'Dates given to DAYNUM:'
MCOUNT   DC    X'402020202120'
MSGEND   EQU   *
*
CARD     DS    CL80
         DC    C'*'                Stops XDECI at the end of the card
LINE     DC    C' '
LWORDS   DS    CL30
LGAP     DS    CL12
         DC    C' days on'
LINELEN  EQU   *-LINE
BADLINE  DC    C' Not a date: '
BADCARD  DS    CL40
BADLEN   EQU   *-BADLINE
         END   DATES               Naming DATES makes it the entry
