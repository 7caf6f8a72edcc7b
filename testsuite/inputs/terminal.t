No control character in a source, a file's name or a program's storage reaches a terminal.
== requires script
== file make.sh
# Escape, the one-character form of escape and [, and an override of the direction of writing.
latin=$(printf '\033[7m\302\233')
any=$latin$(printf '\342\200\256')
cat >"p$any.asm" <<END
         TITLE 'T$latin'
* $any
P        CSECT
         LR    12,15               $any
         USING P,12
         MNOTE 1,'$latin'
         WTO   '$latin'
         XPRNT TEXT,8
         XDUMP TEXT,8
         AP    TEXT,TEXT           $any
TEXT     DC    C' $latin  '
         END
END
as360 -o "p$any.obj" p*.asm 2>/dev/null
== file show.sh
# Prints what the command showed on a terminal, and fails if that holds any of those characters.
NO_COLOR=1 script -qc "$1" /dev/null </dev/null >shown
cat shown
! LC_ALL=C grep -q -e "$(printf '\033')" -e "$(printf '\302\233')" -e "$(printf '\342\200\256')" shown
== run sh make.sh && ! sh show.sh 'cat p*.asm' >/dev/null
== run sh show.sh 'as360 -l - -o /dev/null p*.asm'
== stdout has
p␛[7m
AP    TEXT,TEXT
== run sh show.sh 'as360 -l /dev/tty -o - p*.asm'
== stdout has
AP    TEXT,TEXT
== run sh show.sh 'ld360 -M - -o /dev/null p*.obj'
== stdout has
.obj
== run sh show.sh 's360 dump p*.obj'
== stdout has
XPRNT
== run sh show.sh 's360 run --check p*.asm; s360 run --trace --counts=- p*.asm'
== stdout has
S0C7
== run sh show.sh 's360 run --env=assist p*.asm'
== stdout has
0C7
== run sh show.sh "s360 debug -batch -ex run -ex list -ex 'print TEXT' -ex backtrace p*.asm"
== stdout has
S0C7
TEXT     DC
