/* Collects a listing's records, and prints its parts in order. */
#include "asm/listing/sections.h"

void listing_add_statement(Listing *listing, const ListedStatement *statement) {
    vec_push(&listing->statements, *statement);
    Bytes *object = &vec_last(&listing->statements)->object;
    if (!(statement->print & PRINT_DATA) && object->size > OBJECT_BYTES_PER_LINE)
        object->size = OBJECT_BYTES_PER_LINE;
    if (object->size > 0)
        object->data = arena_copy(&listing->arena, object->data, object->size);
}

void listing_write(Listing *listing, Buffer *out) {
    MessageList messages = listing_sort_messages(listing);
    Printer printer;
    printer_open(&printer, listing, out);
    if (listing->deck)
        listing_print_external_symbols(&printer, listing->deck);
    listing_print_statements(&printer, listing, &messages);
    if (listing->deck)
        listing_print_relocations(&printer, listing->deck);
    listing_print_cross_reference(&printer, listing);
    listing_print_summary(&printer, &messages);
    vec_free(&messages);
}

void listing_free(Listing *listing) {
    vec_free(&listing->statements);
    vec_free(&listing->symbols);
    vec_free(&listing->diagnostics);
    arena_free(&listing->arena);
}
