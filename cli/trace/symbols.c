/* Builds the file that --symbols names, only for its source map. */
#include "cli/trace/symbols.h"

#include <string.h>

enum { HEXADECIMAL = 16, MOST_ADDRESS_DIGITS = 8 };

/* The digits after the last @, if that is all that follows it. */
static const char *find_origin(const char *argument) {
    const char *at = strrchr(argument, '@');
    size_t digits = at ? strspn(at + 1, "0123456789ABCDEFabcdef") : 0;
    return digits > 0 && digits <= MOST_ADDRESS_DIGITS && !at[digits + 1] ? at + 1 : NULL;
}

static bool build_input(Build *build, const Input *input) {
    if (input->kind == INPUT_LIBRARY)
        return build_load(build, input);
    Text after_end = {0};
    return (input->kind == INPUT_DECK ? build_add_input(build, input)
                                      : build_add_source(build, input, &after_end)) &&
           build_link(build);
}

bool symbols_read(BareSymbols *symbols, Context *context) {
    const char *argument = context->options->trace.symbols;
    Build *build = &symbols->build;
    build->context = context;
    if (!argument)
        return true;
    const char *origin = find_origin(argument);
    const char *path =
        origin ? arena_strndup(&context->arena, argument, (size_t)(origin - 1 - argument))
               : argument;
    Input input;
    if (input_read(&input, path, context->options->page, &context->arena, &context->diags) !=
            READ_DONE ||
        !build_input(build, &input))
        return false;
    uint32_t address =
        origin ? (uint32_t)strtoul(origin, NULL, HEXADECIMAL) : build->module.assembled_origin;
    symbols->program = (LoadedProgram){.program = {&build->module, &build->source_map},
                                       .address = address,
                                       .size = (uint32_t)build->module.image.size,
                                       .entry = address + build->module.entry};
    symbols->count = 1;
    return true;
}

void symbols_free(BareSymbols *symbols) {
    build_free(&symbols->build);
}

void symbols_view(View *view, const BareSymbols *symbols, const Bare *machine,
                  const CodePage *page) {
    inspect_machine(&view->inspector, bare_sim(machine), page, &symbols->program, symbols->count);
    view->bare = machine;
}
