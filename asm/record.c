/* Feeds the listing and the source map. A statement's number is also its id in the map. */
#include "asm/record.h"

#include "asm/sections.h"
#include "common/utf8.h"

#include <string.h>

/* The statements that use a symbol, latest first. */
typedef struct References {
    struct References *earlier;
    uint32_t number;
} References;

static bool is_listing(const Assembler *as) {
    return as->is_final && as->options.want_listing;
}

static bool is_mapping(const Assembler *as) {
    return as->is_final && as->options.want_source_map;
}

/* Valid until the scratch buffer is next used. */
static const char *in_utf8(Assembler *as, const char *latin1) {
    if (utf8_is_printable_ascii((Bytes){(const uint8_t *)latin1, strlen(latin1)}))
        return latin1;
    as->key.size = 0;
    buffer_add_latin1(&as->key, latin1, strlen(latin1));
    return buffer_text(&as->key);
}

static void map_section(Assembler *as, Section *section) {
    static const SourceSectionKind kinds[] = {
        [SECTION_CONTROL] = SOURCE_CSECT,
        [SECTION_DUMMY] = SOURCE_DSECT,
        [SECTION_COMMON] = SOURCE_COMMON,
    };
    if (section->kind >= COUNT_OF(kinds))
        return;
    SourceSection mapped = {.name = section->name,
                            .kind = kinds[section->kind],
                            .esd_id = section->kind == SECTION_DUMMY ? 0 : section->esd_id,
                            .origin = section->origin,
                            .length = section->length};
    section->map_id = sourcemap_add_section(&as->result->source_map, mapped);
}

static uint32_t section_map_id(const Assembler *as, SectionId id) {
    return id ? section_by_id(as, id)->map_id : 0;
}

static void map_symbol(Assembler *as, Symbol *symbol) {
    const Definition *is = &symbol->is;
    uint32_t section = section_map_id(as, value_section(&is->value));
    bool is_external = symbol->section && symbol->section->kind >= SECTION_EXTERNAL;
    if (symbol->state != SYMBOL_KNOWN || !(section || is_external || value_is_absolute(&is->value)))
        return;
    SourceSymbol mapped = {.name = in_utf8(as, symbol->name),
                           .section = section,
                           .value = is->value.number,
                           .length = is->length,
                           .count = is->count,
                           .scale = is->scale,
                           .statement = symbol->number,
                           .type = is->type};
    symbol->map_id = sourcemap_add_symbol(&as->result->source_map, mapped);
}

void record_start(Assembler *as) {
    if (!as->options.want_source_map)
        return;
    vec_reserve(&as->result->source_map.statements, as->pass.number);
    vec_reserve(&as->result->source_map.symbols, as->symbol_list.count);
    for (size_t i = 0; i < as->sections.count; i++)
        map_section(as, as->sections.items[i]);
    for (size_t i = 0; i < as->symbol_list.count; i++)
        map_symbol(as, as->symbol_list.items[i]);
}

static void list_symbol(Assembler *as, const Symbol *symbol) {
    size_t count = 0;
    for (const References *each = symbol->references; each; each = each->earlier)
        count++;
    if (!symbol->owner && count == 0)
        return;
    uint32_t *numbers = arena_alloc(&as->arena, count * sizeof *numbers);
    size_t next = count;
    for (const References *each = symbol->references; each; each = each->earlier)
        numbers[--next] = each->number;
    uint32_t value = (uint32_t)section_address_of(as, &symbol->is.value);
    vec_push(&as->listing.symbols, (ListedSymbol){symbol->name, symbol->is.length, value,
                                                  symbol->number, numbers, count});
}

void record_finish(Assembler *as) {
    if (!as->options.want_listing)
        return;
    for (size_t i = 0; i < as->symbol_list.count; i++)
        list_symbol(as, as->symbol_list.items[i]);
    as->listing.deck = &as->result->deck;
    as->listing.time = as->options.date;
    listing_write(&as->listing, &as->result->listing);
}

static void list_record(Assembler *as, ListedStatement *listed) {
    listed->print = as->pass.print;
    listed->object = buffer_bytes(&as->record.object);
    listing_add_statement(&as->listing, listed);
    as->record.object.size = 0;
}

void record_close(Assembler *as) {
    Record *record = &as->record;
    if (record->is_open && is_listing(as))
        list_record(as, &record->listed);
    if (record->is_open && is_mapping(as))
        sourcemap_add_statement(&as->result->source_map, record->mapped);
    record->is_open = false;
}

/* The file seldom differs from that of the statement before. */
static uint32_t map_file(Assembler *as, const char *file) {
    Record *record = &as->record;
    if (file != record->file)
        record->file_id = sourcemap_add_file(&as->result->source_map, file);
    record->file = file;
    return record->file_id;
}

void record_open_statement(Assembler *as) {
    uint32_t number = ++as->pass.number;
    if (!as->is_final)
        return;
    record_close(as);
    const Statement *statement = as->statement;
    Record *record = &as->record;
    record->is_open = true;
    record->mapped = (SourceStatement){
        .text = statement->cards->utf8, .line = statement->cards->number, .number = number};
    if (statement->expansion)
        record->mapped.caller = statement->expansion->outermost->number;
    if (is_mapping(as))
        record->mapped.file = map_file(as, statement->file);
    if (is_listing(as))
        record->listed =
            (ListedStatement){.number = number,
                              .generated = statement->expansion,
                              .cards = statement->cards,
                              .card_count = statement->is_built ? 0 : statement->card_count,
                              .text = statement->cards->chars};
}

void record_open_literal(Assembler *as, const Symbol *literal) {
    record_open_statement(as);
    if (is_listing(as))
        as->record.listed = (ListedStatement){
            .kind = LISTED_LITERAL, .number = as->pass.number, .text = literal->name};
    if (!is_mapping(as))
        return;
    const char *text = in_utf8(as, literal->name);
    as->record.mapped.text = text == literal->name ? text : arena_strdup(&as->arena, text);
}

void record_location(Assembler *as, SourceStatementKind kind) {
    const Section *section = section_current(as);
    Record *record = &as->record;
    record->mapped.kind = kind;
    record->mapped.section = section->map_id;
    record->mapped.offset = section->counter;
    if (!is_listing(as))
        return;
    uint32_t location = section->origin + section->counter;
    if (record->object.size > 0)
        list_record(as, &(ListedStatement){.has_location = true,
                                           .location = location - (uint32_t)record->object.size});
    record->listed.has_location = true;
    record->listed.location = location;
    if (kind == SOURCE_INSTRUCTION)
        record->listed.kind = LISTED_INSTRUCTION;
}

void record_text(Assembler *as, Bytes text) {
    if (is_listing(as))
        buffer_add(&as->record.object, text.data, text.size);
}

void record_extent(Assembler *as) {
    as->record.mapped.length = section_current(as)->counter - as->record.mapped.offset;
}

void record_address(Assembler *as, size_t column, const Value *value) {
    if (!is_listing(as))
        return;
    as->record.listed.has_address[column] = true;
    as->record.listed.address[column] = (uint32_t)section_address_of(as, value);
}

void record_reference(Assembler *as, Symbol *symbol) {
    if (!is_listing(as) || (symbol->references && symbol->references->number == as->pass.number))
        return;
    References latest = {symbol->references, as->pass.number};
    symbol->references = arena_copy(&as->arena, &latest, sizeof latest);
}

void record_using(Assembler *as, const Using *using) {
    if (!is_mapping(as))
        return;
    uint32_t section = section_map_id(as, using->section);
    if (section || !using->section)
        vec_push(&as->result->source_map.usings,
                 (SourceUsing){using->since, as->pass.number, section, using->offset,
                               using->base_register});
}
