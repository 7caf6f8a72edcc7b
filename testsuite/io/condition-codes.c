/* Each I/O instruction in each state of the I/O system, as the Principles of Operation tabulate. */
#include "testsuite/io/support/bench.h"

#include <string.h>

enum { MULTIPLEXED = 0x00D, SELECTED = 0x10D, NEIGHBOUR = 1, ABSENT = 2 };

/* The stages of punching a card. */
typedef enum { IDLE, WORKING, CHANNEL_END_PENDING, DEVICE_BUSY, DEVICE_END_PENDING } Stage;

static const IoOp ops[] = {IO_SIO, IO_SIOF, IO_TIO, IO_HIO, IO_HDV, IO_TCH};

static const struct {
    IoAddress punch, addressed;
    Stage stage;
    const char *codes; /* for each of `ops` */
} cases[] = {
    {MULTIPLEXED, MULTIPLEXED, IDLE, "000110"},
    {MULTIPLEXED, MULTIPLEXED, WORKING, "222110"},
    {MULTIPLEXED, MULTIPLEXED, CHANNEL_END_PENDING, "221000"},
    {MULTIPLEXED, MULTIPLEXED, DEVICE_BUSY, "111110"},
    {MULTIPLEXED, MULTIPLEXED, DEVICE_END_PENDING, "111110"},
    {MULTIPLEXED, MULTIPLEXED + NEIGHBOUR, WORKING, "000110"},
    {MULTIPLEXED, MULTIPLEXED + ABSENT, IDLE, "333330"},
    {MULTIPLEXED, SELECTED, IDLE, "333333"},
    {SELECTED, SELECTED, WORKING, "222212"},
    {SELECTED, SELECTED, CHANNEL_END_PENDING, "221001"},
    {SELECTED, SELECTED + NEIGHBOUR, WORKING, "222222"},
    {SELECTED, SELECTED + NEIGHBOUR, CHANNEL_END_PENDING, "222001"},
    {SELECTED, SELECTED + NEIGHBOUR, DEVICE_BUSY, "000110"},
};

static void advance(Bench *bench) {
    while (!io_pending(bench->io))
        io_advance(bench->io, bench->now = io_next_event(bench->io));
}

static Bench *at_stage(IoAddress punch, Stage stage, bool block_multiplexing) {
    Bench *bench = bench_create(true);
    bench->block_multiplexing = block_multiplexing;
    bench_attach(bench, punch, "2540P", (IoFile){0});
    bench_attach(bench, punch + NEIGHBOUR, "2540P", (IoFile){0});
    be_put64(bench->storage + PROGRAM, CCW(0x01, DATA, 0, 80));
    if (stage >= WORKING)
        bench_execute(bench, IO_SIO, punch);
    if (stage >= CHANNEL_END_PENDING)
        advance(bench);
    if (stage >= DEVICE_BUSY)
        bench_wait(bench);
    if (stage >= DEVICE_END_PENDING)
        advance(bench);
    return bench;
}

static void check_table(void) {
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char codes[COUNT_OF(ops) + 1] = "";
        for (size_t op = 0; op < COUNT_OF(ops); op++) {
            Bench *bench = at_stage(cases[i].punch, cases[i].stage, false);
            codes[op] = (char)('0' + bench_execute(bench, ops[op], cases[i].addressed).cc);
            bench_free(bench);
        }
        check(strcmp(codes, cases[i].codes) == 0, "%03X, with %03X at stage %d, gives %s",
              cases[i].addressed, cases[i].punch, cases[i].stage, codes);
    }
}

static void check_stored(Stage stage, IoOp op, IoStores stores, uint64_t csw, uint64_t next_csw) {
    Bench *bench = at_stage(SELECTED, stage, op == IO_CLRIO);
    IoResult result = bench_execute(bench, op, SELECTED);
    check(result.stores == stores && result.csw == csw && bench_wait(bench) == next_csw,
          "what instruction %d stores at stage %d, and the interruption that follows", op, stage);
    bench_free(bench);
}

int main(void) {
    check_table();
    check_stored(CHANNEL_END_PENDING, IO_TIO, IO_STORES_CSW, CSW(1, 0x0800, 0), 0x04000000);
    check_stored(DEVICE_BUSY, IO_TIO, IO_STORES_CSW, 0x10000000, 0x04000000);
    check_stored(DEVICE_BUSY, IO_SIO, IO_STORES_STATUS, 0x10000000, 0x04000000);
    check_stored(DEVICE_END_PENDING, IO_TIO, IO_STORES_CSW, 0x04000000, 0);
    check_stored(DEVICE_END_PENDING, IO_SIO, IO_STORES_STATUS, 0x14000000, 0);
    check_stored(WORKING, IO_HDV, IO_STORES_STATUS, 0, CSW(1, 0x0C00, 80));
    check_stored(WORKING, IO_HIO, IO_STORES_NOTHING, 0, CSW(1, 0, 80));
    check_stored(WORKING, IO_CLRIO, IO_STORES_CSW, CSW(1, 0, 80), 0x0C000000);
    check_stored(WORKING, IO_CLRCH, IO_STORES_NOTHING, 0, 0);

    Bench *bench = at_stage(SELECTED, WORKING, true);
    check(bench_execute(bench, IO_SIO, SELECTED + NEIGHBOUR).cc == 0,
          "a block multiplexer runs two programs at once");
    CHECK(bench_execute(bench, IO_STIDC, SELECTED).channel_id == 0x20000000);
    advance(bench);
    CHECK(io_pending(bench->io) == 0x40000000);
    CHECK(!io_take_interruption(bench->io, 0x80000000, &(IoInterruption){0}));
    bench_free(bench);
    return 0;
}
