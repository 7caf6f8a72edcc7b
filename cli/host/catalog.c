/* Turns data set names into paths. A name can hold no slash and start with no period, so only a
 * symbolic link could lead out of the folder; each is resolved and checked. */
#include "cli/host/catalog.h"

#include "cli/host/path.h"
#include "common/strings.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum { NEW_FOLDER_MODE = 0777 };

static const char NAME_CHARACTERS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789@#$-_.";

/* In order of preference. */
static const char *const suffixes[] = {
    "",    CATALOG_BINARY_SUFFIX, ".xmi", ".obj", ".txt", ".dat", ".data", ".asm", ".mac", ".cpy",
    ".jcl"};

typedef struct {
    const char *library; /* or the whole name */
    const char *member;  /* or NULL */
} Name;

static size_t part_length(const char *text) {
    return *text == '.' ? 0 : strspn(text, NAME_CHARACTERS);
}

static bool split_name(Name *name, const char *data_set, Arena *arena) {
    size_t length = part_length(data_set);
    *name = (Name){arena_strndup(arena, data_set, length), NULL};
    const char *rest = data_set + length;
    if (length == 0 || *rest != '(')
        return length > 0 && !*rest;
    length = part_length(++rest);
    name->member = arena_strndup(arena, rest, length);
    return length > 0 && strcmp(rest + length, ")") == 0;
}

/* An index into `suffixes`, or their count if the entry is not the one wanted. */
static size_t rank_of(const char *entry, const char *wanted) {
    size_t length = strlen(wanted);
    if (strncasecmp(entry, wanted, length) != 0)
        return COUNT_OF(suffixes);
    size_t rank = 0;
    while (rank < COUNT_OF(suffixes) && strcasecmp(entry + length, suffixes[rank]) != 0)
        rank++;
    return rank;
}

/* The order of a folder's entries does not affect the choice. */
static const char *find_entry(const char *folder, const char *wanted, Arena *arena) {
    Arena listing = {0};
    PathList entries = {0};
    path_list_entries(&entries, folder, &listing);
    const char *best = NULL;
    size_t best_rank = COUNT_OF(suffixes);
    for (size_t i = 0; i < entries.count; i++) {
        const char *entry = entries.items[i];
        size_t rank = rank_of(entry, wanted);
        if (rank < best_rank || (best && rank == best_rank && strcmp(entry, best) < 0)) {
            best = entry;
            best_rank = rank;
        }
    }
    const char *path = best ? path_join(folder, best, arena) : NULL;
    vec_free(&entries);
    arena_free(&listing);
    return path;
}

CatalogResult catalog_check_file(const char *path, const char *folder) {
    struct stat file;
    if (!path_lies_within(path, folder))
        return CATALOG_OUTSIDE;
    return stat(path, &file) == 0 && S_ISREG(file.st_mode) ? CATALOG_FOUND : CATALOG_NOT_A_FILE;
}

/* The path may exist after all, if its folder could not be listed. */
static CatalogResult check_new_file(const char *path, const char *folder) {
    struct stat file;
    return lstat(path, &file) == 0 ? catalog_check_file(path, folder) : CATALOG_FOUND;
}

CatalogResult catalog_find(const char **path, const char *folder, const char *data_set,
                           Arena *arena) {
    Name name;
    if (!split_name(&name, data_set, arena))
        return CATALOG_BAD_NAME;
    const char *library = name.member ? find_entry(folder, name.library, arena) : NULL;
    if (library && !path_lies_within(library, folder))
        return CATALOG_OUTSIDE;
    *path = library ? find_entry(library, name.member, arena) : NULL;
    if (!*path)
        *path = find_entry(folder, data_set, arena);
    return *path ? catalog_check_file(*path, folder) : CATALOG_ABSENT;
}

/* A folder that cannot be made shows up when the member is opened. */
CatalogResult catalog_new_path(const char **path, const char *folder, const char *data_set,
                               const char *suffix, Arena *arena) {
    Name name;
    if (!split_name(&name, data_set, arena))
        return CATALOG_BAD_NAME;
    const char *home = name.member ? find_entry(folder, name.library, arena) : folder;
    if (!home) {
        home = path_join(folder, name.library, arena);
        (void)mkdir(home, NEW_FOLDER_MODE);
    } else if (!path_lies_within(home, folder)) {
        return CATALOG_OUTSIDE;
    }
    *path = path_join(
        home, arena_format(arena, "%s%s", name.member ? name.member : name.library, suffix), arena);
    return check_new_file(*path, folder);
}

CatalogResult catalog_find_member(const char **path, const char *library, const char *member,
                                  bool may_create, Arena *arena) {
    *path = find_entry(library, member, arena);
    if (*path)
        return catalog_check_file(*path, library);
    if (!may_create)
        return CATALOG_ABSENT;
    *path = path_join(library, member, arena);
    return check_new_file(*path, library);
}

const char *catalog_fault(CatalogResult result) {
    static const char *const faults[] = {
        [CATALOG_BAD_NAME] = "is not a valid data set name",
        [CATALOG_OUTSIDE] = "is a symbolic link to something that is not in the --data folder",
        [CATALOG_NOT_A_FILE] = "is not a plain file; for a library, name a member as in A.B(M)",
    };
    return faults[result];
}

bool catalog_is_member_name(const char *name) {
    return *name && !name[part_length(name)];
}

const char *catalog_member_name(const char *entry, Arena *arena) {
    char *name = arena_upper(arena, entry, strcspn(entry, "."));
    return catalog_is_member_name(name) && rank_of(entry, name) < COUNT_OF(suffixes) ? name : NULL;
}

bool catalog_is_binary(const char *path) {
    const char *suffix = strrchr(path, '.');
    return suffix && strcmp(suffix, CATALOG_BINARY_SUFFIX) == 0;
}

const char *catalog_usual_path(const char *data_set, Arena *arena) {
    Name name;
    bool has_member = split_name(&name, data_set, arena) && name.member;
    return has_member ? path_join(name.library, name.member, arena) : data_set;
}
