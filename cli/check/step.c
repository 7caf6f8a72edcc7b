/* What happens before each instruction.
 *
 * Nearly always, all that an instruction touches is set, its bases are right, and it stores into
 * plain data. Then there is nothing to find and nothing to record but who wrote a register. The
 * quick handlers test just that, and leave any other case to step_check. */
#include "cli/check/state.h"
#include "cli/check/unset/flow.h"

#include <string.h>

/* Zero if the base holds what it should. */
static ALWAYS_INLINE uint64_t base_doubt(const Plan *plan, const Reference *reference) {
    uint32_t base = check_register(plan->checker, reference->base);
    return (base ^ reference->promise) & reference->promise_mask;
}

/* LM 14,12 writes all but one, which is quickest done by filling all and putting that back. */
static void note_all_writers(const Plan *plan) {
    const Site **writers = plan->checker->writers, *site = plan->site;
    uint32_t written = plan->writes & UINT16_MAX;
    if (written == (UINT16_MAX & ~(1U << R_AREA))) {
        const Site *kept = writers[R_AREA];
        for (size_t number = 0; number < SIM_REGISTERS; number++)
            writers[number] = site;
        writers[R_AREA] = kept;
        return;
    }
    for (; written; written &= written - 1)
        writers[__builtin_ctz(written)] = site;
}

static bool is_for_the_runtime(const Plan *plan) {
    return plan->opcode &&
           (plan->opcode->flags & OP_ASSIST || opcode_id(plan->opcode) == OPCODE_SVC);
}

static void follow_execute(const Step *step) {
    Checker *checker = step->checker;
    uint32_t address = step->addresses[0], modifier = step->plan->arguments[0].number;
    uint8_t text[SIM_LONGEST_INSTRUCTION];
    if (address % 2 != 0 || !check_exists(checker, address, sizeof text))
        return;
    memcpy(text, checker->machine.storage + address, sizeof text);
    if (modifier)
        text[1] |= (uint8_t)check_register(checker, modifier);
    Plan *target = plan_for_target(checker, step->plan->site, address, text);
    if (target->rule != RULE_EXECUTE)
        step_check(target);
}

static void check_store(const Step *step, size_t which) {
    const Plan *plan = step->plan;
    const Reference *reference = &plan->references[which];
    uint32_t address = step->addresses[which];
    const uint8_t *marks = step->checker->shadow.marks + address;
    if (reference->size > DOUBLEWORD_BYTES ? !shadow_long_run(marks, reference->size)
                                           : !(word_at(marks) & reference->head_mask))
        return;
    stores_check(step->checker, plan->site, reference->symbol,
                 (SimRange){address, (SimAddress)address + reference->size});
}

void step_check(Plan *plan) {
    Step step = {.checker = plan->checker, .plan = plan};
    bool exists = true;
    for (size_t i = 0; i < plan->reference_count; i++)
        if (base_doubt(plan, &plan->references[i]))
            bases_check(plan, &plan->references[i]);
    if (step.checker->suspects & (plan->addresses | ALWAYS_TOUCHED))
        flow_check_addresses(&step);
    for (size_t i = 0; i < plan->reference_count; i++) {
        const Reference *reference = &plan->references[i];
        step.addresses[i] = check_address(step.checker, reference);
        if (reference->size && !check_covers(step.checker, step.addresses[i], reference->size))
            exists = false;
        else if (reference->access & ACCESS_WRITE)
            check_store(&step, i);
    }
    if (!exists)
        return;
    if (plan->may_overrun)
        overrun_report(plan);
    if (is_for_the_runtime(plan))
        check_service(step.checker, plan);
    flow_follow(&step);
    if (plan->role != ROLE_NONE)
        linkage_follow(&step);
    note_all_writers(plan);
    if (plan->rule == RULE_EXECUTE)
        follow_execute(&step);
}

static NEVER_INLINE void carefully(Sim *sim, SimInstruction *in, int64_t fuel) {
    step_check(sim_tap_data(in));
    sim_tap_resume(sim, in, fuel);
}

/* These give zero if all is well. */

static ALWAYS_INLINE uint64_t register_doubt(const Plan *plan) {
    return plan->checker->suspects & plan->touched;
}

static ALWAYS_INLINE uint64_t short_doubt(const Plan *plan, const Reference *reference,
                                          bool stores) {
    const Checker *checker = plan->checker;
    uint32_t address = check_address(checker, reference);
    if (UNLIKELY(address >= checker->shadow.size))
        return 1;
    uint64_t seen = word_at(checker->shadow.bits + address);
    if (stores)
        seen |= word_at(checker->shadow.marks + address);
    return (seen & reference->head_mask) | base_doubt(plan, reference);
}

static ALWAYS_INLINE uint64_t long_doubt(const Plan *plan, const Reference *reference) {
    const Checker *checker = plan->checker;
    bool stores = reference->access & ACCESS_WRITE;
    if (reference->size <= DOUBLEWORD_BYTES)
        return short_doubt(plan, reference, stores);
    uint32_t address = check_address(checker, reference);
    if (UNLIKELY((uint64_t)address + reference->size > checker->shadow.size))
        return 1;
    uint64_t seen = shadow_long_run(checker->shadow.bits + address, reference->size);
    if (stores)
        seen |= shadow_long_run(checker->shadow.marks + address, reference->size);
    return seen | base_doubt(plan, reference);
}

static ALWAYS_INLINE uint64_t address_doubt(const Plan *plan) {
    return register_doubt(plan) | base_doubt(plan, plan->references);
}

static ALWAYS_INLINE uint64_t fetch_doubt(const Plan *plan) {
    return register_doubt(plan) | short_doubt(plan, plan->references, false);
}

static ALWAYS_INLINE uint64_t store_doubt(const Plan *plan) {
    return register_doubt(plan) | short_doubt(plan, plan->references, true);
}

static ALWAYS_INLINE uint64_t field_doubt(const Plan *plan) {
    return register_doubt(plan) | long_doubt(plan, plan->references);
}

static ALWAYS_INLINE uint64_t fields_doubt(const Plan *plan) {
    return field_doubt(plan) | long_doubt(plan, &plan->references[1]);
}

static ALWAYS_INLINE uint64_t return_doubt(const Plan *plan) {
    const Checker *checker = plan->checker;
    uint32_t target = check_wrap(checker, check_register(checker, plan->branch_register));
    return register_doubt(plan) | (target == checker->linkage.awaited);
}

static ALWAYS_INLINE void note_nothing(const Plan *plan) {
    (void)plan;
}

static ALWAYS_INLINE void note_writers(const Plan *plan) {
    plan->checker->writers[plan->written[0]] = plan->site;
    plan->checker->writers[plan->written[1]] = plan->site;
}

static ALWAYS_INLINE void note_call(const Plan *plan) {
    plan->checker->writers[plan->written[0]] = plan->site;
    plan->checker->linkage.open_call = plan->next;
}

static ALWAYS_INLINE void note_linkage(Plan *plan) {
    linkage_follow(&(Step){.checker = plan->checker, .plan = plan});
    note_writers(plan);
}

/* Of a save or a reload. Its registers may be unset, as they are only copied. */
static ALWAYS_INLINE uint64_t area_doubt(const Plan *plan) {
    const Checker *checker = plan->checker;
    const Reference *area = plan->references;
    uint32_t address = check_address(checker, area);
    if (UNLIKELY((uint64_t)address + area->size > checker->shadow.size))
        return 1;
    uint64_t marks =
        plan->role == ROLE_SAVE ? shadow_long_run(checker->shadow.marks + address, area->size) : 0;
    return marks | base_doubt(plan, area) |
           (checker->suspects & (plan->addresses | ALWAYS_TOUCHED));
}

static ALWAYS_INLINE void note_area(Plan *plan) {
    Step step = {plan->checker, plan, {check_address(plan->checker, plan->references)}};
    flow_register_range(&step);
    linkage_follow(&step);
    note_all_writers(plan);
}

#define HANDLER(name, doubt, note)                                                                 \
    static void name(Sim *sim, SimInstruction *in, int64_t fuel) {                                 \
        Plan *plan = sim_tap_data(in);                                                             \
        if (UNLIKELY(doubt(plan))) {                                                               \
            carefully(sim, in, fuel);                                                              \
            return;                                                                                \
        }                                                                                          \
        note(plan);                                                                                \
        sim_tap_resume(sim, in, fuel);                                                             \
    }

HANDLER(on_registers, register_doubt, note_writers)
HANDLER(on_address, address_doubt, note_writers)
HANDLER(on_branch, address_doubt, note_nothing)
HANDLER(on_call, address_doubt, note_call)
HANDLER(on_linkage, register_doubt, note_linkage)
HANDLER(on_save_area, area_doubt, note_area)
HANDLER(on_fetch, fetch_doubt, note_writers)
HANDLER(on_comparand, fetch_doubt, note_nothing)
HANDLER(on_store, store_doubt, note_nothing)
HANDLER(on_field, field_doubt, note_all_writers)
HANDLER(on_fields, fields_doubt, note_writers)

/* Most branches to a register are not the return that is awaited. */
static void on_return(Sim *sim, SimInstruction *in, int64_t fuel) {
    const Plan *plan = sim_tap_data(in);
    if (!return_doubt(plan))
        sim_tap_resume(sim, in, fuel);
    else if (plan->reference_count == 0)
        on_linkage(sim, in, fuel);
    else
        carefully(sim, in, fuel);
}

static bool always_needs_care(const Plan *plan) {
    return plan->may_overrun || is_for_the_runtime(plan) || plan->rule == RULE_EDIT ||
           plan->rule == RULE_MOVE_LONG || plan->rule == RULE_ADVANCE || plan->rule == RULE_EXECUTE;
}

static SimHandler *handler_for_role(const Plan *plan) {
    if (plan->role == ROLE_CALL)
        return plan->reference_count == 0 ? on_linkage : on_call;
    return plan->role == ROLE_RETURN ? on_return : on_save_area;
}

static SimHandler *handler_for_one_address(const Plan *plan) {
    const Reference *reference = plan->references;
    int written = __builtin_popcount(plan->writes & UINT16_MAX);
    bool stores = reference->access & ACCESS_WRITE;
    if (reference->size > DOUBLEWORD_BYTES || written > 2 || (stores && written))
        return on_field;
    if (stores)
        return on_store;
    if (reference->size > 0)
        return written ? on_fetch : on_comparand;
    return written ? on_address : on_branch;
}

SimHandler *step_choose_handler(const Plan *plan) {
    if (always_needs_care(plan))
        return carefully;
    if (plan->role != ROLE_NONE)
        return handler_for_role(plan);
    if (plan->reference_count == 1)
        return handler_for_one_address(plan);
    return plan->reference_count == 0 ? on_registers : on_fields;
}
