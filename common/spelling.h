/* Finds the known name that an unknown one was most likely meant to be. */
#ifndef S360_COMMON_SPELLING_H
#define S360_COMMON_SPELLING_H

typedef struct {
    const char *wanted;
    const char *nearest; /* NULL while no candidate is near enough to suggest */
    unsigned distance;
} Spelling;

Spelling spelling_start(const char *wanted);

/* Of equally near candidates the first in ASCII order wins, whatever order they come in. */
void spelling_consider(Spelling *search, const char *candidate);

#endif
