No name in a job or program, and no side file, leads out of the folders given. Data sets are in
cli/data-sets.t, COPY in asm/macro/libraries.t and automatic call in link/autocall.t.
== file outside/sub.asm
SUB      CSECT
         LA    15,7
         DC    H'0'                SECRET REMARK
         END
== file outside/STEPS
//S        EXEC PGM=IEFBR14
== file outside/TEXT
SECRET
== file jcllib.jcl
//J        JOB
//         JCLLIB ORDER=(LIB,'../outside',AWAY)
//         INCLUDE MEMBER=STEPS
== run mkdir -p data/LIB && ln -s ../../outside/STEPS data/LIB/STEPS && ln -s ../outside data/AWAY &&
s360 run --data data jcllib.jcl
== status 121
== stderr has
LIB(STEPS) is a symbolic link
../OUTSIDE(STEPS) is not a valid data set name
AWAY(STEPS) is a symbolic link
== run rm data/LIB/STEPS && cp outside/STEPS data/LIB && s360 run --data data jcllib.jcl
== file link.asm
P        CSECT
         LR    12,15
         USING P,12
         LINK  EPLOC=NAME
NAME     DC    CL8'&SYSPARM'
         END
== run as360 -o outside/sub.obj outside/sub.asm && mkdir lib && cp outside/sub.obj S.obj &&
s360 run -L lib --sysparm=../S link.asm
== status 122
== stderr has
S806
== run ln -s ../outside/sub.obj lib && s360 run -L lib --sysparm=SUB link.asm 2>&1
== status 125
== stdout has
lib/sub.obj: error: this symbolic link does not lead to a file within the library
== file get.asm
P        CSECT
         LR    12,15
         USING P,12
         LA    1,=CL8'../TEXT'
         XGET  CARD,8
         BO    QUOTED
         XPRNT CARD,8
QUOTED   OPEN  (IN,INPUT)
         GET   IN,CARD
         XPRNT CARD,8
         BR    14
IN       DCB   LRECL=6,RECFM=F,MACRF=G,DDNAME='../outside/TEXT'
CARD     DC    CL8' '
         END
== run cp outside/TEXT . && ln -s ../outside/TEXT data && s360 run --data data get.asm
== status 125
== stderr has
TEXT is a symbolic link
== note A side file is neither read nor written through a link that leads away.
== run cp outside/sub.obj copy.obj && cp outside/sub.obj.dbg copy.obj.dbg && s360 run copy.obj
== status 122
== stderr has
SECRET REMARK
== run mkdir in && cp copy.obj in && ln -s ../outside/sub.obj.dbg in/copy.obj.dbg &&
s360 run in/copy.obj 2>&1 | grep -c 'SECRET'
== status 1
== stdout
0
== file store.jcl
//J        JOB
//L        EXEC PGM=IEWL
//SYSLIN   DD DSN=COPY,DISP=SHR
//SYSLMOD  DD DSN=LOAD(NEW),DISP=OLD
== run cp copy.obj* data && ld360 -o data/LOAD.xmi copy.obj && ln -sf ../outside/TEXT data/LOAD.xmi.dbg &&
s360 run --data data store.jcl && cat outside/TEXT && test ! -L data/LOAD.xmi.dbg
== stdout
SECRET
== note The source that a side file names is read only if it lies in a folder that was given.
== run mkdir run && cd run && { cat ../outside/sub.asm; echo '* NOT IN THE SIDE FILE'; } >../outside/more.asm &&
as360 ../outside/more.asm && s360 run --counts=- more.obj 2>/dev/null | grep -c 'NOT IN'
s360 run -I ../outside --counts=- more.obj 2>/dev/null | grep -c 'NOT IN'
== stdout
0
1
