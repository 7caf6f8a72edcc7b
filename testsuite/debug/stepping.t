Steps go into or over calls and macros, and each reverse step undoes its forward one.
== file p.asm
         MACRO
&L       TWICE &R
&L       LA    &R,1(,&R)
         LA    &R,1(,&R)
         MEND
P        CSECT
         USING P,15
         SR    2,2
         TWICE 2
         LA    3,2
LOOP     BAL   10,SUB
         BCT   3,LOOP
         SR    15,15
         BR    14
SUB      TWICE 2
         BR    10
         END
== file lines
s360 debug p.asm | sed -n 's/^\([0-9+][0-9]*\)  .*/\1/p' | xargs
== run printf 'next\n\n\n\n\n\n\n' | sh lines
== stdout
9 10 11 12 11 12 13
== run printf 'step\n\n\n\n\n\n\n\n' | sh lines
== stdout
9 9 + 10 11 15 15 + 16 12
== run printf 'until 13\nreverse-next\n\n\n\n\n\n\n' | sh lines
== stdout
13 12 11 12 11 10 9 8
== run printf 'until 12\nreverse-step\n\n\n\n' | sh lines
== stdout
12 16 15 + 15 11
== run printf 'b 16\nr\nd\nreverse-finish\ns\nfinish\nuntil\n' | sh lines
== stdout
16 11 15 12 13
== run s360 debug p.asm -ex 'b 16' -ex r -ex bt -ex si -ex rsi -ex rc -ex rc
== stdout has
#0  SUB+8 at p.asm:16: BR    10
#1  LOOP at p.asm:11: BAL   10,SUB
=> 008012 <LOOP+4>       4630F00E      BCT   3,14(,15)             BCT   3,LOOP
Breakpoint 1, SUB+8
This is the start of the program.
