libasm_a_SOURCES += \
	asm/constant/binary_float.c \
	asm/constant/constant.h \
	asm/constant/conversion.c asm/constant/conversion.h \
	asm/constant/decimal.c \
	asm/constant/decimal_float.c \
	asm/constant/number.c asm/constant/number.h \
	asm/constant/radix.c \
	asm/constant/ratio.c asm/constant/ratio.h \
	asm/constant/strings.c \
	asm/constant/types.c
