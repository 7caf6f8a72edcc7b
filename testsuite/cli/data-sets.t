A data set is found under --data, and nothing outside that folder can be named.
== file read
echo "//FT05F001 DD DSN=$1,DISP=SHR" | "$HERE/support/job" echo.asm >job.jcl
shift
s360 run "$@" job.jcl
== file write
printf '//IN DD *\nNEW\n//OUT DD DSN=%s\n' "$1" | "$HERE/support/job" copy.asm >job.jcl
s360 run --data data job.jcl
== run mkdir data data/A.LIB data2 && echo SECRET >data2/SECRET && cd data &&
echo PLAIN >a.b.txt && echo MEMBER >A.LIB/M && echo FLAT >'A.FLAT(M)' && mkfifo PIPE &&
ln -s a.b.txt INSIDE && ln -s ../data2/SECRET LINK && ln -s ../data2 LIB && ln -s ../data2/NEW DANGLING
== run for name in A.B 'A.LIB(M)' 'a.flat(m)' INSIDE; do sh read "$name" --data data; done
== stdout
PLAIN
MEMBER
FLAT
PLAIN
== run sh read 'A.LIB(M)'
== status 125
== stderr has
job.jcl:18: error: data set A.LIB(M) is not part of the deck
--dd FT05F001=FILE, or keep it as DIR/A.LIB/M and give --data DIR
== run sh read A.C --data data
== status 125
== stderr has
data set A.C is not in data
data/A.C
== run for name in ../data2/SECRET .. 'A.LIB(..)' LINK 'LIB(SECRET)' PIPE A.LIB; do
    sh read "$name" --data data
done
== status 125
== stderr has
../DATA2/SECRET is not a valid data set name
.. is not a valid data set name
A.LIB(..) is not a valid data set name
LINK is a symbolic link
LIB(SECRET) is a symbolic link
PIPE is not a plain file
A.LIB is not a plain file
== run sh write 'OUT.LIB(M),DISP=(NEW,CATLG)' && sh write 'A.B,DISP=(MOD,KEEP)' && cat data/OUT.LIB/M data/a.b.txt
== stdout
NEW
PLAIN
NEW
== run for name in LINK DANGLING 'LIB(NEW)'; do sh write "$name,DISP=OLD"; done; cat data2/*
== stdout
SECRET
== stderr has
LINK is a symbolic link
DANGLING is a symbolic link
LIB(NEW) is a symbolic link
== run sh read A.B --data absent
== status 125
== stderr has
--data absent: No such file
