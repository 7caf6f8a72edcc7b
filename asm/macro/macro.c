/* Takes each statement in turn, and obeys it, expands it or passes it on. */
#include "asm/macro/macro.h"

#include "asm/macro/blocks.h"
#include "asm/macro/call.h"
#include "asm/macro/definition.h"
#include "asm/macro/feed.h"
#include "asm/macro/generate.h"
#include "asm/macro/instructions.h"
#include "asm/macro/lookahead.h"
#include "asm/macro/references.h"
#include "asm/macro/variables.h"

#include <string.h>

static const struct {
    const char *name;
    void (*interpret)(Expander *ex);
} instructions[] = {
    {"MACRO", obey_macro},
    {"MEND", obey_mexit},
    {"MEXIT", obey_mexit},
    {"LCLA", obey_local},
    {"LCLB", obey_local},
    {"LCLC", obey_local},
    {"GBLA", obey_global},
    {"GBLB", obey_global},
    {"GBLC", obey_global},
    {"SETA", obey_set},
    {"SETB", obey_set},
    {"SETC", obey_set},
    {"SETAF", obey_external_set},
    {"SETCF", obey_external_set},
    {"AIF", obey_aif},
    {"AIFB", obey_aif},
    {"AGO", obey_ago},
    {"AGOB", obey_ago},
    {"ACTR", obey_actr},
    {"ANOP", obey_nothing},
    {"AEJECT", obey_nothing},
    {"ASPACE", obey_nothing},
    {"MHELP", obey_mhelp},
    {"COPY", obey_copy},
    {"AREAD", obey_aread},
    {"AINSERT", obey_ainsert},
    {"ICTL", obey_ictl},
    {"OPSYN", obey_opsyn},
};

Expander *macro_start(Assembler *as, const Text *sources, size_t count) {
    for (size_t i = 0; i < COUNT_OF(instructions); i++)
        operations_add(
            as, (Operation){.name = instructions[i].name, .interpret = instructions[i].interpret});
    Expander *ex = mem_alloc(sizeof *ex);
    ex->as = as;
    ex->frame = &ex->open_code;
    ex->open_code.feed.cursor.reader = cards_open(sources, count, &as->arena);
    ex->open_code.branches_left = DEFAULT_BRANCH_LIMIT;
    buffer_text(&ex->strings);
    size_t lines = 0;
    for (size_t i = 0; i < count; i++)
        lines += sources[i].count;
    expander_set_rations(ex, lines);
    return ex;
}

static const Operation *find_operation(Expander *ex) {
    Chars field = statement_operation_field(ex->statement);
    if (ex->statement->has_ampersand && references_in(field))
        field = references_substitute_word(ex, field, AT_OPERATION);
    return definition_find_operation(ex, field);
}

static void obey(Expander *ex, bool is_first_visit) {
    if (ex->statement->is_comment) {
        expander_keep(ex);
        return;
    }
    const Operation *operation = find_operation(ex);
    ex->statement->operation = operation;
    ex->strings.size = 0;
    if (operation && operation->macro) {
        call_begin(ex, operation->macro);
    } else if (operation && operation->interpret) {
        if (is_first_visit || ex->has_failed)
            expander_keep(ex);
        if (!ex->has_failed)
            operation->interpret(ex);
    } else {
        generate_statement(ex);
    }
}

static void step_in_macro(Expander *ex) {
    Statement statement;
    if (!feed_next(ex, &ex->frame->feed, &statement)) {
        call_end(ex);
        return;
    }
    expander_begin(ex, &statement);
    obey(ex, false);
    expander_check_rations(ex);
}

/* A loop's conditional statements are listed only the first time round. */
static void step_in_open_code(Expander *ex) {
    Feed *feed = &ex->open_code.feed;
    Cursor place = feed->cursor;
    bool is_inserted = ex->inserted;
    Statement statement;
    if (!feed_next(ex, feed, &statement)) {
        ex->is_done = true;
        return;
    }
    bool is_new = feed->cursor.cards_read > ex->furthest_card;
    if (is_new)
        ex->furthest_card = feed->cursor.cards_read;
    expander_begin(ex, &statement);
    if (!is_inserted && !lookahead_note_target(ex, &statement, &place))
        expander_fail(ex, AT_NAME, "the sequence symbol %.*s is already defined",
                      CHARS_SHOWN(statement_name_field(&statement)));
    obey(ex, is_new || is_inserted);
    if (!statement.is_comment && (ex->has_failed || !statement.operation))
        blocks_note_failure(ex);
    expander_check_rations(ex);
}

Statement *macro_next_statement(Expander *ex) {
    while (!ex->ready && !ex->is_done) {
        if (expander_in_macro(ex))
            step_in_macro(ex);
        else
            step_in_open_code(ex);
        ex->statement = NULL;
    }
    Statement *statement = ex->ready;
    if (statement) {
        ex->ready = statement->next;
        statement->next = NULL;
    }
    return statement;
}

void macro_finish(Expander *ex) {
    if (!ex->is_abandoned)
        blocks_check_closed(ex);
}

void macro_position(const Expander *ex, size_t *next_source, size_t *next_line) {
    const Cursor *cursor = &ex->open_code.feed.cursor;
    while (cursor->after_copy)
        cursor = cursor->after_copy;
    *next_source = ex->is_abandoned ? cursor->reader.source_count : cursor->reader.source;
    *next_line = ex->is_abandoned ? 0 : cursor->reader.line;
}

void macro_free(Expander *ex) {
    call_free_frames(ex);
    variables_free_globals(ex);
    definition_free_all(ex);
    vec_free(&ex->open_blocks);
    vec_free(&ex->spare_expansions);
    map_free(&ex->members);
    map_free(&ex->targets);
    map_free(&ex->foreseen);
    buffer_free(&ex->strings);
    free(ex);
}
