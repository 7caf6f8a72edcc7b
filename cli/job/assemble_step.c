/* The assembler's step: SYSIN in; object decks out to SYSLIN, SYSGO and SYSPUNCH. */
#include "cli/job/step.h"

#include "cli/job/parm.h"
#include "cli/status.h"

#include <string.h>

/* The maps of the decks that the data set already holds, for DISP=MOD. */
static void read_earlier_maps(SourceMapList *maps, const DataSet *set, Diagnostics *diags) {
    if (set->side_file.size > 0)
        sourcemap_read(maps, set->name, buffer_bytes(&set->side_file), buffer_bytes(&set->bytes),
                       diags);
}

/* One side file describes all that the data set will hold. */
static void make_files(Buffer *cards, Buffer *side_file, const Dd *dd, const Build *build) {
    SourceMapList maps = {0};
    Buffer whole = {0};
    if (dd->kind == DD_MEMORY && dd->appends) {
        read_earlier_maps(&maps, dd->memory, &build->context->diags);
        buffer_add(&whole, dd->memory->bytes.data, dd->memory->bytes.size);
    }
    size_t owned = maps.count;
    build_write_decks(build, cards, &maps);
    buffer_add(&whole, cards->data, cards->size);
    if (maps.count > 0)
        sourcemap_write(maps.items, maps.count, buffer_bytes(&whole), side_file);
    maps.count = owned;
    sourcemap_list_free(&maps);
    buffer_free(&whole);
}

static bool write_decks(Step *step, const Dd *dd, const Build *build) {
    Context *context = step->context;
    Dd resolved;
    if (!dd_resolve(&resolved, dd, context->options->data_folder, true, &context->arena,
                    &context->diags))
        return false;
    Buffer cards = {0}, side_file = {0};
    make_files(&cards, &side_file, &resolved, build);
    bool written =
        step_write_cards(step, &resolved, buffer_bytes(&cards), buffer_bytes(&side_file));
    buffer_free(&cards);
    buffer_free(&side_file);
    return written;
}

/* The assemblers differ in their defaults, so each output is written unless PARM says not. */
static bool write_outputs(Step *step, const Build *build) {
    const char *parm = step->jcl->parm;
    const Dd *object = dd_find(&step->dds, "SYSLIN", NULL);
    if (!object)
        object = dd_find(&step->dds, "SYSGO", NULL);
    if (parm_has(parm, "NOOBJECT") || parm_has(parm, "NOOBJ") || parm_has(parm, "NOLOAD"))
        object = NULL;
    const Dd *punch = parm_has(parm, "NODECK") ? NULL : dd_find(&step->dds, "SYSPUNCH", NULL);
    if (punch && object && punch->memory && punch->memory == object->memory)
        punch = NULL;
    return (!object || write_decks(step, object, build)) &&
           (!punch || write_decks(step, punch, build));
}

int step_assemble(Step *step) {
    TextList sources = {0};
    if (!step_read_source(step, &sources)) {
        vec_free(&sources);
        return STATUS_RUN_MISUSE;
    }
    step->job->has_taken_sysin |= dd_find(&step->dds, "SYSIN", NULL)->was_opened != NULL;
    Build build = {.context = step->context, .dds = &step->dds};
    build.sysparm = parm_value(step->jcl->parm, "SYSPARM", &step->context->arena);
    bool built = build_assemble_all(&build, sources.items, sources.count);
    int status = session_end_build(step->session, &build, built);
    if (status == STATUS_DONE && !write_outputs(step, &build))
        status = STATUS_RUN_MISUSE;
    step->ending->return_code = build.return_code;
    build_free(&build);
    vec_free(&sources);
    return status;
}
