#include "sim/pairs.h"

Handler *pairs_find(const Insn *first, const Insn *second) {
    if (!first->may_pair || !second->may_pair)
        return NULL;
    Handler *pair = pairs_general(first, second);
    return pair ? pair : pairs_floating(first, second);
}
