A difference shows where the lines part, even where the eye would miss it.
== file s/blank.in
A  B
== file s/blank.out
A B
== file s/letter.in
1O
== file s/letter.out
10
== file s/quote.in
IT'S
== file s/quote.out
IT’S
== file s/short.in
A
== file s/short.out
A

B
== file s/surplus.in
A
B
== file s/surplus.out
A
== run cp "$HERE/support/echo.asm" s && printf 'A\302\255B\n' >s/soft.in && echo AB >s/soft.out &&
s360 test s | sed '/^SCORE/,$d'
== stdout
FAIL: blank (wrong output)
    output, line 1, column 3:
      expected: A·B
      got:      A··B
                  ^
FAIL: letter (wrong output)
    output, line 1, column 2:
      expected: 10
      got:      1O
                 ^ the letter O, not zero
FAIL: quote (wrong output)
    output, line 1, column 3:
      expected: IT’S
      got:      IT'S
                  ^ U+0027, not U+2019
FAIL: short (wrong output)
    output has 1 line, not 3; the first that it lacks is:
      expected: (a blank line)
      expected: B
FAIL: soft (wrong output)
    output, line 1, column 2:
      expected: AB
      got:      A<U+00AD>B
                 ^ U+00AD, not U+0042
FAIL: surplus (wrong output)
    output has 2 lines, not 1; the first too many is:
      got:      B
== note Of a long line, the part around the difference is shown.
== run rm s/*.in s/*.out && printf '%0150d1\n' 0 >s/long.in && printf '%0150d2\n' 0 >s/long.out &&
s360 test s | sed '/^SCORE/,$d'
== stdout
FAIL: long (wrong output)
    output, line 1, column 151:
      expected: ...000000000000000000000000000000000000000000000000002
      got:      ...000000000000000000000000000000000000000000000000001
                                                                     ^
== note Output that starts as a PDF does is still text.
== run printf '\357\273\277%%PDF-1\n' >s/long.in && printf '\357\273\277%%PDF-2\n' >s/long.out && s360 test s
== status 1
== stdout has
got:      %PDF-1
== run printf 'a  b\n\nc\n' >s/long.in && printf ' A B\nC\n' >s/long.out &&
s360 test -q --ignore=case --ignore=spacing --ignore=blank-lines s
== stdout
SCORE: 1 of 1
== note Spacing may differ, but not vanish.
== run printf 'ab\nc\n' >s/long.out && s360 test -q --ignore=spacing --ignore=blank-lines s
== status 1
== stdout
SCORE: 0 of 1 (wrong output)
