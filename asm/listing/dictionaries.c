/* The external symbol dictionary and the relocation dictionary. */
#include "asm/listing/sections.h"
#include "common/format/items.h"

enum { ID_DIGITS = 4, ADDRESS_DIGITS = 6 };

enum {
    ESD_TITLE_COLUMN = 47,
    TYPE_COLUMN = 10,
    ID_COLUMN = 14,
    ADDRESS_COLUMN = 19,
    LENGTH_COLUMN = 26,
    OWNER_COLUMN = 33,
};

enum { POSITION_COLUMN = 1, TARGET_COLUMN = 10, FLAGS_COLUMN = 20, CONSTANT_COLUMN = 27 };

/* The assembler has its own letters for two types that the linkage editor calls LR and PR. */
static const char *type_code(EsdType type) {
    if (type == ESD_ENTRY)
        return "LD";
    return type == ESD_PSEUDO ? "XD" : object_type_code(type);
}

static void print_external_symbol(Printer *printer, const EsdItem *symbol, uint32_t id) {
    printer_name(printer, 0, symbol->name);
    printer_utf8(printer, TYPE_COLUMN, type_code(symbol->type));
    if (symbol->type == ESD_ENTRY) {
        printer_hex(printer, ADDRESS_COLUMN, ADDRESS_DIGITS, symbol->address);
        printer_hex(printer, OWNER_COLUMN, ID_DIGITS, symbol->section);
    } else {
        printer_hex(printer, ID_COLUMN, ID_DIGITS, id);
    }
    if (object_is_storage(symbol->type) || symbol->type == ESD_PSEUDO) {
        uint32_t address = symbol->type == ESD_PSEUDO ? symbol->alignment - 1U : symbol->address;
        printer_hex(printer, ADDRESS_COLUMN, ADDRESS_DIGITS, address);
        printer_hex(printer, LENGTH_COLUMN, ADDRESS_DIGITS, symbol->length);
    }
    printer_end_line(printer);
}

void listing_print_external_symbols(Printer *printer, const Deck *deck) {
    printer_begin_section(printer, ESD_TITLE_COLUMN, "EXTERNAL SYMBOL DICTIONARY",
                          "SYMBOL   TYPE  ID   ADDR  LENGTH LDID");
    uint32_t id = 0;
    for (size_t i = 0; i < deck->symbols.count; i++) {
        const EsdItem *symbol = &deck->symbols.items[i];
        id += symbol->type != ESD_ENTRY;
        if (symbol->type != ESD_NULL)
            print_external_symbol(printer, symbol, id);
    }
}

void listing_print_relocations(Printer *printer, const Deck *deck) {
    printer_begin_section(printer, SECTION_TITLE_COLUMN, "RELOCATION DICTIONARY",
                          "POS.ID   REL.ID   FLAGS   ADDRESS");
    for (size_t i = 0; i < deck->relocations.count; i++) {
        const RldItem *item = &deck->relocations.items[i];
        printer_hex(printer, POSITION_COLUMN, ID_DIGITS, item->section);
        printer_hex(printer, TARGET_COLUMN, ID_DIGITS, item->target);
        printer_hex(printer, FLAGS_COLUMN, 2, items_relocation_flags(item));
        printer_hex(printer, CONSTANT_COLUMN, ADDRESS_DIGITS, item->address);
        printer_end_line(printer);
    }
}
