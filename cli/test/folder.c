/* The file system, as far as a suite and its submissions need it. */
#include "cli/test/folder.h"

#include "cli/host/input.h"

#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum { PRIVATE_MODE = 0700, OPEN_FOLDERS = 16 };

static bool fail(const char *action, const char *path, Diagnostics *diags) {
    diag_error(diags, diag_file(NULL), "cannot %s %s: %s", action, path, strerror(errno));
    return false;
}

const char *folder_resolve(const char *path, Arena *arena, Diagnostics *diags) {
    char *resolved = realpath(path, NULL);
    if (!resolved)
        fail("read", path, diags);
    const char *copy = resolved ? arena_strdup(arena, resolved) : NULL;
    free(resolved);
    return copy;
}

EntryKind folder_entry_kind(const char *path) {
    struct stat entry;
    if (lstat(path, &entry) != 0)
        return ENTRY_OTHER;
    return S_ISREG(entry.st_mode)   ? ENTRY_FILE
           : S_ISDIR(entry.st_mode) ? ENTRY_FOLDER
           : S_ISLNK(entry.st_mode) ? ENTRY_LINK
                                    : ENTRY_OTHER;
}

int folder_compare_names(const char *left, const char *right) {
    static const char DIGITS[] = "0123456789";
    for (;;) {
        size_t left_digits = strspn(left, DIGITS), right_digits = strspn(right, DIGITS);
        if (left_digits && right_digits && left_digits != right_digits)
            return left_digits < right_digits ? -1 : 1;
        size_t length = left_digits && right_digits ? left_digits : 1;
        int order = memcmp(left, right, length);
        if (order || !*left)
            return order;
        left += length;
        right += length;
    }
}

static int compare_paths(const void *left, const void *right) {
    return folder_compare_names(*(const char *const *)left, *(const char *const *)right);
}

static bool is_litter(const char *name) {
    static const char *const names[] = {"__MACOSX", "Thumbs.db", "desktop.ini"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcasecmp(name, names[i]) == 0)
            return true;
    return *name == '.' || name[strlen(name) - 1] == '~';
}

bool folder_list(PathList *paths, const char *folder, Arena *arena, Diagnostics *diags) {
    PathList names = {0};
    if (!path_list_entries(&names, folder, arena))
        return fail("read the folder", folder, diags);
    for (size_t i = 0; i < names.count; i++)
        if (!is_litter(names.items[i]))
            vec_push(paths, path_join(folder, names.items[i], arena));
    vec_free(&names);
    vec_sort(paths, compare_paths);
    return true;
}

bool folder_make(const char *path, Diagnostics *diags) {
    return mkdir(path, PRIVATE_MODE) == 0 || fail("make the folder", path, diags);
}

static bool write_new(const char *path, Bytes contents, Diagnostics *diags) {
    FILE *file = fopen(path, "wb");
    if (!file)
        return fail("write", path, diags);
    bool is_whole = fwrite(contents.data, 1, contents.size, file) == contents.size;
    return (fclose(file) == 0 && is_whole) || fail("write", path, diags);
}

bool folder_copy_file(const char *from, const char *to, Diagnostics *diags) {
    Arena arena = {0};
    Input input;
    bool copied =
        input_read_binary(&input, from, &arena, diags) && write_new(to, input.contents, diags);
    arena_free(&arena);
    return copied;
}

bool folder_copy(const char *from, const char *to, Diagnostics *diags) {
    Arena arena = {0};
    PathList paths = {0};
    bool copied = folder_list(&paths, from, &arena, diags) && folder_make(to, diags);
    for (size_t i = 0; i < paths.count && copied; i++) {
        const char *path = paths.items[i], *copy = path_join(to, path_last_name(path), &arena);
        EntryKind kind = folder_entry_kind(path);
        if (kind == ENTRY_FOLDER)
            copied = folder_copy(path, copy, diags);
        else if (kind == ENTRY_FILE)
            copied = folder_copy_file(path, copy, diags);
    }
    vec_free(&paths);
    arena_free(&arena);
    return copied;
}

static int remove_entry(const char *path, const struct stat *entry, int kind, struct FTW *place) {
    (void)entry;
    (void)kind;
    (void)place;
    (void)remove(path);
    return 0;
}

void folder_remove(const char *path) {
    (void)nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}
