/* Which rows of the opcode table are executed. */
#ifndef S360_SIM_SUPPORT_H
#define S360_SIM_SUPPORT_H

#include "sim/semantics.h"

/* NULL for a row whose flags say that it is never executed. Any other needs a meaning to link. */
extern const Semantics *const support_semantics[OPCODE_COUNT];

static inline bool support_is_control(const Opcode *opcode) {
    return opcode->flags & (OP_PRIVILEGED | OP_SEMIPRIVILEGED);
}

#endif
