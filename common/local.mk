noinst_LIBRARIES += libcommon.a
libcommon_a_SOURCES = \
	common/buffer.c common/buffer.h \
	common/bytes.h \
	common/codepage.c common/codepage.h \
	common/diag.c common/diag.h \
	common/map.c common/map.h \
	common/mem.c common/mem.h \
	common/spelling.c common/spelling.h \
	common/vec.h

include common/format/local.mk
