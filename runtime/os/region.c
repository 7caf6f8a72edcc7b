/* Gives out and takes back the region's storage. */
#include "runtime/os/region.h"

#include "common/bytes.h"

#include <string.h>

void region_init(Region *region, Sim *sim, SimRange range) {
    uint32_t start = (uint32_t)range.start;
    *region = (Region){.sim = sim, .start = start, .end = (uint32_t)range.end, .high_water = start};
}

void region_free(Region *region) {
    vec_free(&region->taken);
}

/* The free storage before extent `index`, or after the last. It may be empty. */
static SimRange gap_before(const Region *region, size_t index) {
    return (SimRange){index > 0 ? region->taken.items[index - 1].end : region->start,
                      index < region->taken.count ? region->taken.items[index].start : region->end};
}

static void insert_extent(Region *region, size_t index, Extent extent) {
    vec_reserve(&region->taken, 1);
    Extent *at = &region->taken.items[index];
    memmove(at + 1, at, (region->taken.count++ - index) * sizeof *at);
    *at = extent;
}

static void remove_extent(Region *region, size_t index) {
    Extent *at = &region->taken.items[index];
    memmove(at, at + 1, (--region->taken.count - index) * sizeof *at);
}

static void join_to_previous(Region *region, size_t index) {
    if (index == 0 || index >= region->taken.count)
        return;
    Extent *extent = &region->taken.items[index], *previous = extent - 1;
    if (previous->end == extent->start && previous->subpool == extent->subpool) {
        previous->end = extent->end;
        remove_extent(region, index);
    }
}

/* Storage never given out is left alone, so that a large request costs the host nothing. */
static void clear(Region *region, Extent extent) {
    uint32_t used_end = extent.end < region->high_water ? extent.end : region->high_water;
    if (extent.start < used_end)
        sim_fill(region->sim, extent.start, 0, used_end - extent.start);
    if (extent.end > region->high_water)
        region->high_water = extent.end;
}

uint32_t region_obtain_aligned(Region *region, uint32_t size, unsigned subpool, uint32_t boundary) {
    uint64_t rounded = align_up(size ? size : 1, REGION_UNIT);
    /* From the top down, so that the search is short until the region has filled. */
    for (size_t index = region->taken.count + 1; index-- > 0;) {
        SimRange gap = gap_before(region, index);
        uint64_t start = align_up(gap.start, boundary);
        if (start + rounded > gap.end)
            continue;
        Extent extent = {(uint32_t)start, (uint32_t)(start + rounded), subpool};
        insert_extent(region, index, extent);
        join_to_previous(region, index + 1);
        join_to_previous(region, index);
        clear(region, extent);
        return extent.start;
    }
    return 0;
}

uint32_t region_obtain(Region *region, uint32_t size, unsigned subpool) {
    return region_obtain_aligned(region, size, subpool, REGION_UNIT);
}

const Extent *region_extent_at(const Region *region, uint32_t address) {
    size_t low = 0, high = region->taken.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        const Extent *extent = &region->taken.items[middle];
        if (address < extent->start)
            high = middle;
        else if (address >= extent->end)
            low = middle + 1;
        else
            return extent;
    }
    return NULL;
}

bool region_release(Region *region, uint32_t address, uint32_t size, unsigned subpool) {
    const Extent *found = region_extent_at(region, address);
    uint64_t end = address + align_up(size, REGION_UNIT);
    if (!found || found->subpool != subpool || end > found->end || address % REGION_UNIT != 0)
        return false;
    if (size == 0)
        return true;
    size_t index = (size_t)(found - region->taken.items);
    Extent *extent = &region->taken.items[index];
    Extent above = {(uint32_t)end, extent->end, subpool};
    bool keeps_below = extent->start < address, keeps_above = above.start < above.end;
    if (keeps_below)
        extent->end = address;
    else if (keeps_above)
        *extent = above;
    else
        remove_extent(region, index);
    if (keeps_below && keeps_above)
        insert_extent(region, index + 1, above);
    return true;
}

void region_release_subpool(Region *region, unsigned subpool) {
    size_t kept = 0;
    for (size_t i = 0; i < region->taken.count; i++)
        if (region->taken.items[i].subpool != subpool)
            region->taken.items[kept++] = region->taken.items[i];
    region->taken.count = kept;
}

uint32_t region_largest_free(const Region *region) {
    uint64_t largest = 0;
    for (size_t index = 0; index <= region->taken.count; index++) {
        SimRange gap = gap_before(region, index);
        if (gap.end - gap.start > largest)
            largest = gap.end - gap.start;
    }
    return (uint32_t)largest;
}
