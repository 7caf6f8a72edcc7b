#include "asm/checks/field.h"

#include "asm/operations/literals.h"
#include "asm/sections.h"

#include <string.h>

enum { LONGEST_VALUE = 512 };

static const Operand *operand_at(const Assembler *as, uint32_t at) {
    for (size_t i = 0; i < as->syntax.operands.count; i++)
        if (as->syntax.operands.items[i].value.span.start == at)
            return &as->syntax.operands.items[i];
    return NULL;
}

/* An operand with no size or length of its own shares the first one's, or XPRNT's second. */
static uint32_t length_taken(const Instruction *instruction, size_t index) {
    const Opcode *opcode = instruction->opcode;
    const OperandKind *kind = opcode_kind(opcode, index);
    const OperandSlot *slots = opcode_format(opcode)->slots;
    if (slots[index].syntax == SYNTAX_LENGTH)
        return instruction->operands[index].length;
    if (kind->size > 0)
        return kind->data == DATA_ANY ? 0 : kind->size;
    if (opcode_kind(opcode, 1)->class == CLASS_X_LENGTH)
        return instruction->operands[1].value <= MAX_DISPLACEMENT
                   ? (uint32_t)instruction->operands[1].value
                   : 0;
    bool shares_length = slots[0].syntax == SYNTAX_LENGTH && kind->data == DATA_ANY;
    return shares_length ? instruction->operands[0].length : 0;
}

Field field_of(Assembler *as, const WrittenInstruction *instruction, size_t index) {
    const Opcode *opcode = instruction->instruction.opcode;
    Field field = {.instruction = instruction,
                   .opcode = opcode,
                   .index = index,
                   .kind = opcode_kind(opcode, index),
                   .operand = operand_at(as, instruction->written[index].at),
                   .at = instruction->written[index].at,
                   .length = length_taken(&instruction->instruction, index)};
    const Symbol *symbol = instruction->written[index].symbol;
    if (!symbol || !instruction->written[index].has_address || !symbol->is.constant_type ||
        !value_section(&symbol->is.value))
        return field;
    field.symbol = symbol;
    field.type = symbol->is.constant_type;
    field.offset = instruction->written[index].address - section_address_of(as, &symbol->is.value);
    field.size = (int64_t)symbol->is.length * symbol->is.count;
    field.is_literal = literals_is_literal(symbol);
    field.is_dummy = section_by_id(as, value_section(&symbol->is.value))->kind != SECTION_CONTROL;
    field.is_constant = field.is_literal || (!field.is_dummy && statement_is(symbol->owner, "DC"));
    return field;
}

/* Leaves `number` alone if the expression is absent. */
static bool plain_number(const Syntax *syntax, Expr expr, int32_t *number) {
    if (!expr_present(expr))
        return true;
    const Node *node = &syntax->nodes.items[expr.first];
    *number = node->number;
    return expr.end - expr.first == 1 && node->kind == NODE_NUMBER;
}

static bool add_values(const ConstantFormat *format, NominalValues values, Buffer *bytes) {
    while (constant_has_more(&values)) {
        ConstantProblem problem;
        uint32_t bits;
        if (!constant_convert(format, &values, bytes, &bits, &problem) ||
            bytes->size > LONGEST_VALUE)
            return false;
    }
    return true;
}

static bool add_constant(Assembler *as, const Syntax *syntax, const Constant *constant,
                         Buffer *bytes) {
    int32_t copies = 1, length = 0;
    if (!syntax_has_quotes(constant) || constant_is_address(constant->type) ||
        expr_present(constant->modifiers[MODIFIER_BIT_LENGTH]) ||
        !plain_number(syntax, constant->duplication, &copies) || copies > LONGEST_VALUE ||
        !plain_number(syntax, constant->modifiers[MODIFIER_LENGTH], &length))
        return false;
    ConstantFormat format = {.type = constant->type, .page = as->options.page};
    ConstantProblem problem;
    if (length > 0 && !constant_set_modifier(&format, MODIFIER_LENGTH, length, &problem))
        return false;
    NominalValues values = syntax_quoted_values(syntax, constant);
    while (copies-- > 0)
        if (!add_values(&format, values, bytes))
            return false;
    return true;
}

bool field_initial_value(Assembler *as, const Symbol *symbol, Buffer *bytes) {
    bool is_literal = literals_is_literal(symbol);
    Bytes known = is_literal ? literals_plain_value(symbol) : (Bytes){0};
    if (known.size > 0) {
        buffer_add(bytes, known.data, known.size);
        return true;
    }
    const char *text = is_literal ? symbol->name + 1 : symbol->owner->operands;
    uint32_t length = is_literal ? (uint32_t)strlen(text) : symbol->owner->operands_length;
    Syntax *syntax = &as->checks.syntax;
    if (length > LONGEST_VALUE || !syntax_parse(syntax, FIELD_CONSTANTS, text, (Span){0, length}))
        return false;
    for (size_t i = 0; i < syntax->constants.count; i++)
        if (!add_constant(as, syntax, &syntax->constants.items[i], bytes))
            return false;
    return bytes->size > 0;
}
