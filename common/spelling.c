#include "common/spelling.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

enum { LONGEST_NAME = 64, SHORT_NAME = 4 };

static bool same_letter(char a, char b) {
    return toupper((unsigned char)a) == toupper((unsigned char)b);
}

static unsigned least(unsigned a, unsigned b) {
    return a < b ? a : b;
}

/* Counts insertions, deletions, replacements and swaps of neighbours. Gives up once the count must
 * pass `most`, as it soon does for nearly every candidate. */
static unsigned edit_distance(const char *a, unsigned a_length, const char *b, unsigned b_length,
                              unsigned most) {
    unsigned cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (unsigned i = 0; i <= a_length; i++) {
        unsigned least_in_row = i;
        for (unsigned j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            unsigned best = cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]);
            best = least(best, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                best = least(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
            least_in_row = least(least_in_row, best);
        }
        if (least_in_row > most)
            return least_in_row;
    }
    return cost[a_length][b_length];
}

Spelling spelling_start(const char *wanted) {
    return (Spelling){.wanted = wanted, .distance = strlen(wanted) <= SHORT_NAME ? 1 : 2};
}

void spelling_consider(Spelling *search, const char *candidate) {
    size_t wanted_length = strlen(search->wanted);
    size_t length = strlen(candidate);
    if (wanted_length > LONGEST_NAME || length > LONGEST_NAME ||
        length > wanted_length + search->distance || wanted_length > length + search->distance)
        return;
    unsigned distance = edit_distance(search->wanted, (unsigned)wanted_length, candidate,
                                      (unsigned)length, search->distance);
    if (distance > search->distance || distance >= wanted_length)
        return;
    if (!search->nearest || distance < search->distance || strcmp(candidate, search->nearest) < 0) {
        search->nearest = candidate;
        search->distance = distance;
    }
}
