/* Advice to the C library's allocator. It changes no result. */
#ifndef S360_CLI_HOST_HEAP_H
#define S360_CLI_HOST_HEAP_H

#include <stddef.h>

/* Says that the process is about to fill roughly so many bytes. Where the host allows, they then
 * come in huge pages: faults on small ones take a fifth of the time of a large assembly. */
void heap_expect(size_t size);

#endif
