A PARM, MODE statements and the command's options override a module's modes, in that order, and
one mode given alone implies the other.
== file p.asm
P        CSECT
         BR    14
         END
== file high.ctl
 MODE RMODE(ANY)
== file clash.ctl
 MODE AMODE(24),RMODE(ANY)
== run as360 p.asm
modes() { ld360 -o p.xmi -M p.map p.obj "$@" && sed -n '1s/.*, AMODE/AMODE/p' p.map; rm p.xmi; }
modes --amode=31
modes --rmode=any
modes --amode=64 --rmode=31
modes --attributes='AMODE(31),RMODE=ANY'
modes --attributes=AMODE=ANY high.ctl
modes high.ctl --rmode=24
modes high.ctl --amode=24
== stdout
AMODE 31, RMODE 24
AMODE 31, RMODE ANY
AMODE 64, RMODE ANY
AMODE 31, RMODE ANY
AMODE 31, RMODE ANY
AMODE 31, RMODE 24
AMODE 24, RMODE 24
== run ld360 p.obj clash.ctl
== status 1
== stderr has
clash.ctl:1:
RMODE ANY needs AMODE 31 or 64
== run ld360 p.obj --amode=32
== status 2
== stderr has
24, 31, 64 or any
