The built-in procedures assemble, link and run, and take overrides under either set of step names.
== file deck
//J        JOB  (1),'A. USER'
//RUN      EXEC NAME,MAC1='SYS2.MACLIB',REGION.GO=64K,PARM.GO='/AB'
//ASM.SYSLIB DD
//         DD   DSN=SYS1.AMODGEN,DISP=SHR
//C.SYSIN  DD   *
+show
/*
//GO.SYSPRINT DD SYSOUT=*
//SYSIN    DD   *
CARD
//
== run for name in ASMFCLG ASMACLG HLASMCLG ASMHCLG ASMFCG HLASMCG ASMFCL ASMFC ASMAC; do
    case $name in *G) cat deck ;; *) sed 's/,PARM.GO.*//; /^\/\/GO/,$d' deck ;; esac |
        sed "s/NAME/$name/" | "$HERE/support/submit"
    echo "$name $?"
done | xargs -n 4
== stdout
/AB CARD ASMFCLG 3
/AB CARD ASMACLG 3
/AB CARD HLASMCLG 3
/AB CARD ASMHCLG 3
AB CARD ASMFCG 2
AB CARD HLASMCG 2
ASMFCL 0 ASMFC 0
ASMAC 0
== run ls
== stdout
deck
job.jcl
== note --dd and --parm are for the program, unless they name a step.
== run echo OTHER >cards && sed s/NAME/ASMFCLG/ deck | "$HERE/support/submit" --dd SYSIN=cards --parm P
== status 1
== stdout
P
OTHER
== run s360 run --dd ASM.SYSIN="$HERE/support/fail.asm" job.jcl
== status 122
== stderr has
fail.asm:3
S0C1
== run s360 run --dd SYSNI=cards job.jcl >/dev/null
== status 3
== stderr has
warning: nothing opened SYSNI
== note A second procedure does not link the first one's object module.
== run "$HERE/support/submit"
== stdin
//ONE EXEC ASMFCLG,PARM.GO=1
+show
//TWO EXEC ASMFCLG
+fail
== status 122
== stdout
1
== stderr has
job.jcl:25
S0C1
== run "$HERE/support/submit"
== stdin
//SUB      EXEC ASMFCL
//ASM.SYSIN DD  *
+show
//LKED.SYSLMOD DD DSN=MY.LOAD(SHOW),DISP=SHR
//MAIN     EXEC ASMFC,PARM=(DECK,NOLOAD)
//SYSPUNCH DD   DSN=&&DECK,DISP=(,PASS)
//SYSIN    DD   *
+caller
//BOTH     EXEC LKEDG,PARM.GO=CALLED
//IEWL.MINE DD  DSN=MY.LOAD,DISP=SHR
//LKED.SYSIN DD DSN=&&DECK,DISP=(OLD,DELETE)
//         DD   *
  INCLUDE MINE(SHOW)
  NAME OTHER(R)
== status 6
== stdout
CALLED
== run "$HERE/support/submit"
== stdin
//RUN EXEC ASMFCLG
P        CSECT
         NOSUCH
         END
== status 121
== stderr has
job.jcl:3:10: error
step RUN.LKED is not run: an earlier step had errors
step RUN.GO is not run
== run "$HERE/support/submit"
== stdin
//RUN EXEC ASMFCL
//GO.SYSIN DD DUMMY
== status 121
== stderr has
job.jcl:2: error: the procedure has no step GO; it has ASM LKED
== note As on MVS, a name that is left unresolved does not stop the job unless PARM drops LET.
== run printf '// EXEC ASMFCL\n+caller\n' | "$HERE/support/submit"
== stderr has
warning: unresolved external name SHOW
== run printf '// EXEC ASMFCL,PARM.LKED=MAP\n+caller\n' | "$HERE/support/submit"
== status 121
== stderr has
error: unresolved external name SHOW
== note The deck's own procedures, and those of its JCLLIB.
== run mkdir -p data/MY.PROCS && printf '//BUILD PROC\n// INCLUDE MEMBER=PART\n' >data/MY.PROCS/build.jcl &&
printf '//S EXEC ASMFCL\n//LKED.SYSLMOD DD DSN=&&L(&TO),DISP=(,PASS)\n' >data/MY.PROCS/PART
== run "$HERE/support/submit" --data data
== stdin
//J        JOB  USER=ME
//         JCLLIB ORDER=(ABSENT.PROCS,MY.PROCS)
//SAY      PROC WORD=DEFAULT
//IT       EXEC PGM=&TO,PARM='&WORD.!&SYSUID'
//STEPLIB  DD   DSN=&&L,DISP=(OLD,PASS)
//SYSIN    DD   DUMMY
//         PEND
//         SET  TO=PROG,WORD=UNUSED
//MAKE     EXEC BUILD
//ASM.SYSIN DD  *
+show
//A        EXEC SAY
//B        EXEC SAY,WORD='A B'
//IT.SYSIN DD   *
CARD
== status 10
== stdout
DEFAULT!ME
A B!ME
CARD
