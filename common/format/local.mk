libcommon_a_SOURCES += \
	common/format/deck.h \
	common/format/module.h \
	common/format/object.h \
	common/format/sourcemap.h
