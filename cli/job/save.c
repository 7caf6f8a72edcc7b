/* Chooses a form for each data set that loses none of its bytes, and writes it. */
#include "cli/job/save.h"

#include "cli/host/catalog.h"
#include "cli/host/output.h"
#include "cli/inspect/datum.h"
#include "common/format/deck.h"
#include "common/strings.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static CatalogResult find(Context *context, const char *name, const char **path) {
    const char *folder = context->options->data_folder;
    return folder ? catalog_find(path, folder, name, &context->arena) : CATALOG_ABSENT;
}

bool save_is_present(Context *context, const char *name) {
    const char *path = NULL;
    return find(context, name, &path) != CATALOG_ABSENT;
}

static const char *suffix_for(const DataSet *set, const CodePage *page) {
    Bytes bytes = buffer_bytes(&set->bytes);
    if (datum_is_text(page, bytes))
        return "";
    return library_recognize(bytes) ? ".xmi"
           : deck_recognize(bytes)  ? ".obj"
                                    : CATALOG_BINARY_SUFFIX;
}

static void encode(const DataSet *set, bool as_text, const CodePage *page, Buffer *out) {
    bool has_descriptors = *set->format.recfm == 'V';
    for (size_t i = 0; i < set->ends.count; i++) {
        Bytes record = data_set_record(set, i);
        if (as_text) {
            runtime_record_text(&(OutputRecord){.data = record}, page, out);
            continue;
        }
        if (has_descriptors)
            buffer_add_be(out, DESCRIPTOR_SIZE, (uint64_t)(record.size + DESCRIPTOR_SIZE) << 16);
        buffer_add(out, record.data, record.size);
    }
}

static const char *side_path(Context *context, const char *path) {
    return arena_format(&context->arena, "%s" SOURCEMAP_SUFFIX, path);
}

bool save_file(Context *context, const char *path, Bytes contents, Bytes side_file, bool append) {
    if (side_file.size > 0 && !append)
        return output_write_described(path, contents, side_file, &context->diags);
    return output_write_file(path, contents, append, &context->diags);
}

static bool remove_file(Context *context, const char *path, Position position) {
    if (!context_check_outputs(context, &path, 1))
        return false;
    if (unlink(path) != 0) {
        diag_error(&context->diags, position, "cannot remove %s: %s", path, strerror(errno));
        return false;
    }
    (void)unlink(side_path(context, path));
    return true;
}

static bool write_data_set(Context *context, const DataSet *set, const char *path, bool as_text) {
    Buffer contents = {0};
    encode(set, as_text, context->options->page, &contents);
    bool written =
        context_check_outputs(context, &path, 1) &&
        save_file(context, path, buffer_bytes(&contents), buffer_bytes(&set->side_file), false);
    buffer_free(&contents);
    return written;
}

/* A file that is there keeps its name, unless that would have binary records read as text. */
static bool save(Context *context, const DataSet *set, Position position) {
    const char *suffix = suffix_for(set, context->options->page), *old = NULL, *path = NULL;
    CatalogResult result = find(context, set->name, &old);
    if (result == CATALOG_FOUND && (catalog_is_binary(old) || !catalog_is_binary(suffix)))
        return write_data_set(context, set, old, !*suffix && !catalog_is_binary(old));
    bool replaces = result == CATALOG_FOUND;
    if (replaces || result == CATALOG_ABSENT)
        result = catalog_new_path(&path, context->options->data_folder, set->name, suffix,
                                  &context->arena);
    if (result != CATALOG_FOUND) {
        diag_error(&context->diags, position, "%s %s", set->name, catalog_fault(result));
        return false;
    }
    return write_data_set(context, set, path, !*suffix) &&
           (!replaces || remove_file(context, old, position));
}

bool save_changes(Context *context, DataSet *set, Position position) {
    if (!context->options->data_folder)
        return true;
    bool saved = set->members.count > 0 || !set->is_changed || save(context, set, position);
    set->is_changed = false;
    for (size_t i = 0; i < set->members.count && saved; i++)
        saved = save_changes(context, set->members.items[i], position);
    return saved;
}

bool save_remove(Context *context, const char *name, Position position) {
    const char *path = NULL;
    CatalogResult result = find(context, name, &path);
    if (result == CATALOG_NOT_A_FILE)
        diag_warning(&context->diags, "jcl", position,
                     "DISP would delete the whole library %s; it is left as it is", path);
    return result != CATALOG_FOUND || remove_file(context, path, position);
}
