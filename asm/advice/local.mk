libasm_a_SOURCES += \
	asm/advice/advice.h \
	asm/advice/foreign.c \
	asm/advice/operands.c \
	asm/advice/operation.c \
	asm/advice/undefined.c
