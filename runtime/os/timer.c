/* STIMER and TTIMER. */
#include "runtime/os/timer.h"

#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/clock.h"
#include "runtime/os/layout.h"
#include "runtime/os/services.h"

/* STIMER's R0:  | exit is in R15: 1 | unit: 3 | ERRET: 1 | type: 3 | exit: 24 | */
enum { EXIT_IN_R15 = 0x80, UNIT_MASK = 0x70, TYPE_MASK = 0x07 };
enum { UNIT_TU = 0x00, UNIT_BIN = 0x10, UNIT_MIC = 0x20, UNIT_GMT = 0x60, UNIT_TOD = 0x70 };
enum { TYPE_TASK = 0, TYPE_WAIT = 1 };

enum { INTERVAL_DIGITS = 8, EBCDIC_ZERO = 0xF0 };

static const AbendCode bad_interval = {ABEND_SYSTEM, 0x12F, "invalid STIMER request"};

static uint64_t time_left(const Runtime *runtime) {
    const Timer *timer = &runtime->task.timer;
    uint64_t now = clock_elapsed(runtime);
    return timer->is_set && timer->expiry > now ? timer->expiry - now : 0;
}

static void end_exit(Runtime *runtime, const Frame *frame) {
    (void)frame;
    runtime->task.timer.exit_is_running = false;
}

void timer_leave_exit(Runtime *runtime, const Frame *frame) {
    end_exit(runtime, frame);
    calls_restore(runtime, frame);
}

static void enter_exit(Runtime *runtime, Frame frame) {
    Timer *timer = &runtime->task.timer;
    timer->is_set = false;
    timer->exit_is_running = true;
    frame.abandon = end_exit;
    if (calls_enter(runtime, timer->exit, frame))
        guest_set_address(runtime, R_SAVE_AREA, LAYOUT_TIMER_SAVE_AREA);
}

/* One exit routine does not interrupt another. */
static bool has_exit_to_come(const Timer *timer) {
    return timer->is_set && timer->exit.address && !timer->exit_is_running;
}

uint64_t timer_dispatch(Runtime *runtime) {
    if (!has_exit_to_come(&runtime->task.timer))
        return SIM_NO_LIMIT;
    uint64_t left = time_left(runtime); /* an instruction takes a microsecond */
    if (left > 0)
        return left;
    enter_exit(runtime, (Frame){.resume = timer_leave_exit});
    return SIM_NO_LIMIT;
}

bool timer_can_end_wait(const Runtime *runtime) {
    const Timer *timer = &runtime->task.timer;
    return has_exit_to_come(timer) && (timer->runs_in_waits || time_left(runtime) == 0);
}

void timer_wait_for_exit(Runtime *runtime, Frame frame) {
    clock_wait(runtime, time_left(runtime));
    enter_exit(runtime, frame);
}

/* HHMMSSth, in characters. */
static bool read_digits(Runtime *runtime, SimAddress address, uint64_t *time) {
    static const unsigned radix[INTERVAL_DIGITS] = {10, 10, 6, 10, 6, 10, 10, 10};
    uint8_t text[INTERVAL_DIGITS];
    if (!guest_fetch(runtime, address, text, sizeof text))
        return false;
    uint64_t hundredths = 0;
    for (size_t i = 0; i < INTERVAL_DIGITS; i++) {
        unsigned digit = (unsigned)text[i] - EBCDIC_ZERO;
        /* The last digit may be signed, as a zoned constant's is. */
        if (i == INTERVAL_DIGITS - 1 && text[i] != EBCDIC_BLANK)
            digit %= 16;
        if (digit > 9) {
            end_with_abend(runtime, bad_interval,
                           "the time must be eight digits, HHMMSSth, but byte %zu is X'%02X'",
                           i + 1, text[i]);
            return false;
        }
        hundredths = hundredths * radix[i] + digit;
    }
    *time = hundredths * CLOCK_HUNDREDTH;
    return true;
}

static bool read_time_until(Runtime *runtime, SimAddress address, Zone zone, uint64_t *interval) {
    uint64_t time = 0, now = clock_time_of_day(runtime, zone);
    if (!read_digits(runtime, address, &time))
        return false;
    if (time > CLOCK_DAY)
        end_with_abend(runtime, bad_interval, "the time of day is later than 24:00");
    *interval = time > now ? time - now : 0;
    return is_running(runtime);
}

static bool read_interval(Runtime *runtime, unsigned unit, uint64_t *interval) {
    SimAddress address = guest_address_in(runtime, R_PARAMETER);
    uint8_t bytes[sizeof(uint64_t)] = {0};
    if (unit == UNIT_GMT || unit == UNIT_TOD)
        return read_time_until(runtime, address, unit == UNIT_GMT ? ZONE_GMT : ZONE_LOCAL,
                               interval);
    if (unit > UNIT_MIC)
        return read_digits(runtime, address, interval);
    if (!guest_fetch(runtime, address, bytes, unit == UNIT_MIC ? sizeof bytes : WORD_SIZE))
        return false;
    if (unit == UNIT_MIC)
        *interval = be_get64(bytes) >> CLOCK_TOD_SHIFT;
    else if (unit == UNIT_BIN)
        *interval = (uint64_t)be_get32(bytes) * CLOCK_HUNDREDTH;
    else
        *interval = clock_from_timer_units(be_get32(bytes));
    return true;
}

void svc_stimer(Runtime *runtime) {
    uint32_t r0 = sim_register(runtime->sim, R_ZERO);
    unsigned flags = high_byte(r0), type = flags & TYPE_MASK;
    uint64_t interval = 0;
    if (!read_interval(runtime, flags & UNIT_MASK, &interval))
        return;
    Timer *timer = &runtime->task.timer;
    timer->is_set = type != TYPE_WAIT;
    timer->runs_in_waits = type != TYPE_TASK;
    timer->expiry = clock_elapsed(runtime) + interval;
    timer->exit = guest_routine(runtime, flags & EXIT_IN_R15 ? sim_register(runtime->sim, R_ENTRY)
                                                             : r0 & ADDRESS_MASK_24);
    if (type == TYPE_WAIT)
        clock_wait(runtime, interval);
    svc_return(runtime, 0);
}

void svc_ttimer(Runtime *runtime) {
    enum { CANCELS = 0x01, IN_MICROSECONDS = 0x02 };
    uint32_t request = sim_register(runtime->sim, R_PARAMETER);
    uint64_t left = time_left(runtime);
    if (request & CANCELS)
        runtime->task.timer.is_set = false;
    if (request & IN_MICROSECONDS) {
        uint8_t time[sizeof(uint64_t)];
        be_put64(time, left << CLOCK_TOD_SHIFT);
        guest_store(runtime, guest_address_in(runtime, R_ZERO), time, sizeof time);
    } else {
        uint64_t units = clock_to_timer_units(left);
        sim_set_register(runtime->sim, R_ZERO, units < UINT32_MAX ? (uint32_t)units : UINT32_MAX);
    }
    svc_return(runtime, 0);
}
