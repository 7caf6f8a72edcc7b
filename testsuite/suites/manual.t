The first example on the instructors' page works as it is written.
== run mkdir class && cp "$HERE/support/double.asm" my-answer.asm && cp my-answer.asm student.asm &&
cp my-answer.asm class/ann.asm &&
sed -n '/^```sh/,/^```$/p' "$TOP/doc/instructors.md" | grep -v '^```' | sh -e &&
cat cases/small.out feedback.txt grades.csv
== stdout has
RECORDED: small
PASS: small
           6
SCORE: ann.asm: 1 of 1
"ann.asm",1,1,1,""
