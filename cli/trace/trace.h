/* --trace and --counts: watches a run, and shows what its instructions do. */
#ifndef S360_CLI_TRACE_TRACE_H
#define S360_CLI_TRACE_TRACE_H

#include "cli/context.h"
#include "sim/bare.h"

typedef struct Tracer Tracer;

/* Each gives NULL if the options ask for nothing, and after reporting an error. `appends` is for
 * the later programs of a job. */
Tracer *tracer_watch_runtime(Context *context, Runtime *runtime, bool appends);
Tracer *tracer_watch_bare(Context *context, Bare *machine);

/* Once the run has ended: completes the trace, writes the counts and frees the tracer, which may
 * be NULL. */
void tracer_finish(Tracer *tracer);

#endif
