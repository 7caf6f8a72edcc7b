A submission cannot outrun its limits, read what is not its own, or speak for the grader.
== file s/one.out
SECRET
== file s/data/GIVEN
SECRET
== file endless/a-loop.asm
P        CSECT
         BR    15
         END
== file endless/b-printer.asm
P        CSECT
         XPRNT 0(15),1
         BR    15
         END
== file endless/c-wide.asm
P        CSECT
         XPRNT 8(15),30000
         BR    15
         DC    30000C'W'
         END
== file endless/d-macro.asm
         MACRO
         AGAIN
         AGAIN
         MEND
         AGAIN
         END
== file endless/f-job.jcl
//J      JOB
//S      EXEC PGM=ASSIST,PARM='I=2000000000'
//SYSIN  DD *
P        CSECT
         BR    15
         END
== file endless/z-right.asm
P        CSECT
         USING P,15
         XPRNT =C'SECRET',6
         SR    15,15
         BR    14
         END
== run mkdir tmp && TMPDIR=tmp s360 test --max-instructions=1000000 -s endless s
== status 1
== stdout has
FAIL: a-loop.asm: one (stopped at a limit)
FAIL: b-printer.asm: one (stopped at a limit)
limit of 100000 lines
FAIL: c-wide.asm: one (printed more than 16 MiB)
FAIL: d-macro.asm: one (does not assemble)
FAIL: f-job.jcl: one (stopped at a limit)
limit of 1000000 instructions
PASS: z-right.asm: one
== run ls -A tmp
== run s360 test -q --max-instructions=0 --timeout=0.05 s endless/a-loop.asm
== status 1
== stdout has
SCORE: 0 of 1 (
limit
== note The time limit covers the assembly too.
== run awk 'BEGIN { print "P CSECT"; for (i = 0; i < 1500000; i++) print " LR 1,2"; print " END" }' >big.asm &&
s360 test -q --timeout=0.01 s big.asm
== status 1
== stdout
SCORE: 0 of 1 (the assembly passed the time limit of 0.01 s)
== note Copies of a neighbour or of the expected output, by any road.
== file nosy/copy.asm
         COPY  RIGHT
== file nosy/dsn.jcl
//J      JOB
//S      EXEC PGM=IEBGENER
//SYSUT1 DD DSN=ONE.OUT,DISP=SHR
//SYSUT2 DD SYSOUT=*
== run cp endless/z-right.asm nosy/right.asm && ln -s right.asm nosy/link.asm && mkdir nosy/folder &&
ln -s ../right.asm nosy/folder/right.cpy && cp nosy/copy.asm nosy/folder && ln -s ../s nosy/suite &&
mkfifo nosy/pipe.asm && s360 test --data s/data -s nosy s
== status 1
== stdout has
FAIL: copy.asm: one (does not assemble)
FAIL: dsn.jcl: one (could not run to its end)
FAIL: folder: one (does not assemble)
right.cpy: warning: this is a symbolic link, so it is not read
FAIL: link.asm: one (no program to run)
FAIL: pipe.asm: one (no program to run)
PASS: right.asm: one
FAIL: suite: one (no program to run)
== note Outside s360 test that COPY works, and so does the job, given the data set.
== run s360 run nosy/copy.asm && s360 run --data s nosy/dsn.jcl
== stdout
SECRET
SECRET
== note A job that deletes a data set deletes its own copy.
== run mkdir jobs && sed 's/ONE.OUT,DISP=SHR/GIVEN,DISP=(OLD,DELETE)/' nosy/dsn.jcl | tee jobs/a >jobs/b &&
s360 test -q -j1 --data s/data -s jobs s && cat s/data/GIVEN
== stdout
SCORE: a: 1 of 1
SCORE: b: 1 of 1
SECRET
== run s360 test --data . -I nosy -s nosy s
== status 2
== stderr has
programs could read each other through
programs could read the expected output through
== note No text of a submission's starts a line or reaches the terminal as a control.
== run mkdir forged && printf ' MNOTE 8,'\''\033[2J'\''\n END\n' >"forged/$(printf 'a\nPASS: b\033[H')" &&
sed "s/SECRET',6/PASS: x',7/" endless/z-right.asm >forged/c && s360 test -s forged s >lines;
! grep '^PASS' lines && ! tr -d '\n\t' <lines | LC_ALL=C grep '[[:cntrl:]]' && grep '^FAIL' lines
== stdout
FAIL: a<U+000A>PASS: b<U+001B>[H: one (does not assemble)
FAIL: c: one (wrong output)
== note A signal ends the children, and leaves neither a report nor a temporary folder.
== run TMPDIR=tmp s360 test --max-instructions=0 --timeout=100 --csv out.csv s endless/a-loop.asm &
until ls tmp/*/0/.source/a-loop.asm >/dev/null 2>&1; do sleep 0.02; done
kill $! && wait $! 2>/dev/null; echo $?; ls -A tmp; test ! -e out.csv
== stdout
143
== stderr has
interrupted
