/* The system variable symbols, but for &SYSLIST. */
#ifndef S360_ASM_MACRO_SYSTEM_H
#define S360_ASM_MACRO_SYSTEM_H

#include "asm/macro/terms.h"

bool system_has_variable(const char *name);

/* Pushes the value, reading a subscript if it takes one. False if there is no such variable. */
bool system_push_variable(Scan *scan, const char *name);

#endif
