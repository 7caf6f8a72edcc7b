/* Copies each input's text into the module, and fills in its address constants. */
#include "link/linker.h"

#include <string.h>

int64_t link_displacement(const LinkInput *input, uint32_t id) {
    const EsdItem *assembled = deck_symbol(input->deck, id);
    int64_t linked = input->bindings[id].symbol->item.address;
    return object_is_storage(assembled->type) ? linked - assembled->address : linked;
}

static int64_t term_value(const Linker *linker, const LinkInput *input, const RldItem *item) {
    if (item->type == RLD_CXD)
        return linker->pseudo_size;
    if (item->type == RLD_A)
        return link_displacement(input, item->target);
    return input->bindings[item->target].symbol->item.address;
}

static void add_fixup(Linker *linker, const LinkInput *input, const RldItem *item) {
    const LinkBinding *home = &input->bindings[item->section];
    if (home->is_dropped)
        return;
    int64_t value = term_value(linker, input, item);
    LinkFixup fixup = {*item, item->subtract ? -value : value, input, linker->fixups.count};
    fixup.item.section = home->symbol->id;
    fixup.item.address = (uint32_t)(item->address + link_displacement(input, item->section));
    if (item->type != RLD_CXD) {
        const LinkSymbol *target = input->bindings[item->target].symbol;
        fixup.item.target = target->id;
        fixup.item.unresolved = link_is_reference(target);
    }
    vec_push(&linker->fixups, fixup);
}

static int compare_fixups(const void *left, const void *right) {
    const LinkFixup *a = left;
    const LinkFixup *b = right;
    int order = items_compare_relocations(&a->item, &b->item);
    return order ? order : (a->sequence > b->sequence) - (a->sequence < b->sequence);
}

void link_collect_fixups(Linker *linker) {
    for (size_t i = 0; i < linker->inputs.count; i++) {
        const LinkInput *input = linker->inputs.items[i];
        for (size_t j = 0; j < input->deck->relocations.count; j++)
            add_fixup(linker, input, &input->deck->relocations.items[j]);
    }
    vec_sort(&linker->fixups, compare_fixups);
}

Position link_fixup_position(const Linker *linker, const LinkFixup *fixup) {
    const SourceMap *sources = &linker->sources;
    const SourceStatement *statement = sourcemap_statement_at(sources, fixup->item.address);
    if (!statement || !statement->file)
        return diag_file(fixup->input->file);
    return sourcemap_position(sources, sourcemap_outermost(sources, statement));
}

static void copy_text(const LinkInput *input, uint8_t *image) {
    const Deck *deck = input->deck;
    for (size_t i = 0; i < deck->texts.count; i++) {
        const DeckText *text = &deck->texts.items[i];
        if (!input->bindings[text->section].is_dropped)
            memcpy(image + (text->address + link_displacement(input, text->section)),
                   deck_text_bytes(deck, text).data, text->length);
    }
}

/* The terms of one constant, taken together. */
typedef struct {
    int64_t amount;
    int64_t addresses; /* added less subtracted: if not 0, the value depends on the load address */
    bool replaces;     /* what was assembled does not count */
} Terms;

static void add_term(Terms *terms, const LinkFixup *fixup) {
    const RldItem *item = &fixup->item;
    terms->amount += fixup->amount;
    terms->replaces |= item->type != RLD_A;
    terms->addresses += object_load_factor(item);
}

static void fill_constant(Linker *linker, uint8_t *image, const LinkFixup *first, Terms terms) {
    const RldItem *item = &first->item;
    if (terms.replaces)
        memset(image + item->address, 0, item->length);
    if (!object_adjust_constant(image + item->address, item->length, terms.amount))
        diag_error(linker->diags, link_fixup_position(linker, first),
                   "the %u-byte constant at %06X in the module is too short for its value",
                   item->length, item->address);
    else if (terms.addresses && item->length < OBJECT_ADDRESS_LENGTH &&
             !linker->options.as_assembled)
        diag_warning(linker->diags, "short-address", link_fixup_position(linker, first),
                     "the %u-byte address at %06X in the module works only if the module is "
                     "loaded low enough; an address takes 3 or 4 bytes",
                     item->length, item->address);
}

static void fill_relative(Linker *linker, uint8_t *image, const LinkFixup *fixup) {
    const RldItem *item = &fixup->item;
    int64_t distance = object_relative_distance(item, (uint32_t)fixup->amount);
    if (!item->unresolved && !object_adjust_relative(image + item->address, item->length, distance))
        diag_error(linker->diags, link_fixup_position(linker, fixup),
                   "the relative address at %06X in the module cannot reach %s, which is %s",
                   item->address, object_label(&linker->symbols.items[item->target - 1]->item).text,
                   distance % 2 ? "at an odd address"
                                : "too far away; use the long form, such as BRASL");
}

void link_build_image(Linker *linker, LoadModule *module) {
    uint8_t *image = buffer_fill(&module->image, linker->options.fill, linker->size);
    for (size_t i = 0; i < linker->inputs.count; i++)
        copy_text(linker->inputs.items[i], image);

    const LinkFixup *fixups = linker->fixups.items;
    size_t count = linker->fixups.count;
    vec_reserve(&module->relocations, count);
    for (size_t i = 0; i < count;) {
        const LinkFixup *first = &fixups[i];
        Terms terms = {0};
        for (; i < count && object_same_constant(&first->item, &fixups[i].item); i++) {
            add_term(&terms, &fixups[i]);
            vec_push(&module->relocations, fixups[i].item);
        }
        if (first->item.type == RLD_RELATIVE)
            fill_relative(linker, image, first);
        else
            fill_constant(linker, image, first, terms);
    }
}
