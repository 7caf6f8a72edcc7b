/* Follows DD names and the -L options to the libraries that they stand for. */
#include "cli/link/search.h"

#include "cli/host/dd_input.h"
#include "runtime/builtin.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#define OUTPUT_DD "SYSLMOD"

/* What is asked for. */
typedef struct {
    const char *member;
    ShelfPurpose purpose;
} Wanted;

static const DdTable *table_of(const Search *search) {
    return search->dds ? search->dds : &search->context->options->dds;
}

static Shelf *shelf_at(Search *search, const char *path) {
    Shelf *shelf = map_get(&search->shelves, path);
    if (!shelf) {
        shelf = shelf_open(search->context, path);
        map_put(&search->shelves, path, shelf);
    }
    return shelf;
}

/* Takes over the key. Returns NULL if nothing is held under it yet, and gives the list to fill. */
static const LinkUnitList *recall(Search *search, char *key, LinkUnitList **fresh) {
    const LinkUnitList *units = map_get(&search->held, key);
    if (!units) {
        *fresh = arena_alloc(&search->context->arena, sizeof **fresh);
        map_put(&search->held, arena_strdup(&search->context->arena, key), *fresh);
    }
    free(key);
    return units;
}

static LinkFound find_in_data_set(Search *search, const Dd *dd, const char *member,
                                  LinkUnits *found) {
    LinkUnitList *fresh = NULL;
    const LinkUnitList *units =
        recall(search, mem_format("%p(%s)", (const void *)dd, member), &fresh);
    if (!units) {
        Dd alone = *dd;
        Input input;
        DdSearch result =
            dd_read_member(&input, &(DdTable){&alone, 1, 1}, dd->name, member, search->context);
        if (result == DD_FAILED ||
            (result == DD_FOUND && !units_add_any(fresh, &input, search->context)))
            return LINK_FAILED;
        units = fresh;
    }
    *found = units_select(units, member);
    return found->count ? LINK_FOUND : LINK_NO_MEMBER;
}

static LinkFound find_under_dd(Search *search, const char *name, Wanted wanted, LinkUnits *found) {
    LinkFound result = LINK_NO_DD;
    for (const Dd *dd = NULL; (dd = dd_find(table_of(search), name, dd));) {
        dd_note_use(dd);
        result = dd->kind == DD_PATH
                     ? shelf_find(shelf_at(search, dd->path), wanted.member, wanted.purpose, found)
                     : find_in_data_set(search, dd, wanted.member, found);
        if (result != LINK_NO_MEMBER)
            break;
    }
    return result;
}

static bool is_absent(LinkFound result) {
    return result == LINK_NO_DD || result == LINK_NO_MEMBER;
}

static LinkFound find_in_options(Search *search, Wanted wanted, LinkUnits *found) {
    const Options *options = search->context->options;
    LinkFound result = LINK_NO_MEMBER;
    for (size_t i = 0; i < options->libraries.count && is_absent(result); i++)
        result = shelf_find(shelf_at(search, options->libraries.items[i]), wanted.member,
                            wanted.purpose, found);
    return result;
}

static bool assemble_built_in(LinkUnitList *units, const BuiltinFile *file, Context *context) {
    Input input = {.name = file->path, .kind = INPUT_SOURCE};
    return text_decode(&input.text, file->path, (Bytes){(const uint8_t *)file->text, file->size},
                       context->options->page, &context->arena, &context->diags) &&
           units_add_any(units, &input, context);
}

static LinkFound find_built_in(Search *search, const char *member, LinkUnits *found) {
    const BuiltinFile *file = builtin_routine(member);
    if (!file)
        return LINK_NO_MEMBER;
    LinkUnitList *fresh = NULL;
    const LinkUnitList *units = recall(search, mem_strdup(file->path), &fresh);
    if (!units && !assemble_built_in(fresh, file, search->context))
        return LINK_FAILED;
    *found = units_all(units ? units : fresh);
    return found->count ? LINK_FOUND : LINK_FAILED;
}

static LinkFound find_member(Search *search, const char *dd, const char *member, LinkUnits *found) {
    Wanted wanted = {member, SHELF_TO_LINK};
    LinkFound result = find_under_dd(search, dd, wanted, found);
    if (result == LINK_NO_DD && search->output && strcmp(dd, OUTPUT_DD) == 0)
        return access(search->output, F_OK) != 0
                   ? LINK_NO_MEMBER
                   : shelf_find(shelf_at(search, search->output), member, SHELF_TO_LINK, found);
    if (!is_absent(result) || strcmp(dd, LINK_CALL_LIBRARY) != 0)
        return result;
    result = find_in_options(search, wanted, found);
    return is_absent(result) ? find_built_in(search, member, found) : result;
}

static LinkFound find_whole(Search *search, const Dd *dd, LinkUnitRuns *runs) {
    if (dd->kind == DD_PATH && shelf_is_folder(dd->path))
        return LINK_NO_MEMBER;
    LinkUnitList *fresh = NULL;
    const LinkUnitList *units = recall(search, mem_format("%p", (const void *)dd), &fresh);
    Input input;
    if (!units &&
        !(dd_read(&input, dd, search->context) && units_add_any(fresh, &input, search->context)))
        return LINK_FAILED;
    vec_push(runs, units_all(units ? units : fresh));
    return LINK_FOUND;
}

static LinkFound find_for_linker(void *owner, const char *name, const char *member,
                                 LinkUnitRuns *runs) {
    Search *search = owner;
    LinkFound result = LINK_NO_DD;
    if (member) {
        LinkUnits found;
        result = find_member(search, name, member, &found);
        if (result == LINK_FOUND)
            vec_push(runs, found);
        return result;
    }
    for (const Dd *dd = NULL; (dd = dd_find(table_of(search), name, dd));)
        if ((result = find_whole(search, dd, runs)) != LINK_FOUND)
            break;
    return result;
}

static const char *find_definer(void *owner, const char *name) {
    Search *search = owner;
    const Options *options = search->context->options;
    const char *member = NULL;
    for (size_t i = 0; !member && i < options->libraries.count; i++)
        member = shelf_find_definer(shelf_at(search, options->libraries.items[i]), name);
    return member;
}

/* A(M) and A are of one library. */
static bool is_same_library(const Dd *a, const Dd *b) {
    if (a->memory && b->memory)
        return (a->memory->library ? a->memory->library : a->memory) ==
               (b->memory->library ? b->memory->library : b->memory);
    if (!a->data_set || !b->data_set)
        return false;
    size_t length = strcspn(a->data_set, "(");
    return length == strcspn(b->data_set, "(") && strncmp(a->data_set, b->data_set, length) == 0;
}

static bool is_output(void *owner, const char *name) {
    const DdTable *table = table_of(owner);
    const Dd *output = dd_find(table, OUTPUT_DD, NULL);
    for (const Dd *dd = NULL; output && (dd = dd_find(table, name, dd));)
        if (is_same_library(dd, output))
            return true;
    return strcmp(name, OUTPUT_DD) == 0;
}

LinkResolver search_resolver(Search *search) {
    return (LinkResolver){search, find_for_linker, find_definer, is_output};
}

static LinkFound find_program(Search *search, const char *name, LinkUnits *found) {
    Wanted wanted = {name, SHELF_TO_LOAD};
    const LinkUnit *sibling = search->siblings ? units_find_module(search->siblings, name) : NULL;
    if (sibling) {
        *found = (LinkUnits){sibling, 1};
        return LINK_FOUND;
    }
    LinkFound result = find_under_dd(search, "STEPLIB", wanted, found);
    if (is_absent(result))
        result = find_under_dd(search, "JOBLIB", wanted, found);
    return is_absent(result) ? find_in_options(search, wanted, found) : result;
}

/* NULL after an error. */
static const LinkUnit *link_on_demand(Search *search, const char *name, LinkUnits input) {
    LinkUnitList *fresh = NULL;
    const LinkUnitList *modules =
        recall(search, mem_format("%p=%s", (const void *)input.items, name), &fresh);
    if (!modules) {
        LinkResolver resolver = search_resolver(search);
        LinkResult result = {0};
        link_run(&result, input, &(LinkOptions){.name = name}, &resolver, &search->context->diags);
        *fresh = result.modules;
        modules = fresh;
    }
    const LinkUnit *named = units_find_module(modules, name);
    return named ? named : modules->items;
}

LinkFound search_load(Search *search, const char *name, const char *first_dd, FoundModule *found) {
    LinkUnits units;
    LinkFound result = first_dd
                           ? find_under_dd(search, first_dd, (Wanted){name, SHELF_TO_LOAD}, &units)
                           : LINK_NO_DD;
    if (is_absent(result))
        result = find_program(search, name, &units);
    if (result != LINK_FOUND)
        return result;
    bool is_linked = units.count == 1 && units.items->kind == UNIT_MODULE;
    const LinkUnit *unit = is_linked ? units.items : link_on_demand(search, name, units);
    if (!unit || !units_check_not_overlay(unit, &search->context->diags))
        return LINK_FAILED;
    *found = (FoundModule){&unit->module, &unit->source_map, unit->module.entry};
    module_find_name(&unit->module, name, &found->entry);
    return LINK_FOUND;
}

bool search_check_libraries(Context *context) {
    const Options *options = context->options;
    size_t earlier_errors = context->diags.errors;
    for (size_t i = 0; i < options->libraries.count; i++)
        if (access(options->libraries.items[i], R_OK) != 0)
            diag_error(&context->diags, diag_file(NULL), "-L %s: %s", options->libraries.items[i],
                       strerror(errno));
    return context->diags.errors == earlier_errors;
}

void search_free(Search *search) {
    for (size_t i = 0; i < search->shelves.capacity; i++)
        if (search->shelves.slots[i].key)
            shelf_free(search->shelves.slots[i].value);
    for (size_t i = 0; i < search->held.capacity; i++)
        if (search->held.slots[i].key)
            link_units_free(search->held.slots[i].value);
    map_free(&search->shelves);
    map_free(&search->held);
}
