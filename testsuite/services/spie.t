A SPIE exit gets the interruptions that it names, and can change how the program goes on.
== run sh "$HERE/support/try"
== stdin
         SPIE  FIX,(7,(8,9))
         LR    9,1
         SHOW  9
         LA    2,5
         AP    WORDS(1),WORDS(1)
         SHOW  2                   as the exit set it in the PIE
         L     4,=X'7FFFFFFF'
         AR    4,4                 SPIE has unmasked this
         SPIE  SKIP,(6)
         LR    8,1
         LA    3,1
         BR    3
RESUMED  SPIE  MF=(E,(8))
         DR    4,9
         SPIE  MF=(E,(9))
         L     4,=X'7FFFFFFF'
         AR    4,4                 masked again
         DR    4,9
FIX      LH    6,6(,1)
         SHOW  6
         MVI   31(1),X'55'
         BR    14
SKIP     MVC   9(3,1),=AL3(RESUMED)
         BR    14
== status 122
== stdout
00000000
00000007
00000055
00000008
00000009
== stderr has
S0C9
== run sh "$HERE/support/each"
== stdin
SPIE P,(7); DC H'0'
SPIE WORDS,(1); DC H'0'
SPIE MF=(E,16)
SPIE P,(16)
== stdout has
S0C1
S0C1
S10E
numbers from 1 to 15
