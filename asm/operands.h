/* Parses the current statement's operands into the assembler's Syntax, and checks their shape.
 * A function that returns false has reported why. */
#ifndef S360_ASM_OPERANDS_H
#define S360_ASM_OPERANDS_H

#include "asm/context.h"

/* Also true of a lone comma, which stands for no operands ahead of a remark. */
bool operands_are_absent(const Assembler *as);

bool operands_parse_span(Assembler *as, Syntax *syntax, FieldKind field, Span span);
bool operands_parse(Assembler *as, FieldKind field);

/* `form` shows how the operands are written, for the message. */
bool operands_check_count(Assembler *as, size_t least, size_t most, const char *form);

/* Parses from `least` to `most` plain expressions; those past `least` may be left out. */
bool operands_parse_values(Assembler *as, size_t least, size_t most, const char *form);

/* Fails if the operand is a string or has parentheses after it. */
bool operands_check_plain(Assembler *as, const Operand *operand);

/* An empty expression if there is no such operand. */
Expr operands_value(const Assembler *as, size_t index);

/* The text between the quotes at the ends of `span`, with '' and && made single. */
const char *operands_unquote(Assembler *as, Span span);

#endif
