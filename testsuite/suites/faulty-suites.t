A fault in a suite is an error before anything is graded, and never a pass.
== run mkdir s && cp "$HERE/support/echo.asm" s && s360 test s
== status 2
== stderr has
s: error: this folder has no cases
== run s360 test nowhere
== status 2
== stderr has
cannot read nowhere
== run touch s/one.in s/one.out s/two.in s/two.out.txt s/two.pionts s/Two.OUT s/notes && s360 test s
== status 2
== stderr has
s/Two.OUT: error: no case would use this; did you mean Two.out?
s/notes: error: no case would use this; a case's files are NAME.in
s/two.out.txt: error: no case would use this; did you mean two.out?
s/two.pionts: error: no case would use this; did you mean two.points?
the case two has no expected output
== run rm s/two.* s/Two.OUT s/notes && touch s/one.master.out && s360 test s
== status 2
== stderr has
look like a DD of the case one; name them one.MASTER.*
== run mv s/one.master.out s/one.2.out && s360 test -q s
== stdout
SCORE: 2 of 2
== run rm s/one.2.out && echo 1,5 >s/one.points && echo 300 >s/one.status && s360 test s
== status 2
== stderr has
s/one.status:1: error: this file should hold just a return code
s/one.points:1: error: this file should hold just a number of points
== run rm s/one.points s/one.status && echo %PDF-1.4 >s/one.out && s360 test s
== status 2
== stderr has
s/one.out: error: this is a PDF document
== run : >s/one.out && printf ' NOSUCH\n END\n' >s/driver.asm && s360 test s
== status 2
== stderr has
s/driver.asm:1:2: error:
== run rm s/driver.asm && mkdir s/more && touch s/more/x.out && s360 test -q s
== stdout
SCORE: 1 of 1
== stderr has
s/more: warning: the cases in this folder are not run
== run rm -r s/more && mkdir none && s360 test --submissions none s
== status 2
== stderr has
none: error: this folder has no submissions
== run s360 test --submissions s s
== status 2
== stderr has
the submissions need a folder of their own
== run s360 test s absent.asm
== status 2
== stderr has
cannot read absent.asm
== run s360 test -q --csv absent/grades.csv s
== status 2
== stdout
SCORE: 1 of 1
== stderr has
cannot write absent/grades.csv
== run rm s/echo.asm && s360 test s
== status 2
== stderr has
there is no program to test
