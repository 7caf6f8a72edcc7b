/* Decks are punched in IBM's layout, read back unchanged, and refused by card when damaged. */
#include "testsuite/common/support/objects.h"

enum { CARD = 80, FIRST_OF_FEBRUARY_1970 = 31 * 24 * 60 * 60 };

/* Five cards: ESD, ESD, TXT, RLD, END. */
static Buffer sample_cards(bool names_entry) {
    Deck deck = {.label = "AB", .entry_id = names_entry, .entry_address = 0x102};
    add_symbol(&deck, ESD_SECTION, "P", 0x100, 12);
    add_symbol(&deck, ESD_EXTERNAL, "X", 0, 0);
    add_symbol(&deck, ESD_WEAK, "W", 0, 0);
    add_entry(&deck, "E", 1, 0x104);
    add_text(&deck, 1, 0x100, "00000100 00000104");
    add_text(&deck, 1, 0x108, "00000000");
    add_constant(&deck, RLD_V, 2, 1, 0x108);
    add_constant(&deck, RLD_A, 1, 1, 0x104);
    add_constant(&deck, RLD_A, 1, 1, 0x100);
    deck_sort_relocations(&deck);
    Buffer cards = {0};
    deck_write(&deck, FIRST_OF_FEBRUARY_1970, &cards);
    deck_free(&deck);
    return cards;
}

static void test_layout(void) {
    Buffer cards = sample_cards(true);
    Bytes bytes = buffer_bytes(&cards);
    CHECK(bytes.size == 5 * CARD && deck_recognize(bytes));
    CHECK(has_hex_at(bytes, 0,
                     "02C5E2C4 404040404040 0030 4040 0001"
                     "D740404040404040 00 000100 40 00000C"
                     "E740404040404040 02 000000 40 404040"
                     "E640404040404040 0A 000000 40 404040"
                     "4040404040404040 C1C2F0F0F0F0F0F1"));
    CHECK(has_hex_at(bytes, CARD,
                     "02C5E2C4 404040404040 0010 4040 4040"
                     "C540404040404040 01 000104 40 000001 40"));
    CHECK(has_hex_at(bytes, 2 * CARD,
                     "02E3E7E3 40 000100 4040 000C 4040 0001"
                     "00000100 00000104 00000000 40"));
    CHECK(has_hex_at(bytes, 3 * CARD,
                     "02D9D3C4 404040404040 0014 40404040"
                     "0001 0001 0D 000100 0C 000104 0002 0001 1C 000108 40"));
    CHECK(has_hex_at(bytes, 4 * CARD, "02C5D5C4 40 000102 404040404040 0001 40"));
    CHECK(has_hex_at(bytes, 4 * CARD + 47, "F7F0F0F3F2 40"));
    buffer_free(&cards);

    cards = sample_cards(false);
    check(has_hex_at(buffer_bytes(&cards), 4 * CARD, "02C5D5C4 40 404040 404040404040 4040 40"),
          "a bare END leaves the entry address and id blank");
    buffer_free(&cards);
}

static Buffer patched_sample(size_t at, const char *hex) {
    Buffer cards = sample_cards(true);
    size_t size = cards.size;
    cards.size = at;
    add_hex(&cards, hex);
    cards.size = size;
    return cards;
}

static void check_refused(Buffer cards, const char *message) {
    Diagnostics diags = {0};
    DeckList decks = {0};
    bool is_read = deck_read(&decks, "p.obj", buffer_bytes(&cards), &diags);
    check(!is_read && decks.count == 0 && diags.errors == 1 && says(&diags, 0, message), "%s",
          message);
    deck_list_free(&decks);
    diag_free(&diags);
    buffer_free(&cards);
}

static Buffer shortened_sample(size_t size) {
    Buffer cards = sample_cards(true);
    cards.size = size;
    return cards;
}

static void test_refusals(void) {
    check_refused(shortened_sample(0), "card 1: the deck is empty");
    check_refused(shortened_sample(2 * CARD + 7), "card 3: the file ends after 7 of");
    check_refused(shortened_sample(4 * CARD), "card 4: the deck stops here, with no END");
    check_refused(patched_sample(1, "455344"), "card 1: it was converted as text");
    check_refused(patched_sample(0, "03F000"), "card 1: GOFF is not supported");
    check_refused(patched_sample(24, "09"), "card 1: a symbol has the unknown type X'09'");
    check_refused(patched_sample(14, "0000"), "card 1: ESD id 0 is out of range");
    check_refused(patched_sample(CARD, "0D0A"), "card 2: it starts with a line end");
    check_refused(patched_sample(CARD + 31, "02"), "card 2: an entry belongs to ESD id 2");
    check_refused(patched_sample(2 * CARD + 1, "D9C5D7"), "card 3: REP cards");
    check_refused(patched_sample(2 * CARD + 11, "3F"), "card 3: its byte count is 63");
    check_refused(patched_sample(2 * CARD + 7, "01"), "card 3: text at 000101 lies outside");
    check_refused(patched_sample(3 * CARD + 11, "13"), "card 4: the last RLD item is cut short");
    check_refused(patched_sample(3 * CARD + 17, "09"), "card 4: a constant refers to ESD id 9");
    check_refused(patched_sample(3 * CARD + 32, "2C"), "which is not a pseudo register");
    check_refused(patched_sample(4 * CARD + 15, "07"), "card 5: the entry point refers to");
}

/* A length only on the END card, an entry by name, and a file padded by its transfer. */
static void test_compiler_habits(void) {
    Buffer cards = patched_sample(29, "000000");
    cards.size = 4 * CARD + 14;
    add_hex(&cards, "4040 C540404040404040 40404040 00000010");
    cards.size = 5 * CARD;
    buffer_fill(&cards, 0, CARD + 3);
    Diagnostics diags = {0};
    DeckList decks = {0};
    if (CHECK(deck_read(&decks, "p.obj", buffer_bytes(&cards), &diags) && decks.count == 1)) {
        CHECK(deck_symbol(decks.items, 1)->length == 16);
        CHECK(decks.items->entry_id == 0 && strcmp(decks.items->entry_name, "E") == 0);
    }
    deck_list_free(&decks);
    diag_free(&diags);
    buffer_free(&cards);
}

static bool same_deck(const Deck *a, const Deck *b) {
    bool same = a->symbols.count == b->symbols.count && a->texts.count == b->texts.count &&
                a->entry_id == b->entry_id && a->entry_address == b->entry_address &&
                same_relocations(&a->relocations, &b->relocations);
    for (size_t i = 0; same && i < a->symbols.count; i++)
        same = same_symbol(&a->symbols.items[i], &b->symbols.items[i]);
    for (size_t i = 0; same && i < a->texts.count; i++) {
        const DeckText *x = &a->texts.items[i];
        const DeckText *y = &b->texts.items[i];
        same = x->section == y->section && x->address == y->address &&
               same_bytes(deck_text_bytes(a, x), deck_text_bytes(b, y));
    }
    return same;
}

static bool survives_round_trip(Random *random) {
    DeckList written = {0};
    DeckList read = {0};
    Buffer cards = {0};
    Diagnostics diags = {0};
    for (uint32_t left = 1 + random_below(random, 3); left > 0; left--) {
        vec_push(&written, random_deck(random, 6, 400));
        deck_write(vec_last(&written), 0, &cards);
    }
    bool same =
        deck_read(&read, "p.obj", buffer_bytes(&cards), &diags) && read.count == written.count;
    for (size_t i = 0; same && i < read.count; i++)
        same = same_deck(&written.items[i], &read.items[i]);
    deck_list_free(&written);
    deck_list_free(&read);
    buffer_free(&cards);
    diag_free(&diags);
    return same;
}

int main(void) {
    test_layout();
    test_refusals();
    test_compiler_habits();
    Random random = random_start();
    bool holds = true;
    for (uint64_t left = check_setting("S360_ROUNDS", 300); holds && left > 0; left--)
        holds = survives_round_trip(&random);
    check(holds, "files of random decks read back as they were written");
    return 0;
}
