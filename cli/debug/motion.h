/* Moves through a run, forwards or backwards, until a goal is reached or a point is hit. */
#ifndef S360_CLI_DEBUG_MOTION_H
#define S360_CLI_DEBUG_MOTION_H

#include "cli/debug/points.h"

typedef enum {
    GOAL_NONE,
    GOAL_INSTRUCTION,
    GOAL_INSTRUCTION_OVER, /* the same, not in a routine that is called */
    GOAL_STATEMENT,        /* an instruction that has source */
    GOAL_LINE,             /* of the user's source, not in a routine that is called */
    GOAL_LATER_LINE,       /* the same, but not by a branch back */
    GOAL_CALLER,
    GOAL_ADDRESS /* or the caller */
} GoalKind;

typedef struct {
    GoalKind kind;
    const AddressList *addresses;
} Goal;

typedef enum {
    HALT_GOAL,
    HALT_POINT, /* each point that stopped it has `is_hit` */
    HALT_END,
    HALT_START,
    HALT_PAUSE
} Halt;

Halt motion_forward(Timeline *timeline, Points *points, Goal goal);

/* A watchpoint stops it before the instruction that made the change. */
Halt motion_backward(Timeline *timeline, Points *points, Goal goal);

/* Whether a breakpoint stops the run at this very moment, as at its start. */
bool motion_is_held(const Timeline *timeline, Points *points);

#endif
