/* The debugger's expressions: the assembler's notation, with registers and comparisons.
 *
 * A symbol stands for its contents, except where an address is wanted: in A(), before a length or
 * register in parentheses, and in the operand of a command such as x. */
#ifndef S360_CLI_DEBUG_LANGUAGE_EXPRESSION_H
#define S360_CLI_DEBUG_LANGUAGE_EXPRESSION_H

#include "cli/trace/view.h"

/* Where names are looked up and values read. A function that fails says why in `complaint`. */
typedef struct {
    const View *view;
    SimAddress address; /* of the instruction whose assembly and USINGs count */
    Buffer *complaint;
} Scope;

/* Returns false. */
bool scope_fail(const Scope *scope, const char *format, ...) PRINTF_LIKE(2, 3);

bool scope_lacks_storage(const Scope *scope, SimAddress address); /* the commonest complaint */

typedef enum { VALUE_NUMBER, VALUE_REAL, VALUE_CONSTANT, VALUE_STORAGE, VALUE_REGISTER } ValueKind;

typedef enum {
    REGISTER_GENERAL, /* bits 32-63 */
    REGISTER_WIDE,
    REGISTER_ACCESS,
    REGISTER_FLOATING,
    REGISTER_CONTROL,
    REGISTER_ADDRESS,
    REGISTER_CONDITION_CODE,
    REGISTER_COUNT /* of instructions */
} RegisterKind;

enum { LONGEST_CONSTANT = 256 };

typedef struct {
    ValueKind kind;
    int64_t number;  /* or a register's number */
    bool is_address; /* the number is */
    double real;
    RegisterKind register_kind;

    char type;   /* of a constant or storage: a DC type */
    Bytes bytes; /* of a constant; they last as long as the expression */
    SimAddress address;
    uint64_t length, count;     /* of storage: `count` elements, each of that length */
    const SourceSymbol *symbol; /* that starts there, or NULL */
    const SourceMap *map;       /* that has the symbol */
} Value;

typedef struct Node Node;

/* A zeroed one is empty. Its names stay bound until a program is loaded or deleted. */
typedef struct {
    const Node *root;
    Arena arena;
} Expression;

/* Takes as much of `*text` as is an expression, and moves past it. Unless `allows_equals`, a
 * single = ends it. Free the expression either way. */
bool expr_parse(Expression *expression, const Scope *scope, const char **text, bool allows_equals);

/* The same for the whole text. */
bool expr_parse_all(Expression *expression, const Scope *scope, const char *text);
void expr_free(Expression *expression);

/* Whether it is a lone number or constant. */
bool expr_is_constant(const Expression *expression);

bool expr_value(const Expression *expression, const Scope *scope, Value *value);
bool expr_address(const Expression *expression, const Scope *scope, SimAddress *address);
bool expr_truth(const Expression *expression, const Scope *scope, bool *truth);

/* Parses and evaluates the whole text. */
bool expr_number_of(const Scope *scope, const char *text, int64_t *number);
bool expr_address_of(const Scope *scope, const char *text, SimAddress *address);

bool expr_is_name_character(char character);

#endif
