Channel programs end as they do on Hercules, and the samples give the same output there.
== requires hercules dasdinit dasdload
== file build
for source; do
    name=$(basename "$source" .asm)
    as360 "$source" && ld360 --format=ipl -o "$name.ipl" "$name.obj" || exit
done
== run sh build "$HERE/support/probe.asm" "$TOP"/samples/tape-to-cards/*.asm "$TOP/samples/supervisor/supervisor.asm" "$TOP/samples/disk/disk.asm"
== run printf 'CARD%s\n' 1 2 3 4 5 6 7 8 9 10 >cards && : >theirs.aws && dasdinit theirs.ckd 3330 VOL001 2 >log 2>&1 && cp theirs.ckd ours.ckd
== run "$HERE/support/on-hercules" 00C '00C 3505 probe.ipl ebcdic eof' '01C 3505 cards ascii eof' '00E 1403 theirs' '180 3420 theirs.aws' '190 3330 theirs.ckd'
== run sim360 --attach=00C=3505:probe.ipl --attach=01C=3505:cards --attach=00E=1403:ours --attach=180=3420:ours.aws --attach=190=3330:ours.ckd --ipl=00C
== stderr has
disabled wait
== run diff theirs ours && cmp theirs.aws ours.aws && grep -c . ours
== stdout
41
== run "$HERE/support/on-hercules" 00C '00C 3505 supervisor.ipl ebcdic eof' '00E 1403 printed' && diff printed "$TOP/samples/supervisor/expected.txt"
== run cp "$TOP/samples/tape-to-cards/input.txt" cards && : >records.aws && "$HERE/support/on-hercules" 00C '00C 3505 make-tape.ipl ebcdic eof' '01C 3505 cards ascii eof' '180 3420 records.aws'
== run "$HERE/support/on-hercules" 00C '00C 3505 tape-to-cards.ipl ebcdic eof' '00D 3525 theirs.cards ebcdic' '180 3420 records.aws'
== run sim360 --attach=00C=3505:tape-to-cards.ipl --attach=00D=3525:ours.cards,binary --attach=180=3420:records.aws --ipl=00C && test -s ours.cards && cmp ours.cards theirs.cards
== stderr
sim360: disabled wait, PSW 00020000 00FFFFFF
== note Hercules runs the disk sample on an empty disk of our making.
== run sim360 --attach=00C=3505:disk.ipl --attach=01C=3505 --attach=190=2314:parts.ckd,new=2 --ipl=00C
== stderr has
disabled wait
== run cp "$TOP/samples/disk/input.txt" cards && "$HERE/support/on-hercules" 00C '00C 3505 disk.ipl ebcdic eof' '01C 3505 cards ascii eof' '00E 1403 printed' '190 2314 parts.ckd' && diff printed "$TOP/samples/disk/expected.txt"
== note Finds a data set through the volume label and the VTOC, and prints its first record.
== file list.asm
LIST     START 0
         USING LIST,0
         DC    A(0,BEGIN)
         ORG   LIST+X'200'
BEGIN    LA    2,X'190'
         LA    1,GETLABEL
         BAL   14,DOIO
         MVC   PLACE+2(4),RECORD+11
         LA    1,GETDSCB
         BAL   14,DOIO
         MVC   PLACE+2(4),RECORD+63
         LA    1,GETDATA
         BAL   14,DOIO
         LA    2,X'00E'
         LA    1,PRINT
         BAL   14,DOIO
         LPSW  DONE
DOIO     ST    1,72
         SIO   0(2)
POLL     TIO   0(2)
         BNZ   POLL
         BR    14
GETLABEL CCW   X'29',VOL1,X'60',4
         CCW   X'08',*-8,0,0
         CCW   X'06',RECORD,0,80
GETDSCB  CCW   X'07',PLACE,X'40',6
         CCW   X'A9',NAME,X'60',44
         CCW   X'08',*-8,0,0
         CCW   X'06',RECORD,0,96
GETDATA  CCW   X'07',PLACE,X'40',6
         CCW   X'06',RECORD,X'20',80
PRINT    CCW   X'09',RECORD,X'20',80
DONE     DC    X'00020000',A(0)
PLACE    DC    XL6'0'
VOL1     DC    C'VOL1'
NAME     DC    CL44'MY.NOTES'
RECORD   DS    CL96
         END
== run printf '%-80s' 'READ FROM A DATA SET' | dd conv=ebcdic of=notes 2>log && sh build list.asm
== run for type in 2311 2314 3330; do
    printf 'VOL001 %s 5\nMY.OTHER EMPTY trk 3 0 0 ps fb 80 800\nMY.NOTES SEQ notes trk 1 0 0 ps fb 80 800\n' $type >control
    dasdload control volume.$type 0 >log 2>&1
    sim360 --attach=00C=3505:list.ipl --attach=00E=1403 --attach=190=$type:volume.$type --ipl=00C 2>log
done
== stdout
READ FROM A DATA SET
READ FROM A DATA SET
READ FROM A DATA SET
