/* All that one command works with. Nothing else lasts, so a process can run many. */
#ifndef S360_CLI_CONTEXT_H
#define S360_CLI_CONTEXT_H

#include "cli/host/input.h"
#include "cli/host/messages.h"
#include "cli/options/options.h"

typedef struct {
    /* The caller sets these, and zeroes the rest. */
    const Options *options;
    time_t date;
    bool date_is_fixed; /* then the host's time zone is ignored too */
    Messages messages;
    int input;                                /* the descriptor of the program's standard input */
    FILE *output;                             /* and its standard output */
    const volatile sig_atomic_t *interrupted; /* ends a running program; or NULL */
    void (*on_running)(bool running);         /* told when a program starts and ends; or NULL */
    const struct Runner *runner;              /* takes over each program; or NULL */

    VEC(Input) inputs;
    Diagnostics diags;
    Arena arena;
} Context;

void context_take_warning_rules(Context *context);

/* Takes up the options' warning rules and reads all their files. */
ReadResult context_read_inputs(Context *context);

/* Reports an error and returns false if one of the files to be written is an input, or another of
 * them. A path may be NULL. */
bool context_check_outputs(Context *context, const char *const *paths, size_t count);

/* Prints what has been reported so far. */
void context_flush(Context *context);

/* Prints what is left, and releases everything. */
void context_finish(Context *context);

#endif
