/* Merges an input's external symbols into the link's, by the rules of IBM's linkage editor. */
#include "link/linker.h"

#include <string.h>

Position link_definition_position(const Linker *linker, const LinkInput *input, const char *name) {
    /* The search is not worth its time once messages are too many to be kept. */
    bool is_flooded = linker->diags->errors + linker->diags->warnings >= DIAG_KEPT_LIMIT;
    const SourceMap *sources = is_flooded ? NULL : input->sources;
    const SourceSymbol *symbol = sources ? sourcemap_symbol_named(sources, name, 0) : NULL;
    if (!symbol || !symbol->statement)
        return diag_file(input->file);
    const SourceStatement *statement = sourcemap_statement(sources, symbol->statement);
    return sourcemap_position(sources, sourcemap_outermost(sources, statement));
}

static void note_first(const Linker *linker, const LinkSymbol *first, const char *what) {
    diag_note(linker->diags, link_definition_position(linker, first->input, first->item.name), "%s",
              what);
}

static LinkSymbol *new_symbol(Linker *linker, const LinkInput *input, const EsdItem *item) {
    LinkSymbol *symbol = arena_alloc(&linker->arena, sizeof *symbol);
    vec_push(&linker->symbols, symbol);
    *symbol = (LinkSymbol){.item = *item, .id = (uint32_t)linker->symbols.count, .input = input};
    return symbol;
}

/* A name that is new starts as a weak reference, which anything can take over. */
static LinkSymbol *intern(Linker *linker, Map *names, const LinkInput *input, const EsdItem *item) {
    LinkSymbol *symbol = map_get(names, item->name);
    if (!symbol) {
        EsdItem reference = {.type = ESD_WEAK};
        object_set_name(reference.name, item->name);
        symbol = new_symbol(linker, input, &reference);
        map_put(names, symbol->item.name, symbol);
    }
    return symbol;
}

static void define(LinkSymbol *symbol, const LinkInput *input, const EsdItem *item) {
    symbol->item = *item;
    symbol->input = input;
}

static void widen(EsdItem *area, const EsdItem *other) {
    if (other->length > area->length)
        area->length = other->length;
    if (other->alignment > area->alignment)
        area->alignment = other->alignment;
}

static void warn_duplicate_entry(Linker *linker, const LinkSymbol *first, const LinkInput *input) {
    diag_warning(linker->diags, "duplicate-entry",
                 link_definition_position(linker, input, first->item.name),
                 "%s is defined again; other modules get the first definition",
                 object_label(&first->item).text);
    note_first(linker, first, "the first definition is here");
}

static void refuse_entry_and_common(Linker *linker, const LinkSymbol *first,
                                    const LinkInput *input) {
    diag_error(linker->diags, link_definition_position(linker, input, first->item.name),
               "%s names both an entry and a common area", object_label(&first->item).text);
    note_first(linker, first, "its other use is here");
}

static void check_common_fits(Linker *linker, const LinkSymbol *first, const LinkInput *input,
                              const EsdItem *common, const EsdItem *section) {
    if (common->length <= section->length)
        return;
    diag_error(linker->diags, link_definition_position(linker, input, common->name),
               "common area %s has %u bytes, but the section that takes its place has only %u",
               object_label(common).text, common->length, section->length);
    note_first(linker, first,
               first->item.type == ESD_COMMON ? "the common area is here" : "the section is here");
}

static LinkSymbol *merge_reference(Linker *linker, const LinkInput *input, const EsdItem *item) {
    LinkSymbol *symbol = intern(linker, &linker->names, input, item);
    if (symbol->item.type == ESD_WEAK && item->type == ESD_EXTERNAL) {
        define(symbol, input, item);
        vec_push(&linker->wanted, symbol);
    }
    return symbol;
}

LinkSymbol *link_refer(Linker *linker, const LinkInput *input, const EsdItem *item) {
    EsdItem reference = {.type = item->type == ESD_WEAK ? ESD_WEAK : ESD_EXTERNAL};
    object_set_name(reference.name, item->name);
    return merge_reference(linker, input, &reference);
}

static LinkBinding merge_section(Linker *linker, const LinkInput *input, const EsdItem *item) {
    LinkSymbol *symbol = intern(linker, &linker->names, input, item);
    if (symbol->item.type == ESD_SECTION) {
        diag_warning(
            linker->diags, "duplicate-section", link_definition_position(linker, input, item->name),
            "section %s is defined again, and this one is left out", object_label(item).text);
        note_first(linker, symbol, "the one that is kept is here");
        return (LinkBinding){symbol, .is_dropped = true};
    }
    if (symbol->item.type == ESD_ENTRY) {
        warn_duplicate_entry(linker, symbol, input);
        return (LinkBinding){.symbol = new_symbol(linker, input, item)};
    }
    if (symbol->item.type == ESD_COMMON)
        check_common_fits(linker, symbol, input, &symbol->item, item);
    define(symbol, input, item);
    return (LinkBinding){.symbol = symbol};
}

static LinkSymbol *merge_common(Linker *linker, const LinkInput *input, const EsdItem *item) {
    LinkSymbol *symbol = intern(linker, &linker->names, input, item);
    if (symbol->item.type == ESD_ENTRY) {
        refuse_entry_and_common(linker, symbol, input);
        return new_symbol(linker, input, item);
    }
    if (symbol->item.type == ESD_SECTION)
        check_common_fits(linker, symbol, input, item, &symbol->item);
    else if (symbol->item.type == ESD_COMMON)
        widen(&symbol->item, item);
    else
        define(symbol, input, item);
    return symbol;
}

static LinkSymbol *merge_pseudo(Linker *linker, const LinkInput *input, const EsdItem *item) {
    LinkSymbol *symbol = intern(linker, &linker->pseudo_registers, input, item);
    if (link_is_reference(symbol))
        define(symbol, input, item);
    else
        widen(&symbol->item, item);
    return symbol;
}

static LinkBinding bind(Linker *linker, const LinkInput *input, const EsdItem *item) {
    switch (item->type) {
    case ESD_SECTION:
        return merge_section(linker, input, item);
    case ESD_PRIVATE:
        return (LinkBinding){.symbol = new_symbol(linker, input, item)};
    case ESD_COMMON:
        return (LinkBinding){.symbol = merge_common(linker, input, item)};
    case ESD_PSEUDO:
        return (LinkBinding){.symbol = merge_pseudo(linker, input, item)};
    case ESD_EXTERNAL:
    case ESD_WEAK:
        return (LinkBinding){.symbol = merge_reference(linker, input, item)};
    default:
        return (LinkBinding){0};
    }
}

static void merge_entry(Linker *linker, const LinkInput *input, const EsdItem *item) {
    const LinkBinding *home = &input->bindings[item->section];
    if (home->is_dropped)
        return;
    LinkSymbol *symbol = intern(linker, &linker->names, input, item);
    uint32_t offset = item->address - deck_symbol(input->deck, item->section)->address;
    if (link_is_reference(symbol)) {
        define(symbol, input, item);
        symbol->section = home->symbol;
        symbol->offset = offset;
    } else if (symbol == home->symbol && offset == 0) {
        return; /* ENTRY named the section itself */
    } else if (symbol->item.type == ESD_COMMON) {
        refuse_entry_and_common(linker, symbol, input);
    } else {
        warn_duplicate_entry(linker, symbol, input);
    }
}

void link_merge_symbols(Linker *linker, LinkInput *input) {
    const Deck *deck = input->deck;
    for (uint32_t id = 1; id <= deck->by_id.count; id++) {
        const EsdItem *item = deck_symbol(deck, id);
        if (item && !input->bindings[id].is_dropped)
            input->bindings[id] = bind(linker, input, item);
    }
    /* Entries come second, since one may be punched before its section. */
    for (size_t i = 0; i < deck->symbols.count; i++)
        if (deck->symbols.items[i].type == ESD_ENTRY)
            merge_entry(linker, input, &deck->symbols.items[i]);
}
