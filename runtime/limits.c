/* Keeps a run within its limits on instructions, lines and time. */
#include "runtime/limits.h"

#include "runtime/ending.h"

/* Instructions between looks at the clock and the interrupt flag. The machine is slow near the end
 * of a budget, so much less would cost speed. */
enum { SLICE = 1 << 20 };

static uint64_t now(const Runtime *runtime) {
    bool is_timed = runtime->options.limits.milliseconds != 0;
    return is_timed ? runtime->host.milliseconds(runtime->host.context) : 0;
}

static uint64_t milliseconds_used(const Runtime *runtime) {
    return runtime->milliseconds_used + (now(runtime) - runtime->clock_started);
}

void limits_start_clock(Runtime *runtime) {
    runtime->clock_started = now(runtime);
}

void limits_stop_clock(Runtime *runtime) {
    runtime->milliseconds_used = milliseconds_used(runtime);
}

bool limits_interrupted(const Runtime *runtime) {
    return runtime->options.interrupted && *runtime->options.interrupted;
}

static uint64_t instructions_left(const Runtime *runtime) {
    uint64_t limit = runtime->options.limits.instructions;
    uint64_t count = sim_instruction_count(runtime->sim);
    if (limit == 0)
        return SIM_NO_LIMIT;
    return count < limit ? limit - count : 0;
}

uint64_t limits_next_budget(Runtime *runtime) {
    SimAddress next = sim_psw(runtime->sim).address;
    if (next == runtime->return_address && runtime->calls.frames.count == 0)
        return 1; /* the program has returned, so it kept within its limits */

    uint64_t left = instructions_left(runtime);
    uint64_t time_limit = runtime->options.limits.milliseconds;
    runtime->stop = (SimStop){.reason = SIM_STOP_BUDGET, .address = next};
    if (limits_interrupted(runtime))
        end_with_interrupt(runtime);
    else if (left == 0)
        end_with_limit(runtime, LIMIT_INSTRUCTIONS);
    else if (time_limit && milliseconds_used(runtime) >= time_limit)
        end_with_limit(runtime, LIMIT_TIME);
    else
        return left < SLICE ? left : SLICE;
    return 0;
}

bool limits_allow_record(Runtime *runtime) {
    uint64_t limit = runtime->options.limits.lines;
    if (limit && runtime->records_written >= limit) {
        end_with_limit(runtime, LIMIT_LINES);
        return false;
    }
    runtime->records_written++;
    return true;
}
