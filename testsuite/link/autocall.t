Automatic call from folders and libraries, and the ways to do without it.
== run sh "$HERE/support/modules.sh" && mkdir first second && cp sub.obj first/ && cp new.asm second/Sub.asm
== run s360 run -L first -L second main.obj
== status 7
== run s360 run -L second -L first main.obj
== status 9
== run ld360 -o subs.xmi new.obj && ld360 -o p.xmi -M - -L subs.xmi main.obj && sim360 p.xmi
== status 9
== stdout has
SD    SUB         subs.xmi (called)
== note What is called may call in turn, and its END never names the entry point.
== run mkdir chain && cp other.obj chain/ && sed 's/SUB/OTHER/; s/MAIN/SUB/' main.asm >chain/sub.asm &&
sed 's/END   MAIN/END/' main.asm >bare.asm && s360 run -M - -L chain bare.asm
== status 5
== stdout has
entry point 000000
== note Only the names of members are searched, and a link within the folder is an alias.
== run ld360 -L first calltwo.obj
== status 1
== stderr has
unresolved external name TWO
library member SUB defines it
== run ln -s sub.obj first/two.obj && s360 run -L first calltwo.obj
== status 2
== run echo ' LIBRARY MINE(SUB)' >l.ctl && s360 run -L first --dd MINE=second main.obj l.ctl
== status 9
== file weak.asm
W        CSECT
         WXTRN SUB
         L     15,8(,15)
         BR    14
         DC    A(SUB)
         END
== run s360 run -L first weak.asm
== run ld360 --ncal -L first -o n.xmi main.obj
== stderr has
warning: unresolved external name SUB
[-Wunresolved]
== run s360 run -L first -M n.map n.xmi
== status 7
== run echo ' INCLUDE SYSLIB(ABSENT)' >i.ctl && ld360 --let -o l.xmi main.obj i.ctl
== stderr has
warning: there is no member ABSENT
warning: unresolved external name SUB
== note *(SUB) holds for later links too, and (SUB) does not.
== run echo ' LIBRARY (SUB)' >l.ctl && ld360 -w -L first -o once.xmi main.obj l.ctl && ld360 -L first -o again.xmi once.xmi
== run echo ' LIBRARY *(SUB)' >l.ctl && ld360 -w -L first -o never.xmi main.obj l.ctl && ld360 -L first -o again.xmi never.xmi
== stderr has
warning: unresolved external name SUB
== note Nothing outside a folder can be reached through it.
== run mkdir shut && ln -s ../sub.obj shut/sub.obj && ld360 -L shut main.obj
== status 1
== stderr has
shut/sub.obj: error: this symbolic link does not lead to a file within the library
== run echo ' INCLUDE SYSLIB(../SUB)' >i.ctl && cp sub.obj SUB && ld360 -L second other.obj i.ctl
== status 1
== stderr has
there is no member ../SUB
== run ld360 -L absent main.obj
== status 2
== stderr has
-L absent: No such file
== run ld360 -L sub.asm main.obj
== status 1
== stderr has
sub.asm: error: this is text; a library is a folder
== note The built-in routines come last, so a library can take the place of one.
== run sed 's/SUB/FMTDEC/' main.asm >fmt.asm && as360 fmt.asm && ld360 -M - fmt.obj
== stdout has
SD    FMTDEC      <built-in>/FMTDEC.asm (called)
== run sed 's/SUB/FMTDEC/' sub.asm >first/fmtdec.asm && s360 run -L first fmt.obj
== status 7
