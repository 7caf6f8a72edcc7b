/* Shows a deck's or module's attributes, symbols and relocations. */
#include "cli/dump/dump.h"

const EsdItem *dump_symbol(const LinkUnit *unit, uint32_t id) {
    return unit->kind == UNIT_DECK ? deck_symbol(&unit->deck, id)
                                   : module_symbol(&unit->module, id);
}

uint32_t dump_last_id(const LinkUnit *unit) {
    return (uint32_t)(unit->kind == UNIT_DECK ? unit->deck.by_id.count
                                              : unit->module.symbols.count);
}

const char *dump_name(Dump *dump, const char *name) {
    return arena_strdup(&dump->context->arena, object_name_label(name).text);
}

const char *dump_symbol_name(Dump *dump, const EsdItem *item) {
    return item ? arena_strdup(&dump->context->arena, object_label(item).text) : "(none)";
}

static void write_deck_heading(Dump *dump, const Deck *deck) {
    buffer_add_text(&dump->out, "Object module: ");
    if (deck->entry_id)
        buffer_printf(&dump->out, "entry point %06X in %s\n", deck->entry_address,
                      dump_symbol_name(dump, deck_symbol(deck, deck->entry_id)));
    else if (deck->entry_name[0])
        buffer_printf(&dump->out, "entry point %s\n", dump_name(dump, deck->entry_name));
    else
        buffer_add_text(&dump->out, "no entry point\n");
}

static void write_attributes(const LoadModule *module, Buffer *out) {
    const ModuleAttributes *is = &module->attributes;
    const struct {
        bool applies;
        const char *word;
    } marks[] = {{is->reenterable, "RENT"},
                 {is->reusable, "REUS"},
                 {is->refreshable, "REFR"},
                 {is->only_loadable, "OL"},
                 {is->overlay, "OVLY"},
                 {is->page_aligned, "page-aligned"},
                 {is->not_executable, "not executable"}};
    buffer_printf(out, "Attributes: AMODE %s, RMODE %s, AC=%u", object_amode_name(module->amode),
                  object_rmode_name(module->rmode), is->authorization);
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (marks[i].applies)
            buffer_printf(out, ", %s", marks[i].word);
    buffer_add_byte(out, '\n');
}

static void write_module_heading(Dump *dump, const LoadModule *module) {
    Buffer *out = &dump->out;
    buffer_printf(out, "Load module %s: length %06zX, entry point %06X\n",
                  dump_name(dump, module->name), module->image.size, module->entry);
    write_attributes(module, out);
    for (size_t i = 0; i < module->aliases.count; i++)
        buffer_printf(out, "Alias %s: entry point %06X\n",
                      dump_name(dump, module->aliases.items[i].name),
                      module->aliases.items[i].entry);
}

static void write_details(Dump *dump, const LinkUnit *unit, const EsdItem *item) {
    Buffer *out = &dump->out;
    if (item->type == ESD_ENTRY)
        buffer_printf(out, "  %06X           in %s", item->address,
                      dump_symbol_name(dump, dump_symbol(unit, item->section)));
    else if (item->type == ESD_PSEUDO || object_is_storage(item->type))
        buffer_printf(out, "  %06X   %06X", item->address, item->length);
    if (item->alignment)
        buffer_printf(out, "  aligned on %u", item->alignment);
    if (item->amode != AMODE_24 || item->rmode != RMODE_24)
        buffer_printf(out, "  AMODE %s, RMODE %s", object_amode_name(item->amode),
                      object_rmode_name(item->rmode));
    buffer_add_text(out, item->read_only ? "  read-only" : "");
    buffer_add_text(out, item->never_call ? "  never called" : "");
}

/* An entry in a deck has id 0. */
static void write_symbol(Dump *dump, const LinkUnit *unit, const EsdItem *item, uint32_t id) {
    Buffer *out = &dump->out;
    if (id)
        buffer_printf(out, "%04X", id);
    bool is_label_reference = id && item->type == ESD_ENTRY;
    buffer_printf(out, "%*s%s    %-9s", id ? 2 : 6, "",
                  is_label_reference ? "LR" : object_type_code(item->type),
                  item->type == ESD_NULL ? "" : dump_symbol_name(dump, item));
    write_details(dump, unit, item);
    while (out->data[out->size - 1] == ' ')
        out->size--;
    buffer_add_byte(out, '\n');
}

static void write_symbols(Dump *dump, const LinkUnit *unit) {
    const Deck *deck = &unit->deck;
    buffer_add_text(&dump->out, "\nId    Type  Name       Address  Length\n");
    for (uint32_t id = 1; id <= dump_last_id(unit); id++)
        if (dump_symbol(unit, id))
            write_symbol(dump, unit, dump_symbol(unit, id), id);
    for (size_t i = 0; i < deck->symbols.count; i++)
        if (deck->symbols.items[i].type == ESD_ENTRY)
            write_symbol(dump, unit, &deck->symbols.items[i], 0);
}

static void write_relocations(Dump *dump, const LinkUnit *unit, const RldList *all) {
    static const char *const types[] = {
        [RLD_A] = "A", [RLD_V] = "V", [RLD_Q] = "Q", [RLD_CXD] = "CXD", [RLD_RELATIVE] = "RI"};
    if (all->count)
        buffer_add_text(&dump->out, "\nAddress  In         Type  Bytes  Refers to\n");
    for (size_t i = 0; i < all->count; i++) {
        const RldItem *item = &all->items[i];
        buffer_printf(&dump->out, "%06X   %-9s  %-4s  %u      %s%s%s\n", item->address,
                      dump_symbol_name(dump, dump_symbol(unit, item->section)), types[item->type],
                      item->length, item->subtract ? "-" : "",
                      dump_symbol_name(dump, dump_symbol(unit, item->target)),
                      item->unresolved ? " (unresolved)" : "");
    }
}

void dump_tables(Dump *dump, const LinkUnit *unit) {
    bool is_deck = unit->kind == UNIT_DECK;
    if (is_deck)
        write_deck_heading(dump, &unit->deck);
    else
        write_module_heading(dump, &unit->module);
    write_symbols(dump, unit);
    write_relocations(dump, unit, is_deck ? &unit->deck.relocations : &unit->module.relocations);
}
