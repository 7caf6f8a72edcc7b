/* The expressions of conditional assembly. */
#ifndef S360_ASM_MACRO_EVALUATE_H
#define S360_ASM_MACRO_EVALUATE_H

#include "asm/macro/terms.h"

/* Each reads as much as makes an expression. */
int32_t evaluate_number(Scan *scan);
bool evaluate_truth(Scan *scan);
Term evaluate_string(Scan *scan);

#endif
