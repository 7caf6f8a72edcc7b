/* Judges two outcomes of a case. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_COMPARE_H
#define S360_TESTSUITE_DIFFERENTIAL_COMPARE_H

#include "testsuite/sim/support/differential/case.h"

typedef struct {
    const Case *test;
    const Outcome *ours, *theirs;
} Trial;

/* A kind of difference that is no fault of ours. doc/verification.md has the reasons. */
typedef struct {
    const char *name;
    /* Where it applies, changes just those parts of `theirs` that may differ. */
    void (*excuse)(const Case *test, const Outcome *ours, Outcome *theirs);
} Allowance;

extern const Allowance compare_allowances[];
extern const size_t compare_allowance_count;

bool compare_outcomes(const Outcome *a, const Outcome *b);

/* Whether the outcomes are the same but for allowances. `uses` has a counter for each of those. */
bool compare_agree(Trial trial, uint64_t *uses);

#endif
