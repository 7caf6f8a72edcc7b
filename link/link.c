/* Runs the stages of a link. */
#include "link/linker.h"

/* What IBM's editor calls a module that has no name. */
#define FALLBACK_NAME "TEMPNAME"

Linker *link_new(const LinkOptions *options, Diagnostics *diags) {
    Linker *linker = mem_alloc(sizeof *linker);
    *linker = (Linker){.options = *options, .diags = diags, .errors_before = diags->errors};
    return linker;
}

/* A side file can be edited, so its ESD ids are not taken on trust. */
static bool describes(const SourceMap *sources, const Deck *deck) {
    for (size_t i = 0; i < sources->sections.count; i++) {
        const SourceSection *section = &sources->sections.items[i];
        const EsdItem *item = deck_symbol(deck, section->esd_id);
        if (section->esd_id && (!item || item->type == ESD_NULL))
            return false;
    }
    return true;
}

void link_add_deck(Linker *linker, const char *file, const Deck *deck, const SourceMap *sources) {
    if (sources && !describes(sources, deck)) {
        diag_warning(linker->diags, "source-map", diag_file(file),
                     "its source map names sections that it does not have, and is ignored");
        sources = NULL;
    }
    LinkInput *input = arena_alloc(&linker->arena, sizeof *input);
    *input = (LinkInput){.file = file, .deck = deck, .sources = sources};
    vec_push(&linker->inputs, input);
    link_merge_symbols(linker, input);
    link_queue_sections(linker, input);
}

static void merge_sources(Linker *linker, const LinkInput *input) {
    SourceMap *merged = &linker->sources;
    size_t first = merged->sections.count;
    sourcemap_merge(merged, input->sources);
    for (size_t i = first; i < merged->sections.count; i++) {
        SourceSection *section = &merged->sections.items[i];
        const LinkBinding *binding = &input->bindings[section->esd_id];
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

static Rmode strictest_rmode(const Linker *linker) {
    Rmode rmode = RMODE_64;
    for (size_t i = 0; i < linker->layout.count; i++) {
        const EsdItem *item = &linker->layout.items[i]->item;
        if (item->length && item->rmode < rmode)
            rmode = item->rmode;
    }
    return rmode;
}

static void describe_module(const Linker *linker, LoadModule *module) {
    vec_reserve(&module->symbols, linker->symbols.count);
    for (size_t i = 0; i < linker->symbols.count; i++)
        vec_push(&module->symbols, linker->symbols.items[i]->item);
    const EsdItem *main_section = module_section_at(module, module->entry);
    const char *name = linker->options.name;
    if (!name || !*name)
        name = main_section && main_section->name[0] ? main_section->name : FALLBACK_NAME;
    object_set_name(module->name, name);
    module->amode = main_section ? main_section->amode : AMODE_24;
    module->rmode = strictest_rmode(linker);
    module->assembled_origin = linker->assembled_origin;
}

static bool has_failed(const Linker *linker) {
    return linker->diags->errors > linker->errors_before;
}

static bool build_module(Linker *linker, LoadModule *module) {
    if (!link_assign_addresses(linker))
        return false;
    if (linker->size == 0) {
        const char *file = linker->inputs.count ? linker->inputs.items[0]->file : NULL;
        diag_error(linker->diags, diag_file(file),
                   "there is nothing to link: no section holds any instructions or data");
        return false;
    }
    build_source_map(linker);
    link_collect_fixups(linker);
    link_report_unresolved(linker);
    link_choose_entry(linker, module);
    /* After an error, a section may be too short for the text that is bound to it. */
    if (has_failed(linker))
        return false;
    link_build_image(linker, module);
    describe_module(linker, module);
    return !has_failed(linker);
}

bool link_finish(Linker *linker, LoadModule *module, SourceMap *sources) {
    if (!build_module(linker, module)) {
        module_free(module);
        return false;
    }
    if (sources) {
        *sources = linker->sources;
        linker->sources = (SourceMap){0};
    }
    return true;
}

void link_free(Linker *linker) {
    if (!linker)
        return;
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
