/* Results in DejaGnu's form. Whatever a program has said is indented, so it never starts a line. */
#include "cli/test/report/report.h"

#include <string.h>

static const struct {
    const char *word, *total;
} verdicts[] = {
    [VERDICT_PASS] = {"PASS", "expected passes\t\t"},
    [VERDICT_FAIL] = {"FAIL", "unexpected failures\t"},
    [VERDICT_UNRESOLVED] = {"UNRESOLVED", "unresolved testcases\t"},
};

static void add_indented(Buffer *out, const char *lines) {
    while (*lines) {
        size_t length = strcspn(lines, "\n");
        buffer_printf(out, "    %.*s\n", (int)length, lines);
        lines += length + (lines[length] == '\n');
    }
}

static void add_heading(Buffer *out, const char *word, const Sheet *sheet) {
    buffer_printf(out, "%s: %s%s", word, sheet->name, *sheet->name ? ": " : "");
}

static void add_reason(Buffer *out, const Result *result) {
    if (result && *result->reason)
        buffer_printf(out, " (%s)", result->reason);
    buffer_add_byte(out, '\n');
}

static void add_cases(Buffer *out, const Sheet *sheet, const Suite *suite) {
    const char *messages = sheet->messages, *last_details = "";
    for (size_t i = 0; i < suite->cases.count; i++) {
        const Result *result = &sheet->results[i];
        bool is_recorded = suite->defaults.options.test.records && result->verdict == VERDICT_PASS;
        add_heading(out, is_recorded ? "RECORDED" : verdicts[result->verdict].word, sheet);
        buffer_add_text(out, suite->cases.items[i].title);
        add_reason(out, result);
        if (result->verdict != VERDICT_PASS) {
            add_indented(out, messages);
            messages = "";
        }
        bool repeats = *last_details && strcmp(result->details, last_details) == 0;
        add_indented(out, repeats ? "as above" : result->details);
        last_details = result->details;
    }
}

void report_sheet_lines(const Sheet *sheet, const Suite *suite, Buffer *out) {
    const TestOptions *options = &suite->defaults.options.test;
    if (!options->is_quiet)
        add_cases(out, sheet, suite);
    if (options->records)
        return;
    Score score = sheet_score(sheet, suite);
    add_heading(out, "SCORE", sheet);
    points_write(score.earned, out);
    buffer_add_text(out, " of ");
    points_write(score.possible, out);
    add_reason(out, options->is_quiet ? score.first_problem : NULL);
}

void report_summary(const Gradebook *book, Buffer *out) {
    const TestOptions *options = &book->suite->defaults.options.test;
    if (options->is_quiet || options->records)
        return;
    buffer_add_text(out, "\n\t\t=== s360 Summary ===\n\n");
    for (Verdict verdict = 0; verdict < VERDICTS; verdict++) {
        size_t total = 0;
        for (size_t i = 0; i < book->count; i++)
            total += sheet_score(&book->sheets[i], book->suite).counts[verdict];
        if (total > 0)
            buffer_printf(out, "# of %s%zu\n", verdicts[verdict].total, total);
    }
}
