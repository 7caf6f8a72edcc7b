/* Records come out in Assembler XF's columns, under the control of PRINT, TITLE, EJECT and SPACE.
 * The columns were measured on listings made by IFOX00. */
#include "asm/listing/listing.h"
#include "testsuite/lib/check.h"

#include <string.h>

typedef struct {
    Listing listing;
    Buffer out;
} Fixture;

static void add(Fixture *fixture, ListedStatement statement) {
    listing_add_statement(&fixture->listing, &statement);
}

static const char *written(Fixture *fixture) {
    if (fixture->out.size == 0)
        listing_write(&fixture->listing, &fixture->out);
    return buffer_text(&fixture->out);
}

static void shows(Fixture *fixture, const char *what, const char *lines) {
    if (!check(strstr(written(fixture), lines) != NULL, "%s", what))
        printf("wanted:\n%s\nin:\n%s", lines, written(fixture));
}

static void finish(Fixture *fixture) {
    listing_free(&fixture->listing);
    buffer_free(&fixture->out);
}

static Bytes bytes_of(const char *text) {
    return (Bytes){(const uint8_t *)text, strlen(text)};
}

static void test_statements(void) {
    Fixture fixture = {0};
    add(&fixture, (ListedStatement){.kind = LISTED_INSTRUCTION,
                                    .number = 15,
                                    .generated = true,
                                    .has_location = true,
                                    .location = 0x2C,
                                    .has_address = {true, true},
                                    .address = {0x38, 0x5C},
                                    .object = bytes_of("\xD2\x03\xC0\x38\xC0\x5C"),
                                    .text = "MOVE     MVC   A,B"});
    ListedStatement constant = {
        .number = 16, .has_location = true, .object = bytes_of("0123456789"), .text = "\xA2\x1B"};
    add(&fixture, constant);
    constant.print = PRINT_DATA;
    add(&fixture, constant);
    add(&fixture, (ListedStatement){.kind = LISTED_LITERAL, .number = 17, .text = "=F'42'"});
    add(&fixture,
        (ListedStatement){.number = 18, .has_address = {false, true}, .address = {0, 0xFFFFFFFF}});
    shows(&fixture, "statements are in XF's columns",
          "00002C D203 C038 C05C 00038 0005C    15+MOVE     MVC   A,B\n"
          "000000 3031323334353637              16 \xC2\xA2?\n"
          "000000 3031323334353637              16 \xC2\xA2?\n"
          "000008 3839\n"
          "                                     17                =F'42'\n"
          "                         FFFFFFFF    18\n");
    finish(&fixture);
}

static void test_folding(void) {
    Fixture fixture = {0};
    char text[74] = {0};
    memset(text, '-', sizeof text - 1);
    add(&fixture, (ListedStatement){.number = 1, .text = text});
    shows(&fixture, "generated text is continued as on cards",
          "-X\n                                                       --\n");
    finish(&fixture);
}

static void test_control(void) {
    Fixture fixture = {.listing = {.deck_id = "DECK", .time = 86400 + 3600 + 120}};
    add(&fixture, (ListedStatement){.kind = LISTED_TITLE, .number = 1, .text = "FIRST"});
    add(&fixture, (ListedStatement){.kind = LISTED_EJECT, .number = 2});
    add(&fixture, (ListedStatement){.kind = LISTED_PRINT, .number = 3, .print = PRINT_OFF});
    add(&fixture, (ListedStatement){.number = 4, .print = PRINT_OFF});
    add(&fixture, (ListedStatement){.kind = LISTED_EJECT, .number = 5, .print = PRINT_OFF});
    add(&fixture, (ListedStatement){.kind = LISTED_SPACE, .number = 6, .blank_lines = 2});
    add(&fixture, (ListedStatement){.number = 7, .print = PRINT_NOGEN, .generated = true});
    add(&fixture, (ListedStatement){.number = 8, .print = PRINT_NOGEN});
    add(&fixture, (ListedStatement){.kind = LISTED_SPACE, .number = 9, .blank_lines = UINT32_MAX});
    for (uint32_t number = 10; number <= 65; number++)
        add(&fixture, (ListedStatement){.number = number});
    CHECK(strncmp(written(&fixture), "DECK     FIRST ", 15) == 0);
    shows(&fixture, "an EJECT at the head of a page wastes none",
          "PAGE    1\n\n  LOC  OBJECT CODE    ADDR1 ADDR2  STMT   SOURCE STATEMENT ");
    shows(&fixture, "PRINT hides, and SPACE stops at the foot of the page",
          " 01.02 01/02/70\n\n"
          "                                      3\n\n\n"
          "                                      8\n\f");
    shows(&fixture, "a page holds 55 lines", " 64\n\fDECK     FIRST");
    finish(&fixture);
}

static void test_diagnostics(void) {
    Fixture fixture = {0};
    TextLine card = {.utf8 = "  L 1,X", .number = 9};
    Position place = {"p.asm", card.utf8, 9, 7};
    add(&fixture,
        (ListedStatement){.number = 2, .print = PRINT_OFF, .cards = &card, .card_count = 1});
    ListedDiagnostic messages[] = {
        {2, {SEVERITY_ERROR, NULL, place, "X is undefined"}},
        {2, {SEVERITY_NOTE, NULL, {"p.asm", NULL, 4, 1}, "Y is here"}},
        {0, {SEVERITY_WARNING, "end", {"p.asm", NULL, 0, 0}, "no END"}},
    };
    for (size_t i = 0; i < COUNT_OF(messages); i++)
        vec_push(&fixture.listing.diagnostics, messages[i]);
    shows(&fixture, "an error shows its statement in spite of PRINT OFF",
          "                                      2   L 1,X\n"
          "                                              ^\n"
          "         *** ERROR *** X is undefined\n"
          "         *** NOTE *** p.asm:4: Y is here\n");
    shows(&fixture, "the summary has every message",
          "       WARNING     p.asm: no END [-Wend]\n"
          "    2  ERROR       p.asm:9: X is undefined\n"
          "    2  NOTE        p.asm:4: Y is here\n\n"
          "NUMBER OF STATEMENTS FLAGGED IN THIS ASSEMBLY =     1\n"
          "HIGHEST SEVERITY WAS    8\n");
    finish(&fixture);
}

static void test_dictionaries(void) {
    Deck deck = {0};
    deck_add_symbol(&deck, (EsdItem){.name = "MAIN", .type = ESD_SECTION, .length = 0x60});
    deck_add_symbol(&deck,
                    (EsdItem){.name = "ALSO", .type = ESD_ENTRY, .address = 8, .section = 1});
    deck_add_symbol(&deck, (EsdItem){.name = "SUB", .type = ESD_EXTERNAL});
    vec_push(&deck.relocations, (RldItem){1, 1, 0x40, RLD_A, 3, true, false});
    vec_push(&deck.relocations, (RldItem){2, 1, 0x50, RLD_V, 4, false, false});
    Fixture fixture = {.listing = {.deck = &deck}};
    shows(&fixture, "an entry takes no id",
          "MAIN      SD  0001 000000 000060\n"
          "ALSO      LD       000008        0001\n"
          "SUB       ER  0002\n");
    shows(&fixture, "relocations have IBM's flags",
          " 0001     0001      0A     000040\n"
          " 0001     0002      1C     000050\n");
    finish(&fixture);
    deck_free(&deck);
}

static void test_cross_reference(void) {
    static const uint32_t few[] = {21, 15, 21};
    static const uint32_t many[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
    static const ListedSymbol symbols[] = {
        {"=V(EXTRTN)", 4, 0x50, 24, few, 1},
        {"R1", 1, 1, 2, many, COUNT_OF(many)},
        {"RA", 4, 0x38, 19, few, COUNT_OF(few)},
        {"LOST", 0, 0, 0, few, 1},
    };
    Fixture fixture = {0};
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        vec_push(&fixture.listing.symbols, symbols[i]);
    shows(&fixture, "symbols are in EBCDIC order, and references are sorted",
          "LOST     ****UNDEFINED****     00021\n"
          "RA       00004 00000038 00019  00015 00021\n"
          "R1       00001 00000001 00002  00001 ");
    shows(&fixture, "references run on to another line",
          " 00015\n                               00016\n\f");
    shows(&fixture, "a long name has a line to itself",
          "=V(EXTRTN)\n         00004 00000050 00024  00021\n");
    finish(&fixture);
}

int main(void) {
    test_statements();
    test_folding();
    test_control();
    test_diagnostics();
    test_dictionaries();
    test_cross_reference();
    return 0;
}
