/* Data management's part of the state of a run. */
#ifndef S360_RUNTIME_DATA_STATE_H
#define S360_RUNTIME_DATA_STATE_H

#include "runtime/runtime.h"

typedef struct Dcb Dcb;

/* What was going on when a SYNAD routine was entered. */
typedef struct {
    void (*resume)(Runtime *runtime, Dcb *dcb); /* NULL if none is running */
    uint32_t dcb, r0, r14;
    SimAddress next; /* the instruction after the macro */
    SimStop stop;
} DataError;

typedef struct {
    VEC(Dcb *) dcbs;   /* in the order of their opening */
    size_t bytes_kept; /* in blocks that a program may go back to */
    DataError error;
} DataState;

#endif
