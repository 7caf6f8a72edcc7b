/* Uses glibc's mallopt and Linux's transparent huge pages, and does nothing elsewhere. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#include "cli/host/heap.h"

#include "common/mem.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#if defined __GLIBC__ && defined MADV_HUGEPAGE
#include <malloc.h>

/* Beyond the prepared size, freed blocks that stayed in the heap would waste too much memory. */
enum { HUGE_PAGE_SIZE = 2 << 20, PREPARED_SIZE = 16 << 20 };

/* The thresholds make malloc take blocks from its heap, and keep them there when they are freed. */
static bool keep_blocks_in_heap(void) {
    return mallopt(M_MMAP_THRESHOLD, PREPARED_SIZE + HUGE_PAGE_SIZE) == 1 &&
           mallopt(M_TRIM_THRESHOLD, 2 * PREPARED_SIZE) == 1;
}

/* The advice belongs to the addresses, so it outlasts the block. The part before the first huge
 * page is never given back, so that later blocks start beyond it; untouched, it takes no memory. */
void heap_expect(size_t size) {
    static void *volatile unused_start;
    if (size < HUGE_PAGE_SIZE || size > PREPARED_SIZE || unused_start || !keep_blocks_in_heap())
        return;
    char *block = malloc(PREPARED_SIZE);
    if (!block)
        return;
    size_t gap = HUGE_PAGE_SIZE - (uintptr_t)block % HUGE_PAGE_SIZE;
    (void)madvise(block + gap, PREPARED_SIZE - HUGE_PAGE_SIZE, MADV_HUGEPAGE);
    unused_start = mem_resize(block, gap, 1);
}
#else
void heap_expect(size_t size) {
    (void)size;
}
#endif
