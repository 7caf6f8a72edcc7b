/* A table for a spreadsheet, by RFC 4180: a row for each submission, a column for each case. */
#include "cli/test/report/report.h"

#include <string.h>

/* Whether a spreadsheet could take it for a formula, a number or a date. Only what
 * starts with a letter is safe; full-width signs (U+FF00 on) count as signs in some locales. */
static bool needs_apostrophe(const char *text) {
    unsigned char first = (unsigned char)*text;
    bool is_letter = ((first | 0x20) >= 'a' && (first | 0x20) <= 'z') || first > 0x7F;
    bool is_full_width = first == 0xEF && (unsigned char)text[1] == 0xBC;
    return first && (!is_letter || is_full_width);
}

static void add_text(Buffer *out, const char *text) {
    buffer_add_text(out, needs_apostrophe(text) ? "\"'" : "\"");
    for (; *text; text++) {
        buffer_fill(out, (uint8_t)*text, *text == '"' ? 2 : 1);

        /* Where the semicolon separates, a quoted field that is not first is split at one. */
        if (*text == ';' && text[1] && strchr("=+-@", text[1 + strspn(text + 1, " \"")]))
            buffer_add_byte(out, '\'');
    }
    buffer_add_byte(out, '"');
}

static void add_points(Buffer *out, uint64_t points) {
    buffer_add_byte(out, ',');
    points_write(points, out);
}

static void add_row(Buffer *out, const Sheet *sheet, const Suite *suite) {
    Score score = sheet_score(sheet, suite);
    add_text(out, sheet->name);
    add_points(out, score.earned);
    add_points(out, score.possible);
    for (size_t i = 0; i < suite->cases.count; i++)
        add_points(out,
                   sheet->results[i].verdict == VERDICT_PASS ? suite->cases.items[i].points : 0);
    buffer_add_byte(out, ',');
    add_text(out, score.first_problem ? score.first_problem->reason : "");
    buffer_add_text(out, "\r\n");
}

/* Without the byte-order mark, Excel reads names in the local code page. */
void report_csv(const Gradebook *book, Buffer *out) {
    buffer_add_text(out, "\xEF\xBB\xBF"
                         "submission,score,possible");
    for (size_t i = 0; i < book->suite->cases.count; i++) {
        buffer_add_byte(out, ',');
        add_text(out, book->suite->cases.items[i].title);
    }
    buffer_add_text(out, ",first problem\r\n");
    for (size_t i = 0; i < book->count; i++)
        add_row(out, &book->sheets[i], book->suite);
}
