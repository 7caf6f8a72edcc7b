/* Libraries as a whole: their directories, and the deleting of members. */
#include "cli/host/catalog.h"
#include "cli/host/guest/state.h"
#include "cli/host/path.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* A directory block: | bytes used: 2 |, and then for each member | name: 8 | TTR: 3 | flags: 1 |.
 * A name of all ones follows the last. */
enum { USED_SIZE = 2, ENTRY_SIZE = 12 };

typedef struct {
    uint8_t bytes[MEMBER_NAME_LENGTH];
} Name;

typedef VEC(Name) NameList;

static void add_name(NameList *names, const char *text) {
    Name name;
    codepage_encode_field(codepage_default(), name.bytes, sizeof name.bytes, text);
    vec_push(names, name);
}

static int compare_names(const void *one, const void *other) {
    return memcmp(one, other, sizeof(Name));
}

static const char *folder_of(GuestFiles *files, const Dd *dd) {
    const char *path = dd->path, *data_folder = files->setting.data_folder;
    if (dd->kind == DD_DATA_SET && data_folder &&
        catalog_find(&path, data_folder, dd->data_set, &files->arena) == CATALOG_NOT_A_FILE)
        return path;
    return dd->kind == DD_PATH ? path : NULL;
}

static bool list_folder(const char *path, NameList *names) {
    Arena arena = {0};
    PathList entries = {0};
    bool is_listed = path && path_list_entries(&entries, path, &arena);
    for (size_t i = 0; i < entries.count; i++) {
        const char *name = catalog_member_name(entries.items[i], &arena);
        if (name)
            add_name(names, name);
    }
    vec_free(&entries);
    arena_free(&arena);
    return is_listed;
}

static void list_memory(const DataSet *library, NameList *names) {
    for (size_t i = 0; library && i < library->members.count; i++)
        if (library->members.items[i]->is_written)
            add_name(names, library->members.items[i]->member);
}

static void add_blocks(DataSet *directory, const NameList *names) {
    for (size_t next = 0; next < names->count;) {
        uint8_t block[DIRECTORY_BLOCK_SIZE] = {0};
        size_t used = USED_SIZE;
        for (; next < names->count && used + ENTRY_SIZE <= sizeof block; next++) {
            if (next > 0 && compare_names(&names->items[next - 1], &names->items[next]) == 0)
                continue;
            memcpy(block + used, names->items[next].bytes, sizeof(Name));
            used += ENTRY_SIZE;
        }
        be_put16(block, (uint16_t)used);
        (void)data_set_add(directory, (Bytes){block, sizeof block});
    }
}

DataSet *guest_directory(GuestFiles *files, const Dd *dd) {
    NameList names = {0};
    list_memory(dd->memory, &names);
    if (!list_folder(folder_of(files, dd), &names) && names.count == 0)
        return NULL;
    vec_sort(&names, compare_names);
    Name last;
    memset(last.bytes, UINT8_MAX, sizeof last.bytes);
    vec_push(&names, last);
    DataSet *directory = data_set_new(dd->name, NULL);
    add_blocks(directory, &names);
    vec_free(&names);
    return directory;
}

static HostStatus remove_file(const GuestFiles *files, const Dd *member) {
    if (!guest_spares_inputs(files, member->path, member))
        return HOST_FAILED;
    if (unlink(member->path) == 0)
        return HOST_OK;
    diag_error(files->setting.diags, member->position, "cannot delete %s: %s", member->path,
               strerror(errno));
    return HOST_FAILED;
}

/* One that the job has written may hide a file, which must go too. */
HostStatus guest_remove(void *context, const FileRequest *request) {
    GuestFiles *files = context;
    Dd spare, member;
    const Dd *dd = guest_find_dd(files, request, &spare);
    HostStatus result = HOST_MISSING;
    while (dd) {
        DdSearch search =
            dd_resolve_member(&member, dd, request->member, files->setting.data_folder, false,
                              &files->arena, files->setting.diags);
        if (search != DD_FOUND)
            return search == DD_FAILED ? HOST_FAILED : result;
        if (member.kind == DD_PATH)
            return remove_file(files, &member);
        if (!member.memory->is_written)
            break;
        member.memory->is_written = false;
        result = HOST_OK;
    }
    return result;
}
