What is ambiguous, cannot be held, or is no source at all gets one message that names the cause.
== file p.asm
P        CSECT
         USING P,15
         XPRNT TEXT,3              “a remark” — with € and 日本語
         SR    15,15
         BR    14
TEXT     DC    C' OK'
         END
== run s360 run p.asm
== stdout
 OK
== file why.sh
# Runs standard input as a program, and prints the errors alone.
cat >given && s360 run given 2>&1 </dev/null | grep ': error: '
== run sed "s/' OK'/‘ OK’/" p.asm | sh why.sh
== stdout
given:6:17: error: the character ‘ (U+2018) is a typographic quote; type a plain ' instead
== run sed 's/OK/5€/' p.asm | sh why.sh
== stdout
given:6:20: error: the character € (U+20AC) is not in the EBCDIC code page
== run echo 'né 5€' | s360 run "$TOP/testsuite/cli/support/echo.asm"
== status 125
== stderr has
<stdin>:1:5: error: the character € (U+20AC) is not in the EBCDIC code page
== run { echo 'My program:'; echo '```asm'; cat p.asm; echo '```'; } | sh why.sh
== stdout
given:2:1: error: this is a Markdown code fence; keep only the lines between the fences
== run { echo; echo '<HTML><PRE>'; cat p.asm; echo '</PRE></HTML>'; } | sh why.sh
== stdout
given:2:1: error: this is a web page, not a source; save the raw file instead
== note A job's log may hold NULs, where a step had no name.
== run { echo '1                    J E S 2  J O B  L O G  --  S Y S T E M  T E S T  --  N O D E  H E R E'
printf ' 12.00.00 JOB00001  -STUDENT  \0\0\0\0             00     37\n'; cat p.asm; } | sh why.sh
== stdout
given:1:1: error: this is a job's printed output, not a source; give the deck that was submitted
== run as360 -l - -o /dev/null p.asm | sh why.sh | cut -d: -f4-
== stdout
 error: this is an assembly listing, not a source; give the file that it was made from
== run sh why.sh <"$TOP/samples/report/expected.txt" | cut -d: -f4-
== stdout
 error: this does not look like assembler source: hardly a line has a known operation, and there is no END
== run { printf '\033[32m'; cat p.asm; } | sh why.sh
== stdout
given:1:1: error: this line starts with a terminal's colour code; save the text without colours
== run : >empty.xmi && sim360 empty.xmi
== status 125
== stderr has
this is an empty file, not a load module
== run echo '%PDF-1.7' | sh why.sh
== stdout
given: error: this is a PDF document, not plain text
== run grep -v remark p.asm | tr -d '\n' | dd conv=ebcdic 2>/dev/null | sh why.sh
== stdout has
given: error: this is EBCDIC text whose record ends were lost
== run sh why.sh
== stdout
given: error: there are no statements to assemble
== run mkdir folder && s360 run folder
== status 125
== stderr
s360: error: cannot read folder: Is a directory
