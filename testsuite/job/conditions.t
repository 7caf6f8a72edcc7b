COND and IF choose the steps that run. Each step prints its PARM, whose length is its return code.
== file start
//J        JOB  OPERANDS
//GOOD     EXEC ASMFCL
+show
//LKED.SYSLMOD DD DSN=SYS1.LINKLIB(SHOW),DISP=SHR
//BAD      EXEC ASMFCL
+fail
//LKED.SYSLMOD DD DSN=SYS1.LINKLIB(FAIL),DISP=SHR
//FOUR     EXEC PGM=SHOW,PARM=FOUR
== file try
sed "s/OPERANDS/$1/" start - | "$HERE/support/submit" 2>messages | xargs
== run sh try
== stdin
//A EXEC PGM=SHOW,PARM=A,COND=(4,LT)
//B EXEC PGM=SHOW,PARM=B,COND=(4,LE)
//C EXEC PGM=SHOW,PARM=C,COND=(0,NE,GOOD.LKED)
//D EXEC PGM=SHOW,PARM=D,COND=((9,LT),(1,EQ,A))
//E EXEC PGM=SHOW,PARM=E,COND=(0,LE,B)
//F EXEC PGM=SHOW,PARM=F,COND=ONLY
//G EXEC PGM=SHOW,PARM=G,COND=(5,GT,FOUR)
== stdout
FOUR A C E
== run cat messages
== stdout has
step B is not run: a test in its COND is met
step D is not run
step F is not run
step G is not run
== run sh try 'COND=(4,LT)'
== stdin
//A EXEC PGM=SHOW,PARM=SEVERE
//B EXEC PGM=SHOW,PARM=B,COND=EVEN
== stdout
FOUR SEVERE
== run sh try
== stdin
//X EXEC PGM=FAIL
//A EXEC PGM=SHOW,PARM=A
//B EXEC PGM=SHOW,PARM=B,COND=EVEN
//C EXEC PGM=SHOW,PARM=C,COND=((4,EQ),EVEN)
//D EXEC PGM=SHOW,PARM=D,COND=ONLY
//  IF X.ABENDCC = S0C1 THEN
//E EXEC PGM=SHOW,PARM=E
//  ENDIF
//  IF ABEND=FALSE THEN
//F EXEC PGM=SHOW,PARM=F
//  ENDIF
//  IF RC=4 THEN
//G EXEC PGM=SHOW,PARM=G
//  ENDIF
== stdout
FOUR B D E
== note An IF is decided once, whatever its own steps return.
== run sh try
== stdin
//  IF (RC <= 4 &
//      GOOD.ASM.RC EQ 0) THEN     IT'S A COMMENT
//A EXEC PGM=SHOW,PARM=SEVERE
//B EXEC PGM=SHOW,PARM=B
//  IF ¬A.RUN | A.RC ¬= 6 THEN
//C EXEC PGM=SHOW,PARM=C
//  ELSE
//D EXEC PGM=SHOW,PARM=D
//  ENDIF
//  ELSE   DON'T
//E EXEC PGM=SHOW,PARM=E
//  ENDIF
//  IF (E.RC=0 OR NOT (RC GT 5))THEN
//F EXEC PGM=SHOW,PARM=F
//  ENDIF
== stdout
FOUR SEVERE B D
== run "$HERE/support/submit"
== stdin
//A EXEC PGM=IEFBR14
//  IF RC = THEN
//  ELSE
//  ELSE
//  ENDIF
//  ENDIF
//  IF B.RC = 0 THEN
//B EXEC PGM=IEFBR14,COND=(4,LESS)
//C EXEC PGM=IEFBR14,COND=(4,LT,D)
== status 121
== stderr has
job.jcl:2: error: expected a return code
job.jcl:4: error: an IF has only one ELSE
job.jcl:6: error: this ENDIF has no IF
job.jcl:7: error: no earlier step is named B
job.jcl:7: error: this IF has no ENDIF
job.jcl:8: error: a test in COND=
job.jcl:9: error: no earlier step is named D
