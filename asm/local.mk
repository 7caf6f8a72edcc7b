noinst_LIBRARIES += libasm.a
libasm_a_SOURCES = \
	asm/asm.c asm/asm.h \
	asm/context.h \
	asm/counters.c asm/counters.h \
	asm/expression.c asm/expression.h \
	asm/operands.c asm/operands.h \
	asm/record.c asm/record.h \
	asm/report.c asm/report.h \
	asm/sections.c asm/sections.h \
	asm/symbols.c asm/symbols.h \
	asm/value.c asm/value.h \
	asm/operations/addresses.c asm/operations/addresses.h \
	asm/operations/bases.c asm/operations/bases.h \
	asm/operations/controls.c \
	asm/operations/data.c asm/operations/data.h \
	asm/operations/deck.c asm/operations/deck.h \
	asm/operations/directives.h \
	asm/operations/equates.c asm/operations/equates.h \
	asm/operations/instructions.c asm/operations/instructions.h \
	asm/operations/linkage.c asm/operations/linkage.h \
	asm/operations/literals.c asm/operations/literals.h \
	asm/operations/location.c \
	asm/operations/mnemonics.c asm/operations/mnemonics.h \
	asm/operations/mnote.c \
	asm/operations/modes.c \
	asm/operations/options.c asm/operations/options.h \
	asm/operations/operations.c asm/operations/operations.h \
	asm/operations/relative.c asm/operations/relative.h \
	asm/operations/usings.c asm/operations/usings.h \
	asm/source/cards.c \
	asm/source/names.c asm/source/names.h \
	asm/source/quotes.c asm/source/quotes.h \
	asm/source/statement.h \
	asm/syntax/actions.h \
	asm/syntax/parser.y \
	asm/syntax/recent.c asm/syntax/recent.h \
	asm/syntax/scanner.l \
	asm/syntax/syntax.c asm/syntax/syntax.h

# Automake puts what flex and bison make into a release archive, which then needs neither.
AM_YFLAGS = -d -Wall -Wno-yacc
BUILT_SOURCES += asm/syntax/parser.h

include asm/advice/local.mk
include asm/checks/local.mk
include asm/constant/local.mk
include asm/listing/local.mk
include asm/macro/local.mk
