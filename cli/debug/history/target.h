/* What is being debugged: a program under the runtime, or the bare machine. Either does the same
 * each time that it is run, and has its effect on the world only the first time. */
#ifndef S360_CLI_DEBUG_HISTORY_TARGET_H
#define S360_CLI_DEBUG_HISTORY_TARGET_H

#include "cli/debug/history/ledger.h"
#include "cli/replay/change.h"
#include "cli/run/session.h"
#include "cli/trace/view.h"

typedef struct Target Target;
typedef struct SavedState SavedState;

typedef enum {
    TARGET_RUNNING,
    TARGET_ENDED,
    TARGET_VOID /* a wait for input was given up, in the middle of an instruction */
} TargetState;

typedef struct {
    /* Runs at most so many instructions, and perhaps none. `observer` may be NULL. */
    void (*run)(Target *target, uint64_t budget, const SimObserver *observer);

    /* A target that cannot be copied saves NULL. To restore NULL is to start over. */
    SavedState *(*save)(Target *target);
    void (*restore)(Target *target, const SavedState *saved);
    void (*discard)(SavedState *saved);

    /* Lets the run take another course from here, and counts the records that it had written
     * beyond. False if its files have gone too far for that. */
    bool (*forget_future)(Target *target, uint64_t *written);

    /* Explains how the run has ended. */
    void (*report)(Target *target, const ChangeList *changes);

    /* Puts the files in place, and frees the target. */
    void (*close)(Target *target);
} TargetClass;

struct Target {
    const TargetClass *class;
    View view;
    Sim *sim;
    TargetState state;

    /* Of the latest end that was reached. */
    int status;
    Outcome outcome; /* on the bare machine, only the address */

    /* Those taken since these were last cleared: a bit for each BareClass, and the latest. */
    unsigned interruptions;
    BareInterruption interruption[BARE_CLASSES];
};

/* Each gives NULL after reporting an error. */
Target *target_open_program(Context *context, const Launch *launch, InputGate gate);
Target *target_open_bare(Context *context);

#endif
