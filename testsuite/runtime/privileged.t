Programs run in problem state: SSM gives interruption code 0002 with an ILC of 2.
ASSIST treats SVC as privileged too.
== file ssm.asm
P        CSECT
         SSM   X'800'
         BR    14
         END
== run s360 run ssm.asm
== status 122
== stderr has
0C2
== run s360 run --env=assist ssm.asm
== status 122
== stdout has
PSW AT ABEND FFC50002 80000004       COMPLETION CODE   SYSTEM = 0C2 PRIVILEGED OPERATION
== stderr has
0C2
== file svc.asm
P        CSECT
         SVC   3
         END
== run s360 run --env=assist svc.asm
== status 122
== stdout has
FFC50002 40000002
== stderr has
no supervisor calls
