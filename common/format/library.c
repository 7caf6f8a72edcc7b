/* Libraries of load modules: members, in a partitioned data set, unloaded, in an XMIT file. */
#include "common/format/member.h"
#include "common/format/xmit.h"

static bool check_storable(const LoadModule *module, const char *file, Diagnostics *diags) {
    if (!module->name[0] || module->image.size == 0) {
        diag_error(diags, diag_file(file), "a module needs a name and some text to be stored");
        return false;
    }
    if (module->symbols.count > OBJECT_MAX_ID) {
        diag_error(diags, diag_file(file),
                   "module %s has %zu sections and external names, but a load module holds only %d",
                   module->name, module->symbols.count, OBJECT_MAX_ID);
        return false;
    }
    return true;
}

bool library_write(const LoadModule *modules, size_t count, time_t date, const char *file,
                   Buffer *out, Diagnostics *diags) {
    for (size_t i = 0; i < count; i++)
        if (!check_storable(&modules[i], file, diags))
            return false;
    Pds pds = {0};
    for (size_t i = 0; i < count; i++) {
        vec_push(&pds.members, (PdsMember){0});
        member_write(&modules[i], date, vec_last(&pds.members));
        directory_add(&pds, &modules[i]);
    }
    Records unload = {0};
    UnloadSpace space;
    bool ok = unload_write(&pds, &unload, &space, file, diags);
    pds_free(&pds);
    if (ok)
        xmit_write(&unload, space, date, out);
    records_free(&unload);
    return ok;
}

bool library_recognize(Bytes contents) {
    return xmit_recognize(contents) || unload_recognize(contents);
}

static bool unwrap(Records *unload, const char *file, Bytes contents, Diagnostics *diags) {
    if (xmit_recognize(contents))
        return xmit_read(unload, file, contents, diags);
    if (unload_recognize(contents))
        return unload_unblock(unload, file, contents, diags);
    diag_error(diags, diag_file(file), "this is neither an XMIT file nor an IEBCOPY unload");
    return false;
}

/* The first entry to be read for a member names it, and the others become its aliases. */
static bool read_entry(FormatReader *reader, const Pds *pds, size_t index, LoadModule *modules) {
    const PdsEntry *entry = &pds->entries.items[index];
    LoadModule *module = &modules[entry->member];
    reader->member = entry->name;
    reader->unit = "directory entry";
    reader->number = index + 1;
    uint32_t size;
    if (module->image.size == 0)
        return directory_read(reader, entry, module, &size) &&
               member_read(reader, module, size, &pds->members.items[entry->member].blocks);

    LoadModule described = {0};
    if (!directory_read(reader, entry, &described, &size))
        return false;
    if (described.entry >= module->image.size)
        return READER_REFUSE(reader, "its entry point is outside member %s", module->name);
    ModuleAlias alias = {.entry = described.entry};
    object_set_name(alias.name, entry->name);
    vec_push(&module->aliases, alias);
    return true;
}

static bool read_entries(FormatReader *reader, const Pds *pds, bool aliases, LoadModule *modules) {
    for (size_t i = 0; i < pds->entries.count; i++)
        if (pds->entries.items[i].is_alias == aliases && !read_entry(reader, pds, i, modules))
            return false;
    return true;
}

static bool read_members(ModuleList *modules, const char *file, const Pds *pds,
                         Diagnostics *diags) {
    FormatReader reader = {.file = file, .diags = diags};
    LoadModule *members = mem_alloc(pds->members.count * sizeof *members);
    bool ok =
        read_entries(&reader, pds, false, members) && read_entries(&reader, pds, true, members);
    for (size_t i = 0; i < pds->members.count; i++) {
        if (ok)
            vec_push(modules, members[i]);
        else
            module_free(&members[i]);
    }
    free(members);
    return ok;
}

bool library_read(ModuleList *modules, const char *file, Bytes contents, Diagnostics *diags) {
    Records unload = {0};
    Pds pds = {0};
    bool ok = unwrap(&unload, file, contents, diags) && unload_read(&pds, file, &unload, diags) &&
              read_members(modules, file, &pds, diags);
    pds_free(&pds);
    records_free(&unload);
    return ok;
}
