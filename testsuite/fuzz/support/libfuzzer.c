/* libFuzzer's entry points, for the harness that $S360_HARNESS names. Its seeds are written to
 * ./seeds. With no name, it lists the harnesses. */
#include "testsuite/fuzz/support/harness.h"
#include "testsuite/fuzz/support/mutate.h"
#include "testsuite/fuzz/support/tools.h"

#include <string.h>

int LLVMFuzzerInitialize(int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);

static const Harness *chosen;

static void write_seeds(void) {
    Seeds seeds = {0};
    chosen->prepare(&seeds);
    tools_empty_folder("seeds");
    for (size_t i = 0; i < seeds.count; i++) {
        char *path = mem_format("seeds/%zu", i);
        tools_write(path, buffer_bytes(&seeds.items[i]));
        free(path);
    }
    seeds_free(&seeds);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer sets the type */
int LLVMFuzzerInitialize(int *count, char ***arguments) {
    (void)count, (void)arguments;
    const char *name = getenv("S360_HARNESS");
    for (size_t i = 0; harness_at(i); i++) {
        if (!name)
            puts(harness_at(i)->name);
        else if (strcmp(name, harness_at(i)->name) == 0)
            chosen = harness_at(i);
    }
    if (!chosen)
        exit(name ? EXIT_FAILURE : EXIT_SUCCESS);
    write_seeds();
    return 0;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed) {
    Random random = {seed};
    if (!chosen->takes_text || random_below(&random, 3) == 0)
        return LLVMFuzzerMutate(data, size, room);
    Buffer changed = mutate_text(&random, (Bytes){data, size});
    size = changed.size < room ? changed.size : room;
    if (size > 0)
        memcpy(data, changed.data, size);
    buffer_free(&changed);
    return size;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    chosen->run((Bytes){data, size});
    return 0;
}
