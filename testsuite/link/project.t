The sample project builds with make, and a change rebuilds what depends on it and no more.
== requires make
== run unset MAKEFLAGS MAKELEVEL MFLAGS; cp "$TOP"/samples/ledger/* . && chmod u+w ./* && make -s check && make -q
== run cat ledger.map
== stdout has
SD    LEDGER
SD    POST        books.xmi(POST) (called)
SD    LOOKUP      books.xmi(LOOKUP) (called)
CM    BOOKS
== run unset MAKEFLAGS MAKELEVEL MFLAGS; make -n -W books.cpy | grep -o '[a-z]*\.asm' | sort
== stdout
balances.asm
ledger.asm
lookup.asm
== note LINK finds its module in STEPLIB too, and abends where nothing has it.
== run sim360 --dd STEPLIB=programs.xmi ledger.xmi <input.txt | diff expected.txt -
== run sim360 ledger.xmi
== status 122
== stderr has
S806
BALANCES
== note With a folder for a library, nothing need be built.
== run mkdir sources && cp ./*.asm ./*.cpy sources/ && s360 run -L sources sources/ledger.asm <input.txt | diff expected.txt -
