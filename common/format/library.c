/* Libraries of load modules: members, in a partitioned data set, unloaded, in an XMIT file. */
#include "common/format/member.h"
#include "common/format/xmit.h"
#include "common/map.h"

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

/* Adds the modules to the members that `pds` has, and frees it. */
static bool write_with(Pds *pds, const LoadModule *modules, size_t count, time_t date,
                       const char *file, Buffer *out, Diagnostics *diags) {
    bool ok = true;
    for (size_t i = 0; i < count && (ok = check_storable(&modules[i], file, diags)); i++) {
        vec_push(&pds->members, (PdsMember){0});
        member_write(&modules[i], date, vec_last(&pds->members));
        directory_add(pds, &modules[i]);
    }
    Records unload = {0};
    UnloadSpace space;
    ok = ok && unload_write(pds, &unload, &space, file, diags);
    pds_free(pds);
    if (ok)
        xmit_write(&unload, space, date, out);
    records_free(&unload);
    return ok;
}

bool library_write(const LoadModule *modules, size_t count, time_t date, const char *file,
                   Buffer *out, Diagnostics *diags) {
    return write_with(&(Pds){0}, modules, count, date, file, out, diags);
}

bool library_is_bare_member(Bytes contents) {
    return member_recognize_bare(contents);
}

bool library_recognize(Bytes contents) {
    return xmit_recognize(contents) || unload_recognize(contents) ||
           member_recognize_bare(contents);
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

static bool read_any_pds(Pds *pds, const char *file, Bytes contents, Diagnostics *diags) {
    Records unload = {0};
    bool ok = unwrap(&unload, file, contents, diags) && unload_read(pds, file, &unload, diags);
    records_free(&unload);
    return ok;
}

static bool read_pds(Pds *pds, const char *file, Bytes contents, Diagnostics *diags) {
    if (!read_any_pds(pds, file, contents, diags))
        return false;
    if (pds->holds_cards)
        diag_error(diags, diag_file(file),
                   "this library holds cards, not load modules; its decks can be called with -L");
    return !pds->holds_cards;
}

bool library_read_cards(Pds *pds, Bytes contents) {
    Diagnostics ignored = {0};
    bool ok = read_any_pds(pds, NULL, contents, &ignored) && pds->holds_cards;
    diag_free(&ignored);
    if (!ok)
        pds_free(pds);
    return ok;
}

static bool read_bare(ModuleList *modules, const char *file, Bytes contents, Diagnostics *diags) {
    LoadModule module = {0};
    if (!member_read_bare(&module, file, contents, diags)) {
        module_free(&module);
        return false;
    }
    vec_push(modules, module);
    return true;
}

bool library_read(ModuleList *modules, const char *file, Bytes contents, Diagnostics *diags) {
    if (member_recognize_bare(contents))
        return read_bare(modules, file, contents, diags);
    Pds pds = {0};
    bool ok = read_pds(&pds, file, contents, diags) && read_members(modules, file, &pds, diags);
    pds_free(&pds);
    return ok;
}

/* An old library, and what new modules do to it. */
typedef struct {
    Pds old;
    Map entries;       /* from their names */
    bool *is_replaced; /* by member */
    const char *file;
    Diagnostics *diags;
} Update;

static bool mark_replaced(Update *update, const LoadModule *module) {
    const PdsEntry *entry = map_get(&update->entries, module->name);
    if (!entry || entry->is_alias)
        return true;
    update->is_replaced[entry->member] = true;
    if (module->naming != MODULE_NAMED_TO_ADD)
        return true;
    diag_error(update->diags, diag_file(update->file),
               "there is a member %s already; to replace it, write NAME %s(R)", module->name,
               module->name);
    return false;
}

static bool check_name_is_free(const Update *update, const char *name) {
    const PdsEntry *entry = map_get(&update->entries, name);
    if (!entry || update->is_replaced[entry->member])
        return true;
    diag_error(update->diags, diag_file(update->file), "%s is already %s another member", name,
               entry->is_alias ? "an alias of" : "the name of");
    return false;
}

static bool plan_update(Update *update, const LoadModule *modules, size_t count) {
    bool ok = true;
    for (size_t i = 0; i < update->old.entries.count; i++)
        map_put(&update->entries, update->old.entries.items[i].name, &update->old.entries.items[i]);
    for (size_t i = 0; i < count; i++)
        ok &= mark_replaced(update, &modules[i]);
    for (size_t i = 0; i < count; i++) {
        ok &= check_name_is_free(update, modules[i].name);
        for (size_t j = 0; j < modules[i].aliases.count; j++)
            ok &= check_name_is_free(update, modules[i].aliases.items[j].name);
    }
    return ok;
}

/* A replaced member's aliases go with it. */
static bool move_survivors(Update *update, Pds *pds, MemberIndexes *kept) {
    Pds *old = &update->old;
    size_t *places = mem_alloc(old->members.count * sizeof *places);
    for (size_t i = 0; i < old->members.count; i++) {
        if (update->is_replaced[i])
            continue;
        places[i] = pds->members.count;
        vec_push(&pds->members, old->members.items[i]);
        vec_push(kept, i);
        old->members.items[i] = (PdsMember){0};
    }
    bool ok = true;
    for (size_t i = 0; ok && i < old->entries.count; i++) {
        PdsEntry entry = old->entries.items[i];
        if (update->is_replaced[entry.member])
            continue;
        entry.member = places[entry.member];
        vec_push(&pds->entries, entry);
        ok = !entry.has_more_ttrs;
        if (!ok)
            diag_error(
                update->diags, diag_file(update->file),
                "it is left as it was, since the overlay or scatter module %s cannot be moved",
                entry.name);
    }
    free(places);
    return ok;
}

bool library_update(const LoadModule *modules, size_t count, Bytes old, MemberIndexes *kept,
                    time_t date, const char *file, Buffer *out, Diagnostics *diags) {
    Update update = {.file = file, .diags = diags};
    Pds pds = {0};
    bool ok = read_pds(&update.old, file, old, diags);
    update.is_replaced = mem_alloc(update.old.members.count * sizeof(bool));
    ok = ok && plan_update(&update, modules, count) && move_survivors(&update, &pds, kept) &&
         write_with(&pds, modules, count, date, file, out, diags);
    pds_free(&pds);
    pds_free(&update.old);
    map_free(&update.entries);
    free(update.is_replaced);
    return ok;
}
