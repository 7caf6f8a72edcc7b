A job step finds macros in its SYSLIB, after -I and before the built-in ones, and takes SYSPARM.
== file data/MY.MACLIB/RETURN
         MACRO
         RETURN
         LA    15,&SYSPARM+1
         BR    14
         MEND
== file mine/return.mac
         MACRO
         RETURN
         LA    15,&SYSPARM+2
         BR    14
         MEND
== file job.jcl
//TEST     JOB
//         EXEC ASMFCLG,PARM.ASM='SYSPARM(10)'
//ASM.SYSLIB DD DSN=SYS1.MACLIB,DISP=SHR
//         DD DSN=MY.MACLIB,DISP=SHR
//ASM.SYSIN DD *
P        CSECT
         RETURN
         END
/*
== run s360 run --data data job.jcl 2>/dev/null
== status 11
== run s360 run --data data -I mine --sysparm 20 job.jcl 2>/dev/null
== status 22
