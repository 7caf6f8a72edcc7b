/* Control statements, parsed. */
#ifndef S360_LINK_STATEMENT_H
#define S360_LINK_STATEMENT_H

#include "link/link.h"

typedef enum {
    VERB_ALIAS,
    VERB_CHANGE,
    VERB_ENTRY,
    VERB_INCLUDE,
    VERB_LIBRARY,
    VERB_MODE,
    VERB_NAME,
    VERB_ORDER,
    VERB_PAGE,
    VERB_REPLACE,
    VERB_SETCODE,
} LinkVerb;

/* A, A(B), (B) or *(B); a part that is absent is empty. A(B,C) comes out as A(B),A(C). */
typedef struct {
    LinkVerb verb;
    ObjectName name, inner;
    bool is_starred;
    Position position;
} LinkOperand;

typedef VEC(LinkOperand) LinkOperandList;

/* Appends the operands of every statement, in order. Each has a form that its verb allows. */
void link_parse_statements(LinkOperandList *operands, const Text *text, Diagnostics *diags);

#endif
