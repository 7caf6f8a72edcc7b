/* From the name that a program asks for to what it is bound to. */
#include "cli/host/catalog.h"
#include "cli/host/guest/state.h"
#include "common/strings.h"

#include <string.h>
#include <sys/stat.h>

static const struct {
    FileDirection direction;
    Dd dd;
} defaults[] = {
    {FILE_INPUT, {.name = DD_READER, .kind = DD_STANDARD}},
    {FILE_INPUT, {.name = DD_REPLIES, .kind = DD_STANDARD}},
    {FILE_INPUT, {.name = "SYSIN", .kind = DD_STANDARD}},
    {FILE_OUTPUT, {.name = DD_PRINTER, .kind = DD_STANDARD}},
    {FILE_OUTPUT, {.name = DD_CONSOLE, .kind = DD_STANDARD}},
    {FILE_OUTPUT, {.name = "SYSPRINT", .kind = DD_STANDARD}},
    {FILE_OUTPUT, {.name = "SYSOUT", .kind = DD_STANDARD}},
};

static const Dd *default_dd(const FileRequest *request) {
    for (size_t i = 0; i < COUNT_OF(defaults); i++)
        if (defaults[i].direction == request->direction &&
            strcmp(defaults[i].dd.name, request->dd_name) == 0)
            return &defaults[i].dd;
    return NULL;
}

/* Any drive and folders are those of the machine that the program was written on. */
static const char *plain_file_name(GuestFiles *files, const char *path) {
    const char *start = path;
    for (const char *at = path; *at; at++)
        if (strchr(":/\\", *at))
            start = at + 1;
    return arena_upper(&files->arena, start, strlen(start));
}

static const Dd *find_file(GuestFiles *files, const FileRequest *request, Dd *spare) {
    const char *name = plain_file_name(files, request->dd_name);
    const Dd *bound = dd_find(files->dds, name, NULL);
    if (bound || !files->setting.data_folder)
        return bound;
    *spare =
        (Dd){.name = name, .kind = DD_DATA_SET, .data_set = name, .is_binary = request->is_binary};
    const char *path = NULL;
    if (request->direction == FILE_OUTPUT &&
        catalog_find(&path, files->setting.data_folder, name, &files->arena) == CATALOG_ABSENT &&
        catalog_new_path(&spare->path, files->setting.data_folder, name, "", &files->arena) ==
            CATALOG_FOUND)
        spare->kind = DD_PATH;
    return spare;
}

const Dd *guest_find_dd(GuestFiles *files, const FileRequest *request, Dd *spare) {
    if (request->names_file)
        return find_file(files, request, spare);
    const Dd *bound = dd_find(files->dds, request->dd_name, NULL);
    for (unsigned part = 0; part < request->part; part++)
        bound = guest_next_dd(files, bound);
    return bound ? bound : default_dd(request);
}

const Dd *guest_next_dd(const GuestFiles *files, const Dd *dd) {
    for (size_t i = 0; i < files->dds->count; i++)
        if (dd == &files->dds->items[i])
            return dd_find(files->dds, dd->name, dd);
    return NULL;
}

/* A member is read from the first library that has it, and written to the first of all. */
static HostStatus resolve_member(GuestFiles *files, const Dd *dd, const FileRequest *request,
                                 Dd *resolved) {
    bool for_output = request->direction == FILE_OUTPUT;
    for (; dd; dd = for_output ? NULL : guest_next_dd(files, dd)) {
        DdSearch search =
            dd_resolve_member(resolved, dd, request->member, files->setting.data_folder, for_output,
                              &files->arena, files->setting.diags);
        if (search != DD_ABSENT)
            return search == DD_FOUND ? HOST_OK : HOST_FAILED;
    }
    return HOST_MISSING;
}

HostStatus guest_resolve(GuestFiles *files, const Dd *dd, const FileRequest *request,
                         Dd *resolved) {
    if (request->member)
        return resolve_member(files, dd, request, resolved);
    bool is_found =
        dd_resolve(resolved, dd, files->setting.data_folder, request->direction == FILE_OUTPUT,
                   &files->arena, files->setting.diags);
    return is_found ? HOST_OK : HOST_FAILED;
}

static FileFormat format_of(const Dd *dd) {
    DataFormat format = dd->format;
    if (dd->memory)
        data_format_complete(&format, &dd->memory->format);
    if (dd->memory && dd->memory->library)
        data_format_complete(&format, &dd->memory->library->format);
    return (FileFormat){runtime_recfm_bits(format.recfm), format.lrecl, format.blksize};
}

/* A file's path is no business of the program's, so it goes by its DD name. */
static void describe_name(const Dd *dd, FileFacts *facts) {
    const char *name = dd->kind == DD_DUMMY ? "NULLFILE"
                       : dd->data_set       ? dd->data_set
                       : dd->memory         ? dd->memory->name
                                            : dd->name;
    size_t length = strcspn(name, "(");
    (void)snprintf(facts->data_set, sizeof facts->data_set, "%.*s", (int)length, name);
    const char *member = name[length] ? name + length + 1 : "";
    (void)snprintf(facts->member, sizeof facts->member, "%.*s", (int)strcspn(member, ")"), member);
}

static FileKind kind_of(const Dd *dd) {
    if (dd->kind == DD_DUMMY)
        return FILE_DUMMY;
    bool is_spooled = dd->kind == DD_LINES || dd->kind == DD_STANDARD || dd->kind == DD_SYSOUT;
    return is_spooled ? FILE_SPOOLED : FILE_DISK;
}

static bool is_sequential(const Dd *dd, FileDirection direction) {
    struct stat file;
    if (dd->kind != DD_PATH)
        return kind_of(dd) == FILE_SPOOLED;
    return stat(dd->path, &file) == 0 ? S_ISREG(file.st_mode) : direction == FILE_INPUT;
}

static void warn_of_missing(GuestFiles *files, const FileRequest *request) {
    diag_warning(files->setting.diags, "missing-dd", diag_file(NULL),
                 "OPEN found nothing bound to DD %s, so its DCB stays closed", request->dd_name);
    diag_note(files->setting.diags, diag_file(NULL),
              "give --dd %s=FILE, or --dd %s=- for standard %s", request->dd_name, request->dd_name,
              request->direction == FILE_INPUT ? "input" : "output");
}

HostStatus guest_describe(void *context, const FileRequest *request, FileFacts *facts) {
    Dd spare;
    const Dd *dd = guest_find_dd(context, request, &spare);
    if (!dd && request->is_expected)
        warn_of_missing(context, request);
    if (!dd)
        return HOST_MISSING;
    dd_note_use(dd);
    *facts = (FileFacts){.kind = kind_of(dd),
                         .format = format_of(dd),
                         .is_sequential = is_sequential(dd, request->direction),
                         .is_concatenated = guest_next_dd(context, dd) != NULL};
    describe_name(dd, facts);
    return HOST_OK;
}
