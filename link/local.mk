noinst_LIBRARIES += liblink.a
liblink_a_SOURCES = \
	link/layout.c \
	link/link.c \
	link/link.h \
	link/linker.h \
	link/map.c \
	link/relocate.c \
	link/symbols.c \
	link/unresolved.c
