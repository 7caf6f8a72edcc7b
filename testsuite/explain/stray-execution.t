Execution that leaves the instructions is traced to the line that let it.
== file constant.asm
P        CSECT
         USING P,15
         L     2,COUNT
         A     2,COUNT
COUNT    DC    F'1'
         END
== run s360 run -w constant.asm
== status 122
== stderr has
constant.asm:5: error: abend S0C1 (operation exception): execution ran into the constant COUNT, which is data, not an instruction
constant.asm:4: note: this was the last instruction, and it does not branch
  hint: the machine runs whatever comes next: return (BR 14) or branch before the data
== file end.asm
P        CSECT
         USING P,15
         LA    2,1
         END
== run s360 run -w end.asm
== status 122
== stderr has
end.asm:3: error: abend S0C1 (operation exception): execution ran off the end of the program's instructions, after this one
  hint: END does not stop a program; it must return, with BR 14
== file start.asm
P        CSECT
         USING P,15
N        DC    F'1'
         BR    14
         END
== run s360 run -w start.asm
== status 122
== stderr has
start.asm:3: error: abend S0C1 (operation exception): the program starts at the constant N, which is data
  hint: put the data after the instructions, or name the first instruction on END
== file return.asm
P        CSECT
         USING P,15
         LA    14,5(,15)
         LA    14,100
         BR    14
         END
== run s360 run -w --env=assist return.asm >printed
== status 122
== stderr has
return.asm:5: error: abend S0C1 (operation exception): this branched through R14 to 000064, which is outside the program
  R14  X'00000064' = 100
return.asm:4: note: R14 was last set here, to 100
  hint: R14 must hold the return address again by now: save it on entry, and restore it (and R13 first) from the same place
== file load.asm
P        CSECT
         USING P,15
         L     15,SUB
         BALR  14,15
         BR    14
         DS    0F
SUB      SR    15,15
         BR    14
         END
== run s360 run -w load.asm
== status 122
== stderr has
load.asm:4: error: abend S0C1 (operation exception): this branched through R15 to FF07FE, which is outside the program
  R15  X'1BFF07FE' = 469698558
load.asm:3: note: R15 was last set here, to X'1BFF07FE' from SUB
  hint: L fetches what is in SUB; for its address, write LA 15,SUB on line 3
== file vcon.asm
P        CSECT
         USING P,15
         LA    15,=A(SUB)
         BALR  14,15
SUB      BR    14
         END
== run s360 run -w vcon.asm
== status 122
== stderr has
vcon.asm:4: error: abend S0C1 (operation exception): this branched through R15 to the literal =A(SUB), which is data
  R15  X'00008008' = A(=A(SUB))
vcon.asm:3: note: R15 was last set here, to the address of =A(SUB)
  hint: LA gives the address of =A(SUB) itself; use L to fetch the address that is in it
== file out.asm
P        CSECT
         USING P,15
         BR    5
         END
== run s360 run -w --env=assist out.asm >printed
== status 122
== stderr has
out.asm:3: error: ASSIST abend 224 (branch out of the program): this branched through R5 to F4F4F4, which is outside the program
  R5  X'F4F4F4F4' = -185273100
out.asm: note: R5 was never set: no instruction has put a value in it
  hint: return through the register that the BAL or BALR named, and do not let execution run into a subroutine without a call
== file oddbranch.asm
P        CSECT
         USING P,15
         LA    5,1(,15)
         BR    5
         END
== run s360 run -w oddbranch.asm
== status 122
== stderr has
oddbranch.asm:4: error: abend S0C6 (specification exception): this branched through R5 to an odd address, the middle of the instruction on line 3
  R5  X'00008001' = A(P+1)
oddbranch.asm:3: note: R5 was last set here, to the address of P+1, from R15
oddbranch.asm: note: R15 held what the system put there at the start
== file savearea.asm
P        CSECT
         LR    12,15
         USING P,12
         STM   14,12,12(13)
         ST    13,SAVE+4
         LA    13,SAVE
         LM    14,12,12(13)
         BR    14
SAVE     DS    18F
         END
== run s360 run -w savearea.asm
== status 122
== stderr has
savearea.asm:8: error: abend S0C1 (operation exception): this branched through R14 to address 0
  R14  X'00000000' = 0
savearea.asm:7: note: R14 was last set here, to 0 from SAVE+12, where the program has stored nothing; R13 pointed there
savearea.asm:6: note: R13 was last set here, to the address of SAVE
  hint: R13 is not at the save area where the registers were saved; L 13,4(,13) goes back to the caller's
== file fallin.asm
P        CSECT
         USING P,15
         BAL   11,SUB
         SR    11,11
SUB      LA    2,1
         BR    11
         END
== run s360 run -w fallin.asm
== status 122
== stderr has
fallin.asm:6: error: abend S0C1 (operation exception): this branched through R11 to address 0
  R11  X'00000000' = 0
fallin.asm:4: note: R11 was last set here, to 0
fallin.asm:4: note: earlier, execution ran on from here into SUB (line 5) without a call, though line 3 calls it as a routine; is a return or a branch missing?
== file overwritten.asm
P        CSECT
         USING P,15
         LA    3,NEXT
         XC    0(2,3),0(3)
NEXT     LR    1,2
         BR    14
         END
== run s360 run -w overwritten.asm
== status 122
== stderr has
overwritten.asm:5: error: abend S0C1 (operation exception): the program has stored over this instruction, which is now X'0000'
overwritten.asm:4: note: the instruction on line 5 was overwritten here
overwritten.asm:3: note: R3 was last set here, to the address of NEXT
== file last-call.asm
P        CSECT
         USING P,15
         BAL   11,SUB
N        DC    F'0'
SUB      BR    11
         END
== run s360 run last-call.asm
== status 122
== stderr has
last-call.asm:3: error: abend S0C1 (operation exception): this call returned as it should, but no instruction follows it
