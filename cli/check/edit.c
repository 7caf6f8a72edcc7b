/* ED or EDMK on a pattern that has no digit selector left. */
#include "sim/arith/edit.h"
#include "cli/check/state.h"

static uint32_t count_selectors(const uint8_t *pattern, uint32_t size) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < size; i++)
        count += edit_takes_digit(pattern[i]);
    return count;
}

static void report(const Step *step, SimRange pattern, const Site *spender) {
    Checker *checker = step->checker;
    const Plan *plan = step->plan;
    const SourceSymbol *symbol = plan->references[0].symbol;
    bool is_in_program = runtime_program_at(checker->runtime, (uint32_t)pattern.start);
    finding_warn(checker, FINDING_SPENT_PATTERN, plan->site,
                 "%s edits nothing, as the pattern in %s has no digit selector: it holds %s",
                 plan->opcode->mnemonic,
                 symbol && !is_in_program ? symbol->name : finding_name(checker, pattern.start),
                 finding_contents(checker, pattern));
    if (spender)
        finding_note(checker, spender->address,
                     "an earlier edit here used it up; move a fresh pattern in before each edit");
    else
        finding_note(checker, pattern.start, "the field is defined here; move a pattern into it");
    finding_end(checker);
}

uint32_t edit_check(const Step *step) {
    Checker *checker = step->checker;
    uint32_t address = step->addresses[0], size = step->plan->references[0].size;
    uint32_t selectors = count_selectors(checker->machine.storage + address, size);
    SimRange pattern = {address, (SimAddress)address + size};
    Deed *last = &checker->edits[address % EDITS_KEPT];
    if (selectors > 0)
        *last = (Deed){pattern, step->plan->site};
    else if (finding_is_new(checker, FINDING_SPENT_PATTERN, step->plan->site))
        report(step, pattern, last->range.start == address ? last->site : NULL);
    return (selectors + 1) / 2;
}
