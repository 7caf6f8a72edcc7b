S0C4 names the register, and the line that gave it its value.
== file la.asm
P        CSECT
         USING P,15
         L     3,TABLE
         ST    2,0(,3)
         BR    14
TABLE    DC    10F'7'
         END
== run s360 run -w la.asm
== status 122
== stderr has
la.asm:4: error: abend S0C4 (protection exception): R3 holds 7, so this stores at 000007, which is not the program's storage
  R2  X'00000000' = 0
  R3  X'00000007' = 7
la.asm:3: note: R3 was last set here, to 7 from TABLE
la.asm:6: note: TABLE still had the value that it is given here
  hint: L fetches what is in TABLE; for its address, write LA 3,TABLE on line 3
== file plist.asm
P        CSECT
         USING P,15
         L     1,PARMS
         L     2,0(,1)
         ST    3,0(,2)
         BR    14
PARMS    DC    A(N)
N        DC    F'5'
         END
== run s360 run -w plist.asm
== status 122
== stderr has
plist.asm:5: error: abend S0C4 (protection exception): R2 holds 5, so this stores at 000005, which is not the program's storage
  R3  X'00000000' = 0
  R2  X'00000005' = 5
plist.asm:4: note: R2 was last set here, to 5 from N
plist.asm:3: note: R1 was last set here, to the first address in PARMS
  hint: if PARMS is a parameter list, R1 needs the address of the list itself: LA 1,PARMS
== file pointer.asm
P        CSECT
         USING P,15
         LA    3,TABLE
LOOP     A     2,0(,3)
         LA    3,4(,3)
         B     LOOP
TABLE    DC    10F'7'
         END
== run s360 run -w --env=assist pointer.asm >printed
== status 122
== stderr has
pointer.asm:4: error: abend S0C4 (protection exception): R3 started in TABLE (40 bytes) and has been moved out of it, to 000180
  R2  X'C7C7C7BF' = -943208513
  R3  X'00000180' = 384
pointer.asm:5: note: R3 was changed here to X'00000180', the last of 92 changes
pointer.asm:3: note: R3 started here, as the address of TABLE
  hint: check the test that should stop R3 at the end of TABLE, and the size of its step
  last branches, latest first:
    line 6 to LOOP (line 4), 92 times
== file index.asm
P        CSECT
         USING P,15
         LA    3,4000
         L     2,TABLE(3)
         BR    14
TABLE    DC    10F'7'
         END
== run s360 run -w --env=assist index.asm >printed
== status 122
== stderr has
index.asm:4: error: abend S0C4 (protection exception): the index in R3 is 4000, which is outside TABLE (40 bytes)
  R3  X'00000FA0' = 4000
index.asm:3: note: R3 was last set here, to 4000
  hint: an index counts bytes from 0, so the last element of TABLE is at 36
== file declined.asm
P        CSECT
         USING P,15
         XREAD CARD,80
         XDECI 3,CARD
         L     2,TABLE(3)
         BR    14
TABLE    DC    4F'0'
CARD     DS    CL80
         END
== run s360 run -w --env=assist declined.asm >printed
== stdin
NONE
== status 122
== stderr has
declined.asm:5: error: abend S0C4 (protection exception): the index in R3 is X'F4F4F4F4', which is outside TABLE (16 bytes)
  R3  X'F4F4F4F4' = -185273100
declined.asm:4: note: this found no number, so it set condition code 3 and left R3 as it was
declined.asm: note: R3 was never set: no instruction has put a value in it
  hint: check the input, and test for a missing number with BO after the XDECI
== file absolute.asm
P        CSECT
         USING P,15
         MVC   0(5),NAME
         BR    14
NAME     DC    C'HELLO'
         END
== run s360 run -w absolute.asm
== status 122
== stderr has
absolute.asm:3: error: abend S0C4 (protection exception): the operand has no base register, so it means the storage at address 0
  NAME  X'C8C5D3D3D6' = C'HELLO'
  hint: write 0(length,base): in 0(5), the 5 is taken as the length
