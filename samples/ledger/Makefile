# make        builds ledger.xmi, and programs.xmi for it to load from
# make check  runs it
AS = as360
LD = ld360

all: ledger.xmi programs.xmi

# -MD writes a rule that names the macros and COPY members, so a change to one is noticed.
%.obj: %.asm
	$(AS) -MD -o $@ $<

# LEDGER refers to POST, and POST to LOOKUP. Automatic call finds both in the library.
ledger.xmi: ledger.obj books.xmi
	$(LD) -o $@ -M ledger.map -L books.xmi ledger.obj

# Members keep their references to each other until they are linked into a program.
books.xmi: books.ctl post.obj lookup.obj
	$(LD) -o $@ --ncal -Wno-unresolved --dd DECKS=. books.ctl

programs.xmi: balances.obj
	$(LD) -o $@ --member=BALANCES balances.obj

check: all
	sim360 -L programs.xmi ledger.xmi <input.txt | diff expected.txt -

clean:
	rm -f *.obj *.xmi *.dbg *.d *.map

.PHONY: all check clean
-include $(wildcard *.d)
