Every error of a run is shown with its line and a caret, and no deck is left.
== file p.asm
P        CSECT
         USING P,15
         L     1,CUONT
         BNE
COUNT    DS    F
         END
== run as360 p.asm
== status 1
== stderr has
p.asm:3:18: error: undefined symbol CUONT; did you mean COUNT?
         L     1,CUONT
                 ^
p.asm:4:13: error: operand missing: the form is BNE address
== run test ! -e p.obj
