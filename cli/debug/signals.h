/* Signals while debugging. Ctrl-C asks for the prompt; SIGTERM and SIGHUP end the session. */
#ifndef S360_CLI_DEBUG_SIGNALS_H
#define S360_CLI_DEBUG_SIGNALS_H

#include <stdbool.h>

/* Unless `ends_reads`, a read or write goes on after Ctrl-C, as one of the program's must. */
void signals_catch(bool ends_reads);

/* Puts the usual actions back, and dies of a signal that was to end the session. */
void signals_release(void);

bool signals_want_pause(void);
bool signals_want_end(void);
void signals_forget_pause(void);

#endif
