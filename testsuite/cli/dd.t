--dd binds names to files, and a program reaches no others.
== file one
A
== file two,parts
B
== run cp "$HERE"/support/*.asm . && s360 run --dd in=one --dd IN=two,,parts --dd OUT=out copy.asm && cat out
== stdout
A
B
== run s360 run --dd IN=one --dd OUT=out,append copy.asm && cat out
== stdout
A
B
A
== run s360 run --dd IN=one --dd OUT=bin,binary copy.asm && od -An -tx1 bin
== stdout
 c1 40 40 40 40 40 40 40
== run s360 run --dd IN=bin,binary,lrecl=8 --dd OUT=- copy.asm
== stdout
A
== run s360 run --dd IN=one,binary --dd OUT=- copy.asm
== status 125
== stderr has
the last record has 2 of its 80 bytes
== run echo '[' | s360 run --codepage=1047 --dd IN=- --dd OUT=-,binary copy.asm | od -An -tx1 -N1
== stdout
 ad
== note A file that has the DD's name is not thereby bound.
== run cp one IN && s360 run -Wno-unused-dd --dd OUT=- copy.asm
== status 8
== run s360 run --dd IN=absent --dd OUT=- copy.asm
== status 125
== stderr has
cannot read absent for DD IN
== run s360 run --dd IN=one --dd OUT=./one copy.asm
== status 125
== stderr has
DD OUT would write over one
== run s360 run --dd IN=one --dd OUT=copy.asm copy.asm
== status 125
== stderr has
DD OUT would write over copy.asm
== run s360 run --dd SYSIN=one --dd SYSPRINT=printed --carriage=render echo.asm </dev/null && cat printed
== stdout
A
== run printf '\357\273\277A\r\nB' | s360 run echo.asm
== stdout
 A
 B
== run printf 'A\n%081d\n' 0 | s360 run echo.asm
== status 125
== stdout
 A
== stderr has
<stdin>:2:81: error: this line has 81 characters, but a record holds 80
== run { cat echo.asm; echo AFTER; echo '/*'; } >data.asm && s360 run --env=assist data.asm
== stdout
AFTER
