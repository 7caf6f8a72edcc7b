# `make bench BENCH='programs start-up'` runs those parts. See doc/performance.md.
.PHONY: bench
bench: $(bin_PROGRAMS)
	@CC='$(CC)' CFLAGS='$(CFLAGS)' '$(srcdir)/testsuite/bench/bench' . $(BENCH)
