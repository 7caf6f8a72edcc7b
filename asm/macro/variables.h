/* SET symbols. Names here have no ampersand. */
#ifndef S360_ASM_MACRO_VARIABLES_H
#define S360_ASM_MACRO_VARIABLES_H

#include "asm/macro/expander.h"

/* The last letters of SETA, SETB and SETC. */
typedef enum { SET_ARITHMETIC = 'A', SET_BINARY = 'B', SET_CHARACTER = 'C' } SetType;

enum { MAX_SUBSCRIPT = 1000000 };

typedef struct {
    char *text;
    uint32_t length;
    int32_t number;
} Element;

typedef struct Variable {
    const char *name;
    SetType type;
    bool is_array, is_global;
    Element scalar;
    VEC(Element) elements; /* up to the highest that has been set */
} Variable;

/* Among those that the current macro, or open code, has declared. */
Variable *variables_find(const Expander *ex, Chars name);

/* `wanted` has the type, dimension and scope. NULL after an error. */
Variable *variables_declare(Expander *ex, Chars name, Variable wanted, uint32_t at);

/* A scalar ignores the subscript, which for an array is from 1 to MAX_SUBSCRIPT. */
Element variable_get(const Variable *variable, size_t subscript);
void variable_set_number(Expander *ex, Variable *variable, size_t subscript, int32_t number);
void variable_set_text(Expander *ex, Variable *variable, size_t subscript, Chars text);

void variables_forget_locals(Expander *ex, Frame *frame);
void variables_free_globals(Expander *ex);

#endif
