/* Finds members in a folder or a library file. A member's name is only ever looked up in the list
 * of the folder's entries, and never made into a path, so only a symbolic link could lead out. */
#include "cli/link/shelf.h"

#include "cli/host/path.h"
#include "common/strings.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

enum { SUFFIX_COUNT = 5 };

/* In order of preference. */
static const char *const suffixes[][SUFFIX_COUNT] = {
    [SHELF_TO_LINK] = {".OBJ", ".O", ".XMI", ".ASM", ""},
    [SHELF_TO_LOAD] = {".XMI", ".OBJ", ".O", ".ASM", ""},
};

typedef struct {
    LinkUnitList units;
    bool is_read, is_sound;
} ShelfFile;

struct Shelf {
    Context *context;
    const char *path;
    bool is_folder, is_sound;
    Arena arena;

    Map entries; /* from the folder's names in upper case to the names as they are */
    Map files;   /* those that have been read, by real path */

    LinkUnitList units; /* of a file */
    Map members;        /* from names and aliases to those units */

    Pds cards;             /* of a library of cards; `members` then leads to its entries */
    ShelfFile *card_files; /* by member */

    Map definers; /* from external names to member names; made when first needed */
    bool has_definers;
};

bool shelf_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

/* Of names that differ only in case, the choice does not depend on the folder's order. */
static void add_entry(Shelf *shelf, const char *name) {
    char *key = arena_upper(&shelf->arena, name, strlen(name));
    const char *rival = map_get(&shelf->entries, key);
    if (!rival || strcmp(name, rival) < 0)
        map_put(&shelf->entries, key, (void *)name);
}

static bool list_folder(Shelf *shelf) {
    PathList names = {0};
    if (!path_list_entries(&names, shelf->path, &shelf->arena)) {
        diag_error(&shelf->context->diags, diag_file(NULL), "cannot read %s: %s", shelf->path,
                   strerror(errno));
        return false;
    }
    for (size_t i = 0; i < names.count; i++)
        if (names.items[i][0] != '.')
            add_entry(shelf, names.items[i]);
    vec_free(&names);
    return true;
}

static void put_first(Map *map, const char *name, const void *value) {
    if (*name && !map_get(map, name))
        map_put(map, name, (void *)value);
}

static const EsdItem *symbols_of(const LinkUnit *unit, size_t *count) {
    *count = unit->kind == UNIT_MODULE ? unit->module.symbols.count : unit->deck.symbols.count;
    return unit->kind == UNIT_MODULE ? unit->module.symbols.items : unit->deck.symbols.items;
}

static void put_definitions(Map *map, const LinkUnit *unit, const void *value, Arena *arena) {
    size_t count;
    const EsdItem *items = symbols_of(unit, &count);
    for (size_t i = 0; i < count; i++)
        if (items[i].type == ESD_SECTION || items[i].type == ESD_ENTRY)
            put_first(map, arena_strdup(arena, items[i].name), value);
}

/* Decks in one file have no member names, so each answers to all that it defines. */
static void index_unit(Shelf *shelf, const LinkUnit *unit) {
    if (unit->kind == UNIT_DECK)
        put_definitions(&shelf->members, unit, unit, &shelf->arena);
    put_first(&shelf->members, unit->module.name, unit);
    for (size_t i = 0; i < unit->module.aliases.count; i++)
        put_first(&shelf->members, unit->module.aliases.items[i].name, unit);
}

static void index_cards(Shelf *shelf) {
    shelf->card_files = mem_alloc(shelf->cards.members.count * sizeof(ShelfFile));
    for (size_t i = 0; i < shelf->cards.entries.count; i++)
        put_first(&shelf->members, shelf->cards.entries.items[i].name,
                  &shelf->cards.entries.items[i]);
}

static bool read_input(Input *input, const char *path, Context *context, Diagnostics *diags) {
    return input_read(input, path, context->options->page, &context->arena, diags) == READ_DONE;
}

static bool is_linkable(const Input *input) {
    return input->kind == INPUT_DECK || input->kind == INPUT_LIBRARY;
}

static bool read_library_file(Shelf *shelf) {
    Context *context = shelf->context;
    Input input;
    if (!read_input(&input, shelf->path, context, &context->diags))
        return false;
    if (!is_linkable(&input)) {
        diag_error(&context->diags, diag_file(input.name),
                   "this is %s; a library is a folder, or a file of load modules or decks",
                   input_describe(&input));
        return false;
    }
    if (library_read_cards(&shelf->cards, input.contents)) {
        index_cards(shelf);
        return true;
    }
    if (!units_add_binary(&shelf->units, &input, context))
        return false;
    for (size_t i = 0; i < shelf->units.count; i++)
        index_unit(shelf, &shelf->units.items[i]);
    return true;
}

Shelf *shelf_open(Context *context, const char *path) {
    Shelf *shelf = mem_alloc(sizeof *shelf);
    *shelf = (Shelf){.context = context, .path = path, .is_folder = shelf_is_folder(path)};
    shelf->is_sound = shelf->is_folder ? list_folder(shelf) : read_library_file(shelf);
    return shelf;
}

static const char *path_of(const Shelf *shelf, const char *entry) {
    return path_join(shelf->path, entry, &shelf->context->arena);
}

static bool is_link(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

/* The path within the folder that an entry leads to; NULL if it leads outside, or nowhere. */
static const char *follow(Shelf *shelf, const char *entry, const char *path) {
    if (!is_link(path))
        return entry;
    char *real = path_follow_within(path, shelf->path);
    const char *target = real ? arena_strdup(&shelf->arena, real) : NULL;
    free(real);
    return target;
}

static bool read_member(Shelf *shelf, const char *target, LinkUnitList *units) {
    Context *context = shelf->context;
    Input input;
    if (!read_input(&input, path_of(shelf, target), context, &context->diags))
        return false;
    return units_add_any(units, &input, context);
}

static LinkFound find_file(Shelf *shelf, const char *entry, const char *member, LinkUnits *found) {
    const char *path = path_of(shelf, entry);
    const char *target = follow(shelf, entry, path);
    if (!target) {
        diag_error(&shelf->context->diags, diag_file(path),
                   "this symbolic link does not lead to a file within the library");
        return LINK_FAILED;
    }
    if (!input_is_regular(path))
        return LINK_NO_MEMBER;
    ShelfFile *file = map_get(&shelf->files, target);
    if (!file) {
        file = arena_alloc(&shelf->arena, sizeof *file);
        map_put(&shelf->files, target, file);
        file->is_sound = read_member(shelf, target, &file->units);
    }
    *found = units_select(&file->units, member);
    if (!file->is_sound)
        return LINK_FAILED;
    return found->count ? LINK_FOUND : LINK_NO_MEMBER;
}

static LinkFound find_in_folder(Shelf *shelf, const char *member, ShelfPurpose purpose,
                                LinkUnits *found) {
    LinkFound result = LINK_NO_MEMBER;
    for (size_t i = 0; i < SUFFIX_COUNT && result == LINK_NO_MEMBER; i++) {
        char *key = mem_format("%s%s", member, suffixes[purpose][i]);
        const char *entry = map_get(&shelf->entries, key);
        free(key);
        if (entry)
            result = find_file(shelf, entry, member, found);
    }
    return result;
}

static LinkFound find_cards(Shelf *shelf, const char *member, LinkUnits *found) {
    Context *context = shelf->context;
    const PdsEntry *entry = map_get(&shelf->members, member);
    if (!entry)
        return LINK_NO_MEMBER;
    ShelfFile *file = &shelf->card_files[entry->member];
    if (!file->is_read) {
        Input input = units_card_member(&shelf->cards, entry, shelf->path, &context->arena);
        file->is_read = true;
        file->is_sound = (input.kind == INPUT_DECK ||
                          text_decode(&input.text, input.name, input.contents,
                                      context->options->page, &context->arena, &context->diags)) &&
                         units_add_any(&file->units, &input, context);
    }
    *found = units_all(&file->units);
    return file->is_sound ? LINK_FOUND : LINK_FAILED;
}

LinkFound shelf_find(Shelf *shelf, const char *member, ShelfPurpose purpose, LinkUnits *found) {
    if (!shelf->is_sound)
        return LINK_FAILED;
    if (shelf->is_folder)
        return find_in_folder(shelf, member, purpose, found);
    if (shelf->card_files)
        return find_cards(shelf, member, found);
    *found = (LinkUnits){map_get(&shelf->members, member), 1};
    return found->items ? LINK_FOUND : LINK_NO_MEMBER;
}

/* `key` is the entry's name in upper case. A file that nobody has asked for draws no message. */
static void note_definitions(Shelf *shelf, const char *key, const char *entry) {
    size_t length = strcspn(key, ".");
    const char *path = path_of(shelf, entry);
    if (length > OBJECT_NAME_LENGTH || strcmp(key + length, suffixes[SHELF_TO_LINK][0]) != 0 ||
        !follow(shelf, entry, path) || !input_is_regular(path))
        return;
    Options options = {.page = shelf->context->options->page, .omits_source_map = true};
    Context quiet = {.options = &options};
    LinkUnitList units = {0};
    Input input;
    if (read_input(&input, path, &quiet, &quiet.diags) && is_linkable(&input))
        units_add_binary(&units, &input, &quiet);
    for (size_t i = 0; i < units.count; i++)
        put_definitions(&shelf->definers, &units.items[i],
                        arena_strndup(&shelf->arena, key, length), &shelf->arena);
    link_units_free(&units);
    diag_free(&quiet.diags);
    arena_free(&quiet.arena);
}

const char *shelf_find_definer(Shelf *shelf, const char *name) {
    for (size_t i = 0; !shelf->has_definers && i < shelf->units.count; i++)
        if (shelf->units.items[i].kind == UNIT_MODULE)
            put_definitions(&shelf->definers, &shelf->units.items[i],
                            shelf->units.items[i].module.name, &shelf->arena);
    for (size_t i = 0; !shelf->has_definers && i < shelf->entries.capacity; i++)
        if (shelf->entries.slots[i].key)
            note_definitions(shelf, shelf->entries.slots[i].key, shelf->entries.slots[i].value);
    shelf->has_definers = true;
    return map_get(&shelf->definers, name);
}

void shelf_free(Shelf *shelf) {
    for (size_t i = 0; i < shelf->files.capacity; i++)
        if (shelf->files.slots[i].key)
            link_units_free(&((ShelfFile *)shelf->files.slots[i].value)->units);
    for (size_t i = 0; i < shelf->cards.members.count; i++)
        link_units_free(&shelf->card_files[i].units);
    free(shelf->card_files);
    pds_free(&shelf->cards);
    link_units_free(&shelf->units);
    map_free(&shelf->entries);
    map_free(&shelf->files);
    map_free(&shelf->members);
    map_free(&shelf->definers);
    arena_free(&shelf->arena);
    free(shelf);
}
