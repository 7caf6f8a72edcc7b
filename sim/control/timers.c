/* Works out each timer, and its next request, from the simulated time. */
#include "sim/control/timers.h"

#include "common/bytes.h"
#include "sim/control/access.h"

/* The interval timer loses one in bit 23, 300 times a second. */
enum { TICK = 0x100, TICKS_PER_PERIOD = 3, MICROSECONDS_PER_PERIOD = 10000 };

/* After some thousands of years of waiting no timer runs out, so that time cannot overflow. */
#define END_OF_TIME (UINT64_C(1) << 58)

IoTime bare_time(const Bare *bare) {
    return bare->waited + sim_instruction_count(bare->cpu);
}

static uint32_t interval_timer(const Bare *bare) {
    return (uint32_t)access_peek_real(bare, LOW_INTERVAL_TIMER, WORD);
}

bool timers_interval_is_negative(const Bare *bare) {
    return interval_timer(bare) > INT32_MAX;
}

static uint64_t ticks_to_pass_zero(const Bare *bare) {
    return interval_timer(bare) / TICK + 1;
}

void timers_update(Bare *bare) {
    uint64_t ticks = bare_time(bare) * TICKS_PER_PERIOD / MICROSECONDS_PER_PERIOD;
    uint64_t fresh = ticks - bare->interval_ticks;
    if (!fresh)
        return;
    if (fresh >= ticks_to_pass_zero(bare))
        bare->external_requests |= CR0_INTERVAL_TIMER;
    bare->interval_ticks = ticks;
    uint8_t word[WORD];
    be_put32(word, (uint32_t)(interval_timer(bare) - fresh * TICK));
    sim_write(bare->cpu, access_absolute(bare, LOW_INTERVAL_TIMER), word, sizeof word);
}

uint64_t timers_cpu_timer(const Bare *bare) {
    return bare->cpu_timer_origin - bare_time(bare) * CLOCK_PER_MICROSECOND;
}

void timers_set_cpu_timer(Bare *bare, uint64_t value) {
    bare->cpu_timer_origin += value - timers_cpu_timer(bare);
}

uint32_t timers_requests(const Bare *bare) {
    return bare->external_requests |
           (sim_clock(bare->cpu) > bare->comparator ? CR0_COMPARATOR : 0) |
           (timers_cpu_timer(bare) > INT64_MAX ? CR0_CPU_TIMER : 0);
}

static IoTime time_of_tick(uint64_t tick) {
    return (tick * MICROSECONDS_PER_PERIOD + TICKS_PER_PERIOD - 1) / TICKS_PER_PERIOD;
}

/* When more than this many of the clock's units will have gone by. */
static IoTime time_after(const Bare *bare, uint64_t units) {
    return bare_time(bare) + units / CLOCK_PER_MICROSECOND + 1;
}

static IoTime earlier(IoTime a, IoTime b) {
    return a < b ? a : b;
}

IoTime timers_next_request(const Bare *bare, uint32_t sources) {
    IoTime next = IO_NEVER;
    if (sources & CR0_INTERVAL_TIMER)
        next = time_of_tick(bare->interval_ticks + ticks_to_pass_zero(bare));
    /* The clock wraps without passing a comparator that is in its last microsecond. */
    if (sources & CR0_COMPARATOR && bare->comparator <= UINT64_MAX - CLOCK_PER_MICROSECOND)
        next = earlier(next, time_after(bare, bare->comparator - sim_clock(bare->cpu)));
    if (sources & CR0_CPU_TIMER)
        next = earlier(next, time_after(bare, timers_cpu_timer(bare)));
    return next < END_OF_TIME ? next : IO_NEVER;
}

void timers_wait_until(Bare *bare, IoTime time) {
    IoTime now = bare_time(bare);
    if (time <= now)
        return;
    bare->waited += time - now;
    bare->cpu->clock_origin += (time - now) * CLOCK_PER_MICROSECOND;
}
