/* Passes diagnostics to the caller, and to the listing. */
#include "asm/report.h"

#include "asm/advice/advice.h"

#include <string.h>

enum { MAX_ERRORS_WITH_SUGGESTIONS = 50, MAX_REPEATS_WITH_SUGGESTIONS = 200, MAX_CALLS_SHOWN = 6 };

/* Here the message is UTF-8. */
PRINTF_LIKE(5, 6)
static void deliver(Assembler *as, Severity severity, const char *name, Position position,
                    const char *format, ...) {
    size_t kept = as->diags->list.count;
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(as->diags, severity, name, position, format, arguments);
    va_end(arguments);
    if (as->options.want_listing && as->diags->list.count > kept)
        vec_push(&as->listing.diagnostics,
                 (ListedDiagnostic){as->pass.number, *vec_last(&as->diags->list)});
}

/* The operand of the user's call that the text at `place` came from, or else its operation. */
static uint32_t place_in_call(const Statement *call, Position place) {
    if (!place.source || place.column == 0 || place.column > strlen(place.source))
        return AT_OPERATION;
    const char *word = place.source + place.column - 1;
    size_t length = name_length(word, strlen(word));
    for (uint32_t at = 0; length > 0 && at < call->operands_length; at++) {
        size_t found = name_length(call->operands + at, call->operands_length - at);
        if (found == length && memcmp(call->operands + at, word, length) == 0)
            return at;
        at += (uint32_t)found;
    }
    return AT_OPERATION;
}

bool report_is_built_in(const Assembler *as, const Statement *statement) {
    const char *prefix = as->options.library.own_prefix;
    return prefix && strncmp(statement->file, prefix, strlen(prefix)) == 0;
}

/* A built-in macro counts as one, whatever others it calls, and its MNOTE says all there is. */
static void note_calls(Assembler *as, const Statement *statement, Position place) {
    const Expansion *expansion = statement->expansion;
    if (!expansion->macro) {
        deliver(as, SEVERITY_NOTE, NULL, place, "after substitution");
        return;
    }
    while (expansion->outer && report_is_built_in(as, expansion->call))
        expansion = expansion->outer;
    if (!report_is_built_in(as, statement) || !statement_is(statement, "MNOTE"))
        deliver(as, SEVERITY_NOTE, NULL, place, "in macro %s", expansion->macro);
    size_t depth = 0;
    for (; expansion->outer; expansion = expansion->outer)
        if (++depth <= MAX_CALLS_SHOWN)
            deliver(as, SEVERITY_NOTE, NULL, statement_position(expansion->call, AT_OPERATION),
                    "%s was called by macro %s", expansion->macro, expansion->outer->macro);
    if (depth > MAX_CALLS_SHOWN)
        deliver(as, SEVERITY_NOTE, NULL, statement_position(expansion->call, AT_OPERATION),
                "and so on, through %zu more calls, from here", depth - MAX_CALLS_SHOWN);
}

/* From now on it has been. */
static bool was_said(Assembler *as, Position position, const char *message) {
    char *key = mem_format("%s:%u:%s", position.file, (unsigned)position.line, message);
    bool is_known = map_get(&as->reported_in_macros, key);
    if (!is_known)
        map_put(&as->reported_in_macros, arena_strdup(&as->arena, key), as);
    free(key);
    return is_known;
}

/* A fault in a macro's own text comes up at every call, and is news only at the first. */
static bool is_repeated(Assembler *as, const Statement *statement, const Diagnostic *found) {
    if (!statement->expansion->macro || report_is_built_in(as, statement) ||
        statement_is(statement, "MNOTE") || found->severity == SEVERITY_NOTE ||
        (statement->is_built && statement->operation && !statement->is_broken))
        return false;
    if (found->severity != SEVERITY_ERROR)
        return was_said(as, found->position, found->message);

    /* Once suggestions stop, the same fault is put in other words. */
    bool line_is_known = was_said(as, found->position, "");
    bool is_known = was_said(as, found->position, found->message) ||
                    (line_is_known && as->repeated_errors >= MAX_REPEATS_WITH_SUGGESTIONS);
    as->repeated_errors += is_known;
    return is_known;
}

/* What is wrong with a generated statement is reported at the line that the user wrote. */
static void deliver_about(Assembler *as, const Statement *statement, Diagnostic found) {
    const Expansion *expansion = statement->expansion;
    if (expansion && is_repeated(as, statement, &found)) {
        diag_skip(as->diags);
        return;
    }
    Position position = found.position;
    if (expansion)
        position =
            statement_position(expansion->outermost, place_in_call(expansion->outermost, position));
    deliver(as, found.severity, found.name, position, "%s", found.message);
    if (expansion && found.severity != SEVERITY_NOTE && !as->diags->last_was_dropped)
        note_calls(as, statement, found.position);
}

static bool is_wanted(const Assembler *as, Severity severity) {
    return as->is_final && !as->source_in_doubt &&
           !(severity == SEVERITY_WARNING && as->warnings_muted);
}

/* A warning in a library's macro is for its caller only if it is about an operand of the call,
 * or is sure to mean an abend, or is the macro's own word. */
static bool is_library_business(const Statement *statement, const char *warning, uint32_t at) {
    static const char *const always[] = {"mnote", "odd-register", "floating-register",
                                         "decimal-length"};
    const Expansion *expansion = statement->expansion;
    if (!warning || !expansion || strcmp(statement->file, expansion->outermost->file) == 0)
        return false;
    for (size_t i = 0; i < COUNT_OF(always); i++)
        if (strcmp(warning, always[i]) == 0)
            return false;
    return place_in_call(expansion->outermost, statement_position(statement, at)) == AT_OPERATION;
}

const char *report_format(Buffer *utf8, const char *format, va_list arguments) {
    char *latin1 = mem_vformat(format, arguments);
    buffer_add_latin1(utf8, latin1, strlen(latin1));
    free(latin1);
    return buffer_text(utf8);
}

PRINTF_LIKE(6, 0)
static void report(Assembler *as, Severity severity, const char *name, const Statement *statement,
                   uint32_t at, const char *format, va_list arguments) {
    if (!is_wanted(as, severity))
        return;
    if (is_library_business(statement, name, at)) {
        diag_skip(as->diags);
        return;
    }
    Buffer utf8 = {0};
    deliver_about(as, statement,
                  (Diagnostic){severity, name, statement_position(statement, at),
                               report_format(&utf8, format, arguments)});
    buffer_free(&utf8);
}

PRINTF_LIKE(3, 4)
static void report_plainly(Assembler *as, uint32_t at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(as, SEVERITY_ERROR, NULL, as->statement, at, format, arguments);
    va_end(arguments);
}

/* Advice speaks for the whole statement, or the whole call, so nothing more is said of that. */
static bool is_explained_better(Assembler *as, uint32_t at) {
    if (!is_wanted(as, SEVERITY_ERROR))
        return false;
    const Statement *written = statement_origin(as->statement);
    if (written == as->advised)
        return true;
    if (!report_may_suggest(as))
        return false;
    if (advice_is_consequence(as, at))
        return true;
    Buffer message = {0};
    bool has_advice = advice_on_operands(as, &at, &message);
    if (has_advice) {
        report_plainly(as, at, "%s", buffer_text(&message));
        as->advised = written;
    }
    buffer_free(&message);
    return has_advice;
}

bool report_error(Assembler *as, uint32_t at, const char *format, ...) {
    if (is_explained_better(as, at))
        return false;
    va_list arguments;
    va_start(arguments, format);
    report(as, SEVERITY_ERROR, NULL, as->statement, at, format, arguments);
    va_end(arguments);
    return false;
}

/* IBM's assemblers end with code 4 for these. Our other warnings must not stop a job. */
static void raise_return_code(Assembler *as, const char *warning) {
    enum { WARNING_CODE = 4 };
    static const char *const shared[] = {"missing-end", "sequence", "needless-drop"};
    for (size_t i = 0; i < COUNT_OF(shared); i++)
        if (strcmp(warning, shared[i]) == 0 && as->result->return_code < WARNING_CODE)
            as->result->return_code = WARNING_CODE;
}

bool report_warning(Assembler *as, const char *name, uint32_t at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (is_wanted(as, SEVERITY_WARNING))
        raise_return_code(as, name);
    size_t before = as->diags->warnings + as->diags->errors;
    report(as, SEVERITY_WARNING, name, as->statement, at, format, arguments);
    va_end(arguments);
    return as->diags->warnings + as->diags->errors > before;
}

void report_note(Assembler *as, const Statement *statement, uint32_t at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(as, SEVERITY_NOTE, NULL, statement, at, format, arguments);
    va_end(arguments);
}

void report_problem(Assembler *as, uint32_t at, const ConstantProblem *problem) {
    Severity severity = problem->warning ? SEVERITY_WARNING : SEVERITY_ERROR;
    Position position = statement_position(as->statement, at + (uint32_t)problem->offset);
    if (is_wanted(as, severity))
        deliver_about(as, as->statement,
                      (Diagnostic){severity, problem->warning, position, problem->message});
}

void report_complaints(Assembler *as) {
    if (!as->is_final)
        return;
    for (const Complaint *each = as->statement->complaints; each; each = each->next)
        deliver_about(as, as->statement, each->diagnostic);
}

bool report_may_suggest(const Assembler *as) {
    return is_wanted(as, SEVERITY_ERROR) && as->diags->errors < MAX_ERRORS_WITH_SUGGESTIONS &&
           as->repeated_errors < MAX_REPEATS_WITH_SUGGESTIONS;
}
