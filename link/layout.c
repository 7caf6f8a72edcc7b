/* Gives each symbol its address, and the module its entry point. */
#include "common/strings.h"
#include "link/linker.h"

static void queue(Linker *linker, LinkSymbol *section) {
    if (section->is_queued)
        return;
    section->is_queued = true;
    vec_push(&linker->layout, section);
}

static void queue_if_section(Linker *linker, const LinkBinding *binding) {
    LinkSymbol *symbol = binding->symbol;
    if (symbol && !binding->is_dropped && object_is_section(symbol->item.type))
        queue(linker, symbol);
}

/* IBM's editor places a section when its first text arrives. */
void link_queue_sections(Linker *linker, const LinkInput *input) {
    const Deck *deck = input->deck;
    if (linker->options.as_assembled)
        for (size_t id = 1; id <= deck->by_id.count; id++)
            queue_if_section(linker, &input->bindings[id]);
    for (size_t i = 0; i < deck->texts.count; i++)
        queue_if_section(linker, &input->bindings[deck->texts.items[i].section]);
}

/* Puts the symbol at the next aligned place from `*next`. False if that passes 24 bits. */
static bool place(Linker *linker, LinkSymbol *symbol, uint32_t *next, uint32_t least_alignment) {
    EsdItem *item = &symbol->item;
    uint32_t alignment = item->alignment > least_alignment ? item->alignment : least_alignment;
    uint64_t start = align_up(*next, symbol->starts_page ? OBJECT_PAGE_SIZE : alignment);
    if (align_up(start + item->length, least_alignment) > OBJECT_MAX_ADDRESS) {
        diag_error(linker->diags, link_definition_position(linker, symbol->input, item->name),
                   "%s, of %u bytes, takes the %s past the limit of 16 megabytes",
                   object_label(item).text, item->length,
                   item->type == ESD_PSEUDO ? "pseudo registers" : "module");
        return false;
    }
    item->address = (uint32_t)start;
    *next = item->address + item->length;
    return true;
}

static void apply_placement(Linker *linker, const LinkOperand *operand) {
    LinkSymbol *section = map_get(&linker->names, operand->name);
    if (!section || !object_is_storage(section->item.type)) {
        diag_warning(linker->diags, "unmatched-name", operand->position,
                     "the module has no section or common area named %s",
                     object_name_label(operand->name).text);
        link_suggest_name(linker, operand->name);
        return;
    }
    section->starts_page |= operand->verb == VERB_PAGE || operand->inner[0];
    if (operand->verb == VERB_ORDER)
        queue(linker, section);
}

/* What ORDER names goes ahead of all that has arrived. */
static void apply_placements(Linker *linker) {
    LinkSymbolList arrived = linker->layout;
    linker->layout = (LinkSymbolList){0};
    for (size_t i = 0; i < arrived.count; i++)
        arrived.items[i]->is_queued = false;
    for (size_t i = 0; i < linker->requests.placements.count; i++)
        apply_placement(linker, &linker->requests.placements.items[i]);
    for (size_t i = 0; i < arrived.count; i++)
        queue(linker, arrived.items[i]);
    vec_free(&arrived);
}

static bool place_sections(Linker *linker) {
    apply_placements(linker);
    for (size_t i = 0; i < linker->symbols.count; i++)
        if (object_is_storage(linker->symbols.items[i]->item.type))
            queue(linker, linker->symbols.items[i]);
    uint32_t next = 0;
    for (size_t i = 0; i < linker->layout.count; i++) {
        LinkSymbol *section = linker->layout.items[i];
        if (next == 0)
            linker->assembled_origin = section->item.address;
        if (!place(linker, section, &next, OBJECT_SECTION_ALIGNMENT))
            return false;
    }
    linker->size = (uint32_t)align_up(next, OBJECT_SECTION_ALIGNMENT);
    return true;
}

bool link_assign_addresses(Linker *linker) {
    if (!place_sections(linker))
        return false;
    for (size_t i = 0; i < linker->symbols.count; i++) {
        LinkSymbol *symbol = linker->symbols.items[i];
        if (symbol->item.type == ESD_PSEUDO && !place(linker, symbol, &linker->pseudo_size, 1))
            return false;
        if (symbol->item.type == ESD_ENTRY) {
            symbol->item.address =
                (symbol->section->item.address + symbol->offset) & OBJECT_MAX_ADDRESS;
            symbol->item.section = symbol->section->id;
        }
    }
    return true;
}

static const LinkSymbol *find_in_either_case(const Linker *linker, const char *name) {
    const LinkSymbol *symbol = map_get(&linker->names, name);
    if (symbol)
        return symbol;
    char *upper = string_upper(mem_strdup(name));
    symbol = map_get(&linker->names, upper);
    free(upper);
    return symbol;
}

void link_refuse_entry(Linker *linker, const char *name, Position position) {
    diag_error(linker->diags, position, "the entry point %s is not the name of a CSECT or an ENTRY",
               object_name_label(name).text);
    link_suggest_name(linker, name);
}

static bool find_named_entry(Linker *linker, const char *name, Position position, int64_t *entry) {
    const LinkSymbol *symbol = find_in_either_case(linker, name);
    if (symbol && !link_is_reference(symbol)) {
        *entry = symbol->item.address;
        return true;
    }
    link_refuse_entry(linker, name, position);
    return false;
}

static bool find_end_card_entry(Linker *linker, const LinkInput *input, int64_t *entry) {
    const Deck *deck = input->deck;
    if (!deck->entry_id)
        return find_named_entry(linker, deck->entry_name, diag_file(input->file), entry);
    const LinkSymbol *symbol = input->bindings[deck->entry_id].symbol;
    if (symbol->item.type == ESD_EXTERNAL && link_has_failed(linker))
        return false; /* reported with the other unresolved names */
    if (link_is_reference(symbol))
        return find_named_entry(linker, symbol->item.name, diag_file(input->file), entry);
    *entry = deck->entry_address + link_displacement(input, deck->entry_id);
    return true;
}

static const LinkInput *first_naming_an_entry(const Linker *linker) {
    for (size_t i = 0; i < linker->inputs.count; i++) {
        const LinkInput *input = linker->inputs.items[i];
        if (input->origin != FROM_CALL && (input->deck->entry_id || input->deck->entry_name[0]))
            return input;
    }
    return NULL;
}

static uint32_t first_section_address(const Linker *linker) {
    for (size_t i = 0; i < linker->layout.count; i++) {
        const EsdItem *item = &linker->layout.items[i]->item;
        if (item->type != ESD_COMMON && item->length)
            return item->address;
    }
    return 0;
}

void link_choose_entry(Linker *linker, LoadModule *module) {
    const LinkOperand *statement = &linker->requests.entry;
    bool obeys_statement = !linker->options.entry && statement->name[0];
    const char *wanted = obeys_statement ? statement->name : linker->options.entry;
    const LinkInput *input = wanted ? NULL : first_naming_an_entry(linker);
    Position position =
        obeys_statement ? statement->position : diag_file(input ? input->file : NULL);
    int64_t entry = first_section_address(linker);
    if ((wanted && !find_named_entry(linker, wanted, position, &entry)) ||
        (input && !find_end_card_entry(linker, input, &entry)))
        return;
    if (entry < 0 || entry >= linker->size)
        diag_error(linker->diags, position,
                   "the entry point lies outside the module, where there is no instruction");
    else
        module->entry = (uint32_t)entry;
}
