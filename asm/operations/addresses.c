/* Address constants, and the directives that are made of them: the CCWs and CXD. */
#include "asm/operations/addresses.h"

#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/bases.h"
#include "asm/operations/directives.h"
#include "asm/operations/linkage.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"
#include "asm/symbols.h"

#include <limits.h>

enum { BASE_SHIFT = 12, CCW_ADDRESS_LENGTH = 3 };

static void relocate(Assembler *as, uint32_t target, RldType type, uint32_t length, bool subtract) {
    section_relocate(
        as,
        (RldItem){.target = target, .type = type, .length = (uint8_t)length, .subtract = subtract});
}

static bool relocate_term(Assembler *as, Expr expr, ValueTerm term, AddressField field) {
    const Section *target = section_by_id(as, term.section);
    if (target->kind == SECTION_DUMMY || target->kind == SECTION_PSEUDO) {
        if (section_current(as)->kind != SECTION_DUMMY)
            report_warning(as, "dsect-address", expr.span.start,
                           "%s has no storage, so this constant holds only an offset in it",
                           section_title(target));
        return true;
    }
    if (field.bits % CHAR_BIT != 0 || field.bits < HALFWORD * CHAR_BIT)
        return report_error(as, expr.span.start,
                            "%.*s is an address, which needs a constant of 2 to 8 whole bytes",
                            SPAN_TEXT(as, expr.span));
    for (int i = 0; field.is_generated && i < abs(term.count); i++)
        relocate(as, target->esd_id, RLD_A, field.bits / CHAR_BIT, term.count < 0);
    return true;
}

static bool place_value(Assembler *as, Expr expr, const Value *value, AddressField field,
                        int64_t *contents) {
    for (uint32_t i = 0; i < value->term_count; i++)
        if (!relocate_term(as, expr, value->terms[i], field))
            return false;
    *contents = section_address_of(as, value);
    if (field.bits < FULLWORD * CHAR_BIT) {
        int64_t limit = (int64_t)1 << field.bits;
        if (*contents >= limit || *contents < -limit)
            report_warning(as, "truncation", expr.span.start,
                           "%lld does not fit in %u bits, so its leftmost bits are lost",
                           (long long)*contents, field.bits);
    }
    return true;
}

static bool plain_address(Assembler *as, const Syntax *syntax, const Operand *operand,
                          AddressField field, int64_t *contents) {
    Value value;
    return operands_check_plain(as, operand) &&
           expression_value(as, syntax, operand->value, &value) &&
           place_value(as, operand->value, &value, field, contents);
}

static bool base_and_displacement(Assembler *as, const Syntax *syntax, const Operand *operand,
                                  AddressField field, int64_t *contents) {
    bool is_long = field.bits > HALFWORD * CHAR_BIT;
    if (operand->inner_count > 1)
        return report_error(as, operand->value.span.end,
                            "type S takes an address, or displacement(base)");
    BasedAddress based;
    if (!bases_resolve(as, syntax, operand->value, operand->inner[0],
                       is_long ? LONG_DISPLACEMENT : SHORT_DISPLACEMENT, &based))
        return false;
    uint32_t displacement = (uint32_t)based.displacement;
    *contents = (uint32_t)based.base << BASE_SHIFT | (displacement & MAX_DISPLACEMENT);
    if (is_long) /* the high byte comes last, as in an instruction */
        *contents = *contents << CHAR_BIT | (uint8_t)(displacement >> BASE_SHIFT);
    return true;
}

/* ASSIST has no link step, so the name must be one that this assembly offers. */
static bool internal_reference(Assembler *as, Symbol *symbol, Expr expr, AddressField field,
                               int64_t *contents) {
    if (!symbol_use(as, symbol, expr.span.start))
        return false;
    if (!symbol->is_entry && !(symbol->section && symbol->section->kind == SECTION_CONTROL))
        return report_error(as, expr.span.start,
                            "under ASSIST, V(%s) must name a CSECT or an ENTRY of this program",
                            symbol->name);
    return place_value(as, expr, &symbol->is.value, field, contents);
}

static bool external_reference(Assembler *as, const Symbol *symbol, Expr expr, AddressField field) {
    if (!linkage_check_name(as, symbol, expr.span.start))
        return false;
    if (section_current(as)->kind != SECTION_CONTROL)
        return true;

    const Section *target = linkage_external(as, symbol->name);
    if (field.is_generated)
        relocate(as, target->esd_id, RLD_V, field.bits / CHAR_BIT, false);
    return true;
}

/* Q is the dummy section's offset, which the linker gives. J is its length in this assembly. */
static bool dummy_attribute(Assembler *as, Symbol *symbol, Expr expr, AddressField field,
                            int64_t *contents) {
    if (!symbol_use(as, symbol, expr.span.start))
        return false;
    Section *target = symbol->section;
    if (!target || (target->kind != SECTION_PSEUDO && target->kind != SECTION_DUMMY))
        return report_error(as, expr.span.start, "%s(%s) must name a DXD or a DSECT",
                            field.type->name, symbol->name);
    if (field.type->kind == CONSTANT_DUMMY_LENGTH)
        return place_value(as, expr, &(Value){.number = (int32_t)target->length}, field, contents);
    if (target->kind == SECTION_DUMMY && !linkage_check_name(as, symbol, expr.span.start))
        return false;
    linkage_add_section(as, target);
    if (field.is_generated)
        relocate(as, target->esd_id, RLD_Q, field.bits / CHAR_BIT, false);
    return true;
}

bool addresses_evaluate(Assembler *as, const Syntax *syntax, const Operand *operand,
                        AddressField field, int64_t *contents) {
    ConstantKind kind = field.type->kind;
    *contents = 0;
    if (kind == CONSTANT_ADDRESS)
        return !as->is_final || plain_address(as, syntax, operand, field, contents);
    if (kind == CONSTANT_BASE_DISPLACEMENT)
        return !as->is_final || base_and_displacement(as, syntax, operand, field, contents);
    if (kind == CONSTANT_GOFF_ONLY)
        return report_error(as, operand->value.span.start,
                            "type %s needs the GOFF object format, which is not supported",
                            field.type->name);

    Symbol *symbol = expression_name(as, syntax, operand);
    if (!symbol)
        return false;
    if (kind == CONSTANT_DUMMY_OFFSET || kind == CONSTANT_DUMMY_LENGTH)
        return dummy_attribute(as, symbol, operand->value, field, contents);
    if (as->options.assist)
        return internal_reference(as, symbol, operand->value, field, contents);
    return external_reference(as, symbol, operand->value, field);
}

static void begin_field(Assembler *as, uint32_t length, char type) {
    section_align(as, length, PAD_ZEROS);
    as->here = section_here(as, length);
    symbol_label_here(as, length, type);
    record_location(as, SOURCE_CONSTANT);
}

static void emit_number(Assembler *as, size_t length, int64_t number) {
    uint8_t bytes[FULLWORD];
    be_put(bytes, length, (uint64_t)number);
    section_emit(as, (Bytes){bytes, length});
}

void directive_cxd(Assembler *as) {
    begin_field(as, FULLWORD, 'A');
    relocate(as, 0, RLD_CXD, FULLWORD, false);
    section_reserve(as, FULLWORD);
    record_extent(as);
}

static int32_t ccw_number(Assembler *as, size_t index, const char *what, int32_t most) {
    int32_t number = 0;
    expression_absolute(as, &as->syntax, operands_value(as, index), (Range){what, 0, most},
                        &number);
    return number;
}

static bool begin_ccw(Assembler *as) {
    begin_field(as, DOUBLEWORD, 'W');
    if (!operands_parse_values(as, 4, 4, "command,address,flags,count")) {
        section_reserve(as, DOUBLEWORD);
        return false;
    }
    emit_number(as, 1, ccw_number(as, 0, "a command code", UINT8_MAX));
    return true;
}

static void emit_ccw_address(Assembler *as, uint32_t length) {
    int64_t address = 0;
    AddressField field = {.bits = length * CHAR_BIT, .is_generated = true};
    plain_address(as, &as->syntax, &as->syntax.operands.items[1], field, &address);
    emit_number(as, length, address);
}

/*   0         8             32      40     48      64
 *   | command | data address | flags | zero | count |  */
void directive_ccw(Assembler *as) {
    if (!begin_ccw(as))
        return;
    emit_ccw_address(as, CCW_ADDRESS_LENGTH);
    emit_number(as, 1, ccw_number(as, 2, "a flag byte", UINT8_MAX));
    emit_number(as, 1, 0);
    emit_number(as, HALFWORD, ccw_number(as, 3, "a count", UINT16_MAX));
    record_extent(as);
}

/*   0         8       16      32             64
 *   | command | flags | count | data address |  */
void directive_ccw1(Assembler *as) {
    if (!begin_ccw(as))
        return;
    emit_number(as, 1, ccw_number(as, 2, "a flag byte", UINT8_MAX));
    emit_number(as, HALFWORD, ccw_number(as, 3, "a count", UINT16_MAX));
    emit_ccw_address(as, FULLWORD);
    record_extent(as);
}
