Where macros and COPY members are found, and the rules for make that name them.
== file mark
#!/bin/sh
# usage: mark FILE NAME TEXT; writes a macro that warns with TEXT
mkdir -p "$(dirname "$1")"
printf " MACRO\n %s\n MNOTE 1,'%s'\n MEND\n" "$2" "$3" >"$1"
== file src/p.asm
P        CSECT
         ONE
         two
         THREE
         YREGS
         LR    R1,R2
         COPY  C:\OLD\Fields.CPY
         DC    A(FIELD)
         END
== file b/fields.cpy
FIELD    DS    F
== file src/yregs.asm
         TITLE 'A PROGRAM, NOT A MACRO'
         END
== run sh mark a/one.MAC ONE a1 && sh mark b/ONE ONE b1 && sh mark b/Two.txt TWO b2 &&
sh mark src/two.mac TWO s2 && sh mark src/three.mlc THREE s3 && sh mark a/LR.mac LR stray &&
as360 -I a -I b -MD -MP src/p.asm 2>&1 | grep warning && cat p.d
== stdout
src/p.asm:2:10: warning: a1 (MNOTE 1) [-Wmnote]
src/p.asm:3:10: warning: b2 (MNOTE 1) [-Wmnote]
src/p.asm:4:10: warning: s3 (MNOTE 1) [-Wmnote]
p.obj: src/p.asm \
 a/one.MAC \
 b/Two.txt \
 src/three.mlc \
 b/fields.cpy
a/one.MAC:
b/Two.txt:
src/three.mlc:
b/fields.cpy:
== run as360 -w -I a -I b -MF rule -o 'my $.obj' src/p.asm && head -1 rule
== stdout
my\ $$.obj: src/p.asm \
== file secret.cpy
         DC    C'SECRET'
== file src/escape.asm
         COPY  ../secret.cpy
         COPY  ALIAS
         END
== run ln -s ../secret.cpy src/alias.cpy && as360 src/escape.asm
== status 1
== stderr has
src/alias.cpy: warning: this symbolic link is passed over
escape.asm:1:16: error: cannot copy ../secret.cpy
escape.asm:2:16: error: cannot copy ALIAS
== file self.asm
         COPY  AGAIN
         END
== file again.cpy
         COPY  AGAIN
== run as360 self.asm
== status 1
== stderr has
again.cpy:1:16: error: cannot copy AGAIN: it would copy itself
== run as360 -I nowhere self.asm
== status 2
== stderr has
a folder that exists
