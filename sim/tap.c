/* Installs a tap. The cache lays its detours. */
#include "sim/tap.h"

#include "sim/cache.h"

void sim_tap(Sim *sim, const SimTap *tap) {
    cache_clear(sim);
    sim->tap = tap ? *tap : (SimTap){0};
}

SimView sim_view(const Sim *sim) {
    return (SimView){.registers = sim->gr,
                     .address_mask = &sim->low_mask,
                     .storage = sim->storage,
                     .storage_size = sim->storage_size};
}
