/* Gathers each section's bytes, labels, constants and statements, and has them shown. */
#include "cli/dump/dump.h"

#include "common/format/items.h"

#include <string.h>

typedef struct {
    Dump *dump;
    const LinkUnit *unit;
    DumpMarkList marks;
} Marker;

static void add_mark(Marker *marker, DumpMark mark) {
    mark.sequence = marker->marks.count;
    if (marker->unit->kind == UNIT_MODULE)
        mark.section = 0;
    vec_push(&marker->marks, mark);
}

static void add_external(Marker *marker, const EsdItem *item, uint32_t section) {
    add_mark(marker, (DumpMark){section, item->address,
                                .label = dump_name(marker->dump, item->name), .is_external = true});
}

static void mark_externals(Marker *marker) {
    const LinkUnit *unit = marker->unit;
    for (uint32_t id = 1; id <= dump_last_id(unit); id++) {
        const EsdItem *item = dump_symbol(unit, id);
        if (item && ((item->type == ESD_SECTION && item->length) || item->type == ESD_ENTRY))
            add_external(marker, item, id);
    }
    for (size_t i = 0; i < unit->deck.symbols.count; i++) {
        const EsdItem *item = &unit->deck.symbols.items[i];
        if (item->type == ESD_ENTRY)
            add_external(marker, item, item->section);
    }
}

static void mark_constants(Marker *marker, const RldList *all) {
    for (size_t i = 0; i < all->count; i++)
        if (all->items[i].type != RLD_RELATIVE)
            add_mark(marker, (DumpMark){all->items[i].section, all->items[i].address,
                                        .constant = &all->items[i]});
}

static void add_source_mark(Marker *marker, uint32_t section_id, uint32_t offset, DumpMark mark) {
    const SourceSection *section = sourcemap_section(&marker->unit->source_map, section_id);
    bool is_module = marker->unit->kind == UNIT_MODULE;
    if (!section || section->kind != SOURCE_CSECT || (is_module && !section->placed))
        return;
    mark.section = section->esd_id;
    mark.address = (is_module ? section->address : section->origin) + offset;
    add_mark(marker, mark);
}

static void mark_sources(Marker *marker) {
    const SourceMap *sources = &marker->unit->source_map;
    for (size_t i = 0; i < sources->symbols.count; i++) {
        const SourceSymbol *symbol = &sources->symbols.items[i];
        if (symbol->name[0] != '=')
            add_source_mark(marker, symbol->section, (uint32_t)symbol->value,
                            (DumpMark){.label = symbol->name});
    }
    for (size_t i = 0; i < sources->statements.count; i++) {
        const SourceStatement *statement = &sources->statements.items[i];
        if (statement->length)
            add_source_mark(marker, statement->section, statement->offset,
                            (DumpMark){.statement = statement});
    }
}

static int compare_marks(const void *left, const void *right) {
    const DumpMark *a = left;
    const DumpMark *b = right;
    if (a->section != b->section)
        return items_compare(a->section, b->section);
    if (a->address != b->address)
        return items_compare(a->address, b->address);
    return (a->sequence > b->sequence) - (a->sequence < b->sequence);
}

/* The index of the first mark that is not before this place. */
static size_t find_mark(const DumpMarkList *marks, uint32_t section, uint32_t address) {
    size_t low = 0, high = marks->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (compare_marks(&marks->items[middle], &(DumpMark){section, address, .sequence = 0}) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void show_section(const Marker *marker, const DumpSection *section) {
    Dump *dump = marker->dump;
    const EsdItem *item = section->item;
    uint32_t key = marker->unit->kind == UNIT_MODULE ? 0 : section->id;
    size_t first = find_mark(&marker->marks, key, item->address);
    size_t end = find_mark(&marker->marks, key, item->address + item->length);
    buffer_printf(&dump->out, "\nSection %s\n", dump_symbol_name(dump, item));
    dump_hex(dump, item->address, (Bytes){section->bytes, item->length}, section->is_defined);
    buffer_add_byte(&dump->out, '\n');
    dump_code(dump, marker->unit, section, end > first ? &marker->marks.items[first] : NULL,
              end - first);
    dump_flush(dump);
}

static void show_deck_section(const Marker *marker, const EsdItem *item, uint32_t id) {
    const Deck *deck = &marker->unit->deck;
    uint8_t *bytes = mem_alloc(item->length), *is_defined = mem_alloc(item->length);
    for (size_t i = 0; i < deck->texts.count; i++) {
        const DeckText *text = &deck->texts.items[i];
        if (text->section != id)
            continue;
        size_t offset = text->address - item->address;
        memcpy(bytes + offset, deck_text_bytes(deck, text).data, text->length);
        memset(is_defined + offset, 1, text->length);
    }
    show_section(marker, &(DumpSection){item, id, bytes, is_defined});
    free(bytes);
    free(is_defined);
}

void dump_sections(Dump *dump, const LinkUnit *unit) {
    if (unit->module.attributes.overlay) {
        buffer_add_text(&dump->out, "\nThe text of an overlay module is not shown.\n");
        return;
    }
    Marker marker = {.dump = dump, .unit = unit};
    mark_externals(&marker);
    mark_constants(&marker,
                   unit->kind == UNIT_DECK ? &unit->deck.relocations : &unit->module.relocations);
    mark_sources(&marker);
    vec_sort(&marker.marks, compare_marks);
    for (uint32_t id = 1; id <= dump_last_id(unit); id++) {
        const EsdItem *item = dump_symbol(unit, id);
        if (!item || !item->length || !object_is_section(item->type))
            continue;
        if (unit->kind == UNIT_DECK)
            show_deck_section(&marker, item, id);
        else
            show_section(&marker,
                         &(DumpSection){item, id, unit->module.image.data + item->address, NULL});
    }
    vec_free(&marker.marks);
}
