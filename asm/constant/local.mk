libasm_a_SOURCES += \
	asm/constant/constant.h \
	asm/constant/conversion.c asm/constant/conversion.h \
	asm/constant/decimal.c \
	asm/constant/number.c asm/constant/number.h \
	asm/constant/radix.c \
	asm/constant/strings.c \
	asm/constant/types.c
