The linker fills in relative addresses that lead to other sections, and again after they move.
== file main.asm
MAIN     CSECT
         EXTRN SUB
         BRASL 14,SUB
         J     NEXT+2
NEXT     CSECT
         DS    2H
         END
== file sub.asm
OTHER    CSECT
         ENTRY SUB
         DS    2H
SUB      BR    14
         END
== run as360 main.asm && as360 sub.asm && ld360 -o a.load main.obj sub.obj && s360 dump a.load
== stdout has
SUB        000014
NEXT       000018
000000  C0E50000000A  BRASL 14,*+20
000006  A7F4000A      J     *+20
== file pad.asm
PAD      CSECT
         DS    CL16
         END
== file order.txt
 ORDER OTHER,PAD,MAIN
== run as360 pad.asm && ld360 -o b.load a.load pad.obj order.txt && s360 dump b.load
== stdout has
SUB        000004
000018  C0E5FFFFFFF6  BRASL 14,*-20
00001E  A7F40006      J     *+12
== file far.asm
FAR      CSECT
         J     END
         DS    70000X
END      CSECT
         BR    14
         END
== run as360 far.asm && ld360 -o c.load far.obj
== status 1
== stderr has
far.asm:2
too far away
