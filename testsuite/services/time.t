TIME and STCK follow a clock that --clock or SOURCE_DATE_EPOCH fixes.
== file units
         TIME  DEC
         SHOW  0
         SHOW  1
         TIME  BIN
         SHOW  0
         TIME  DEC,WORDS,LINKAGE=SYSTEM,DATETYPE=MMDDYYYY
         L     2,WORDS+8
         SHOW  2
== note 12:34:56 is 4,529,600 hundredths; the last day of a leap year is its 366th.
== run sh "$HERE/support/try" --clock 2000-12-31T12:34:56 <units
== stdout
12345600
0100366F
00451DC0
12312000
== run SOURCE_DATE_EPOCH=86400 TZ=EST5 sh "$HERE/support/try" <units
== stdout
00000000
0070002F
00000000
01021970
== note The Principles of Operation gives the TOD clock at the start of 1976 as 8853 BAF0 B400 0000.
== run sh "$HERE/support/try" --clock 1976-01-01
== stdin
         STCK  WORDS
         TIME  STCK,WORDS+8
         STIMER WAIT,DINTVL=HOUR
         TIME  MIC,WORDS+16
         LM    2,7,WORDS
         SHOW  2
         SHOW  4
         SRDL  6,12
         D     6,=F'1000000'
         SHOW  7
         TIME  TU
         SRL   0,8
         SHOW  0                   3600*38400/256
         DONE
HOUR     DC    C'01000000'
== stdout
8853BAF0
8853BAF0
00000E10
00083D60
== note A clock that is not fixed is in the host's zone.
== run TZ=EST5 sh "$HERE/support/try"
== stdin
         TIME  BIN,ZONE=GMT
         LR    3,0
         TIME  BIN
         SR    3,0
         A     3,=F'8640050'
         SR    2,2
         D     2,=F'8640000'
         SRDL  2,32
         D     2,=F'360000'
         SHOW  3
== stdout
00000005
== run for date in 2001-02-29 2001-13-01 2001-1-1 2001-01-01T24:00:00 1899-12-31 now; do
    s360 run --clock $date p.asm 2>&1 | grep -c 'such as 1964-04-07'
done | uniq
== stdout
1
