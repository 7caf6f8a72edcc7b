/* Collects literals and places them in pools. A table holds those of the pool to come. */
#include "asm/operations/literals.h"

#include "asm/counters.h"
#include "asm/operands.h"
#include "asm/operations/data.h"
#include "asm/operations/directives.h"
#include "asm/record.h"
#include "asm/sections.h"
#include "asm/symbols.h"

typedef struct Literal {
    Symbol symbol; /* its owner is the first statement to use it */
    Span span;     /* in that statement */
    Here here;
    uint32_t pool;
    uint32_t size;
    uint32_t key_size;   /* the key starts with the name */
    uint8_t measured_in; /* a pass */
    bool is_sound;
    bool must_be_even; /* a relative address names it */
    Definition measured;
    const PlainConstant *plain; /* or NULL */
} Literal;

/* Whether it is an address constant with an * where a term would stand. */
static bool mentions_location(const char *text, size_t length) {
    if (text[length - 1] != ')')
        return false;
    for (size_t i = 1; i < length; i++)
        if (text[i] == '*' && !name_is_part(text[i - 1]) && text[i - 1] != ')')
            return true;
    return false;
}

/* The key is the text and a NUL. =A(*) differs at each use, so it adds the statement's number. */
static Literal *find(Assembler *as, Span span) {
    const char *text = as->statement->operands + span.start;
    size_t length = span.end - span.start;
    as->key.size = 0;
    buffer_add(&as->key, text, length);
    buffer_add_byte(&as->key, '\0');
    if (mentions_location(text, length))
        buffer_add(&as->key, &as->pass.number, sizeof as->pass.number);
    return map_get_n(&as->literals_by_key, as->key.data, as->key.size);
}

/* Adds the literal that `find` has just failed to find. */
static Literal *add(Assembler *as, Span span) {
    Literal *literal = arena_alloc(&as->arena, sizeof *literal);
    literal->symbol.name = arena_copy(&as->arena, as->key.data, as->key.size);
    literal->symbol.owner = as->statement;
    literal->span = span;
    literal->key_size = (uint32_t)as->key.size;
    literal->pool = as->pass.pool;
    map_put_n(&as->literals_by_key, literal->symbol.name, as->key.size, literal);
    vec_push(&as->literals, literal);
    vec_push(&as->symbol_list, &literal->symbol);
    return literal;
}

static bool parse(Assembler *as, const Literal *literal) {
    Span constant = {literal->span.start + 1, literal->span.end};
    return operands_parse_span(as, &as->literal_syntax, FIELD_CONSTANTS, constant);
}

/* This is done at the first use, so that errors come in source order. */
static void measure(Assembler *as, Literal *literal) {
    uint64_t size = 0;
    literal->measured_in = as->pass_number;
    literal->here = as->here;
    literal->is_sound =
        parse(as, literal) &&
        data_measure_literal(as, &as->literal_syntax, &literal->measured, &size, &literal->plain);
    literal->size = size > OBJECT_MAX_ADDRESS ? OBJECT_MAX_ADDRESS + 1 : (uint32_t)size;
    if (as->is_final && !literal->is_sound)
        literal->symbol.state = SYMBOL_FAULTY;
}

void literals_collect(Assembler *as, bool must_be_even) {
    for (size_t i = 0; i < as->syntax.nodes.count; i++) {
        Node *node = &as->syntax.nodes.items[i];
        if (node->kind != NODE_LITERAL)
            continue;
        Literal *literal = find(as, node->span);
        if (!literal)
            literal = add(as, node->span);
        if (!literal->plain && literal->measured_in != as->pass_number)
            measure(as, literal);
        literal->must_be_even |= must_be_even;
        node->symbol = &literal->symbol;
    }
}

Bytes literals_plain_value(const Symbol *symbol) {
    const Literal *literal = (const Literal *)symbol;
    return literal->plain ? (Bytes){literal->plain->bytes, literal->size} : (Bytes){0};
}

/* The layout needs only a literal's size, and any name that it adds to the dictionary. */
static bool needs_values(const Assembler *as, const Literal *literal) {
    return literal->is_sound &&
           (as->is_final || constant_is_address(literal->measured.constant_type));
}

static void place(Assembler *as, Literal *literal, uint32_t boundary) {
    section_align(as, boundary, PAD_NOTHING);
    as->statement = literal->symbol.owner;
    as->here = literal->here;
    record_open_literal(as, &literal->symbol);
    record_location(as, SOURCE_LITERAL);
    literal->symbol.number = as->pass.number;
    literal->measured.value = section_location(as);
    symbol_set(as, &literal->symbol, &literal->measured);

    /* Its warnings were given where it was first used. */
    as->warnings_muted = true;
    if (literal->plain)
        section_emit(as, (Bytes){literal->plain->bytes, literal->size});
    else if (needs_values(as, literal) && parse(as, literal))
        data_emit_literal(as, &as->literal_syntax);
    else
        section_reserve(as, literal->size);
    as->warnings_muted = false;
    record_extent(as);
    if (literal->must_be_even)
        section_align(as, HALFWORD, PAD_ZEROS);
}

/* 16 for type LQ; else the largest of 8, 4, 2 and 1 that divides the size. */
static uint32_t segment_of(const Literal *literal) {
    if (literal->is_sound && literal->measured.constant_type->alignment == QUADWORD &&
        literal->size % QUADWORD == 0)
        return QUADWORD;
    uint32_t bits = (literal->size + (literal->must_be_even ? literal->size % 2 : 0)) | DOUBLEWORD;
    return bits & (~bits + 1);
}

static size_t pool_end(const Assembler *as) {
    size_t end = as->pass.next_literal;
    while (end < as->literals.count && as->literals.items[end]->pool == as->pass.pool)
        end++;
    return end;
}

void literals_open_pool(Assembler *as) {
    map_clear(&as->literals_by_key);
    for (size_t i = as->pass.next_literal, end = pool_end(as); i < end; i++) {
        Literal *literal = as->literals.items[i];
        map_put_n(&as->literals_by_key, literal->symbol.name, literal->key_size, literal);
    }
}

/* In this order, from a doubleword boundary, every literal but an LQ is aligned with no padding. */
static void place_pool(Assembler *as) {
    const Statement *statement = as->statement;
    size_t end = pool_end(as);
    for (uint32_t segment = QUADWORD; segment > 0; segment /= 2)
        for (size_t i = as->pass.next_literal; i < end; i++)
            if (segment_of(as->literals.items[i]) == segment)
                place(as, as->literals.items[i], segment);
    as->pass.next_literal = end;
    as->pass.pool++;
    literals_open_pool(as);
    as->statement = statement;
}

void directive_ltorg(Assembler *as) {
    section_align(as, DOUBLEWORD, PAD_NOTHING);
    symbol_label_here(as, 1, 'U');
    record_location(as, SOURCE_OTHER);
    /* A pool in a DSECT would have no text, so its literals wait for the next one. */
    if (section_current(as)->kind == SECTION_CONTROL)
        place_pool(as);
}

void literals_place_last(Assembler *as) {
    if (pool_end(as) == as->pass.next_literal)
        return;
    as->pass.section = as->options.assist ? as->pass.last_control : as->pass.first_control;
    Section *section = section_current(as);
    counter_select(section->last_counter);
    section->counter = section->reached;
    section_align(as, DOUBLEWORD, PAD_NOTHING);
    place_pool(as);
}
