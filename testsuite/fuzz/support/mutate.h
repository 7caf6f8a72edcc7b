/* Changes that keep the shape of a text, and so get further than random bytes do. */
#ifndef S360_TESTSUITE_FUZZ_MUTATE_H
#define S360_TESTSUITE_FUZZ_MUTATE_H

#include "common/buffer.h"
#include "testsuite/lib/check.h"

/* A copy in which a number has become one at the edge of a field, or a word another of its words.
 */
Buffer mutate_text(Random *random, Bytes text);

#endif
