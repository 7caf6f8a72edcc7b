/* Takes paths apart, joins them, and follows their symbolic links. */
#include "cli/host/path.h"

#include "common/strings.h"

#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

const char *path_join(const char *folder, const char *entry, Arena *arena) {
    bool has_slash = *folder && !*path_last_name(folder);
    return arena_format(arena, "%s%s%s", folder, has_slash ? "" : "/", entry);
}

const char *path_last_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool path_list_entries(PathList *names, const char *folder, Arena *arena) {
    DIR *entries = opendir(folder);
    if (!entries)
        return false;
    for (struct dirent *entry = readdir(entries); entry; entry = readdir(entries))
        vec_push(names, arena_strdup(arena, entry->d_name));
    closedir(entries);
    return true;
}

char *path_folder(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? mem_strndup(path, (size_t)(slash - path) + 1) : mem_strdup(".");
}

/* The entry itself is not followed. */
static char *resolve_folder_of(const char *path) {
    char *folder = path_folder(path), *real = realpath(folder, NULL);
    char *resolved = real ? mem_format("%s/%s", real, path_last_name(path)) : mem_strdup(path);
    free(real);
    free(folder);
    return resolved;
}

/* NULL if the path is not a symbolic link. */
static char *link_target(const char *path) {
    char text[PATH_MAX];
    ssize_t length = readlink(path, text, sizeof text);
    if (length <= 0)
        return NULL;
    char *folder = *text == '/' ? mem_strdup("") : path_folder(path);
    char *target = mem_format("%s%.*s", folder, (int)length, text);
    free(folder);
    return target;
}

char *path_resolve(const char *path) {
    char *resolved = realpath(path, NULL);
    if (resolved)
        return resolved;
    resolved = resolve_folder_of(path);
    for (int links = 0; links < MOST_LINKS; links++) {
        char *target = link_target(resolved);
        if (!target)
            break;
        free(resolved);
        resolved = resolve_folder_of(target);
        free(target);
    }
    return resolved;
}

/* What is left of the path after the folder; NULL if it does not start with it. */
static const char *after_folder(const char *folder, const char *path) {
    size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    if (strncmp(path, folder, length) != 0 || (path[length] && path[length] != '/'))
        return NULL;
    return path + length + (path[length] == '/');
}

bool path_holds(const char *folder, const char *path) {
    return after_folder(folder, path) != NULL;
}

char *path_follow_within(const char *path, const char *folder) {
    char *real_path = realpath(path, NULL), *real_folder = realpath(folder, NULL);
    const char *rest = real_path && real_folder ? after_folder(real_folder, real_path) : NULL;
    char *relative = rest ? mem_strdup(rest) : NULL;
    free(real_path);
    free(real_folder);
    return relative;
}

bool path_lies_within(const char *path, const char *folder) {
    char *relative = path_follow_within(path, folder);
    bool is_within = relative != NULL;
    free(relative);
    return is_within;
}

static bool lies_in_folder_of(const char *path, const char *entry) {
    char *folder = path_folder(entry);
    bool is_within = path_lies_within(path, folder);
    free(folder);
    return is_within;
}

bool path_lies_beside(const char *path, const char *neighbour) {
    char *resolved = path_resolve(neighbour);
    bool is_beside = lies_in_folder_of(path, neighbour) || lies_in_folder_of(path, resolved);
    free(resolved);
    return is_beside;
}
