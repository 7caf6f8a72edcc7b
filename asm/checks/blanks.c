/* Finds the rest of an operand field in what a blank has made a remark. */
#include "asm/checks/rules.h"
#include "asm/operations/operations.h"
#include "asm/source/quotes.h"
#include "asm/symbols.h"

#include <string.h>

/* A remark that is meant is usually set off further than this. */
enum { WIDEST_SLIP = 2 };

static bool is_known_term(const Assembler *as, const char *text, size_t length) {
    return name_consists_of(text, length, "0123456789") ||
           (length > 0 && symbol_find(as, text, length));
}

/* As in +4, -LEN and + 4, but not in "- the total" or "+1 for the blank". */
static bool is_offset(const Assembler *as, Remark remark) {
    size_t start = remark.word_length > 1 ? 1 : 2;
    if ((remark.text[0] != '+' && remark.text[0] != '-') || remark.length <= start)
        return false;
    size_t end = start;
    while (end < remark.length && name_is_part(remark.text[end]))
        end++;
    return is_known_term(as, remark.text + start, end - start) && remark_is_apart(remark, end);
}

/* As in (2), (,R2) and (0,2). */
static bool is_registers(const Assembler *as, Remark remark) {
    size_t length = remark.word_length;
    if (remark.text[0] != '(' || remark.text[length - 1] != ')')
        return false;
    size_t start = length - 1;
    while (name_is_part(remark.text[start - 1]))
        start--;
    return is_known_term(as, remark.text + start, length - 1 - start);
}

static bool is_keyword(Remark remark) {
    size_t length = name_length(remark.text, remark.word_length);
    return length > 0 && length + 1 < remark.word_length && remark.text[length] == '=';
}

/* As in F'2', after a constant of the same type. The rows of a table often have remarks like X'40'.
 */
static bool is_constant(const Statement *statement, Remark remark) {
    return statement_is(statement, "DC") && remark.word_length > strlen("F''") &&
           remark.text[0] == statement->operands[0] && name_upper(remark.text[0]) != 'X' &&
           remark.text[1] == '\'' && remark.text[remark.word_length - 1] == '\'';
}

/* As in XPRNT LINE 80, where the length may be left out. */
static bool is_length(const Statement *statement, Remark remark) {
    const Opcode *opcode = statement->operation->opcode;
    return opcode && opcode_kind(opcode, 1)->class == CLASS_X_LENGTH && remark.gap == 1 &&
           quotes_find_separator(statement->operands, 0, statement->operands_length) ==
               statement->operands_length &&
           strspn(remark.text, "0123456789") == remark.word_length;
}

static bool continues_operands(const Assembler *as, const Statement *statement, Remark remark) {
    char last = statement->operands[statement->operands_length - 1];
    if (remark.text[0] == ',')
        return remark.word_length > 1;
    if (statement->operation->macro)
        return last == ',' && statement->operands_length > 1 &&
               (remark.gap == 1 || is_keyword(remark));
    if (is_length(statement, remark))
        return last != ',';
    if (last == ')' || last == '\'')
        return is_constant(statement, remark);
    return is_offset(as, remark) || (statement->operation->opcode && is_registers(as, remark));
}

bool remark_continues_operands(const Assembler *as) {
    if (as->statement->expansion)
        return false;
    Remark remark = statement_remark(as->statement);
    return remark.length > 0 && remark.gap <= WIDEST_SLIP &&
           continues_operands(as, as->statement, remark);
}

void check_remark(Assembler *as) {
    const Statement *statement = as->statement;
    if (!remark_continues_operands(as))
        return;
    Remark remark = statement_remark(statement);
    report_warning(as, "blank-in-operands", statement->operands_length,
                   "this blank ends the operands, so %.*s is only a remark; %s",
                   (int)(remark.word_length > 1 ? remark.word_length : remark.length), remark.text,
                   is_constant(statement, remark) || is_length(statement, remark)
                       ? "put a comma in its place"
                       : "take it out");
}
