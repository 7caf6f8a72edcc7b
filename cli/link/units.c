/* Reads decks, libraries and control statements, and pairs modules with their source maps. */
#include "cli/link/units.h"

#include "cli/build.h"
#include "common/strings.h"

#include <string.h>

/* The maps go to the modules from `first` on, if there are as many of each. */
static void add_source_maps(LinkUnitList *units, size_t first, size_t module_count,
                            const Input *input, Context *context) {
    SourceMapList maps = {0};
    if (!context->options->omits_source_map)
        input_read_source_maps(&maps, input, &context->diags);
    for (size_t i = first, next = 0; maps.count == module_count && i < units->count; i++) {
        LinkUnit *unit = &units->items[i];
        if (unit->kind == UNIT_STATEMENTS)
            continue;
        unit->source_map = maps.items[next];
        unit->has_source_map = unit->source_map.sections.count > 0;
        maps.items[next++] = (SourceMap){0};
    }
    sourcemap_list_free(&maps);
}

/* Names are in the default code page, whatever the program's is. */
static TextLine decode_card(const DeckStatement *statement, Arena *arena) {
    char *chars = arena_alloc(arena, CARD_COLUMNS + 1);
    codepage_decode_field(codepage_default(), chars, statement->card, CARD_COLUMNS);
    Buffer utf8 = {0};
    codepage_add_utf8(codepage_default(), &utf8, (Bytes){statement->card, strlen(chars)});
    TextLine line = {.chars = chars,
                     .utf8 = arena_strdup(arena, buffer_text(&utf8)),
                     .length = (uint32_t)strlen(chars),
                     .number = statement->number & TEXT_LAST_LINE_NUMBER};
    buffer_free(&utf8);
    return line;
}

/* Adds the statements from `*next` on that have only `decks_before` decks before them. */
static void add_cards(LinkUnitList *units, const DeckStatementList *cards, size_t *next,
                      size_t decks_before, const char *file, Arena *arena) {
    size_t count = 0;
    while (*next + count < cards->count && cards->items[*next + count].decks_before == decks_before)
        count++;
    if (count == 0)
        return;
    TextLine *lines = arena_alloc(arena, count * sizeof *lines);
    for (size_t i = 0; i < count; i++)
        lines[i] = decode_card(&cards->items[(*next)++], arena);
    units_add_statements(units, (Text){file, lines, count});
}

static size_t add_decks(LinkUnitList *units, const Input *input, Context *context) {
    DeckList decks = {0};
    DeckStatementList cards = {0};
    deck_read_mixed(&decks, &cards, input->name, input->contents, &context->diags);
    size_t count = decks.count;
    for (size_t i = 0, next = 0; count && i <= count; i++) {
        add_cards(units, &cards, &next, i, input->name, &context->arena);
        if (i < count)
            vec_push(units, (LinkUnit){.file = input->name, .deck = decks.items[i]});
    }
    vec_free(&decks);
    vec_free(&cards);
    return count;
}

static const char *member_title(const char *library, const char *member, Arena *arena) {
    return arena_format(arena, "%s(%s)", library, member);
}

static size_t add_modules(LinkUnitList *units, const Input *input, Context *context) {
    ModuleList modules = {0};
    library_read(&modules, input->name, input->contents, &context->diags);
    size_t count = modules.count;
    for (size_t i = 0; i < count; i++)
        vec_push(units,
                 (LinkUnit){.file = count == 1 ? input->name
                                               : member_title(input->name, modules.items[i].name,
                                                              &context->arena),
                            .kind = UNIT_MODULE,
                            .module = modules.items[i]});
    vec_free(&modules);
    return count;
}

bool units_add_binary(LinkUnitList *units, const Input *input, Context *context) {
    size_t earlier_errors = context->diags.errors;
    size_t first = units->count;
    size_t count = input->kind == INPUT_LIBRARY ? add_modules(units, input, context)
                                                : add_decks(units, input, context);
    if (count)
        add_source_maps(units, first, count, input, context);
    return context->diags.errors == earlier_errors;
}

void units_add_statements(LinkUnitList *units, Text statements) {
    vec_push(
        units,
        (LinkUnit){.file = statements.name, .kind = UNIT_STATEMENTS, .statements = statements});
}

void units_add_punched(LinkUnitList *units, Bytes cards, const char *source, Arena *arena) {
    size_t count = cards.size / CARD_COLUMNS;
    if (count == 0)
        return;
    TextLine *lines = arena_alloc(arena, count * sizeof *lines);
    for (size_t i = 0; i < count; i++) {
        DeckStatement statement = {.card = cards.data + i * CARD_COLUMNS, .number = i + 1};
        lines[i] = decode_card(&statement, arena);
    }
    units_add_statements(units, (Text){member_title(source, "punched cards", arena), lines, count});
}

static bool add_source(LinkUnitList *units, const Input *input, Context *context) {
    Build build = {.context = context, .environment = ENVIRONMENT_OS};
    Text data;
    bool assembled = build_add_source(&build, input, &data);
    for (size_t i = 0; i < build.units.count; i++)
        vec_push(units, build.units.items[i]);
    build.units.count = 0;
    build_free(&build);
    return assembled;
}

bool units_add_any(LinkUnitList *units, const Input *input, Context *context) {
    if (input->kind == INPUT_DECK || input->kind == INPUT_LIBRARY)
        return units_add_binary(units, input, context);
    if (input->text.count > 0 && !link_recognize_statements(&input->text))
        return add_source(units, input, context);
    units_add_statements(units, input->text);
    return true;
}

Input units_card_member(const Pds *pds, const PdsEntry *entry, const char *library, Arena *arena) {
    Bytes cards = buffer_bytes(&pds->members.items[entry->member].blocks.bytes);
    return (Input){.name = member_title(library, entry->name, arena),
                   .kind = deck_recognize(cards) ? INPUT_DECK : INPUT_SOURCE,
                   .contents = cards};
}

const LinkUnit *units_find_module(const LinkUnitList *units, const char *name) {
    uint32_t entry;
    for (size_t i = 0; i < units->count; i++)
        if (units->items[i].module.image.size &&
            module_find_name(&units->items[i].module, name, &entry))
            return &units->items[i];
    return NULL;
}

LinkUnits units_select(const LinkUnitList *units, const char *member) {
    if (units->count < 2 || units->items[0].kind != UNIT_MODULE)
        return units_all(units);
    const LinkUnit *unit = units_find_module(units, member);
    return (LinkUnits){unit, unit != NULL};
}

bool units_check_not_overlay(const LinkUnit *unit, Diagnostics *diags) {
    if (unit->module.attributes.overlay)
        diag_error(diags, diag_file(unit->file), "%s is an overlay module, which is not supported",
                   unit->module.name);
    return !unit->module.attributes.overlay;
}

bool units_check_loadable(const LinkUnit *unit, Diagnostics *diags) {
    if (!unit->module.attributes.not_executable)
        return units_check_not_overlay(unit, diags);
    diag_error(diags, diag_file(unit->file),
               "%s is marked as not executable, since its link had errors; link it again",
               unit->module.name);
    return false;
}
