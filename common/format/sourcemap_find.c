/* Looks things up in a source map, by address and by name. */
#include "common/format/items.h"
#include "common/format/sourcemap.h"

#include <strings.h>

/* A statement's storage. Where extents overlap, the one of highest rank owns the bytes. */
typedef struct {
    uint32_t start, end, statement;
    bool has_contents;
} Extent;

typedef VEC(Extent) ExtentList;

bool sourcemap_address(const SourceMap *map, uint32_t section, int64_t offset, uint32_t *address) {
    const SourceSection *found = sourcemap_section(map, section);
    if (!found || !found->placed)
        return false;
    *address = (uint32_t)(found->address + offset);
    return true;
}

static int compare_starts(const void *left, const void *right) {
    return items_compare(((const Extent *)left)->start, ((const Extent *)right)->start);
}

static ExtentList sorted_extents(const SourceMap *map) {
    ExtentList extents = {0};
    bool in_order = true;
    for (uint32_t id = 1; id <= map->statements.count; id++) {
        const SourceStatement *statement = &map->statements.items[id - 1];
        uint32_t start;
        if (statement->length == 0 ||
            !sourcemap_address(map, statement->section, statement->offset, &start))
            continue;
        if (extents.count && start < vec_last(&extents)->start)
            in_order = false;
        vec_push(&extents, (Extent){start, start + statement->length, id,
                                    statement->kind != SOURCE_RESERVED});
    }
    if (!in_order)
        vec_sort(&extents, compare_starts);
    return extents;
}

static bool outranks(const Extent *a, const Extent *b) {
    return a->has_contents != b->has_contents ? a->has_contents : a->statement > b->statement;
}

static void heap_push(ExtentList *heap, Extent extent) {
    vec_push(heap, extent);
    size_t at = heap->count - 1;
    for (; at > 0 && outranks(&extent, &heap->items[(at - 1) / 2]); at = (at - 1) / 2)
        heap->items[at] = heap->items[(at - 1) / 2];
    heap->items[at] = extent;
}

static void heap_pop(ExtentList *heap) {
    Extent last = heap->items[--heap->count];
    size_t at = 0;
    for (size_t child = 1; child < heap->count; at = child, child = 2 * at + 1) {
        if (child + 1 < heap->count && outranks(&heap->items[child + 1], &heap->items[child]))
            child++;
        if (!outranks(&heap->items[child], &last))
            break;
        heap->items[at] = heap->items[child];
    }
    heap->items[at] = last;
}

/* Sweeps up through storage with a heap of the extents that have begun. */
void sourcemap_index(SourceMap *map) {
    ExtentList extents = sorted_extents(map);
    ExtentList open = {0};
    map->spans.count = 0;
    for (size_t next = 0; next < extents.count || open.count;) {
        uint32_t address = next < extents.count ? extents.items[next].start : UINT32_MAX;
        if (open.count && open.items[0].end < address)
            address = open.items[0].end;
        while (open.count && open.items[0].end <= address)
            heap_pop(&open);
        while (next < extents.count && extents.items[next].start == address)
            heap_push(&open, extents.items[next++]);
        vec_push(&map->spans, (SourceSpan){address, open.count ? open.items[0].statement : 0});
    }
    vec_free(&open);
    vec_free(&extents);
}

const SourceStatement *sourcemap_statement_at(const SourceMap *map, uint32_t address) {
    size_t low = 0;
    size_t high = map->spans.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (map->spans.items[middle].address <= address)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? sourcemap_statement(map, map->spans.items[low - 1].statement) : NULL;
}

static bool section_holds(const SourceSection *section, uint32_t address) {
    return section && section->placed && address >= section->address &&
           address - section->address < section->length;
}

const SourceSection *sourcemap_section_at(const SourceMap *map, uint32_t address) {
    for (size_t i = 0; i < map->sections.count; i++)
        if (section_holds(&map->sections.items[i], address))
            return &map->sections.items[i];
    return NULL;
}

/* How well a symbol names an address at or after it. */
typedef struct {
    const SourceSymbol *symbol;
    uint64_t distance, size;
} Naming;

static bool names_better(const Naming *a, const Naming *b) {
    bool holds = a->distance < a->size;
    if (holds != (b->distance < b->size))
        return holds;
    if (holds && a->size != b->size)
        return a->size < b->size;
    return a->distance < b->distance;
}

static uint64_t field_size(const SourceSymbol *symbol) {
    /* A section name or an EQU has a length attribute, but is no field. */
    if (symbol->type == 'J' || symbol->type == 'U')
        return 0;
    return (uint64_t)symbol->length * (symbol->count ? symbol->count : 1);
}

const SourceSymbol *sourcemap_symbol_at(const SourceMap *map, uint32_t address) {
    Naming best = {0};
    for (size_t i = 0; i < map->symbols.count; i++) {
        const SourceSymbol *symbol = &map->symbols.items[i];
        const SourceSection *section = sourcemap_section(map, symbol->section);
        if (!section_holds(section, address) || symbol->value > (int64_t)address - section->address)
            continue;
        int64_t distance = (int64_t)address - section->address - symbol->value;
        Naming naming = {symbol, (uint64_t)distance, field_size(symbol)};
        if (!best.symbol || names_better(&naming, &best))
            best = naming;
    }
    return best.symbol;
}

const SourceSymbol *sourcemap_symbol_named(const SourceMap *map, const char *name, uint32_t unit) {
    const SourceSymbol *first = NULL;
    for (size_t i = 0; i < map->symbols.count; i++) {
        const SourceSymbol *symbol = &map->symbols.items[i];
        if (strcasecmp(symbol->name, name) != 0)
            continue;
        if (symbol->unit == unit)
            return symbol;
        if (!first)
            first = symbol;
    }
    return first;
}
