/* END names the entry point, or leaves it blank, and reading stops there. */
#include "testsuite/asm/support/cases.h"

enum { END_ADDRESS_AT = 5, END_ID_AT = 14 };

static void check_end_card(const char *source, uint32_t address, uint16_t id) {
    Assembly made = assemble(source);
    Buffer cards = {0};
    deck_write(&made.result.deck, 0, &cards);
    const uint8_t *end = cards.data + cards.size - CARD_COLUMNS;
    check(made.ok && be_get24(end + END_ADDRESS_AT) == address && be_get16(end + END_ID_AT) == id,
          "the END card holds %06X and %04X", address, id);
    buffer_free(&cards);
    assembly_free(&made);
}

int main(void) {
    check_end_card("P CSECT\n BR 14\n END\n", 0x404040, 0x4040);
    check_end_card("P CSECT\n BR 14\nQ CSECT\n DS H\nE BR 14\n END E\n", 0xA, 2);
    check_end_card("P CSECT\n BR 14\n END P,(MAKER,0100,99001)\n", 0, 1);
    check_end_card("P CSECT\n EXTRN X\n END X\n", 0, 2);

    Assembly made = assemble(" BR 14\n END\nnot a statement\n");
    CHECK(made.ok && made.result.next_source == 0 && made.result.next_line == 2);
    assembly_free(&made);
    return 0;
}
