/* A broken chain of save areas, and registers that a routine does not give back.
 *
 * A routine is held to the convention if it saves registers in their places in the area at R13. One
 * in another section that saves nothing is at fault only when its caller uses what it has spoilt.
 * Other subroutines may do as they please. */
#include "cli/check/unset/flow.h"

#include <string.h>

enum { FIRST_KEPT = 2, LAST_SAVED = 12 };
enum { MASK_FOR_CC_0 = 8 };
enum { DEEPEST = 20000, SEARCH_DEPTH = 64 };

/* Offsets in a save area. One for 64-bit registers has doublewords, and these are their low halves.
 * It names its format, as C'F4SA', where the other has its back chain. */
enum { BACK_CHAIN_AT = 4, R14_AT = 12, WIDE_BACK_CHAIN_AT = 132 };
#define ANY_FORMAT_NAME UINT32_C(0xC6F0E2C1)
#define FORMAT_DIGIT UINT32_C(0x000F0000)

static uint32_t slot_of(unsigned number, unsigned slot_size) {
    return R14_AT + (number - R_RETURN) % SIM_REGISTERS * slot_size;
}

/* STM 14,12,12(13), LM 2,12,28(13) and STMG 14,12,8(13), say. */
static bool uses_standard_slots(const Plan *plan) {
    const Reference *area = plan->references;
    unsigned size = plan->arguments[0].width;
    uint32_t first_slot = slot_of(plan->arguments[0].number, size);
    return plan->arguments[1].number == LAST_SAVED && area->base == R_AREA &&
           area->displacement + size - WORD_BYTES == first_slot &&
           first_slot <= slot_of(FIRST_KEPT, size);
}

void linkage_plan(Plan *plan) {
    const Argument *first = &plan->arguments[0], *second = &plan->arguments[1];
    if (plan->rule == RULE_RANGE && uses_standard_slots(plan))
        plan->role = first->access == ACCESS_READ ? ROLE_SAVE : ROLE_RELOAD;
    if (!(plan->opcode->flags & OP_BRANCH))
        return;
    bool is_to_register = second->class == CLASS_GENERAL && second->number != 0;
    const Reference *target = plan->references;
    bool is_past_r14 = second->class == CLASS_TARGET && !target->symbol && !target->promise_mask &&
                       (target->base == R_RETURN || target->index == R_RETURN);
    plan->branch_register = (uint8_t)(is_to_register ? second->number : R_RETURN);
    if (plan->opcode->flags & OP_LINKS) {
        if (first->number == R_RETURN && (is_to_register || second->class == CLASS_TARGET))
            plan->role = ROLE_CALL;
    } else if (first->class == CLASS_MASK && (is_to_register || is_past_r14)) {
        plan->role = ROLE_RETURN;
    }
}

static uint32_t address_in(const Checker *checker, unsigned number) {
    return check_wrap(checker, check_register(checker, number));
}

static uint32_t word_in_area(const Checker *checker, uint32_t area, uint32_t offset) {
    return check_exists(checker, (uint64_t)area + offset, WORD_BYTES)
               ? be_get32(checker->machine.storage + area + offset)
               : 0;
}

static Activation *innermost(Linkage *linkage) {
    return linkage->active.count > 0 ? vec_last(&linkage->active) : NULL;
}

static void keep_outermost(Linkage *linkage, size_t count) {
    linkage->active.count = count;
    linkage->awaited = count > 0 ? vec_last(&linkage->active)->back : UINT32_MAX;
}

static void take_registers(const Checker *checker, Activation *activation) {
    memcpy(activation->registers, checker->machine.registers, sizeof activation->registers);
    activation->were_unset = (uint32_t)checker->suspects;
    activation->area = address_in(checker, R_AREA);
}

static Activation *activate(Checker *checker, uint32_t back) {
    Linkage *linkage = &checker->linkage;
    if (linkage->active.count == DEEPEST) {
        linkage->active.count = 0;
        linkage->has_lost_count = true;
    }
    /* GCC would clear a compound literal by a string instruction that is slow to start. */
    static const Activation blank;
    vec_push(&linkage->active, blank);
    Activation *activation = vec_last(&linkage->active);
    activation->back = linkage->awaited = back;
    take_registers(checker, activation);
    return activation;
}

/* The innermost routine that saved registers in this area; or NULL. */
static Activation *owner_of(Linkage *linkage, uint32_t area) {
    size_t count = linkage->active.count;
    for (size_t depth = 1; depth <= count && depth <= SEARCH_DEPTH; depth++) {
        Activation *activation = &linkage->active.items[count - depth];
        if (activation->saver && activation->area == area)
            return activation;
    }
    return NULL;
}

static uint32_t back_chain_offset(const Checker *checker, const Activation *routine,
                                  uint32_t area) {
    bool is_named = (word_in_area(checker, area, BACK_CHAIN_AT) & ~FORMAT_DIGIT) == ANY_FORMAT_NAME;
    return is_named || routine->slot_size > WORD_BYTES ? WIDE_BACK_CHAIN_AT : BACK_CHAIN_AT;
}

/* A routine that calls must have an area that points back to its caller's. */
static void check_back_chain(const Step *step, const Activation *calling, Site *site) {
    Checker *checker = step->checker;
    uint32_t area = address_in(checker, R_AREA);
    if (!calling || !calling->saver || calling->is_reloaded || area == calling->area)
        return;
    uint32_t offset = back_chain_offset(checker, calling, area);
    uint32_t back = word_in_area(checker, area, offset);
    if (check_wrap(checker, back) == calling->area ||
        !finding_has_new_cause(checker, FINDING_SAVE_AREA, calling->saver, BACK_CHAIN_AT) ||
        !finding_is_new(checker, FINDING_SAVE_AREA, site))
        return;
    finding_warn(checker, FINDING_SAVE_AREA, site,
                 "the save-area chain is broken at this call: R13 holds %s, and the word at %u(13) "
                 "is %s, not the address of the caller's area, %s",
                 finding_pointer(checker, area), (unsigned)offset, finding_pointer(checker, back),
                 finding_pointer(checker, calling->area));
    finding_note_writer(checker, R_AREA);
    finding_end(checker);
}

static void follow_call(const Step *step) {
    Checker *checker = step->checker;
    const Plan *plan = step->plan;
    uint32_t entry = address_in(checker, R_ENTRY);
    checker->linkage.open_call = plan->next;
    if (plan->reference_count > 0 || plan->branch_register != R_ENTRY ||
        entry >= checker->shadow.size || checker->shadow.marks[entry] != MARK_OPCODE)
        return;
    check_back_chain(step, innermost(&checker->linkage), plan->site);
    activate(checker, plan->next)->caller = plan->site;
}

static void follow_save(const Step *step) {
    Checker *checker = step->checker;
    Linkage *linkage = &checker->linkage;
    uint32_t back = address_in(checker, R_RETURN), area = address_in(checker, R_AREA);
    Activation *top = innermost(linkage), *owner = owner_of(linkage, area);
    if (owner && !owner->is_reloaded)
        owner->overwriter = step->plan->site;
    if (top && top->back == back && (!top->saver || top == owner))
        take_registers(checker, top);
    else
        top = activate(checker, back);
    top->saver = step->plan->site;
    top->slot_size = step->plan->arguments[0].width;
    top->is_reloaded = false;
    linkage->open_call = 0;
}

static void report_wrong_area(const Step *step, const Activation *routine) {
    Checker *checker = step->checker;
    if (!finding_is_new(checker, FINDING_SAVE_AREA, step->plan->site))
        return;
    finding_warn(checker, FINDING_SAVE_AREA, step->plan->site,
                 "the registers are reloaded from the area at %s, but were saved in the one at %s",
                 finding_pointer(checker, check_register(checker, R_AREA)),
                 finding_pointer(checker, routine->area));
    finding_note_writer(checker, R_AREA);
    finding_note(checker, routine->saver->address, "they were saved here");
    finding_end(checker);
}

static void report_overwritten(const Step *step, const Activation *routine) {
    Checker *checker = step->checker;
    if (!finding_is_new(checker, FINDING_SAVE_AREA, step->plan->site))
        return;
    finding_warn(checker, FINDING_SAVE_AREA, step->plan->site,
                 "the saved registers were overwritten: the return address is now %s, not %s",
                 finding_pointer(checker, word_in_area(checker, routine->area, R14_AT)),
                 finding_pointer(checker, routine->back));
    finding_note(checker, routine->overwriter->address,
                 "this saved others in the same area; a routine that calls needs its own");
    finding_end(checker);
}

static void follow_reload(const Step *step) {
    Checker *checker = step->checker;
    Linkage *linkage = &checker->linkage;
    Activation *top = innermost(linkage), *owner = owner_of(linkage, address_in(checker, R_AREA));
    if (!owner) {
        if (top && top->saver && !top->is_reloaded && !linkage->has_lost_count)
            report_wrong_area(step, top);
        return;
    }
    if (owner->overwriter && owner->overwriter != owner->saver &&
        check_wrap(checker, word_in_area(checker, owner->area, R14_AT)) != owner->back)
        report_overwritten(step, owner);
    owner->is_reloaded = true;
    keep_outermost(linkage, (size_t)(owner - linkage->active.items) + 1);
}

/* A result is passed back by storing it into the save area, to be reloaded from there. */
static bool is_result(const Checker *checker, const Activation *routine, unsigned number) {
    return routine->saver && number != R_AREA &&
           word_in_area(checker, routine->area, slot_of(number, routine->slot_size)) ==
               check_register(checker, number);
}

static bool is_in_another_section(const Checker *checker, const Site *one, const Site *other) {
    const SourceStatement *first = inspect_place(&checker->inspector, one->address).statement;
    const SourceStatement *second = inspect_place(&checker->inspector, other->address).statement;
    return first && second && first->section != second->section;
}

static void report_not_restored(const Step *step, const Activation *routine, uint32_t changed) {
    Checker *checker = step->checker;
    unsigned first = (unsigned)__builtin_ctz(changed);
    const char *others = "";
    for (unsigned number = first + 1; number < SIM_REGISTERS; number++)
        if (changed >> number & 1)
            others = finding_phrase(checker, "%s%s R%u", others, *others ? "," : "; nor", number);
    finding_warn(checker, FINDING_NOT_RESTORED, step->plan->site,
                 "the routine returns without restoring R%u, which holds %s and held %s on entry%s",
                 first, finding_pointer(checker, check_register(checker, first)),
                 finding_pointer(checker, routine->registers[first]), others);
    finding_note_writer(checker, first);
    finding_end(checker);
}

/* A register in which the caller had nothing may bring a result. */
static void spoil(const Step *step, const Activation *routine, uint32_t changed) {
    Checker *checker = step->checker;
    if (!routine->caller || !is_in_another_section(checker, routine->caller, step->plan->site))
        return;
    for (uint32_t set = changed & ~routine->were_unset; set; set &= set - 1) {
        unsigned number = (unsigned)__builtin_ctz(set);
        checker->linkage.spoilers[number] = checker->writers[number];
        flow_put_register(checker, number, (Taint){UINT32_MAX, ORIGIN_SPOILT + number});
    }
}

static void check_restored(const Step *step, const Activation *routine) {
    Checker *checker = step->checker;
    Site *site = step->plan->site;
    uint32_t changed = 0;
    for (unsigned number = FIRST_KEPT; number <= R_AREA; number++)
        if (check_register(checker, number) != routine->registers[number] &&
            !is_result(checker, routine, number))
            changed |= 1U << number;
    if (address_in(checker, R_AREA) == routine->area)
        changed &= ~(1U << R_AREA);
    if (changed && !routine->saver)
        spoil(step, routine, changed);
    else if (changed && finding_is_new(checker, FINDING_NOT_RESTORED, site))
        report_not_restored(step, routine, changed);
}

static void follow_return(const Step *step) {
    Checker *checker = step->checker;
    Linkage *linkage = &checker->linkage;
    unsigned mask = step->plan->arguments[0].number;
    Activation *top = innermost(linkage);
    if (!top || address_in(checker, step->plan->branch_register) != top->back ||
        (mask != BRANCH_ALWAYS && !(mask & MASK_FOR_CC_0 >> sim_psw(checker->inspector.sim).cc)))
        return;
    /* A recursive call that returns before it has saved anything. */
    bool is_inner = top->saver && linkage->open_call == top->back;
    linkage->open_call = 0;
    if (is_inner)
        return;
    check_restored(step, top);
    if (!top->is_from_system)
        keep_outermost(linkage, linkage->active.count - 1);
}

void linkage_follow(const Step *step) {
    static void (*const followers[])(const Step *) = {[ROLE_CALL] = follow_call,
                                                      [ROLE_SAVE] = follow_save,
                                                      [ROLE_RELOAD] = follow_reload,
                                                      [ROLE_RETURN] = follow_return};
    followers[step->plan->role](step);
}

void linkage_enter_from_system(Checker *checker) {
    activate(checker, address_in(checker, R_RETURN))->is_from_system = true;
}

void linkage_leave_to_system(Checker *checker) {
    Linkage *linkage = &checker->linkage;
    size_t count = linkage->active.count;
    while (count > 0 && !linkage->active.items[count - 1].is_from_system)
        count--;
    if (count > 0)
        keep_outermost(linkage, count - 1);
}
