/* The part of a build that calls the linker, as the options direct. */
#include "cli/build.h"

#include "cli/host/dd_input.h"
#include "cli/link/parm.h"

enum { ASSIST_FILL = 0xF5, MOST_MEMBERS_NAMED = 20 };

static void report_members(const LinkUnitList *modules, const char *wanted, const Input *library,
                           Diagnostics *diags) {
    Buffer names = {0};
    for (size_t i = 0; i < modules->count && i < MOST_MEMBERS_NAMED; i++)
        buffer_printf(&names, " %s", modules->items[i].module.name);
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

/* Its index, or the count of modules after an error. */
static size_t choose_member(const LinkUnitList *modules, const char *wanted, const Input *library,
                            Diagnostics *diags) {
    const LinkUnit *unit = wanted ? units_find_module(modules, wanted) : NULL;
    if (unit || (!wanted && modules->count == 1))
        return unit ? (size_t)(unit - modules->items) : 0;
    report_members(modules, wanted, library, diags);
    return modules->count;
}

static bool add_module(Build *build, const Input *library) {
    Context *context = build->context;
    LinkUnitList modules = {0};
    bool added = units_add_binary(&modules, library, context);
    if (added) {
        const char *wanted = modules.count > 1 ? context->options->member : NULL;
        size_t index = choose_member(&modules, wanted, library, &context->diags);
        added = index < modules.count;
        if (added) {
            vec_push(&build->units, modules.items[index]);
            modules.items[index] = (LinkUnit){0};
        } else {
            diag_note(&context->diags, diag_file(NULL),
                      "to link the members that are referred to, give the library with -L");
        }
    }
    link_units_free(&modules);
    return added;
}

bool build_add_decks(Build *build, const Input *input) {
    return input->kind == INPUT_LIBRARY ? add_module(build, input)
                                        : units_add_binary(&build->units, input, build->context);
}

bool build_add_input(Build *build, const Input *input) {
    if (input->kind == INPUT_DECK || input->kind == INPUT_LIBRARY)
        return build_add_decks(build, input);
    units_add_statements(&build->units, input->text);
    return true;
}

static LinkOptions link_options(Build *build) {
    const Options *options = build->context->options;
    LinkOptions link = build->link;
    link_read_parm(&link, options->attributes, &build->context->arena);
    link.name = link.name ? link.name : options->member;
    link.entry = options->entry ? options->entry : link.entry;
    link.final_modes = options->modes;
    link.no_call |= options->no_call;
    link.let |= options->let;
    link.want_map |= options->map != NULL;
    link.as_assembled = build->environment == ENVIRONMENT_ASSIST;
    link.fill = link.as_assembled ? ASSIST_FILL : 0;
    return link;
}

bool build_link_all(Build *build) {
    Search search = {.context = build->context, .dds = build->dds, .output = build->output};
    LinkResolver resolver = search_resolver(&search);
    LinkOptions options = link_options(build);
    bool linked = link_run(&build->linked, units_all(&build->units), &options, &resolver,
                           &build->context->diags);
    build->map = build->linked.map;
    build->linked.map = (Buffer){0};
    search_free(&search);
    return linked;
}

bool build_link_dd(Build *build, const char *dd_name) {
    bool read = true;
    for (const Dd *dd = NULL; (dd = dd_find(build->dds, dd_name, dd)) && dd->kind != DD_DUMMY;) {
        Input input;
        read &= dd_read(&input, dd, build->context) && build_add_input(build, &input);
    }
    return read && build_link_all(build);
}

void build_take_module(Build *build) {
    LinkUnitList *modules = &build->linked.modules;
    const char *wanted = build->context->options->member;
    const LinkUnit *named = wanted ? units_find_module(modules, wanted) : NULL;
    LinkUnit *unit = &modules->items[named ? named - modules->items : 0];
    build->module = unit->module;
    build->source_map = unit->source_map;
    *unit = (LinkUnit){0};
    if (named)
        module_find_name(&build->module, wanted, &build->module.entry);
}

bool build_link(Build *build) {
    if (!build_link_all(build))
        return false;
    build_take_module(build);
    return true;
}

bool build_load(Build *build, const Input *library) {
    Context *context = build->context;
    LinkUnitList *modules = &build->linked.modules;
    size_t earlier_errors = context->diags.errors;
    if (!units_add_binary(modules, library, context))
        return false;
    size_t index = choose_member(modules, context->options->member, library, &context->diags);
    if (index == modules->count || !units_check_loadable(&modules->items[index], &context->diags))
        return false;
    if (library_is_bare_member(library->contents))
        diag_warning(&context->diags, "bare-member", diag_file(library->name),
                     "a member outside its library has lost its entry point, so it starts at its "
                     "first byte; 's360 run --entry' chooses another");
    build_take_module(build);
    link_apply_modes(&build->module, context->options->modes, diag_file(NULL), &context->diags);
    return context->diags.errors == earlier_errors;
}

void build_free(Build *build) {
    link_units_free(&build->units);
    link_result_free(&build->linked);
    vec_free(&build->library_files);
    buffer_free(&build->listing);
    buffer_free(&build->map);
    module_free(&build->module);
    sourcemap_free(&build->source_map);
}
