libasm_a_SOURCES += \
	asm/checks/blanks.c \
	asm/checks/checks.c asm/checks/checks.h \
	asm/checks/edit.c \
	asm/checks/field.c asm/checks/field.h \
	asm/checks/flow.c \
	asm/checks/lengths.c \
	asm/checks/loads.c \
	asm/checks/numbers.c \
	asm/checks/rules.h \
	asm/checks/state.h \
	asm/checks/survey.c asm/checks/survey.h \
	asm/checks/types.c
