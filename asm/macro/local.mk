libasm_a_SOURCES += \
	asm/macro/attributes.c asm/macro/attributes.h \
	asm/macro/blocks.c asm/macro/blocks.h \
	asm/macro/branches.c \
	asm/macro/call.c asm/macro/call.h \
	asm/macro/definition.c asm/macro/definition.h \
	asm/macro/evaluate.c asm/macro/evaluate.h \
	asm/macro/expander.c asm/macro/expander.h \
	asm/macro/feed.c asm/macro/feed.h \
	asm/macro/functions.c asm/macro/functions.h \
	asm/macro/generate.c asm/macro/generate.h \
	asm/macro/input.c \
	asm/macro/instructions.h \
	asm/macro/lookahead.c asm/macro/lookahead.h \
	asm/macro/macro.c asm/macro/macro.h \
	asm/macro/references.c asm/macro/references.h \
	asm/macro/sets.c asm/macro/sets.h \
	asm/macro/system.c asm/macro/system.h \
	asm/macro/terms.c asm/macro/terms.h \
	asm/macro/variables.c asm/macro/variables.h
