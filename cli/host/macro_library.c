/* A name is only ever matched against a folder's entries, so it cannot lead out of the folder. */
#include "cli/host/macro_library.h"

#include "cli/host/catalog.h"
#include "cli/host/dd_input.h"
#include "cli/host/path.h"
#include "common/strings.h"
#include "runtime/builtin.h"

#include <string.h>

/* In order of preference. */
static const char *const suffixes[] = {"", ".MAC", ".CPY", ".ASM", ".MLC", ".INC", ".TXT"};

typedef struct {
    const char *name;
    MemberUse use;
    Text *text;
} Wanted;

/* Of names that differ only in letter case, the last in ASCII order wins: X.mac over X.MAC. */
static void add_entry(Map *entries, const char *entry, Arena *arena) {
    char *key = arena_upper(arena, entry, strlen(entry));
    const char *rival = map_get(entries, key);
    if (!rival || strcmp(entry, rival) > 0)
        map_put(entries, key, arena_strdup(arena, entry));
}

static const Map *entries_of(MacroLibrary *library, const char *folder) {
    Arena *arena = &library->context->arena;
    Map *entries = map_get(&library->folders, folder);
    if (entries)
        return entries;
    entries = arena_alloc(arena, sizeof *entries);
    map_put(&library->folders, arena_strdup(arena, folder), entries);
    PathList names = {0};
    path_list_entries(&names, folder, arena);
    for (size_t i = 0; i < names.count; i++)
        add_entry(entries, names.items[i], arena);
    vec_free(&names);
    return entries;
}

static void note_use(MacroLibrary *library, const char *path) {
    for (size_t i = 0; i < library->used->count; i++)
        if (strcmp(library->used->items[i], path) == 0)
            return;
    vec_push(library->used, path);
}

static bool accept(MacroLibrary *library, const Input *input, Wanted wanted) {
    if (input->kind == INPUT_DECK || input->kind == INPUT_LIBRARY ||
        (wanted.use == MEMBER_MACRO && !asm_defines_macro(&input->text)))
        return false;
    *wanted.text = input->text;
    if (input->path)
        note_use(library, input->path);
    return true;
}

/* A file that is not text is most likely a program that happens to have the name. */
static bool read_file(MacroLibrary *library, const char *path, Wanted wanted) {
    Context *context = library->context;
    Diagnostics unwanted = {0};
    Input input;
    ReadResult result =
        input_read(&input, path, context->options->page, &context->arena, &unwanted);
    if (result == READ_UNREADABLE)
        diag_error(&context->diags, diag_file(NULL), "%s", unwanted.list.items[0].message);
    diag_free(&unwanted);
    return result == READ_DONE && accept(library, &input, wanted);
}

static bool read_entry(MacroLibrary *library, const char *folder, const char *entry,
                       Wanted wanted) {
    bool needs_no_folder = strcmp(folder, ".") == 0 && strcmp(entry, "-") != 0;
    const char *path = needs_no_folder ? entry : path_join(folder, entry, &library->context->arena);
    CatalogResult checked = catalog_check_file(path, folder);
    if (checked == CATALOG_OUTSIDE)
        diag_warning(&library->context->diags, "outside-library", diag_file(path),
                     "this symbolic link is passed over, since it leads out of its folder; name "
                     "its target's folder with -I");
    return checked == CATALOG_FOUND && read_file(library, path, wanted);
}

static bool find_in_folder(MacroLibrary *library, const char *folder, Wanted wanted) {
    const Map *entries = entries_of(library, folder);
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(suffixes) && !found; i++) {
        char *key = mem_format("%s%s", wanted.name, suffixes[i]);
        const char *entry = map_get(entries, key);
        found = entry && read_entry(library, folder, entry, wanted);
        free(key);
    }
    return found;
}

static bool find_beside_source(MacroLibrary *library, Wanted wanted) {
    const char *source = library->source;
    if (!source || !input_is_regular(source))
        return false;
    char *folder = path_folder(source);
    bool found = find_in_folder(library, folder, wanted);
    free(folder);
    return found;
}

static bool find_in_syslib(MacroLibrary *library, Wanted wanted) {
    Input input;
    return library->dds && catalog_is_member_name(wanted.name) &&
           dd_read_member(&input, library->dds, "SYSLIB", wanted.name, library->context) ==
               DD_FOUND &&
           accept(library, &input, wanted);
}

static bool find_built_in(Context *context, Wanted wanted) {
    const BuiltinFile *file = builtin_macro(wanted.name);
    return file &&
           text_decode(wanted.text, file->path, (Bytes){(const uint8_t *)file->text, file->size},
                       context->options->page, &context->arena, &context->diags);
}

static bool find(void *context, const char *name, MemberUse use, Text *text) {
    MacroLibrary *library = context;
    const Options *options = library->context->options;
    Wanted wanted = {name, use, text};
    for (size_t i = 0; i < options->include_folders.count; i++)
        if (find_in_folder(library, options->include_folders.items[i], wanted))
            return true;
    return find_beside_source(library, wanted) || find_in_syslib(library, wanted) ||
           find_built_in(library->context, wanted);
}

AsmLibrary macro_library_resolver(MacroLibrary *library) {
    return (AsmLibrary){find, library, BUILTIN_FOLDER};
}

void macro_library_free(MacroLibrary *library) {
    for (size_t i = 0; i < library->folders.capacity; i++)
        if (library->folders.slots[i].key)
            map_free(library->folders.slots[i].value);
    map_free(&library->folders);
}
