Going back repeats no output and asks for no input again, and a change becomes part of the history.
== run cp "$HERE"/support/*.asm . && printf '1\n20\n300\n' >cards
== run s360 debug sum.asm -ex r -ex rc -ex c -ex r <cards | grep '^ '
== stdout
            1
           21
          321
== note A change in the past: the cards after it are read again, and the new lines are printed.
== run s360 debug sum.asm --input cards
== stdin
run
break 7 if R2==20
reverse-continue
set R2 = 50
delete
continue
watch R2
reverse-continue 2
goto 0
delete
break DONE
continue
print R4
run
print R4
== stdout has
         321
The run takes a new course from here. The 2 lines written later
          51
         351
New value = X'00000032' = 50
You made a change with 'set' after this instruction.
R4 = X'0000015F' = 351
         321
R4 = X'00000141' = 321
== note From an abend, back to the failing instruction, and on to a good end.
== run s360 debug pay.asm -ex r -ex bt -ex rs -ex 'set AMOUNT=5' -ex c
== stdout has
The program has stopped here
#1  LOOP at pay.asm:10
 CY
   1,012.54
The program has ended with return code 0.
== stderr has
pay.asm:18: error: abend S0C7
== note An abend that a change has caused is explained by the run as it was.
== run s360 debug pay.asm -ex 'until LOOP' -ex 'set R5=A(PATTERN)' -ex c
== status 122
== stdout has
The program has stopped here
== stderr has
abend S0C7
after 8 instructions
== file long.asm
LONG     CSECT
         SAVE  (14,12)
         LR    12,15
         USING LONG,12
         ST    13,AREA+4
         LA    13,AREA
         OPEN  (IN,,OUT,OUTPUT)
NEXT     GET   IN,CARD
         GETMAIN R,LV=64
         MVC   0(4,1),CARD
         L     3,=F'400000'
SPIN     AR    4,3
         BCT   3,SPIN
         PUT   OUT,CARD
         B     NEXT
END      CLOSE (IN,,OUT)
         L     13,AREA+4
         RETURN (14,12),RC=0
AREA     DS    18F
CARD     DS    CL80
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,EODAD=END,LRECL=80
OUT      DCB   DDNAME=OUT,DSORG=PS,MACRF=PM,RECFM=F,LRECL=80
         END
== note Across checkpoints, each moment looks the same when it is come back to.
== run look() { for n; do printf 'goto %s\necho @%s\nregs\nx CARD\nx/16 R1\n' "$n" "$n"; done; }
states() { awk '/^@/ { at = $0 } /^(R[0-9]|PSW|0)/ { print at, $0 }' | sort; }
debug() { s360 debug long.asm --input cards --dd OUT=out; }
look 900000 1048576 1700000 2097153 2400000 | debug | states >forward
test ! -e out
{ echo run; look 2097153 1048576 2400000 900000 1700000; } | debug | states >backward
test "$(wc -l <forward)" -gt 100 && cmp forward backward && cmp cards out
== run s360 debug long.asm --input cards --dd OUT=out
== stdin
run
break NEXT
ignore 1 2
reverse-continue
print CARD(3)
delete
break SPIN
ignore 2 199999
reverse-continue
print R3
== stdout has
CARD(3) = C'1  '
R3 = X'00030D40' = 200000
