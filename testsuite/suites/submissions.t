Whatever a class hands in gets a result of its own, in the same order for any -j.
== file s/one.in
21
== file s/one.out
42
== file s/default.options
--ignore=spacing
== file make-class
set -e
good=$HERE/support/double.asm
mkdir class
cd class
cp "$good" 'doejane_LATE_1234_5678_double-1.asm'
cp "$good" "./-O'Neil \"Bo\" \$(x).txt"
cp "$good" "$(printf 'M\374ller.asm')"
iconv -t UTF-16 <"$good" >'李 明.ASM'
moodle='Ana Núñez_42_assignsubmission_file_'
mkdir -p "$moodle/hw/__MACOSX" two/old nothing unclear modules
cp "$good" "$moodle/hw/my prog.asm"
echo junk | tee "$moodle/hw/__MACOSX/x.asm" "$moodle/notes.txt" unclear/a.txt unclear/b.txt >.DS_Store
cp "$good" two/p.asm
cp "$good" two/old/p.asm
sed 's/AR    2,2/TWICE 2/' "$good" >modules/a.asm
printf 'B CSECT\n DC F'\''0'\''\n END\n' >modules/b.asm
printf ' MACRO\n TWICE &R\n AR &R,&R\n MEND\n' >modules/twice.mac
echo %PDF-1.7 | tee essay.pdf >submission_metadata.yml
: >empty.asm
as360 -o deck.obj --no-source-map "$good"
{ printf '//J JOB\n// EXEC ASMFCLG\n//ASM.SYSIN DD *\n'; cat "$good"; printf '//GO.SYSIN DD *\n5\n'; } >job-os.jcl
{ printf '//J JOB\n// EXEC PGM=ASSIST\n//SYSIN DD *\n'; cat "$good"; printf '//FT05F001 DD *\n5\n'; } >job-assist.jcl
{ echo '$JOB'; cat "$good"; printf '$ENTRY\n5\n'; } >job-batch.txt
== run sh make-class && s360 test -q --submissions class s
== status 1
== stdout
SCORE: -O'Neil "Bo" $(x).txt: 1 of 1
SCORE: Ana Núñez_42_assignsubmission_file_: 1 of 1
SCORE: M<FC>ller.asm: 1 of 1
SCORE: deck.obj: 1 of 1
SCORE: doejane_LATE_1234_5678_double-1.asm: 1 of 1
SCORE: empty.asm: 0 of 1 (no program to run)
SCORE: essay.pdf: 0 of 1 (no program to run)
SCORE: job-assist.jcl: 1 of 1
SCORE: job-batch.txt: 1 of 1
SCORE: job-os.jcl: 1 of 1
SCORE: modules: 1 of 1
SCORE: nothing: 0 of 1 (no program to run)
SCORE: two: 0 of 1 (no program to run)
SCORE: unclear: 0 of 1 (no program to run)
SCORE: 李 明.ASM: 1 of 1
== run s360 test -j1 -s class s >one; s360 test -j7 -s class s >seven; cmp one seven && cat one
== stdout has
empty.asm: error: this file is empty
essay.pdf: error: this is a PDF document
no file was handed in
p.asm: error: two files of this name were handed in
cannot tell which is the program among a.txt, b.txt
== note A README or a report beside the program is no rival to it.
== run mkdir -p notes/text notes/plain notes-suite && echo A | tee notes-suite/a.in >notes-suite/a.out &&
cp "$HERE/support/echo.asm" notes/text/hw.txt && cp "$HERE/support/echo.asm" notes/plain/hw &&
echo hello | tee notes/text/readme.txt notes/plain/README.txt >notes/plain/report.pdf &&
s360 test -q -s notes notes-suite
== stdout
SCORE: plain: 1 of 1
SCORE: text: 1 of 1
