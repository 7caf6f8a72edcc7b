/* Creates the machine, and gives the host its registers, PSW and clock. */
#include "sim/sim.h"

#include <stdlib.h>

#include "common/mem.h"
#include "sim/cache.h"
#include "sim/decode.h"
#include "sim/operand.h"
#include "sim/run.h"

/* One block for the processor, its storage and the marks is so large that the C library maps fresh
 * pages for it, and so never has to clear it. */
static Sim *allocate(size_t storage_size) {
    Sim *sim = mem_alloc(sizeof *sim + storage_size + OPERAND_SLACK + storage_size);
    sim->storage_size = storage_size;
    sim->code_marks = sim->storage + storage_size + OPERAND_SLACK;
    return sim;
}

Cpu *cpu_create(const SimConfig *config, struct Bare *bare) {
    Sim *sim = allocate(config->storage_size ? config->storage_size : SIM_DEFAULT_STORAGE);
    sim->pages = mem_alloc((ADDRESS_MASK_24 / CODE_PAGE_SIZE + 1) * sizeof *sim->pages);
    sim->decoder = decoder_create(config->arch, config->check_alignment, bare);
    sim->frames = mem_alloc((sim->storage_size / CODE_PAGE_SIZE + 1) * sizeof(struct CachedPage *));
    sim->address_mask = ADDRESS_MASK_24;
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
    free(sim->pages);
    free(sim->frames);
    free(sim->decoder);
    free(sim);
}

uint32_t sim_register(const Sim *sim, unsigned number) {
    return sim->gr[number % SIM_REGISTERS];
}

void sim_set_register(Sim *sim, unsigned number, uint32_t value) {
    sim->gr[number % SIM_REGISTERS] = value;
}

uint64_t sim_float_register(const Sim *sim, unsigned number) {
    return sim->fpr[number % SIM_REGISTERS];
}

void sim_set_float_register(Sim *sim, unsigned number, uint64_t value) {
    sim->fpr[number % SIM_REGISTERS] = value;
}

SimPsw sim_psw(const Sim *sim) {
    return (SimPsw){.address = sim->address, .cc = cpu_cc(sim), .program_mask = sim->program_mask};
}

void sim_set_psw(Sim *sim, SimPsw psw) {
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
