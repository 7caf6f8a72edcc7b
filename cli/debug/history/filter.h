/* A small set of instruction addresses, which may seem to hold some that were never added. */
#ifndef S360_CLI_DEBUG_HISTORY_FILTER_H
#define S360_CLI_DEBUG_HISTORY_FILTER_H

#include "sim/sim.h"

enum { FILTER_SLOTS = 1 << 15 };

/* A zeroed one is empty. */
typedef struct {
    bool slots[FILTER_SLOTS];
} AddressFilter;

static inline void filter_add(AddressFilter *filter, SimAddress address) {
    filter->slots[address / 2 % FILTER_SLOTS] = true;
}

static inline bool filter_may_hold(const AddressFilter *filter, SimAddress address) {
    return filter->slots[address / 2 % FILTER_SLOTS];
}

static inline void filter_add_all(AddressFilter *filter, const AddressFilter *other) {
    for (size_t i = 0; i < FILTER_SLOTS; i++)
        filter->slots[i] |= other->slots[i];
}

#endif
