# The driver finds the cases by itself, so none is listed here. See doc/testing.md.
EXTRA_DIST += testsuite
DISTCLEANFILES += s360.log s360.sum

# `make check CASES='asm link/common.t'` runs the cases whose paths contain one of those words.
check-local: all $(check_PROGRAMS)
	@S360_CASES='$(CASES)' \
	S360_COMPILE='$(CC) $(DEFS) $(AM_CPPFLAGS) $(CPPFLAGS) $(AM_CFLAGS) $(CFLAGS) $(AM_LDFLAGS) $(LDFLAGS)' \
	S360_PROGRAMS='$(bin_PROGRAMS) $(check_PROGRAMS)' \
	S360_LIBS='$(TOOLCHAIN_LIBS) $(SYSTEM_LIBS)' \
	DEJAGNU=/dev/null runtest --tool s360 --srcdir '$(abs_top_srcdir)/testsuite' $(RUNTESTFLAGS)

clean-local:
	rm -rf scratch

include testsuite/sim/support/differential/local.mk
include testsuite/fuzz/local.mk
include testsuite/bench/local.mk
