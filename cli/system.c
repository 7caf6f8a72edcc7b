/* The processor's clock, and signals. */
#include "cli/system.h"

#include <signal.h>
#include <time.h>

enum { NANOSECONDS_PER_MILLISECOND = 1000000 };

uint64_t system_processor_milliseconds(void) {
    struct timespec time = {0};
    (void)clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return (uint64_t)time.tv_sec * MILLISECONDS_PER_SECOND +
           (uint64_t)time.tv_nsec / NANOSECONDS_PER_MILLISECOND;
}

void system_handle_signal(int number, void (*handler)(int), int flags) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags}, before;
    sigemptyset(&action.sa_mask);
    if (sigaction(number, NULL, &before) == 0 && before.sa_handler != SIG_IGN)
        sigaction(number, &action, NULL);
}
