/* Under random requests, the region agrees with a model that has an owner for each doubleword. */
#include "runtime/os/region.h"
#include "testsuite/lib/check.h"

enum { START = 0x1000, UNITS = 200, SUBPOOLS = 3, LARGEST = 120, STEPS = 20000 };

typedef struct {
    Region region;
    unsigned owner[UNITS];
    Random random;
} Model;

static uint32_t units_in(uint32_t size) {
    return (size + REGION_UNIT - 1) / REGION_UNIT;
}

static bool all_owned_by(const Model *model, uint32_t first, uint32_t count, unsigned owner) {
    for (uint32_t unit = first; unit < first + count; unit++)
        if (unit >= UNITS || model->owner[unit] != owner)
            return false;
    return true;
}

static void give_to(Model *model, uint32_t first, uint32_t count, unsigned owner) {
    for (uint32_t unit = first; unit < first + count; unit++)
        model->owner[unit] = owner;
}

static uint32_t longest_free_run(const Model *model) {
    uint32_t longest = 0;
    for (uint32_t unit = 0, run = 0; unit < UNITS; unit++) {
        run = model->owner[unit] == SUBPOOL_NONE ? run + 1 : 0;
        longest = run > longest ? run : longest;
    }
    return longest;
}

/* It must succeed just when there is room, and give free storage that has been cleared. */
static bool obtain(Model *model, uint32_t size, unsigned subpool) {
    bool has_room = longest_free_run(model) >= units_in(size);
    uint32_t address = region_obtain(&model->region, size, subpool);
    if (!address)
        return !has_room;
    uint32_t first = (address - START) / REGION_UNIT;
    uint8_t last = 1;
    sim_read(model->region.sim, address + size - 1, &last, 1);
    if (last != 0 || !all_owned_by(model, first, units_in(size), SUBPOOL_NONE))
        return false;
    give_to(model, first, units_in(size), subpool);
    return sim_fill(model->region.sim, address, UINT8_MAX, size);
}

static bool release(Model *model, uint32_t size, unsigned subpool) {
    uint32_t first = random_below(&model->random, UNITS);
    bool is_held = all_owned_by(model, first, units_in(size), subpool);
    if (is_held)
        give_to(model, first, units_in(size), SUBPOOL_NONE);
    return region_release(&model->region, START + first * REGION_UNIT, size, subpool) == is_held;
}

static bool step(Model *model) {
    uint32_t size = 1 + random_below(&model->random, LARGEST);
    unsigned subpool = random_below(&model->random, SUBPOOLS);
    bool agrees = random_below(&model->random, 8) == 0 ? obtain(model, size, subpool)
                                                       : release(model, size, subpool);
    return agrees && region_largest_free(&model->region) == longest_free_run(model) * REGION_UNIT;
}

int main(void) {
    Sim *sim = sim_create(&(SimConfig){.arch = ARCH_370});
    Model model = {.random = random_start()};
    region_init(&model.region, sim, (SimRange){START, START + UNITS * REGION_UNIT});
    give_to(&model, 0, UNITS, SUBPOOL_NONE);
    unsigned steps = 0;
    while (steps < STEPS && step(&model))
        steps++;
    check(steps == STEPS, "the region agrees with the model for %u steps", steps);
    region_free(&model.region);
    sim_free(sim);
    return 0;
}
