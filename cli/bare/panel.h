/* The bare machine as the command line sets it up, with the controls that sim360 and a debugger
 * need: run a while, start over, and finish. */
#ifndef S360_CLI_BARE_PANEL_H
#define S360_CLI_BARE_PANEL_H

#include "cli/context.h"
#include "sim/bare.h"

typedef struct Panel Panel;

typedef enum {
    PANEL_MACHINE, /* `stop` says why */
    PANEL_INSTRUCTION_LIMIT,
    PANEL_COMMAND_LIMIT,
    PANEL_LINE_LIMIT,
    PANEL_TIME_LIMIT,
    PANEL_INTERRUPTED
} PanelReason;

typedef struct {
    PanelReason reason;
    BareStop stop;
} PanelStop;

/* Opens the files, and leaves the machine ready to IPL or restarted. NULL after reporting an error.
 * `can_replay` keeps all input, for panel_start_over. */
Panel *panel_open(Context *context, bool can_replay);

/* It lasts until the next panel_start_over. */
Bare *panel_machine(const Panel *panel);

/* Runs until the machine stops, or a limit is reached, or for at most `budget` steps. */
PanelStop panel_run(Panel *panel, uint64_t budget);

/* Replaces the machine with a new one, which will do just what the old did. Its output is not
 * written again. */
void panel_start_over(Panel *panel);

/* The same, from a point that was saved. A machine with a tape or disk saves NULL. */
typedef struct PanelState PanelState;
PanelState *panel_save(const Panel *panel);
void panel_restore(Panel *panel, const PanelState *state);
void panel_state_free(PanelState *state);

/* For a machine that is about to depart from the course of an earlier one: its output is written
 * again. Returns how many lines the earlier one wrote beyond this point. */
uint64_t panel_forget_future(Panel *panel);

/* In place of bare_trace, for this machine and those that replace it. */
void panel_watch_interruptions(Panel *panel, BareTracer *watcher, void *context);

/* Saves storage, tapes, disks and output, reports `stop` unless it is NULL, and frees the panel.
 * Returns the exit status. */
int panel_close(Panel *panel, const PanelStop *stop);

/* Prints how the run has ended, and returns the exit status. */
int panel_report(Context *context, const Bare *machine, PanelStop stop);

/* All of the above, for sim360. */
int panel_command(Context *context);

#endif
