/* Runs the stages of a link. */
#include "link/linker.h"

Linker *link_new(const LinkOptions *options, const LinkResolver *resolver, Diagnostics *diags) {
    Linker *linker = mem_alloc(sizeof *linker);
    *linker = (Linker){
        .options = *options, .resolver = resolver, .diags = diags, .errors_before = diags->errors};
    return linker;
}

void link_complain(const Linker *linker, bool is_allowed, const char *warning, Position position,
                   const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(linker->diags, is_allowed ? SEVERITY_WARNING : SEVERITY_ERROR,
                 is_allowed ? warning : NULL, position, format, arguments);
    va_end(arguments);
}

static void merge_sources(Linker *linker, const LinkInput *input) {
    SourceMap *merged = &linker->sources;
    size_t first = merged->sections.count;
    sourcemap_merge(merged, input->sources);
    for (size_t i = first; i < merged->sections.count; i++) {
        SourceSection *section = &merged->sections.items[i];
        const LinkBinding *binding = &input->bindings[input->source_ids[i - first]];
        section->placed = section->kind != SOURCE_DSECT && binding->symbol && !binding->is_dropped;
        section->address = section->placed ? binding->symbol->item.address : 0;
    }
}

static void build_source_map(Linker *linker) {
    for (size_t i = 0; i < linker->inputs.count; i++)
        if (linker->inputs.items[i]->sources)
            merge_sources(linker, linker->inputs.items[i]);
    sourcemap_index(&linker->sources);
}

static bool build_module(Linker *linker, LoadModule *module) {
    /* What a failed statement left out would only cause more errors. */
    if ((link_has_failed(linker) && linker->inputs.count == 0) || !link_assign_addresses(linker))
        return false;
    if (linker->size == 0) {
        const char *file = linker->inputs.count ? linker->inputs.items[0]->file : NULL;
        const LinkOperand *name = &linker->requests.name;
        diag_error(linker->diags, name->name[0] ? name->position : diag_file(file),
                   "there is nothing to link: no section holds any instructions or data");
        return false;
    }
    build_source_map(linker);
    link_collect_fixups(linker);
    link_report_unresolved(linker);
    link_choose_entry(linker, module);
    /* After an error, a section may be too short for the text that is bound to it. */
    if (link_has_failed(linker))
        return false;
    link_build_image(linker, module);
    link_describe_module(linker, module);
    return !link_has_failed(linker);
}

bool link_finish(Linker *linker, LoadModule *module, SourceMap *sources) {
    if (!build_module(linker, module)) {
        module_free(module);
        return false;
    }
    *sources = linker->sources;
    linker->sources = (SourceMap){0};
    return true;
}

void link_free(Linker *linker) {
    for (size_t i = 0; i < linker->inputs.count; i++)
        if (linker->inputs.items[i]->unlinked)
            deck_free(linker->inputs.items[i]->unlinked);
    vec_free(&linker->requests.edits);
    vec_free(&linker->requests.placements);
    vec_free(&linker->requests.settings);
    vec_free(&linker->requests.aliases);
    vec_free(&linker->wanted);
    vec_free(&linker->inputs);
    vec_free(&linker->symbols);
    vec_free(&linker->layout);
    vec_free(&linker->fixups);
    map_free(&linker->names);
    map_free(&linker->pseudo_registers);
    sourcemap_free(&linker->sources);
    arena_free(&linker->arena);
    free(linker);
}
