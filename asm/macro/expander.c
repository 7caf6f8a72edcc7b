/* The macro processor's output: statements, complaints, and the rations that bound them. */
#include "asm/macro/expander.h"

#include "asm/report.h"
#include "asm/symbols.h"

#include <string.h>

/* Work is counted in characters read. The base allows some five million short statements. Both
 * rations grow with the source, so that size alone never exhausts them. */
enum {
    BASE_WORK = 200 << 20,
    WORK_PER_LINE = 64 << 10,
    BASE_MEMORY = 128 << 20,
    MEMORY_PER_LINE = 8 << 10,
};

const char *names_put(Map *map, Chars name, void *value, Arena *arena) {
    Name folded;
    size_t length = name_fold(folded, name.text, name.length);
    const char *key = arena_strndup(arena, folded, length);
    map_put_n(map, key, length, value);
    return key;
}

Statement *expander_emit(Expander *ex, const Statement *statement) {
    Statement *copy = arena_copy(&ex->as->arena, statement, sizeof *statement);
    expander_charge_memory(ex, sizeof *copy + CARD_COLUMNS);
    if (ex->ready)
        ex->last_ready->next = copy;
    else
        ex->ready = copy;
    ex->last_ready = copy;
    ex->emitted++;
    return copy;
}

void expander_keep(Expander *ex) {
    if (ex->is_kept)
        return;
    ex->is_kept = true;
    ex->statement = expander_emit(ex, ex->statement);
    ex->statement->is_handled = true;
}

void expander_begin(Expander *ex, Statement *statement) {
    ex->statement = statement;
    ex->is_kept = false;
    ex->has_failed = statement->is_broken;
    ex->strings.size = 0;
    statement->expansion = ex->frame->expansion;
}

PRINTF_LIKE(4, 0)
static void complain(Expander *ex, const char *warning, uint32_t at, const char *format,
                     va_list arguments) {
    expander_keep(ex);
    Arena *arena = &ex->as->arena;
    Buffer utf8 = {0};
    Diagnostic found = {warning ? SEVERITY_WARNING : SEVERITY_ERROR, warning,
                        statement_position(ex->statement, at),
                        arena_strdup(arena, report_format(&utf8, format, arguments))};
    statement_complain(ex->statement, found, arena);
    expander_charge_memory(ex, sizeof(Complaint) + utf8.size);
    buffer_free(&utf8);
}

bool expander_fail(Expander *ex, uint32_t at, const char *format, ...) {
    if (ex->has_failed)
        return false;
    ex->has_failed = true;
    symbol_excuse_call(ex->as, ex->statement);
    va_list arguments;
    va_start(arguments, format);
    complain(ex, NULL, at, format, arguments);
    va_end(arguments);
    return false;
}

void expander_warn(Expander *ex, const char *name, uint32_t at, const char *format, ...) {
    if (ex->has_failed)
        return;
    va_list arguments;
    va_start(arguments, format);
    complain(ex, name, at, format, arguments);
    va_end(arguments);
}

void expander_abandon(Expander *ex) {
    ex->is_done = ex->is_abandoned = ex->as->source_in_doubt = true;
}

void expander_set_rations(Expander *ex, size_t source_lines) {
    ex->work_left = BASE_WORK + WORK_PER_LINE * (int64_t)source_lines;
    ex->memory_left = BASE_MEMORY + MEMORY_PER_LINE * (int64_t)source_lines;
}

void expander_check_rations(Expander *ex) {
    if (!expander_is_spent(ex))
        return;
    if (!ex->is_kept)
        ex->statement->complaints = NULL;
    ex->has_failed = false;
    expander_fail(ex, AT_OPERATION,
                  "macro processing has %s, and is stopped here; look for a loop or a recursion "
                  "that does not end",
                  ex->work_left < 0 ? "gone on too long" : "generated too much");
    expander_abandon(ex);
}
