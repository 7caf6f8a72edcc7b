/* Each fuzzing harness keeps its laws on damaged copies of its seeds. A broken law aborts, and
 * leaves the input in the file `last-input`. scripts/fuzz runs the same harnesses at length. */
#include "testsuite/common/support/objects.h"
#include "testsuite/fuzz/support/harness.h"
#include "testsuite/fuzz/support/mutate.h"
#include "testsuite/fuzz/support/tools.h"

enum { ROUNDS = 60 };

static Buffer mutated(Random *random, const Harness *harness, Bytes seed) {
    bool keeps_shape = seed.size == 0 || (harness->takes_text && random_below(random, 3));
    return keeps_shape ? mutate_text(random, seed) : damaged_copy(random, seed);
}

static void try_harness(const Harness *harness) {
    Random random = random_start();
    Seeds seeds = {0};
    harness->prepare(&seeds);
    for (uint64_t left = check_setting("S360_ROUNDS", ROUNDS); seeds.count && left > 0; left--) {
        const Buffer *seed = &seeds.items[random_below(&random, seeds.count)];
        Buffer input = mutated(&random, harness, buffer_bytes(seed));
        tools_write("last-input", buffer_bytes(&input));
        harness->run(buffer_bytes(&input));
        buffer_free(&input);
    }
    check(seeds.count > 0, "%s has seeds, and keeps its laws", harness->name);
    seeds_free(&seeds);
}

int main(void) {
    for (size_t i = 0; harness_at(i); i++)
        try_harness(harness_at(i));
    return 0;
}
