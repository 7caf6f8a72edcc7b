ED and EDMK need a fresh pattern.
== file p.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         MVC   OUT,=X'40202120'
         ED    OUT,SUM
         EDMK  OUT,SUM
         MVC   OUT,=X'40202120'
         ED    OUT,SUM
         LM    14,12,12(13)
         SR    15,15
         BR    14
SUM      DC    P'12'
OUT      DS    CL4
         END
== run s360 run --check p.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
1
== stderr has
p.asm:7: warning: EDMK edits nothing, as the pattern in OUT has no digit selector: it holds X'4040F1F2' [-Wspent-pattern]
p.asm:6: note: an earlier edit here used it up
