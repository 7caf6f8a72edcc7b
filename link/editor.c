/* Works through a link's input: obeys the control statements, brings in members, and ends a module
 * at each NAME. */
#include "link/linker.h"

#include <string.h>

enum { DEEPEST_INCLUDE = 32, MOST_INCLUDED_UNITS = 1000000, MOST_ALIASES = 64 };

typedef struct {
    const LinkOptions *options;
    const LinkResolver *resolver;
    Diagnostics *diags;
    LinkResult *result;

    Linker *linker; /* of the module in hand */
    bool has_input;
    size_t depth, included_units;
    bool is_runaway;
    Map library_rules; /* from a name to its LIBRARY operand */
    Map called;        /* from the units that automatic call has brought in */
} Editor;

static void add_units(Editor *editor, LinkUnits units, LinkOrigin origin);

/* Valid until the module in hand is finished. */
static const LinkUnit *find_made(const Editor *editor, const char *member) {
    const LinkUnitList *made = &editor->result->modules;
    uint32_t entry;
    for (size_t i = 0; i < made->count; i++)
        if (module_find_name(&made->items[i].module, member, &entry))
            return &made->items[i];
    return NULL;
}

static LinkFound find(const Editor *editor, const char *dd, const char *member,
                      LinkUnitRuns *runs) {
    const LinkResolver *resolver = editor->resolver;
    if (!resolver)
        return LINK_NO_DD;
    bool may_be_made = member && resolver->is_output(resolver->context, dd);
    const LinkUnit *made = may_be_made ? find_made(editor, member) : NULL;
    if (!made)
        return resolver->find(resolver->context, dd, member, runs);
    vec_push(runs, (LinkUnits){made, 1});
    return LINK_FOUND;
}

static void report_absence(const Editor *editor, const LinkOperand *operand, LinkFound found) {
    ObjectLabel dd = object_name_label(operand->name), member = object_name_label(operand->inner);
    if (found == LINK_NO_DD)
        diag_error(editor->diags, operand->position,
                   "the DD name %s is not bound; give it a DD statement, or --dd %s=PATH", dd.text,
                   dd.text);
    else if (found == LINK_NO_MEMBER && operand->inner[0])
        link_complain(editor->linker, editor->options->let, "missing-member", operand->position,
                      "there is no member %s in %s", member.text, dd.text);
    else if (found == LINK_NO_MEMBER)
        diag_error(editor->diags, operand->position,
                   "%s is a library, so name its members: INCLUDE %s(member)", dd.text, dd.text);
}

static bool may_include(Editor *editor, Position position) {
    if (!editor->is_runaway &&
        (editor->depth >= DEEPEST_INCLUDE || editor->included_units > MOST_INCLUDED_UNITS)) {
        diag_error(editor->diags, position,
                   "INCLUDE statements go too deep; does a member include itself?");
        editor->is_runaway = true;
    }
    return !editor->is_runaway;
}

/* NOLINTBEGIN(misc-no-recursion): what is included may include more, to a bounded depth */

static void add_runs(Editor *editor, const LinkUnitRuns *runs, LinkOrigin origin) {
    editor->depth++;
    for (size_t i = 0; i < runs->count; i++) {
        editor->included_units += runs->items[i].count;
        add_units(editor, runs->items[i], origin);
    }
    editor->depth--;
}

static void include(Editor *editor, const LinkOperand *operand, LinkOrigin origin) {
    if (!may_include(editor, operand->position))
        return;
    LinkUnitRuns runs = {0};
    LinkFound found = find(editor, operand->name, operand->inner[0] ? operand->inner : NULL, &runs);
    if (found == LINK_FOUND)
        add_runs(editor, &runs, origin == FROM_CALL ? FROM_CALL : FROM_INCLUDE);
    else
        report_absence(editor, operand, found);
    vec_free(&runs);
}

/* A member that is called under two of its names comes in once. */
static bool is_first_call(Editor *editor, const LinkUnitRuns *runs) {
    uintptr_t key = runs->count ? (uintptr_t)runs->items[0].items : 0;
    if (map_get_n(&editor->called, &key, sizeof key))
        return false;
    void *kept = arena_copy(&editor->linker->arena, &key, sizeof key);
    map_put_n(&editor->called, kept, sizeof key, kept);
    return true;
}

static void call(Editor *editor, LinkSymbol *symbol) {
    const LinkOperand *rule = map_get(&editor->library_rules, symbol->item.name);
    symbol->item.never_call |= rule && rule->is_starred;
    symbol->is_excused = symbol->item.never_call || (rule && !rule->name[0]);
    if (symbol->is_excused || editor->options->no_call)
        return;
    LinkUnitRuns runs = {0};
    LinkFound found = find(editor, rule ? rule->name : LINK_CALL_LIBRARY, symbol->item.name, &runs);
    symbol->was_called = found == LINK_FOUND;
    if (symbol->was_called && is_first_call(editor, &runs))
        add_runs(editor, &runs, FROM_CALL);
    else if (rule && found == LINK_NO_DD)
        report_absence(editor, rule, found);
    vec_free(&runs);
}

/* The list grows as members bring references of their own. */
static void call_automatically(Editor *editor) {
    const LinkSymbolList *wanted = &editor->linker->wanted;
    for (size_t i = 0; i < wanted->count; i++)
        if (wanted->items[i]->item.type == ESD_EXTERNAL)
            call(editor, wanted->items[i]);
}

static void start_module(Editor *editor) {
    editor->linker = link_new(editor->options, editor->resolver, editor->diags);
    editor->has_input = false;
}

static void drop_module(Editor *editor) {
    map_free(&editor->library_rules);
    map_free(&editor->called);
    link_free(editor->linker);
}

static void finish_module(Editor *editor) {
    LinkResult *result = editor->result;
    LinkUnit unit = {.kind = UNIT_MODULE};
    link_expire_edits(editor->linker);
    call_automatically(editor);
    if (!link_finish(editor->linker, &unit.module, &unit.source_map))
        return;
    unit.file = editor->linker->inputs.items[0]->file;
    unit.has_source_map = unit.source_map.units > 0;
    if (editor->options->want_map) {
        buffer_add_text(&result->map, result->map.size ? "\n" : "");
        link_write_map(editor->linker, &unit.module, &result->map);
    }
    vec_push(&result->modules, unit);
}

static void name_module(Editor *editor, const LinkOperand *operand, LinkOrigin origin) {
    /* As under IBM's editor: a member may keep the NAME that it was once linked with. */
    if (origin != FROM_PRIMARY) {
        diag_warning(editor->diags, "ignored-statement", operand->position,
                     "NAME is ignored in a file that is included or called");
        return;
    }
    editor->linker->requests.name = *operand;
    finish_module(editor);
    drop_module(editor);
    start_module(editor);
}

static void add_library_rule(Editor *editor, const LinkOperand *operand) {
    LinkOperand *kept = arena_copy(&editor->linker->arena, operand, sizeof *operand);
    map_put(&editor->library_rules, kept->inner, kept);
}

static void add_alias(Editor *editor, const LinkOperand *operand) {
    LinkOperandList *aliases = &editor->linker->requests.aliases;
    if (aliases->count < MOST_ALIASES)
        vec_push(aliases, *operand);
    else
        diag_error(editor->diags, operand->position, "a module has at most %d aliases",
                   MOST_ALIASES);
}

static void obey(Editor *editor, const LinkOperand *operand, LinkOrigin origin) {
    LinkRequests *requests = &editor->linker->requests;
    editor->has_input = true;
    switch (operand->verb) {
    case VERB_INCLUDE:
        include(editor, operand, origin);
        break;
    case VERB_NAME:
        name_module(editor, operand, origin);
        break;
    case VERB_LIBRARY:
        add_library_rule(editor, operand);
        break;
    case VERB_ENTRY:
        if (!requests->entry.name[0] && origin != FROM_CALL)
            requests->entry = *operand;
        break;
    case VERB_ALIAS:
        if (origin != FROM_CALL)
            add_alias(editor, operand);
        break;
    case VERB_CHANGE:
    case VERB_REPLACE:
        vec_push(&requests->edits, *operand);
        break;
    case VERB_ORDER:
    case VERB_PAGE:
        vec_push(&requests->placements, *operand);
        break;
    case VERB_MODE:
    case VERB_SETCODE:
        vec_push(&requests->settings, *operand);
        break;
    }
}

static void add_statements(Editor *editor, const Text *text, LinkOrigin origin) {
    LinkOperandList operands = {0};
    link_parse_statements(&operands, text, editor->diags);
    for (size_t i = 0; i < operands.count; i++)
        obey(editor, &operands.items[i], origin);
    vec_free(&operands);
}

static void add_units(Editor *editor, LinkUnits units, LinkOrigin origin) {
    for (size_t i = 0; i < units.count; i++) {
        const LinkUnit *unit = &units.items[i];
        if (unit->kind == UNIT_STATEMENTS) {
            add_statements(editor, &unit->statements, origin);
        } else {
            editor->has_input = true;
            link_add_unit(editor->linker, unit, origin);
        }
    }
}

/* NOLINTEND(misc-no-recursion) */

bool link_run(LinkResult *result, LinkUnits input, const LinkOptions *options,
              const LinkResolver *resolver, Diagnostics *diags) {
    size_t earlier_errors = diags->errors;
    Editor editor = {.options = options, .resolver = resolver, .diags = diags, .result = result};
    start_module(&editor);
    add_units(&editor, input, FROM_PRIMARY);
    if (editor.has_input || (result->modules.count == 0 && diags->errors == earlier_errors))
        finish_module(&editor);
    drop_module(&editor);
    if (diags->errors > earlier_errors)
        link_result_free(result);
    return diags->errors == earlier_errors;
}

void link_units_free(LinkUnitList *units) {
    for (size_t i = 0; i < units->count; i++) {
        deck_free(&units->items[i].deck);
        module_free(&units->items[i].module);
        sourcemap_free(&units->items[i].source_map);
    }
    vec_free(units);
}

void link_result_free(LinkResult *result) {
    link_units_free(&result->modules);
    buffer_free(&result->map);
}
