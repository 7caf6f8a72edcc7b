noinst_LIBRARIES += libasm.a
libasm_a_SOURCES = \
	asm/addresses.c asm/addresses.h \
	asm/asm.c asm/asm.h \
	asm/checks.c asm/checks.h \
	asm/context.h \
	asm/controls.c \
	asm/data.c asm/data.h \
	asm/directives.h \
	asm/equates.c asm/equates.h \
	asm/expression.c asm/expression.h \
	asm/instructions.c asm/instructions.h \
	asm/linkage.c asm/linkage.h \
	asm/literals.c asm/literals.h \
	asm/location.c \
	asm/operands.c asm/operands.h \
	asm/operations.c asm/operations.h \
	asm/record.c asm/record.h \
	asm/report.c asm/report.h \
	asm/sections.c asm/sections.h \
	asm/source/cards.c \
	asm/source/names.h \
	asm/source/statement.h \
	asm/symbols.c asm/symbols.h \
	asm/syntax/actions.h \
	asm/syntax/parser.y \
	asm/syntax/scanner.l \
	asm/syntax/syntax.c asm/syntax/syntax.h \
	asm/usings.c asm/usings.h \
	asm/value.c asm/value.h

# Automake puts what flex and bison make into a release archive, which then needs neither.
AM_YFLAGS = -d -Wall -Wno-yacc
BUILT_SOURCES += asm/syntax/parser.h

include asm/constant/local.mk
include asm/listing/local.mk
