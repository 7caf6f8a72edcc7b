/* The table of DD names, filled from options and job control. */
#include "cli/host/dd.h"

#include "cli/host/catalog.h"

#include <string.h>
#include <strings.h>

enum { LONGEST_RECORD = 32760 };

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

bool dd_set_record_length(Dd *dd, const char *text) {
    unsigned long length = strtoul(text, NULL, 10);
    if (text[strspn(text, "0123456789")] || length == 0 || length > LONGEST_RECORD)
        return false;
    dd->record_length = (uint32_t)length;
    return true;
}

/* Such a keyword stands by itself or inside DCB=. */
static const JclParameter *find_dcb_keyword(const JclParameter *parameters, const char *keyword) {
    const JclParameter *found = jcl_find_keyword(parameters, keyword);
    const JclParameter *dcb = jcl_find_keyword(parameters, "DCB");
    return found || !dcb ? found : jcl_find_keyword(dcb->items, keyword);
}

static bool says_append(const JclParameter *parameters) {
    const JclParameter *disposition = jcl_find_keyword(parameters, "DISP");
    if (disposition && disposition->items)
        disposition = disposition->items;
    return disposition && strcasecmp(disposition->text, "MOD") == 0;
}

static Dd from_statement(const JclDd *statement) {
    static const DdKind kinds[] = {
        [JCL_IN_STREAM] = DD_LINES, [JCL_DATA_SET] = DD_DATA_SET,   [JCL_DUMMY] = DD_DUMMY,
        [JCL_SYSOUT] = DD_SYSOUT,   [JCL_TEMPORARY] = DD_TEMPORARY,
    };
    const JclParameter *parameters = statement->statement.parameters;
    Dd dd = {.name = statement->name,
             .kind = kinds[statement->kind],
             .data_set = statement->data_set,
             .lines = statement->statement.data,
             .appends = says_append(parameters),
             .position = statement->statement.position};
    const JclParameter *length = find_dcb_keyword(parameters, "LRECL");
    if (length)
        dd_set_record_length(&dd, length->text);
    return dd;
}

void dd_add_statement(DdTable *table, const JclDd *statement) {
    for (; statement; statement = statement->concatenated)
        vec_push(table, from_statement(statement));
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

const char *dd_locate(const Dd *dd, const char *data_folder, bool for_output, Arena *arena,
                      Diagnostics *diags) {
    static const char *const faults[] = {
        [CATALOG_BAD_NAME] = "is not a valid data set name",
        [CATALOG_OUTSIDE] = "is a symbolic link to something that is not in the --data folder",
        [CATALOG_NOT_A_FILE] = "is not a plain file; for a library, name a member as in A.B(M)",
    };
    if (dd->kind == DD_PATH)
        return dd->path;
    const char *path = NULL;
    CatalogResult result = data_folder
                               ? catalog_find(&path, data_folder, dd->data_set, for_output, arena)
                               : CATALOG_ABSENT;
    if (result == CATALOG_FOUND)
        return path;
    if (result == CATALOG_ABSENT)
        report_absent(dd, data_folder, arena, diags);
    else
        diag_error(diags, dd->position, "%s %s", dd->data_set, faults[result]);
    return NULL;
}
