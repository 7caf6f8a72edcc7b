/* libFuzzer's entry points, for the harness that $S360_HARNESS names. Its seeds are written to
 * ./seeds. With no name, it lists the harnesses. */
#include "testsuite/fuzz/support/harness.h"
#include "testsuite/fuzz/support/tools.h"

#include <string.h>

int LLVMFuzzerInitialize(int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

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

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    chosen->run((Bytes){data, size});
    return 0;
}
