/* Stands between the host and any number of copies of one run, each at its own point.
 *
 * The first copy to make a request has it passed on; the others get the answer that was kept, and
 * their output is dropped. Unlike a Recording, a ledger lets the run take another course from a
 * point in its past: input that was read beyond that point is then offered again. */
#ifndef S360_CLI_DEBUG_HISTORY_LEDGER_H
#define S360_CLI_DEBUG_HISTORY_LEDGER_H

#include "runtime/runtime.h"

typedef struct Ledger Ledger;

/* Told of each read from standard input. */
typedef struct {
    void *context;
    bool (*await)(void *context, const char *dd_name); /* returns false to give the read up */
    void (*note_end)(void *context);
} InputGate;

/* How far one copy of the run has come. Start with `ledger` and zeros; copy it with the run. */
typedef struct {
    Ledger *ledger;
    size_t entry;
    uint64_t writes;
    bool is_void; /* this copy is given up, so nothing more that it asks is done */
} LedgerCursor;

Ledger *ledger_new(const Host *host, InputGate gate);

/* The cursor must stay where it is while the host is in use. */
Host ledger_host(LedgerCursor *cursor);

/* Puts each request that has an answer to `host` in turn, as the run did. */
void ledger_recite(const Ledger *ledger, const Host *host);

/* Whether the files can still be as they were at the cursor. */
bool ledger_can_rewind(const LedgerCursor *cursor);

/* Forgets what came after the cursor. Returns how many records had been written since. */
uint64_t ledger_rewind(const LedgerCursor *cursor);

/* Closes the host's files. */
void ledger_free(Ledger *ledger);

#endif
