* Copies the cards in the reader on 01C to the tape on 180. An
* asterisk in column 1 becomes the X'FF' that marks a key record.
MAKETAPE START 0
         USING MAKETAPE,0
         DC    X'00000000',A(NEXT)     IPL PSW
         ORG   MAKETAPE+X'40'
CSW      DS    D
CAW      DS    F
         ORG   MAKETAPE+X'200'
NEXT     LA    1,READ
         LA    2,X'01C'
         BAL   14,DOIO
         LA    2,X'180'
         TM    CSW+4,X'01'             Unit exception: no more cards
         BO    LAST
         CLI   CARD,C'*'
         BNE   COPY
         MVI   CARD,X'FF'
COPY     LA    1,WRITE
         BAL   14,DOIO
         B     NEXT
LAST     LA    1,CLOSE
         BAL   14,DOIO
         LPSW  DONE
*
* Runs the CCWs at R1 on the device in R2, and polls for the end.
DOIO     ST    1,CAW
         SIO   0(2)
         BNZ   ERROR
POLL     TIO   0(2)
         BC    2,POLL                  Still working
         TM    CSW+4,X'02'             Unit check
         BZR   14
ERROR    LPSW  FAILED
*
READ     CCW   X'02',CARD,X'20',80
WRITE    CCW   X'01',CARD,X'20',80
CLOSE    CCW   X'1F',0,X'60',1         Write a tape mark, and chain
         CCW   X'03',0,X'20',1         so as to end with device end
DONE     DC    X'00020000',A(0)
FAILED   DC    X'00020000',X'00F0F0F0'
CARD     DS    CL80
         END
