/* The table of DD names, and the way from a DD to its file or its data set in memory. */
#include "cli/host/dd.h"

#include "cli/host/catalog.h"
#include "common/strings.h"

#include <string.h>
#include <strings.h>

const Dd *dd_find(const DdTable *table, const char *name, const Dd *previous) {
    for (size_t i = previous ? (size_t)(previous - table->items) + 1 : 0; i < table->count; i++)
        if (strcmp(table->items[i].name, name) == 0)
            return &table->items[i];
    return NULL;
}

void dd_add_cards(DdTable *table, const char *name, Text cards) {
    for (size_t i = 0; i < cards.count; i++) {
        if (cards.lines[i].length > 0) {
            vec_push(table, (Dd){.name = name, .kind = DD_LINES, .lines = cards});
            return;
        }
    }
}

void dd_copy_if_unbound(DdTable *table, const char *name, const DdTable *from,
                        const char *old_name) {
    if (dd_find(table, name, NULL))
        return;
    for (const Dd *dd = dd_find(from, old_name, NULL); dd; dd = dd_find(from, old_name, dd)) {
        vec_push(table, *dd);
        vec_last(table)->name = name;
    }
}

static const char *set_length(uint32_t *length, const char *text) {
    unsigned long value = strtoul(text, NULL, 10);
    if (!*text || text[strspn(text, "0123456789")] || value > LONGEST_LRECL)
        return "a length of at most 32760";
    *length = (uint32_t)value;
    return NULL;
}

static const char *set_recfm(DataFormat *format, const char *text) {
    size_t length = strlen(text);
    if (length == 0 || length > RECFM_MOST_LETTERS || !strchr("FVUfvu", *text) ||
        text[1 + strspn(text + 1, "BSTAMbstam")])
        return "a record format such as F, FB, FBA, VB or U";
    string_upper(memcpy(format->recfm, text, length + 1));
    return NULL;
}

bool dd_is_format_keyword(const char *keyword) {
    return strcasecmp(keyword, "RECFM") == 0 || strcasecmp(keyword, "LRECL") == 0 ||
           strcasecmp(keyword, "BLKSIZE") == 0;
}

const char *dd_set_format(DataFormat *format, const char *keyword, const char *value) {
    if (strcasecmp(keyword, "RECFM") == 0)
        return set_recfm(format, value);
    return set_length(strcasecmp(keyword, "LRECL") == 0 ? &format->lrecl : &format->blksize, value);
}

void dd_note_use(const Dd *dd) {
    if (dd->was_opened)
        *dd->was_opened = true;
}

static void report_absent(const Dd *dd, const char *data_folder, Arena *arena, Diagnostics *diags) {
    const char *usual = catalog_usual_path(dd->data_set, arena);
    if (data_folder)
        diag_error(diags, dd->position, "data set %s is not in %s", dd->data_set, data_folder);
    else
        diag_error(diags, dd->position, "data set %s is not part of the deck", dd->data_set);
    diag_note(diags, diag_file(NULL), "name its file with --dd %s=FILE, or keep it as %s/%s%s",
              dd->name, data_folder ? data_folder : "DIR", usual,
              data_folder ? "" : " and give --data DIR");
}

static DdSearch take_result(Dd *dd, CatalogResult result, Diagnostics *diags) {
    if (result == CATALOG_ABSENT)
        return DD_ABSENT;
    if (result != CATALOG_FOUND) {
        diag_error(diags, dd->position, "%s %s", dd->data_set, catalog_fault(result));
        return DD_FAILED;
    }
    dd->kind = DD_PATH;
    dd->is_binary |= catalog_is_binary(dd->path);
    return DD_FOUND;
}

static DdSearch take_memory(Dd *dd) {
    dd->kind = DD_MEMORY;
    data_format_complete(&dd->format, &dd->memory->format);
    return DD_FOUND;
}

/* What the job has written hides the file. A file is extended in place; other output is held in
 * memory until the step ends and its DISP says whether to keep it. */
static DdSearch resolve_data_set(Dd *dd, const char *data_folder, bool for_output, Arena *arena,
                                 Diagnostics *diags) {
    if (dd->memory && dd->memory->is_written)
        return take_memory(dd);
    CatalogResult result =
        data_folder ? catalog_find(&dd->path, data_folder, dd->data_set, arena) : CATALOG_ABSENT;
    bool is_replaced = result == CATALOG_ABSENT || (result == CATALOG_FOUND && !dd->appends);
    if (dd->memory && for_output && is_replaced)
        return take_memory(dd);
    return take_result(dd, result, diags);
}

bool dd_resolve(Dd *resolved, const Dd *dd, const char *data_folder, bool for_output, Arena *arena,
                Diagnostics *diags) {
    dd_note_use(dd);
    *resolved = *dd;
    if (dd->kind == DD_MEMORY && dd->memory->member && !dd->memory->is_written && !for_output) {
        diag_error(diags, dd->position, "no step has written the member %s", dd->memory->name);
        return false;
    }
    if (dd->kind == DD_MEMORY)
        take_memory(resolved);
    if (dd->kind != DD_DATA_SET)
        return true;
    DdSearch search = resolve_data_set(resolved, data_folder, for_output, arena, diags);
    if (search == DD_ABSENT)
        report_absent(dd, data_folder, arena, diags);
    return search == DD_FOUND;
}

static const char *member_name(const char *library, const char *member, Arena *arena) {
    return arena_format(arena, "%.*s(%s)", (int)strcspn(library, "("), library, member);
}

DdSearch dd_resolve_member(Dd *resolved, const Dd *dd, const char *member, const char *data_folder,
                           bool for_output, Arena *arena, Diagnostics *diags) {
    dd_note_use(dd);
    *resolved = *dd;
    resolved->appends = false;
    if (!catalog_is_member_name(member))
        return DD_ABSENT;
    if (dd->kind == DD_PATH) {
        resolved->data_set = member;
        return take_result(
            resolved, catalog_find_member(&resolved->path, dd->path, member, for_output, arena),
            diags);
    }
    if (dd->memory) {
        DataSet *library = dd->memory->library ? dd->memory->library : dd->memory;
        resolved->memory = data_set_member(library, member, for_output);
    }
    if (dd->kind != DD_DATA_SET)
        return resolved->memory ? take_memory(resolved) : DD_ABSENT;
    resolved->data_set = member_name(dd->data_set, member, arena);
    return resolve_data_set(resolved, data_folder, for_output, arena, diags);
}
