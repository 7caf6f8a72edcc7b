/* A base register that does not hold what its USING promised. */
#include "cli/check/unset/flow.h"

#include <string.h>

enum { BASE_REACH = 4096 };

/* Whether the assembler chose the base. B *+8 names no symbol; 0(,12) may point anywhere. */
static bool is_implicit(const Place *at, const Operand *operand, const Reference *reference,
                        const SourceUsing *using) {
    if (reference->symbol)
        return reference->symbol->section == using->section;
    const char *star = strchr(at->statement->text, '*');
    return operand->class == CLASS_TARGET && star && star > at->statement->text &&
           strchr(" ,", star[-1]) && strchr("+-", star[1]);
}

/* The second and later registers of USING MAIN,12,11. */
static bool continues_another(const SourceMap *map, const SourceUsing *using) {
    for (size_t i = 0; i < map->usings.count; i++) {
        const SourceUsing *other = &map->usings.items[i];
        if (other->section == using->section && other->offset + BASE_REACH == using->offset)
            return true;
    }
    return false;
}

/* USING TABLE,3 may serve as a DSECT would, with R3 stepping through the table or at a copy. */
static bool maps_a_layout(const Checker *checker, const Place *at, const SourceUsing *using,
                          SimAddress promise) {
    const SourceStatement *first = inspect_place(&checker->inspector, promise).statement;
    bool covers_this_code = at->address >= promise && at->address - promise < BASE_REACH;
    return first && first->kind != SOURCE_INSTRUCTION && !covers_this_code &&
           !continues_another(at->map, using);
}

void bases_plan(const Checker *checker, const Place *at, const Operand *operand,
                Reference *reference) {
    const SourceUsing *using =
        operand->base && inspect_is_instruction(at) ? inspect_using(at, operand->base) : NULL;
    SimAddress promise = 0;
    if (!using || !inspect_promise(at, using, &promise) ||
        !is_implicit(at, operand, reference, using))
        return;
    bool is_literal = reference->symbol && *reference->symbol->name == '=';
    if (operand->class != CLASS_TARGET && !is_literal && maps_a_layout(checker, at, using, promise))
        return;
    reference->promise = (uint32_t)promise;
    reference->promise_mask = *checker->machine.address_mask;
}

static void report(const Plan *plan, const Reference *reference, const Place *at) {
    Checker *checker = plan->checker;
    unsigned base = reference->base;
    const char *operand = reference->symbol ? reference->symbol->name : "the branch address";
    finding_warn(checker, FINDING_STALE_BASE, plan->site,
                 "%s is reached through base register R%u, which holds %s, not the %s that its "
                 "USING promised",
                 operand, base, finding_pointer(checker, check_register(checker, base)),
                 finding_pointer(checker, reference->promise));
    if (checker->writers[base])
        finding_note_writer(checker, base);
    else
        finding_note_statement(checker, at->map, inspect_using(at, base)->first,
                               "USING loads nothing, and no instruction has set R%u", base);
    finding_end(checker);
}

/* Two versions of a routine may have their entries at the same offsets, and a USING each. Then the
 * program loads the base from a field to choose between them. */
static bool branches_to_twin(const Checker *checker, const Plan *plan, const Reference *reference,
                             const Place *at) {
    const Site *writer = checker->writers[reference->base];
    uint32_t held = check_wrap(checker, check_register(checker, reference->base));
    Place twin = inspect_place(&checker->inspector, held + reference->displacement);
    if (!(plan->opcode->flags & OP_BRANCH) || !writer || !writer->plan.references[0].symbol ||
        !inspect_is_instruction(&twin))
        return false;
    for (size_t i = 0; i < at->map->usings.count; i++) {
        const SourceUsing *using = &at->map->usings.items[i];
        SimAddress promise = 0;
        if (using->base_register == reference->base && inspect_promise(at, using, &promise) &&
            promise == held)
            return true;
    }
    return false;
}

void bases_check(Plan *plan, Reference *reference) {
    Checker *checker = plan->checker;
    uint32_t held = check_register(checker, reference->base);
    if (!check_wrap(checker, (held ^ reference->promise) & reference->promise_mask))
        return;
    Place at = inspect_place(&checker->inspector, plan->address);
    if (!branches_to_twin(checker, plan, reference, &at) &&
        finding_has_new_cause(checker, FINDING_STALE_BASE, checker->writers[reference->base],
                              reference->base) &&
        finding_is_new(checker, FINDING_STALE_BASE, plan->site))
        report(plan, reference, &at);
    reference->promise_mask = 0;
    flow_put_register(checker, reference->base, (Taint){0}); /* one finding is enough */
}
