/* Evaluates parsed expressions. A function that returns false has reported why. */
#ifndef S360_ASM_EXPRESSION_H
#define S360_ASM_EXPRESSION_H

#include "asm/context.h"

bool expression_value(Assembler *as, const Syntax *syntax, Expr expr, Value *value);

/* What an absolute value is for, to name in messages, and its limits. */
typedef struct {
    const char *what;
    int32_t least, most;
} Range;

#define RANGE_REGISTER ((Range){"a register", 0, MAX_REGISTER})

bool expression_in_range(Assembler *as, Expr expr, const Value *value, Range range);
bool expression_absolute(Assembler *as, const Syntax *syntax, Expr expr, Range range,
                         int32_t *number);

/* These two are for values that decide where later statements go. They may name later symbols, but
 * none that depends on the outcome. */
bool expression_layout_value(Assembler *as, const Syntax *syntax, Expr expr, Value *value);
bool expression_layout_number(Assembler *as, const Syntax *syntax, Expr expr, Range range,
                              int32_t *number);

/* For the macro processor, in the first pass: an absolute value that does not depend on where the
 * statement lies. It fails in silence. */
bool expression_foresee(Assembler *as, const Syntax *syntax, Expr expr, int32_t *number);

/* The symbol that a node names or takes an attribute of, or the literal that it is; or NULL. */
Symbol *expression_node_symbol(Assembler *as, Node *node);

/* Fails if a period follows a name that is no USING's label, as it does when meant for a comma. */
bool expression_check_qualifiers(Assembler *as, const Syntax *syntax);

/* The USING label that its symbols are qualified by; or NULL. Fails if there are two. */
bool expression_qualifier(Assembler *as, const Syntax *syntax, Expr expr, const Symbol **qualifier);

/* The length attribute, which is that of the leftmost term. */
uint32_t expression_length(Assembler *as, const Syntax *syntax, Expr expr);

/* The symbol or literal that is the leftmost term; or NULL. */
Symbol *expression_leading_symbol(Assembler *as, const Syntax *syntax, Expr expr);

/* The symbol, if the operand is nothing but a name; else NULL, after an error. */
Symbol *expression_name(Assembler *as, const Syntax *syntax, const Operand *operand);

#endif
