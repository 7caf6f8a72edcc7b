GETMAIN gives separate areas in whole doublewords, in every form, and FREEMAIN takes them back.
== run sh "$HERE/support/try"
== stdin
         GETMAIN R,LV=9
         LR    2,1
         LA    5,100
         GETMAIN RU,LV=(5),SP=3
         LR    3,1
         SHOW  0                   100 rounded up
         SR    1,2
         SHOW  1                   9 rounded up
         GETMAIN RC,LV=X'1000000'
         SHOW  15
         GETMAIN RC,LV=8,BNDRY=PAGE
         SLL   1,20
         SHOW  1
         FREEMAIN RC,LV=100,A=(3)
         SHOW  15                  the wrong subpool
         FREEMAIN R,SP=3
         FREEMAIN RC,LV=100,A=(3),SP=3
         SHOW  15                  gone with its subpool
         ST    2,WORDS
         FREEMAIN R,LV=8,A=WORDS   one half,
         LA    2,8(,2)
         FREEMAIN A=(2),LV=8       and the other
== stdout
00000068
00000010
00000004
00000000
00000004
00000004
== run sh "$HERE/support/try"
== stdin
         GETMAIN LU,LA=SIZES,A=WORDS
         LM    2,3,WORDS
         SR    3,2
         SHOW  3
         FREEMAIN L,LA=SIZES,A=WORDS
         GETMAIN LC,LA=TOOMUCH,A=WORDS
         SHOW  15
         GETMAIN EU,LV=5000,A=WORDS,MF=(E,LIST)
         S     2,WORDS             nothing of the failed list was kept
         SHOW  2
         FREEMAIN MF=(E,LIST)
         GETMAIN VU,LA=RANGE,A=WORDS
         LM    2,3,WORDS
         AR    2,3
         SHOW  2                   all the rest of storage
         FREEMAIN V,A=WORDS
         GETMAIN VRU,LV=(6000,8)
         SHOW  0
         DONE
SIZES    DC    F'24',X'80',AL3(8)
TOOMUCH  DC    F'24',X'80FFFFF8'
RANGE    DC    F'8',X'00FFFFF8'
LIST     GETMAIN VC,MF=L
== stdout
00000018
00000004
00000000
01000000
00001770
== run sh "$HERE/support/each"
== stdin
GETMAIN R,LV=X'FFFFF8'
GETMAIN RU,LV=X'FFFFF8'
GETMAIN EU,LV=X'FFFFF8',A=WORDS
GETMAIN R,LV=8; FREEMAIN R,LV=8,A=(1); FREEMAIN R,LV=8,A=(1)
GETMAIN R,LV=8; FREEMAIN RU,LV=16,A=(1)
GETMAIN R,LV=16; LA 1,4(,1); FREEMAIN R,LV=8,A=(1)
GETMAIN R,LV=8,SP=1; FREEMAIN R,LV=8,A=(1)
FREEMAIN R,LV=8,A=(12)
FREEMAIN R,SP=0
GETMAIN R,LV=8,SP=200
GETMAIN R
GETMAIN X,LV=8
GETMAIN EU,LV=8
FREEMAIN R,LV=8
== stdout has
S80A (out of storage): GETMAIN asks for 16777208 bytes
S878
S804
SA0A
freed already
SA78
only 8 are held
S90A
S30A
in subpool 1, not 0
S30A
did not come from GETMAIN
S40A
SB0A
write GETMAIN R,LV=length
cannot be X
needs A=
write FREEMAIN R,LV=length,A=
