/* Assembles a machine instruction from its row of the opcode table. */
#include "asm/operations/instructions.h"

#include "asm/checks/checks.h"
#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/bases.h"
#include "asm/operations/literals.h"
#include "asm/operations/operations.h"
#include "asm/operations/relative.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"
#include "asm/symbols.h"

#include <limits.h>
#include <string.h>

/* An X instruction's length is laid out as a base and a displacement. */
enum { X_LENGTH_REGISTER_SHIFT = 12 };

static const char *class_noun(OperandClass class) {
    switch (class) {
    case CLASS_MASK:
        return "a mask";
    case CLASS_IMMEDIATE:
    case CLASS_SIGNED:
        return "an immediate value";
    case CLASS_X_LENGTH:
        return "a length";
    default:
        return "a register";
    }
}

static const char *operand_form(const Opcode *opcode, size_t index) {
    switch (opcode_format(opcode)->slots[index].syntax) {
    case SYNTAX_VALUE:
        return strchr(class_noun(opcode_kind(opcode, index)->class), ' ') + 1;
    case SYNTAX_LENGTH:
        return "address(length)";
    default:
        return "address";
    }
}

static bool has_default(const Opcode *opcode, size_t index) {
    const OperandKind *kind = opcode_kind(opcode, index);
    return opcode_format(opcode)->slots[index].optional ||
           (kind->class == CLASS_X_LENGTH && kind->size > 0);
}

static bool check_count(Assembler *as, const Operation *operation) {
    const Opcode *opcode = operation->opcode;
    size_t count = opcode_operand_count(opcode);
    size_t most = 0;
    for (size_t i = 0; i < count; i++)
        most += !extended_omits(operation->extended, i);
    size_t least = most - has_default(opcode, count - 1);
    bool complete = as->syntax.operands.count == most;
    for (size_t i = 0; complete && i < most; i++)
        complete = expr_present(operands_value(as, i));
    if (complete)
        return true;
    if (!expression_check_qualifiers(as, &as->syntax))
        return false;

    Buffer form = {0};
    for (size_t i = 0; i < count; i++)
        if (!extended_omits(operation->extended, i))
            buffer_printf(&form, "%s%s", form.size ? "," : "", operand_form(opcode, i));
    bool ok = operands_check_count(as, least, most, buffer_text(&form));
    buffer_free(&form);
    return ok;
}

static bool read_register(Assembler *as, Expr expr, const char *what, uint8_t *field) {
    int32_t number = 0;
    bool ok = !expr_present(expr) ||
              expression_absolute(as, &as->syntax, expr, (Range){what, 0, MAX_REGISTER}, &number);
    *field = (uint8_t)number;
    return ok;
}

/* Expressions have 32 bits, so any of them fills a field of 32. As in HLASM, other immediates of
 * z/Architecture may be written with the wrong sign: X'FFFF' for -1, or -8 for a halfword mask. */
static Range value_range(OperandClass class, unsigned width) {
    if (width == FULLWORD * CHAR_BIT)
        return (Range){class_noun(class), INT32_MIN, INT32_MAX};
    int32_t limit = 1 << width;
    bool takes_sign =
        class == CLASS_SIGNED || (class == CLASS_IMMEDIATE && width == HALFWORD * CHAR_BIT);
    return (Range){class_noun(class), takes_sign ? -limit / 2 : 0, limit - 1};
}

static void check_sign(Assembler *as, Expr expr, bool is_signed, Range range, int32_t number) {
    if (range.most == INT32_MAX || as->pass.controls.no_magnitude_check ||
        (is_signed ? number <= range.most / 2 : number >= 0))
        return;
    report_warning(as, "signed-immediate", expr.span.start, "%s takes %s value, so %d counts as %d",
                   as->statement->operation->name, is_signed ? "a signed" : "an unsigned", number,
                   is_signed ? number - range.most - 1 : number + range.most + 1);
}

static bool read_value(Assembler *as, const Operand *operand, const Opcode *opcode, size_t index,
                       InstructionOperand *field) {
    OperandClass class = opcode_kind(opcode, index)->class;
    bool in_register = class == CLASS_X_LENGTH && operand->value.parenthesized;
    Range range = value_range(class, opcode_format(opcode)->slots[index].width);
    int32_t number;
    if (!operands_check_plain(as, operand) ||
        !expression_absolute(as, &as->syntax, operand->value, in_register ? RANGE_REGISTER : range,
                             &number))
        return false;
    check_sign(as, operand->value, class == CLASS_SIGNED, range, number);
    field->value = in_register ? number << X_LENGTH_REGISTER_SHIFT : number;
    return true;
}

static bool read_length(Assembler *as, const Operand *operand, const OperandSlot *slot,
                        InstructionOperand *field) {
    int32_t most = 1 << slot->inner_width;
    int32_t length = 0;
    if (expr_present(operand->inner[0])) {
        if (!expression_absolute(as, &as->syntax, operand->inner[0], (Range){"a length", 0, most},
                                 &length))
            return false;
    } else {
        length = (int32_t)expression_length(as, &as->syntax, operand->value);
        if (length > most)
            return report_error(as, operand->value.span.start,
                                "%.*s is %d bytes long, but %s handles at most %d; give a length "
                                "in parentheses",
                                SPAN_TEXT(as, operand->value.span), length,
                                as->statement->operation->name, most);
    }
    field->length = (uint16_t)length;
    return true;
}

static bool check_address_shape(Assembler *as, const Operand *operand, const OperandSlot *slot) {
    if (operand->is_string)
        return report_error(as, operand->value.span.start,
                            "a string is not an address; for a literal, write =C%.*s",
                            SPAN_TEXT(as, operand->value.span));
    if (operand->inner_count < 2)
        return true;
    if (slot->syntax == SYNTAX_ADDRESS)
        return report_error(as, operand->value.span.end,
                            "this operand of %s takes no index or length; write displacement(base)",
                            as->statement->operation->name);
    return expr_present(operand->inner[0]) || expr_present(operand->inner[1]) ||
           report_error(as, operand->value.span.end, "there is nothing in these parentheses");
}

static void note_address(Assembler *as, const Operand *operand, const Value *value, size_t index,
                         WrittenInstruction *written) {
    const OperandSlot *slots = opcode_format(written->instruction.opcode)->slots;
    size_t column = 0;
    for (size_t i = 0; i < index; i++)
        column += slots[i].syntax != SYNTAX_VALUE;
    record_address(as, column, value);
    if (value_is_absolute(value))
        return;
    const Symbol *symbol = expression_leading_symbol(as, &as->syntax, operand->value);
    as->record.mapped.operands[column] = symbol ? symbol->map_id : 0;
    written->written[index].symbol = symbol;
    written->written[index].has_address = written->instruction.operands[index].index == 0;
    written->written[index].address = section_address_of(as, value);
}

static bool read_address(Assembler *as, const Operand *operand, size_t index,
                         WrittenInstruction *written) {
    const OperandSlot *slot = &opcode_format(written->instruction.opcode)->slots[index];
    InstructionOperand *field = &written->instruction.operands[index];
    if (!check_address_shape(as, operand, slot))
        return false;

    BasedAddress based;
    Expr base = operand->inner[slot->syntax != SYNTAX_ADDRESS];
    bool ok = bases_resolve(as, &as->syntax, operand->value, base, slot->width, &based);
    if (slot->syntax == SYNTAX_LENGTH && (ok || expr_present(operand->inner[0])))
        ok &= read_length(as, operand, slot, field);
    else if (slot->syntax == SYNTAX_INDEXED)
        ok &= read_register(as, operand->inner[0], "an index register", &field->index);
    else if (slot->syntax == SYNTAX_REGISTER_LENGTH)
        ok &= read_register(as, operand->inner[0], "a register", &field->index);
    if (!ok)
        return false;
    field->base = based.base;
    field->value = based.displacement;
    note_address(as, operand, &based.value, index, written);
    return true;
}

static bool read_relative(Assembler *as, const Operand *operand, size_t index,
                          WrittenInstruction *written) {
    const OperandSlot *slot = &opcode_format(written->instruction.opcode)->slots[index];
    Value target;
    if (!relative_resolve(as, operand, slot, &target, &written->instruction.operands[index].value))
        return false;
    note_address(as, operand, &target, index, written);
    return true;
}

static bool read_operand(Assembler *as, const Operand *operand, size_t index,
                         WrittenInstruction *written) {
    const Opcode *opcode = written->instruction.opcode;
    written->written[index].at = operand->value.span.start;
    switch (opcode_format(opcode)->slots[index].syntax) {
    case SYNTAX_VALUE:
        return read_value(as, operand, opcode, index, &written->instruction.operands[index]);
    case SYNTAX_RELATIVE:
        return read_relative(as, operand, index, written);
    default:
        return read_address(as, operand, index, written);
    }
}

static bool read_operands(Assembler *as, const Operation *operation, WrittenInstruction *written) {
    const ExtendedMnemonic *extended = operation->extended;
    InstructionOperand *fields = written->instruction.operands;
    size_t count = opcode_operand_count(operation->opcode);
    size_t next = 0;
    bool ok = true;
    for (size_t i = 0; i < count; i++) {
        if (extended_omits(extended, i))
            continue;
        const OperandKind *kind = opcode_kind(operation->opcode, i);
        if (next < as->syntax.operands.count)
            ok &= read_operand(as, &as->syntax.operands.items[next++], i, written);
        else if (kind->class == CLASS_X_LENGTH)
            fields[i].value = kind->size;
    }
    if (extended)
        fields[extended->operand].value |= extended->value;
    return ok;
}

/* Whether the field after XDUMP is a word or so that means nothing as an address. */
static bool is_remark(Assembler *as) {
    const Statement *statement = as->statement;
    if (memchr(statement->operands, ',', statement->operands_length))
        return false;
    Syntax *syntax = &as->syntax;
    if (!syntax_parse(syntax, FIELD_OPERANDS, statement->operands,
                      (Span){0, statement->operands_length}))
        return true;
    const Node *first = syntax->nodes.items;
    if (syntax->nodes.count == 0 || first->kind != NODE_SYMBOL)
        return false;
    return !symbol_named(as, statement->operands + first->span.start,
                         first->span.end - first->span.start)
                ->owner;
}

static bool dumps_registers(Assembler *as) {
    if (operands_are_absent(as))
        return true;
    if (!as->options.assist || !as->is_final || !is_remark(as))
        return false;
    report_warning(as, "xdump-remark", 0,
                   "this is no address, so it is taken for a remark and XDUMP shows the registers; "
                   "put a lone comma before a remark");
    return true;
}

static bool is_available(Assembler *as, const Opcode *opcode) {
    const Operation *operation = as->statement->operation;
    Arch needed = (Arch)(operation->extended ? operation->extended->arch : opcode->arch);
    Arch chosen =
        as->pass.controls.only_370 && as->options.arch > ARCH_370 ? ARCH_370 : as->options.arch;
    return needed <= chosen ||
           report_error(as, AT_OPERATION, "%s is a %s instruction, and %s does not have it",
                        operation->name, arch_title(needed), arch_title(chosen));
}

/* Operands do not change an instruction's size, so the layout needs only their literals. */
static bool parse_operands(Assembler *as, const Opcode *opcode) {
    const Statement *statement = as->statement;
    bool may_have_literal = memchr(statement->operands, '=', statement->operands_length);
    if (!(as->is_final || may_have_literal) || !operands_parse(as, FIELD_OPERANDS))
        return false;
    if (may_have_literal)
        literals_collect(as, relative_is_used_by(opcode));
    return true;
}

/* Returns false if there is nothing to encode, which in a layout pass is always. */
static bool read_instruction(Assembler *as, WrittenInstruction *written) {
    const Operation *operation = as->statement->operation;
    const Opcode *opcode = operation->opcode;
    if (opcode_id(opcode) == OPCODE_XDUMP && dumps_registers(as))
        opcode = &opcode_table[OPCODE_XDUMPR];
    bool has_operands = opcode_format(opcode)->slots[0].syntax != SYNTAX_NONE;
    if (!is_available(as, opcode) || (has_operands && !parse_operands(as, opcode)) || !as->is_final)
        return false;
    *written = (WrittenInstruction){.instruction.opcode = opcode};
    return !has_operands || (check_count(as, operation) && read_operands(as, operation, written));
}

void instructions_assemble(Assembler *as) {
    uint32_t length = opcode_format(as->statement->operation->opcode)->length;
    section_align(as, HALFWORD, PAD_ZEROS);
    as->here = section_here(as, length);
    symbol_label_here(as, length, 'I');
    record_location(as, SOURCE_INSTRUCTION);

    uint8_t bytes[MAX_INSTRUCTION_LENGTH] = {0};
    WrittenInstruction written;
    if (read_instruction(as, &written)) {
        checks_instruction(as, &written);
        instruction_encode(&written.instruction, bytes);
    }
    section_emit(as, (Bytes){bytes, length});
    record_extent(as);
}
