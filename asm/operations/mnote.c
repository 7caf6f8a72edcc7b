/* MNOTE, by which a macro reports an error or a warning, or puts a line in the listing. */
#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/report.h"
#include "asm/symbols.h"
#include "common/strings.h"

#include <string.h>

enum { DEFAULT_SEVERITY = 1, ERROR_SEVERITY = 8 };

/* `field` is what stands before the comma. A comment has severity 0. */
static bool read_severity(Assembler *as, Span field, int32_t *severity) {
    *severity = field.end == 0 ? DEFAULT_SEVERITY : 0;
    if (field.end == 0 || (field.end == 1 && as->statement->operands[0] == '*'))
        return true;
    return operands_parse_span(as, &as->syntax, FIELD_OPERANDS, field) &&
           operands_check_count(as, 1, 1, "[severity,]'message'") &&
           expression_absolute(as, &as->syntax, operands_value(as, 0),
                               (Range){"a severity", 0, UINT8_MAX}, severity);
}

/* Where the message's opening quote is; past the operands if there is none. */
static uint32_t message_start(const Statement *statement) {
    const char *text = statement->operands;
    uint32_t at = 0;
    while (at < statement->operands_length &&
           !(text[at] == '\'' && (at == 0 || text[at - 1] == ',')))
        at++;
    return at;
}

/* A generated MNOTE is listed as its severity and message alone. */
static void list_message(Assembler *as, uint32_t start, const char *message) {
    ListedStatement *listed = &as->record.listed;
    listed->kind = LISTED_MESSAGE;
    if (!as->options.want_listing || !as->statement->expansion)
        return;
    listed->text = arena_format(&as->arena, "%.*s%s", SPAN_TEXT(as, ((Span){0, start})), message);
    listed->card_count = 0;
}

static void note_severity(Assembler *as, uint8_t severity) {
    if (severity > as->mnote_severity)
        as->mnote_severity = severity;
    if (severity > as->highest_mnote_severity)
        as->highest_mnote_severity = severity;
    if (severity > as->result->return_code)
        as->result->return_code = severity;
}

void directive_mnote(Assembler *as) {
    const Statement *statement = as->statement;
    Span quoted = {message_start(statement), statement->operands_length};
    int32_t severity = 0;
    if (statement->is_broken)
        return;
    if (quoted.end - quoted.start < 2 || statement->operands[quoted.end - 1] != '\'') {
        report_error(as, 0, "the form is MNOTE [severity,]'message'");
        return;
    }
    if (quoted.start > 0 && !read_severity(as, (Span){0, quoted.start - 1}, &severity))
        return;
    note_severity(as, (uint8_t)severity);
    /* ASSIST flags an MNOTE in the listing, but never counts it as an error. */
    bool is_error = severity >= ERROR_SEVERITY && !as->options.assist;
    if (is_error)
        symbol_excuse_call(as, statement);
    if (!as->is_final)
        return;
    const char *message = operands_unquote(as, quoted);
    list_message(as, quoted.start, message);
    message += strspn(message, " ");
    if (is_error)
        report_error(as, AT_OPERATION, "%s (MNOTE %d)", message, severity);
    else if (severity > 0)
        report_warning(as, "mnote", AT_OPERATION, "%s (MNOTE %d)", message, severity);
}
