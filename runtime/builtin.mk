# The macro library and the linkable routines are embedded, and installed as plain files too.
builtin_macros = $(sort $(wildcard $(srcdir)/runtime/macros/*.mac))
builtin_routines = $(sort $(wildcard $(srcdir)/runtime/lib/*.asm))

libruntime_a_SOURCES += runtime/builtin.c runtime/builtin.h
nodist_libruntime_a_SOURCES = runtime/builtin_files.c
CLEANFILES += runtime/builtin_files.c
EXTRA_DIST += runtime/embed.awk $(builtin_macros) $(builtin_routines)

macrosdir = $(pkgdatadir)/macros
macros_DATA = $(builtin_macros)
routinesdir = $(pkgdatadir)/lib
routines_DATA = $(builtin_routines)

# The folders are prerequisites so that removing or renaming a file is noticed too.
runtime/builtin_files.c: runtime/embed.awk $(builtin_macros) $(builtin_routines) \
		$(wildcard $(srcdir)/runtime/macros $(srcdir)/runtime/lib)
	$(AM_V_GEN)$(MKDIR_P) runtime && \
	LC_ALL=C $(AWK) -f $(srcdir)/runtime/embed.awk $(builtin_macros) $(builtin_routines) \
		>$@.new && mv $@.new $@
