/* The results.json that Gradescope's autograder reads. */
#include "cli/test/report/report.h"

#include <jansson.h>

/* Enough for any sum of thousandths, and too few to show their binary error. */
enum { SIGNIFICANT_DIGITS = 15 };

static double in_points(uint64_t points) {
    return (double)points / POINT;
}

/* The format is named so that what a program printed is never taken for HTML or Markdown. */
static json_t *describe_case(const Case *test, const Result *result) {
    bool passed = result->verdict == VERDICT_PASS;
    char *output = mem_format("%s%s%s", result->reason, passed ? "" : "\n", result->details);
    json_t *entry =
        json_pack("{ss ss sf sf ss ss ss ss}", "name", test->title, "name_format", "text", "score",
                  in_points(passed ? test->points : 0), "max_score", in_points(test->points),
                  "status", passed ? "passed" : "failed", "output", output, "output_format", "text",
                  "visibility", test->options.test.is_hidden ? "after_published" : "visible");
    free(output);
    return entry;
}

static int add_json(const char *text, size_t size, void *out) {
    buffer_add(out, text, size);
    return 0;
}

void report_gradescope(const Gradebook *book, Buffer *out) {
    const Suite *suite = book->suite;
    const Sheet *sheet = book->sheets;
    json_t *tests = json_array();
    for (size_t i = 0; i < suite->cases.count; i++)
        json_array_append_new(tests, describe_case(&suite->cases.items[i], &sheet->results[i]));
    json_t *root = json_pack("{sf ss ss so}", "score", in_points(sheet_score(sheet, suite).earned),
                             "output", sheet->messages, "output_format", "text", "tests", tests);
    json_dump_callback(root, add_json, out,
                       JSON_INDENT(2) | JSON_REAL_PRECISION(SIGNIFICANT_DIGITS));
    buffer_add_byte(out, '\n');
    json_decref(root);
}
