ASA and machine control move the paper, unless they are to be kept.
== file asa.txt
1TOP
0TWO
 ONE
== run sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=asa.txt --dd OUT=-,recfm=FBA,lrecl=80 | tr '\f' '^'
== stdout
^TOP

TWO
ONE
== run sh "$HERE/support/run" "$HERE/support/copy.asm" --carriage=keep --dd IN=asa.txt --dd OUT=kept,recfm=FBA,lrecl=80 &&
cmp asa.txt kept
== note Print and space 2, print and skip to the top, space 1 at once, print and space 1.
== run printf '\021\301\211\302\013\347\011\303' > machine
sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=machine,lrecl=2,binary --dd OUT=-,recfm=FM,lrecl=2 | tr '\f' '^'
== stdout
A

B
^
C
