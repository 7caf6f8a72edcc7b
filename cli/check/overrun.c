/* A store that runs past the end of the field that it names. All but MVCL's is known from the
 * source, and only waits for the instruction to run. */
#include "cli/check/state.h"

#include <inttypes.h>
#include <string.h>

/* Offsets are within the field's section. */
typedef struct {
    const SourceMap *map;
    const SourceSymbol *field;
    int64_t start, end;
    bool length_is_chosen; /* the programmer wrote it, and it did not come from L' or the opcode */
    bool may_span;         /* though it is not, it may be meant for several fields */
} Store;

static bool is_data(const SourceSymbol *symbol) {
    return symbol->section && *symbol->name != '=' && !strchr("IJUW", symbol->type);
}

/* DS 0CL80 is a field made of others; DS 0F and DS 0C only mark a place, and have no end. */
static int64_t field_end(const SourceMap *map, const SourceSymbol *symbol) {
    const SourceStatement *statement = sourcemap_statement(map, symbol->statement);
    int64_t size = (int64_t)symbol->length * symbol->count;
    if (symbol->count == 0 && symbol->length > 1 && strchr("CXPZB", symbol->type))
        size = symbol->length;
    if (statement && statement->offset == (uint32_t)symbol->value && statement->length > size)
        size = statement->length;
    return symbol->value + size;
}

/* A group, or a field laid over this one with ORG. */
static bool lies_in_another_field(const Store *store) {
    for (size_t i = 0; i < store->map->symbols.count; i++) {
        const SourceSymbol *other = &store->map->symbols.items[i];
        if (other->section == store->field->section && is_data(other) &&
            other->value <= store->start && field_end(store->map, other) >= store->end &&
            store->length_is_chosen)
            return true;
    }
    return false;
}

static bool ends_where_a_field_does(const Store *store) {
    for (size_t i = 0; i < store->map->statements.count; i++) {
        const SourceStatement *other = &store->map->statements.items[i];
        if (other->section == store->field->section && other->length > 0 &&
            (other->kind == SOURCE_CONSTANT || other->kind == SOURCE_RESERVED) &&
            other->offset + other->length == store->end)
            return true;
    }
    return false;
}

/* The first named field that the store enters after its own. */
static const SourceSymbol *next_field(const Store *store) {
    const SourceSymbol *next = NULL;
    int64_t end = field_end(store->map, store->field);
    for (size_t i = 0; i < store->map->symbols.count; i++) {
        const SourceSymbol *other = &store->map->symbols.items[i];
        if (other->section == store->field->section && is_data(other) && other->value >= end &&
            other->value < store->end && (!next || other->value < next->value))
            next = other;
    }
    return next;
}

static bool overruns(const Store *store) {
    int64_t end = field_end(store->map, store->field);
    if (store->start < store->field->value || store->start >= end || store->end <= end)
        return false;
    if (!store->length_is_chosen)
        return !store->may_span || !ends_where_a_field_does(store);
    /* A print line is named by its control byte, or by the first of its constants. */
    bool heads_a_line = end - store->field->value == 1 && !next_field(store);
    return !heads_a_line && !lies_in_another_field(store) && !ends_where_a_field_does(store);
}

static bool has_chosen_length(const Plan *plan, const Reference *reference) {
    const Opcode *opcode = plan->opcode;
    if (opcode_kind(opcode, reference->position)->size > 0)
        return false;
    return opcode_format(opcode)->slots[reference->position].syntax != SYNTAX_LENGTH ||
           reference->size != reference->symbol->length;
}

/* One STD clears two fullwords, and one STH sets two bytes. */
static bool stores_register(const Plan *plan) {
    return plan->rule == RULE_COPY;
}

static bool find_store(const Plan *plan, Store *store) {
    const Reference *reference = plan->references;
    if (!(reference->access & ACCESS_WRITE) || !reference->symbol || !is_data(reference->symbol) ||
        reference->index != NO_REGISTER_NAMED || reference->base == NO_REGISTER_NAMED)
        return false;
    Place at = inspect_place(&plan->checker->inspector, plan->address);
    const SourceUsing *using = inspect_using(&at, reference->base);
    if (!using || using->section != reference->symbol->section)
        return false;
    int64_t start = (int64_t) using->offset + (int32_t)reference->displacement;
    *store = (Store){at.map,
                     reference->symbol,
                     start,
                     start + reference->size,
                     has_chosen_length(plan, reference),
                     stores_register(plan)};
    return true;
}

bool overrun_is_planned(const Plan *plan) {
    Store store;
    return find_store(plan, &store) && overruns(&store);
}

static void report(const Plan *plan, const Store *store) {
    Checker *checker = plan->checker;
    if (!finding_is_new(checker, FINDING_FIELD_OVERRUN, plan->site))
        return;
    const SourceSymbol *field = store->field, *next = next_field(store);
    int64_t offset = store->start - field->value, end = field_end(store->map, field);
    finding_warn(checker, FINDING_FIELD_OVERRUN, plan->site,
                 "%s stores %" PRId64 " bytes at %s%s, which is %" PRId64 " more than fit%s%s",
                 finding_actor(checker, plan->site), store->end - store->start, field->name,
                 offset ? finding_phrase(checker, "+%" PRId64, offset) : "", store->end - end,
                 next ? "; the rest goes into " : "", next ? next->name : "");
    finding_note_statement(checker, store->map, field->statement,
                           "%s is defined here, with a length of %" PRId64, field->name,
                           end - field->value);
    finding_end(checker);
}

void overrun_report(const Plan *plan) {
    Store store;
    if (!(plan->site->reported >> FINDING_FIELD_OVERRUN & 1) && find_store(plan, &store))
        report(plan, &store);
}

/* MVCL names no field, so take the one that starts at its address. The search is slow, and so is
 * made for an instruction's first move alone. */
void overrun_check_long(const Step *step, SimRange range) {
    Checker *checker = step->checker;
    if (!finding_has_new_cause(checker, FINDING_FIELD_OVERRUN, step->plan->site, 0))
        return;
    Field field = inspect_field_at(&checker->inspector, range.start);
    if (!field.symbol || field.address != range.start || !is_data(field.symbol))
        return;
    Store store = {
        inspect_place(&checker->inspector, range.start).map,      field.symbol, field.symbol->value,
        field.symbol->value + (int64_t)(range.end - range.start), true,         true};
    if (overruns(&store))
        report(step->plan, &store);
}
