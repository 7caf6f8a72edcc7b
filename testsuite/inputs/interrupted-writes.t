A kill or a full disk in mid-write leaves the earlier file whole, and nothing beside it.
== file kill.sh
# kill.sh SIGNAL COMMAND...: the command reads the pipe `cards`, which holds less than is sent, so it
# has written much of its output when the signal comes. A job in the background would ignore SIGINT.
signal=$1
shift
rm -f cards && mkfifo cards
{ awk 'BEGIN { for (i = 0; i < 100000; i++) print "card" }'; kill -s "$signal" "$(cat pid)"; } >cards &
sh -c 'echo $$ >pid; exec "$@"' sh "$@" 2>/dev/null
echo "$signal $?"
wait
== run mkdir out && echo old >out/file && for signal in TERM HUP; do
sh kill.sh $signal s360 run --dd IN=cards --dd OUT=out/file "$TOP/testsuite/cli/support/copy.asm"
done 2>/dev/null; ls -A out; cat out/file
== stdout
TERM 143
HUP 129
file
old
== run sh kill.sh KILL s360 run --dd IN=cards --dd OUT=out/file "$TOP/testsuite/cli/support/copy.asm" 2>/dev/null
cat out/file
== stdout
KILL 137
old
== note A limit on file size stands in for a full disk.
== file small.asm
P        CSECT
         BR    14
         END
== file large.asm
P        CSECT
         BR    14
         DC    20000C'X'
         END
== file full.sh
# Runs a command that cannot write more than 8 blocks to a file; out/ must stay as it is.
rm -rf before && cp -R out before
(ulimit -f 8 && "$@"; echo "status $?") 2>&1 | cat
diff -r before out
== run as360 -o out/p.obj small.asm && ld360 -o out/p.xmi out/p.obj && as360 large.asm
== run sh full.sh as360 -o out/p.obj large.asm
== stdout
as360: error: cannot write out/p.obj: File too large
status 2
== run sh full.sh ld360 -o out/p.xmi --member=MORE large.obj
== stdout
ld360: error: cannot write out/p.xmi: File too large
status 2
== run awk 'BEGIN { for (i = 0; i < 9000; i++) print "card" }' >many &&
sh full.sh s360 run --dd IN=many --dd OUT=out/file "$TOP/testsuite/cli/support/copy.asm"
== stdout has
cannot write out/file: File too large
status 125
== run cd "$TOP/samples" && as360 -o "$OLDPWD/tape.obj" tape-to-cards/make-tape.asm && cd "$OLDPWD" &&
ld360 --format=ipl -o tape.ipl tape.obj && : >out/t.aws &&
sh full.sh sim360 --attach=00C=2540R:tape.ipl,binary --attach=01C=2540R:many \
    --attach=180=2400:out/t.aws --ipl=00C
== stdout has
cannot write out/t.aws: File too large
status 125
== run as360 "$TOP/samples/disk/disk.asm" && ld360 --format=ipl -o disk.ipl disk.obj &&
sh full.sh sim360 --attach=00C=2540R:disk.ipl,binary --attach=01C=2540R:"$TOP/samples/disk/input.txt" \
    --attach=00E=1403:/dev/null --attach=190=2314:out/d.ckd,new=2 --ipl=00C
== stdout has
cannot write out/d.ckd: File too large
status 125
== run mkdir suite && for i in $(awk 'BEGIN { while (i++ < 100) print i }'); do echo x >suite/$i.out; done &&
sh full.sh s360 test -q --junit out/file suite small.asm
== stdout has
cannot write out/file: File too large
status 2
== note A link that the user names is written through, even before its file exists.
== run mkdir later && ln -s later/p.obj link && as360 -o link small.asm && test -L link && ls later
== stdout
p.obj
== run ln -s loop loop && as360 -o loop small.asm; test -L loop
== stderr has
cannot write loop
== run umask 027 && as360 -o masked.obj small.asm && ls -l masked.obj
== stdout has
-rw-r-----
