A fault in a macro is reported once, with its suggestion, however often a loop comes to it.
== file p.asm
         MACRO
         REPEAT
         LCLA  &I
.NEXT    MVCC  0(1,1),0(2)
&I       SETA  &I+1
         AIF   (&I LT 4000).NEXT
         MEND
         REPEAT
         END
== run as360 p.asm 2>&1 | grep error
== stdout
p.asm:8:10: error: unknown operation MVCC; did you mean MVC?
