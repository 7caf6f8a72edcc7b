/* What the decoder knows of an instruction's meaning. */
#ifndef S360_SIM_SEMANTICS_H
#define S360_SIM_SEMANTICS_H

#include "sim/cpu.h"

typedef struct {
    Handler *run;
    Handler *const *run_by_mask; /* in place of `run`: a handler for each value of M1 */
    uint8_t alignment;           /* System/360's boundary for the address d2(x2,b2) */
} Semantics;

#endif
