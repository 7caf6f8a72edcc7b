libasm_a_SOURCES += \
	asm/listing/dictionaries.c \
	asm/listing/listing.c asm/listing/listing.h \
	asm/listing/messages.c \
	asm/listing/printer.c asm/listing/printer.h \
	asm/listing/sections.h \
	asm/listing/statements.c \
	asm/listing/xref.c
