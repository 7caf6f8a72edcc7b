Misuse is explained, with a near spelling, and has a status of its own. Help lists what is taken.
== run as360 --lisitng=x p.asm
== status 2
== stderr
as360: error: unknown option --lisitng; did you mean --listing?
as360: note: try 'as360 --help'
== run s360 run --max-inst=5 p.asm
== status 125
== stderr has
did you mean --max-instructions?
== run ld360 --env=assist p.obj
== status 2
== stderr has
--env is an option of 'as360', not of 'ld360'
== run sim360
== status 125
== stderr has
usage: sim360 [OPTION]... MODULE
== run as360 a.asm b.asm
== status 2
== stderr has
takes one file
== run as360 p.asm -o
== status 2
== stderr has
-o needs an argument
== run s360 run --env=mvs --max-lines=-1 --timeout=soon --dd IN --dd IN=x,lrecl=0 --help=me p.asm
== status 125
== stderr has
--env takes os|assist, not 'mvs'
--max-lines takes a whole number
--timeout takes a number of seconds
--dd takes NAME=PATH
--dd takes an lrecl from 1 to 32760
--help takes no argument
== run s360 rum --env=assist p.asm
== status 125
== stderr has
did you mean 'run'?
== run s360 run -- -absent.asm
== status 125
== stderr
s360: error: cannot read -absent.asm: No such file or directory
== run as360 .
== status 2
== stderr has
cannot read .: Is a directory
== run s360 --help && s360 run --help
== stdout has
run FILE...
Usage: s360 run
--dd=NAME=PATH
-Wno-NAME
== run ld360 --help | grep -c -e --parm -e --entry
== stdout
1
== run for tool in as360 ld360 sim360 s360; do $tool --version; done
== stdout has
as360 (s360) 
ld360 (s360) 
sim360 (s360) 
s360 (s360) 
