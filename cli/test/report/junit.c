/* JUnit's XML: a test suite for each submission. */
#include "cli/test/report/report.h"

#include <string.h>

static void add_escaped(Buffer *out, const char *text) {
    static const char special[] = "&<>\"";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;"};
    for (; *text; text++) {
        const char *found = strchr(special, *text);
        if (found)
            buffer_add_text(out, entities[found - special]);
        else
            buffer_add_byte(out, (uint8_t)*text);
    }
}

static void add_attribute(Buffer *out, const char *name, const char *value) {
    buffer_printf(out, " %s=\"", name);
    add_escaped(out, value);
    buffer_add_byte(out, '"');
}

static void add_case(Buffer *out, const char *group, const Case *test, const Result *result,
                     const char *messages) {
    buffer_add_text(out, "    <testcase");
    add_attribute(out, "classname", group);
    add_attribute(out, "name", test->title);
    if (result->verdict == VERDICT_PASS) {
        buffer_add_text(out, "/>\n");
        return;
    }
    const char *element = result->verdict == VERDICT_FAIL ? "failure" : "error";
    buffer_printf(out, ">\n      <%s", element);
    add_attribute(out, "message", result->reason);
    buffer_add_byte(out, '>');
    add_escaped(out, messages);
    add_escaped(out, result->details);
    buffer_printf(out, "</%s>\n    </testcase>\n", element);
}

static void add_sheet(Buffer *out, const Sheet *sheet, const Suite *suite) {
    const char *group = *sheet->name ? sheet->name : suite->title;
    Score score = sheet_score(sheet, suite);
    buffer_add_text(out, "  <testsuite");
    add_attribute(out, "name", group);
    buffer_printf(out, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n", suite->cases.count,
                  score.counts[VERDICT_FAIL], score.counts[VERDICT_UNRESOLVED]);
    for (size_t i = 0; i < suite->cases.count; i++)
        add_case(out, group, &suite->cases.items[i], &sheet->results[i], sheet->messages);
    buffer_add_text(out, "  </testsuite>\n");
}

void report_junit(const Gradebook *book, Buffer *out) {
    buffer_add_text(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
    for (size_t i = 0; i < book->count; i++)
        add_sheet(out, &book->sheets[i], book->suite);
    buffer_add_text(out, "</testsuites>\n");
}
