/* The last few instructions and taken branches, for ASSIST's completion dump. */
#ifndef S360_RUNTIME_ASSIST_HISTORY_H
#define S360_RUNTIME_ASSIST_HISTORY_H

#include "sim/sim.h"

enum { TRACE_SHOWN = 10, TRACE_SLOTS = 16 };

typedef struct {
    SimPsw psw; /* before the instruction, so with its address */
    uint8_t text[SIM_LONGEST_INSTRUCTION];
} TraceEntry;

typedef struct {
    TraceEntry slots[TRACE_SLOTS];
    uint64_t count; /* ever added */
} Trace;

typedef struct {
    Trace instructions; /* an EX is followed by its target, as modified */
    Trace branches;
    SimAddress first; /* where recording began */
    SimAddress next;  /* where the last instruction leads if it does not branch */
    Sim *sim;
    SimObserver client;
} History;

/* Starts or goes on recording, and passes each event on to `client`, which may be NULL. */
void history_watch(History *history, Sim *sim, const SimObserver *client);

/* Puts in front what happened just before recording began. */
void history_prepend(History *history, const History *earlier);

/* Takes account of the last instruction, once the machine will run no more. */
void history_finish(History *history);

/* Entry `number`, counted from 0. Only the last TRACE_SHOWN can be had. */
static inline const TraceEntry *trace_entry(const Trace *trace, uint64_t number) {
    return &trace->slots[number % TRACE_SLOTS];
}

/* All zeros if there is none. */
static inline const TraceEntry *trace_last(const Trace *trace) {
    return trace_entry(trace, trace->count - 1);
}

#endif
