Messages show the line and a caret, obey the -W options, and cannot drive a terminal.
== file bad.asm
P        CSECT
         NOSUCH 1
         END
== run as360 bad.asm
== status 1
== stderr has
bad.asm:2:10: error: 
    2 |          NOSUCH 1
      |          ^
== file late.asm
P        CSECT
         BR    14
         END
         BR    14
== run as360 late.asm && rm late.obj
== stderr
late.asm:4: warning: the source ended at END, so lines from here on are ignored [-Wafter-end]
    4 |          BR    14
== run as360 -w late.asm && as360 -Wno-after-end -Werror late.asm && as360 -Werror=alignment -w late.asm
== run as360 -Werror -Wno-error=after-end late.asm
== stderr has
warning:
== run as360 -Werror=after-end late.asm
== status 1
== stderr has
error: the source ended at END
[-Werror=after-end]
== run as360 -Werror late.asm 2>/dev/null || test -e late.obj
== status 1
== run name=$(printf 'a\033[2J\377.asm')
printf '//S EXEC PGM=X \033]0;title\007 \302\233\n' >"$name"
s360 run "$name"
== status 122
== stderr has
a␛[2J�.asm:1: error:
    1 | //S EXEC PGM=X ␛]0;title␇ �
== requires script
== run TERM=xterm NO_COLOR= script -qec 'as360 bad.asm' /dev/null | grep -c "$(printf '\033').1;31merror"
== stdout
1
== run TERM=xterm NO_COLOR=1 script -qec 'as360 bad.asm' /dev/null | grep -c 'bad.asm:2:10: error'
== stdout
1
