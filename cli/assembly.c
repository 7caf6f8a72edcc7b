/* The part of a build that calls the assembler, once for each assembly in a source. */
#include "cli/build.h"

#include "asm/asm.h"
#include "cli/jcl/statement.h"
#include "cli/link/units.h"

enum { MOST_BATCH_MEGABYTES = 128 };

static void take_program(Build *build, AsmResult *result, const char *file) {
    Context *context = build->context;
    units_add_punched(&build->units, buffer_bytes(&result->leading_cards), file, &context->arena);
    vec_push(&build->units, (LinkUnit){.file = file,
                                       .deck = result->deck,
                                       .source_map = result->source_map,
                                       .has_source_map = !context->options->omits_source_map});
    units_add_punched(&build->units, buffer_bytes(&result->trailing_cards), file, &context->arena);
    result->deck = (Deck){0};
    result->source_map = (SourceMap){0};
}

bool build_assemble(Build *build, const Text *sources, size_t count, SourceEnd *end) {
    Context *context = build->context;
    const Options *options = context->options;
    MacroLibrary library = {.context = context,
                            .dds = build->dds,
                            .source = count > 0 ? sources->name : NULL,
                            .used = &build->library_files};
    AsmOptions asm_options = {.arch = options->arch,
                              .page = options->page,
                              .assist = build->environment == ENVIRONMENT_ASSIST,
                              .x_instructions = true,
                              .tolerated_errors = build->tolerated_errors,
                              .want_listing = options->listing != NULL,
                              .want_source_map = !options->omits_source_map,
                              .date = context->date,
                              .sysparm = options->sysparm ? options->sysparm : build->sysparm,
                              .library = macro_library_resolver(&library)};
    AsmResult result = {0};
    bool assembled = asm_assemble(&result, sources, count, &asm_options, &context->diags);
    if (build->listing.size > 0 && result.listing.size > 0)
        buffer_add_byte(&build->listing, '\f');
    buffer_add(&build->listing, result.listing.data, result.listing.size);
    *end = (SourceEnd){result.next_source, result.next_line};
    if (result.return_code > build->return_code)
        build->return_code = result.return_code;
    if (assembled)
        take_program(build, &result, library.source);
    asm_result_free(&result);
    macro_library_free(&library);
    return assembled;
}

/* A source that was cut out of a job often keeps the delimiter and what followed it. */
static Text up_to_control_card(Text text) {
    size_t end = 0;
    while (end < text.count && !jcl_is_control_card(&text.lines[end]))
        end++;
    return text_slice(&text, 0, end);
}

static bool warn_of_ignored(Text ignored, Diagnostics *diags) {
    size_t earlier_errors = diags->errors;
    for (size_t i = 0; i < ignored.count && !jcl_is_control_card(&ignored.lines[i]); i++) {
        const TextLine *line = &ignored.lines[i];
        if (line->length > 0 && line->chars[0] != '*') {
            diag_warning(diags, "after-end", text_position(ignored.name, line, 0),
                         "the source ended at END, so lines from here on are ignored");
            break;
        }
    }
    return diags->errors == earlier_errors;
}

/* What follows END is another assembly only if it has an END of its own. */
static bool has_assembly(const Text *texts, size_t count) {
    for (size_t i = 0; i < count; i++) {
        size_t end = 0;
        if (asm_find_end(&texts[i], &end))
            return up_to_control_card(text_slice(&texts[i], 0, end)).count == end;
    }
    return false;
}

static size_t text_size_from(const LinkUnitList *units, size_t first) {
    size_t size = 0;
    for (size_t i = first; i < units->count; i++)
        size += units->items[i].deck.bytes.size;
    return size;
}

bool build_assemble_all(Build *build, const Text *sources, size_t count) {
    Text *rest = arena_copy(&build->context->arena, sources, count * sizeof *sources);
    bool assembled = true;
    size_t generated = 0;
    do {
        if (generated >> 20 >= MOST_BATCH_MEGABYTES) {
            diag_error(&build->context->diags, diag_file(rest->name),
                       "its assemblies together generate more than %d MB of text",
                       MOST_BATCH_MEGABYTES);
            return false;
        }
        SourceEnd end;
        size_t earlier_units = build->units.count;
        assembled &= build_assemble(build, rest, count, &end);
        generated += text_size_from(&build->units, earlier_units);
        rest += end.next_source;
        count -= end.next_source;
        if (count > 0)
            *rest = text_slice(rest, end.next_line, rest->count);
    } while (has_assembly(rest, count));
    return assembled && (count == 0 || warn_of_ignored(*rest, &build->context->diags));
}

bool build_add_source(Build *build, const Input *input, Text *data) {
    const Text *text = &input->text;
    *data = (Text){0};
    if (build->environment != ENVIRONMENT_ASSIST)
        return build_assemble_all(build, text, 1);
    SourceEnd end;
    if (!build_assemble(build, text, 1, &end))
        return false;
    if (end.next_source == 0)
        *data = up_to_control_card(text_slice(text, end.next_line, text->count));
    return true;
}

void build_write_decks(const Build *build, Buffer *cards, SourceMapList *maps) {
    for (size_t i = 0; i < build->units.count; i++) {
        const LinkUnit *unit = &build->units.items[i];
        if (unit->kind != UNIT_STATEMENTS)
            deck_write(&unit->deck, build->context->date, cards);
        for (size_t line = 0; line < unit->statements.count; line++)
            codepage_encode_field(codepage_default(), buffer_fill(cards, 0, CARD_COLUMNS),
                                  CARD_COLUMNS, unit->statements.lines[line].chars);
        if (unit->has_source_map)
            vec_push(maps, unit->source_map);
    }
}
