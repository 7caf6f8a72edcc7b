/* The interval timer, the clock comparator and the CPU timer. Nothing ticks: each is worked out
 * from the time when it is looked at. */
#ifndef S360_SIM_CONTROL_TIMERS_H
#define S360_SIM_CONTROL_TIMERS_H

#include "sim/control/state.h"

/* Brings the word at 80 up to date, and notes a request if it has passed zero. */
void timers_update(Bare *bare);

uint64_t timers_cpu_timer(const Bare *bare);
void timers_set_cpu_timer(Bare *bare, uint64_t value);

/* The external interruptions that are requested, as their masks in control register 0. */
uint32_t timers_requests(const Bare *bare);

/* When the first of these `sources` will make a request, or IO_NEVER. None is making one now. */
IoTime timers_next_request(const Bare *bare, uint32_t sources);

/* If so, it must go all the way round before it makes a request. */
bool timers_interval_is_negative(const Bare *bare);

/* Lets time pass with no instruction running. */
void timers_wait_until(Bare *bare, IoTime time);

#endif
