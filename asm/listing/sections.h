/* The parts of a listing, in their order. Private to this folder. */
#ifndef S360_ASM_LISTING_SECTIONS_H
#define S360_ASM_LISTING_SECTIONS_H

#include "asm/listing/printer.h"

enum { OBJECT_BYTES_PER_LINE = 8, SOURCE_COLUMN = 40, SECTION_TITLE_COLUMN = 50 };

/* Diagnostics in the order of their statements, and otherwise as they were added. */
typedef VEC(const ListedDiagnostic *) MessageList;

MessageList listing_sort_messages(Listing *listing);

/* Prints one under its statement. */
void listing_print_message(Printer *printer, const ListedStatement *statement,
                           const Diagnostic *diagnostic);

void listing_print_external_symbols(Printer *printer, const Deck *deck);
void listing_print_statements(Printer *printer, const Listing *listing,
                              const MessageList *messages);
void listing_print_relocations(Printer *printer, const Deck *deck);
void listing_print_cross_reference(Printer *printer, Listing *listing);
void listing_print_summary(Printer *printer, const MessageList *messages);

#endif
