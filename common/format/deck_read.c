/* Reads object decks, trusting nothing in them.
 *
 * One-pass compilers punch ESD cards among the text and give a length only on the END card, so
 * each module is read twice: first its symbols, then everything that refers to them. */
#include "common/codepage.h"
#include "common/format/cards.h"
#include "common/format/deck.h"
#include "common/format/items.h"

#include <string.h>

enum {
    BLANK_ID = 0x4040,
    GOFF_MARK = 0x03,
    GOFF_HEADER = 0xF0,
    CTRL_Z = 0x1A,
    EBCDIC_ASTERISK = 0x5C,
    /* Assemblers skip an id for a DSECT. The bound keeps a tiny deck from taking much memory. */
    MAX_SKIPPED_IDS = 2048,
};

#define BINARY_ADVICE "transfer the deck again, in binary"

typedef struct {
    FormatReader at;
    Bytes contents;
    Deck deck;
    DeckStatementList *statements; /* or NULL */
    size_t decks_begun;
} DeckReader;

static bool starts_with(Bytes contents, const char *prefix) {
    size_t size = strlen(prefix);
    return contents.size >= size && memcmp(contents.data, prefix, size) == 0;
}

/* Translated to ASCII, or taken for Latin-1 and saved as UTF-8. */
static bool is_converted(Bytes contents) {
    return starts_with(contents, "\002ESD") || starts_with(contents, "\002SYM") ||
           starts_with(contents, "\002\303\205\303\242\303\204");
}

static bool is_goff(Bytes contents) {
    return contents.size >= CARD_SIZE && contents.data[0] == GOFF_MARK &&
           contents.data[1] == GOFF_HEADER;
}

static CardKind card_kind(const uint8_t *card) {
    return (CardKind)(card[0] == CARD_MARK ? be_get24(card + CARD_KIND_AT) : 0);
}

static bool is_known(CardKind kind) {
    return kind == CARD_ESD || kind == CARD_TXT || kind == CARD_RLD || kind == CARD_END ||
           kind == CARD_SYM;
}

/* Or a comment among them. */
static bool is_statement(const uint8_t *card, size_t size) {
    return size >= CARD_SIZE && (card[0] == EBCDIC_BLANK || card[0] == EBCDIC_ASTERISK);
}

bool deck_recognize(Bytes contents) {
    size_t at = 0;
    while (at < contents.size && is_statement(contents.data + at, contents.size - at))
        at += CARD_SIZE;
    return (contents.size > at + CARD_KIND_SIZE && is_known(card_kind(contents.data + at))) ||
           is_converted(contents) || is_goff(contents);
}

/* Blank cards, and what transfer programs pad a file with. */
static bool is_padding(const uint8_t *card, size_t size) {
    static const uint8_t fillers[] = {0, EBCDIC_BLANK, CTRL_Z, '\r', '\n'};
    for (size_t i = 0; i < size && i < CARD_SEQUENCE_AT; i++)
        if (!memchr(fillers, card[i], sizeof fillers))
            return false;
    return true;
}

static bool check_card(const DeckReader *reader, const uint8_t *card, size_t size) {
    if (card[0] == '\r' || card[0] == '\n')
        return READER_REFUSE(&reader->at, "it starts with a line end; " BINARY_ADVICE);
    if (card[0] == ' ')
        return READER_REFUSE(&reader->at, "it is ASCII text; control statements that are not "
                                          "EBCDIC cards need a file of their own");
    if (size < CARD_SIZE)
        return READER_REFUSE(&reader->at, "the file ends after %zu of its %d bytes", size,
                             CARD_SIZE);
    CardKind kind = card_kind(card);
    if (is_known(kind))
        return true;
    if (kind == CARD_REP || kind == CARD_XSD)
        return READER_REFUSE(&reader->at, "%s cards are not supported",
                             kind == CARD_REP ? "REP" : "XSD");
    if (is_statement(card, size))
        return READER_REFUSE(&reader->at, "control statements are not supported here");
    return READER_REFUSE(&reader->at, "it starts X'%08X', which is not ESD, TXT, RLD or END",
                         be_get32(card));
}

static bool card_data(const DeckReader *reader, const uint8_t *card, size_t limit, Bytes *data) {
    *data = (Bytes){card + CARD_DATA_AT, be_get16(card + CARD_COUNT_AT)};
    if (data->size <= limit)
        return true;
    return READER_REFUSE(&reader->at,
                         "its byte count is %zu, but it holds at most %zu; " BINARY_ADVICE,
                         data->size, limit);
}

static bool define_id(DeckReader *reader, uint32_t id, EsdItem item) {
    Deck *deck = &reader->deck;
    if (id == 0 || id > OBJECT_MAX_ID || id > deck->symbols.count + MAX_SKIPPED_IDS)
        return READER_REFUSE(&reader->at, "ESD id %u is out of range", id);
    if (deck_symbol(deck, id))
        return READER_REFUSE(&reader->at, "ESD id %u is defined twice; is an END card missing?",
                             id);
    while (deck->by_id.count < id)
        vec_push(&deck->by_id, DECK_UNUSED_ID);
    deck->by_id.items[id - 1] = (uint32_t)deck->symbols.count;
    vec_push(&deck->symbols, item);
    return true;
}

static bool read_symbols(DeckReader *reader, const uint8_t *card) {
    Bytes data;
    if (!card_data(reader, card, CARD_ESD_DATA_SIZE, &data))
        return false;
    uint32_t id = be_get16(card + CARD_ID_AT);
    for (const uint8_t *at = data.data; at < data.data + data.size; at += ESD_ITEM_SIZE) {
        EsdItem item;
        if (!items_get_symbol(&reader->at, &item, at, at[ESD_TYPE_AT] & ESD_TYPE_MASK, true))
            return false;
        if (item.type == ESD_SECTION && !item.name[0])
            item.type = ESD_PRIVATE;
        if (item.type == ESD_ENTRY)
            deck_add_symbol(&reader->deck, item);
        else if (!define_id(reader, id++, item))
            return false;
    }
    return true;
}

static const EsdItem *find_section(const DeckReader *reader, uint32_t id, const char *what) {
    const EsdItem *section = deck_symbol(&reader->deck, id);
    if (section && object_is_storage(section->type))
        return section;
    reader_report(&reader->at, "%s belongs to ESD id %u, which is not a section", what, id);
    return NULL;
}

static bool check_within(const DeckReader *reader, uint32_t id, uint32_t address, size_t length,
                         const char *what) {
    const EsdItem *section = find_section(reader, id, what);
    if (!section)
        return false;
    if (address >= section->address && address + length <= section->address + section->length)
        return true;
    return READER_REFUSE(&reader->at,
                         "%s at %06X lies outside its section, which starts at %06X and has "
                         "length %06X",
                         what, address, section->address, section->length);
}

static bool check_target(const DeckReader *reader, uint32_t id, bool is_pseudo, const char *what) {
    const EsdItem *target = deck_symbol(&reader->deck, id);
    if (!target || target->type == ESD_NULL)
        return READER_REFUSE(&reader->at, "%s refers to ESD id %u, which is not defined", what, id);
    if (is_pseudo != (target->type == ESD_PSEUDO))
        return READER_REFUSE(&reader->at, "%s refers to ESD id %u, which is %sa pseudo register",
                             what, id, is_pseudo ? "not " : "");
    return true;
}

/* The length is for the last section that was punched without one. */
static void set_late_length(Deck *deck, uint32_t length) {
    for (size_t i = deck->symbols.count; i-- > 0;) {
        EsdItem *item = &deck->symbols.items[i];
        if (object_is_section(item->type) && item->length == 0) {
            item->length = length;
            return;
        }
    }
}

static bool read_end(DeckReader *reader, const uint8_t *card) {
    Deck *deck = &reader->deck;
    if (card[CARD_END_LENGTH_AT] == 0)
        set_late_length(deck, be_get24(card + CARD_END_LENGTH_AT + 1));
    uint32_t id = be_get16(card + CARD_ID_AT);
    if (id != 0 && id != BLANK_ID) {
        deck->entry_id = id;
        deck->entry_address = be_get24(card + CARD_ADDRESS_AT);
        return check_target(reader, id, false, "the entry point");
    }
    if (card[CARD_DATA_AT] > EBCDIC_BLANK)
        items_get_name(deck->entry_name, card + CARD_DATA_AT);
    return true;
}

static bool check_entries(const DeckReader *reader, const uint8_t *card) {
    for (size_t at = 0; at < be_get16(card + CARD_COUNT_AT); at += ESD_ITEM_SIZE) {
        const uint8_t *item = card + CARD_DATA_AT + at;
        if ((item[ESD_TYPE_AT] & ESD_TYPE_MASK) == ESD_ENTRY &&
            !find_section(reader, be_get16(item + ESD_SECTION_AT), "an entry"))
            return false;
    }
    return true;
}

static bool read_text(DeckReader *reader, const uint8_t *card) {
    uint32_t id = be_get16(card + CARD_ID_AT);
    uint32_t address = be_get24(card + CARD_ADDRESS_AT);
    Bytes data;
    if (!card_data(reader, card, CARD_DATA_SIZE, &data) ||
        !check_within(reader, id, address, data.size, "text"))
        return false;
    deck_add_text(&reader->deck, id, address, data);
    return true;
}

static bool read_relocations(DeckReader *reader, const uint8_t *card) {
    RldList *all = &reader->deck.relocations;
    size_t first = all->count;
    Bytes data;
    if (!card_data(reader, card, CARD_DATA_SIZE, &data) ||
        !items_get_relocations(&reader->at, all, data))
        return false;
    for (size_t i = first; i < all->count; i++) {
        RldItem *item = &all->items[i];
        item->unresolved = false;
        if (!check_within(reader, item->section, item->address, item->length, "a constant"))
            return false;
        if (item->type == RLD_CXD)
            item->target = 0;
        else if (!check_target(reader, item->target, item->type == RLD_Q, "a constant"))
            return false;
    }
    return true;
}

/* Whether the card at this offset is no part of a module. Keeps it, if it is a statement. */
static bool pass_over(DeckReader *reader, size_t at) {
    const uint8_t *card = reader->contents.data + at;
    size_t left = reader->contents.size - at;
    if (is_padding(card, left))
        return true;
    if (!reader->statements || !is_statement(card, left))
        return false;
    vec_push(reader->statements, (DeckStatement){card, at / CARD_SIZE + 1, reader->decks_begun});
    return true;
}

/* The first pass. Moves `*next`, an offset in the file, past the END card. */
static bool read_definitions(DeckReader *reader, size_t *next) {
    while (*next < reader->contents.size) {
        const uint8_t *card = reader->contents.data + *next;
        size_t left = reader->contents.size - *next;
        reader->at.number = *next / CARD_SIZE + 1;
        *next += CARD_SIZE;
        if (pass_over(reader, *next - CARD_SIZE))
            continue;
        if (!check_card(reader, card, left))
            return false;
        if (card_kind(card) == CARD_END)
            return read_end(reader, card);
        if (card_kind(card) == CARD_ESD && !read_symbols(reader, card))
            return false;
    }
    return READER_REFUSE(&reader->at, "the deck stops here, with no END card");
}

/* The second pass. */
static bool read_contents(DeckReader *reader, size_t first, size_t end) {
    for (size_t at = first; at < end; at += CARD_SIZE) {
        const uint8_t *card = reader->contents.data + at;
        CardKind kind = card_kind(card);
        reader->at.number = at / CARD_SIZE + 1;
        if ((kind == CARD_ESD && !check_entries(reader, card)) ||
            (kind == CARD_TXT && !read_text(reader, card)) ||
            (kind == CARD_RLD && !read_relocations(reader, card)))
            return false;
    }
    return true;
}

static size_t find_module(DeckReader *reader, size_t at) {
    while (at < reader->contents.size && pass_over(reader, at))
        at += CARD_SIZE;
    return at;
}

static bool read_modules(DeckReader *reader, DeckList *decks) {
    Bytes contents = reader->contents;
    if (is_converted(contents))
        return READER_REFUSE(&reader->at, "it was converted as text; " BINARY_ADVICE);
    if (is_goff(contents))
        return READER_REFUSE(&reader->at, "GOFF is not supported; assemble with NOGOFF");
    size_t next = find_module(reader, 0);
    if (next >= contents.size)
        return READER_REFUSE(&reader->at, "the deck is empty");
    for (; next < contents.size; next = find_module(reader, next)) {
        size_t first = next;
        reader->decks_begun++;
        if (!read_definitions(reader, &next) || !read_contents(reader, first, next))
            return false;
        vec_push(decks, reader->deck);
        reader->deck = (Deck){0};
    }
    return true;
}

bool deck_read_mixed(DeckList *decks, DeckStatementList *statements, const char *file,
                     Bytes contents, Diagnostics *diags) {
    DeckReader reader = {.at = {.file = file, .diags = diags, .unit = "card", .number = 1},
                         .contents = contents,
                         .statements = statements};
    size_t before = decks->count;
    if (read_modules(&reader, decks))
        return true;
    deck_free(&reader.deck);
    while (decks->count > before)
        deck_free(&decks->items[--decks->count]);
    return false;
}

bool deck_read(DeckList *decks, const char *file, Bytes contents, Diagnostics *diags) {
    return deck_read_mixed(decks, NULL, file, contents, diags);
}
