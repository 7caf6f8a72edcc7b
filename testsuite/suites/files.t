A case binds DD names to copies of its files, and compares those that it expects.
== file s/default.OLD.in
ABCD
EF
== file s/text.out
== file s/text.NEW.out
ABCD
EF
== file s/text.OLD.out
GONE
== file s/wrong.out
== file s/wrong.NEW.out
ABCD
EG
== file s/wrong.LOG.out
== file s/binary.out
== run cp "$HERE/support/files.asm" s && printf '\0\1\2\3' >s/binary.OLD.in.bin &&
printf '\0\1\2\4\5' >s/binary.NEW.out.bin && s360 test s | sed '/^SCORE/,$d'
== stdout
FAIL: binary (wrong output)
    NEW, from byte 4:
      expected: 04 05
      got:      03
    NEW has 4 bytes, not 5
PASS: text
FAIL: wrong (wrong output)
    LOG was not written
    NEW, line 2, column 2:
      expected: EG
      got:      EF
                 ^
== note The program wrote over its copy only.
== run cat s/default.OLD.in
== stdout
ABCD
EF
== note --record fills in each file of output that a case has, and the status.
== run rm s/wrong.LOG.out s/text.out && sed 's/RC=0/RC=4/' s/files.asm >four.asm &&
s360 test --record s four.asm && cat s/wrong.NEW.out s/text.out s/text.status &&
cmp s/binary.OLD.in.bin s/binary.NEW.out.bin && s360 test -q s four.asm
== stdout
RECORDED: binary
RECORDED: text
RECORDED: wrong
ABCD
EF
4
SCORE: 3 of 3
== note A model solution that abends records nothing.
== run mkdir r && echo 4 >r/one.in && printf 'P CSECT\n DC H'\''0'\''\n END\n' >bad.asm &&
s360 test --record r bad.asm; ls r
== stdout has
FAIL: one (abend)
one.in
== run test ! -e r/one.out && s360 test --record r "$HERE/support/double.asm" && cat r/one.out
== stdout
RECORDED: one
           8
