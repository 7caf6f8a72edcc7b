A library holds many members, and updating one leaves the others and their source maps as they were.
== run sh "$HERE/support/modules.sh"
== file two.ctl
 INCLUDE SYSLIB(SUB)
 ALIAS TWO
 NAME SUB(R)
 INCLUDE SYSLIB(OTHER)
 NAME OTHER(R)
== run ld360 -L . -o lib.xmi two.ctl && ld360 -L lib.xmi -o lib.xmi main.obj && s360 dump lib.xmi
== stdout has
Library of 3 members
SUB       000010  000000
TWO               000006  SUB
OTHER     000010  000000
MAIN      000020  000000
== run sim360 --member=TWO lib.xmi
== status 2
== run s360 dump --member=OTHER lib.xmi >before && ld360 --member=SUB -o lib.xmi new.obj &&
s360 dump --member=OTHER lib.xmi | cmp - before && sim360 --member=SUB lib.xmi
== status 9
== note The old member's alias went with it.
== run sim360 --member=TWO lib.xmi
== status 125
== stderr has
there is no member TWO
== note A new section replaces the old one in a member of the output library.
== run printf ' INCLUDE SYSLMOD(MAIN)\n ENTRY MAIN\n NAME MAIN(R)\n' >m.ctl && ld360 -o lib.xmi new.obj m.ctl && sim360 --member=MAIN lib.xmi
== status 9
== stderr has
sub.asm:1: warning: section SUB is defined again
new.asm:1: note: the one that is kept is here
== note A module can include one that the same link has just made.
== run printf ' NAME PART(R)\n INCLUDE SYSLIB(MAIN),SYSLMOD(PART)\n NAME WHOLE(R)\n' >both.ctl &&
ld360 -L . -o both.xmi new.obj both.ctl && sim360 --member=WHOLE both.xmi
== status 9
== note A failure changes nothing.
== run cp lib.xmi saved && echo ' NAME OTHER' >n.ctl && ld360 -o lib.xmi sub.obj n.ctl
== status 1
== stderr has
there is a member OTHER already; to replace it, write NAME OTHER(R)
== run echo ' ALIAS OTHER' >n.ctl && ld360 -o lib.xmi sub.obj n.ctl
== status 1
== stderr has
OTHER is already the name of another member
== run cmp lib.xmi saved && head -c 1200 saved >cut.xmi && ld360 -o cut.xmi sub.obj
== status 1
== stderr has
cut.xmi: error: XMIT record
it is left as it was
== run wc -c <cut.xmi | tr -d ' '
== stdout
1200
== run ld360 -o x.xmi main.obj lib.xmi
== status 1
== stderr has
give the library with -L
== note One module with only a default name is simply replaced.
== run ld360 -o one.xmi sub.obj && ld360 -o one.xmi other.obj && sim360 one.xmi
== status 5
== note No update is lost when several run at once.
== run for name in A B C D E F G H; do ld360 --member=$name -o many.xmi sub.obj & done; wait; s360 dump many.xmi | grep Library
== stdout
Library of 8 members
== requires dasdload dasdcat
== file disk.ctl
VOL001 3350 20
MY.LOADLIB XMIT lib.xmi
== note What Hercules gives back is a bare member, which runs too.
== run dasdload disk.ctl disk.3350 0 >dasdload.log 2>&1 && for name in SUB OTHER MAIN; do
    dasdcat -i disk.3350 MY.LOADLIB/$name >$name.bin 2>>dasdcat.log
    s360 run -e $name $name.bin; echo $?
done
== stdout
9
5
9
== run sim360 OTHER.bin
== status 5
== stderr has
has lost its entry point
== run head -c 320 OTHER.bin >cut.bin && ld360 -o x.xmi cut.bin
== status 1
== stderr has
cut.bin: error: record 4: it is cut short
