/* The time and date, and TIME. */
#include "runtime/os/clock.h"

#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/control_blocks.h"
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
    control_blocks_set_date(runtime);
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

/* A moment is a number of microseconds since 1900. */
static struct tm date_of(uint64_t moment) {
    time_t seconds = (time_t)((int64_t)(moment / CLOCK_SECOND) - SECONDS_FROM_1900_TO_1970);
    struct tm date = {0};
    gmtime_r(&seconds, &date);
    return date;
}

uint32_t clock_packed_date(const Runtime *runtime, Zone zone) {
    struct tm date = date_of(now(runtime, zone));
    return decimal_digits((unsigned)(date.tm_year * 1000 + date.tm_yday + 1)) << DIGIT_BITS | PLUS;
}

static uint32_t time_digits(uint64_t moment) {
    uint64_t hundredths = moment % CLOCK_DAY / CLOCK_HUNDREDTH;
    uint64_t seconds = hundredths / 100, minutes = seconds / 60, hours = minutes / 60;
    return decimal_digits(((hours * 100 + minutes % 60) * 100 + seconds % 60) * 100 +
                          hundredths % 100);
}

uint32_t clock_packed_time(const Runtime *runtime, Zone zone) {
    return time_digits(now(runtime, zone));
}

typedef enum { TIME_TU, TIME_BIN, TIME_DEC, TIME_MIC, TIME_STCK } TimeUnit;

static uint32_t time_word(uint64_t moment, TimeUnit unit) {
    uint64_t time = moment % CLOCK_DAY;
    if (unit == TIME_DEC)
        return time_digits(moment);
    return (uint32_t)(unit == TIME_BIN ? time / CLOCK_HUNDREDTH : clock_to_timer_units(time));
}

static uint64_t time_doubleword(const Runtime *runtime, uint64_t moment, TimeUnit unit) {
    return unit == TIME_STCK ? sim_clock(runtime->sim) : moment % CLOCK_DAY << CLOCK_TOD_SHIFT;
}

static bool give_time(Runtime *runtime, uint64_t moment, TimeUnit unit) {
    if (unit < TIME_MIC) {
        sim_set_register(runtime->sim, R_ZERO, time_word(moment, unit));
        return true;
    }
    uint8_t time[sizeof(uint64_t)];
    be_put64(time, time_doubleword(runtime, moment, unit));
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

/* The area of LINKAGE=SYSTEM, STCKCONV and CONVTOD:  | time: 8 | date: 4 | zeros: 4 | */
enum { DATE_AT = 8, AREA_SIZE = 16, FOUR_DIGITS = 4 * DIGIT_BITS };

static void store_time_and_date(Runtime *runtime, uint64_t moment, TimeUnit unit, DateType type) {
    uint8_t area[AREA_SIZE] = {0};
    uint64_t microseconds = moment % CLOCK_HUNDREDTH;
    if (unit >= TIME_MIC)
        be_put64(area, time_doubleword(runtime, moment, unit));
    else
        be_put32(area, time_word(moment, unit));
    if (unit == TIME_DEC)
        be_put32(area + WORD_SIZE, decimal_digits(microseconds) << FOUR_DIGITS);
    be_put32(area + DATE_AT, date_digits(date_of(moment), type));
    guest_store(runtime, guest_address_in(runtime, R_ZERO), area,
                unit == TIME_STCK ? DATE_AT : sizeof area);
}

static void convert_from_clock(Runtime *runtime, TimeUnit unit, DateType type) {
    uint8_t clock[sizeof(uint64_t)];
    if (guest_fetch(runtime, guest_address_in(runtime, R_ENTRY), clock, sizeof clock))
        store_time_and_date(runtime, be_get64(clock) >> CLOCK_TOD_SHIFT, unit, type);
}

/* A digit above 9 gives a number whose own digits differ, which is how the callers notice it. */
static uint64_t from_digits(uint32_t digits) {
    enum { DIGIT = 0xF };
    uint64_t number = 0;
    for (uint64_t weight = 1; digits; digits >>= DIGIT_BITS, weight *= 10)
        number += (digits & DIGIT) * weight;
    return number;
}

static bool read_time(const uint8_t *area, TimeUnit unit, uint64_t *time) {
    uint32_t word = be_get32(area);
    uint64_t number = from_digits(word);
    uint64_t seconds = (number / 1000000 * 60 + number / 10000 % 100) * 60 + number / 100 % 100;
    if (unit == TIME_MIC)
        *time = be_get64(area) >> CLOCK_TOD_SHIFT;
    else if (unit == TIME_BIN)
        *time = (uint64_t)word * CLOCK_HUNDREDTH;
    else
        *time = seconds * CLOCK_SECOND + number % 100 * CLOCK_HUNDREDTH +
                from_digits(be_get16(area + WORD_SIZE));
    return *time < CLOCK_DAY && (unit != TIME_DEC || time_digits(*time) == word);
}

/* Searches the year for the day with these digits, so that no date needs checking by rule. */
static bool read_date(uint32_t digits, DateType type, uint64_t *midnight) {
    enum { SHORT_YEAR = 365, SEARCHED_DAYS = 2 * SHORT_YEAR };
    uint64_t number = from_digits(digits);
    uint64_t year = type == YYYYDDD    ? number / 1000
                    : type == YYYYMMDD ? number / 10000
                                       : number % 10000;
    for (uint64_t day = 0; year >= FIRST_YEAR && day < SEARCHED_DAYS; day++) {
        *midnight = ((year - FIRST_YEAR) * SHORT_YEAR + day) * CLOCK_DAY;
        if (date_digits(date_of(*midnight), type) == digits)
            return true;
    }
    return false;
}

static uint32_t convert_to_clock(Runtime *runtime, TimeUnit unit, DateType type) {
    enum { BAD_DATE = 0x14, BAD_TIME = 0x18 };
    uint8_t area[AREA_SIZE] = {0}, clock[sizeof(uint64_t)];
    uint64_t time = 0, midnight = 0;
    if (!guest_fetch(runtime, guest_address_in(runtime, R_ZERO), area, sizeof area) ||
        !read_time(area, unit, &time))
        return BAD_TIME;
    if (!read_date(be_get32(area + DATE_AT), type, &midnight))
        return BAD_DATE;
    be_put64(clock, (midnight + time) << CLOCK_TOD_SHIFT);
    guest_store(runtime, guest_address_in(runtime, R_ENTRY), clock, sizeof clock);
    return 0;
}

/* R1 ends
 *
 *     | to clock: 1 | date type: 2 | GMT: 1 | ERRET: 1 | to storage: 1 | from clock: 1 | unit: 4 |
 *
 * Only GMT, ERRET and the unit are IBM's: elsewhere LINKAGE=SYSTEM and the conversions are no SVC.
 * For those, R0 points to the area and R15 to the clock value. */
void svc_time(Runtime *runtime) {
    enum { TO_CLOCK = 0x400, IN_GMT = 0x80, TO_STORAGE = 0x20, FROM_CLOCK = 0x10 };
    enum { TYPE_SHIFT = 8, TYPE_MASK = 3, UNIT_MASK = 0x0F };
    static const AbendCode invalid = {ABEND_SYSTEM, 0x10B, "invalid TIME request"};
    uint32_t request = sim_register(runtime->sim, R_PARAMETER);
    uint32_t unit = request & UNIT_MASK, result = 0;
    Zone zone = request & IN_GMT ? ZONE_GMT : ZONE_LOCAL;
    DateType type = (DateType)(request >> TYPE_SHIFT & TYPE_MASK);
    if (unit > TIME_STCK)
        end_with_abend(runtime, invalid, "R1 asks for unit %" PRIu32 ", and the last is %d", unit,
                       TIME_STCK);
    else if (request & TO_CLOCK)
        result = convert_to_clock(runtime, (TimeUnit)unit, type);
    else if (request & FROM_CLOCK)
        convert_from_clock(runtime, (TimeUnit)unit, type);
    else if (request & TO_STORAGE)
        store_time_and_date(runtime, now(runtime, zone), (TimeUnit)unit, type);
    else if (give_time(runtime, now(runtime, zone), (TimeUnit)unit))
        sim_set_register(runtime->sim, R_PARAMETER, clock_packed_date(runtime, zone));
    svc_return(runtime, result);
}
