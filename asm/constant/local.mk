libasm_a_SOURCES += asm/constant/constant.h
