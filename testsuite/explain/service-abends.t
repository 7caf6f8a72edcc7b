Each abend of the supervisor is reported at the user's line, with addresses named.
== file user.asm
P        CSECT
         USING P,15
         LA    2,1
         LTR   2,2
         BNZ   BAD
         BR    14
BAD      ABEND 12
         END
== run s360 run -w user.asm
== status 122
== stderr has
user.asm:7: error: abend U0012 (user abend): the program issued ABEND (SVC 13)
user.asm:5: note: the last decision before that: this branch was taken
== file s101.asm
P        CSECT
         LR    12,15
         USING P,12
         WAIT  2,ECB=E
E        DC    F'0'
         END
== run s360 run -w s101.asm
== status 122
== stderr has
s101.asm:4: error: abend S101 (invalid WAIT): the program waits for 2 events, but names only 1
== file s102.asm
P        CSECT
         LR    12,15
         USING P,12
         POST  E+1
E        DC    2F'0'
         END
== run s360 run -w s102.asm
== status 122
== stderr has
s102.asm:4: error: abend S102 (invalid POST): the ECB at 00800D (E+1) is not on a fullword boundary
== file s10b.asm
P        CSECT
         LR    12,15
         USING P,12
         LA    1,15
         SVC   11
         END
== run s360 run -w s10b.asm
== status 122
== stderr has
s10b.asm:5: error: abend S10B (invalid TIME request): R1 asks for unit 15, and the last is 4
s10b.asm:4: note: R1 was last set here, to 15
== file s128.asm
P        CSECT
         LR    12,15
         USING P,12
         EXTRACT 8,FIELDS=TIOT
         END
== run s360 run -w s128.asm
== status 122
== stderr has
s128.asm:4: error: abend S128 (invalid EXTRACT): the answer area at 000008 is not in the program's storage
== file s12f.asm
P        CSECT
         LR    12,15
         USING P,12
         STIMER WAIT,DINTVL=T
T        DC    CL8'SOON'
         END
== run s360 run -w s12f.asm
== status 122
== stderr has
s12f.asm:4: error: abend S12F (invalid STIMER request): the time must be eight digits, HHMMSSth, but byte 1 is X'E2'
== file s130.asm
P        CSECT
         LR    12,15
         USING P,12
         DEQ   (Q,R,1)
Q        DC    CL8'Q'
R        DC    C'R'
         END
== run s360 run -w s130.asm
== status 122
== stderr has
s130.asm:4: error: abend S130 (invalid DEQ): the program does not hold this resource, whose major name is Q
== file s138.asm
P        CSECT
         LR    12,15
         USING P,12
AGAIN    ENQ   (Q,R,E,1)
         B     AGAIN
Q        DC    CL8'Q'
R        DC    C'R'
         END
== run s360 run -w s138.asm
== status 122
== stderr has
s138.asm:4: error: abend S138 (invalid ENQ): the program already holds this resource, whose major name is Q
== file s15d.asm
P        CSECT
         LR    12,15
         USING P,12
         LA    0,2
         LA    1,T
         O     1,=X'03000000'
         SVC   93
         BR    14
T        DC    C'HI'
         END
== run s360 run -w s15d.asm
== status 122
== stderr has
s15d.asm:7: error: abend S15D (invalid TPUT): the terminal takes lines, and not a full screen
== file s201.asm
P        CSECT
         LR    12,15
         USING P,12
         WAIT  ECB=E+1
E        DC    2F'0'
         END
== run s360 run -w s201.asm
== status 122
== stderr has
s201.asm:4: error: abend S201 (invalid WAIT): the ECB at 00800D (E+1) is not on a fullword boundary
== file s301.asm
P        CSECT
         LR    12,15
         USING P,12
         WAIT  ECB=E
         DS    0F
E        DC    X'80000000'
         END
== run s360 run -w s301.asm
== status 122
== stderr has
s301.asm:4: error: abend S301 (invalid WAIT): the ECB at 00800C (E) has its wait bit on already; clear it first
== file s30a.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN R,LV=8,SP=1
         FREEMAIN R,LV=8,A=(1),SP=2
         END
== run s360 run -w s30a.asm
== status 122
== stderr has
s30a.asm:5: error: abend S30A (invalid storage request): FREEMAIN gives back 8 bytes at 008028, but that is in subpool 1, not 2
== file s328.asm
P        CSECT
         LR    12,15
         USING P,12
         EXTRACT T,T,FIELDS=TIOT
T        DC    F'8'
         END
== run s360 run -w s328.asm
== status 122
== stderr has
s328.asm:4: error: abend S328 (invalid EXTRACT): 008018 is not the address of a TCB
== file s40a.asm
P        CSECT
         LR    12,15
         USING P,12
         SR    0,0
         SR    1,1
         SVC   10
         END
== run s360 run -w s40a.asm
== status 122
== stderr has
s40a.asm:6: error: abend S40A (invalid storage request): a length of zero asks to free a whole subpool, and 0 cannot be freed
== file s522.asm
P        CSECT
         LR    12,15
         USING P,12
         WAIT  ECB=E
E        DC    F'0'
         END
== run s360 run -w s522.asm
== status 122
== stderr has
s522.asm:4: error: abend S522 (endless wait): the program waits on the ECB at 00800C (E), which nothing can post
== file s538.asm
P        CSECT
         LR    12,15
         USING P,12
AGAIN    ENQ   (Q,R,E,4)
         LA    2,1(,2)
         ST    2,R
         B     AGAIN
Q        DC    CL8'Q'
R        DC    F'0'
         END
== run s360 run -w s538.asm
== status 122
== stderr has
s538.asm:4: error: abend S538 (too many resources): the program holds 4096 resources
== file s804.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN EU,LV=16760000,A=T
T        DS    F
         END
== run s360 run -w s804.asm
== status 122
== stderr has
s804.asm:4: error: abend S804 (out of storage): GETMAIN asks for 16760000 bytes, and the largest free area has 16744424
  hint: check the length, and that a loop does not obtain storage without freeing it
== file s806.asm
P        CSECT
         LR    12,15
         USING P,12
         LINK  EP=NOSUCH
         END
== run s360 run -w s806.asm
== status 122
== stderr has
s806.asm:4: error: abend S806 (module not found): the program 'NOSUCH' is in no library; give its library with -L, or as STEPLIB
== file s80a.asm
P        CSECT
         LR    12,15
         USING P,12
AGAIN    GETMAIN R,LV=1000000
         B     AGAIN
         END
== run s360 run -w s80a.asm
== status 122
== stderr has
s80a.asm:4: error: abend S80A (out of storage): GETMAIN asks for 1000000 bytes, and the largest free area has 744424
  hint: check the length, and that a loop does not obtain storage without freeing it
== file s878.asm
P        CSECT
         LR    12,15
         USING P,12
         LA    1,SUB
         IDENTIFY EP=SELF,ENTRY=(1)
SUB      LINK  EP=SELF
         END
== run s360 run -w s878.asm
== status 122
== stderr has
s878.asm:6: error: abend S878 (out of storage): 100000 linked programs and exit routines have started and not returned
  hint: look for a program that links to itself without end
== file s90a.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN R,LV=16
         LA    1,1(,1)
         FREEMAIN R,LV=8,A=(1)
         END
== run s360 run -w s90a.asm
== status 122
== stderr has
s90a.asm:6: error: abend S90A (invalid storage request): FREEMAIN gives back 8 bytes at 008021, but that is not a doubleword boundary
  hint: free an area by the very address that GETMAIN returned
== file sa0a.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN R,LV=8
         LR    2,1
         FREEMAIN R,LV=8,A=(2)
         FREEMAIN R,LV=8,A=(2)
         END
== run s360 run -w sa0a.asm
== status 122
== stderr has
sa0a.asm:7: error: abend SA0A (invalid storage request): FREEMAIN gives back 8 bytes at 008028, but that storage was never obtained, or has been freed already
  hint: free each area once, with the address and the length that GETMAIN gave it
== file sb0a.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN R,LV=8,SP=200
         END
== run s360 run -w sb0a.asm
== status 122
== stderr has
sb0a.asm:4: error: abend SB0A (invalid storage request): subpool 200 is the system's; a program may use 0 to 127
== file sd23.asm
P        CSECT
         LR    12,15
         USING P,12
         L     1,TEXT
         SVC   35
         DS    0F
TEXT     DC    H'6',H'0',C'HI'
         END
== run s360 run -w sd23.asm
== status 122
== stderr has
sd23.asm:5: error: abend SD23 (invalid WTO parameter list): the message's length is 0, but it must be that of the text plus 4, and at most 255
sd23.asm:4: note: R1 was last set here, to X'00060000' from TEXT
sd23.asm:7: note: TEXT still had the value that it is given here
  hint: L fetches what is in TEXT; for its address, write LA 1,TEXT on line 4
== file sfff.asm
P        CSECT
         LR    12,15
         USING P,12
         SVC   255
         END
== run s360 run -w sfff.asm
== status 122
== stderr has
sfff.asm:4: error: abend SFFF (unknown supervisor call): SVC 255 is not provided
