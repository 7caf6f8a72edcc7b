/* Writes the module map: where everything went, and what each external reference became. */
#include "link/linker.h"

static void write_heading(const LoadModule *module, Buffer *out) {
    buffer_printf(out, "Module %s: length %06zX, entry point %06X, AMODE %s, RMODE %s\n",
                  object_name_label(module->name).text, module->image.size, module->entry,
                  object_amode_name(module->amode), object_rmode_name(module->rmode));
    for (size_t i = 0; i < module->aliases.count; i++)
        buffer_printf(out, "Alias %s: entry point %06X\n",
                      object_name_label(module->aliases.items[i].name).text,
                      module->aliases.items[i].entry);
}

/* By section, then by address. */
static int compare_entries(const void *left, const void *right) {
    const LinkSymbol *a = *(LinkSymbol *const *)left;
    const LinkSymbol *b = *(LinkSymbol *const *)right;
    if (a->item.section != b->item.section)
        return items_compare(a->item.section, b->item.section);
    if (a->item.address != b->item.address)
        return items_compare(a->item.address, b->item.address);
    return items_compare(a->id, b->id);
}

static LinkSymbolList symbols_of_type(const Linker *linker, EsdType type) {
    LinkSymbolList found = {0};
    for (size_t i = 0; i < linker->symbols.count; i++)
        if (linker->symbols.items[i]->item.type == type)
            vec_push(&found, linker->symbols.items[i]);
    return found;
}

static void write_section(const LinkSymbol *section, const LinkSymbolList *entries, size_t first,
                          Buffer *out) {
    const EsdItem *item = &section->item;
    if (item->type != ESD_PRIVATE || item->length)
        buffer_printf(out, "%06X   %06X  %s    %-10s  %s%s\n", item->address, item->length,
                      object_type_code(item->type), object_label(item).text, section->input->file,
                      section->input->origin == FROM_CALL ? " (called)" : "");
    for (size_t i = first; i < entries->count && entries->items[i]->section == section; i++)
        buffer_printf(out, "%06X           LR      %s\n", entries->items[i]->item.address,
                      object_label(&entries->items[i]->item).text);
}

static void write_sections(const Linker *linker, Buffer *out) {
    LinkSymbolList entries = symbols_of_type(linker, ESD_ENTRY);
    vec_sort(&entries, compare_entries);
    size_t *first_entry = mem_alloc((linker->symbols.count + 1) * sizeof *first_entry);
    for (size_t i = entries.count; i-- > 0;)
        first_entry[entries.items[i]->item.section] = i;

    buffer_add_text(out, "\nAddress  Length  Type  Name        From\n");
    for (size_t i = 0; i < linker->layout.count; i++) {
        const LinkSymbol *section = linker->layout.items[i];
        write_section(section, &entries, first_entry[section->id], out);
    }
    free(first_entry);
    vec_free(&entries);
}

static void write_pseudo_registers(const Linker *linker, Buffer *out) {
    LinkSymbolList registers = symbols_of_type(linker, ESD_PSEUDO);
    if (registers.count)
        buffer_printf(out, "\nPseudo registers: length %06X\nOffset   Length  Name\n",
                      linker->pseudo_size);
    for (size_t i = 0; i < registers.count; i++) {
        const EsdItem *item = &registers.items[i]->item;
        buffer_printf(out, "%06X   %06X  %s\n", item->address, item->length,
                      object_label(item).text);
    }
    vec_free(&registers);
}

static void write_reference(const LinkFixup *fixup, const LinkSymbol *home,
                            const LinkSymbol *target, Buffer *out) {
    buffer_printf(out, "%06X   %-10s  %-10s  ", fixup->item.address, object_label(&home->item).text,
                  object_label(&target->item).text);
    const LinkSymbol *section = target->section ? target->section : target;
    if (link_is_reference(target))
        buffer_add_text(out, "(unresolved)\n");
    else
        buffer_printf(out, "%s\n", object_label(&section->item).text);
}

static void write_cross_reference(const Linker *linker, Buffer *out) {
    const char *heading = "\nAddress  In          Refers to   In\n";
    for (size_t i = 0; i < linker->fixups.count; i++) {
        const LinkFixup *fixup = &linker->fixups.items[i];
        const RldItem *item = &fixup->item;
        if (item->type == RLD_Q || item->type == RLD_CXD || item->target == item->section)
            continue;
        buffer_add_text(out, heading);
        heading = "";
        write_reference(fixup, linker->symbols.items[item->section - 1],
                        linker->symbols.items[item->target - 1], out);
    }
}

void link_write_map(const Linker *linker, const LoadModule *module, Buffer *out) {
    write_heading(module, out);
    write_sections(linker, out);
    write_pseudo_registers(linker, out);
    write_cross_reference(linker, out);
}
