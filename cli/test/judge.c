/* Holds a run against its case. The expected output is read only now that the program has ended. */
#include "cli/test/judge.h"

#include "cli/status.h"
#include "cli/test/compare.h"
#include "cli/test/confine.h"

Result judge_ending(Trial *trial) {
    Arena *arena = &trial->work.context.arena;
    int status = trial->status, expected = trial->test->status;
    bool has_returned = status <= STATUS_HIGHEST_RETURN_CODE;
    if (trial->printed_too_much)
        return result_make(VERDICT_FAIL, arena, "printed more than %d MiB", CONFINE_FILE_MEGABYTES);
    if (status == expected || (has_returned && expected == STATUS_ANY_RETURN))
        return (Result){VERDICT_PASS, "", ""};
    if (has_returned && expected > STATUS_HIGHEST_RETURN_CODE)
        return result_make(VERDICT_FAIL, arena, "return code %d, not %s", status,
                           expected == STATUS_ABEND ? "an abend" : "a stop at a limit");
    if (has_returned)
        return result_make(VERDICT_FAIL, arena, "return code %d%s, not %d", status,
                           status == STATUS_HIGHEST_RETURN_CODE ? " or more" : "", expected);
    const char *reason = status == STATUS_NOT_BUILT      ? "does not build"
                         : status == STATUS_ABEND        ? "abend"
                         : status == STATUS_CHECK_FAILED ? "faults found by --check"
                         : status == STATUS_LIMIT        ? "stopped at a limit"
                                                         : "could not run to its end";
    return (Result){VERDICT_FAIL, reason, ""};
}

/* With a byte-order mark, so that nothing a program prints is taken for another kind of file. */
static bool decode_written(Text *text, Bytes written, const char *title, Context *context) {
    Buffer marked = {0};
    buffer_add_text(&marked, "\xEF\xBB\xBF");
    buffer_add(&marked, written.data, written.size);
    bool decoded = text_decode(text, title, buffer_bytes(&marked), context->options->page,
                               &context->arena, &context->diags);
    buffer_free(&marked);
    return decoded;
}

static bool has_text(Context *context, Bytes written, const char *path, const char *title,
                     Buffer *details) {
    Text expected, actual;
    return suite_read_text(&expected, path, context->options->page, &context->arena,
                           &context->diags) &&
           decode_written(&actual, written, title, context) &&
           compare_texts(&expected, &actual, context->options->test.ignored, title, details);
}

static bool has_file(Trial *trial, const CaseDd *dd, Buffer *details) {
    Context *context = &trial->work.context;
    const char *path = trial_path(trial, dd->name), *expected_path = dd->paths[PART_OUTPUT];
    if (!input_is_regular(path)) {
        buffer_printf(details, "%s was not written\n", dd->name);
        return false;
    }
    Input written, expected;
    if (!input_read_binary(&written, path, &context->arena, &context->diags))
        return false;
    if (!dd->is_binary)
        return has_text(context, written.contents, expected_path, dd->name, details);
    return input_read_binary(&expected, expected_path, &context->arena, &context->diags) &&
           compare_bytes(expected.contents, written.contents, dd->name, details);
}

static bool has_all_output(Trial *trial, Buffer *details) {
    const Case *test = trial->test;
    bool agrees =
        has_text(&trial->work.context, trial->printed, test->paths[PART_OUTPUT], "output", details);
    for (size_t i = 0; i < test->dds.count; i++)
        if (test->dds.items[i].paths[PART_OUTPUT])
            agrees &= has_file(trial, &test->dds.items[i], details);
    return agrees;
}

Result judge_trial(Trial *trial, Buffer *details) {
    Result result = judge_ending(trial);
    if (trial->printed_too_much)
        return result;
    Buffer differences = {0};
    bool agrees = trial->status == STATUS_NOT_BUILT || has_all_output(trial, &differences);
    if (!agrees && (result.verdict == VERDICT_PASS || trial->status < STATUS_NOT_BUILT))
        result = result_make(VERDICT_FAIL, &trial->work.context.arena, "wrong output%s%s",
                             *result.reason ? "; " : "", result.reason);
    if (result.verdict != VERDICT_PASS)
        work_add_messages(&trial->work, details);
    buffer_add(details, differences.data, differences.size);
    buffer_free(&differences);
    return result;
}
