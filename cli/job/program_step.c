/* A step that runs a program from a library. */
#include "cli/job/programs.h"

#include "cli/status.h"

#include <string.h>

enum { ABEND_NOT_FOUND = 0x806, ABEND_NOT_EXECUTABLE = 0x706 };

int step_run_module(Step *step, const Build *build, const char *parm) {
    DdTable dds = {0};
    for (size_t i = 0; i < step->dds.count; i++)
        vec_push(&dds, step->dds.items[i]);
    dd_copy_if_unbound(&dds, DD_READER, &step->dds, "SYSIN");
    dd_copy_if_unbound(&dds, DD_PRINTER, &step->dds, "SYSPRINT");
    Execution execution = {.dds = &dds,
                           .parm = step_program_parm(step, parm),
                           .limits = session_default_limits(ENVIRONMENT_OS)};
    int status = step_execute(step, build, &execution);
    vec_free(&dds);
    return status;
}

/* The library of PGM=*.STEP.DD is searched first, for this program and those that it calls.
 * Returns the program's name, or NULL if that step left none. */
static const char *follow_reference(Step *step) {
    const JclStep *jcl = step->jcl;
    const Step *earlier = &step->job->steps[jcl->program_step->number];
    const Dd *library = dd_find(&earlier->dds, jcl->program_dd->name, NULL);
    if (!library)
        return NULL;
    DdTable dds = {0};
    vec_push(&dds, *library);
    dds.items->name = "STEPLIB";
    for (size_t i = 0; i < step->dds.count; i++)
        vec_push(&dds, step->dds.items[i]);
    vec_free(&step->dds);
    step->dds = dds;
    bool is_product = earlier->linked_name && strcmp(library->name, "SYSLMOD") == 0;
    return is_product ? earlier->linked_name : jcl->program_dd->member;
}

static int report_absent(Step *step, const char *name) {
    Diagnostics *diags = &step->context->diags;
    const char *description = programs_describe_absent(name);
    if (description) {
        diag_error(diags, step->position,
                   "step %s cannot be run: %s is %s, which s360 does not have", step_title(step),
                   name, description);
        return STATUS_RUN_MISUSE;
    }
    if (step->job->has_failed_build)
        return STEP_LACKS_INPUT;
    diag_error(diags, step->position,
               "step %s cannot be run: the program %s is in none of its libraries (abend S806)",
               step_title(step), name);
    diag_note(
        diags, diag_file(NULL),
        "link it in an earlier step, keep its STEPLIB under --data, or give a library with -L");
    step_record_abend(step, ABEND_SYSTEM, ABEND_NOT_FOUND);
    return STATUS_ABEND;
}

static int report_not_executable(Step *step, const char *name) {
    diag_error(&step->context->diags, step->position,
               "step %s cannot be run: %s is marked as not executable (abend S706)",
               step_title(step), name);
    step_record_abend(step, ABEND_SYSTEM, ABEND_NOT_EXECUTABLE);
    return STATUS_ABEND;
}

static int run_found(Step *step, const FoundModule *found) {
    if (found->module->attributes.not_executable)
        return report_not_executable(step, found->module->name);
    /* It borrows from the search, and so is not freed. */
    Build build = {.context = step->context,
                   .dds = &step->dds,
                   .module = *found->module,
                   .source_map = *found->source_map};
    build.module.entry = found->entry;
    if (!link_apply_modes(&build.module, step->context->options->modes, step->position,
                          &step->context->diags))
        return STATUS_RUN_MISUSE;
    context_flush(step->context);
    return step_run_module(step, &build, step->jcl->parm);
}

int step_program(Step *step) {
    const char *name = step->jcl->program_dd ? follow_reference(step) : step->jcl->program;
    Search search = {.context = step->context, .dds = &step->dds};
    FoundModule found;
    LinkFound result = name ? search_load(&search, name, NULL, &found) : LINK_NO_MEMBER;
    int status = STATUS_NOT_BUILT;
    if (result == LINK_FOUND)
        status = run_found(step, &found);
    else if (result != LINK_FAILED)
        status = report_absent(step, name ? name : step->jcl->program);
    search_free(&search);
    return status;
}
