* Puts channels, devices and timers into each of their states, and
* prints a line for each: its name, a condition code or interruption
* code, and the CSW. A CSW that was not stored shows as all ones.
STATES   START 0
         USING STATES,0
         DC    X'00000000',A(BEGIN)
         ORG   STATES+X'18'
EXTOLD   DS    D
         ORG   STATES+X'38'
IOOLD    DS    D
CSW      DS    D
CAW      DS    F,F
TIMER    DS    F,F
EXTNEW   DC    X'00000000',A(EXTERNAL)
         ORG   STATES+X'78'
IONEW    DC    X'00000000',A(INOUT)
         ORG   STATES+X'200'
         MACRO
         TRY   &OP,&UNIT,&NAME
         MVC   CSW,ONES
         AIF   (N'&UNIT EQ 2).TWO
         &OP   &UNIT
         AGO   .SHOW
.TWO     &OP   &UNIT(1),&UNIT(2)
.SHOW    BAL   14,SHOWCC
         DC    CL28&NAME
         MEND
         MACRO
         ISSUE &UNIT,&CCW
         MVC   CAW,=A(&CCW)
         SIO   &UNIT
         BAL   14,PAUSE
         MEND
         MACRO
         AWAIT &MASK,&NAME
         MVC   CSW,ONES
         MVI   WAITPSW,&MASK
         BAL   14,WAIT
         DC    CL28&NAME
         MEND
         MACRO
         POKE  &MASK,&NAME
         MVC   CSW,ONES
         LA    14,*+18
         SSM   =AL1(&MASK)
         SSM   =X'00'
         SR    1,1
         B     SHOW
         DC    CL28&NAME
         MEND
         MACRO
         DRAIN &UNIT
         LA    2,&UNIT
         BAL   14,DRAIN
         MEND
READER   EQU   X'01C'                  On the multiplexer
TAPE     EQU   X'180'                  Both on a selector
TAPE2    EQU   X'181'
BEGIN    L     10,=A(LINES)
         TRY   SIO,X'01F','SIO NO DEVICE'
         TRY   TIO,X'01F','TIO NO DEVICE'
         TRY   HIO,X'01F','HIO NO DEVICE'
         TRY   HDV,X'01F','HDV NO DEVICE'
         TRY   TCH,X'500','TCH NO CHANNEL'
         TRY   SIO,X'500','SIO NO CHANNEL'
         TRY   STIDC,X'500','STIDC NO CHANNEL'
         TRY   STIDC,X'100','STIDC'
         TRY   TCH,X'000','TCH IDLE MULTIPLEXER'
         TRY   TCH,X'100','TCH IDLE SELECTOR'
         TRY   TIO,READER,'TIO IDLE'
         TRY   CLRIO,READER,'CLRIO IDLE'
         MVC   CAW,=A(READ)
         TRY   SIO,READER,'SIO IDLE'
         BAL   14,PAUSE
         TRY   TCH,X'000','TCH PENDING MULTIPLEXER'
         TRY   TIO,READER,'TIO PENDING'
         TRY   TIO,READER,'TIO CLEARED'
         ISSUE READER,READ
         TRY   SIO,READER,'SIO PENDING'
         DRAIN READER
         ISSUE READER,READ
         TRY   HIO,READER,'HIO PENDING'
         TRY   TIO,READER,'TIO AFTER THAT'
         DRAIN READER
         ISSUE READER,READ
         TRY   CLRIO,READER,'CLRIO PENDING'
         ISSUE READER,READ
         POKE  X'40','ANOTHER CHANNEL ENABLED'
         AWAIT X'80','I/O INTERRUPTION'
         ISSUE TAPE,WRITE
         TRY   TCH,X'100','TCH PENDING SELECTOR'
         TRY   TIO,TAPE2,'TIO OTHER PENDING'
         AWAIT X'40','SELECTOR INTERRUPTION'
         TRY   HIO,READER,'HIO IDLE'
         DRAIN READER
         MVC   CAW,=A(NOTHING)
         TRY   SIO,READER,'SIO IMMEDIATE'
         DRAIN READER
         MVC   CAW,=A(READ+4)
         TRY   SIO,READER,'SIO BAD CAW'
         DRAIN READER
* The timers.
         MVC   TIMER,=X'7FFFFF00'
         MVC   EXTNEW+4(4),=A(CLEARED) Takes what the IPL left
         SSM   =X'01'
CLEARED  SSM   =X'00'
         MVC   EXTNEW+4(4),=A(EXTERNAL)
         POKE  X'01','INTERVAL TIMER POSITIVE'
         MVC   TIMER,=X'00000300'
         AWAIT X'01','INTERVAL TIMER RUNS OUT'
         TRY   TM,(TIMER,X'80'),'IT IS THEN NEGATIVE'
         POKE  X'01','ITS REQUEST IS GONE'
         MVC   TIMER,=X'00000100'
         BAL   14,PAUSE
         MVC   TIMER,=X'7FFFFF00'
         POKE  X'01','A REQUEST OUTLASTS A STORE'
         SPT   SOON
         SCKC  ZERO
         BAL   14,PAUSE
         POKE  X'01','CR0 MASKS THE OTHERS'
         LCTL  0,0,=X'00000400'
         POKE  X'01','CPU TIMER NEGATIVE'
         POKE  X'01','ITS REQUEST LASTS'
         LCTL  0,0,=X'00000C00'
         POKE  X'01','THE COMPARATOR COMES FIRST'
         SCKC  ONES
         SPT   LATE
         POKE  X'01','SETTING THEM ENDS REQUESTS'
         SPT   SOON
         AWAIT X'01','CPU TIMER RUNS OUT'
         SPT   LATE
         TRY   STCK,CLOCK,'STCK'
         LM    2,3,CLOCK
         LA    2,1(,2)                 A second on
         ICM   2,8,CLOCK
         STM   2,3,CLOCK
         SCKC  CLOCK
         AWAIT X'01','THE CLOCK PASSES'
         STCK  NOW
         TRY   CLC,(NOW,CLOCK),'IT IS THEN HIGHER'
         MVC   TIMER,=X'00000100'
         SPT   SOON
         BAL   14,PAUSE
         LCTL  0,0,=X'00000C80'
         POKE  X'01','ALL THREE AT ONCE'
         POKE  X'01','AND THE NEXT'
* A console's read keeps it working, since nobody types at once.
         MVC   CAW,=A(ASK)
         SIO   X'009'
         TRY   SIO,X'009','SIO WORKING MULTIPLEXER'
         TRY   TIO,X'009','TIO WORKING MULTIPLEXER'
         TRY   TCH,X'000','TCH WORKING MULTIPLEXER'
         TRY   HIO,X'009','HIO WORKING MULTIPLEXER'
         SIO   X'109'
         TRY   SIO,X'109','SIO WORKING SELECTOR'
         TRY   TIO,X'109','TIO WORKING SELECTOR'
         TRY   TCH,X'100','TCH WORKING SELECTOR'
         TRY   TIO,TAPE,'TIO OTHER WORKING'
         TRY   HIO,X'109','HIO WORKING SELECTOR'
         L     2,=A(LINES)
         MVC   CAW,=A(PRINT)
NEXT     MVC   LINE,0(2)
         SIO   X'20E'
POLL     TIO   X'20E'
         BNZ   POLL
         LA    2,L'LINE(,2)
         CR    2,10
         BL    NEXT
         LPSW  DONE
* Lets a twentieth of a second go by.
PAUSE    STCK  NOW
         ICM   3,15,NOW+2
AGAIN    STCK  NOW
         ICM   4,15,NOW+2
         SLR   4,3
         CL    4,=F'3125'
         BL    AGAIN
         BR    14
* Clears whatever the device in R2 has to say.
DRAIN    LR    13,14
         BAL   14,PAUSE
         TIO   0(2)
         BCR   9,13
         B     DRAIN+2
WAIT     LPSW  WAITPSW
EXTERNAL LH    1,EXTOLD+2
         B     SHOW
INOUT    LH    1,IOOLD+2
         B     SHOW
SHOWCC   LR    1,14
         SLL   1,2
         SRL   1,30
* Keeps a line at R10: the name that R14 points at, R1 and the CSW.
SHOW     MVC   LINE(28),0(14)
         STH   1,CODE
         UNPK  LINE+29(5),CODE(3)
         UNPK  LINE+34(9),CSW(5)
         UNPK  LINE+43(9),CSW+4(5)
         TR    LINE+29(22),DIGITS-C'0'
         MVI   LINE+33,C' '
         MVI   LINE+42,C' '
         MVC   0(L'LINE,10),LINE
         LA    10,L'LINE(,10)
         B     28(,14)
READ     CCW   X'02',AREA,0,80
WRITE    CCW   X'01',DIGITS,X'20',16
ASK      CCW   X'0A',AREA,X'20',80
NOTHING  CCW   X'03',0,X'20',1
PRINT    CCW   X'09',LINE,X'20',51
WAITPSW  DC    X'00020000',A(0)
DONE     DC    X'00020000',A(0)
ZERO     DC    XL8'0'
ONES     DC    8X'FF'
SOON     DC    XL8'1000000'            4 milliseconds
LATE     DC    X'7000000000000000'
CLOCK    DS    D
NOW      DS    D
CODE     DS    H
LINE     DC    CL52' '
DIGITS   DC    C'0123456789ABCDEF'
         LTORG
AREA     DS    CL80
LINES    EQU   *
         END
