/* Lets a program run at full speed, and still have a history at its end. Most of a long run goes
 * unobserved, each such gap from a copy of the machine. A gap that turns out to hold some of the
 * last instructions is run again on the copy, observed. */
#ifndef S360_RUNTIME_ASSIST_GAP_H
#define S360_RUNTIME_ASSIST_GAP_H

#include "runtime/assist/history.h"
#include "runtime/runtime.h"

typedef struct {
    bool is_open;   /* the runtime's history covers only what came after */
    History before; /* up to the start */
    Sim *start;     /* NULL until there has been a gap */
    uint64_t end;   /* an instruction count */
} Gap;

/* As sim_run, but it may use less than its budget. */
SimStop gap_run(Runtime *runtime, uint64_t budget);

/* Makes the runtime's history complete. */
void gap_close(Runtime *runtime);

#endif
