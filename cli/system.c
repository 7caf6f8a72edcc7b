/* The host's clocks, and signals. */
#include "cli/system.h"

#include <signal.h>

enum { NANOSECONDS_PER_MILLISECOND = 1000000 };

uint64_t system_clock_milliseconds(clockid_t clock) {
    struct timespec time = {0};
    (void)clock_gettime(clock, &time);
    return (uint64_t)time.tv_sec * MILLISECONDS_PER_SECOND +
           (uint64_t)time.tv_nsec / NANOSECONDS_PER_MILLISECOND;
}

uint64_t system_processor_milliseconds(void) {
    return system_clock_milliseconds(CLOCK_PROCESS_CPUTIME_ID);
}

void system_handle_signal(int number, void (*handler)(int), int flags) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags}, before;
    sigemptyset(&action.sa_mask);
    if (sigaction(number, NULL, &before) == 0 && before.sa_handler != SIG_IGN)
        sigaction(number, &action, NULL);
}
