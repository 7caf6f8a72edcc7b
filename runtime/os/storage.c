/* Chooses a side of the line, and opens the storage above it as that is given out. */
#include "runtime/os/storage.h"

#include "runtime/loader.h"
#include "runtime/os/layout.h"

static void open_up_to(Runtime *runtime, SimAddress end) {
    runtime->storage = (SimRange){0, end};
    sim_set_windows(runtime->sim, runtime->storage, (SimRange){LAYOUT_WRITABLE, end});
}

void storage_start(Runtime *runtime) {
    SimAddress end = sim_storage_size(runtime->sim);
    region_init(&runtime->region, runtime->sim, (SimRange){LAYOUT_REGION, LAYOUT_LINE});
    region_init(&runtime->high_region, runtime->sim, (SimRange){LAYOUT_LINE, end});
    open_up_to(runtime, LAYOUT_LINE);
}

uint32_t storage_obtain(Runtime *runtime, uint32_t size, unsigned subpool, uint32_t boundary,
                        Place place) {
    Region *high = &runtime->high_region;
    uint32_t address =
        place == PLACE_ANYWHERE ? region_obtain_aligned(high, size, subpool, boundary) : 0;
    if (!address)
        return region_obtain_aligned(&runtime->region, size, subpool, boundary);
    if (high->high_water > runtime->storage.end)
        open_up_to(runtime, align_up(high->high_water, OBJECT_PAGE_SIZE));
    return address;
}

uint32_t storage_largest_free(const Runtime *runtime, Place place) {
    uint32_t low = region_largest_free(&runtime->region);
    uint32_t high = place == PLACE_ANYWHERE ? region_largest_free(&runtime->high_region) : 0;
    return high > low ? high : low;
}

Region *storage_region(Runtime *runtime, SimAddress address) {
    return address < LAYOUT_LINE ? &runtime->region : &runtime->high_region;
}

static uint32_t boundary_of(const LoadModule *module) {
    uint32_t boundary = module->attributes.page_aligned ? OBJECT_PAGE_SIZE : REGION_UNIT;
    for (size_t i = 0; i < module->symbols.count; i++)
        if (module->symbols.items[i].alignment > boundary)
            boundary = module->symbols.items[i].alignment;
    return boundary;
}

uint32_t storage_obtain_for(Runtime *runtime, const Program *program) {
    Place place = loader_may_load_high(runtime, program) ? PLACE_ANYWHERE : PLACE_BELOW;
    return storage_obtain(runtime, (uint32_t)program->module->image.size, SUBPOOL_MODULES,
                          boundary_of(program->module), place);
}
