/* Does each of many tasks in a process of its own, some at a time. */
#ifndef S360_CLI_TEST_POOL_H
#define S360_CLI_TEST_POOL_H

#include "cli/context.h"

/* The wait status given for a task that no process could be started for. */
enum { POOL_NOT_STARTED = -1 };

typedef struct {
    void *owner;
    size_t count, width;

    /* Called in the child, which then sends the answer and exits with status 0. */
    void (*perform)(void *owner, size_t task, Buffer *answer);

    /* Called in the parent, in the order in which the children end. */
    void (*collect)(void *owner, size_t task, int wait_status, Bytes answer);
} Pool;

/* Returns false if a signal interrupted it. No child is left either way. */
bool pool_run(const Pool *pool, const Context *context);

#endif
