/* Uses glibc's mallopt and Linux's transparent huge pages, and does nothing elsewhere. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#include "cli/host/heap.h"

#include <stdlib.h>
#include <sys/mman.h>

#if defined __GLIBC__ && defined MADV_HUGEPAGE
#include <malloc.h>

enum { HUGE_PAGE_SIZE = 2 << 20, PREPARED_SIZE = 16 << 20 };

/* The advice belongs to the addresses, so it outlasts the block. The thresholds make malloc take
 * that block and later ones from its heap, and keep them there when they are freed. */
void heap_expect(size_t size) {
    if (size < HUGE_PAGE_SIZE || !mallopt(M_MMAP_THRESHOLD, PREPARED_SIZE + 2 * HUGE_PAGE_SIZE) ||
        !mallopt(M_TRIM_THRESHOLD, 2 * PREPARED_SIZE))
        return;
    void *block = aligned_alloc(HUGE_PAGE_SIZE, PREPARED_SIZE);
    if (block)
        (void)madvise(block, PREPARED_SIZE, MADV_HUGEPAGE);
    free(block);
}
#else
void heap_expect(size_t size) {
    (void)size;
}
#endif
