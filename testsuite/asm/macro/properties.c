/* Laws of conditional assembly, over random values. */
#include "testsuite/asm/support/cases.h"

enum { ROUNDS = 300 };

static bool holds(const char *setting, const char *condition) {
    char *source = mem_format("%s\n AIF (%s).OK\n MNOTE 8,'FALSE'\n.OK END\n", setting, condition);
    Assembly made = assemble(source);
    bool ok = messages_match(&made.diags, "");
    if (!ok)
        printf("%s", source);
    assembly_free(&made);
    free(source);
    return ok;
}

static bool conversions_are_reversible(Random *random) {
    static const char forms[] = "BCDX";
    char first = forms[random_below(random, 4)];
    char second = forms[(size_t)(strchr(forms, first) - forms + 1 + random_below(random, 3)) % 4];
    char *setting = mem_format("&N SETA X'%08X'", (unsigned)(uint32_t)random_next(random));
    char *condition = mem_format("%c2A(%c2%c(A2%c(&N))) EQ &N", second, first, second, first);
    bool ok = holds(setting, condition);
    free(setting);
    free(condition);
    return ok;
}

static bool arithmetic_agrees_with_c(Random *random) {
    int terms[4];
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        terms[i] = (int)random_below(random, 2001) - 1000;
    int value = terms[0] - (terms[3] ? terms[1] * terms[2] / terms[3] : 0) - terms[1];
    char *setting =
        mem_format("&N SETA %d-%d*%d/%d-%d", terms[0], terms[1], terms[2], terms[3], terms[1]);
    char *condition = mem_format("SIGNED(&N) EQ '%d'", value);
    bool ok = holds(setting, condition);
    free(setting);
    free(condition);
    return ok;
}

static void check_rounds(bool (*law)(Random *random), const char *name) {
    Random random = random_start();
    bool ok = true;
    for (int round = 0; round < ROUNDS && ok; round++)
        ok = law(&random);
    check(ok, "%s", name);
}

int main(void) {
    check_rounds(conversions_are_reversible, "a number survives any two conversions");
    check_rounds(arithmetic_agrees_with_c, "SETA gives the value that C does");
    return 0;
}
