/* Helpers for the tests of decks, load modules and the linker. */
#ifndef S360_TESTSUITE_OBJECTS_H
#define S360_TESTSUITE_OBJECTS_H

#include "common/format/deck.h"
#include "common/format/module.h"
#include "testsuite/lib/check.h"

#include <string.h>

/* Appends bytes given as pairs of hexadecimal digits, with blanks anywhere between pairs. */
static inline void add_hex(Buffer *out, const char *hex) {
    for (hex += strspn(hex, " "); *hex; hex += 2 + strspn(hex + 2, " "))
        buffer_add_byte(out, (uint8_t)strtoul((char[]){hex[0], hex[1], '\0'}, NULL, 16));
}

static inline bool same_bytes(Bytes a, Bytes b) {
    return a.size == b.size && (a.size == 0 || memcmp(a.data, b.data, a.size) == 0);
}

static inline bool has_hex_at(Bytes bytes, size_t at, const char *hex) {
    Buffer wanted = {0};
    add_hex(&wanted, hex);
    bool has = at + wanted.size <= bytes.size &&
               same_bytes((Bytes){bytes.data + at, wanted.size}, buffer_bytes(&wanted));
    buffer_free(&wanted);
    return has;
}

static inline bool says(const Diagnostics *diags, size_t index, const char *text) {
    return index < diags->list.count && strstr(diags->list.items[index].message, text);
}

static inline bool same_symbol(const EsdItem *a, const EsdItem *b) {
    return strcmp(a->name, b->name) == 0 && a->type == b->type && a->address == b->address &&
           a->length == b->length && a->section == b->section && a->alignment == b->alignment &&
           a->amode == b->amode && a->rmode == b->rmode && a->read_only == b->read_only;
}

static inline bool same_relocations(const RldList *left, const RldList *right) {
    bool same = left->count == right->count;
    for (size_t i = 0; same && i < left->count; i++) {
        const RldItem *a = &left->items[i];
        const RldItem *b = &right->items[i];
        same = a->target == b->target && a->section == b->section && a->address == b->address &&
               a->type == b->type && a->length == b->length && a->subtract == b->subtract &&
               a->unresolved == b->unresolved;
    }
    return same;
}

static inline void add_random_bytes(Random *random, Buffer *out, size_t size) {
    for (size_t i = 0; i < size; i++)
        buffer_add_byte(out, (uint8_t)random_next(random));
}

/* A copy with a few bytes changed, and sometimes cut short. It is allocated to its exact size, so
 * that a sanitizer sees any read past the end. The caller frees the data. */
static inline Buffer damaged_copy(Random *random, Bytes whole) {
    size_t size = random_below(random, 8) ? whole.size : 1 + random_below(random, whole.size);
    Buffer copy = {.data = mem_alloc(size), .size = size, .capacity = size};
    memcpy(copy.data, whole.data, size);
    for (uint32_t left = 1 + random_below(random, 3); left > 0; left--) {
        uint8_t *byte = &copy.data[random_below(random, size)];
        *byte = (uint8_t)(random_below(random, 2) ? random_next(random) : *byte + 1U);
    }
    return copy;
}

static inline uint32_t add_symbol(Deck *deck, EsdType type, const char *name, uint32_t address,
                                  uint32_t length) {
    EsdItem item = {.type = type, .address = address, .length = length};
    object_set_name(item.name, name);
    return deck_add_symbol(deck, item);
}

static inline void add_entry(Deck *deck, const char *name, uint32_t section, uint32_t address) {
    add_symbol(deck, ESD_ENTRY, name, address, 0);
    vec_last(&deck->symbols)->section = section;
}

static inline void add_text(Deck *deck, uint32_t section, uint32_t address, const char *hex) {
    Buffer text = {0};
    add_hex(&text, hex);
    deck_add_text(deck, section, address, buffer_bytes(&text));
    buffer_free(&text);
}

/* Adds a four-byte constant, and returns it for the caller to vary. */
static inline RldItem *add_constant(Deck *deck, RldType type, uint32_t target, uint32_t section,
                                    uint32_t address) {
    vec_push(&deck->relocations, (RldItem){target, section, address, type, .length = 4});
    return vec_last(&deck->relocations);
}

static inline void add_random_section(Random *random, Deck *deck, uint32_t address,
                                      uint32_t length) {
    ObjectName name;
    snprintf(name, sizeof name, "S%07X", random_below(random, 1U << 28));
    uint32_t id = add_symbol(deck, ESD_SECTION, name, address, length);
    deck_symbol(deck, id)->amode = (Amode)random_below(random, AMODE_64 + 1);
    deck_symbol(deck, id)->rmode = (Rmode)random_below(random, RMODE_ANY + 1);
    for (name[0] = 'A'; name[0] < 'F' && random_below(random, 2); name[0]++)
        add_entry(deck, name, id, address + random_below(random, length));

    Buffer text = {0};
    for (uint32_t at = 0; at < length; at += (uint32_t)text.size + 1 + random_below(random, 9)) {
        text.size = 0;
        add_random_bytes(random, &text, 1 + random_below(random, length - at));
        deck_add_text(deck, id, address + at, buffer_bytes(&text));
    }
    buffer_free(&text);
    for (uint32_t at = 0; at + 4 <= length; at += 4 + random_below(random, 30)) {
        RldItem *item = add_constant(deck, RLD_A, 1 + random_below(random, id), id, address + at);
        item->length = (uint8_t)(3 + random_below(random, 2));
        item->subtract = random_below(random, 4) == 0;
    }
}

/* A deck that links by itself: sections with entries, holes and A constants. */
static inline Deck random_deck(Random *random, uint32_t most_sections, uint32_t longest) {
    Deck deck = {0};
    uint32_t address = 8 * random_below(random, 100);
    add_symbol(&deck, ESD_WEAK, "ABSENT", 0, 0);
    deck.entry_id = 2;
    deck.entry_address = address;
    for (uint32_t left = 1 + random_below(random, most_sections); left > 0; left--) {
        uint32_t length = 1 + random_below(random, longest);
        add_random_section(random, &deck, address, length);
        address = (uint32_t)align_up(address + length, OBJECT_SECTION_ALIGNMENT);
    }
    return deck;
}

#endif
