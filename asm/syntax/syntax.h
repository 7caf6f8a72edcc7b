/* Parses an operand field. The result is plain data, which lasts until the next parse. */
#ifndef S360_ASM_SYNTAX_SYNTAX_H
#define S360_ASM_SYNTAX_SYNTAX_H

#include "asm/constant/constant.h"
#include "common/vec.h"

/* Offsets in the operand field; `end` is just past the last character. */
typedef struct {
    uint32_t start, end;
} Span;

typedef enum {
    NODE_NUMBER,
    NODE_SELF_DEFINING, /* C'A', X'FF', B'1' */
    NODE_SYMBOL,
    NODE_QUALIFIED, /* LABEL.NAME */
    NODE_LOCATION,  /* an asterisk */
    NODE_ATTRIBUTE, /* L'NAME and its kin */
    NODE_LITERAL,   /* only its text is kept: the pool parses that again */
    NODE_NEGATE,
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_MULTIPLY,
    NODE_DIVIDE,
} NodeKind;

typedef struct {
    NodeKind kind;
    Span span;
    int32_t number;
    struct Symbol *symbol; /* NULL until evaluation looks it up */
} Node;

/* A run of nodes in postfix order. It is empty where the expression was left out. The parser
 * copies these at every step, and 16 bytes fit in registers. */
typedef struct {
    uint32_t first;
    uint32_t end : 31;
    uint32_t parenthesized : 1;
    Span span;
} Expr;

static inline bool expr_present(Expr expr) {
    return expr.first != expr.end;
}

/* value, value(inner) or value(inner,inner); or a quoted string, which has only a span. */
typedef struct {
    Expr value;
    Expr inner[2];
    uint8_t inner_count;
    bool is_string;
} Operand;

enum { MODIFIER_COUNT = MODIFIER_EXPONENT + 1 };

/* An operand of DC, DS or DXD, or a literal. */
typedef struct {
    const ConstantType *type;
    Span type_span;
    Expr duplication;
    Expr modifiers[MODIFIER_COUNT];
    Span quoted;                           /* with its quotes; empty if there are none */
    uint32_t first_address, address_count; /* values in parentheses, among the operands */
} Constant;

typedef enum {
    FIELD_OPERANDS,
    FIELD_CONSTANTS,
    FIELD_USING /* operands, of which the first may be (base,limit,...) */
} FieldKind;

enum { SYNTAX_MAX_NESTING = 255, SYNTAX_MESSAGE_SIZE = 200 };

/* What the scanner must remember, since a letter in a constant is not the start of a name. */
typedef struct {
    void *flex;
    Span unread, token;
    FieldKind field;
    bool started, in_constant;
    unsigned depth, constant_depth; /* of parentheses: now, and around the constant */
    int resume;                     /* the start condition after the constant's parenthesis */
} Scanner;

typedef struct RecentParse RecentParse;

/* A zeroed Syntax is ready. */
typedef struct {
    const char *text;
    VEC(Node) nodes;
    VEC(Operand) operands;
    VEC(Constant) constants;
    VEC(Expr) limits;

    uint32_t error_at;
    char error[SYNTAX_MESSAGE_SIZE]; /* Latin-1 */

    Scanner scanner;
    Constant constant;    /* the one being parsed */
    bool has_long_number; /* one that other digits could make too large */
    RecentParse *recent;
    size_t parses;
} Syntax;

static inline bool syntax_has_quotes(const Constant *constant) {
    return constant->quoted.end > constant->quoted.start;
}

/* What stands between the constant's quotes; no text if it has none. */
static inline NominalValues syntax_quoted_values(const Syntax *syntax, const Constant *constant) {
    Span quoted = constant->quoted;
    if (!syntax_has_quotes(constant))
        return (NominalValues){0};
    return (NominalValues){syntax->text + quoted.start + 1, quoted.end - quoted.start - 2, 0};
}

/* Parses `span` of `text`. Returns false with `error` set if it is malformed. */
bool syntax_parse(Syntax *syntax, FieldKind field, const char *text, Span span);
void syntax_free(Syntax *syntax);

#endif
