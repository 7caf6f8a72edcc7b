/* Prepares a deck or load module for the link: applies CHANGE and REPLACE, and ties its source map
 * to its symbols. */
#include "link/linker.h"

#include <string.h>

static void warn_unmatched(Linker *linker, const LinkOperand *edit, const char *file) {
    const char *verb = edit->verb == VERB_CHANGE ? "CHANGE" : "REPLACE";
    if (file)
        diag_warning(linker->diags, "unmatched-name", edit->position,
                     "%s applies to the next module only, and %s has no external name %s", verb,
                     file, object_name_label(edit->name).text);
    else
        diag_warning(linker->diags, "unmatched-name", edit->position,
                     "%s applies to the next module, and none follows", verb);
}

void link_expire_edits(Linker *linker) {
    LinkOperandList *edits = &linker->requests.edits;
    for (size_t i = 0; i < edits->count; i++)
        warn_unmatched(linker, &edits->items[i], NULL);
    edits->count = 0;
}

static bool is_referred_to(const LinkInput *input, uint32_t id) {
    const RldList *all = &input->deck->relocations;
    for (size_t i = 0; i < all->count; i++)
        if (all->items[i].target == id && !input->bindings[all->items[i].section].is_dropped)
            return true;
    return false;
}

static void apply_edit(const LinkOperand *edit, EsdItem *item) {
    if (edit->inner[0])
        object_set_name(item->name, edit->inner);
    else if (item->type == ESD_ENTRY)
        item->type = ESD_NULL;
}

static bool deletes(const LinkOperand *edit, const EsdItem *item) {
    return edit->verb == VERB_REPLACE &&
           (item->type == ESD_SECTION || (!edit->inner[0] && item->type != ESD_PSEUDO));
}

/* Names are matched as they were before any edit, so that A(B),B(A) exchanges two. */
static void edit_symbols(Linker *linker, LinkInput *input, Deck *edited, const LinkOperand *edit) {
    const Deck *original = input->deck;
    bool is_matched = false;
    for (size_t i = 0; i < original->symbols.count; i++) {
        if (strcmp(original->symbols.items[i].name, edit->name) == 0) {
            apply_edit(edit, &edited->symbols.items[i]);
            is_matched = true;
        }
    }
    for (uint32_t id = 1; id <= original->by_id.count; id++) {
        const EsdItem *item = deck_symbol(original, id);
        if (!item || strcmp(item->name, edit->name) != 0 || !deletes(edit, item))
            continue;
        input->bindings[id].is_dropped = true;
        if (!edit->inner[0] && edited->entry_id == id)
            edited->entry_id = 0;
    }
    if (edit->inner[0] && strcmp(original->entry_name, edit->name) == 0)
        object_set_name(edited->entry_name, edit->inner);
    if (!is_matched)
        warn_unmatched(linker, edit, input->file);
}

/* What still refers to a deleted symbol must find that name elsewhere. */
static void redirect_deleted(Linker *linker, LinkInput *input) {
    const Deck *deck = input->deck;
    for (uint32_t id = 1; id <= deck->by_id.count; id++)
        if (input->bindings[id].is_dropped && (deck->entry_id == id || is_referred_to(input, id)))
            input->bindings[id].symbol = link_refer(linker, input, deck_symbol(deck, id));
}

/* The edits go to a copy of the symbols, since a member may be included twice. */
static void apply_edits(Linker *linker, LinkInput *input) {
    LinkOperandList *edits = &linker->requests.edits;
    if (edits->count == 0)
        return;
    Deck *edited = arena_copy(&linker->arena, input->deck, sizeof *edited);
    if (edited->symbols.count)
        edited->symbols.items = arena_copy(&linker->arena, edited->symbols.items,
                                           edited->symbols.count * sizeof(EsdItem));
    for (size_t i = 0; i < edits->count; i++)
        edit_symbols(linker, input, edited, &edits->items[i]);
    edits->count = 0;
    input->deck = edited;
    redirect_deleted(linker, input);
}

/* A side file can be edited, so its ESD ids are not taken on trust. */
static bool tie_deck_sources(LinkInput *input) {
    for (size_t i = 0; i < input->sources->sections.count; i++) {
        uint32_t id = input->sources->sections.items[i].esd_id;
        const EsdItem *item = deck_symbol(input->deck, id);
        if (id && (!item || item->type == ESD_NULL))
            return false;
        input->source_ids[i] = id;
    }
    return true;
}

/* A module's map has the ids of decks that are gone, so its sections are found by address. */
static void tie_module_sources(LinkInput *input) {
    const Deck *deck = input->deck;
    Map by_address = {0};
    for (size_t i = 0; i < deck->by_id.count; i++) {
        const EsdItem *item = deck_symbol(deck, (uint32_t)i + 1);
        if (object_is_storage(item->type) && item->length)
            map_put_n(&by_address, &item->address, sizeof item->address, &deck->by_id.items[i]);
    }
    for (size_t i = 0; i < input->sources->sections.count; i++) {
        const SourceSection *section = &input->sources->sections.items[i];
        const uint32_t *slot = map_get_n(&by_address, &section->address, sizeof section->address);
        if (slot && section->placed)
            input->source_ids[i] = (uint32_t)(slot - deck->by_id.items) + 1;
    }
    map_free(&by_address);
}

static void tie_sources(Linker *linker, LinkInput *input, const LinkUnit *unit) {
    input->sources = &unit->source_map;
    input->source_ids =
        arena_alloc(&linker->arena, (input->sources->sections.count + 1) * sizeof(uint32_t));
    if (unit->kind == UNIT_MODULE) {
        tie_module_sources(input);
    } else if (!tie_deck_sources(input)) {
        diag_warning(linker->diags, "source-map", diag_file(input->file),
                     "its source map names sections that it does not have, and is ignored");
        input->sources = NULL;
    }
}

void link_add_unit(Linker *linker, const LinkUnit *unit, LinkOrigin origin) {
    LinkInput *input = arena_alloc(&linker->arena, sizeof *input);
    *input = (LinkInput){.file = unit->file, .deck = &unit->deck, .origin = origin};
    if (unit->kind == UNIT_MODULE) {
        Deck *deck = arena_alloc(&linker->arena, sizeof *deck);
        if (!link_unlink_module(deck, unit, origin, linker->diags))
            return;
        input->deck = input->unlinked = deck;
    }
    vec_push(&linker->inputs, input);
    input->bindings =
        arena_alloc(&linker->arena, (input->deck->by_id.count + 1) * sizeof(LinkBinding));
    if (unit->has_source_map)
        tie_sources(linker, input, unit);
    apply_edits(linker, input);
    link_merge_symbols(linker, input);
    link_queue_sections(linker, input);
}
