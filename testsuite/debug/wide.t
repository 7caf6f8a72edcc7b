z/Architecture: 64-bit registers, storage above the line and the linkage stack are in the history.
== file p.asm
P        CSECT
P        AMODE 31
P        RMODE ANY
         LGHI  2,-1
         LARL  15,SUB
         BAKR  0,15
BACK     SR    15,15
         BR    14
SUB      IILF  3,600000
SPIN     AGHI  0,1
         BRCT  3,SPIN
LAST     PR
         END
== run s360 debug --rmode=any p.asm
== stdin
break LAST
run
backtrace
reverse-step 2
print G0
print G2
info registers
delete breakpoints
finish
reverse-next
== stdout has
Breakpoint 1: 010000
#1  P+10 at p.asm:6: BAKR  0,15
G0 = X'00000000000927BF' = 599999
G2 = X'FFFFFFFFFFFFFFFF' = -1
G2   FFFFFFFFFFFFFFFF
AMODE 31
BACK at p.asm:7
6               BAKR  0,15
