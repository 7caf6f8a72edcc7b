/* The cross-references of symbols and of literals. */
#include "asm/listing/sections.h"

#include <inttypes.h>
#include <string.h>

enum {
    LENGTH_COLUMN = 9,
    VALUE_COLUMN = 15,
    VALUE_DIGITS = 8,
    DEFINITION_COLUMN = 24,
    REFERENCES_COLUMN = 30,
    REFERENCE_WIDTH = 6,
};

typedef VEC(uint32_t) NumberList;

static bool is_literal(const ListedSymbol *symbol) {
    return symbol->name[0] == '=';
}

/* In EBCDIC, letters come before digits. */
static int compare_names(const char *left, const char *right) {
    while (*left && *left == *right) {
        left++;
        right++;
    }
    const uint8_t *to_ebcdic = codepage_default()->to_ebcdic;
    return to_ebcdic[(uint8_t)*left] - to_ebcdic[(uint8_t)*right];
}

static int compare_numbers(const void *left_item, const void *right_item) {
    uint32_t left = *(const uint32_t *)left_item;
    uint32_t right = *(const uint32_t *)right_item;
    return (left > right) - (left < right);
}

/* Symbols by name, then literals as they lie in their pools. */
static int compare_symbols(const void *left_item, const void *right_item) {
    const ListedSymbol *left = left_item;
    const ListedSymbol *right = right_item;
    if (is_literal(left) != is_literal(right))
        return is_literal(left) ? 1 : -1;
    int by_name = compare_names(left->name, right->name);
    int by_definition = compare_numbers(&left->definition, &right->definition);
    if (is_literal(left))
        return by_definition ? by_definition : by_name;
    return by_name ? by_name : by_definition;
}

static void print_references(Printer *printer, const ListedSymbol *symbol, NumberList *sorted) {
    sorted->count = 0;
    for (size_t i = 0; i < symbol->reference_count; i++)
        vec_push(sorted, symbol->references[i]);
    vec_sort(sorted, compare_numbers);
    for (size_t i = 0; i < sorted->count; i++) {
        if (i > 0 && sorted->items[i] == sorted->items[i - 1])
            continue;
        if (printer->column + REFERENCE_WIDTH > PRINTER_WIDTH)
            printer_end_line(printer);
        printer_format(printer, REFERENCES_COLUMN, " %05" PRIu32, sorted->items[i]);
    }
}

static void print_symbol(Printer *printer, const ListedSymbol *symbol, NumberList *scratch) {
    printer_name(printer, 0, symbol->name);
    if (strlen(symbol->name) >= LENGTH_COLUMN)
        printer_end_line(printer);
    if (symbol->definition == 0) {
        printer_utf8(printer, LENGTH_COLUMN, "****UNDEFINED****");
    } else {
        printer_format(printer, LENGTH_COLUMN, "%05" PRIu32, symbol->length);
        printer_hex(printer, VALUE_COLUMN, VALUE_DIGITS, symbol->value);
        printer_format(printer, DEFINITION_COLUMN, "%05" PRIu32, symbol->definition);
    }
    print_references(printer, symbol, scratch);
    printer_end_line(printer);
}

void listing_print_cross_reference(Printer *printer, Listing *listing) {
    vec_sort(&listing->symbols, compare_symbols);
    NumberList scratch = {0};
    for (size_t i = 0; i < listing->symbols.count; i++) {
        const ListedSymbol *symbol = &listing->symbols.items[i];
        if (i == 0 || is_literal(symbol) != is_literal(symbol - 1))
            printer_begin_section(printer, SECTION_TITLE_COLUMN,
                                  is_literal(symbol) ? "LITERAL CROSS-REFERENCE"
                                                     : "CROSS-REFERENCE",
                                  "SYMBOL    LEN   VALUE   DEFN    REFERENCES");
        print_symbol(printer, symbol, &scratch);
    }
    vec_free(&scratch);
}
