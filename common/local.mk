noinst_LIBRARIES += libcommon.a
libcommon_a_SOURCES = \
	common/buffer.c common/buffer.h \
	common/bytes.h \
	common/codepage.c common/codepage.h \
	common/compiler.h \
	common/diag.c common/diag.h \
	common/disassemble.c common/disassemble.h \
	common/instruction.c common/instruction.h \
	common/map.c common/map.h \
	common/mem.c common/mem.h \
	common/opcodes.c common/opcodes.h common/opcodes.def common/opcode_formats.def \
	common/opcode_flags.h common/opcodes_z.def \
	common/operand_kinds.def common/extended_mnemonics.def \
	common/sanitizer.h \
	common/spelling.c common/spelling.h \
	common/strings.c common/strings.h \
	common/text.h common/text/text.c common/text/stream.c \
	common/text/columns.c common/text/columns.h \
	common/text/encoding.c common/text/encoding.h \
	common/utf8.c common/utf8.h \
	common/vec.h \
	common/word.h \
	common/warnings.c common/warnings.h common/warnings.def

include common/format/local.mk
