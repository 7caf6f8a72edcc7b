/* Tries the usual repairs on operands that have an error, and names the one that fits. */
#include "asm/advice/advice.h"
#include "asm/operations/operations.h"
#include "asm/symbols.h"

#include <string.h>

static bool holds_constants(const Statement *statement) {
    return statement_is(statement, "DC") || statement_is(statement, "DS");
}

static bool parse(Assembler *as, const char *text, size_t length) {
    FieldKind kind = holds_constants(as->statement) ? FIELD_CONSTANTS : FIELD_OPERANDS;
    return syntax_parse(&as->checks.syntax, kind, text, (Span){0, (uint32_t)length});
}

static const Symbol *symbol_of(const Assembler *as, const Node *node) {
    return symbol_find(as, as->checks.syntax.text + node->span.start,
                       node->span.end - node->span.start);
}

static bool names_are_defined(const Assembler *as) {
    const Syntax *syntax = &as->checks.syntax;
    for (size_t i = 0; i < syntax->nodes.count; i++)
        if (syntax->nodes.items[i].kind == NODE_SYMBOL && !symbol_of(as, &syntax->nodes.items[i]))
            return false;
    return true;
}

/* Whether the text parses, and has as many operands, or values, as the operation needs. */
static bool is_complete(Assembler *as, const char *text, size_t length) {
    const Operation *operation = as->statement->operation;
    const Syntax *syntax = &as->checks.syntax;
    if (!parse(as, text, length))
        return false;
    if (operation->opcode)
        return syntax->operands.count + (operation->extended != NULL) >=
               opcode_operand_count(operation->opcode);
    if (!holds_constants(as->statement))
        return syntax->operands.count > statement_is(as->statement, "USING");
    const Constant *last = vec_last(&syntax->constants);
    return statement_is(as->statement, "DS") || syntax_has_quotes(last) || last->address_count > 0;
}

static bool is_repaired_by(Assembler *as, const char *joint, Remark remark, Buffer *repaired) {
    const Statement *statement = as->statement;
    repaired->size = 0;
    buffer_add(repaired, statement->operands, statement->operands_length);
    buffer_add_text(repaired, joint);
    buffer_add(repaired, remark.text, remark.word_length);
    return is_complete(as, buffer_text(repaired), repaired->size) && names_are_defined(as);
}

/* A blank after a comma has its own message already. */
static bool advise_on_blank(Assembler *as, uint32_t *at, Buffer *message) {
    const Statement *statement = as->statement;
    Remark remark = statement_remark(statement);
    if (remark.length == 0 || statement->operands[statement->operands_length - 1] == ',' ||
        is_complete(as, statement->operands, statement->operands_length))
        return false;
    Buffer repaired = {0};
    if (is_repaired_by(as, "", remark, &repaired))
        buffer_printf(message, "a blank ends the operands, so %.*s is only a remark; write %s",
                      (int)remark.word_length, remark.text, buffer_text(&repaired));
    else if (remark.gap == 1 && is_repaired_by(as, ",", remark, &repaired))
        buffer_printf(message, "a comma is missing between the operands; write %s",
                      buffer_text(&repaired));
    buffer_free(&repaired);
    if (message->size > 0)
        *at = statement->operands_length;
    return message->size > 0;
}

/* Of the operands just parsed. */
static bool is_address(const Assembler *as, size_t index) {
    const Syntax *syntax = &as->checks.syntax;
    const Operand *operand = &syntax->operands.items[index];
    if (!expr_present(operand->value))
        return false;
    const Node *node = &syntax->nodes.items[operand->value.first];
    if (operand->inner_count > 0 || node->kind == NODE_LITERAL)
        return true;
    const Symbol *symbol = node->kind == NODE_SYMBOL ? symbol_of(as, node) : NULL;
    return symbol && operand->value.end - operand->value.first == 1 &&
           !value_is_absolute(&symbol->is.value);
}

static bool advise_on_order(Assembler *as, Buffer *message) {
    const Operation *operation = as->statement->operation;
    const Syntax *syntax = &as->checks.syntax;
    if (syntax->operands.count != 2 || opcode_operand_count(operation->opcode) != 2 ||
        opcode_kind(operation->opcode, 0)->class != CLASS_GENERAL ||
        opcode_kind(operation->opcode, 1)->class == CLASS_GENERAL || !is_address(as, 0) ||
        is_address(as, 1) || !expr_present(syntax->operands.items[1].value))
        return false;
    int first = (int)strcspn(syntax->text, "(,");
    Span second = syntax->operands.items[1].value.span;
    buffer_printf(message,
                  "%.*s is an address, but a register is needed here; the register comes first, "
                  "whichever way the data goes: %s %.*s,%.*s",
                  first, syntax->text, operation->name, (int)(second.end - second.start),
                  syntax->text + second.start, (int)second.start - 1, syntax->text);
    return true;
}

/* LR for L, and BR for B. */
static bool advise_on_form(Assembler *as, uint32_t at, Buffer *message) {
    const char *name = as->statement->operation->name;
    const Syntax *syntax = &as->checks.syntax;
    size_t stem = strlen(name) - 1, last = syntax->operands.count - 1;
    const Operation *other = name[stem] == 'R' ? operations_find(as, name, stem) : NULL;
    Span span = syntax->operands.items[last].value.span;
    if (!other || !other->opcode || at < span.start || !is_address(as, last) ||
        opcode_kind(as->statement->operation->opcode, 1)->class == CLASS_STORAGE)
        return false;
    buffer_printf(
        message, "%.*s is an address, but a register is needed here; with an address, use %s",
        (int)(as->statement->operands_length - span.start), syntax->text + span.start, other->name);
    return true;
}

/* A word that starts with a digit, and is no number. */
static bool advise_on_number(const Assembler *as, const char *text, size_t room, Buffer *message) {
    static const char DECIMAL[] = "0123456789", HEX[] = "0123456789ABCDEF";
    size_t length = 0;
    while (length < room && name_is_part(text[length]))
        length++;
    if (length < 2 || !name_is_digit(text[0]) || name_consists_of(text, length, DECIMAL))
        return false;
    Name name;
    name_fold(name, text, length);
    name[0] = 'O';
    Buffer hint = {0};
    if (text[0] == '0' && name[1] == 'X' && name_consists_of(text + 2, length - 2, HEX))
        buffer_printf(&hint, "hexadecimal is written X'%.*s'", (int)length - 2, text + 2);
    else if (name_upper(text[length - 1]) == 'H' && name_consists_of(text, length - 1, HEX))
        buffer_printf(&hint, "hexadecimal is written X'%.*s'", (int)length - 1, text);
    else if (name_consists_of(text, length, "O0123456789"))
        buffer_add_text(&hint, "it has the letter O for the digit 0");
    else if (text[0] == '0' && symbol_find(as, name, strlen(name)))
        buffer_printf(&hint, "%s starts with the letter O", name);
    if (hint.size > 0)
        buffer_printf(message, "%.*s is neither a decimal number nor a name; %s", (int)length, text,
                      buffer_text(&hint));
    buffer_free(&hint);
    return message->size > 0;
}

static bool advise_on_character(const Assembler *as, uint32_t at, Buffer *message) {
    const char *text = as->statement->operands + at;
    size_t room = as->statement->operands_length - at;
    if (text[0] == '%')
        buffer_add_text(message, "a register is written as a number, or as a name given by EQU, "
                                 "with no % before it");
    else if (text[0] == '[')
        buffer_add_text(message, "an address in a register is written displacement(register), as "
                                 "in 0(2), with no brackets");
    else if (at > 0 && text[-1] == '\'' && name_is_letter(text[0]) &&
             name_upper(as->statement->operands[0]) == 'C' && holds_constants(as->statement))
        buffer_add_text(message, "the string ended at the quote before this; a quote inside a "
                                 "string is written twice");
    else if (!holds_constants(as->statement) && (at == 0 || strchr(",(+-*/", text[-1])))
        advise_on_number(as, text, room, message);
    return message->size > 0;
}

/* A macro makes odd things of a string in double quotes. */
static bool advise_on_call(const Statement *call, Buffer *message) {
    if (!memchr(call->operands, '"', call->operands_length) ||
        memchr(call->operands, '\'', call->operands_length))
        return false;
    buffer_add_text(message, "strings go in single quotes, as in 'TEXT'");
    return true;
}

/* Uses of the label are then no news. */
static bool advise_on_label(Assembler *as, uint32_t *at, Buffer *message) {
    const Statement *written = statement_origin(as->statement);
    if (!advice_may_be_label(as, written))
        return false;
    Symbol *meant = symbol_named(as, statement_operation(written), written->operation_length);
    meant->state = SYMBOL_FAULTY;
    buffer_printf(message, "%s is taken for a %s; if it is a label, start it in column 1",
                  meant->name, written->operation->macro ? "macro" : "directive");
    *at = AT_OPERATION;
    return true;
}

bool advice_on_operands(Assembler *as, uint32_t *at, Buffer *message) {
    const Statement *statement = as->statement;
    if (advise_on_label(as, at, message))
        return true;
    if (*at >= AT_NAME)
        return false;
    if (statement->expansion && advise_on_call(statement->expansion->outermost, message))
        return true;
    if (!statement->operation || statement->operands_length == 0 || statement->is_handled ||
        *at > statement->operands_length)
        return false;
    if (!statement->expansion && advise_on_blank(as, at, message))
        return true;
    if (!parse(as, statement->operands, statement->operands_length))
        return *at < statement->operands_length && advise_on_character(as, *at, message);
    if (!statement->operation->opcode ||
        !is_complete(as, statement->operands, statement->operands_length))
        return false;
    return (*at < as->checks.syntax.operands.items[0].value.span.end + 1 &&
            advise_on_order(as, message)) ||
           advise_on_form(as, *at, message);
}
