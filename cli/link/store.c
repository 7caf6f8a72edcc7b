/* Updates a library by writing the whole of a new one, which then takes the old one's place. */
#include "cli/link/store.h"

#include "cli/host/output.h"
#include "cli/status.h"

#include <fcntl.h>
#include <libgen.h>
#include <sys/file.h>
#include <unistd.h>

typedef struct {
    Context *context;
    const char *path;
    VEC(LoadModule) modules; /* these two borrow their items' contents */
    SourceMapList maps;
    Input old;
    LinkUnitList old_members;
} Store;

/* Under a parallel make, two links may update one library. The file itself is replaced, and may not
 * exist yet, so the lock is on its folder. Closing the descriptor releases it. */
static int lock_folder(const char *path) {
    char *real = realpath(path, NULL);
    char *copy = real ? real : mem_strdup(path);
    int descriptor = open(dirname(copy), O_RDONLY);
    if (descriptor >= 0)
        (void)flock(descriptor, LOCK_EX);
    free(copy);
    return descriptor;
}

/* Anything else that is there, such as text or a bare member, is simply replaced. */
static bool read_old_library(Store *store) {
    Context *context = store->context;
    if (!input_is_regular(store->path))
        return true;
    Diagnostics ignored = {0};
    ReadResult result =
        input_read(&store->old, store->path, context->options->page, &context->arena, &ignored);
    diag_free(&ignored);
    if (result != READ_UNREADABLE &&
        (store->old.kind != INPUT_LIBRARY || library_is_bare_member(store->old.contents)))
        return true;
    if (result != READ_UNREADABLE && units_add_binary(&store->old_members, &store->old, context))
        return true;
    diag_error(&context->diags, diag_file(store->path),
               "it is left as it was, since its members cannot be read; remove it to start afresh");
    return false;
}

static bool is_also_searched(const Store *store) {
    const Options *options = store->context->options;
    for (size_t i = 0; i < options->libraries.count; i++)
        if (output_would_replace(store->path, options->libraries.items[i]))
            return true;
    return false;
}

static bool keeps_old_members(const Store *store) {
    size_t count = store->old_members.count;
    return count > 1 || (count == 1 && (store->modules.items[0].naming != MODULE_NAMED_BY_DEFAULT ||
                                        is_also_searched(store)));
}

static bool make_library(Store *store, Buffer *out) {
    Context *context = store->context;
    const LoadModule *modules = store->modules.items;
    size_t count = store->modules.count;
    if (!keeps_old_members(store))
        return library_write(modules, count, context->date, store->path, out, &context->diags);
    MemberIndexes kept = {0};
    bool made = library_update(modules, count, store->old.contents, &kept, context->date,
                               store->path, out, &context->diags);
    for (size_t i = 0; i < kept.count; i++)
        vec_push(&store->maps, store->old_members.items[kept.items[i]].source_map);
    vec_free(&kept);
    return made;
}

int store_library(Context *context, const Product *product, const LinkUnitList *modules) {
    Store store = {.context = context, .path = product->path};
    for (size_t i = 0; i < modules->count; i++)
        vec_push(&store.modules, modules->items[i].module);
    bool is_file = product->side_path != NULL;
    int lock = is_file ? lock_folder(product->path) : -1;
    Buffer library = {0};
    int status = STATUS_BAD_INPUT;
    if ((!is_file || read_old_library(&store)) && make_library(&store, &library)) {
        for (size_t i = 0; i < modules->count; i++)
            vec_push(&store.maps, modules->items[i].source_map);
        status = product_write(context, product, &library, store.maps.items, store.maps.count);
    }
    if (lock >= 0)
        close(lock);
    buffer_free(&library);
    link_units_free(&store.old_members);
    vec_free(&store.modules);
    vec_free(&store.maps);
    return status;
}
