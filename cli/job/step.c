/* What the programs of steps have in common: reading and writing their DDs, and running a module.
 */
#include "cli/job/step.h"

#include "cli/host/dd_input.h"
#include "cli/host/output.h"
#include "cli/job/save.h"
#include "cli/status.h"

#include <string.h>

const char *step_program_parm(const Step *step, const char *parm) {
    return step->context->options->parm ? step->context->options->parm : parm;
}

const char *step_title(const Step *step) {
    const JclStep *jcl = step->jcl;
    return *jcl->name ? jcl->name : arena_format(&step->context->arena, "%zu", jcl->number + 1);
}

void step_record_abend(Step *step, AbendKind kind, unsigned code) {
    JclEnding *ending = step->ending;
    (void)snprintf(ending->abend_code, sizeof ending->abend_code,
                   kind == ABEND_SYSTEM ? "S%03X" : "U%04u", code & JCL_HIGHEST_CODE);
}

int step_execute(Step *step, const Build *build, Execution *execution) {
    const JclStatement *job = &step->job->jcl->statement;
    execution->job_name = strcmp(job->operation, "JOB") == 0 ? job->name : NULL;
    execution->step_name = step->jcl->own_name;
    int status = session_execute(step->session, build, execution);
    if (status == STATUS_ABEND)
        step_record_abend(step, execution->abend_kind, execution->abend_code);
    else
        step->ending->return_code = execution->return_code;
    return status;
}

const Dd *step_require_dd(Step *step, const char *dd_name) {
    const Dd *dd = dd_find(&step->dds, dd_name, NULL);
    if (!dd)
        diag_error(&step->context->diags, step->position, "%s needs a DD named %s",
                   step->jcl->program, dd_name);
    return dd;
}

static bool read_text(Step *step, const Dd *dd, TextList *texts) {
    Input input;
    if (!dd_read(&input, dd, step->context))
        return false;
    if (input.kind == INPUT_DECK || input.kind == INPUT_LIBRARY) {
        diag_error(&step->context->diags, diag_file(input.name), "this is %s, but %s must be text",
                   input_describe(&input), dd->name);
        return false;
    }
    if (input.path)
        guest_files_protect(step->session->files, input.path);
    if (input.text.count > 0)
        vec_push(texts, input.text);
    return true;
}

bool step_read_texts(Step *step, const char *dd_name, TextList *texts) {
    const Dd *dd = dd_find(&step->dds, dd_name, NULL);
    for (; dd && dd->kind != DD_DUMMY; dd = dd_find(&step->dds, dd_name, dd))
        if (!read_text(step, dd, texts))
            return false;
    return true;
}

bool step_read_source(Step *step, TextList *sources) {
    if (!step_read_texts(step, "SYSIN", sources))
        return false;
    const JclStep *jcl = step->jcl;
    if (sources->count == 0)
        diag_error(&step->context->diags, step->position,
                   "this step has no source: it belongs after //%s%sSYSIN DD *",
                   jcl->caller ? jcl->own_name : "", jcl->caller ? "." : "");
    return sources->count > 0;
}

bool step_may_write(Step *step, const char *path) {
    bool is_deck = output_would_replace(path, step->context->inputs.items->path);
    if (is_deck)
        diag_error(&step->context->diags, step->position,
                   "step %s would write over the job deck %s", step_title(step), path);
    return !is_deck;
}

static bool write_to_memory(Step *step, const Dd *dd, Bytes cards, Bytes side_file) {
    DataSet *set = dd->memory;
    data_set_start_output(set, dd->appends);
    set->format = (DataFormat){.recfm = "FB", .lrecl = CARD_COLUMNS};
    set->side_file.size = 0;
    buffer_add(&set->side_file, side_file.data, side_file.size);
    for (size_t at = 0; at < cards.size; at += CARD_COLUMNS) {
        size_t left = cards.size - at;
        if (!data_set_add(set,
                          (Bytes){cards.data + at, left < CARD_COLUMNS ? left : CARD_COLUMNS})) {
            diag_error(&step->context->diags, dd->position, "%s is full", set->name);
            return false;
        }
    }
    return true;
}

bool step_write_cards(Step *step, const Dd *dd, Bytes cards, Bytes side_file) {
    if (dd->kind == DD_MEMORY)
        return write_to_memory(step, dd, cards, side_file);
    bool is_file = dd->kind == DD_PATH || dd->kind == DD_STANDARD;
    return !is_file || (step_may_write(step, dd->path) &&
                        save_file(step->context, dd->path, cards, side_file, dd->appends));
}
