/* Creates the machine, and gives the host its registers, PSW and clock. */
#include "sim/sim.h"

#include <stdlib.h>

#include "sim/cache.h"
#include "sim/decode.h"
#include "sim/operand.h"
#include "sim/run.h"
#include "sim/space.h"

Cpu *cpu_create(const SimConfig *config, struct Bare *bare) {
    size_t wanted = config->storage_size ? config->storage_size : SIM_DEFAULT_STORAGE;
    Sim *sim = space_create(wanted, config->least_storage ? config->least_storage : wanted);
    sim->decoder = decoder_create(config->arch, config->check_alignment, bare);
    sim->address_mask = sim->low_mask = ADDRESS_MASK_24;
    sim->clock_origin = config->clock;
    SimRange everything = {0, sim->storage_size};
    sim_set_windows(sim, everything, everything);
    cpu_prepare_to_run(sim);
    sim->bare = bare;
    return sim;
}

Sim *sim_create(const SimConfig *config) {
    return cpu_create(config, NULL);
}

void sim_free(Sim *sim) {
    if (!sim)
        return;
    cache_clear(sim);
    free(sim->decoder);
    space_free(sim);
}

size_t sim_storage_size(const Sim *sim) {
    return sim->storage_size;
}

uint32_t sim_register(const Sim *sim, unsigned number) {
    return sim->gr[number % SIM_REGISTERS];
}

void sim_set_register(Sim *sim, unsigned number, uint32_t value) {
    sim->gr[number % SIM_REGISTERS] = value;
    if (sim->tap.register_set)
        sim->tap.register_set(sim->tap.context, number % SIM_REGISTERS);
}

uint64_t sim_float_register(const Sim *sim, unsigned number) {
    return sim->fpr[number % SIM_REGISTERS];
}

void sim_set_float_register(Sim *sim, unsigned number, uint64_t value) {
    sim->fpr[number % SIM_REGISTERS] = value;
}

uint64_t sim_wide_register(const Sim *sim, unsigned number) {
    return cpu_wide(sim, number % SIM_REGISTERS);
}

void sim_set_wide_register(Sim *sim, unsigned number, uint64_t value) {
    cpu_set_wide(sim, number % SIM_REGISTERS, value);
    sim_set_register(sim, number, (uint32_t)value); /* which tells a tap */
}

uint32_t sim_access_register(const Sim *sim, unsigned number) {
    return sim->ar[number % SIM_REGISTERS];
}

void sim_set_access_register(Sim *sim, unsigned number, uint32_t value) {
    sim->ar[number % SIM_REGISTERS] = value;
}

unsigned sim_registers_used(const Sim *sim) {
    return decoder_registers_seen(sim->decoder) | (sim->has_been_wide ? SIM_USED_HIGH_HALVES : 0);
}

void cpu_set_amode(Cpu *cpu, SimAmode amode) {
    if (amode == cpu->amode)
        return;
    cpu->amode = amode;
    cpu->has_been_wide |= cpu_is_wide(cpu);
    cpu->low_mask = amode == SIM_AMODE_24 ? ADDRESS_MASK_24 : ADDRESS_MASK_31;
    cpu->address_mask = cpu_is_wide(cpu) ? UINT64_MAX : cpu->low_mask;
    cpu_update_direct_ranges(cpu);
    cache_unmap(cpu);
}

SimPsw sim_psw(const Sim *sim) {
    return (SimPsw){.address = sim->address,
                    .cc = cpu_cc(sim),
                    .program_mask = sim->program_mask,
                    .amode = sim->amode};
}

void sim_set_psw(Sim *sim, SimPsw psw) {
    cpu_set_amode(sim, psw.amode);
    sim->address = cpu_wrap(sim, psw.address);
    cpu_set_cc(sim, psw.cc & CC_BITS);
    sim->program_mask = psw.program_mask & PROGRAM_MASK_BITS;
}

SimAddress sim_wrap(const Sim *sim, SimAddress address) {
    return cpu_wrap(sim, address);
}

uint64_t sim_instruction_count(const Sim *sim) {
    return sim->count - (uint64_t)sim->fuel;
}

uint64_t sim_clock(const Sim *sim) {
    return sim->clock_origin + sim_instruction_count(sim) * CLOCK_PER_MICROSECOND;
}

void sim_set_clock(Sim *sim, uint64_t clock) {
    sim->clock_origin += clock - sim_clock(sim);
}

void sim_observe(Sim *sim, const SimObserver *observer) {
    sim->observer = observer ? *observer : (SimObserver){0};
    cpu_update_direct_ranges(sim);
}
