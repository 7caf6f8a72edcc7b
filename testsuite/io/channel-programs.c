/* CCWs and the CSWs that they end with, by the rules of the Principles of Operation. */
#include "testsuite/io/support/bench.h"

enum { READER = 0x00C, READ = 0x02, NOP = 0x03, LONGEST_PROGRAM = 4 };

typedef struct {
    const char *name;
    uint64_t ccws[LONGEST_PROGRAM];
    uint64_t csw;
    const char *data; /* at DATA */
} Case;

/* The status alone, as SIO stores it with condition code 1. */
#define AT_ONCE(status) ((uint64_t)(status) << 16)

static const Case cases[] = {
    {"an exact count", {CCW(READ, DATA, 0, 80)}, CSW(1, 0x0C00, 0), "010203"},
    {"a long block", {CCW(READ, DATA, 0, 2)}, CSW(1, 0x0C40, 0), "010200"},
    {"a short block", {CCW(READ, DATA, 0, 100)}, CSW(1, 0x0C40, 20), "01"},
    {"SLI", {CCW(READ, DATA, SLI, 100)}, CSW(1, 0x0C00, 20), "01"},
    {"skip", {CCW(READ, DATA, SKIP, 80)}, CSW(1, 0x0C00, 0), "00"},
    {"skip checks no address", {CCW(READ, 0xFFFF00, SKIP, 80)}, CSW(1, 0x0C00, 0), "00"},
    {"command chaining",
     {CCW(READ, DATA, CC | SLI, 2), CCW(READ, DATA + 2, SLI, 1)},
     CSW(2, 0x0C00, 0),
     "010202 00"},
    {"incorrect length ends a chain",
     {CCW(READ, DATA, CC, 2), CCW(READ, DATA + 2, 0, 80)},
     CSW(1, 0x0C40, 0),
     "010200"},
    {"data chaining ignores the command",
     {CCW(READ, DATA, CD, 2), CCW(0, 0, CD | SKIP, 76), CCW(0xFF, DATA + 2, 0, 2)},
     CSW(3, 0x0C00, 0),
     "01024F50"},
    {"CD overrides SLI and CC",
     {CCW(READ, DATA, CD | CC | SLI, 90), CCW(READ, DATA, 0, 80)},
     CSW(1, 0x0C40, 10),
     "01"},
    {"data chaining comes before the end of the block is known",
     {CCW(READ, DATA, CD, 80), CCW(0, DATA, 0, 5)},
     CSW(2, 0x0C40, 5),
     "01"},
    {"TIC in a command chain",
     {CCW(NOP, 0, CC, 1), CCW(TIC, PROGRAM + 24, 0xFF, 0), 0, CCW(READ, DATA, 0, 80)},
     CSW(4, 0x0C00, 0),
     "01"},
    {"TIC in a data chain",
     {CCW(READ, DATA, CD, 1), CCW(TIC, PROGRAM + 24, 0, 0), 0, CCW(0, DATA + 2, 0, 79)},
     CSW(4, 0x0C00, 0),
     "010002"},
    {"an immediate command alone ends at once", {CCW(NOP, 0, 0, 1)}, AT_ONCE(0x0C00), "00"},
    {"an immediate command has no incorrect length",
     {CCW(NOP, 0, CC, 9), CCW(NOP, 0, 0, 7)},
     CSW(2, 0x0C00, 7),
     "00"},
    {"a command that the device lacks", {CCW(0x01, DATA, 0, 80)}, AT_ONCE(0x0200), "00"},
    {"the same in a chain", {CCW(NOP, 0, CC, 1), CCW(0x01, DATA, 0, 80)}, CSW(2, 0x0200, 80), "00"},
    {"a count of zero", {CCW(READ, DATA, 0, 0)}, AT_ONCE(0x0020), "00"},
    {"an invalid command", {CCW(0x10, DATA, 0, 80)}, AT_ONCE(0x0020), "00"},
    {"a flag that must be zero", {CCW(READ, DATA, 1, 80)}, AT_ONCE(0x0020), "00"},
    {"TIC first", {CCW(TIC, PROGRAM + 8, 0, 1), CCW(READ, DATA, 0, 80)}, AT_ONCE(0x0020), "00"},
    {"TIC to TIC",
     {CCW(NOP, 0, CC, 1), CCW(TIC, PROGRAM + 16, 0, 0), CCW(TIC, PROGRAM, 0, 0)},
     CSW(3, 0x0020, 0),
     "00"},
    {"TIC off a boundary",
     {CCW(NOP, 0, CC, 1), CCW(TIC, PROGRAM + 4, 0, 0)},
     CSW(2, 0x0020, 0),
     "00"},
    {"TIC out of storage",
     {CCW(NOP, 0, CC, 1), CCW(TIC, STORAGE_SIZE, 0, 0)},
     CSW(2, 0x0020, 0),
     "00"},
    {"data that runs out of storage",
     {CCW(READ, STORAGE_SIZE - 30, CC, 80)},
     CSW(1, 0x0C20, 50),
     "00"},
    {"a bad CCW in a data chain",
     {CCW(READ, DATA, CD, 1), CCW(0, DATA + 1, 0, 0)},
     CSW(2, 0x0C20, 0),
     "0100"},
};

static Bench *with_reader(bool is_system_370) {
    Bench *bench = bench_create(is_system_370);
    bench_attach(bench, READER, "3505", (IoFile){0});
    return bench;
}

static void check_case(const Case *test) {
    Bench *bench = with_reader(true);
    bench_expect(bench_run(bench, READER, test->ccws, LONGEST_PROGRAM), test->csw, test->name);
    check(bench_holds(bench, DATA, test->data), "%s: data", test->name);
    bench_free(bench);
}

static void check_keys(void) {
    const uint64_t key = UINT64_C(1) << 60;
    Bench *bench = with_reader(true);
    bench_attach(bench, 0x00D, "3525", (IoFile){0});
    bench->key = 1;
    bench_expect(RUN(bench, READER, CCW(READ, PRIVATE - 2, 0, 80)), key | CSW(1, 0x0C10, 78),
                 "a store stops at a block with another key");
    CHECK(bench_holds(bench, PRIVATE - 2, "010200"));
    bench_expect(RUN(bench, 0x00D, CCW(0x01, PRIVATE, 0, 80)), key | CSW(1, 0x0C10, 80),
                 "fetch protection");
    CHECK(io_execute(bench->io, &(IoRequest){IO_SIO, READER, PROGRAM + 4, false, bench->now}).csw ==
          AT_ONCE(0x0020));
    CHECK(
        io_execute(bench->io, &(IoRequest){IO_SIO, READER, 0x01000000 | PROGRAM, false, bench->now})
            .csw == AT_ONCE(0x0020));
    bench_free(bench);
}

static void check_pci(void) {
    Bench *bench = with_reader(true);
    START(bench, READER, CCW(READ, DATA, PCI, 80));
    bench_expect(bench_wait(bench), CSW(1, 0x0080, 80), "PCI interrupts a program that goes on");
    bench_expect(bench_wait(bench), CSW(1, 0x0C00, 0), "and is not shown again");
    START(bench, READER, CCW(READ, DATA, PCI, 80));
    io_advance(bench->io, bench->now += 10000);
    bench_expect(bench_wait(bench), CSW(1, 0x0C80, 0), "a PCI not taken joins the ending status");
    bench_free(bench);
}

static void check_indirect_addressing(void) {
    Bench *bench = with_reader(true);
    bench_put(bench, DATA, "000027FE 00004000 000027FF 00004001");
    bench_expect(RUN(bench, READER, CCW(READ, DATA, IDA, 80)), CSW(1, 0x0C00, 0), "IDA");
    CHECK(bench_holds(bench, 0x27FE, "010200") && bench_holds(bench, 0x4000, "0304"));
    bench_expect(RUN(bench, READER, CCW(READ, DATA + 8, IDA, 80)), CSW(1, 0x0C20, 79),
                 "a second IDAW must start a block");
    bench_free(bench);

    bench = with_reader(false);
    bench_expect(RUN(bench, READER, CCW(READ, DATA, IDA, 80)), AT_ONCE(0x0020),
                 "System/360 has no IDA");
    bench_free(bench);
}

static void check_end_of_cards(void) {
    Bench *bench = with_reader(true);
    bench->files[0].records = 3;
    bench_expect(RUN(bench, READER, CCW(READ, DATA, CC | SLI, 1), CCW(TIC, PROGRAM, 0, 0)),
                 CSW(1, 0x0D00, 1), "unit exception ends a loop of reads");
    CHECK(bench_holds(bench, DATA, "03"));
    CHECK(RUN(bench, READER, CCW(READ, DATA, 0, 80)) == AT_ONCE(0x0200));
    CHECK(bench_sense(bench, READER) == 0x4000);
    bench_free(bench);
}

int main(void) {
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_case(&cases[i]);
    check_keys();
    check_pci();
    check_indirect_addressing();
    check_end_of_cards();
    return 0;
}
