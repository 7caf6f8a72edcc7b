/* How control has come to where it is: the calls that are open, and the last step. */
#ifndef S360_CLI_DEBUG_HISTORY_FLOW_H
#define S360_CLI_DEBUG_HISTORY_FLOW_H

#include "cli/inspect/calls.h"
#include "cli/trace/view.h"

typedef enum { ARRIVED_IN_TURN, ARRIVED_BY_JUMP, ARRIVED_BY_CALL, ARRIVED_BY_RETURN } Arrival;

enum { KNOWN_CALLS = 32 };

typedef struct {
    SimAddress address;   /* of the instruction that is about to run, */
    SimAddress following; /* and of the one after it in storage */
    uint8_t first_byte;
    SimAddress previous;
    Arrival arrival;
    uint64_t layout; /* see view_layout */
    CallChain calls;
    CallFrame known[KNOWN_CALLS]; /* recent calls, which need not be examined again */
} Flow;

/* For flow_arrive. */
Arrival flow_follow_transfer(Flow *flow, const View *view, SimAddress to);

/* Takes account of the instruction that has just run. */
static inline void flow_arrive(Flow *flow, const View *view, SimAddress address,
                               uint8_t first_byte) {
    if (view_calls_supervisor(flow->first_byte))
        flow->layout = view_layout(view);
    flow->arrival =
        address == flow->following ? ARRIVED_IN_TURN : flow_follow_transfer(flow, view, address);
    flow->previous = flow->address;
    flow->address = address;
    flow->following = address + instruction_length(first_byte);
    flow->first_byte = first_byte;
}

/* Goes on from the PSW's address, as at the start or when the user has changed it. */
void flow_resume(Flow *flow, const View *view);

/* `to` is zeroed, or has been in use. */
void flow_assign(Flow *to, const Flow *from);
void flow_free(Flow *flow);

#endif
