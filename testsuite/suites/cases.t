A suite's cases are plain files; the exit status says whether all passed.
== file s/case2.in
1
== file s/case2.out
           2
== file s/case10.in
21
== file s/case10.out
          42
== file s/case10.points
2.25
== file s/README.txt
== run cp "$HERE/support/double.asm" s/solution.asm && s360 test s
== stdout
PASS: case2
PASS: case10
SCORE: 3.25 of 3.25

		=== s360 Summary ===

# of expected passes		2
== note A program that is named takes the place of the model solution.
== run sed 's/AR    2,2/LA    2,1(,2)/' s/solution.asm >plus.asm && s360 test s plus.asm
== status 1
== stdout
PASS: case2
FAIL: case10 (wrong output)
    output, line 1, column 11:
      expected:           42
      got:                22
                          ^
SCORE: 1 of 3.25

		=== s360 Summary ===

# of expected passes		1
# of unexpected failures	1
== note The status is 0 unless a file says otherwise.
== run sed 's/LA    15,0/LA    15,8/' s/solution.asm >eight.asm && s360 test -q s eight.asm
== status 1
== stdout
SCORE: 0 of 3.25 (return code 8, not 0)
== run echo any >s/default.status && echo 4 >s/case2.status && s360 test s eight.asm
== status 1
== stdout has
FAIL: case2 (return code 8, not 4)
PASS: case10
== run sed 's/LA    15,0/DC    H'\''0'\''/' s/solution.asm >abend.asm &&
echo abend >s/case2.status && s360 test s abend.asm
== status 1
== stdout has
PASS: case2
FAIL: case10 (abend)
    abend.asm:11: error: abend S0C1
== note Files are read however they were saved.
== run rm s/*.status && printf '\357\273\2771  \r\n' >s/case2.in &&
printf '\t   2   \r\n\r\n\032' >s/case2.out && printf ' 1.5\r\n' >s/case2.points &&
printf '          42' | iconv -t UTF-16 >s/case10.out && s360 test -q s
== stdout
SCORE: 3.75 of 3.75
== note Each case may have a program of its own, which is not linked with one that is named.
== run mkdir own && cp s/solution.asm own/a.asm && cp plus.asm own/b.asm && echo 5 >own/default.in &&
echo 10 >own/a.out && echo 6 >own/b.out && s360 test -q --ignore=spacing own
== stdout
SCORE: 2 of 2
== run s360 test --ignore=spacing own plus.asm
== status 1
== stdout has
FAIL: a (wrong output)
PASS: b
