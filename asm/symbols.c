/* Defines symbols, and explains uses of those that are not defined. */
#include "asm/symbols.h"

#include "asm/advice/advice.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"

#include <string.h>

Symbol *symbol_named(Assembler *as, const char *text, size_t length) {
    Symbol *symbol = name_look_up(&as->symbols, text, length);
    if (symbol)
        return symbol;
    Name name;
    length = name_fold(name, text, length);
    symbol = arena_alloc(&as->arena, sizeof *symbol);
    symbol->name = arena_strndup(&as->arena, name, length);
    map_put_n(&as->symbols, symbol->name, length, symbol);
    vec_push(&as->symbol_list, symbol);
    return symbol;
}

Symbol *symbol_find(const Assembler *as, const char *text, size_t length) {
    Symbol *symbol = name_look_up(&as->symbols, text, length);
    return symbol && symbol->owner ? symbol : NULL;
}

static void report_long_name(Assembler *as, uint32_t at) {
    report_error(as, at, "a name can have at most %d characters", NAME_MAX_LENGTH);
}

Symbol *symbol_at(Assembler *as, Span span) {
    if (span.end - span.start <= NAME_MAX_LENGTH)
        return symbol_named(as, as->statement->operands + span.start, span.end - span.start);
    report_long_name(as, span.start);
    return NULL;
}

/* How much of the name field is a well-formed name. */
static size_t valid_prefix(const Statement *statement) {
    return name_length(statement_name(statement), statement->name_length);
}

Symbol *symbol_of_label(Assembler *as) {
    const Statement *statement = as->statement;
    size_t length = valid_prefix(statement);
    /* LOOP: is an error, but defining LOOP spares one at each use. */
    bool has_colon =
        length + 1 == statement->name_length && statement_name(statement)[length] == ':';
    if (length == 0 || length > NAME_MAX_LENGTH || (length < statement->name_length && !has_colon))
        return NULL;
    return symbol_named(as, statement_name(statement), length);
}

void symbol_check_label(Assembler *as) {
    const Statement *statement = as->statement;
    const char *name = statement_name(statement);
    size_t length = valid_prefix(statement);
    if (length > NAME_MAX_LENGTH)
        report_long_name(as, AT_NAME);
    else if (length == statement->name_length)
        return;
    else if (length == 0)
        report_error(as, AT_NAME, "a name must start with a letter or one of $ # @ _");
    else
        report_error(as, AT_NAME, "a name cannot contain '%c'; only letters, digits and $ # @ _",
                     name[length]);
}

bool symbol_claim(Assembler *as, Symbol *symbol, uint32_t at) {
    if (!symbol->owner)
        symbol->owner = as->statement;
    if (symbol->owner == as->statement) {
        symbol->number = as->pass.number;
        return true;
    }
    report_error(as, at, "%s is already defined", symbol->name);
    report_note(as, symbol->owner, symbol->owner->label == symbol ? AT_NAME : AT_OPERATION,
                "%s was first defined here", symbol->name);
    return false;
}

static bool same_definition(const Definition *a, const Definition *b) {
    return value_equal(&a->value, &b->value) && a->length == b->length && a->scale == b->scale &&
           a->length_in_doubt == b->length_in_doubt;
}

void symbol_set(Assembler *as, Symbol *symbol, const Definition *definition) {
    symbol->pass = as->pass_number;
    if (as->is_final)
        return;
    SymbolState state = definition ? SYMBOL_KNOWN : SYMBOL_FAULTY;
    if (state != symbol->state || (definition && !same_definition(definition, &symbol->is)))
        as->pass.changed = true;
    symbol->state = (uint8_t)state;
    if (definition)
        symbol->is = *definition;
}

void symbol_define_label(Assembler *as, const Definition *definition) {
    Symbol *label = as->statement->label;
    if (label && symbol_claim(as, label, AT_NAME))
        symbol_set(as, label, definition);
}

void symbol_excuse_call(Assembler *as, const Statement *statement) {
    const Statement *call = statement_origin(statement);
    if (call->name_length == 0 || valid_prefix(call) != call->name_length)
        return;
    Symbol *label = symbol_named(as, statement_name(call), call->name_length);
    if (!label->owner)
        symbol_set(as, label, NULL);
}

void symbol_label_here(Assembler *as, uint32_t length, char type) {
    if (as->statement->label)
        symbol_define_label(
            as, &(Definition){
                    .value = section_location(as), .length = length, .count = 1, .type = type});
}

bool symbol_use(Assembler *as, Symbol *symbol, uint32_t at) {
    record_reference(as, symbol);
    if (symbol->pass != as->pass_number)
        as->saw_later_symbol = true;
    if (symbol->state == SYMBOL_UNKNOWN && as->is_final) {
        advice_on_undefined(as, symbol->name, at);
        symbol->state = SYMBOL_FAULTY;
    }
    return symbol->state == SYMBOL_KNOWN;
}
