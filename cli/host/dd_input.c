/* Gives files, in-stream data and data sets in memory the one form that the tools read. */
#include "cli/host/dd_input.h"

#include "cli/host/catalog.h"
#include "common/format/deck.h"

#include <string.h>

static Bytes keep(const Buffer *buffer, Arena *arena) {
    return (Bytes){buffer->size ? arena_copy(arena, buffer->data, buffer->size) : NULL,
                   buffer->size};
}

static bool decode_records(Input *input, const DataSet *set, Context *context) {
    const CodePage *page = context->options->page;
    Buffer lines = {0};
    for (size_t i = 0; i < set->ends.count; i++) {
        codepage_add_utf8(page, &lines, data_set_record(set, i));
        buffer_add_byte(&lines, '\n');
    }
    bool decoded = text_decode(&input->text, input->name, buffer_bytes(&lines), page,
                               &context->arena, &context->diags);
    buffer_free(&lines);
    return decoded;
}

/* It takes a copy, since a later step may write the data set again. */
static bool read_memory(Input *input, const DataSet *set, Context *context) {
    const char *name = arena_strdup(&context->arena, set->name);
    *input = (Input){.name = name, .kind = INPUT_SOURCE, .text.name = name};
    if (set->ends.count == 0)
        return true;
    Bytes contents = buffer_bytes(&set->bytes);
    bool is_library = library_recognize(contents);
    if (!is_library && !deck_recognize(contents))
        return decode_records(input, set, context);
    input->kind = is_library ? INPUT_LIBRARY : INPUT_DECK;
    input->contents = keep(&set->bytes, &context->arena);
    input->side_file = keep(&set->side_file, &context->arena);
    return true;
}

static bool read_resolved(Input *input, const Dd *dd, Context *context) {
    if (dd->kind == DD_MEMORY)
        return read_memory(input, dd->memory, context);
    if (dd->kind == DD_PATH || dd->kind == DD_STANDARD)
        return input_read(input, dd->path, context->options->page, &context->arena,
                          &context->diags) == READ_DONE;
    Text text = dd->kind == DD_LINES ? dd->lines : (Text){.name = dd->name};
    *input = (Input){.name = text.name, .kind = INPUT_SOURCE, .text = text};
    return true;
}

bool dd_read(Input *input, const Dd *dd, Context *context) {
    Dd resolved;
    return dd_resolve(&resolved, dd, context->options->data_folder, false, &context->arena,
                      &context->diags) &&
           read_resolved(input, &resolved, context);
}

const char *dd_library_file(const Dd *dd, Context *context) {
    const char *folder = context->options->data_folder, *path = NULL;
    if (dd->kind == DD_PATH)
        return input_is_regular(dd->path) ? dd->path : NULL;
    if (dd->kind != DD_DATA_SET || !folder)
        return NULL;
    const char *name = arena_strndup(&context->arena, dd->data_set, strcspn(dd->data_set, "("));
    bool found = catalog_find(&path, folder, name, &context->arena) == CATALOG_FOUND;
    return found ? path : NULL;
}

static DdSearch read_library_file(Input *input, const Dd *dd, const char *member,
                                  Context *context) {
    Dd file = {.kind = DD_PATH, .path = dd_library_file(dd, context)};
    if (!file.path)
        return DD_ABSENT;
    if (!read_resolved(input, &file, context))
        return DD_FAILED;
    if (input->kind != INPUT_LIBRARY)
        return DD_ABSENT;
    ModuleList modules = {0};
    uint32_t entry = 0;
    DdSearch search = DD_FAILED;
    if (library_read(&modules, input->name, input->contents, &context->diags))
        search = module_list_find(&modules, member, &entry) ? DD_FOUND : DD_ABSENT;
    module_list_free(&modules);
    return search;
}

static DdSearch read_member(Input *input, const Dd *dd, const char *member, Context *context) {
    Dd resolved;
    DdSearch search = dd_resolve_member(&resolved, dd, member, context->options->data_folder, false,
                                        &context->arena, &context->diags);
    if (search == DD_FOUND)
        return read_resolved(input, &resolved, context) ? DD_FOUND : DD_FAILED;
    return search == DD_ABSENT ? read_library_file(input, dd, member, context) : search;
}

DdSearch dd_read_member(Input *input, const DdTable *dds, const char *dd_name, const char *member,
                        Context *context) {
    DdSearch search = DD_ABSENT;
    for (const Dd *dd = dd_find(dds, dd_name, NULL); dd && search == DD_ABSENT;
         dd = dd_find(dds, dd_name, dd))
        search = read_member(input, dd, member, context);
    return search;
}
