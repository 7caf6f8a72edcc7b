/* Calls the assembler and the linker as the options direct. */
#include "cli/build.h"

#include "asm/asm.h"
#include "cli/jcl/statement.h"
#include "link/link.h"

enum { ASSIST_FILL = 0xF5, MOST_MEMBERS_NAMED = 20 };

bool build_assemble(Build *build, const Text *sources, size_t count, SourceEnd *end) {
    Context *context = build->context;
    const Options *options = context->options;
    AsmOptions asm_options = {.arch = options->arch,
                              .page = options->page,
                              .assist = build->environment == ENVIRONMENT_ASSIST,
                              .x_instructions = true,
                              .want_listing = options->listing != NULL,
                              .want_source_map = !options->omits_source_map,
                              .date = context->date};
    AsmResult result = {0};
    bool assembled = asm_assemble(&result, sources, count, &asm_options, &context->diags);
    buffer_add(&build->listing, result.listing.data, result.listing.size);
    *end = (SourceEnd){result.next_source, result.next_line};
    if (assembled) {
        vec_push(&build->units, (Unit){sources->name, result.deck, result.source_map,
                                       asm_options.want_source_map});
        result.deck = (Deck){0};
        result.source_map = (SourceMap){0};
    }
    asm_result_free(&result);
    return assembled;
}

/* A source that was cut out of a job often keeps the delimiter and what followed it. */
static Text up_to_control_card(const Text *text, size_t first) {
    size_t end = first;
    while (end < text->count && !jcl_is_control_card(&text->lines[end]))
        end++;
    return text_slice(text, first, end);
}

static bool warn_of_ignored(const Text *ignored, Diagnostics *diags) {
    size_t earlier_errors = diags->errors;
    for (size_t i = 0; i < ignored->count; i++) {
        const TextLine *line = &ignored->lines[i];
        if (line->length > 0 && line->chars[0] != '*') {
            diag_warning(diags, "after-end", text_position(ignored->name, line, 0),
                         "the source ended at END, so lines from here on are ignored");
            break;
        }
    }
    return diags->errors == earlier_errors;
}

bool build_add_source(Build *build, const Input *input, Text *data) {
    const Text *text = &input->text;
    SourceEnd end;
    *data = (Text){0};
    if (!build_assemble(build, text, 1, &end))
        return false;
    Text rest = up_to_control_card(text, end.next_source == 0 ? end.next_line : text->count);
    if (build->environment != ENVIRONMENT_ASSIST)
        return warn_of_ignored(&rest, &build->context->diags);
    *data = rest;
    return true;
}

/* Moves the map out of the list, if the list fits the file's `count` modules. */
static bool take_source_map(SourceMap *map, SourceMapList *maps, size_t index, size_t count) {
    if (maps->count != count)
        return false;
    *map = maps->items[index];
    maps->items[index] = (SourceMap){0};
    return true;
}

bool build_add_decks(Build *build, const Input *input) {
    Diagnostics *diags = &build->context->diags;
    size_t earlier_errors = diags->errors;
    DeckList decks = {0};
    SourceMapList maps = {0};
    if (deck_read(&decks, input->name, input->contents, diags) &&
        !build->context->options->omits_source_map)
        input_read_source_maps(&maps, input, diags);
    for (size_t i = 0; i < decks.count; i++) {
        Unit unit = {.file = input->name, .deck = decks.items[i]};
        unit.has_source_map = take_source_map(&unit.source_map, &maps, i, decks.count);
        vec_push(&build->units, unit);
    }
    vec_free(&decks);
    sourcemap_list_free(&maps);
    return diags->errors == earlier_errors;
}

bool build_link(Build *build) {
    const Options *options = build->context->options;
    bool assist = build->environment == ENVIRONMENT_ASSIST;
    LinkOptions link_options = {.name = options->member,
                                .entry = options->entry,
                                .fill = assist ? ASSIST_FILL : 0,
                                .as_assembled = assist};
    Linker *linker = link_new(&link_options, &build->context->diags);
    for (size_t i = 0; i < build->units.count; i++) {
        const Unit *unit = &build->units.items[i];
        link_add_deck(linker, unit->file, &unit->deck,
                      unit->has_source_map ? &unit->source_map : NULL);
    }
    bool linked = link_finish(linker, &build->module, &build->source_map);
    if (linked && options->map)
        link_write_map(linker, &build->module, &build->map);
    link_free(linker);
    return linked;
}

static void report_members(const ModuleList *modules, const char *wanted, const Input *library,
                           Diagnostics *diags) {
    Buffer names = {0};
    for (size_t i = 0; i < modules->count && i < MOST_MEMBERS_NAMED; i++)
        buffer_printf(&names, " %s", modules->items[i].name);
    if (modules->count > MOST_MEMBERS_NAMED)
        buffer_add_text(&names, " ...");
    Position position = diag_file(library->name);
    if (modules->count == 0)
        diag_error(diags, position, "this library has no members");
    else if (wanted)
        diag_error(diags, position, "there is no member %s among:%s", wanted, buffer_text(&names));
    else
        diag_error(diags, position, "choose with --member among:%s", buffer_text(&names));
    buffer_free(&names);
}

static void take_member(Build *build, ModuleList *modules, const Input *library) {
    Diagnostics *diags = &build->context->diags;
    const char *wanted = build->context->options->member;
    const char *name = wanted || modules->count != 1 ? wanted : modules->items[0].name;
    uint32_t entry = 0;
    const LoadModule *member = name ? module_list_find(modules, name, &entry) : NULL;
    if (!member) {
        report_members(modules, wanted, library, diags);
        return;
    }
    size_t index = (size_t)(member - modules->items);
    build->module = *member;
    build->module.entry = entry;
    modules->items[index] = (LoadModule){0};
    SourceMapList maps = {0};
    input_read_source_maps(&maps, library, diags);
    take_source_map(&build->source_map, &maps, index, modules->count);
    sourcemap_list_free(&maps);
}

bool build_load(Build *build, const Input *library) {
    Diagnostics *diags = &build->context->diags;
    size_t earlier_errors = diags->errors;
    ModuleList modules = {0};
    if (library_read(&modules, library->name, library->contents, diags))
        take_member(build, &modules, library);
    module_list_free(&modules);
    return diags->errors == earlier_errors;
}

void build_free(Build *build) {
    for (size_t i = 0; i < build->units.count; i++) {
        deck_free(&build->units.items[i].deck);
        sourcemap_free(&build->units.items[i].source_map);
    }
    vec_free(&build->units);
    buffer_free(&build->listing);
    buffer_free(&build->map);
    module_free(&build->module);
    sourcemap_free(&build->source_map);
}
