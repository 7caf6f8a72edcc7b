/* Outcomes must be the same in every bit, except as the allowances here say. */
#include "testsuite/sim/support/differential/compare.h"

#include "common/mem.h"
#include "sim/sim.h"

#include <string.h>

#define SAME(a, b, member) (memcmp((a)->member, (b)->member, sizeof(a)->member) == 0)

static bool same_state(const State *a, const State *b) {
    return SAME(a, b, general) && SAME(a, b, floating) && SAME(a, b, code) && SAME(a, b, data) &&
           a->cc == b->cc && a->program_mask == b->program_mask;
}

static bool same_place(const Outcome *a, const Outcome *b) {
    return a->length == b->length && a->address == b->address;
}

static bool same_cause(const Outcome *a, const Outcome *b) {
    return a->supervisor_call == b->supervisor_call && a->code == b->code;
}

bool compare_outcomes(const Outcome *a, const Outcome *b) {
    return same_state(&a->after, &b->after) && same_place(a, b) && same_cause(a, b);
}

static bool is(const Case *test, OpcodeId opcode) {
    return opcode_id(test->opcode) == opcode;
}

static bool is_edit(const Case *test) {
    return is(test, OPCODE_ED) || is(test, OPCODE_EDMK);
}

static bool raised(const Outcome *outcome, SimException exception) {
    return !outcome->supervisor_call && outcome->code == exception;
}

/* Whether the instruction ran to its end, and so the zeros after it were reached. */
static bool completed(const Outcome *outcome) {
    return raised(outcome, SIM_OPERATION);
}

static bool suppressed(const Case *test, const Outcome *outcome, SimException exception) {
    return raised(outcome, exception) && same_state(&outcome->after, &test->before);
}

static void odd_branch_address(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (test->opcode->flags & OP_BRANCH && theirs->address % 2 &&
        ours->address - ours->length == theirs->address - theirs->length) {
        theirs->address = ours->address;
        theirs->length = ours->length;
    }
}

static void overlapping_inverse(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (is(test, OPCODE_MVCIN) && test->overlap > 1)
        memcpy(theirs->after.data, ours->after.data, sizeof ours->after.data);
}

/* Hercules tries the edit on the unchanged pattern first. Where that goes well, it agrees. */
static void overlapping_edit(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (is_edit(test) && test->overlap > 0 && !completed(theirs))
        *theirs = *ours;
}

static void terminated_edit(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (is_edit(test) && same_cause(ours, theirs) &&
        (suppressed(test, ours, SIM_ADDRESSING) || suppressed(test, theirs, SIM_DATA)))
        theirs->after = ours->after;
}

static void interrupted_long(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (!(is(test, OPCODE_MVCL) || is(test, OPCODE_CLCL)) || !raised(theirs, SIM_ADDRESSING))
        return;
    theirs->after.cc = ours->after.cc;
    for (size_t r = 0; r < GENERAL_REGISTERS; r += 2)
        if (ours->after.general[r] == (theirs->after.general[r] & ADDRESS_MASK))
            theirs->after.general[r] = ours->after.general[r];
}

static void unneeded_bytes(const Case *test, const Outcome *ours, Outcome *theirs) {
    if ((is(test, OPCODE_CLC) || is(test, OPCODE_CLM)) && test->beyond_storage &&
        suppressed(test, ours, SIM_ADDRESSING) && completed(theirs) && theirs->after.cc != 0)
        *theirs = *ours;
}

static void data_or_addressing(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (test->beyond_storage && raised(ours, SIM_ADDRESSING) && raised(theirs, SIM_DATA))
        theirs->code = ours->code;
}

static void direct_control(const Case *test, const Outcome *ours, Outcome *theirs) {
    if ((is(test, OPCODE_WRD) || is(test, OPCODE_RDD)) && raised(ours, SIM_PRIVILEGED_OPERATION) &&
        raised(theirs, SIM_OPERATION))
        theirs->code = ours->code;
}

/* This corrects Hercules to the architecture, so it does not look at our outcome. */
static void length_under_execute(const Case *test, const Outcome *ours, Outcome *theirs) {
    (void)ours;
    unsigned length = opcode_format(&opcode_table[OPCODE_EX])->length;
    if (test->under_execute && !theirs->supervisor_call && theirs->address == CODE_ADDRESS + length)
        theirs->length = length;
}

const Allowance compare_allowances[] = {
    {"length code after a branch to an odd address", odd_branch_address},
    {"result of an overlapping MVCIN", overlapping_inverse},
    {"exceptions of an overlapping ED or EDMK", overlapping_edit},
    {"partial result of a failed ED or EDMK ", terminated_edit},
    {"condition code and high address bytes of an interrupted MVCL or CLCL", interrupted_long},
    {"access to bytes that a comparison does not need", unneeded_bytes},
    {"choice between a data and an addressing exception", data_or_addressing},
    {"Hercules lacks direct control", direct_control},
    {"Hercules gives the subject's length code under EX", length_under_execute},
};

const size_t compare_allowance_count = COUNT_OF(compare_allowances);

bool compare_agree(Trial trial, uint64_t *uses) {
    Outcome theirs = *trial.theirs;
    for (size_t i = 0; i < compare_allowance_count && !compare_outcomes(trial.ours, &theirs); i++) {
        Outcome before = theirs;
        compare_allowances[i].excuse(trial.test, trial.ours, &theirs);
        uses[i] += !compare_outcomes(&before, &theirs);
    }
    return compare_outcomes(trial.ours, &theirs);
}
