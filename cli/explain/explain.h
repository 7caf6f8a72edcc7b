/* Works out why a run ended badly, in the terms of its source. It prints nothing. */
#ifndef S360_CLI_EXPLAIN_EXPLAIN_H
#define S360_CLI_EXPLAIN_EXPLAIN_H

#include "cli/replay/replay.h"

typedef struct {
    Position position;
    const char *text;
} ExplanationNote;

typedef struct {
    const char *name, *value;
} ShownOperand;

typedef VEC(const char *) Phrases;

/* Text is UTF-8, with no full stop at the end, and not yet safe for a terminal. */
typedef struct {
    Position position;       /* of the line to blame; empty without a source map */
    const char *cause;       /* NULL if a limit was reached in no loop */
    const char *instruction; /* where that line does not show it; or NULL */
    VEC(ShownOperand) operands;
    VEC(ExplanationNote) notes; /* how it came about, latest first */
    const char *hint;           /* or NULL */
    Phrases calls;              /* innermost first */
    Phrases branches;           /* latest first */
    Arena strings;
} Explanation;

/* For an abend, a limit or an interruption. `runtime` is the run that `recording` recorded. The
 * positions point into the programs' source maps. */
void explain_outcome(Explanation *explanation, Runtime *runtime, const Outcome *outcome,
                     const Recording *recording);
void explain_free(Explanation *explanation);

#endif
