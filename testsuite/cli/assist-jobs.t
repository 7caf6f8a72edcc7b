An ASSIST job finds its cards in the deck, after END, on standard input or where --dd says.
== run cp "$HERE"/support/* . && ./job echo.asm >a.jcl && s360 run a.jcl
== stdin
/*
//FT05F001 DD *
ONE
//         DD DATA,DLM=$$
//TWO
/*THREE
$$
//         DD DUMMY
//         DD *
HIDDEN
//FT065001 DD SYSOUT=*
//
== stdout
ONE
//TWO
/*THREE
== run echo OTHER >cards && s360 run --dd FT05F001=cards a.jcl
== stdout
OTHER
== run awk '{printf "%-72s%08d\r\n", $0, NR}' a.jcl >numbered.jcl && s360 run numbered.jcl | cut -c1-7,73-
== stdout
ONE    00000020
//TWO  00000022
/*THREE00000023
== run ./job echo.asm | s360 run -
== stdin
AFTER END
/*
//FT05F001 DD SYSOUT=*
== stdout
AFTER END
== run ./job echo.asm NODATA | s360 run -
== stdin
AFTER END
//FT05F001 DD *
UNREAD
== stdout
AFTER END
== run ./job echo.asm >bare.jcl && echo TYPED | s360 run bare.jcl
== stdout
TYPED
== run echo '//FT05F001 DD DUMMY' | ./job echo.asm >dummy.jcl && echo TYPED | s360 run dummy.jcl
== run ./job hello.asm 'MACRO=F,NOLOAD' | s360 run -l job.lst - && cat job.lst
== stdout has
XPRNT LINE,6
== run ./job hello.asm I=2 | s360 run - >/dev/null
== status 124
== stderr has
limit of 2 instructions
== run ./job hello.asm I=2,RELOC | s360 run --max-instructions=9 -
== stdout
HELLO
== stderr has
option RELOC is not supported
== file split.jcl
//STEP EXEC PGM=ASSIST
//SYSIN DD *
* A comment, and then the rest from a data set.
//      DD DSN=COURSE.DRIVER,DISP=SHR
== run mkdir data && cp hello.asm data/course.driver.asm && s360 run --data data split.jcl
== stdout
HELLO
== run s360 run --dd SYSIN=hello.asm split.jcl
== stdout
HELLO
== file wrong.jcl
//J JOB
//S EXEC PGM=ASSIST
//SYSIN DD *
P        CSECT
         NOSUCH 1
         END
== run s360 run wrong.jcl
== status 121
== stderr has
wrong.jcl:5:10: error:
== run { cat wrong.jcl; echo //; ./job hello.asm; } | s360 run - 2>/dev/null
== status 121
== stdout
HELLO
== run for parm in DUMP=0 DUMP=1; do
    ./job hello.asm I=1,$parm | s360 run - 2>/dev/null | grep -c 'FLTR\|USER STORAGE'
done
== stdout
2
1
== run echo '//S EXEC PGM=ASSIST' | s360 run -
== status 125
== stderr has
no source
== run echo '//J JOB' | s360 run -
== status 125
== stderr has
no EXEC statement
