/* Anonymous mappings came to POSIX only in 2024. */
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#define _DARWIN_C_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#include "sim/space.h"

#include <sys/mman.h>

#include "common/bytes.h"
#include "common/mem.h"
#include "sim/cache.h"

#ifndef MAP_NORESERVE
#define MAP_NORESERVE 0
#endif

/* Offsets from the Cpu. */
typedef struct {
    size_t marks, pages, frames, end;
} Layout;

/* The bare machine can run code at any 24-bit address, however little storage it has. */
static size_t code_addresses(size_t storage_size) {
    return storage_size > ADDRESS_MASK_24 ? storage_size : ADDRESS_MASK_24 + 1;
}

static size_t table_size(size_t addresses) {
    return (addresses / CODE_PAGE_SIZE + 1) * sizeof(void *);
}

static Layout lay_out(size_t storage_size) {
    Layout layout = {.marks = sizeof(Cpu) + storage_size + OPERAND_SLACK};
    layout.pages = align_up(layout.marks + storage_size, sizeof(void *));
    layout.frames = layout.pages + table_size(code_addresses(storage_size));
    layout.end = layout.frames + table_size(storage_size);
    return layout;
}

static Cpu *try_size(size_t storage_size) {
    Layout layout = lay_out(storage_size);
    void *start = mmap(NULL, layout.end, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start == MAP_FAILED)
        return NULL;
    Cpu *cpu = start;
    uint8_t *bytes = start;
    cpu->storage_size = storage_size;
    cpu->code_marks = bytes + layout.marks;
    cpu->pages = (Insn **)(void *)(bytes + layout.pages);
    cpu->pages_end = code_addresses(storage_size);
    cpu->frames = (struct CachedPage **)(void *)(bytes + layout.frames);
    return cpu;
}

Cpu *space_create(size_t wanted, size_t least) {
    size_t size = wanted < SIM_MOST_STORAGE ? wanted : SIM_MOST_STORAGE;
    for (;; size = size / 2 > least ? size / 2 : least) {
        Cpu *cpu = try_size(size);
        if (cpu)
            return cpu;
        if (size <= least)
            mem_exhausted();
    }
}

void space_free(Cpu *cpu) {
    munmap(cpu, lay_out(cpu->storage_size).end);
}
