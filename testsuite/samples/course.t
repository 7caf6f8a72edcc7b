The course assignment works by each of its three roads: make, DejaGnu and Gradescope.
== run cp -R "$TOP/samples/course" . && chmod -R u+w course && make -s -C course check grades &&
tr -d '\r' <course/grades.csv
== stdout has
SCORE: 10 of 10
"no-empty-test.asm",8.5,10,0,1,2.5,4,1,"stopped at a limit"
== note runtest finds the library beside an installed s360.
== run make -s -C "$BUILD" install DESTDIR="$PWD/root" >/dev/null &&
bin=$(dirname "$(find "$PWD/root" -type f -perm -100 -name s360)") &&
{ [ -z "${S360_EMULATOR-}" ] || cp "$(dirname "$(command -v s360)")"/*360 "$bin"; } &&
echo "PATH='$bin':\$PATH; cd course" >enter
== run . ./enter && runtest course.exp >/dev/null 2>&1 && grep '^[A-Z]*: ' testrun.sum
== stdout
PASS: assemble driver.asm
PASS: assemble solution.asm
PASS: link stats
PASS: the handout's example
PASS: cases: empty
PASS: cases: large
PASS: cases: negative
PASS: cases: positive
PASS: cases: single
== run . ./enter && runtest course.exp STATS=submissions/no-empty-test.asm 2>/dev/null
== status 1
== stdout has
FAIL: cases: empty (stopped at a limit)
no-empty-test.asm:23: error:
== run . ./enter && runtest course.exp STATS=submissions/no-restore.asm 2>/dev/null
== status 1
== stdout has
FAIL: the handout's example (wrong output)
REGISTERS
== run . ./enter && runtest --all course.exp STATS=submissions/misspelt.asm 2>/dev/null
== status 1
== stdout has
FAIL: assemble misspelt.asm
undefined symbol NOTMOTS
UNRESOLVED: link stats
UNRESOLVED: the handout's example
UNRESOLVED: cases
== note The script in the manual.
== run . ./enter && cp cases/driver.asm . && cp cases/solution.asm stats.asm &&
head -n 2 cases/positive.out >small.out &&
sed -n '/^```tcl/,/^```$/p' "$TOP/doc/instructors.md" | grep -v '^```' >mine.exp &&
runtest --all mine.exp 2>/dev/null
== stdout has
PASS: three numbers
== run mkdir source submission results && cp -R course/cases source &&
cp course/submissions/no-sign.asm submission/stats.asm &&
AUTOGRADER=. course/gradescope/run_autograder >/dev/null && sed -n 2p results/results.json
== stdout
  "score": 7.5,
== note The example in the handout.
== run echo 3 9 6 | s360 run course/cases/driver.asm course/cases/solution.asm >printed &&
grep -cFx -f printed course/handout.md
== stdout
2
== requires zip unzip
== run touch s360-0.tar.gz && make -s -C course autograder.zip ARCHIVE=../s360-0.tar.gz &&
unzip -Z1 course/autograder.zip | LC_ALL=C sort
== stdout has
cases/driver.asm
run_autograder
s360-0.tar.gz
setup.sh
