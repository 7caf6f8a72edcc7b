noinst_LIBRARIES += liblink.a
liblink_a_SOURCES = \
	link/directory.c \
	link/editor.c \
	link/input.c \
	link/layout.c \
	link/link.c \
	link/link.h \
	link/linker.h \
	link/map.c \
	link/modes.c \
	link/relink.c \
	link/relocate.c \
	link/statement.c \
	link/statement.h \
	link/symbols.c \
	link/unresolved.c
