/* Reads a macro's prototype and body. Its statements are split into fields, and no further. */
#include "asm/macro/definition.h"

#include "asm/macro/feed.h"
#include "asm/macro/instructions.h"
#include "asm/macro/lookahead.h"
#include "asm/source/quotes.h"

#include <string.h>

typedef struct {
    Expander *ex;
    Feed *feed;
    Macro *macro;
    bool is_listed;             /* it stands in the source */
    const Expansion *expansion; /* on whose account errors are reported, if it does not */
    Statement statement;
} Reading;

/* AEJECT and ASPACE are EJECT and SPACE for the listing of a definition. */
static void list_statement(Expander *ex) {
    expander_keep(ex);
    Statement *listed = ex->statement;
    if (!statement_is(listed, "AEJECT") && !statement_is(listed, "ASPACE"))
        return;
    Chars directive = chars_from(statement_operation_field(listed), 1);
    const Operation *operation = operations_find(ex->as, directive.text, directive.length);
    if (operation && operation->assemble) {
        listed->operation = operation;
        listed->name_length = 0;
        listed->is_handled = false;
    }
}

/* The next statement becomes the current one, so that errors can be about it. */
static bool read_next(Reading *reading) {
    Expander *ex = reading->ex;
    if (expander_is_spent(ex) || !feed_next(ex, reading->feed, &reading->statement))
        return false;
    Statement *statement = &reading->statement;
    ex->statement = statement;
    ex->is_kept = false;
    ex->has_failed = statement->is_broken;
    statement->expansion = reading->expansion;
    if (reading->is_listed)
        list_statement(ex);
    if (reading->is_listed || !statement->is_broken)
        statement->complaints = NULL;
    return true;
}

static void add_parameter(Reading *reading, Chars text, uint32_t at, uint32_t *position) {
    Expander *ex = reading->ex;
    Macro *macro = reading->macro;
    Chars name = {text.text + 1, name_length(text.text + 1, text.length - 1)};
    Chars rest = chars_from(text, name.length + 1);
    bool is_keyword = at != AT_NAME && rest.length > 0 && rest.text[0] == '=';
    if (text.text[0] != '&' || !chars_is_name(name) || (rest.length > 0 && !is_keyword)) {
        expander_fail(ex, at, "a parameter is written &NAME or &NAME=default, not %.*s",
                      CHARS_SHOWN(text));
    } else if (names_get(&macro->parameters_by_name, name)) {
        expander_fail(ex, at, "&%.*s is already a parameter of this macro", CHARS_SHOWN(name));
    } else {
        Parameter *parameter = arena_alloc(&ex->as->arena, sizeof *parameter);
        *parameter = (Parameter){
            .name = names_put(&macro->parameters_by_name, name, parameter, &ex->as->arena),
            .standard = chars_from(rest, is_keyword),
            .position = is_keyword ? 0 : (*position)++,
            .is_keyword = is_keyword,
            .index = (uint32_t)macro->parameters.count};
        vec_push(&macro->parameters, parameter);
        expander_charge_memory(ex, 2 * sizeof *parameter + name.length);
    }
}

static void read_prototype(Reading *reading) {
    const Statement *prototype = &reading->statement;
    Chars operation = statement_operation_field(prototype);
    Name name;
    name_fold(name, operation.text, operation.length);
    if (chars_is_name(operation) && !statement_is(prototype, "MEND"))
        reading->macro->name = arena_strdup(&reading->ex->as->arena, name);
    else
        expander_fail(reading->ex, AT_OPERATION,
                      "the line after MACRO must have the macro's name as its operation");
    uint32_t position = 0;
    if (prototype->name_length > 0)
        add_parameter(reading, statement_name_field(prototype), AT_NAME, &position);
    position = 1;
    for (size_t at = 0, end; at < prototype->operands_length; at = end + 1) {
        end = quotes_find_separator(prototype->operands, at, prototype->operands_length);
        if (end > at)
            add_parameter(reading, (Chars){prototype->operands + at, end - at}, (uint32_t)at,
                          &position);
    }
}

static void note_target(Reading *reading) {
    Chars name = lookahead_sequence_symbol(&reading->statement);
    Macro *macro = reading->macro;
    Arena *arena = &reading->ex->as->arena;
    if (name.length == 0)
        return;
    if (names_get(&macro->targets, name))
        expander_fail(reading->ex, AT_NAME, "the sequence symbol .%.*s is already defined",
                      CHARS_SHOWN(name));
    else
        names_put(&macro->targets, name, arena_copy(arena, &macro->body.count, sizeof(size_t)),
                  arena);
}

static void add_to_body(Reading *reading) {
    const Statement *statement = &reading->statement;
    const char *text = statement->cards->chars;
    if (statement->is_comment && text[strspn(text, " ")] != '*')
        return;
    if (statement_is(statement, "COPY") && !reading->feed->macro) {
        Chars member = statement_operand_field(statement);
        const char *problem = feed_copy(reading->ex, &reading->feed->cursor, member);
        if (problem)
            expander_fail(reading->ex, 0, "cannot copy %.*s: %s", CHARS_SHOWN(member), problem);
        return;
    }
    vec_push(&reading->macro->body, *statement);
    expander_charge_memory(reading->ex, 2 * sizeof *statement);
}

/* Reads from the prototype to MEND. False if there is no MEND. */
static bool read_statements(Reading *reading) {
    const Statement *statement = &reading->statement;
    do {
        if (!read_next(reading))
            return false;
    } while (statement->is_comment);
    read_prototype(reading);
    for (size_t depth = !statement_is(statement, "MEND"); depth > 0;) {
        if (!read_next(reading))
            return false;
        if (depth == 1)
            note_target(reading);
        depth += statement_is(statement, "MACRO");
        depth -= statement_is(statement, "MEND");
        add_to_body(reading);
    }
    return true;
}

/* Afterwards the current statement is again the one that led to this. */
static bool read_definition(Reading *reading) {
    Expander *ex = reading->ex;
    Statement *statement = ex->statement;
    bool is_kept = ex->is_kept;
    bool has_failed = ex->has_failed;
    reading->macro = arena_alloc(&ex->as->arena, sizeof(Macro));
    expander_charge_memory(ex, 2 * sizeof(Macro));
    vec_push(&ex->macros, reading->macro);
    bool is_whole = read_statements(reading);
    ex->statement = statement;
    ex->is_kept = is_kept;
    ex->has_failed = has_failed;
    return is_whole || expander_is_spent(ex);
}

static const Operation *define(Expander *ex, const char *name, const Macro *macro) {
    return operations_add(ex->as, (Operation){.name = name, .macro = macro});
}

void obey_macro(Expander *ex) {
    Reading reading = {.ex = ex,
                       .feed = &ex->frame->feed,
                       .is_listed = !expander_in_macro(ex),
                       .expansion = ex->frame->expansion};
    if (!read_definition(&reading)) {
        expander_fail(ex, AT_OPERATION, "this macro definition has no MEND");
        expander_abandon(ex);
    } else if (reading.macro->name) {
        define(ex, reading.macro->name, reading.macro);
    }
}

static const Operation *read_library_macro(Expander *ex, const char *name, const Text *text) {
    Arena *arena = &ex->as->arena;
    Feed feed = {.cursor.reader = cards_open(text, 1, arena)};
    Reading reading = {.ex = ex, .feed = &feed};
    while (feed_next(ex, &feed, &reading.statement) && reading.statement.is_comment)
        continue;
    if (!read_definition(&reading))
        expander_fail(ex, AT_OPERATION, "the library's definition of %s has no MEND", name);
    else if (reading.macro->name && strcmp(reading.macro->name, name) != 0)
        expander_warn(ex, "macro-name", AT_OPERATION,
                      "the library's member %s defines a macro named %s", name,
                      reading.macro->name);
    reading.macro->name = name;
    return define(ex, name, reading.macro);
}

/* Programs older than an instruction may use its mnemonic for a macro. */
static bool may_be_library_macro(const Operation *operation) {
    return !operation || operation->is_recent;
}

typedef struct {
    const char *name;
    Text text;
    bool is_unread; /* the library has it, and it has not been defined from there yet */
} LibraryAnswer;

/* NULL if no macro could have that name. */
static LibraryAnswer *ask_library(Expander *ex, Chars name) {
    const AsmLibrary *library = &ex->as->options.library;
    if (!library->find || !chars_is_name(name))
        return NULL;
    LibraryAnswer *answer = names_get(&ex->searched, name);
    if (answer)
        return answer;
    answer = arena_alloc(&ex->as->arena, sizeof *answer);
    answer->name = names_put(&ex->searched, name, answer, &ex->as->arena);
    answer->is_unread = library->find(library->context, answer->name, MEMBER_MACRO, &answer->text);
    expander_charge_work(ex, LIBRARY_SEARCH_WORK);
    return answer;
}

bool definition_awaits_call(Expander *ex, Chars name) {
    const LibraryAnswer *answer = ask_library(ex, name);
    return answer && answer->is_unread;
}

const Operation *definition_find_operation(Expander *ex, Chars name) {
    const Operation *operation = operations_find(ex->as, name.text, name.length);
    LibraryAnswer *answer = may_be_library_macro(operation) ? ask_library(ex, name) : NULL;
    if (!answer || !answer->is_unread)
        return operation;
    answer->is_unread = false;
    return read_library_macro(ex, answer->name, &answer->text);
}

void definition_free_all(Expander *ex) {
    for (size_t i = 0; i < ex->macros.count; i++) {
        Macro *macro = ex->macros.items[i];
        vec_free(&macro->parameters);
        map_free(&macro->parameters_by_name);
        vec_free(&macro->body);
        map_free(&macro->targets);
    }
    vec_free(&ex->macros);
    map_free(&ex->searched);
}
