/* The time and date, and TIME. */
#include "runtime/os/clock.h"

#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/blocks.h"
#include "runtime/os/services.h"

#include <inttypes.h>
#include <time.h>

enum { FIRST_YEAR = 1900, TIMER_UNITS = 38400, DIGIT_BITS = 4, PLUS = 0xF };

#define SECONDS_FROM_1900_TO_1970 INT64_C(2208988800)

static uint64_t since_1900(int64_t seconds_since_1970) {
    return (uint64_t)(seconds_since_1970 + SECONDS_FROM_1900_TO_1970) * CLOCK_SECOND;
}

uint64_t clock_first_tod(const RuntimeOptions *options) {
    return since_1900(options->start_time) << CLOCK_TOD_SHIFT;
}

/* The TOD clock wraps round in 2042, so only differences are taken from it. */
uint64_t clock_elapsed(const Runtime *runtime) {
    return (sim_clock(runtime->sim) - clock_first_tod(&runtime->options)) >> CLOCK_TOD_SHIFT;
}

void clock_wait(Runtime *runtime, uint64_t interval) {
    sim_set_clock(runtime->sim, sim_clock(runtime->sim) + (interval << CLOCK_TOD_SHIFT));
    blocks_set_date(runtime);
}

static uint64_t now(const Runtime *runtime, Zone zone) {
    int32_t offset = zone == ZONE_LOCAL ? runtime->options.zone_offset : 0;
    return since_1900(runtime->options.start_time + offset) + clock_elapsed(runtime);
}

uint64_t clock_time_of_day(const Runtime *runtime, Zone zone) {
    return now(runtime, zone) % CLOCK_DAY;
}

uint64_t clock_to_timer_units(uint64_t time) {
    return time * TIMER_UNITS / CLOCK_SECOND;
}

uint64_t clock_from_timer_units(uint32_t units) {
    return ((uint64_t)units * CLOCK_SECOND + TIMER_UNITS - 1) / TIMER_UNITS;
}

static uint32_t decimal_digits(uint64_t number) {
    uint64_t digits = 0;
    for (unsigned shift = 0; number > 0; number /= 10, shift += DIGIT_BITS)
        digits |= number % 10 << shift;
    return (uint32_t)digits;
}

static struct tm today(const Runtime *runtime, Zone zone) {
    time_t seconds =
        (time_t)((int64_t)(now(runtime, zone) / CLOCK_SECOND) - SECONDS_FROM_1900_TO_1970);
    struct tm date = {0};
    gmtime_r(&seconds, &date);
    return date;
}

uint32_t clock_packed_date(const Runtime *runtime, Zone zone) {
    struct tm date = today(runtime, zone);
    return decimal_digits((unsigned)(date.tm_year * 1000 + date.tm_yday + 1)) << DIGIT_BITS | PLUS;
}

uint32_t clock_packed_time(const Runtime *runtime, Zone zone) {
    uint64_t hundredths = clock_time_of_day(runtime, zone) / CLOCK_HUNDREDTH;
    uint64_t seconds = hundredths / 100, minutes = seconds / 60, hours = minutes / 60;
    return decimal_digits(((hours * 100 + minutes % 60) * 100 + seconds % 60) * 100 +
                          hundredths % 100);
}

typedef enum { TIME_TU, TIME_BIN, TIME_DEC, TIME_MIC, TIME_STCK } TimeUnit;

static uint32_t time_word(const Runtime *runtime, TimeUnit unit, Zone zone) {
    uint64_t time = clock_time_of_day(runtime, zone);
    if (unit == TIME_DEC)
        return clock_packed_time(runtime, zone);
    return (uint32_t)(unit == TIME_BIN ? time / CLOCK_HUNDREDTH : clock_to_timer_units(time));
}

static uint64_t time_doubleword(const Runtime *runtime, TimeUnit unit, Zone zone) {
    return unit == TIME_STCK ? sim_clock(runtime->sim)
                             : clock_time_of_day(runtime, zone) << CLOCK_TOD_SHIFT;
}

static bool give_time(Runtime *runtime, TimeUnit unit, Zone zone) {
    if (unit < TIME_MIC) {
        sim_set_register(runtime->sim, R_ZERO, time_word(runtime, unit, zone));
        return true;
    }
    uint8_t time[sizeof(uint64_t)];
    be_put64(time, time_doubleword(runtime, unit, zone));
    return guest_store(runtime, guest_address_in(runtime, R_ZERO), time, sizeof time);
}

typedef enum { YYYYDDD, MMDDYYYY, DDMMYYYY, YYYYMMDD } DateType;

static uint32_t date_digits(struct tm date, DateType type) {
    int year = FIRST_YEAR + date.tm_year, month = date.tm_mon + 1, day = date.tm_mday;
    const int numbers[] = {[YYYYDDD] = year * 1000 + date.tm_yday + 1,
                           [MMDDYYYY] = (month * 100 + day) * 10000 + year,
                           [DDMMYYYY] = (day * 100 + month) * 10000 + year,
                           [YYYYMMDD] = (year * 100 + month) * 100 + day};
    return decimal_digits((unsigned)numbers[type]);
}

/* LINKAGE=SYSTEM stores  | time: 8 | date: 4 | zeros: 4 |  at R0. */
static void store_time_and_date(Runtime *runtime, TimeUnit unit, Zone zone, DateType type) {
    enum { DATE_AT = 8, SIZE = 16, FOUR_DIGITS = 4 * DIGIT_BITS };
    uint8_t area[SIZE] = {0};
    uint64_t microseconds = clock_time_of_day(runtime, zone) % CLOCK_HUNDREDTH;
    if (unit >= TIME_MIC)
        be_put64(area, time_doubleword(runtime, unit, zone));
    else
        be_put32(area, time_word(runtime, unit, zone));
    if (unit == TIME_DEC)
        be_put32(area + WORD_SIZE, decimal_digits(microseconds) << FOUR_DIGITS);
    be_put32(area + DATE_AT, date_digits(today(runtime, zone), type));
    guest_store(runtime, guest_address_in(runtime, R_ZERO), area,
                unit == TIME_STCK ? DATE_AT : sizeof area);
}

/* R1 ends | date type: 2 | GMT: 1 | ERRET: 1 | to storage: 1 | unused: 1 | unit: 4 |.
 * The date type and "to storage" are our own: elsewhere LINKAGE=SYSTEM is no SVC. */
void svc_time(Runtime *runtime) {
    enum { TYPE_SHIFT = 8, TYPE_MASK = 3, IN_GMT = 0x80, TO_STORAGE = 0x20, UNIT_MASK = 0x0F };
    static const AbendCode invalid = {ABEND_SYSTEM, 0x10B, "invalid TIME request"};
    uint32_t request = sim_register(runtime->sim, R_PARAMETER);
    uint32_t unit = request & UNIT_MASK;
    Zone zone = request & IN_GMT ? ZONE_GMT : ZONE_LOCAL;
    if (unit > TIME_STCK)
        end_with_abend(runtime, invalid, "R1 asks for unit %" PRIu32 ", and the last is %d", unit,
                       TIME_STCK);
    else if (request & TO_STORAGE)
        store_time_and_date(runtime, (TimeUnit)unit, zone,
                            (DateType)(request >> TYPE_SHIFT & TYPE_MASK));
    else if (give_time(runtime, (TimeUnit)unit, zone))
        sim_set_register(runtime->sim, R_PARAMETER, clock_packed_date(runtime, zone));
    svc_return(runtime, 0);
}
