/* The linkage editor's step, which stores modules in SYSLMOD, and the loader's, which runs one. */
#include "cli/job/step.h"

#include "cli/host/dd_input.h"
#include "cli/host/output.h"
#include "cli/link/parm.h"
#include "cli/link/store.h"
#include "cli/status.h"

#include <string.h>

static int link_syslin(Step *step, Build *build, const char *options) {
    if (!step_require_dd(step, "SYSLIN"))
        return STATUS_RUN_MISUSE;
    build->context = step->context;
    build->dds = &step->dds;
    const char *fault = link_read_step_parm(&build->link, options, &step->context->arena);
    if (fault)
        diag_warning(&step->context->diags, "jcl", step->position,
                     "the linkage editor cannot use the value in %s, and ignores it", fault);
    return session_end_build(step->session, build, build_link_dd(build, "SYSLIN"));
}

static bool store_as(Step *step, const Dd *library, const char *name, Bytes file, Bytes side_file) {
    Context *context = step->context;
    Dd member;
    DdSearch search = dd_resolve_member(&member, library, name, context->options->data_folder, true,
                                        &context->arena, &context->diags);
    if (search == DD_ABSENT)
        diag_error(&context->diags, library->position, "SYSLMOD cannot take a member named %s",
                   name);
    return search == DD_FOUND && step_write_cards(step, &member, file, side_file);
}

/* Each member is a library of one module. An alias is a copy of it. */
static bool store_member(Step *step, const Dd *library, const LinkUnit *unit) {
    Context *context = step->context;
    const LoadModule *module = &unit->module;
    Buffer file = {0}, side_file = {0};
    bool stored = library_write(module, 1, context->date, module->name, &file, &context->diags);
    if (stored && !context->options->omits_source_map)
        sourcemap_write(&unit->source_map, 1, buffer_bytes(&file), &side_file);
    for (size_t i = 0; i <= module->aliases.count && stored; i++)
        stored = store_as(step, library, i == 0 ? module->name : module->aliases.items[i - 1].name,
                          buffer_bytes(&file), buffer_bytes(&side_file));
    buffer_free(&file);
    buffer_free(&side_file);
    return stored;
}

static bool store_in_file(Step *step, const char *path, const LinkUnitList *modules) {
    Product product = {.path = path};
    if (output_is_regular(path))
        product.side_path = arena_format(&step->context->arena, "%s" SOURCEMAP_SUFFIX, path);
    return step_may_write(step, path) &&
           store_library(step->context, &product, modules) == STATUS_DONE;
}

static bool store(Step *step, const Dd *library, const LinkUnitList *modules) {
    dd_note_use(library);
    bool is_new_file = library->kind == DD_PATH && !shelf_is_folder(library->path);
    const char *path = is_new_file ? library->path : dd_library_file(library, step->context);
    if (path)
        return store_in_file(step, path, modules);
    bool stored = true;
    for (size_t i = 0; i < modules->count && stored && library->kind != DD_DUMMY; i++)
        stored = store_member(step, library, &modules->items[i]);
    return stored;
}

/* PGM=*.STEP.SYSLMOD runs the member that the DD names, or failing that the last one made. */
static void note_product(Step *step, const LinkUnitList *modules, const char *member) {
    const char *name =
        member && units_find_module(modules, member) ? member : vec_last(modules)->module.name;
    step->linked_name = arena_strdup(&step->context->arena, name);
}

int step_link(Step *step) {
    const Dd *library = step_require_dd(step, "SYSLMOD");
    if (!library)
        return STATUS_RUN_MISUSE;
    const JclDd *statement = jcl_find_dd(step->jcl->dds, "SYSLMOD");
    const char *member = statement ? statement->member : NULL;
    Build build = {.link.name = member ? member : MODULE_FALLBACK_NAME};
    int status = link_syslin(step, &build, step->jcl->parm);
    if (status == STATUS_DONE) {
        note_product(step, &build.linked.modules, member);
        if (!store(step, library, &build.linked.modules))
            status = STATUS_RUN_MISUSE;
    }
    build_free(&build);
    return status;
}

/* A slash parts the loader's options from the program's PARM. */
int step_load_and_go(Step *step) {
    const char *parm = step->jcl->parm ? step->jcl->parm : "", *slash = strchr(parm, '/');
    Build build = {0};
    int status =
        link_syslin(step, &build, arena_strndup(&step->context->arena, parm, strcspn(parm, "/")));
    if (status == STATUS_DONE) {
        build_take_module(&build);
        status = step_run_module(step, &build, slash ? slash + 1 : NULL);
    }
    build_free(&build);
    return status;
}
