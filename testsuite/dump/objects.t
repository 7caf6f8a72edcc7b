s360 dump shows decks and modules, with labels from the side file where there is one.
== file p.asm
P        CSECT
         ENTRY TEXT
         BALR  12,0
         USING *,12
LOOP     L     15,TARGET
         BCT   1,LOOP
         BR    14
TARGET   DC    V(SUB)
         DC    A(TEXT+2)
         DS    4X
TEXT     DC    C'HELLO WORLD'
         END   LOOP
== run as360 p.asm && s360 dump p.obj
== stdout
Object module: entry point 000002 in P

Id    Type  Name       Address  Length
0001  SD    P          000000   000023
0002  ER    SUB
      LD    TEXT       000018           in P

Address  In         Type  Bytes  Refers to
000010   P          A     4      P
00000C   P          V     4      SUB

Section P
000000  05C058F0 C00A4610 C00007FE 00000000  |.{.0{...{.......|
000010  0000001A ........ C8C5D3D3 D640E6D6  |........HELLO WO|
000020  D9D3C4                               |RLD|

P:
000000  05C0          BALR  12,0
LOOP:
000002  58F0C00A      L     15,10(,12)           TARGET
000006  4610C000      BCT   1,0(,12)             LOOP
00000A  07FE          BR    14
TARGET:
00000C  00000000      DC    V(SUB)
000010  0000001A      DC    A(P+26)
000014                DS    4X
TEXT:
000018  C8C5D3D3D640  DC    C'HELLO WORLD'
== run ld360 -w --ncal --no-source-map p.obj && s360 dump - <p.xmi
== stdout has
Load module P: length 000028, entry point 000002
0003  LR    TEXT       000018           in P
00000C   P          V     4      SUB (unresolved)
000002  58F0C00A      L     15,10(,12)           P+X'C'
TEXT:
000018  C8C5D3D3D640  DC    C'HELLO WORLD'
== note A tape with a label, a block of data, and a deck of 80-byte blocks.
== run { printf '\120\0\0\0\240\0'; echo VOL1TAPE01 | dd conv=ebcdic cbs=80; printf '\2\0\120\0\240\0\310\311\0\0\2\0\100\0'
before='\0'; for card in 0 1 2 3 4 5 6 7; do
    test $((card * 80)) -lt "$(wc -c <p.obj)" || break
    printf "\120\0$before\0\240\0"; dd if=p.obj bs=80 skip=$card count=1; before='\120'
done; } >t.aws 2>/dev/null; s360 dump t.aws
== stdout has
File 1: 2 blocks, 82 bytes
Label VOL1TAPE01
Block 2: 2 bytes
000000  C8C9                                 |HI|
Tape mark
File 2:
Object module: entry point 000002 in P
== run head -c 100 p.obj >cut.obj && s360 dump cut.obj
== status 1
== stderr has
cut.obj: error: card 2: the file ends after 20 of its 80 bytes
== run s360 dump p.asm
== status 1
== stderr has
not an object deck, a load module, a library or an AWS tape
== run s360 dump absent
== status 2
== stderr has
cannot read absent
