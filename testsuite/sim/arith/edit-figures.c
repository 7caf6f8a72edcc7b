/* EDMK gives the editing figures of IBM's System/360 student workbook. */
#include "testsuite/sim/support/rig.h"

enum { CODE = 0x100, PATTERN = 0x200, SOURCE = 0x300, LONGEST = 64, STORAGE = 0x1000 };
enum { EDMK = 0xDF, UNMARKED = -1 };

/* In a pattern, d is a digit selector, s a significance starter and f a field separator. */
typedef struct {
    const char *pattern, *source, *result;
    unsigned cc;
    int mark;
} Figure;

#define THREE_FIELDS " d,ddd,dddfsd.ddd-f  d,ddd,dds.dd"

static const Figure figures[] = {
    {" ddddddd", "1234567C", " 1234567", 2, 1},
    {" ddddddd", "0120406C", "  120406", 2, 2},
    {" ddddddd", "0000000C", "        ", 0, UNMARKED},
    {"*ddddddd", "0001000C", "****1000", 2, 4},
    {"*ddddddd", "0000000C", "********", 0, UNMARKED},
    {" d,ddd,ddd", "1234567C", " 1,234,567", 2, 1},
    {" d,ddd,ddd", "0012345C", "    12,345", 2, 4},
    {" d,ddd,ddd", "0000123C", "       123", 2, 7},
    {" dd,ddd.dd", "0120406C", "  1,204.06", 2, 2},
    {" dd,ddd.dd", "0000012C", "        12", 2, 8},
    {" dd,dds.dd", "0000123C", "      1.23", 2, 6},
    {" dd,dds.dd", "0000001C", "       .01", 2, UNMARKED},
    {" dd,dds.dd", "0000000C", "       .00", 0, UNMARKED},
    {" dd,dds.dd CR", "1234567C", " 12,345.67   ", 2, 1},
    {" dd,dds.dd CR", "0098765D", "    987.65 CR", 1, 4},
    {" dd,dds.dd CR", "0000000D", "       .00 CR", 0, UNMARKED},
    {"*dd,dds.dd CR", "0120406C", "**1,204.06***", 2, 2},
    {"*dd,dds.dd CR", "0098765D", "****987.65 CR", 1, 4},
    {THREE_FIELDS, "1234567C12345C123456789C", " 1,234,567 12.345    1,234,567.89", 2, 21},
    {THREE_FIELDS, "0004502C98007D000001210C", "     4,502 98.007-          12.10", 2, 28},
    {THREE_FIELDS, "0000001C00001D000000001C", "         1  0.001-            .01", 2, 9},
    {THREE_FIELDS, "0000000C00000C000000000C", "            0.000             .00", 0, UNMARKED},
};

static uint8_t pattern_byte(char symbol) {
    static const char symbols[] = "dsf ,.*-CR";
    static const uint8_t codes[] = {0x20, 0x21, 0x22, 0x40, 0x6B, 0x4B, 0x5C, 0x60, 0xC3, 0xD9};
    if (symbol >= '0' && symbol <= '9')
        return (uint8_t)(0xF0 + symbol - '0');
    return codes[strchr(symbols, symbol) - symbols];
}

static void load_figure(Sim *sim, const Figure *figure) {
    size_t size = strlen(figure->pattern);
    uint8_t code[] = {EDMK, (uint8_t)(size - 1), PATTERN >> 8, 0, SOURCE >> 8, 0};
    sim_write(sim, CODE, code, sizeof code);
    for (size_t i = 0; i < size; i++)
        sim_fill(sim, PATTERN + i, pattern_byte(figure->pattern[i]), 1);
    rig_load(sim, SOURCE, figure->source);
    sim_set_psw(sim, (SimPsw){.address = CODE, .cc = 3});
}

static void check_figure(Sim *sim, const Figure *figure) {
    const uint32_t high_byte = 0xAB000000;
    load_figure(sim, figure);
    sim_set_register(sim, 1, high_byte);
    bool right = sim_run(sim, 1).reason == SIM_STOP_BUDGET && sim_psw(sim).cc == figure->cc;
    uint8_t result[LONGEST];
    sim_read(sim, PATTERN, result, sizeof result);
    for (size_t i = 0; figure->pattern[i]; i++)
        right = right && result[i] == pattern_byte(figure->result[i]);
    uint32_t mark = figure->mark == UNMARKED ? 0 : (uint32_t)(PATTERN + figure->mark);
    check(right && sim_register(sim, 1) == (high_byte | mark), "'%s' edits %s", figure->pattern,
          figure->source);
}

int main(void) {
    Sim *sim = sim_create(&(SimConfig){.arch = ARCH_360, .storage_size = STORAGE});
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        check_figure(sim, &figures[i]);
    sim_free(sim);
    return 0;
}
