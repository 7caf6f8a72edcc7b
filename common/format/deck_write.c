/* Punches an object module as IBM's assembler IFOX00 does. */
#include "common/codepage.h"
#include "common/format/cards.h"
#include "common/format/deck.h"
#include "common/format/items.h"

#include <stdio.h>
#include <string.h>

enum { EBCDIC_ZERO = 0xF0 };

typedef struct {
    const Deck *deck;
    Buffer *out;
    size_t cards;
} Punch;

/* The label, then as many low digits of the card's number as fit. */
static void put_sequence(uint8_t *field, const char *label, size_t number) {
    items_put_name(field, label);
    size_t label_length = strlen(label);
    for (size_t i = OBJECT_NAME_LENGTH; i > label_length; i--, number /= 10)
        field[i - 1] = (uint8_t)(EBCDIC_ZERO + number % 10);
}

/* Valid until the next card. */
static uint8_t *new_card(Punch *punch, CardKind kind) {
    uint8_t *card = buffer_fill(punch->out, EBCDIC_BLANK, CARD_SIZE);
    card[0] = CARD_MARK;
    be_put24(card + CARD_KIND_AT, kind);
    put_sequence(card + CARD_SEQUENCE_AT, punch->deck->label, ++punch->cards);
    return card;
}

/* Punches symbols from `*next` on, while they fit and their ids run on from `*id`. */
static void punch_symbol_card(Punch *punch, size_t *next, uint32_t *id) {
    const Deck *deck = punch->deck;
    uint8_t *card = new_card(punch, CARD_ESD);
    uint32_t first_id = *id;
    uint16_t size = 0;
    for (; *next < deck->symbols.count && size < CARD_ESD_DATA_SIZE; ++*next) {
        const EsdItem *item = &deck->symbols.items[*next];
        if (item->type == ESD_NULL || (item->type != ESD_ENTRY && item != deck_symbol(deck, *id)))
            break;
        items_put_symbol(card + CARD_DATA_AT + size, item);
        size += ESD_ITEM_SIZE;
        *id += item->type != ESD_ENTRY;
    }
    be_put16(card + CARD_COUNT_AT, size);
    if (*id != first_id)
        be_put16(card + CARD_ID_AT, (uint16_t)first_id);
}

static void punch_symbols(Punch *punch) {
    const Deck *deck = punch->deck;
    uint32_t *ids = mem_alloc(deck->symbols.count * sizeof *ids);
    for (uint32_t id = 1; id <= deck->by_id.count; id++)
        if (deck_symbol(deck, id))
            ids[deck->by_id.items[id - 1]] = id;

    uint32_t id = 1;
    for (size_t next = 0; next < deck->symbols.count;) {
        if (ids[next])
            id = ids[next];
        if (deck->symbols.items[next].type == ESD_NULL)
            next++;
        else
            punch_symbol_card(punch, &next, &id);
    }
    free(ids);
}

static void punch_text(Punch *punch, const DeckText *text) {
    Bytes bytes = deck_text_bytes(punch->deck, text);
    for (uint32_t done = 0; done < bytes.size; done += CARD_DATA_SIZE) {
        size_t size = bytes.size - done < CARD_DATA_SIZE ? bytes.size - done : CARD_DATA_SIZE;
        uint8_t *card = new_card(punch, CARD_TXT);
        be_put24(card + CARD_ADDRESS_AT, text->address + done);
        be_put16(card + CARD_COUNT_AT, (uint16_t)size);
        be_put16(card + CARD_ID_AT, (uint16_t)text->section);
        memcpy(card + CARD_DATA_AT, bytes.data + done, size);
    }
}

static void punch_relocations(Punch *punch) {
    const RldList *all = &punch->deck->relocations;
    for (size_t done = 0; done < all->count;) {
        uint8_t *card = new_card(punch, CARD_RLD);
        size_t size;
        done += items_put_relocations(card + CARD_DATA_AT, CARD_DATA_SIZE, all->items + done,
                                      all->count - done, &size);
        be_put16(card + CARD_COUNT_AT, (uint16_t)size);
    }
}

static void punch_end(Punch *punch, time_t date) {
    const Deck *deck = punch->deck;
    uint8_t *card = new_card(punch, CARD_END);
    if (deck->entry_id) {
        be_put24(card + CARD_ADDRESS_AT, deck->entry_address);
        be_put16(card + CARD_ID_AT, (uint16_t)deck->entry_id);
    } else {
        items_put_name(card + CARD_DATA_AT, deck->entry_name);
    }
    char producer[CARD_SEQUENCE_AT - CARD_END_PRODUCER_AT];
    snprintf(producer, sizeof producer, "%c%-*s%02d%02d%05u%s", deck->translator[0] ? '2' : '1',
             ITEMS_PRODUCER_LENGTH, ITEMS_PRODUCER, ITEMS_VERSION, ITEMS_RELEASE,
             items_day_number(date) % 100000, deck->translator);
    codepage_encode_field(codepage_default(), card + CARD_END_PRODUCER_AT, sizeof producer,
                          producer);
}

void deck_write(const Deck *deck, time_t date, Buffer *out) {
    Punch punch = {.deck = deck, .out = out};
    punch_symbols(&punch);
    for (size_t i = 0; i < deck->texts.count; i++)
        punch_text(&punch, &deck->texts.items[i]);
    punch_relocations(&punch);
    punch_end(&punch, date);
}
