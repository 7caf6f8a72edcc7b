/* The handlers only take note. */
#include "cli/debug/signals.h"

#include "cli/system.h"
#include "common/mem.h"

#include <signal.h>

static const int caught[] = {SIGINT, SIGTERM, SIGHUP};
static volatile sig_atomic_t wants_pause, ending_signal;

static void note_signal(int number) {
    wants_pause = true;
    if (number != SIGINT)
        ending_signal = number;
}

void signals_catch(bool ends_reads) {
    for (size_t i = 0; i < COUNT_OF(caught); i++)
        system_handle_signal(caught[i], note_signal,
                             caught[i] == SIGINT && !ends_reads ? SA_RESTART : 0);
}

void signals_release(void) {
    for (size_t i = 0; i < COUNT_OF(caught); i++)
        system_handle_signal(caught[i], SIG_DFL, 0);
    if (ending_signal)
        (void)raise(ending_signal);
}

bool signals_want_pause(void) {
    return wants_pause || ending_signal;
}

bool signals_want_end(void) {
    return ending_signal;
}

void signals_forget_pause(void) {
    wants_pause = false;
}
