/* Laws that hold for any source: arithmetic, agreement of the passes, and no crash. */
#include "testsuite/asm/support/cases.h"

enum { ROUNDS = 300, CHAIN_LENGTH = 20000, FIELDS = 12 };

static uint32_t last_word(const Deck *deck) {
    return be_get32(deck->bytes.data + deck->bytes.size - 4);
}

/* Writes a sum of products and returns its value. */
static int32_t random_sum(Random *random, Buffer *out) {
    int32_t sum = 0;
    for (uint32_t terms = 1 + random_below(random, 3); terms > 0; terms--) {
        bool negative = random_below(random, 2);
        int32_t product = (int32_t)random_below(random, 100);
        buffer_printf(out, "%c%d", negative ? '-' : '+', product);
        for (uint32_t factors = random_below(random, 3); factors > 0; factors--) {
            int32_t factor = (int32_t)random_below(random, 16);
            bool divides = random_below(random, 2);
            buffer_printf(out, "%cX'%X'", divides ? '/' : '*', (unsigned)factor);
            product = !divides ? product * factor : factor ? product / factor : 0;
        }
        sum += negative ? -product : product;
    }
    return sum;
}

static bool arithmetic_agrees(Random *random) {
    Buffer source = {0};
    buffer_add_text(&source, " DC A(");
    int32_t expected = random_sum(random, &source);
    buffer_add_text(&source, ")\n END\n");
    Assembly made = assemble(buffer_text(&source));
    bool same = made.ok && last_word(&made.result.deck) == (uint32_t)expected;
    assembly_free(&made);
    buffer_free(&source);
    return same;
}

/* A label after any mix of statements holds the address at which its text is put. */
static bool passes_agree(Random *random) {
    static const char *const statements[] = {
        " DC X'1'",      " DC (N)H'1'", " DS CL(N)",    " DC BL.3'1',AL.7(1)",
        " DC A(P+P)",    " CNOP 2,8",   " LA 1,=F'1'",  " LA 1,=CL(N)'A'",
        " LTORG",        " ORG *+N",    " DS 0D",       " CCW 1,LAST,0,1",
        " DC V(X),S(P)", " LA 1,=A(*)", " DC 3P'1,22'",
    };
    Buffer source = {0};
    buffer_add_text(&source, "P CSECT\n USING P,9\n");
    for (int i = 0; i < FIELDS; i++)
        buffer_printf(&source, "%s\n", statements[random_below(random, COUNT_OF(statements))]);
    buffer_printf(&source, " LTORG\nLAST DC A(LAST)\nN EQU %u\n END\n",
                  1 + random_below(random, 9));
    Assembly made = assemble(buffer_text(&source));
    const Deck *deck = &made.result.deck;
    bool same =
        made.ok &&
        last_word(deck) + 4 == vec_last(&deck->texts)->address + vec_last(&deck->texts)->length &&
        last_word(deck) + 4 == deck->symbols.items[0].length;
    assembly_free(&made);
    buffer_free(&source);
    return same;
}

/* However it is damaged, a source gives either a deck or an error. */
static bool survives_damage(Random *random) {
    static const char noise[] = "'(),=*+-/&. \nLXC019";
    char source[] = "P START 8\n USING P,9,10\n EXTRN X\n ENTRY A\nA MVC B+1(L'B-1),=C'A''B'\n"
                    " L 1,=A(*-P,X)\n XDUMP B,4\nN EQU M*2,3\nB DC (N)CL(M)'A',FS2E1'1,2',BL.3'1'\n"
                    " CNOP 0,4\n LTORG\nR DXD F\n DC Q(R),V(Y),S(4(1))\n CCW 1,B,0,8\n ORG *-2\n"
                    " PUSH USING\n TITLE 'T'\nD DSECT\nM EQU 2\n DROP 9\n END A\n";
    for (uint32_t changes = 1 + random_below(random, 4); changes > 0; changes--)
        source[random_below(random, sizeof source - 1)] =
            noise[random_below(random, sizeof noise - 1)];
    AsmOptions options = {.assist = random_below(random, 4) == 0,
                          .x_instructions = true,
                          .want_listing = true,
                          .want_source_map = true};
    Assembly made = assemble_with(source, options);
    bool sound = made.ok ? made.result.deck.symbols.count > 0
                         : made.diags.errors > 0 && made.result.deck.texts.count == 0;
    assembly_free(&made);
    return sound;
}

static void check_law(bool (*holds)(Random *), const char *name) {
    Random random = random_start();
    uint64_t rounds = check_setting("S360_ROUNDS", ROUNDS);
    uint64_t round = 0;
    while (round < rounds && holds(&random))
        round++;
    if (!check(round == rounds, "%s", name))
        printf("in round %llu\n", (unsigned long long)round);
}

static void check_long_chain(void) {
    Buffer source = {0};
    for (int i = 0; i < CHAIN_LENGTH; i++)
        buffer_printf(&source, "S%d EQU S%d+1\n", i, i + 1);
    buffer_printf(&source, "S%d EQU 0\n DC A(S0)\n END\n", CHAIN_LENGTH);
    Assembly made = assemble(buffer_text(&source));
    check(made.ok && last_word(&made.result.deck) == CHAIN_LENGTH, "a long chain of later EQUs");
    assembly_free(&made);
    buffer_free(&source);
}

/* Continues an operand of nothing but `filler` over many cards. */
static void check_deep_nesting(char filler, const char *words) {
    Buffer source = {0};
    buffer_add_text(&source, "         DC  A(");
    for (int card = 0; card < 400; card++) {
        buffer_fill(&source, (uint8_t)filler, 56);
        buffer_add_text(&source, "X\n               ");
    }
    buffer_add_text(&source, "1)\n END\n");
    Assembly made = assemble(buffer_text(&source));
    check(made.diags.errors == 1 && strstr(made.diags.list.items[0].message, words),
          "a run of %c is refused", filler);
    assembly_free(&made);
    buffer_free(&source);
}

int main(void) {
    check_law(arithmetic_agrees, "expressions have the value that C gives them");
    check_law(passes_agree, "labels and text agree");
    check_law(survives_damage, "a damaged source gives a deck or an error");
    check_long_chain();
    check_deep_nesting('(', "255 deep");
    check_deep_nesting('-', "too deeply");
    return 0;
}
