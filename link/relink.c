/* Turns a load module back into an object module, so that it can be linked again.
 *
 * Its sections count as assembled at their addresses in the module. A constant that an entry
 * resolved becomes an external reference again, since that entry may now be replaced. */
#include "link/linker.h"

typedef struct {
    const LoadModule *module;
    Deck *deck;
    uint32_t *ids; /* by the module's id; 0 for an entry until something refers to it */
    Buffer image;
} Unlinker;

static const EsdItem *section_of(const LoadModule *module, uint32_t id) {
    const EsdItem *item = module_symbol(module, id);
    return item && object_is_storage(item->type) ? item : NULL;
}

static void copy_symbols(Unlinker *unlinker) {
    const LoadModule *module = unlinker->module;
    for (uint32_t id = 1; id <= module->symbols.count; id++) {
        const EsdItem *item = module_symbol(module, id);
        if (item->type != ESD_ENTRY && item->type != ESD_NULL)
            unlinker->ids[id] = deck_add_symbol(unlinker->deck, *item);
    }
    for (size_t i = 0; i < module->symbols.count; i++) {
        EsdItem item = module->symbols.items[i];
        if (item.type == ESD_ENTRY && section_of(module, item.section)) {
            item.section = unlinker->ids[item.section];
            deck_add_symbol(unlinker->deck, item);
        }
    }
}

static void refer_to_entry(Unlinker *unlinker, RldItem *item, const EsdItem *entry) {
    if (item->type == RLD_A && entry->section == item->section) {
        item->target = entry->section;
        return;
    }
    if (!unlinker->ids[item->target]) {
        EsdItem reference = {.type = ESD_EXTERNAL};
        object_set_name(reference.name, entry->name);
        unlinker->ids[item->target] = deck_add_symbol(unlinker->deck, reference);
    }
    int64_t address = entry->address;
    if (item->type != RLD_RELATIVE)
        object_adjust_constant(unlinker->image.data + item->address, item->length,
                               item->subtract ? address : -address);
}

static bool is_consistent(const LoadModule *module, const RldItem *item) {
    const EsdItem *home = section_of(module, item->section);
    const EsdItem *target = module_symbol(module, item->target);
    if (!home || item->address < home->address ||
        item->address + item->length > home->address + home->length)
        return false;
    return item->type == RLD_CXD || (target && target->type != ESD_NULL &&
                                     (target->type == ESD_PSEUDO) == (item->type == RLD_Q));
}

static void copy_relocation(Unlinker *unlinker, RldItem item) {
    const EsdItem *target =
        item.type == RLD_CXD ? NULL : module_symbol(unlinker->module, item.target);
    if (target && item.type == RLD_RELATIVE && !item.unresolved)
        object_adjust_relative(unlinker->image.data + item.address, item.length,
                               -object_relative_distance(&item, target->address));
    if (target && target->type == ESD_ENTRY)
        refer_to_entry(unlinker, &item, target);
    item.target = target ? unlinker->ids[item.target] : 0;
    item.section = unlinker->ids[item.section];
    item.unresolved = false;
    vec_push(&unlinker->deck->relocations, item);
}

static int compare_texts(const void *left, const void *right) {
    const DeckText *a = left;
    const DeckText *b = right;
    return a->address != b->address ? items_compare(a->address, b->address)
                                    : items_compare(a->section, b->section);
}

/* In address order, so that the sections keep their order. The deck takes over the image. */
static void describe_text(Unlinker *unlinker) {
    Deck *deck = unlinker->deck;
    for (uint32_t id = 1; id <= deck->by_id.count; id++) {
        const EsdItem *item = deck_symbol(deck, id);
        if (object_is_section(item->type) && item->length)
            vec_push(&deck->texts, (DeckText){id, item->address, item->length, item->address});
    }
    vec_sort(&deck->texts, compare_texts);
    deck->bytes = unlinker->image;
}

static void keep_entry_point(const Unlinker *unlinker) {
    const LoadModule *module = unlinker->module;
    const EsdItem *section = module_section_at(module, module->entry);
    if (section) {
        unlinker->deck->entry_id = unlinker->ids[section - module->symbols.items + 1];
        unlinker->deck->entry_address = module->entry;
    }
}

static bool check_relinkable(const LinkUnit *unit, Diagnostics *diags) {
    const LoadModule *module = &unit->module;
    const char *fault = NULL;
    if (module->attributes.overlay)
        fault = "overlay modules are not supported";
    else if (module->symbols.count == 0)
        fault = "it was linked as not editable, and has no symbols";
    for (size_t i = 0; !fault && i < module->relocations.count; i++)
        if (!is_consistent(module, &module->relocations.items[i]))
            fault = "an address constant does not agree with its symbols";
    if (fault)
        diag_error(diags, diag_file(unit->file), "module %s cannot be linked again: %s",
                   object_name_label(module->name).text, fault);
    return !fault;
}

bool link_unlink_module(Deck *deck, const LinkUnit *unit, LinkOrigin origin, Diagnostics *diags) {
    if (!check_relinkable(unit, diags))
        return false;
    const LoadModule *module = &unit->module;
    Unlinker unlinker = {.module = module,
                         .deck = deck,
                         .ids = mem_alloc((module->symbols.count + 1) * sizeof(uint32_t))};
    buffer_add(&unlinker.image, module->image.data, module->image.size);
    copy_symbols(&unlinker);
    for (size_t i = 0; i < module->relocations.count; i++)
        copy_relocation(&unlinker, module->relocations.items[i]);
    describe_text(&unlinker);
    if (origin == FROM_PRIMARY)
        keep_entry_point(&unlinker);
    free(unlinker.ids);
    return true;
}
