/* Confusion of a number, an address, and what is stored at that address. */
#include "asm/checks/rules.h"
#include "asm/checks/survey.h"
#include "asm/operations/operations.h"

#include <string.h>
#include <strings.h>

enum { SAVE_AREA_REGISTER = 13, SAVE_AREA_SIZE = 72, INSTRUCTIONS_FOLLOWED = 8 };

/* The system keeps pointers here for programs to load: the CVT (twice), the TCB and the ASCB. */
static bool is_system_pointer(int64_t address) {
    static const int32_t pointers[] = {16, 76, 540, 548};
    for (size_t i = 0; i < COUNT_OF(pointers); i++)
        if (pointers[i] == address)
            return true;
    return false;
}

/* The operand's only term, if it has no base, index or USING to make an address of that. */
static const Node *bare_term(const Assembler *as, const Field *field) {
    const InstructionOperand *encoded = &field->instruction->instruction.operands[field->index];
    const Operand *operand = field->operand;
    bool has_length = opcode_format(field->opcode)->slots[field->index].syntax == SYNTAX_LENGTH;
    if (opcode_format(field->opcode)->slots[field->index].syntax == SYNTAX_RELATIVE ||
        encoded->base || field->instruction->written[field->index].symbol ||
        operand->inner_count > has_length || operand->value.end - operand->value.first != 1)
        return NULL;
    return &as->syntax.nodes.items[operand->value.first];
}

static bool has_register_form(Assembler *as, const char *mnemonic) {
    Name name;
    size_t length = name_fold(name, mnemonic, strlen(mnemonic));
    name[length] = 'R';
    return operations_find(as, name, length + 1);
}

static const char *literal_type(const Field *field) {
    if (field->kind->data == DATA_PACKED)
        return "P";
    if (field->kind->data == DATA_FLOATING)
        return field->kind->size == FULLWORD ? "E" : "D";
    if (field->kind->data == DATA_BINARY)
        return field->kind->size == HALFWORD ? "H" : "F";
    return "C";
}

static void advise_on_number(Assembler *as, const Field *field, const Node *term, Buffer *advice) {
    const char *mnemonic = as->statement->operation->name;
    bool is_register = term->kind == NODE_SYMBOL || field->kind->class == CLASS_TARGET;
    if (field->operand->value.parenthesized)
        buffer_printf(advice, "for the address in a register, write 0%.*s", FIELD_TEXT(as, field));
    else if (is_register && has_register_form(as, mnemonic))
        buffer_printf(advice, "for a register, use %sR", mnemonic);
    else if (is_register || field->kind->access != ACCESS_READ)
        buffer_add_text(advice, "name a field, or write displacement(register)");
    else if (term->kind == NODE_SELF_DEFINING)
        buffer_printf(advice, "for that value, write the literal =%.*s", FIELD_TEXT(as, field));
    else
        buffer_printf(advice, "for that value, write the literal =%s'%.*s'", literal_type(field),
                      FIELD_TEXT(as, field));
}

/* Address 0 also stands in an instruction that is completed at run time, or is meant to abend. */
static bool may_mean_low_storage(Assembler *as, const Field *field, const Node *term) {
    const Instruction *instruction = &field->instruction->instruction;
    int64_t address = instruction->operands[field->index].value;
    const char *text = as->statement->operands + term->span.start;
    bool is_hex = term->kind == NODE_SELF_DEFINING && name_upper(text[0]) == 'X';
    if (term->kind == NODE_SYMBOL)
        return !name_is_register(text, term->span.end - term->span.start);
    if (address == 0 && as->statement->label)
        return true;
    if (field->kind->class == CLASS_TARGET)
        return address == 0 || address > MAX_REGISTER;
    if (field->kind->access == ACCESS_WRITE && (address == 0 || address > MAX_REGISTER))
        return true;
    if (opcode_id(field->opcode) == OPCODE_L && (is_hex || is_system_pointer(address)))
        return true;
    return field->kind->data == DATA_INSTRUCTION || survey_is_system_code(as);
}

bool check_number_as_address(Assembler *as, const Field *field) {
    const Node *term = bare_term(as, field);
    if (!term || term->kind > NODE_SYMBOL || remark_continues_operands(as) ||
        may_mean_low_storage(as, field, term))
        return false;
    int address = (int)field->instruction->instruction.operands[field->index].value;
    if (opcode_id(field->opcode) == OPCODE_L && term->kind == NODE_NUMBER &&
        !field->operand->value.parenthesized)
        return report_warning(as, "l-for-la", field->at,
                              "L fetches the word stored at address %d; for the number %d, use "
                              "LA, or the literal =F'%d'",
                              address, address, address);
    Buffer advice = {0};
    advise_on_number(as, field, term, &advice);
    bool warned = report_warning(as, "number-as-address", field->at,
                                 "%s takes an address here, so %.*s means storage location %d; %s",
                                 as->statement->operation->name, FIELD_TEXT(as, field), address,
                                 buffer_text(&advice));
    buffer_free(&advice);
    return warned;
}

static bool is_written_as(const Statement *statement, Expr expr, const char *text, size_t length) {
    return expr.span.end - expr.span.start == length &&
           strncasecmp(statement->operands + expr.span.start, text, length) == 0;
}

/* The register of a number and one register, as in 4(2), 4(,2), 4(0,2) and 4(8,2) with a length. */
static Expr sole_register(const Syntax *syntax, const Operand *operand, const OperandKind *kind) {
    if (kind->class != CLASS_STORAGE || operand->inner_count == 0 ||
        !expr_present(operand->value) ||
        syntax->nodes.items[operand->value.first].kind != NODE_NUMBER)
        return (Expr){0};
    Expr first = operand->inner[0];
    bool has_index = operand->inner_count == 2 && kind->size > 0 && expr_present(first) &&
                     syntax->text[first.span.start] != '0';
    return has_index ? (Expr){0} : operand->inner[operand->inner_count - 1];
}

/* Whether the register just loaded addresses storage before anything else is done to it. */
static bool serves_as_pointer(Assembler *as) {
    Span span = as->syntax.operands.items[0].value.span;
    const char *name = as->statement->operands + span.start;
    size_t length = span.end - span.start;
    const Syntax *syntax = &as->checks.syntax;
    const Statement *next = survey_next(as->statement);
    for (int left = INSTRUCTIONS_FOLLOWED; next && left > 0; left--, next = survey_next(next)) {
        if (!next->operation || !next->operation->opcode || !survey_parse(as, next))
            continue;
        for (size_t i = syntax->operands.count; i-- > 0;) {
            const Operand *operand = &syntax->operands.items[i];
            const OperandKind *kind = survey_operand_kind(next, i);
            if (is_written_as(next, sole_register(syntax, operand, kind), name, length))
                return true;
            if (kind->class == CLASS_GENERAL && is_written_as(next, operand->value, name, length))
                return false;
        }
        if (next->operation->opcode->flags & OP_BRANCH)
            return false;
    }
    return false;
}

static bool holds_no_address(Assembler *as, const Field *field) {
    const NameUse *use = survey_name(as, field->symbol);
    return !use->is_stored && (field->is_constant || !use->is_addressed);
}

bool check_load_of_area(Assembler *as, const Field *field) {
    if (opcode_id(field->opcode) != OPCODE_L || !field->symbol || field->offset != 0 ||
        field->is_dummy || field->is_literal || constant_is_address(field->type))
        return false;
    bool is_text = field->type->kind == CONSTANT_CHARACTER &&
                   field->symbol->is.length > (field->is_constant ? FULLWORD : DOUBLEWORD);
    bool is_save_area = field->size == SAVE_AREA_SIZE &&
                        field->instruction->instruction.operands[0].value == SAVE_AREA_REGISTER;
    bool is_table = field->size > FULLWORD;
    if (!is_text && !is_save_area &&
        !(is_table && serves_as_pointer(as) && holds_no_address(as, field)))
        return false;
    return report_warning(as, "l-for-la", field->at,
                          "L fetches the first 4 bytes of %s; for its address, use LA",
                          field->symbol->name);
}
