/* Each fuzzing harness keeps its laws on damaged copies of its seeds. A broken law aborts, and
 * leaves the input in the file `last-input`. scripts/fuzz runs the same harnesses at length. */
#include "testsuite/common/support/objects.h"
#include "testsuite/fuzz/support/harness.h"
#include "testsuite/fuzz/support/tools.h"

enum { ROUNDS = 60, LONGEST_MISCOPY = 4 };

/* Text stays text this way, and so gets further than with random bytes. */
static Buffer miscopied(Random *random, Bytes whole) {
    Buffer copy = {0};
    buffer_add(&copy, whole.data, whole.size);
    size_t from = random_below(random, whole.size), to = random_below(random, whole.size);
    for (size_t left = random_below(random, LONGEST_MISCOPY); left > 0; left--)
        copy.data[to++ % whole.size] = whole.data[from++ % whole.size];
    return copy;
}

static Buffer mutated(Random *random, Bytes seed) {
    if (seed.size == 0)
        return (Buffer){0};
    return random_below(random, 2) ? miscopied(random, seed) : damaged_copy(random, seed);
}

static void try_harness(const Harness *harness) {
    Random random = random_start();
    Seeds seeds = {0};
    harness->prepare(&seeds);
    for (uint64_t left = check_setting("S360_ROUNDS", ROUNDS); seeds.count && left > 0; left--) {
        const Buffer *seed = &seeds.items[random_below(&random, seeds.count)];
        Buffer input = mutated(&random, buffer_bytes(seed));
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
