/* The ASSIST environment: a program alone in storage, with no supervisor services. */
#ifndef S360_RUNTIME_ASSIST_ASSIST_H
#define S360_RUNTIME_ASSIST_ASSIST_H

#include "runtime/context.h"

/* ASSIST's own completion codes. */
enum {
    ASSIST_READ_PAST_END = 220,
    ASSIST_INSTRUCTION_LIMIT = 221,
    ASSIST_RECORD_LIMIT = 222,
    ASSIST_TIME_LIMIT = 223,
    ASSIST_BRANCH_OUT = 224
};

extern const Supervisor assist_supervisor;

#endif
