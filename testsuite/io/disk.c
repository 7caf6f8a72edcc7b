/* The disk's commands, its file mask and sense bytes, and the capacity of its tracks. */
#include "testsuite/io/support/bench.h"

#include <string.h>

enum { DISK = 0x190, SEEK = 0x07, MASK = 0x1F, FIND_ID = 0x31, FIND_KEY = 0x29, MT = 0x80 };
enum { WRITE_RECORD = 0x1D, WRITE_DATA = 0x05, READ_DATA = 0x06, READ_COUNT = 0x12 };

/* BBCCHHR, a file mask, a key, and two records to write. */
enum { PLACE = 0x600, ID = PLACE + 2, MASK_BYTE = 0x608, KEY = 0x610, FIRST = 0x620, LAST = 0x640 };

/* The first three CCWs of most programs. */
#define LOCATE CCW(SEEK, PLACE, CC, 6), CCW(FIND_ID, ID, CC, 5), CCW(TIC, PROGRAM + 8, 0, 0)

static Bench *with_disk(const char *model) {
    Bench *bench = bench_create(true);
    bench_attach(bench, DISK, model, (IoFile){.new_cylinders = 2});
    return bench;
}

/* Cylinder 1, head 2 gets a record with a key, and then the end of a file. */
static Bench *with_records(void) {
    Bench *bench = with_disk("2314");
    bench_put(bench, PLACE, "0000 0001 0002 00");
    bench_put(bench, FIRST, "0001 0002 01 02 0003  C1C2  F1F2F3");
    bench_put(bench, LAST, "0001 0002 02 00 0000");
    RUN(bench, DISK, LOCATE, CCW(WRITE_RECORD, FIRST, CC, 13), CCW(WRITE_RECORD, LAST, 0, 8));
    bench_put(bench, ID + 4, "01");
    return bench;
}

static void check_reads(void) {
    Bench *bench = with_records();
    CHECK(RUN(bench, DISK, LOCATE, CCW(READ_DATA, DATA, CC, 3), CCW(READ_DATA, DATA, SLI, 1)) ==
          CSW(5, 0x0D00, 1));
    CHECK(bench_holds(bench, DATA, "F1F2F3"));
    CHECK(RUN(bench, DISK, CCW(0x1A, DATA, CC, 5), CCW(0x16, DATA + 5, CC, 16),
              CCW(0x1E, DATA + 21, CC, 13), CCW(READ_COUNT, DATA + 34, 0, 8)) == CSW(4, 0x0C00, 0));
    CHECK(bench_holds(bench, DATA,
                      "0000010002 0001000200000008 0000000000000000"
                      "0001000201020003C1C2F1F2F3 0001000202000000"));
    bench_put(bench, ID + 4, "03");
    CHECK(RUN(bench, DISK, LOCATE) == CSW(2, 0x0E40, 5) && bench_sense(bench, DISK) == 0x0008);
    bench_free(bench);
}

static void check_multitrack(void) {
    Bench *bench = with_records();
    bench_put(bench, PLACE, "0000 0001 0000");
    bench_put(bench, KEY, "C1C1");
    CHECK(RUN(bench, DISK, CCW(SEEK, PLACE, CC, 6), CCW(0x49 | MT, KEY, CC, 2),
              CCW(TIC, PROGRAM + 8, 0, 0), CCW(READ_DATA, DATA, 0, 3)) == CSW(4, 0x0C00, 0));
    CHECK(RUN(bench, DISK, CCW(SEEK, PLACE, CC, 6), CCW(FIND_KEY | MT, KEY, CC | SLI, 2),
              CCW(TIC, PROGRAM + 8, 0, 0)) == CSW(2, 0x0E00, 2));
    CHECK(bench_sense(bench, DISK) == 0x0020);
    bench_put(bench, MASK_BYTE, "18");
    RUN(bench, DISK, CCW(SEEK, PLACE, CC, 6), CCW(MASK, MASK_BYTE, CC, 1),
        CCW(READ_COUNT | MT, DATA, 0, 8));
    CHECK(bench_sense(bench, DISK) == 0x0004);
    bench_free(bench);
}

static void check_writes(void) {
    Bench *bench = with_records();
    bench_put(bench, KEY, "C4");
    CHECK(RUN(bench, DISK, LOCATE, CCW(WRITE_DATA, KEY, SLI, 1)) == CSW(4, 0x0C00, 0));
    RUN(bench, DISK, LOCATE, CCW(0x0E, DATA, 0, 5));
    check(bench_holds(bench, DATA, "C1C2 C40000"), "a short update is padded with zeros");
    CHECK(RUN(bench, DISK, CCW(SEEK, PLACE, CC, 6), CCW(WRITE_DATA, KEY, 0, 3)) ==
          CSW(2, 0x0200, 3));
    CHECK(bench_sense(bench, DISK) == 0x8010);
    RUN(bench, DISK, CCW(0x19, DATA, 0, 5));
    check(bench_sense(bench, DISK) == 0x8004, "the usual mask protects the home address");
    CHECK(RUN(bench, DISK, LOCATE, CCW(0x11, LAST, 0, 8)) == CSW(4, 0x0C00, 0));
    RUN(bench, DISK, LOCATE, CCW(READ_COUNT, DATA, 0, 8));
    check(bench_holds(bench, DATA, "0001000201"), "erase has left record 1 the only one");
    bench_put(bench, PLACE, "0000 0002 0000");
    CHECK(RUN(bench, DISK, LOCATE) == CSW(1, 0x0E00, 0) && bench_sense(bench, DISK) == 0x8100);
    bench_free(bench);
}

static void check_overflow(void) {
    Bench *bench = with_records();
    bench_put(bench, PLACE, "0000 0001 0001 00");
    bench_put(bench, LAST, "0001 0001 01 00 0002 E8E9");
    RUN(bench, DISK, LOCATE, CCW(0x01, LAST, 0, 10));
    CHECK(RUN(bench, DISK, CCW(SEEK, PLACE, CC, 6), CCW(0x1E, DATA, 0, 13)) == CSW(2, 0x0C00, 0));
    check(bench_holds(bench, DATA, "0001000101000002 E8E9 F1F2F3"), "a record over two tracks");
    bench_free(bench);
}

static bool track_holds(const char *model, unsigned records, uint8_t key_size, uint16_t size) {
    Bench *bench = with_disk(model);
    bench->storage[FIRST + 5] = key_size;
    be_put16(bench->storage + FIRST + 6, size);
    uint64_t ccws[16] = {LOCATE};
    for (unsigned i = 0; i < records; i++)
        ccws[3 + i] = CCW(WRITE_RECORD, FIRST, SLI | (i + 1 < records ? CC : 0), 8);
    bench_run(bench, DISK, ccws, 3 + records);
    bool holds = bench_sense(bench, DISK) != 0x0040;
    bench_free(bench);
    return holds;
}

/* The largest records that IBM's capacity formulas allow. */
static void check_capacities(void) {
    static const struct {
        const char *model;
        unsigned records;
        uint8_t key_size;
        uint16_t largest;
    } rows[] = {{"2311", 1, 0, 3625},  {"2311", 2, 0, 1740}, {"2311", 1, 5, 3600},
                {"2314", 1, 0, 7294},  {"2314", 2, 0, 3521}, {"2314", 1, 9, 7240},
                {"3330", 1, 0, 13030}, {"3330", 2, 0, 6447}, {"3330", 4, 0, 3156}};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        check(track_holds(rows[i].model, rows[i].records, rows[i].key_size, rows[i].largest) &&
                  !track_holds(rows[i].model, rows[i].records, rows[i].key_size,
                               (uint16_t)(rows[i].largest + 1)),
              "a %s track holds %u of %u bytes", rows[i].model, rows[i].records, rows[i].largest);
}

static void check_refused(Buffer *image, size_t size, const char *model, const char *expected) {
    Bench *bench = bench_create(true);
    bench_attach(bench, DISK, model, (IoFile){.image = {image->data, size}});
    check(bench->diags.errors == 1 && strstr(bench->diags.list.items[0].message, expected), "%s",
          expected);
    bench_free(bench);
}

static void check_damage(void) {
    Bench *bench = with_disk("2311");
    io_save(bench->io);
    Buffer *image = &bench->files[0].written;
    check_refused(image, image->size, "2314", "not a 2314");
    check_refused(image, 100, "2311", "not a disk image");
    check_refused(image, image->size - 1, "2311", "cylinder 1, head 9: the file ends");
    image->data[512 + 3 * 4096 + 5 + 6] = 0x10;
    check_refused(image, image->size, "2311", "cylinder 0, head 3: the records run past");
    image->data[512 + 4096 + 4] = 7;
    check_refused(image, image->size, "2311", "cylinder 0, head 1: the home address");
    bench_free(bench);
}

int main(void) {
    check_reads();
    check_multitrack();
    check_writes();
    check_overflow();
    check_capacities();
    check_damage();
    return 0;
}
