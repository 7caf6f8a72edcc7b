# Each folder lists its own files in its local.mk.

AM_CPPFLAGS = -I$(top_srcdir) -I$(top_builddir) -D_XOPEN_SOURCE=700
AM_CFLAGS = -std=c11 -Wall -Wextra $(LTO_CFLAGS)
AM_LDFLAGS = $(NO_LTO_LDFLAGS)
ARFLAGS = cr

bin_PROGRAMS =
noinst_LIBRARIES =
BUILT_SOURCES =
CLEANFILES =
DISTCLEANFILES =
EXTRA_DIST = LICENSE README.md bootstrap debian doc samples scripts

# In link order: each library uses only those after it.
TOOLCHAIN_LIBS = libcli.a libruntime.a libasm.a liblink.a libsim.a libcommon.a
SYSTEM_LIBS = $(GMP_LIBS) $(JANSSON_LIBS)

include common/local.mk
include asm/local.mk
include link/local.mk
include sim/local.mk
include runtime/local.mk
include cli/local.mk
include doc/local.mk
include testsuite/local.mk

# A folder in EXTRA_DIST brings along what was built in the folder of the same name.
dist-hook:
	chmod -R u+w '$(distdir)'
	cd '$(distdir)' && rm -f $(man_pages) && \
	find doc testsuite \( -name '*.o' -o -name .deps -o -name .dirstamp \) -prune -exec rm -r {} +
