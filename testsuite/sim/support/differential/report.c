/* Prints the state before, then whatever either machine changed. */
#include "testsuite/sim/support/differential/report.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { ROW = 32 };

static void print_bytes(const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        printf("%s%02X", i % 4 ? "" : " ", bytes[i]);
    putchar('\n');
}

/* Without `before`, all of them. */
static void print_registers(const State *state, const State *before) {
    static const unsigned modes[] = {24, 31, 64};
    printf("    CC=%u mask=%X mode=%u", state->cc, state->program_mask, modes[state->amode]);
    for (unsigned i = 0; i < GENERAL_REGISTERS; i++)
        if (!before || state_register(state, i) != state_register(before, i))
            printf(" R%u=%08" PRIX64, i, state_register(state, i));
    for (unsigned i = 0; i < GENERAL_REGISTERS; i++)
        if (state->floating[i] != (before ? before->floating[i] : 0))
            printf(" F%u=%016" PRIX64, i, state->floating[i]);
    for (unsigned i = 0; i < GENERAL_REGISTERS; i++)
        if (state->access[i] != (before ? before->access[i] : 0))
            printf(" A%u=%08" PRIX32, i, state->access[i]);
    putchar('\n');
}

static void print_storage(const Case *test, const State *state, const State *before) {
    for (uint32_t at = 0; at < sizeof state->data; at += ROW) {
        if (before && memcmp(state->data + at, before->data + at, ROW) == 0)
            continue;
        printf("    %06" PRIX32 ":",
               at < WINDOW_SIZE ? test->window + at : test->areas[AREA_SPILL]);
        print_bytes(state->data + at, ROW);
    }
}

static void print_field(const char *name, const void *bytes, const void *before, size_t size) {
    if (before && memcmp(bytes, before, size) == 0)
        return;
    printf("    %s:", name);
    print_bytes(bytes, size);
}

static void print_control(const Control *control, const Control *before) {
#define PRINT(name)                                                                                \
    print_field(#name, control->name, before ? before->name : NULL, sizeof control->name)
    PRINT(psw);
    PRINT(keys);
    PRINT(registers);
    PRINT(low_segment);
    PRINT(low_pages);
    PRINT(high_segment);
    PRINT(high_page);
    PRINT(details);
#undef PRINT
}

static void print_outcome(const char *machine, const Case *test, const Outcome *outcome) {
    printf("  %s: %s %04X, ILC %u, address %06" PRIX64 "\n", machine,
           outcome->supervisor_call ? "SVC" : "code", outcome->code, outcome->length / 2,
           outcome->address);
    print_registers(&outcome->after, &test->before);
    print_control(&outcome->after.control, &test->before.control);
    print_storage(test, &outcome->after, &test->before);
}

void report_case(const Case *test, uint64_t number) {
    printf("case %" PRIu64 ": %s%s, at %06" PRIX32 ":", number, test->opcode->mnemonic,
           test->under_execute ? " under EX" : "", test->start);
    print_bytes(test->before.code, CODE_SIZE);
    print_registers(&test->before, NULL);
    if (test->prologue[0])
        print_field("prologue", test->prologue, NULL, PROLOGUE_SIZE);
    if (test->arch != ARCH_Z)
        print_control(&test->before.control, NULL);
    print_storage(test, &test->before, NULL);
}

void report_fault(Trial trial, uint64_t number) {
    report_case(trial.test, number);
    print_outcome("ours", trial.test, trial.ours);
    print_outcome("reference", trial.test, trial.theirs);
}
