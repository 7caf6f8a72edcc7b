/* The chain of calls that led to where a program is. */
#ifndef S360_CLI_INSPECT_CALLS_H
#define S360_CLI_INSPECT_CALLS_H

#include "cli/inspect/operands.h"

enum {
    CHAIN_DEEPEST = 4096,
    CHAIN_RETURN_REACH = 64 /* a return may pass parameters or a table of branches */
};

typedef struct {
    SimAddress site;  /* of the calling instruction */
    SimAddress back;  /* the return address */
    SimAddress entry; /* of the routine; 0 if it is not known */
} CallFrame;

/* The outermost call comes first. Release it with vec_free. Very deep chains lose their start. */
typedef VEC(CallFrame) CallChain;

/* Adds the calls that the save areas record, from R13. It needs no history, but misses routines
 * that have no save area of their own. */
void chain_from_save_areas(const Inspector *inspector, CallChain *chain);

typedef enum { TRANSFER_JUMP, TRANSFER_CALL, TRANSFER_RETURN } TransferKind;

/* Keeps a chain as the program runs. Call it for each instruction that was followed by another
 * than the next in storage. */
TransferKind chain_follow(const Inspector *inspector, CallChain *chain, const Snapshot *from,
                          SimAddress to);

#endif
