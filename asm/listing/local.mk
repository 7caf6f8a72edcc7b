libasm_a_SOURCES += asm/listing/listing.h
