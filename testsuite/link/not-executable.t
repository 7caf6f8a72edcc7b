LINK to a module that IBM's editor marked as not executable is abend S706, and no step runs one.
== requires python3
== file sub.asm
BROKEN   CSECT
         BR    14
         END
== note ld360 makes no such module, so clear the bit in the directory entry.
== run as360 sub.asm && ld360 sub.obj && python3 - <<'END'
module = bytearray(open("sub.xmi", "rb").read())
module[module.index("BROKEN  ".encode("cp037")) + 20] &= ~0x02
open("broken.xmi", "wb").write(module)
END
== file p.asm
P        PROLOG
         LINK  EP=BROKEN
         EPILOG
         END
== run s360 run -L broken.xmi p.asm
== status 122
== stderr has
p.asm:2: error: abend S706
== file job.jcl
//GO    EXEC PGM=BROKEN
//      IF ABENDCC=S706 THEN
//AFTER EXEC PGM=IEBGENER
//SYSUT1 DD *
RECOVERED
//SYSUT2 DD SYSOUT=*
//      ENDIF
== run s360 run -L broken.xmi job.jcl
== status 122
== stdout
RECOVERED
== stderr has
job.jcl:1: error: step GO cannot be run: BROKEN is marked as not executable (abend S706)
== run sim360 broken.xmi
== status 125
== stderr has
BROKEN is marked as not executable
