/* The printer's carriage, and the text that stands for its paper. */
#include "testsuite/io/support/bench.h"

#include <string.h>

enum { PRINTER = 0x00E, FCB = 0x2000 };

#define LINE(code) CCW(code, DATA, CC, 4)
#define MOVE(code) CCW(code, 0, CC, 1)
#define END CCW(0x03, 0, 0, 1)

static Bench *with_printer(const char *model, bool senses_overflow) {
    Bench *bench = bench_create(true);
    bench_attach(bench, PRINTER, model, (IoFile){.senses_overflow = senses_overflow});
    bench_put(bench, DATA, "C1274A40"); /* A, the escape character, a cent sign and a blank */
    return bench;
}

static void check_paper(Bench *bench, const char *expected, const char *what) {
    io_save(bench->io);
    check(strcmp(buffer_text(&bench->files[0].written), expected) == 0, "%s", what);
    bench_free(bench);
}

int main(void) {
    Bench *bench = with_printer("1403", false);
    RUN(bench, PRINTER, MOVE(0x8B), LINE(0x11), LINE(0x01), LINE(0x09), MOVE(0x93), LINE(0x89),
        LINE(0x01), END);
    check_paper(bench, "A ¢\n\nA ¢\rA ¢\n\n\n\nA ¢\n\fA ¢\n", "spacing, overprinting and skips");

    bench = with_printer("1403", true);
    bench_expect(RUN(bench, PRINTER, MOVE(0x0B), CCW(TIC, PROGRAM, 0, 0)), CSW(1, 0x0500, 1),
                 "channel 12 gives unit exception with device end");
    CHECK(bench->files[0].written.size == 60);
    CHECK(RUN(bench, PRINTER, CCW(0x13, 0, 0, 1)) >> 16 == 0x0E00);
    CHECK(bench_sense(bench, PRINTER) == 0x0100);
    CHECK(RUN(bench, PRINTER, CCW(0xEB | 0x10, DATA, 0, 240)) == CSW(1, 0x0C00, 0));
    CHECK(RUN(bench, PRINTER, CCW(0xE9, DATA, 0, 4)) >> 16 == 0x0200);
    CHECK(RUN(bench, PRINTER, CCW(0x63, FCB, 0, 4)) >> 16 == 0x0200);
    bench_free(bench);

    bench = with_printer("3211", false);
    bench_put(bench, FCB, "01000510");
    RUN(bench, PRINTER, CCW(0x63, FCB, CC, 4), LINE(0xA9), LINE(0xA9), END);
    CHECK(RUN(bench, PRINTER, CCW(0x93, 0, 0, 1)) >> 16 == 0x0E00);
    CHECK(RUN(bench, PRINTER, CCW(0x63, FCB, 0, 3)) == CSW(1, 0x0E00, 0));
    CHECK(bench_sense(bench, PRINTER) == 0x0200);
    check_paper(bench, "A ¢\n\nA ¢\n\f\n\n", "a form of four lines");
    return 0;
}
