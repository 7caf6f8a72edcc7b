/* Finds the instruction that last set a register or some storage. */
#ifndef S360_CLI_EXPLAIN_WRITES_H
#define S360_CLI_EXPLAIN_WRITES_H

#include "cli/explain/past.h"

typedef enum { CELL_GENERAL, CELL_FLOATING, CELL_STORAGE } CellKind;

enum { WIDEST_CELL = 16, SOURCE_KEPT = 80 };

typedef struct {
    CellKind kind;
    uint64_t where; /* a register's number, or an address */
    size_t size;    /* of storage; only the first WIDEST_CELL bytes are watched */
} Cell;

static inline Cell cell_register(unsigned number) {
    return (Cell){CELL_GENERAL, number % SIM_REGISTERS, 0};
}

static inline Cell cell_storage(SimAddress address, uint64_t size) {
    return (Cell){CELL_STORAGE, address, size < WIDEST_CELL ? (size_t)size : WIDEST_CELL};
}

typedef struct {
    bool is_known;
    Step step;
    uint64_t result, wide_result; /* in the general register: its low half, and all of it */

    /* The start of the storage operand that it read, or of the record. */
    uint8_t source[SOURCE_KEPT];
    size_t source_size;

    SimRange stored; /* empty if a service stored unseen */
    bool read_record;
    char dd_name[DD_NAME_LENGTH + 1];
    uint64_t record_number;
} Write;

typedef struct {
    Write last;
    Write origin;     /* the last that was no update; the same as `last` if there have been none */
    uint64_t updates; /* since then: changes that built on a register's value, as LA 2,4(,2) does */
    Write declined;   /* an XDECI since `last` that found no number, and so left the register */
    bool is_whole; /* the search reached the start of the run: what is not known never happened */
} Writes;

/* Among the first `before` instructions. It looks only as far back as it must. */
void writes_find(const Past *past, Cell cell, uint64_t before, Writes *writes);

#endif
