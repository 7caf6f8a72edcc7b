Explicit steps hand decks and modules on in memory. A step that cannot be run is named.
== file build
//J        JOB
//JOBLIB   DD   DSN=MY.LOAD,DISP=SHR
//A1       EXEC PGM=IFOX00,PARM=(OBJ,NODECK)
//SYSLIB   DD   DSN=SYS1.MACLIB,DISP=SHR
//SYSUT1   DD   UNIT=SYSDA,SPACE=(CYL,(1,1))
//SYSGO    DD   DSN=&OBJ,DISP=(MOD,PASS)
//SYSIN    DD   *
+caller
//A2       EXEC PGM=ASMA90,COND=(0,LT)
//SYSLIN   DD   DSN=*.A1.SYSGO,DISP=(MOD,PASS)
//SYSIN    DD   *
+show
//LINK     EXEC PGM=IEWL,PARM='MAP,LIST',COND=(0,LT)
//SYSLIB   DD   DSN=CEE.SCEELKED,DISP=SHR
//SYSLMOD  DD   DSN=MY.LOAD(PROG),DISP=(MOD,KEEP,KEEP)
//SYSLIN   DD   DSN=&&OBJ,DISP=(OLD,DELETE)
//         DD   DDNAME=SYSIN
//SYSIN    DD   *
  ALIAS ALSO
== run cat build - | "$HERE/support/submit"; echo "$?"; ls
== stdin
//ONE      EXEC PGM=*.LINK.SYSLMOD,PARM=A
//TWO      EXEC PGM=PROG,PARM=BBB
//
//NEXT     JOB
//THREE    EXEC PGM=ALSO,PARM=CC
//STEPLIB  DD   DSN=MY.LOAD,DISP=SHR
== stdout
A
BBB
CC
3
build
job.jcl
== note Under --data the library outlasts the run.
== run mkdir data && "$HERE/support/submit" --data data <build && sim360 --parm X data/MY.LOAD/PROG.xmi
== status 1
== stdout
X
== run printf '//S EXEC PGM=PROG,PARM=Y\n//STEPLIB DD DSN=MY.LOAD,DISP=SHR\n' | "$HERE/support/submit" --data data
== status 1
== stdout
Y
== run echo '//S EXEC PGM=PROG,PARM=Z' | "$HERE/support/submit" -L data/MY.LOAD
== status 1
== stdout
Z
== note A library that is one file stays one, and keeps its members.
== run mkdir one && cp data/MY.LOAD/PROG.xmi one/MY.LOAD.xmi && sed 's/(PROG)/(MORE)/; /ALIAS/d' build |
"$HERE/support/submit" --data one && for m in PROG MORE; do sim360 --member $m --parm $m one/MY.LOAD.xmi; done
== status 4
== stdout
PROG
MORE
== run echo '//S EXEC PGM=PROG' | "$HERE/support/submit"
== status 122
== stderr has
job.jcl:1: error: step S cannot be run: the program PROG
S806
== run "$HERE/support/submit"
== stdin
//J1  JOB
//COB EXEC PGM=IKFCBL00
//END EXEC PGM=IEFBR14
//J2  JOB
//PLI EXEC PL1LFCLG
//PL1L.SYSIN DD DUMMY
//J3  JOB
//ASM EXEC ASMFGLC
//J4  JOB
//    EXEC ASMFCLG,PARM.GO=STILL
+show
== status 125
== stdout
STILL
== stderr has
step COB cannot be run: IKFCBL00 is a COBOL compiler
step END is not run
step PLI cannot be run: the procedure PL1LFCLG
step ASM cannot be run: the procedure ASMFGLC
== run printf '//S EXEC PGM=IEWL\n//SYSLIN DD DSN=&&NONE,DISP=OLD\n' | "$HERE/support/submit"
== status 125
== stderr has
job.jcl:2: error: no earlier step has passed on the temporary data set &&NONE
== run printf '//S EXEC PGM=IEWL\n//SYSLIN DD DUMMY\n' | "$HERE/support/submit"
== status 125
== stderr has
IEWL needs a DD named SYSLMOD
== run printf '//S EXEC ASMFC\n+show\n' | "$HERE/support/submit" --dd ASM.SYSPUNCH=job.jcl
== status 125
== stderr has
would write over the job deck
== note A library that IEBUPDTE makes can hold a source.
== run "$HERE/support/submit"
== stdin
//MAKE     EXEC PGM=IEBUPDTE,PARM=NEW
//SYSUT2   DD   DSN=&&SOURCE,DISP=(,PASS),SPACE=(TRK,(1,1,1))
//SYSIN    DD   *
./ ADD NAME=FAIL,LIST=ALL
+fail
./       ADD   NAME=SHOW
+show
./ ENDUP
//RUN      EXEC ASMFCG,PARM.GO='/MEMBER'
//SYSIN    DD   DSN=&&SOURCE(SHOW),DISP=OLD
== status 6
== stdout
MEMBER
== note An error in the JCL of one job leaves the next alone.
== run { echo '//BIG JOB'; yes '// EXEC PGM=IEFBR14' | head -n 300; cat; } | "$HERE/support/submit"
== stdin
//WRONG JOB
// EXEC ASMFCG,PARM.GO='/WRONG'
+show
//GO.X DD DISP=SRH
//RIGHT JOB
// EXEC ASMFCG,PARM.GO='/RIGHT'
+show
== status 121
== stdout
RIGHT
== stderr has
job.jcl:257: error: a job has at most 255 steps
not SRH
