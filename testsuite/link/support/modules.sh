#!/bin/sh
# Makes the decks that several cases link. MAIN returns what SUB does: 7, or 9 for new.obj.
# TWO is an entry inside SUB, which returns 2.
set -e
cat >main.asm <<EOF
MAIN     CSECT
         USING MAIN,15
         L     15,=V(SUB)
         BR    15
         END   MAIN
EOF
cat >sub.asm <<EOF
SUB      CSECT
         ENTRY TWO
         LA    15,7
         BR    14
TWO      LA    15,2
         BR    14
         END
EOF
sed 's/15,7/15,9/; s/^TWO /         DS    4F\nTWO /' sub.asm >new.asm
sed 's/SUB/OTHER/; s/TWO/THREE/; s/15,7/15,5/' sub.asm >other.asm
sed 's/V(SUB)/A(TWO)/; s/^  *END/         EXTRN TWO\n&/' main.asm >calltwo.asm
for name in main sub new other calltwo; do
    as360 $name.asm
done
