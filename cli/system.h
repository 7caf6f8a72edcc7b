/* What several commands ask of the host's operating system. */
#ifndef S360_CLI_SYSTEM_H
#define S360_CLI_SYSTEM_H

#include <stdint.h>
#include <time.h>

enum { MILLISECONDS_PER_SECOND = 1000 };

uint64_t system_clock_milliseconds(clockid_t clock);

/* Since the process started. Time spent in waiting does not count. */
uint64_t system_processor_milliseconds(void);

/* `flags` are sigaction's. A signal that was ignored stays so, as under nohup. */
void system_handle_signal(int number, void (*handler)(int), int flags);

#endif
