/* Passes diagnostics to the caller, and to the listing. */
#include "asm/report.h"

enum { MAX_ERRORS_WITH_SUGGESTIONS = 50 };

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

static bool is_wanted(const Assembler *as, Severity severity) {
    return as->is_final && !(severity == SEVERITY_WARNING && as->warnings_muted);
}

PRINTF_LIKE(6, 0)
static void report(Assembler *as, Severity severity, const char *name, const Statement *statement,
                   uint32_t at, const char *format, va_list arguments) {
    if (!is_wanted(as, severity))
        return;
    char *latin1 = mem_vformat(format, arguments);
    Buffer utf8 = {0};
    for (const char *c = latin1; *c; c++)
        buffer_add_utf8(&utf8, (uint8_t)*c);
    deliver(as, severity, name, statement_position(statement, at), "%s", buffer_text(&utf8));
    buffer_free(&utf8);
    free(latin1);
}

bool report_error(Assembler *as, uint32_t at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(as, SEVERITY_ERROR, NULL, as->statement, at, format, arguments);
    va_end(arguments);
    return false;
}

void report_warning(Assembler *as, const char *name, uint32_t at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(as, SEVERITY_WARNING, name, as->statement, at, format, arguments);
    va_end(arguments);
}

void report_note(Assembler *as, const Statement *statement, uint32_t at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(as, SEVERITY_NOTE, NULL, statement, at, format, arguments);
    va_end(arguments);
}

void report_problem(Assembler *as, uint32_t at, const ConstantProblem *problem) {
    Severity severity = problem->warning ? SEVERITY_WARNING : SEVERITY_ERROR;
    if (is_wanted(as, severity))
        deliver(as, severity, problem->warning,
                statement_position(as->statement, at + (uint32_t)problem->offset), "%s",
                problem->message);
}

void report_complaints(Assembler *as) {
    if (!as->is_final)
        return;
    for (const Complaint *each = as->statement->complaints; each; each = each->next) {
        const Diagnostic *found = &each->diagnostic;
        deliver(as, found->severity, found->name, found->position, "%s", found->message);
    }
}

bool report_may_suggest(const Assembler *as) {
    return as->is_final && as->diags->errors < MAX_ERRORS_WITH_SUGGESTIONS;
}
