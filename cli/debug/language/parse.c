/* The grammar of expressions, by precedence climbing. */
#include "cli/debug/language/node.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* This bounds the depth of the tree, and so of the recursion over it. */
enum { MOST_TERMS = 200 };

/* As in the assembler, parentheses after a sum apply to all of it: LINE+4(3). */
typedef enum {
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_COMPARISON,
    LEVEL_BITS,
    LEVEL_EXTENT,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_TERM
} Level;

/* The first that matches wins. */
static const struct {
    const char *spelling;
    NodeKind kind;
    Level level;
} operators[] = {
    {"||", NODE_OR, LEVEL_OR},
    {"OR", NODE_OR, LEVEL_OR},
    {"&&", NODE_AND, LEVEL_AND},
    {"AND", NODE_AND, LEVEL_AND},
    {"==", NODE_EQUAL, LEVEL_COMPARISON},
    {"=", NODE_EQUAL, LEVEL_COMPARISON},
    {"EQ", NODE_EQUAL, LEVEL_COMPARISON},
    {"!=", NODE_UNEQUAL, LEVEL_COMPARISON},
    {"NE", NODE_UNEQUAL, LEVEL_COMPARISON},
    {"<=", NODE_AT_MOST, LEVEL_COMPARISON},
    {"LE", NODE_AT_MOST, LEVEL_COMPARISON},
    {">=", NODE_AT_LEAST, LEVEL_COMPARISON},
    {"GE", NODE_AT_LEAST, LEVEL_COMPARISON},
    {"<", NODE_LESS, LEVEL_COMPARISON},
    {"LT", NODE_LESS, LEVEL_COMPARISON},
    {">", NODE_GREATER, LEVEL_COMPARISON},
    {"GT", NODE_GREATER, LEVEL_COMPARISON},
    {"&", NODE_BIT_AND, LEVEL_BITS},
    {"|", NODE_BIT_OR, LEVEL_BITS},
    {"@", NODE_REPEAT, LEVEL_EXTENT},
    {"..", NODE_RANGE, LEVEL_EXTENT},
    {"+", NODE_ADD, LEVEL_SUM},
    {"-", NODE_SUBTRACT, LEVEL_SUM},
    {"*", NODE_MULTIPLY, LEVEL_PRODUCT},
    {"/", NODE_DIVIDE, LEVEL_PRODUCT},
    {"%", NODE_REMAINDER, LEVEL_PRODUCT},
};

bool scope_fail(const Scope *scope, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    scope->complaint->size = 0;
    buffer_vprintf(scope->complaint, format, arguments);
    va_end(arguments);
    return false;
}

bool scope_lacks_storage(const Scope *scope, SimAddress address) {
    return scope_fail(scope, "there is no storage at %s", view_digits(address).text);
}

Node *node_new(Parser *parser, NodeKind kind, const Node *left, const Node *right) {
    Node *node = arena_alloc(parser->arena, sizeof *node);
    *node = (Node){.kind = kind, .left = left, .right = right};
    return node;
}

static bool comes_next(Parser *parser, const char *spelling) {
    size_t length = strlen(spelling);
    parser->at += strspn(parser->at, " \t");
    return strncasecmp(parser->at, spelling, length) == 0 &&
           !(isalpha((unsigned char)spelling[length - 1]) &&
             expr_is_name_character(parser->at[length]));
}

static bool take(Parser *parser, const char *spelling) {
    bool is_there = comes_next(parser, spelling);
    parser->at += is_there ? strlen(spelling) : 0;
    return is_there;
}

static const Node *closed_by(Parser *parser, const Node *node, const char *bracket) {
    if (!node || take(parser, bracket))
        return node;
    scope_fail(parser->scope, "a '%s' is missing", bracket);
    return NULL;
}

static const Node *parse_level(Parser *parser, Level level);

static const Node *unary(Parser *parser, NodeKind kind, const Node *operand) {
    return operand ? node_new(parser, kind, operand, NULL) : NULL;
}

static const Node *binary(Parser *parser, NodeKind kind, const Node *left, const Node *right) {
    return right ? node_new(parser, kind, left, right) : NULL;
}

/* An asterisk with nothing to apply to is the location counter. */
static const Node *parse_asterisk(Parser *parser) {
    if (expr_is_name_character(*parser->at) || *parser->at == '(' || *parser->at == '*')
        return unary(parser, NODE_INDIRECT, parse_level(parser, LEVEL_TERM));
    Node *node = node_new(parser, NODE_VALUE, NULL, NULL);
    node->value = (Value){.number = (int64_t)parser->scope->address, .is_address = true};
    return node;
}

static const Node *parse_primary(Parser *parser) {
    if (take(parser, "("))
        return closed_by(parser, parse_level(parser, LEVEL_OR), ")");
    if (take(parser, "A("))
        return unary(parser, NODE_ADDRESS, closed_by(parser, parse_level(parser, LEVEL_OR), ")"));
    return term_parse(parser);
}

static const Node *parse_term(Parser *parser) {
    if (++parser->terms > MOST_TERMS) {
        scope_fail(parser->scope, "the expression is too long");
        return NULL;
    }
    if (take(parser, "-"))
        return unary(parser, NODE_NEGATE, parse_term(parser));
    if (take(parser, "+"))
        return parse_term(parser);
    if (take(parser, "!") || take(parser, "NOT"))
        return unary(parser, NODE_NOT, parse_term(parser));
    if (take(parser, "&"))
        return unary(parser, NODE_ADDRESS, parse_term(parser));
    if (take(parser, "*"))
        return parse_asterisk(parser);
    const Node *node = parse_primary(parser);
    while (node && parser->terms++ < MOST_TERMS) {
        if (take(parser, "["))
            node = binary(parser, NODE_SUBSCRIPT, node,
                          closed_by(parser, parse_level(parser, LEVEL_OR), "]"));
        else if (take(parser, "->"))
            node = binary(parser, NODE_POINTED, node, term_parse(parser));
        else
            break;
    }
    return node;
}

/* What follows the opening parenthesis of D(L), D(X,B) or D(,B). */
static const Node *parse_operand(Parser *parser, const Node *displacement) {
    Node *node = node_new(parser, NODE_OPERAND, displacement, NULL);
    if (!comes_next(parser, ",")) {
        node->right = parse_level(parser, LEVEL_SUM);
        if (!node->right)
            return NULL;
    }
    if (take(parser, ",")) {
        node->base = parse_level(parser, LEVEL_SUM);
        if (!node->base)
            return NULL;
    }
    return closed_by(parser, node, ")");
}

static bool take_operator(Parser *parser, Level level, NodeKind *kind) {
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        if (!comes_next(parser, operators[i].spelling))
            continue;
        *kind = operators[i].kind;
        return operators[i].level == level &&
               (parser->allows_equals || strcmp(operators[i].spelling, "=") != 0) &&
               take(parser, operators[i].spelling);
    }
    return false;
}

static const Node *parse_level(Parser *parser, Level level) {
    if (level == LEVEL_TERM)
        return parse_term(parser);
    const Node *node = parse_level(parser, level + 1);
    if (node && level == LEVEL_EXTENT && take(parser, "("))
        node = parse_operand(parser, node);
    for (NodeKind kind; node && take_operator(parser, level, &kind);)
        node = binary(parser, kind, node, parse_level(parser, level + 1));
    return node;
}

bool expr_parse(Expression *expression, const Scope *scope, const char **text, bool allows_equals) {
    Parser parser = {scope, *text, &expression->arena, allows_equals, 0};
    expression->root = parse_level(&parser, LEVEL_OR);
    *text = parser.at + strspn(parser.at, " \t");
    return expression->root;
}

bool expr_parse_all(Expression *expression, const Scope *scope, const char *text) {
    if (!expr_parse(expression, scope, &text, true))
        return false;
    if (!*text)
        return true;
    expression->root = NULL;
    return scope_fail(scope, "expected an operator at '%s'", text);
}

void expr_free(Expression *expression) {
    arena_free(&expression->arena);
    *expression = (Expression){0};
}

bool expr_is_constant(const Expression *expression) {
    return expression->root->kind == NODE_VALUE && expression->root->value.kind != VALUE_REGISTER;
}
