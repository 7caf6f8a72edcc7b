Each fault of GETMAIN, FREEMAIN and STORAGE has its code, its cause and its hint.
== file s305.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN EU,LV=8,A=T,SP=1
         FREEMAIN E,LV=8,A=T,SP=2
T        DS    F
         END
== run s360 run -w s305.asm
== status 122
== stderr has
s305.asm:5: error: abend S305 (invalid storage request): FREEMAIN gives back 8 bytes at 008028, but that is in subpool 1, not 2
  hint: free only what was obtained, and name the same subpool both times
== file s378.asm
P        CSECT
         LR    12,15
         USING P,12
         STORAGE OBTAIN,LENGTH=8,SP=1
         STORAGE RELEASE,LENGTH=8,ADDR=(1),SP=2
         END
== run s360 run -w s378.asm
== status 122
== stderr has
s378.asm:5: error: abend S378 (invalid storage request): FREEMAIN gives back 8 bytes at 008038, but that is in subpool 1, not 2
  hint: free only what was obtained, and name the same subpool both times
== file s405.asm
P        CSECT
         LR    12,15
         USING P,12
         FREEMAIN E,LV=0,A=T
T        DC    F'0'
         END
== run s360 run -w s405.asm
== status 122
== stderr has
s405.asm:4: error: abend S405 (invalid storage request): a length of zero asks to free a whole subpool, and 0 cannot be freed
  hint: give the length that was obtained; in the register form it goes in R0
== file s478.asm
P        CSECT
         LR    12,15
         USING P,12
         STORAGE RELEASE,LENGTH=0,ADDR=T
T        DC    F'0'
         END
== run s360 run -w s478.asm
== status 122
== stderr has
s478.asm:4: error: abend S478 (invalid storage request): a length of zero asks to free a whole subpool, and 0 cannot be freed
  hint: give the length that was obtained; in the register form it goes in R0
== file s704.asm
P        CSECT
         LR    12,15
         USING P,12
         L     2,=A(T)
         GETMAIN LU,LA=(2),A=(2)
         LTORG
T        DC    5000F'8'
         END
== run s360 run -w s704.asm
== status 122
== stderr has
s704.asm:5: error: abend S704 (invalid storage request): the list of lengths has no end: the last must have its top bit set
== file s705.asm
P        CSECT
         LR    12,15
         USING P,12
         L     2,=A(T)
         FREEMAIN L,LA=(2),A=(2)
         LTORG
T        DC    5000F'8'
         END
== run s360 run -w s705.asm
== status 122
== stderr has
s705.asm:5: error: abend S705 (invalid storage request): the list of lengths has no end: the last must have its top bit set
== file s878.asm
P        CSECT
         LR    12,15
         USING P,12
AGAIN    STORAGE OBTAIN,LENGTH=1000000,LOC=24
         B     AGAIN
         END
== run s360 run -w s878.asm
== status 122
== stderr has
s878.asm:4: error: abend S878 (out of storage): GETMAIN asks for 1000000 bytes, and the largest free area has 744416
  hint: check the length, and that a loop does not obtain storage without freeing it
== file s905.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN EU,LV=16,A=T
         OI    T+3,1
         FREEMAIN E,LV=8,A=T
T        DS    F
         END
== run s360 run -w s905.asm
== status 122
== stderr has
s905.asm:6: error: abend S905 (invalid storage request): FREEMAIN gives back 8 bytes at 008031, but that is not a doubleword boundary
  hint: free an area by the very address that GETMAIN returned
== file s978.asm
P        CSECT
         LR    12,15
         USING P,12
         STORAGE OBTAIN,LENGTH=16
         LA    1,1(,1)
         STORAGE RELEASE,LENGTH=8,ADDR=(1)
         END
== run s360 run -w s978.asm
== status 122
== stderr has
s978.asm:6: error: abend S978 (invalid storage request): FREEMAIN gives back 8 bytes at 008031, but that is not a doubleword boundary
  hint: free an area by the very address that GETMAIN returned
== file sa05.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN EU,LV=8,A=T
AGAIN    FREEMAIN E,LV=8,A=T
         B     AGAIN
T        DS    F
         END
== run s360 run -w sa05.asm
== status 122
== stderr has
sa05.asm:5: error: abend SA05 (invalid storage request): FREEMAIN gives back 8 bytes at 008030, but that storage was never obtained, or has been freed already
  hint: free each area once, with the address and the length that GETMAIN gave it
== file sa78.asm
P        CSECT
         LR    12,15
         USING P,12
         STORAGE OBTAIN,LENGTH=8,ADDR=T
AGAIN    STORAGE RELEASE,LENGTH=8,ADDR=T
         B     AGAIN
T        DS    F
         END
== run s360 run -w sa78.asm
== status 122
== stderr has
sa78.asm:5: error: abend SA78 (invalid storage request): FREEMAIN gives back 8 bytes at 008040, but that storage was never obtained, or has been freed already
  hint: free each area once, with the address and the length that GETMAIN gave it
== file sb04.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN EU,LV=8,A=T,SP=200
T        DS    F
         END
== run s360 run -w sb04.asm
== status 122
== stderr has
sb04.asm:4: error: abend SB04 (invalid storage request): subpool 200 is the system's; a program may use 0 to 127
  hint: leave SP= out; in the register form, the subpool is the top byte of R0
== file sb05.asm
P        CSECT
         LR    12,15
         USING P,12
         FREEMAIN E,LV=8,A=T,SP=200
T        DS    F
         END
== run s360 run -w sb05.asm
== status 122
== stderr has
sb05.asm:4: error: abend SB05 (invalid storage request): subpool 200 is the system's; a program may use 0 to 127
  hint: leave SP= out; in the register form, the subpool is the top byte of R0
== file sb78.asm
P        CSECT
         LR    12,15
         USING P,12
         STORAGE OBTAIN,LENGTH=8,SP=200
         END
== run s360 run -w sb78.asm
== status 122
== stderr has
sb78.asm:4: error: abend SB78 (invalid storage request): subpool 200 is the system's; a program may use 0 to 127
  hint: leave SP= out; in the register form, the subpool is the top byte of R0
== file high.asm
P        CSECT
         LR    12,15
         USING P,12
P        AMODE 31
P        RMODE ANY
         LA    1,T
         STORAGE RELEASE,LENGTH=8,ADDR=(1)
T        DS    D
         END
== run s360 run -w high.asm
== status 122
== stderr has
high.asm:7: error: abend S378 (invalid storage request): FREEMAIN gives back 8 bytes at 1000018 (T), but that storage did not come from GETMAIN
  hint: free only what was obtained, and name the same subpool both times
