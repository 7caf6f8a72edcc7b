Programs that cannot be loaded or entered, and a file that outgrows its room.
== run printf 'ONLY CSECT\n BR 14\n END\n' >only.asm && as360 only.asm && ld360 --attributes=OL only.obj &&
printf 'LARGE CSECT\n DS 250000F\n END\n' >large.asm && as360 large.asm && ld360 large.obj
== file s406.asm
P        CSECT
         LR    12,15
         USING P,12
         LINK  EP=ONLY
         END
== run s360 run -w -L only.xmi s406.asm
== status 122
== stderr has
s406.asm:4: error: abend S406 (module only loadable): the program 'ONLY' is marked only loadable, so LINK and XCTL cannot enter it
  hint: LOAD it and CALL its entry point, or link it again without OL
== file s106.asm
P        CSECT
         LR    12,15
         USING P,12
         GETMAIN R,LV=16000000
         LOAD  EP=LARGE
         END
== run s360 run -w -L large.xmi s106.asm
== status 122
== stderr has
s106.asm:5: error: abend S106 (out of storage): the program 'LARGE' does not fit in the storage that is left
  hint: DELETE programs and free storage that are no longer needed
== file sb37.asm
P        CSECT
         LR    12,15
         USING P,12
         OPEN  (OUT,OUTPUT)
AGAIN    WRITE D,SF,OUT,P
         CHECK D
         B     AGAIN
OUT      DCB   DDNAME=OUT,DSORG=PS,MACRF=WP,RECFM=F,BLKSIZE=32000
         DS    32000C
         END
== run s360 run -w --dd OUT=/dev/null,binary sb37.asm
== status 122
== stderr has
sb37.asm:5: error: abend SB37 (out of space): DD OUT: files that are open for NOTE, POINT, FIND or update by block may hold 256 MB in all
  hint: look for a loop that writes without end
