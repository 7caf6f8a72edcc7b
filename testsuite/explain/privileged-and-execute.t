S0C2 and S0C3 name the instruction.
== file ssm.asm
P        CSECT
         USING P,15
         SSM   X'800'
         BR    14
         END
== run s360 run -w ssm.asm
== status 122
== stderr has
ssm.asm:3: error: abend S0C2 (privileged-operation exception): SSM (Set System Mask) is privileged: only an operating system may use it
  hint: a program that is its own operating system runs on the bare machine: see --ipl in sim360 --help
== file svc.asm
P        CSECT
         USING P,15
         SVC   35
         END
== run s360 run -w --env=assist svc.asm >printed
== status 122
== stderr has
svc.asm:3: error: abend S0C2 (privileged-operation exception): ASSIST provides no supervisor calls, so SVC 35 cannot be used
== file ex.asm
P        CSECT
         USING P,15
         EX    0,AGAIN
         BR    14
AGAIN    EX    0,AGAIN
         END
== run s360 run -w ex.asm
== status 122
== stderr has
ex.asm:3: error: abend S0C3 (execute exception): the target of this EX, line 5, is itself an EX
  EX runs line 5 as: EX    0,6(,15)
  R0     X'00000000' = 0
  AGAIN  X'4400'
  hint: name the instruction that is to be run, such as an MVC
