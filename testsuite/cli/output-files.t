A file is replaced whole or not at all, never over an input, and the same input gives the same bytes.
== run cp "$HERE/support/hello.asm" p.asm && ln -s p.asm alias && as360 -o alias p.asm
== status 2
== stderr
as360: error: will not write alias, which is also an input
== run s360 run --listing ./p.asm p.asm
== status 125
== stderr has
also an input
== run as360 -o same -l ./same p.asm
== status 2
== stderr has
also another output
== run cmp p.asm "$HERE/support/hello.asm"
== run export SOURCE_DATE_EPOCH=86400
as360 p.asm && as360 -o /dev/stdout p.asm >redirected && as360 -o - p.asm | cmp - p.obj &&
cmp redirected p.obj && as360 -o /dev/null -l /dev/null p.asm && test -c /dev/null
== run SOURCE_DATE_EPOCH=1000000000 as360 -o - p.asm | cmp -s - p.obj
== status 1
== run SOURCE_DATE_EPOCH=today as360 p.asm
== status 2
== stderr has
SOURCE_DATE_EPOCH must be
== run mkfifo pipe && { as360 -o pipe p.asm & wc -c <pipe >size; wait; } &&
wc -c <p.obj | cmp - size && test -p pipe && test ! -e pipe.dbg
== note A symbolic link is written through, and permissions are kept.
== run echo old >real && chmod 640 real && ln -s real link && as360 -o link p.asm &&
test -L link && ld360 -o /dev/null real && ls -l real
== stdout has
-rw-r-----
== run as360 -o absent/p.obj p.asm
== status 2
== stderr has
cannot write absent/p.obj
== note A limit on file size stands in for a full disk.
== run echo old >kept.lst
(ulimit -f 0 && as360 -o /dev/null -l kept.lst p.asm; echo "status $?") 2>&1 | cat
cat kept.lst; find . -name '.s360*'
== stdout
as360: error: cannot write kept.lst: File too large
status 2
old
== note An error removes the deck of the source as it was, but no other file.
== run echo ' NOSUCH' >p.asm; as360 p.asm 2>/dev/null; as360 -o kept.lst p.asm 2>/dev/null; ls p.* kept.lst
== stdout
kept.lst
p.asm
== run s360 run "$HERE/support/hello.asm" >&-
== status 125
== stderr has
cannot write standard output
== file forever.asm
P        CSECT
         USING P,15
         XPRNT =C' Y',2
         BR    15
         END
== run { s360 run forever.asm; echo $? >status; } | head -n 1; cat status
== stdout
 Y
125
== stderr
s360: error: cannot write standard output: Broken pipe
