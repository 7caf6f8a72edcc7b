/* Creates the bare machine, and runs it from one event to the next. */
#include "sim/bare.h"

#include <stdlib.h>

#include "common/mem.h"
#include "sim/control/access.h"
#include "sim/control/interrupt.h"
#include "sim/control/per.h"
#include "sim/control/psw.h"
#include "sim/control/timers.h"
#include "sim/operand.h"
#include "sim/run.h"

enum { INITIAL_LOGOUT_ADDRESS = 512 };

/* The architecture's initial CPU reset. */
static void reset(Bare *bare) {
    timers_update(bare);
    memset(bare->cr, 0, sizeof bare->cr);
    bare->cr[CR_FEATURES] = CR0_INTERVAL_TIMER | CR0_INTERRUPT_KEY | CR0_EXTERNAL_SIGNAL;
    bare->cr[CR_CHANNEL_MASKS] = UINT32_MAX;
    bare->cr[CR_MACHINE_CHECK] = CR14_CHECK_STOP | CR14_SYNCHRONOUS_LOGOUT | CR14_EXTERNAL_DAMAGE;
    bare->cr[CR_LOGOUT_ADDRESS] = INITIAL_LOGOUT_ADDRESS;
    bare->prefix = bare->external_requests = 0;
    bare->comparator = 0;
    bare->machine_check_pending = bare->has_interrupted = false;
    timers_set_cpu_timer(bare, 0);
    bare_set_psw(bare, 0);
    cpu_update_direct_ranges(bare->cpu);
}

Bare *bare_create(const SimConfig *config) {
    Bare *bare = mem_alloc(sizeof *bare);
    SimConfig model = *config;
    bare->is_370 = model.arch != ARCH_360;
    model.check_alignment |= !bare->is_370;
    bare->model = model;
    bare->cpu = cpu_create(&model, bare);
    IoStorage storage = access_for_channels(bare);
    bare->io = io_create(&storage, bare->is_370);
    reset(bare);
    return bare;
}

Bare *bare_copy(const Bare *original) {
    if (!io_can_copy(original->io))
        return NULL;
    Bare *bare = mem_alloc(sizeof *bare);
    *bare = *original;
    bare->cpu = cpu_create(&bare->model, bare);
    sim_assign(bare->cpu, original->cpu, original->cpu->storage_size);
    IoStorage storage = access_for_channels(bare);
    bare->io = io_copy(original->io, &storage);
    return bare;
}

void bare_free(Bare *bare) {
    if (!bare)
        return;
    io_free(bare->io);
    sim_free(bare->cpu);
    free(bare);
}

Sim *bare_sim(const Bare *bare) {
    return bare->cpu;
}

Io *bare_io(const Bare *bare) {
    return bare->io;
}

uint32_t bare_control_register(const Bare *bare, unsigned number) {
    return bare->cr[number % SIM_REGISTERS];
}

uint8_t bare_storage_key(const Bare *bare, SimAddress absolute) {
    return bare->keys[absolute / BLOCK_SIZE];
}

void bare_trace(Bare *bare, BareTracer *tracer, void *context) {
    bare->tracer = tracer;
    bare->tracer_context = context;
}

void bare_load(Bare *bare, IoAddress device) {
    reset(bare);
    bare->loading = true;
    bare->load_device = device;
    io_start_ipl(bare->io, device, bare_time(bare));
}

static void finish_loading(Bare *bare) {
    bare->loading = false;
    bare_set_psw(bare, access_get_real(bare, LOW_IPL_PSW, DOUBLEWORD));
    if (!psw_is_valid(bare))
        bare_stop_for(bare, BARE_STOP_LOAD_FAILED);
    else if (psw_is_extended(bare))
        access_put_real(bare, LOW_IO_ADDRESS, WORD, bare->load_device);
    else
        access_put_real(bare, LOW_IPL_DEVICE, HALFWORD, bare->load_device);
}

static void go_on_loading(Bare *bare) {
    IoIplState state = io_ipl_state(bare->io);
    IoTime next = io_next_event(bare->io);
    if (state == IO_IPL_DONE)
        finish_loading(bare);
    else if (state == IO_IPL_RUNNING && next != IO_NEVER)
        timers_wait_until(bare, next);
    else
        bare_stop_for(bare, BARE_STOP_LOAD_FAILED);
}

static IoTime next_event(const Bare *bare, IoTime timer) {
    IoTime io = io_next_event(bare->io);
    return io < timer ? io : timer;
}

/* Nobody means to wait the hours that a negative interval timer takes to come round. */
static IoTime timer_worth_waiting_for(const Bare *bare, uint32_t externals) {
    if (timers_interval_is_negative(bare))
        externals &= ~CR0_INTERVAL_TIMER;
    return timers_next_request(bare, externals);
}

static void wait_for_event(Bare *bare) {
    IoChannelMask channels = psw_enabled_channels(bare);
    uint32_t externals = interrupt_enabled_externals(bare);
    bare->stop.enabled_channels = channels;
    bare->stop.external_enabled = externals;
    if (!channels && !(bare->psw & (PSW_IO | PSW_EXTERNAL))) {
        bare_stop_for(bare, BARE_STOP_DISABLED_WAIT);
        return;
    }
    IoTime timer = timer_worth_waiting_for(bare, externals);
    io_idle(bare->io, channels, bare_time(bare), timer);
    IoTime next = next_event(bare, timer);
    if (next != IO_NEVER)
        timers_wait_until(bare, next);
    else
        bare_stop_for(bare, io_stop(bare->io) == IO_GOING ? BARE_STOP_ENDLESS_WAIT : BARE_STOP_IO);
}

/* Whatever could bring an event forward makes the processor yield. Returns the steps taken. */
static uint64_t run_to_event(Bare *bare, uint64_t budget) {
    Cpu *cpu = bare->cpu;
    IoTime start = bare_time(bare);
    IoTime end = next_event(bare, timers_next_request(bare, interrupt_enabled_externals(bare)));
    if (per_is_on(bare))
        per_step(bare);
    else
        cpu_run(cpu, end - start < budget ? end - start : budget);
    bool is_observer_done = cpu->stopping;
    interrupt_after_instruction(bare);
    if (is_observer_done)
        bare_stop_for(bare, BARE_STOP_OBSERVER);
    IoTime taken = bare_time(bare) - start;
    return taken ? taken : 1;
}

static void catch_up(Bare *bare) {
    timers_update(bare);
    if (io_next_event(bare->io) > bare_time(bare))
        return;
    io_advance(bare->io, bare_time(bare));
    if (io_take_key(bare->io, IO_KEY_INTERRUPT))
        bare->external_requests |= CR0_INTERRUPT_KEY;
    bare->machine_check_pending |= io_take_key(bare->io, IO_KEY_MACHINE_CHECK);
}

/* Returns the steps taken. An interruption is none: only so many can come in a row. */
static uint64_t advance(Bare *bare, uint64_t budget) {
    catch_up(bare);
    if (io_stop(bare->io) != IO_GOING)
        bare_stop_for(bare, BARE_STOP_IO);
    else if (bare->loading)
        go_on_loading(bare);
    else if (interrupt_if_due(bare))
        return 0;
    else if (bare->psw & PSW_WAIT)
        wait_for_event(bare);
    else
        return run_to_event(bare, budget);
    return 1;
}

BareStop bare_run(Bare *bare, uint64_t budget) {
    bare->stopped = false;
    bare->stop.reason = BARE_STOP_BUDGET;
    bare->cpu->long_work = 0;
    while (budget > 0 && !bare->stopped && !cpu_has_worked_long(bare->cpu))
        budget -= advance(bare, budget);
    timers_update(bare);
    return bare->stop;
}
