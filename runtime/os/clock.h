/* Simulated time. It passes as instructions run, and jumps when the program waits. */
#ifndef S360_RUNTIME_OS_CLOCK_H
#define S360_RUNTIME_OS_CLOCK_H

#include "runtime/context.h"

/* Times are in microseconds. The TOD clock has this many bits to the right of those. */
enum { CLOCK_TOD_SHIFT = 12, CLOCK_HUNDREDTH = 10000, CLOCK_SECOND = 1000000 };

#define CLOCK_DAY (UINT64_C(86400) * CLOCK_SECOND)

typedef enum { ZONE_LOCAL, ZONE_GMT } Zone;

/* The TOD clock when the run begins. */
uint64_t clock_first_tod(const RuntimeOptions *options);

uint64_t clock_elapsed(const Runtime *runtime);
void clock_wait(Runtime *runtime, uint64_t interval);

uint64_t clock_time_of_day(const Runtime *runtime, Zone zone);

/* Packed decimal 0CYYDDDF, where C is 1 from the year 2000. */
uint32_t clock_packed_date(const Runtime *runtime, Zone zone);

/* HHMMSSth, in decimal digits with no sign. */
uint32_t clock_packed_time(const Runtime *runtime, Zone zone);

/* There are 38,400 timer units in a second. */
uint64_t clock_to_timer_units(uint64_t time);
uint64_t clock_from_timer_units(uint32_t units);

#endif
