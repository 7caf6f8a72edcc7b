/* DC, DS and DXD: duplication, alignment and the packing of bit fields. */
#include "asm/operations/data.h"

#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/addresses.h"
#include "asm/operations/directives.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"
#include "asm/symbols.h"

#include <limits.h>
#include <string.h>

enum { LONGEST_PLAIN_CONSTANT = 256 };

typedef enum { USE_CONSTANT, USE_STORAGE, USE_LITERAL } Use;

/* One operand, measured. Its quoted values are left in the assembler's `values`. */
typedef struct {
    const Syntax *syntax;
    const Constant *constant;
    Use use;
    ConstantFormat format;
    uint32_t duplication, value_count;
    uint32_t first_bits; /* of the first value */
    uint64_t bits;       /* of all the values, once */
    bool length_in_doubt;
    bool ok, has_warning;
} Item;

/* The bits of a byte that is not yet full. Neighbouring bit fields share it. */
typedef struct {
    unsigned bits, count;
} Packer;

static uint64_t whole_bytes(uint64_t bits) {
    return (bits + CHAR_BIT - 1) / CHAR_BIT;
}

static bool read_duplication(Assembler *as, Item *item) {
    Expr expr = item->constant->duplication;
    Range range = {"a duplication factor", item->use == USE_LITERAL, OBJECT_MAX_ADDRESS};
    int32_t number = 1;
    bool ok =
        !expr_present(expr) || expression_layout_number(as, item->syntax, expr, range, &number);
    item->duplication = (uint32_t)number;
    return ok;
}

static bool read_modifier(Assembler *as, Item *item, ConstantModifier modifier) {
    Expr expr = item->constant->modifiers[modifier];
    int32_t number;
    if (!expression_layout_number(as, item->syntax, expr, (Range){"a number", INT32_MIN, INT32_MAX},
                                  &number))
        return false;
    ConstantProblem problem;
    bool ok = constant_set_modifier(&item->format, modifier, number, &problem);
    if (!ok || problem.warning)
        report_problem(as, expr.span.start, &problem);
    item->has_warning |= ok && problem.warning;
    return ok;
}

static bool check_value_form(Assembler *as, const Item *item) {
    const Constant *constant = item->constant;
    const char *type = constant->type->name;
    bool is_address = constant_is_address(constant->type);
    if (is_address && syntax_has_quotes(constant))
        return report_error(as, constant->quoted.start,
                            "type %s takes its value in parentheses, as in %s(NAME)", type, type);
    if (!is_address && constant->address_count > 0)
        return report_error(as, constant->type_span.start,
                            "type %s takes its value in quotes; for an expression, use A(...)",
                            type);
    if (syntax_has_quotes(constant) || constant->address_count > 0 || item->use == USE_STORAGE ||
        item->duplication == 0)
        return true;
    return report_error(as, constant->type_span.start,
                        "DC needs a value; to reserve storage without one, use DS");
}

static void convert_quoted(Assembler *as, Item *item) {
    NominalValues values = syntax_quoted_values(item->syntax, item->constant);
    while (constant_has_more(&values)) {
        ConstantProblem problem;
        uint32_t bits;
        bool ok = constant_convert(&item->format, &values, &as->values.fields, &bits, &problem);
        if (item->ok && (!ok || problem.warning))
            report_problem(as, item->constant->quoted.start + 1, &problem);
        item->has_warning |= ok && problem.warning;
        item->ok &= ok;
        item->bits += bits;
        vec_push(&as->values.field_bits, bits);
    }
    item->value_count = (uint32_t)as->values.field_bits.count;
    item->first_bits = as->values.field_bits.items[0];
}

static void size_unquoted(Item *item) {
    uint32_t implicit = item->format.type->implicit_length;
    item->first_bits = item->format.bits
                           ? item->format.bits
                           : CHAR_BIT * (implicit ? implicit : item->format.type->min_length);
    item->value_count = item->constant->address_count ? item->constant->address_count : 1;
    item->bits = (uint64_t)item->first_bits * item->value_count;
}

static void size_values(Assembler *as, Item *item) {
    as->values.fields.size = as->values.field_bits.count = 0;
    if (syntax_has_quotes(item->constant) && !constant_is_address(item->constant->type))
        convert_quoted(as, item);
    else
        size_unquoted(item);
}

static Item measure(Assembler *as, const Syntax *syntax, const Constant *constant, Use use) {
    Item item = {.syntax = syntax, .constant = constant, .use = use};
    item.format = (ConstantFormat){constant->type, as->options.page, use == USE_STORAGE, 0, 0, 0};
    item.ok = read_duplication(as, &item);
    uint32_t doubt = section_current(as)->doubt;
    for (int i = 0; i < MODIFIER_COUNT; i++)
        if (expr_present(constant->modifiers[i]))
            item.ok &= read_modifier(as, &item, (ConstantModifier)i);
    item.length_in_doubt = section_current(as)->doubt != doubt;
    item.ok = item.ok && check_value_form(as, &item);
    size_values(as, &item);
    return item;
}

/* In bits. What could never fit is cut down to a size that still does not. */
static uint64_t total_bits(const Item *item) {
    const uint64_t too_many = (uint64_t)CHAR_BIT * (OBJECT_MAX_ADDRESS + 1);
    return (item->bits < too_many ? item->bits : too_many) * item->duplication;
}

static Definition attributes(const Item *item) {
    const ConstantType *type = item->format.type;
    Definition definition = {
        .length = (uint32_t)whole_bytes(item->first_bits),
        .count = item->duplication * item->value_count,
        .constant_type = type,
        .type = type->name[0],
        .length_in_doubt = item->length_in_doubt,
        .has_length_modifier = item->format.bits > 0,
    };
    constant_scale_attribute(&item->format, syntax_quoted_values(item->syntax, item->constant),
                             &definition.scale);
    return definition;
}

static void flush(Assembler *as, Packer *packer, Use use) {
    if (packer->count == 0)
        return;
    uint8_t byte = (uint8_t)(packer->bits << (CHAR_BIT - packer->count));
    if (use == USE_STORAGE)
        section_reserve(as, 1);
    else
        section_emit(as, (Bytes){&byte, 1});
    *packer = (Packer){0};
}

/* Generates the last `bits` bits of the whole bytes at `field`. */
static void put(Assembler *as, Packer *packer, const uint8_t *field, uint32_t bits) {
    size_t size = whole_bytes(bits);
    if (packer->count == 0 && bits % CHAR_BIT == 0) {
        section_emit(as, (Bytes){field, size});
        return;
    }
    for (size_t at = size * CHAR_BIT - bits; at < size * CHAR_BIT; at++) {
        unsigned bit = (unsigned)field[at / CHAR_BIT] >> (CHAR_BIT - 1 - at % CHAR_BIT) & 1;
        packer->bits = packer->bits << 1 | bit;
        if (++packer->count == CHAR_BIT)
            flush(as, packer, USE_CONSTANT);
    }
}

static void skip(Assembler *as, Packer *packer, uint64_t bits) {
    bits += packer->count;
    section_reserve(as, bits / CHAR_BIT);
    *packer = (Packer){.count = (unsigned)(bits % CHAR_BIT)};
}

static bool address_value(Assembler *as, const Item *item, uint32_t index, bool is_generated,
                          int64_t *contents) {
    const Operand *operand = &item->syntax->operands.items[item->constant->first_address + index];
    AddressField field = {item->format.type, item->first_bits, is_generated};
    /* In a literal, * is the instruction that uses it. */
    if (item->use != USE_LITERAL)
        as->here = section_here(as, (uint32_t)whole_bytes(item->first_bits));
    return addresses_evaluate(as, item->syntax, operand, field, contents);
}

/* Evaluates addresses that are not generated, for their errors and their external names. */
static bool check_addresses(Assembler *as, const Item *item) {
    bool ok = true;
    int64_t contents;
    for (uint32_t i = 0; i < item->constant->address_count; i++)
        ok &= address_value(as, item, i, false, &contents);
    return ok;
}

static bool mentions_location(const Syntax *syntax) {
    for (size_t i = 0; i < syntax->nodes.count; i++)
        if (syntax->nodes.items[i].kind == NODE_LOCATION)
            return true;
    return false;
}

/* Generates the values once, and leaves them as fields. Returns whether those serve for further
 * copies, which they do not if a copy needs its own relocations or its own value of *. */
static bool put_addresses(Assembler *as, Item *item, Packer *packer) {
    size_t relocations = as->result->deck.relocations.count;
    size_t size = whole_bytes(item->first_bits);
    as->values.fields.size = as->values.field_bits.count = 0;
    for (uint32_t i = 0; i < item->value_count; i++) {
        int64_t contents = 0;
        item->ok &= address_value(as, item, i, true, &contents);
        buffer_add_be(&as->values.fields, size, (uint64_t)contents);
        vec_push(&as->values.field_bits, item->first_bits);
        put(as, packer, as->values.fields.data + as->values.fields.size - size, item->first_bits);
    }
    return as->result->deck.relocations.count == relocations && item->duplication > 1 &&
           !mentions_location(item->syntax);
}

static void put_fields(Assembler *as, Packer *packer) {
    const uint8_t *field = as->values.fields.data;
    for (size_t i = 0; i < as->values.field_bits.count; i++) {
        put(as, packer, field, as->values.field_bits.items[i]);
        field += whole_bytes(as->values.field_bits.items[i]);
    }
}

static void generate(Assembler *as, Item *item, Packer *packer) {
    uint64_t bits = total_bits(item);
    bool fits = bits / CHAR_BIT <= OBJECT_MAX_ADDRESS - section_current(as)->counter;
    if (item->use == USE_STORAGE || !item->ok || !fits || bits == 0 || !section_takes_text(as)) {
        if (item->use != USE_STORAGE && item->ok && item->duplication > 0)
            check_addresses(as, item);
        skip(as, packer, bits);
        return;
    }
    bool were_muted = as->warnings_muted;
    bool fields_serve = !constant_is_address(item->format.type);
    uint32_t copy = 0;
    for (; copy < item->duplication && item->ok && section_takes_text(as); copy++) {
        if (fields_serve)
            put_fields(as, packer);
        else
            fields_serve = put_addresses(as, item, packer);
        as->warnings_muted = true;
    }
    as->warnings_muted = were_muted;
    if (copy < item->duplication)
        skip(as, packer, item->bits * (item->duplication - copy));
}

static bool is_plain(const Item *item) {
    const Syntax *syntax = item->syntax;
    for (size_t i = 0; i < syntax->nodes.count; i++)
        if (syntax->nodes.items[i].kind != NODE_NUMBER)
            return false;
    uint64_t most = item->use == USE_STORAGE ? OBJECT_MAX_ADDRESS : LONGEST_PLAIN_CONSTANT;
    return item->ok && !item->has_warning && syntax->constants.count == 1 &&
           item->constant->address_count == 0 && total_bits(item) <= most * CHAR_BIT &&
           !expr_present(item->constant->modifiers[MODIFIER_BIT_LENGTH]);
}

/* Keeps the item that has just been measured. NULL unless it is plain, and this the first pass. */
static const PlainConstant *keep_if_plain(Assembler *as, const Item *item, uint8_t alignment) {
    if (as->pass_number > 1 || !is_plain(item))
        return NULL;
    size_t size = total_bits(item) / CHAR_BIT;
    size_t kept = item->use == USE_STORAGE ? 0 : size;
    PlainConstant *plain = arena_alloc(&as->arena, sizeof *plain + kept);
    *plain = (PlainConstant){as->statement, (uint32_t)size, alignment};
    const Buffer *once = &as->values.fields;
    for (size_t at = 0; at < kept; at += once->size)
        memcpy(plain->bytes + at, once->data, once->size);
    return plain;
}

static SourceStatementKind statement_kind(Use use) {
    return use == USE_STORAGE ? SOURCE_RESERVED : SOURCE_CONSTANT;
}

static void begin_statement(Assembler *as, const Item *first, Value start, uint8_t alignment) {
    Definition definition = attributes(first);
    definition.value = start;
    symbol_define_label(as, &definition);
    record_location(as, statement_kind(first->use));
    const PlainConstant *plain = keep_if_plain(as, first, alignment);
    if (plain)
        vec_push(&as->plain_statements, plain);
}

/* Under the option NOALIGN, only a duplication factor of 0 aligns. */
static bool is_aligned(Assembler *as, const Constant *constant) {
    int32_t duplication = 1;
    if (expr_present(constant->modifiers[MODIFIER_LENGTH]))
        return false;
    return !as->pass.controls.no_alignment ||
           (expr_present(constant->duplication) &&
            expression_foresee(as, &as->syntax, constant->duplication, &duplication) &&
            duplication == 0);
}

static Padding padding_for(Use use) {
    return use == USE_STORAGE ? PAD_NOTHING : PAD_ZEROS;
}

static void lay_out(Assembler *as, Use use, bool defines_label) {
    Packer packer = {0};
    for (size_t i = 0; i < as->syntax.constants.count; i++) {
        const Constant *constant = &as->syntax.constants.items[i];
        bool is_bit_field = expr_present(constant->modifiers[MODIFIER_BIT_LENGTH]);
        if (!is_bit_field)
            flush(as, &packer, use);
        uint8_t alignment =
            !is_bit_field && is_aligned(as, constant) ? constant->type->alignment : 1;
        section_align(as, alignment, padding_for(use));
        as->here = section_here(as, 1);
        Value start = section_location(as);
        Item item = measure(as, &as->syntax, constant, use);
        if (i == 0 && defines_label)
            begin_statement(as, &item, start, alignment);
        if (item.duplication == 0)
            flush(as, &packer, use);
        generate(as, &item, &packer);
    }
    flush(as, &packer, use);
}

/* NULL unless this is the final pass, and the first kept the current statement's constant. */
static const PlainConstant *take_plain(Assembler *as) {
    if (!as->is_final || as->pass.next_plain == as->plain_statements.count)
        return NULL;
    const PlainConstant *next = as->plain_statements.items[as->pass.next_plain];
    if (next->statement != as->statement)
        return NULL;
    as->pass.next_plain++;
    return next;
}

static void lay_out_plain(Assembler *as, const PlainConstant *plain, Use use) {
    const Symbol *label = as->statement->label;
    section_align(as, plain->alignment, padding_for(use));
    if (label)
        symbol_define_label(as, &label->is);
    record_location(as, statement_kind(use));
    if (use == USE_STORAGE)
        section_reserve(as, plain->size);
    else
        section_emit(as, (Bytes){plain->bytes, plain->size});
}

static void define_data(Assembler *as, Use use) {
    const PlainConstant *plain = take_plain(as);
    if (plain) {
        lay_out_plain(as, plain, use);
    } else if (operands_parse(as, FIELD_CONSTANTS)) {
        lay_out(as, use, true);
    } else {
        symbol_define_label(as, NULL);
        return;
    }
    record_extent(as);
}

void directive_dc(Assembler *as) {
    define_data(as, USE_CONSTANT);
}

void directive_ds(Assembler *as) {
    define_data(as, USE_STORAGE);
}

void directive_dxd(Assembler *as) {
    if (as->statement->name_length == 0) {
        report_error(as, AT_OPERATION, "DXD needs a name, starting in column 1");
        return;
    }
    Section *interrupted = as->pass.section;
    as->pass.section = section_of_label(as, SECTION_PSEUDO);
    if (operands_parse(as, FIELD_CONSTANTS))
        lay_out(as, USE_STORAGE, false);
    as->pass.section = interrupted;
}

bool data_measure_literal(Assembler *as, const Syntax *syntax, Definition *definition,
                          uint64_t *size, const PlainConstant **plain) {
    /* A literal's size has no bearing on the locations around its use. */
    uint32_t doubt = section_current(as)->doubt;
    Item item = measure(as, syntax, syntax->constants.items, USE_LITERAL);
    section_current(as)->doubt = doubt;
    *definition = attributes(&item);
    *size = whole_bytes(total_bits(&item));
    *plain = keep_if_plain(as, &item, 1);
    /* An S-type literal takes its base from the USINGs at the pool. */
    bool checks_now = as->is_final && item.format.type->kind != CONSTANT_BASE_DISPLACEMENT;
    return item.ok && (!checks_now || check_addresses(as, &item));
}

bool data_foresee(Assembler *as, const Syntax *syntax, Definition *definition) {
    const Constant *constant = syntax->constants.items;
    Item item = {.syntax = syntax, .constant = constant, .use = USE_STORAGE};
    item.format = (ConstantFormat){constant->type, as->options.page, true, 0, 0, 0};
    bool is_known = true;
    for (int i = 0; i < MODIFIER_COUNT; i++) {
        int32_t number;
        ConstantProblem problem;
        if (expr_present(constant->modifiers[i]))
            is_known &= expression_foresee(as, syntax, constant->modifiers[i], &number) &&
                        constant_set_modifier(&item.format, (ConstantModifier)i, number, &problem);
    }
    size_values(as, &item);
    *definition = attributes(&item);
    definition->has_length_modifier = expr_present(constant->modifiers[MODIFIER_LENGTH]) ||
                                      expr_present(constant->modifiers[MODIFIER_BIT_LENGTH]);
    return is_known;
}

/* This can happen in the midst of another constant, so it leaves the scratch space as it was. */
bool data_literal_attributes(Assembler *as, Span constant, Definition *definition) {
    Syntax syntax = {0};
    ConstantValues outer = as->values;
    as->values = (ConstantValues){0};
    bool ok = operands_parse_span(as, &syntax, FIELD_CONSTANTS, constant) &&
              (data_foresee(as, &syntax, definition) ||
               report_error(as, constant.start, "this literal's modifiers are not valid"));
    buffer_free(&as->values.fields);
    vec_free(&as->values.field_bits);
    as->values = outer;
    syntax_free(&syntax);
    return ok;
}

void data_emit_literal(Assembler *as, const Syntax *syntax) {
    Packer packer = {0};
    Item item = measure(as, syntax, syntax->constants.items, USE_LITERAL);
    generate(as, &item, &packer);
    flush(as, &packer, USE_LITERAL);
}
