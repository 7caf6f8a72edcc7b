/* Outcomes must be the same in every bit, except as the allowances here say. */
#include "testsuite/sim/support/differential/compare.h"

#include "common/bytes.h"
#include "common/instruction.h"
#include "common/mem.h"
#include "sim/sim.h"

#include <string.h>

#define SAME(a, b, member) (memcmp((a)->member, (b)->member, sizeof(a)->member) == 0)

static bool same_state(const State *a, const State *b) {
    return SAME(a, b, general) && SAME(a, b, high) && SAME(a, b, access) && a->amode == b->amode &&
           SAME(a, b, floating) && SAME(a, b, code) && SAME(a, b, data) &&
           memcmp(&a->control, &b->control, sizeof a->control) == 0 && a->cc == b->cc &&
           a->program_mask == b->program_mask;
}

static bool same_place(const Outcome *a, const Outcome *b) {
    return a->length == b->length && a->address == b->address;
}

static bool same_cause(const Outcome *a, const Outcome *b) {
    return a->supervisor_call == b->supervisor_call && a->code == b->code &&
           a->data_code == b->data_code;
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

static unsigned exception_of(const Outcome *outcome) {
    return outcome->supervisor_call ? SIM_NO_EXCEPTION : outcome->code % SIM_PROGRAM_EVENT;
}

static bool raised(const Outcome *outcome, SimException exception) {
    return exception_of(outcome) == exception;
}

static bool was_refused_access(const Outcome *outcome) {
    unsigned exception = exception_of(outcome);
    return exception == SIM_PROTECTION || exception == SIM_ADDRESSING ||
           (exception >= SIM_SEGMENT_TRANSLATION && exception <= SIM_TRANSLATION_SPECIFICATION);
}

static bool has_event(const Outcome *outcome) {
    return !outcome->supervisor_call && outcome->code & SIM_PROGRAM_EVENT;
}

/* Whether the instruction ran to its end, and so the zeros after it were reached. */
static bool completed(const Outcome *outcome) {
    return raised(outcome, SIM_OPERATION) ||
           (has_event(outcome) && raised(outcome, SIM_NO_EXCEPTION));
}

/* Whatever a program event or a reference bit may have recorded. */
static bool changed_nothing(const Case *test, const Outcome *outcome) {
    State after = outcome->after;
    after.control = test->before.control;
    return same_state(&after, &test->before);
}

static bool refused_whole(const Case *test, const Outcome *outcome) {
    return was_refused_access(outcome) && changed_nothing(test, outcome);
}

static void adopt_key_bits(const Outcome *ours, Outcome *theirs, unsigned bits) {
    for (size_t i = 0; i < AREA_KEYED_COUNT; i++) {
        uint8_t *key = &theirs->after.control.keys[i];
        *key = (uint8_t)((*key & ~bits) | (ours->after.control.keys[i] & bits));
    }
}

static uint64_t interrupted_address(const Outcome *outcome) {
    bool nullified =
        raised(outcome, SIM_SEGMENT_TRANSLATION) || raised(outcome, SIM_PAGE_TRANSLATION);
    return outcome->address - (nullified ? 0 : outcome->length);
}

/* Whether the instruction ran to its end, even if the next could not be fetched. */
static bool got_past(const Case *test, const Outcome *outcome) {
    return completed(outcome) || interrupted_address(outcome) != test->start;
}

/* What follows the case's instruction is zeros, so any other exception there comes from the fetch.
 */
static void unfetched_instruction(const Case *test, const Outcome *ours, Outcome *theirs) {
    uint64_t address = interrupted_address(theirs);
    if ((address % 2 || was_refused_access(theirs)) && address != test->start &&
        address == interrupted_address(ours)) {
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
        (refused_whole(test, ours) || (raised(theirs, SIM_DATA) && changed_nothing(test, theirs))))
        theirs->after = ours->after;
}

static void interrupted_long(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (!(is(test, OPCODE_MVCL) || is(test, OPCODE_CLCL)) || !was_refused_access(theirs))
        return;
    theirs->after.cc = ours->after.cc;
    if (has_event(ours) && exception_of(ours) == exception_of(theirs) && is(test, OPCODE_MVCL)) {
        theirs->code = ours->code;
        memcpy(theirs->after.control.details + PER_DETAILS,
               ours->after.control.details + PER_DETAILS, PER_DETAILS_SIZE);
    }
    for (size_t r = 0; r < GENERAL_REGISTERS; r += 2)
        if (ours->after.general[r] ==
            (theirs->after.general[r] & state_address_mask(&test->before)))
            theirs->after.general[r] = ours->after.general[r];
}

static void unneeded_bytes(const Case *test, const Outcome *ours, Outcome *theirs) {
    if ((is(test, OPCODE_CLC) || is(test, OPCODE_CLM) || is(test, OPCODE_CLMY) ||
         is(test, OPCODE_CLMH)) &&
        refused_whole(test, ours) && got_past(test, theirs) && theirs->after.cc != 0)
        *theirs = *ours;
}

static void two_exceptions(const Case *test, const Outcome *ours, Outcome *theirs) {
    const Opcode *opcode = test->opcode;
    bool has_two_operands = opcode_kind(opcode, 0)->class == CLASS_STORAGE &&
                            opcode_kind(opcode, 1)->class == CLASS_STORAGE;
    if (!has_two_operands || !refused_whole(test, ours) || !changed_nothing(test, theirs))
        return;
    if (raised(theirs, SIM_DATA) || was_refused_access(theirs))
        *theirs = *ours;
}

static void direct_control(const Case *test, const Outcome *ours, Outcome *theirs) {
    if ((is(test, OPCODE_WRD) || is(test, OPCODE_RDD)) && raised(ours, SIM_PRIVILEGED_OPERATION) &&
        raised(theirs, SIM_OPERATION))
        theirs->code = ours->code;
}

/* This corrects Hercules to the architecture, so it does not look at our outcome. */
static void length_under_execute(const Case *test, const Outcome *ours, Outcome *theirs) {
    (void)ours;
    unsigned length = instruction_length(test->before.code[0]);
    if (test->under_execute && !theirs->supervisor_call && theirs->address == test->start + length)
        theirs->length = length;
}

/* This one too. */
static void length_of_event(const Case *test, const Outcome *ours, Outcome *theirs) {
    (void)ours;
    if (has_event(theirs) && raised(theirs, SIM_NO_EXCEPTION) && !test->under_execute)
        theirs->length = opcode_format(test->opcode)->length;
}

/* And this. The window is in the frame that TB is given, wholly or from its middle on. */
static void half_tested_block(const Case *test, const Outcome *ours, Outcome *theirs) {
    (void)ours;
    if (!is(test, OPCODE_TB) || !got_past(test, theirs))
        return;
    for (size_t i = 0; i < AREA_KEYED_COUNT; i++) {
        if (test->areas[i] / FRAME != test->areas[AREA_SECOND_HALF] / FRAME)
            continue;
        theirs->after.control.keys[i] |= KEY_REFERENCE | KEY_CHANGE;
        if (i <= AREA_SECOND_HALF)
            memset(theirs->after.data + i * WINDOW_SIZE / 2, 0, WINDOW_SIZE / 2);
    }
}

/* How many bytes the instruction stores that depend on the time or the model. */
static size_t model_size(const Case *test) {
    if (is(test, OPCODE_STFLE))
        return FACILITY_LIST_SIZE;
    bool varies = is(test, OPCODE_STCK) || is(test, OPCODE_STCKF) || is(test, OPCODE_STCKE) ||
                  is(test, OPCODE_STPT) || is(test, OPCODE_STCKC) || is(test, OPCODE_STIDP);
    return varies ? opcode_kind(test->opcode, 0)->size : 0;
}

static void model_value(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (!got_past(test, ours) || !got_past(test, theirs))
        return;
    memcpy(theirs->after.data + test->first_offset, ours->after.data + test->first_offset,
           model_size(test));
    size_t r = is(test, OPCODE_ECAG) ? test->fields[0] : 0;
    if (is(test, OPCODE_ECAG) || is(test, OPCODE_ECTG) || is(test, OPCODE_STFLE))
        state_set_register(&theirs->after, r, state_register(&ours->after, r));
}

static bool may_skip_bytes(const Case *test) {
    return is(test, OPCODE_CLC) || is(test, OPCODE_CLM) || is(test, OPCODE_CLCL) ||
           is(test, OPCODE_PACK) || is(test, OPCODE_UNPK) || is(test, OPCODE_MVO);
}

static void inexact_reference(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (!completed(theirs) || may_skip_bytes(test) || is(test, OPCODE_RRB))
        adopt_key_bits(ours, theirs, KEY_REFERENCE);
}

/* A change bit that only we set is never excused. */
static void change_without_store(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (completed(theirs) && !is(test, OPCODE_CS) && !is(test, OPCODE_CDS))
        return;
    for (size_t i = 0; i < AREA_KEYED_COUNT; i++)
        theirs->after.control.keys[i] &= ours->after.control.keys[i] | (uint8_t)~KEY_CHANGE;
}

static void monitor_details(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (raised(theirs, SIM_MONITOR_EVENT) && !(be_get16(test->before.control.psw) & PSW_EC))
        memcpy(theirs->after.control.details, ours->after.control.details, DETAILS_SIZE);
}

/* This corrects Hercules too: the link of a BAL or BALR has the length code of the EXRL. */
static void link_under_relative_execute(const Case *test, const Outcome *ours, Outcome *theirs) {
    (void)ours;
    uint32_t *link = &theirs->after.general[test->fields[0]];
    if ((is(test, OPCODE_BAL) || is(test, OPCODE_BALR)) && test->before.amode == SIM_AMODE_24 &&
        test->under_execute && instruction_length(test->before.code[0]) == MAX_INSTRUCTION_LENGTH &&
        (*link & ADDRESS_MASK) == test->start + MAX_INSTRUCTION_LENGTH)
        *link |= UINT32_C(3) << 30;
}

static void interrupted_string(const Case *test, const Outcome *ours, Outcome *theirs) {
    if (test->is_resumed && was_refused_access(theirs) && same_cause(ours, theirs))
        theirs->after = ours->after;
}

/* MVST ends with its source register as it was when the instruction was last begun. */
static void resumed_string(const Case *test, const Outcome *ours, Outcome *theirs) {
    size_t r = test->fields[1];
    if (is(test, OPCODE_MVST) && ours->after.general[r] == test->before.general[r])
        theirs->after.general[r] = ours->after.general[r];
}

static bool holds_address(const Case *test, size_t operand) {
    if (operand == 0)
        return !is(test, OPCODE_CKSM);
    return !is(test, OPCODE_TRTE) && !is(test, OPCODE_TRTRE);
}

/* We clear them, unless the register is left as it was. */
static void bits_beside_address(const Case *test, const Outcome *ours, Outcome *theirs) {
    uint32_t mask = (uint32_t)state_address_mask(&test->before);
    for (size_t i = 0; i < COUNT_OF(test->fields) && test->is_resumed; i++) {
        size_t r = test->fields[i];
        uint32_t mine = ours->after.general[r], address = theirs->after.general[r] & mask;
        bool untouched = mine == test->before.general[r] && (mine & mask) == address;
        if (holds_address(test, i) && (mine == address || untouched))
            theirs->after.general[r] = mine;
    }
}

/* This corrects qemu, which sets the condition code alone. */
static void missing_overflow(const Case *test, const Outcome *ours, Outcome *theirs) {
    (void)ours;
    if (!(is(test, OPCODE_LAA) || is(test, OPCODE_LAAG)) || !completed(theirs) ||
        theirs->after.cc != 3 || !(test->before.program_mask & SIM_MASK_FIXED_OVERFLOW))
        return;
    theirs->code = SIM_FIXED_OVERFLOW;
    theirs->length = instruction_length(test->before.code[0]);
    theirs->address = test->start + theirs->length;
}

const Allowance compare_allowances[] = {
    {"length code of an instruction that cannot be fetched", unfetched_instruction},
    {"result of an overlapping MVCIN", overlapping_inverse},
    {"exceptions of an overlapping ED or EDMK", overlapping_edit},
    {"partial result of a failed ED or EDMK", terminated_edit},
    {"condition code, high address bytes and events of an interrupted MVCL or CLCL",
     interrupted_long},
    {"access to bytes that a comparison does not need", unneeded_bytes},
    {"Hercules lacks direct control", direct_control},
    {"Hercules gives the subject's length code under EX", length_under_execute},
    {"Hercules gives a program event a length code of 2", length_of_event},
    {"Hercules tests half a block", half_tested_block},
    {"values of clocks, and descriptions of the model", model_value},
    {"reference bits of operands that were not wholly used", inexact_reference},
    {"change bits where nothing was stored", change_without_store},
    {"choice between the exceptions of two operands", two_exceptions},
    {"Hercules stores no monitor class or code in BC mode", monitor_details},
    {"Hercules links with EX's length code under EXRL", link_under_relative_execute},
    {"qemu takes no fixed-point overflow", missing_overflow},
    {"progress of an interrupted string instruction", interrupted_string},
    {"source address of a resumed MVST", resumed_string},
    {"bits to the left of a string's address", bits_beside_address},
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
