#include "sim/pairs.h"

/* With R2 of 0, BCTR only counts. */
static bool can_be_first(const Insn *in) {
    return in->opcode != OPCODE_BCTR || in->r2 == 0;
}

static bool can_be_second(const Insn *in) {
    return (in->opcode != OPCODE_BC && in->opcode != OPCODE_BCR) || cpu_mask_is_range(in->r1);
}

Handler *pairs_find(const Insn *first, const Insn *second) {
    if (!first->may_pair || !second->may_pair || !can_be_first(first) || !can_be_second(second))
        return NULL;
    Handler *pair = pairs_general(first->opcode, second->opcode);
    return pair ? pair : pairs_floating(first->opcode, second->opcode);
}
