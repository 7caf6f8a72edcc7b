/* Builds an object module in memory. */
#include "common/format/deck.h"

#include "common/format/items.h"

uint32_t deck_add_symbol(Deck *deck, EsdItem symbol) {
    vec_push(&deck->symbols, symbol);
    if (symbol.type == ESD_ENTRY)
        return 0;
    vec_push(&deck->by_id, (uint32_t)deck->symbols.count - 1);
    return (uint32_t)deck->by_id.count;
}

EsdItem *deck_symbol(const Deck *deck, uint32_t id) {
    if (id == 0 || id > deck->by_id.count || deck->by_id.items[id - 1] == DECK_UNUSED_ID)
        return NULL;
    return &deck->symbols.items[deck->by_id.items[id - 1]];
}

void deck_add_text(Deck *deck, uint32_t section, uint32_t address, Bytes text) {
    if (text.size == 0)
        return;
    DeckText *last = deck->texts.count ? vec_last(&deck->texts) : NULL;
    if (last && last->section == section && last->address + last->length == address)
        last->length += (uint32_t)text.size;
    else
        vec_push(&deck->texts, (DeckText){section, address, (uint32_t)text.size, deck->bytes.size});
    buffer_add(&deck->bytes, text.data, text.size);
}

Bytes deck_text_bytes(const Deck *deck, const DeckText *text) {
    return (Bytes){deck->bytes.data + text->start, text->length};
}

static int compare_as_punched(const void *left, const void *right) {
    const RldItem *a = left;
    const RldItem *b = right;
    if (a->section != b->section)
        return items_compare(a->section, b->section);
    if (a->target != b->target)
        return items_compare(a->target, b->target);
    return items_compare_relocations(a, b);
}

void deck_sort_relocations(Deck *deck) {
    vec_sort(&deck->relocations, compare_as_punched);
}

void deck_free(Deck *deck) {
    vec_free(&deck->symbols);
    vec_free(&deck->by_id);
    vec_free(&deck->texts);
    vec_free(&deck->relocations);
    buffer_free(&deck->bytes);
    *deck = (Deck){0};
}

void deck_list_free(DeckList *decks) {
    for (size_t i = 0; i < decks->count; i++)
        deck_free(&decks->items[i]);
    vec_free(decks);
}
