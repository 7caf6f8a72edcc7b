#include "asm/checks/survey.h"

#include "asm/operations/operations.h"
#include "asm/symbols.h"

static NameUse *use_of(Assembler *as, const char *text, size_t length) {
    Name name;
    length = name_fold(name, text, length);
    NameUse *use = map_get_n(&as->checks.uses, name, length);
    if (!use) {
        use = arena_alloc(&as->arena, sizeof *use);
        map_put_n(&as->checks.uses, arena_strndup(&as->arena, name, length), length, use);
    }
    return use;
}

bool survey_parse(Assembler *as, const Statement *statement) {
    return !statement->is_broken &&
           syntax_parse(&as->checks.syntax, FIELD_OPERANDS, statement->operands,
                        (Span){0, statement->operands_length});
}

const OperandKind *survey_operand_kind(const Statement *statement, size_t written) {
    const Operation *operation = statement->operation;
    size_t index = written + (operation->extended && operation->extended->operand <= written);
    return index < MAX_OPERANDS ? opcode_kind(operation->opcode, index) : &operand_kinds[KIND_NONE];
}

const Statement *survey_next(const Statement *statement) {
    do
        statement = statement->next;
    while (statement && (statement->is_comment || statement->is_handled));
    return statement;
}

static void note_addresses(Assembler *as, const char *text, size_t length) {
    for (size_t at = 0; at < length; at++) {
        size_t size = name_length(text + at, length - at);
        bool is_attribute = at > 0 && text[at - 1] == '\'';
        if (size > 0 && !is_attribute)
            use_of(as, text + at, size)->is_addressed = true;
        at += size;
    }
}

static void note_operand(Assembler *as, const OperandKind *kind, const char *text, size_t length) {
    if (kind->class == CLASS_NUMBER || (text[0] == '=' && text[length - 1] == ')'))
        note_addresses(as, text, length);
    if (kind->class != CLASS_STORAGE || kind->access == ACCESS_READ)
        return;
    NameUse *use = use_of(as, text, name_length(text, length));
    use->is_stored = true;
    use->is_set |= kind->access == ACCESS_WRITE;
    use->is_packed |= kind->data == DATA_PACKED && kind->access == ACCESS_WRITE;
}

static bool splits_first_operand(const Assembler *as, const Statement *statement) {
    const Opcode *opcode = statement->operation->opcode;
    const Syntax *syntax = &as->checks.syntax;
    const Operand *first = syntax->operands.items;
    if (opcode_id(opcode) == OPCODE_DP)
        return true;
    if (opcode_kind(opcode, 0)->data != DATA_PACKED || !expr_present(first->inner[0]))
        return false;
    const Node *length = &syntax->nodes.items[first->inner[0].first];
    const Symbol *symbol = symbol_find(as, statement->operands,
                                       name_length(statement->operands, first->value.span.end));
    return symbol && length->kind == NODE_NUMBER && (uint32_t)length->number < symbol->is.length;
}

static void note_instruction(Assembler *as, const Statement *statement) {
    as->checks.has_privileged |= (statement->operation->opcode->flags & OP_PRIVILEGED) != 0;
    if (!survey_parse(as, statement))
        return;
    const Syntax *syntax = &as->checks.syntax;
    for (size_t i = 0; i < syntax->operands.count; i++) {
        Span span = syntax->operands.items[i].value.span;
        if (span.end > span.start)
            note_operand(as, survey_operand_kind(statement, i), statement->operands + span.start,
                         span.end - span.start);
    }
    if (syntax->operands.count > 0 && splits_first_operand(as, statement))
        use_of(as, statement->operands,
               name_length(statement->operands, statement->operands_length))
            ->is_split = true;
}

static bool may_take_address(const Statement *statement) {
    if (statement_is(statement, "DS"))
        return false;
    if (!statement_is(statement, "DC"))
        return true;
    return statement->operands_length > 0 &&
           statement->operands[statement->operands_length - 1] == ')';
}

static void survey(Assembler *as) {
    if (as->checks.is_surveyed)
        return;
    as->checks.is_surveyed = true;
    for (const Statement *each = as->first_statement; each; each = survey_next(each)) {
        if (each->operation && each->operation->opcode)
            note_instruction(as, each);
        else if (!each->is_comment && may_take_address(each))
            note_addresses(as, each->operands, each->operands_length);
    }
}

NameUse *survey_name(Assembler *as, const Symbol *symbol) {
    survey(as);
    return use_of(as, symbol->name, name_length(symbol->name, NAME_MAX_LENGTH));
}

bool survey_is_system_code(Assembler *as) {
    survey(as);
    return as->checks.has_privileged;
}
