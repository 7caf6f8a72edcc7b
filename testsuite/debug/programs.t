Modules with and without side files, programs that are loaded, ASSIST and jobs.
== file main.asm
MAIN     CSECT
         LR    12,15
         USING MAIN,12
         LR    11,14
         LINK  EP=SUB
         BR    11
         END
== file sub.asm
SUB      CSECT
         LA    15,4
         BR    14
         END
== run mkdir lib && mv sub.asm lib && as360 main.asm && ld360 main.obj
== run s360 debug main.xmi -L lib
== stdin
set breakpoint pending on
break sub.asm:3
run
backtrace
finish
reverse-continue
delete
reverse-finish
next
print R15
== stdout has
Breakpoint 1: sub.asm:3, once that is loaded
Breakpoint 1, SUB+4 at lib/sub.asm:3
at main.asm:5: LINK  EP=SUB
6               BR    11
Breakpoint 1, SUB+4
5               LINK  EP=SUB
6               BR    11
R15 = X'00000004' = 4
== note The source has gone, and then the side file too.
== run rm main.asm && s360 debug main.xmi -ex 'list 4,4'
== stdout
4               LR    11,14
== run rm main.xmi.dbg && s360 debug main.xmi -ex 'b MAIN+2' -ex r -ex list
== status 125
== stdout has
=> 008002 <MAIN+X'2'>    18BE          LR    11,14
== stderr has
there is no source
== run s360 debug --env=assist "$HERE/support/sum.asm" -ex 'p R4' -ex n -ex rn -ex 'p R4'
== stdout has
R4 = X'F4F4F4F4'
R4 = X'F4F4F4F4'
== file job.jcl
//TWO      JOB
//ONE      EXEC ASMFCLG
//ASM.SYSIN DD *
FIRST    CSECT
         LA    15,4
         BR    14
         END
/*
//TWO      EXEC ASMFCLG
//ASM.SYSIN DD *
SECOND   CSECT
         LA    15,8
         BR    14
         END
/*
== run s360 debug job.jcl -ex r -ex c -ex 'b 13' -ex c -ex c -ex c 2>/dev/null
== status 8
== stdout has
ended with return code 4
SECOND at job.jcl:12
Breakpoint 1, SECOND+4 at job.jcl:13
ended with return code 8
The job has ended.
== run s360 debug job.jcl -ex r 2>&1
== status 4
== stdout
Step GO starts.
The program has ended with return code 4.
