/* The region: which storage is taken, and for what. Everything is in whole doublewords. */
#ifndef S360_RUNTIME_OS_REGION_H
#define S360_RUNTIME_OS_REGION_H

#include "common/vec.h"
#include "sim/sim.h"

enum { REGION_UNIT = 8 };

/* Subpools 0 to 255 are the program's to free. These are not. */
enum { SUBPOOL_SYSTEM = 256, SUBPOOL_MODULES, SUBPOOL_NONE };

typedef struct {
    uint32_t start, end;
    unsigned subpool;
} Extent;

typedef struct {
    Sim *sim;
    uint32_t start, end;
    uint32_t high_water; /* nothing from here on has ever been given out */
    VEC(Extent) taken;   /* in address order; neighbours in one subpool are joined */
} Region;

void region_init(Region *region, Sim *sim, SimRange range);
void region_free(Region *region);

/* The address of `size` bytes of zeros, or 0 if there is no room. */
uint32_t region_obtain(Region *region, uint32_t size, unsigned subpool);

/* The same, on a boundary that is a power of two. */
uint32_t region_obtain_aligned(Region *region, uint32_t size, unsigned subpool, uint32_t boundary);

/* Returns false, having done nothing, unless all the bytes are in that subpool. */
bool region_release(Region *region, uint32_t address, uint32_t size, unsigned subpool);
void region_release_subpool(Region *region, unsigned subpool);

/* The extent that holds `address`, or NULL if that is free. */
const Extent *region_extent_at(const Region *region, uint32_t address);

/* The most that one request could obtain. */
uint32_t region_largest_free(const Region *region);

#endif
