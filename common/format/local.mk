libcommon_a_SOURCES += \
	common/format/cards.h \
	common/format/deck.c \
	common/format/deck.h \
	common/format/deck_read.c \
	common/format/deck_write.c \
	common/format/items.c \
	common/format/items.h \
	common/format/module.c \
	common/format/module.h \
	common/format/object.c \
	common/format/object.h \
	common/format/reader.c \
	common/format/reader.h \
	common/format/sourcemap.c \
	common/format/sourcemap.h \
	common/format/sourcemap_find.c
