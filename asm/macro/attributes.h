/* What conditional assembly can learn of ordinary symbols, operands and operations. */
#ifndef S360_ASM_MACRO_ATTRIBUTES_H
#define S360_ASM_MACRO_ATTRIBUTES_H

#include "asm/macro/terms.h"

/* Reads an attribute reference, from its letter. */
Term attributes_read(Scan *scan);

/* False unless `name` is a symbol that has already been given an absolute value. */
bool attributes_absolute_value(const Expander *ex, Chars name, int32_t *number);

#endif
