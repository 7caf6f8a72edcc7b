/* --record: keeps what a model solution wrote as the expected output. */
#include "cli/test/judge.h"

#include "cli/host/output.h"
#include "cli/status.h"
#include "cli/test/suite_files.h"

static bool write_part(Trial *trial, CasePart part, Bytes contents) {
    Context *context = &trial->work.context;
    const char *path = case_path(trial->suite, trial->test, part, &context->arena);
    return output_write_file(path, contents, false, &context->diags);
}

static bool write_status(Trial *trial) {
    Buffer text = {0};
    buffer_printf(&text, "%d\n", trial->status);
    bool written = write_part(trial, PART_STATUS, buffer_bytes(&text));
    buffer_free(&text);
    return written;
}

static const CaseDd *first_unwritten(Trial *trial) {
    for (size_t i = 0; i < trial->test->dds.count; i++) {
        const CaseDd *dd = &trial->test->dds.items[i];
        if (dd->paths[PART_OUTPUT] && !input_is_regular(trial_path(trial, dd->name)))
            return dd;
    }
    return NULL;
}

static bool write_dd(Trial *trial, const CaseDd *dd) {
    Context *context = &trial->work.context;
    Input file;
    return input_read_binary(&file, trial_path(trial, dd->name), &context->arena,
                             &context->diags) &&
           output_write_file(dd->paths[PART_OUTPUT], file.contents, false, &context->diags);
}

static bool write_output(Trial *trial) {
    for (size_t i = 0; i < trial->test->dds.count; i++)
        if (trial->test->dds.items[i].paths[PART_OUTPUT] &&
            !write_dd(trial, &trial->test->dds.items[i]))
            return false;
    return write_part(trial, PART_OUTPUT, trial->printed);
}

/* Any return code may be right. An abend or a limit is, only if the case says so. */
static Result record(Trial *trial) {
    Result ending = judge_ending(trial);
    bool is_expected = ending.verdict == VERDICT_PASS;
    if (!is_expected && (trial->status > STATUS_HIGHEST_RETURN_CODE || trial->printed_too_much))
        return ending;
    const CaseDd *unwritten = first_unwritten(trial);
    if (unwritten)
        return result_make(VERDICT_FAIL, &trial->work.context.arena, "%s was not written",
                           unwritten->name);
    if (!write_output(trial) || (!is_expected && !write_status(trial)))
        return (Result){VERDICT_UNRESOLVED, "not recorded", ""};
    return (Result){VERDICT_PASS, "", ""};
}

Result record_trial(Trial *trial, Buffer *details) {
    Result result = record(trial);
    if (result.verdict != VERDICT_PASS)
        work_add_messages(&trial->work, details);
    return result;
}
