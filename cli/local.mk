noinst_LIBRARIES += libcli.a
libcli_a_SOURCES = \
	cli/assemble.c \
	cli/assembly.c \
	cli/bare/ending.c \
	cli/bare/medium.c cli/bare/medium.h \
	cli/bare/options.c cli/bare/options.h \
	cli/bare/panel.c cli/bare/panel.h \
	cli/bare/words.c cli/bare/words.h \
	cli/build.c cli/build.h \
	cli/commands.h \
	cli/context.c cli/context.h \
	cli/dump/code.c \
	cli/dump/command.c \
	cli/dump/dump.h \
	cli/dump/hex.c \
	cli/dump/sections.c \
	cli/dump/tables.c \
	cli/dump/tape.c \
	cli/host/catalog.c cli/host/catalog.h \
	cli/host/data_set.c cli/host/data_set.h \
	cli/host/dd.c cli/host/dd.h \
	cli/host/dd_input.c cli/host/dd_input.h \
	cli/host/guest/input.c \
	cli/host/guest/library.c \
	cli/host/guest/names.c \
	cli/host/guest/output.c \
	cli/host/guest/state.h \
	cli/host/guest_files.c cli/host/guest_files.h \
	cli/host/heap.c cli/host/heap.h \
	cli/host/input.c cli/host/input.h \
	cli/host/macro_library.c cli/host/macro_library.h \
	cli/host/messages.c cli/host/messages.h \
	cli/host/messages_json.c cli/host/messages_json.h \
	cli/host/output.c cli/host/output.h \
	cli/host/path.c cli/host/path.h \
	cli/host/record_reader.c cli/host/record_reader.h \
	cli/host/temporary.c cli/host/temporary.h \
	cli/link/command.c \
	cli/link/parm.c cli/link/parm.h \
	cli/link/search.c cli/link/search.h \
	cli/link/shelf.c cli/link/shelf.h \
	cli/link/store.c cli/link/store.h \
	cli/link/units.c cli/link/units.h \
	cli/main/process.c cli/main/process.h \
	cli/options/argument.c cli/options/argument.h \
	cli/options/commands.c \
	cli/options/help.c \
	cli/options/options.h \
	cli/options/parse.c \
	cli/options/table.c \
	cli/run/report.c cli/run/report.h \
	cli/run/run.c cli/run/run.h \
	cli/run/session.c cli/run/session.h \
	cli/product.c cli/product.h \
	cli/status.h \
	cli/system.c cli/system.h


include cli/check/local.mk
include cli/explain/local.mk
include cli/debug/local.mk
include cli/inspect/local.mk
include cli/jcl/local.mk
include cli/job/local.mk
include cli/replay/local.mk
include cli/test/local.mk
include cli/trace/local.mk

bin_PROGRAMS += as360 ld360 sim360 s360
as360_SOURCES = cli/main/as360.c
as360_LDFLAGS = $(LTO_CFLAGS)
as360_LDADD = $(TOOLCHAIN_LIBS) $(SYSTEM_LIBS)
as360_DEPENDENCIES = $(TOOLCHAIN_LIBS)
ld360_SOURCES = cli/main/ld360.c
ld360_LDADD = $(TOOLCHAIN_LIBS) $(SYSTEM_LIBS)
ld360_DEPENDENCIES = $(TOOLCHAIN_LIBS)
sim360_SOURCES = cli/main/sim360.c
sim360_LDADD = $(TOOLCHAIN_LIBS) $(SYSTEM_LIBS)
sim360_DEPENDENCIES = $(TOOLCHAIN_LIBS)
s360_SOURCES = cli/main/s360.c
s360_LDADD = $(TOOLCHAIN_LIBS) $(SYSTEM_LIBS)
s360_DEPENDENCIES = $(TOOLCHAIN_LIBS)
