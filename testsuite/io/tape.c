/* The tape drive, and the AWS images that it reads and writes. */
#include "testsuite/io/support/bench.h"

#include <string.h>

enum { TAPE = 0x180, WRITE = 0x01, READ = 0x02, BACKWARD = 0x0C, REWIND = 0x07, UNLOAD = 0x0F };
enum { MARK = 0x1F, BACK_BLOCK = 0x27, BACK_FILE = 0x2F, NEXT_BLOCK = 0x37, NEXT_FILE = 0x3F };

/* A block, a mark, and a block in two chunks. */
static const uint8_t IMAGE[] = "\3\0\0\0\xA0\0ABC"
                               "\0\0\3\0\x40\0"
                               "\1\0\0\0\x80\0D"
                               "\2\0\1\0\x20\0EF";

static Bench *mount(size_t size, bool is_read_only) {
    Bench *bench = bench_create(true);
    bench_attach(bench, TAPE, "3420",
                 (IoFile){.image = {IMAGE, size}, .is_read_only = is_read_only});
    return bench;
}

static uint64_t control(Bench *bench, uint8_t code) {
    return RUN(bench, TAPE, CCW(code, 0, 0, 1)) >> 16;
}

static void check_reading(void) {
    Bench *bench = mount(sizeof IMAGE - 1, true);
    CHECK(bench_sense(bench, TAPE) == 0x004A);
    CHECK(RUN(bench, TAPE, CCW(READ, DATA, SLI, 9)) == CSW(1, 0x0C00, 6));
    CHECK(RUN(bench, TAPE, CCW(READ, DATA, SLI | CC, 9)) == CSW(1, 0x0D00, 9));
    CHECK(RUN(bench, TAPE, CCW(READ, DATA + 3, 0, 3)) == CSW(1, 0x0C00, 0));
    CHECK(bench_holds(bench, DATA, "414243444546"));
    CHECK(RUN(bench, TAPE, CCW(READ, DATA, SLI, 9)) == CSW(1, 0x0E00, 9));
    CHECK(RUN(bench, TAPE, CCW(BACKWARD, 0x2000, CD, 2), CCW(0, 0x3000, 0, 1)) ==
          CSW(2, 0x0C00, 0));
    CHECK(bench_holds(bench, 0x1FFE, "00454600") && bench_holds(bench, 0x3000, "44"));
    CHECK(control(bench, BACK_BLOCK) == 0x0D00);
    CHECK(control(bench, BACK_FILE) == 0x0E00 && bench_sense(bench, TAPE) == 0x004A);
    CHECK(control(bench, NEXT_FILE) == 0x0C00 && control(bench, NEXT_BLOCK) == 0x0C00);
    CHECK(control(bench, MARK) == 0x0200 && bench_sense(bench, TAPE) == 0x8042);
    CHECK(control(bench, UNLOAD) == 0x0C00 && control(bench, REWIND) == 0x0200);
    CHECK(bench_sense(bench, TAPE) == 0x4022);
    io_save(bench->io);
    check(bench->files[0].written.size == 0, "a tape that was only read is not saved");
    bench_free(bench);
}

static void check_writing(void) {
    static const uint8_t expected[] = "\3\0\0\0\xA0\0ABC"
                                      "\2\0\3\0\xA0\0XY"
                                      "\0\0\2\0\x40\0";
    Bench *bench = mount(sizeof IMAGE - 1, false);
    bench_put(bench, DATA, "5859");
    CHECK(RUN(bench, TAPE, CCW(NEXT_BLOCK, 0, CC, 1), CCW(WRITE, DATA, CC, 2), CCW(MARK, 0, CC, 1),
              CCW(REWIND, 0, 0, 1)) == CSW(4, 0x0C00, 1));
    io_save(bench->io);
    const Buffer *saved = &bench->files[0].written;
    check(saved->size == sizeof expected - 1 && memcmp(saved->data, expected, saved->size) == 0,
          "a write replaces the rest of the tape");
    check(RUN(bench, TAPE, CCW(WRITE, DATA, CD, 1), CCW(TIC, PROGRAM, 0, 0)) == CSW(1, 0x0C40, 1),
          "an endless data chain ends with the longest block");
    bench_free(bench);
}

static void check_damage(void) {
    Bench *bench = mount(sizeof IMAGE - 2, false);
    check(bench->diags.errors == 1 &&
              strcmp(bench->diags.list.items[0].message,
                     "block 3: the chunk at byte 22 is cut short by the end of the file") == 0,
          "damage is reported with its place");
    bench_free(bench);
}

int main(void) {
    check_reading();
    check_writing();
    check_damage();
    return 0;
}
