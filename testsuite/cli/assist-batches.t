Each $JOB of a batch runs on its own data, and one that fails does not stop the next.
== run cp "$HERE"/support/*.asm .
{
    echo '$JOB     ASSIST ACCOUNT'; cat echo.asm; printf '$ENTRY\nONE\n'
    printf '$JOB\n NOSUCH\n END\n$ENTRY\nUNREAD\n'
    echo '$JOB'; cat hello.asm
    echo '$JOB'; cat echo.asm; printf '$ENTRY\nTWO\n$STOP\n'
    echo '$JOB'; cat hello.asm; echo '$ENTRY'
} >batch
s360 run batch
== status 121
== stdout
ONE
TWO
== stderr has
batch:17:2: error:
batch:21: warning: this job has no $ENTRY card
== run echo old >printed; s360 run --dd SYSPRINT=printed batch 2>/dev/null; cat printed
== stdout
ONE
TWO
== run { printf '//J JOB\n/*ROUTE PRINT LOCAL\n$JOB ASSIST\n'; cat echo.asm; printf '$ENTRY\nA\n$ENTRY\n//\n'; } |
s360 run -
== stdout
A
== run { echo '$JOB ASSIST I=2'; cat hello.asm; echo '$ENTRY'; } | s360 run - >/dev/null
== status 124
== stderr has
limit of 2 instructions
== note Outside a batch, those words are ordinary labels.
== file labels.asm
$JOB     DSECT
$ENTRY   DS    F
P        CSECT
         LA    15,L'$ENTRY
         BR    14
         END
== run s360 run labels.asm
== status 4
