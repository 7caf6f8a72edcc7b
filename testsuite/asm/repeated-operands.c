/* The assembler remembers parses, constants and macro frames. None may carry a meaning over. */
#include "testsuite/asm/support/cases.h"

enum { ROUNDS = 300, BLOCK_SIZE = 32 };

/* The same text means something else in each round, since * and the pool have moved. */
static void add_round(Buffer *source, Buffer *text, unsigned round) {
    buffer_printf(source,
                  " USING *,9\n"
                  " L 1,=A(*-P)\n"
                  " L 1,=F'1'\n"
                  " LM 14,12,12(13)\n"
                  " DC AL4(*-P)\n"
                  " LTORG\n"
                  " DC 2H'7'\n"
                  " DC F'%u'\n",
                  round);
    unsigned start = round * BLOCK_SIZE;
    buffer_printf(text, "58109010 58109014 98ECD00C %08X %08X 00000001 00070007 %08X", start + 12,
                  start, round);
}

static void check_many_rounds(void) {
    Buffer source = {0}, text = {0};
    for (unsigned round = 0; round < ROUNDS; round++)
        add_round(&source, &text, round);
    check_case(&(Case){"repeated fields are evaluated afresh", buffer_text(&source),
                       .text = buffer_text(&text)});
    buffer_free(&source);
    buffer_free(&text);
}

static const Case cases[] = {
    {"a constant follows a length that is found later", " DS (N)X\n DC H'1'\nN EQU 3",
     .text = "......00 0001"},
    {"a call sees nothing of the call before",
     " MACRO\n M &A,&K=1\n LCLA &N\n&N SETA &N+1+N'&SYSLIST\n DC AL1(&N,&K)\n MEND\n M X,Y,K=5\n M",
     .text = "0305 0101"},
    {"PACK of a packed literal of one byte draws a warning", " USING P,9\n PACK 0(2,1),=P'1'",
     .text = "F21010009008 .... 1C", .messages = "3:14: is packed already"},
};

int main(void) {
    check_many_rounds();
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
