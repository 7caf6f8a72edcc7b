Text is translated and padded, binary is untouched, and the DD can give the format.
== file in.txt
AB

é 1
== run sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=in.txt,lrecl=4 --dd OUT=f,lrecl=4,binary && od -An -tx1 f
== stdout
 c1 c2 40 40 40 40 40 40 51 40 f1 40
== run sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=f,lrecl=4,binary --dd OUT=back,lrecl=4 && cmp in.txt back
== note A variable record has a descriptor word, and an empty line is a record of no data.
== run sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=in.txt,recfm=VB,lrecl=7 --dd OUT=v,recfm=VBS,lrecl=7,binary &&
od -An -w20 -tx1 v
== stdout
 00 06 00 00 c1 c2 00 04 00 00 00 07 00 00 51 40 f1
== run sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=v,recfm=V,lrecl=7,binary --dd OUT=back,recfm=V,lrecl=7 &&
cmp in.txt back
== note Undefined records are as long as their lines, or as much of a binary file as fits.
== run sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=in.txt,recfm=U --dd OUT=u,recfm=U,binary && od -An -tx1 u
== stdout
 c1 c2 40 51 40 f1
== run sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=u,recfm=U,blksize=4,binary --dd OUT=-,recfm=U,blksize=4
== stdout
AB é
 1
== note Every byte goes through a binary file, and a text file that cannot hold one says so.
== run i=0; while [ $i -lt 256 ]; do printf "\\$(printf %o $i)"; i=$((i + 1)); done > all
sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=all,lrecl=8,binary --dd OUT=same,lrecl=8,binary && cmp all same
== run sh "$HERE/support/run" "$HERE/support/copy.asm" --dd IN=all,lrecl=8,binary --dd OUT=lossy,lrecl=8
== stderr has
lossy: warning: a record has X'01' in column 2
--dd OUT=FILE,binary
