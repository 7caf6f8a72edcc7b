libcommon_a_SOURCES += \
	common/format/aws.c \
	common/format/aws.h \
	common/format/cards.h \
	common/format/ckd.c \
	common/format/ckd.h \
	common/format/deck.c \
	common/format/deck.h \
	common/format/deck_read.c \
	common/format/deck_write.c \
	common/format/directory.c \
	common/format/image.c \
	common/format/image.h \
	common/format/items.c \
	common/format/items.h \
	common/format/library.c \
	common/format/member.h \
	common/format/member_bare.c \
	common/format/member_read.c \
	common/format/member_write.c \
	common/format/module.c \
	common/format/module.h \
	common/format/object.c \
	common/format/object.h \
	common/format/reader.c \
	common/format/reader.h \
	common/format/records.c \
	common/format/records.h \
	common/format/sourcemap.c \
	common/format/sourcemap.h \
	common/format/sourcemap_layout.h common/format/sourcemap_read.c common/format/sourcemap_write.c \
	common/format/sourcemap_find.c \
	common/format/unload.h \
	common/format/unload_layout.h \
	common/format/unload_read.c \
	common/format/unload_write.c \
	common/format/xmit.c \
	common/format/xmit.h
