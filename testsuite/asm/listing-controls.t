CEJECT starts a page only when it must, and NOPRINT hides its own statement.
== file p.asm
P        CSECT
         CEJECT 5
         PUSH  PRINT,NOPRINT
         LR    1,1
         CEJECT 500
         LR    2,2
         END
== run as360 -l p.lst p.asm && ! grep -e CEJECT -e PUSH p.lst
== run sed -n '/P  *CSECT/,/END/p' p.lst | grep -o -e 'OBJECT CODE' -e 'LR .*'
== stdout
LR    1,1
OBJECT CODE
LR    2,2
