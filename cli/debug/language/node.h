/* The tree that the parser makes and the evaluator walks. */
#ifndef S360_CLI_DEBUG_LANGUAGE_NODE_H
#define S360_CLI_DEBUG_LANGUAGE_NODE_H

#include "cli/debug/language/expression.h"

typedef enum {
    NODE_VALUE,
    NODE_SYMBOL,
    NODE_NEGATE,
    NODE_NOT,
    NODE_ADDRESS,   /* A(left) */
    NODE_INDIRECT,  /* *left */
    NODE_OPERAND,   /* left(right,base), where either of those may be missing */
    NODE_SUBSCRIPT, /* left[right] */
    NODE_POINTED,   /* left->right */
    NODE_REPEAT,    /* left@right */
    NODE_RANGE,     /* left..right */
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_MULTIPLY,
    NODE_DIVIDE,
    NODE_REMAINDER,
    NODE_BIT_AND,
    NODE_BIT_OR,
    NODE_EQUAL,
    NODE_UNEQUAL,
    NODE_LESS,
    NODE_AT_MOST,
    NODE_GREATER,
    NODE_AT_LEAST,
    NODE_AND,
    NODE_OR
} NodeKind;

struct Node {
    NodeKind kind;
    const Node *left, *right, *base;
    Value value;     /* of NODE_SYMBOL too, but for the address of one in a DSECT */
    bool is_dummy;   /* the symbol is in a DSECT, */
    const Place *at; /* and these USINGs locate it */
};

typedef struct {
    const Scope *scope;
    const char *at;
    Arena *arena;
    bool allows_equals;
    unsigned terms;
} Parser;

Node *node_new(Parser *parser, NodeKind kind, const Node *left, const Node *right);

/* A number, constant, register or symbol; NULL after a complaint. */
const Node *term_parse(Parser *parser);

#endif
