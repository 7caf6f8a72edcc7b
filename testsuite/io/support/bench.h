/* Channels and devices with storage and files in memory, and no processor. */
#ifndef S360_TESTSUITE_IO_BENCH_H
#define S360_TESTSUITE_IO_BENCH_H

#include "sim/io/io.h"
#include "testsuite/lib/check.h"

enum { STORAGE_SIZE = 0x10000, PROGRAM = 0x400, DATA = 0x1000, BENCH_FILES = 4 };

/* Storage from here on has key 2 and is fetch-protected; the rest has key 1. */
enum { PRIVATE = 0x8000 };

enum { CD = 0x80, CC = 0x40, SLI = 0x20, SKIP = 0x10, PCI = 0x08, IDA = 0x04, TIC = 0x08 };

#define CCW(code, address, flags, count)                                                           \
    ((uint64_t)(code) << 56 | (uint64_t)(address) << 32 | (uint64_t)(flags) << 24 | (count))

/* The CSW of a program that ended at its CCW `number`, from 1. */
#define CSW(number, status, count)                                                                 \
    ((uint64_t)(PROGRAM + 8 * (number)) << 32 | (uint64_t)(status) << 16 | (count))

typedef struct {
    size_t records, next; /* record n, from 1, is filled with bytes n, n + 1 and so on */
    Buffer record, written;
} BenchFile;

typedef struct {
    Io *io;
    IoTime now;
    uint8_t storage[STORAGE_SIZE];
    unsigned key;
    bool block_multiplexing;
    BenchFile files[BENCH_FILES];
    size_t file_count;
    Diagnostics diags;
} Bench;

Bench *bench_create(bool is_system_370);
void bench_free(Bench *bench);

/* NULL if the image is refused. Only the settings in `file` need be filled in. */
BenchFile *bench_attach(Bench *bench, IoAddress address, const char *model, IoFile file);

IoResult bench_execute(Bench *bench, IoOp op, IoAddress address);

/* Puts the CCWs at PROGRAM, and gives SIO. */
IoResult bench_start(Bench *bench, IoAddress address, const uint64_t *ccws, size_t count);

/* The CSW of the next interruption; 0 if none comes. */
uint64_t bench_wait(Bench *bench);

/* Starts a program, and returns its CSW: the status alone if SIO stored that. A device end that
 * comes later is added in. */
uint64_t bench_run(Bench *bench, IoAddress address, const uint64_t *ccws, size_t count);

/* Sense bytes 0 and 1. */
unsigned bench_sense(Bench *bench, IoAddress address);

#define CCW_LIST(...) (const uint64_t[]){__VA_ARGS__}, COUNT_OF(((const uint64_t[]){__VA_ARGS__}))
#define START(bench, address, ...) bench_start(bench, address, CCW_LIST(__VA_ARGS__))
#define RUN(bench, address, ...) bench_run(bench, address, CCW_LIST(__VA_ARGS__))

/* Storage, written as hexadecimal digits with any blanks. */
void bench_put(Bench *bench, uint32_t address, const char *hex);
bool bench_holds(const Bench *bench, uint32_t address, const char *hex);

bool bench_expect(uint64_t actual, uint64_t expected, const char *what);

#endif
