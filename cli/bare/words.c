/* The names of the classes and codes of interruption. */
#include "cli/bare/words.h"

#include <inttypes.h>

enum { PER_EVENT = 0x80, EXTERNAL_TIMER = 0x80, EXTERNAL_KEY = 0x40 };

static const struct {
    const char *name;
    unsigned new_psw;
} classes[BARE_CLASSES] = {
    [BARE_RESTART] = {"restart", 0x00},
    [BARE_EXTERNAL] = {"external", 0x58},
    [BARE_SVC] = {"SVC", 0x60},
    [BARE_PROGRAM] = {"program", 0x68},
    [BARE_MACHINE_CHECK] = {"machine-check", 0x70},
    [BARE_IO] = {"I/O", 0x78},
};

typedef struct {
    unsigned code;
    const char *name;
} CodeName;

static const CodeName program_codes[] = {
    {0x01, "operation"},
    {0x02, "privileged operation"},
    {0x03, "execute"},
    {0x04, "protection"},
    {0x05, "addressing"},
    {0x06, "specification"},
    {0x07, "data"},
    {0x08, "fixed-point overflow"},
    {0x09, "fixed-point divide"},
    {0x0A, "decimal overflow"},
    {0x0B, "decimal divide"},
    {0x0C, "exponent overflow"},
    {0x0D, "exponent underflow"},
    {0x0E, "significance"},
    {0x0F, "floating-point divide"},
    {0x10, "segment translation"},
    {0x11, "page translation"},
    {0x12, "translation specification"},
    {0x13, "special operation"},
    {0x40, "monitor event"},
    {PER_EVENT, "PER event"},
    {0},
};

static const CodeName external_codes[] = {
    {EXTERNAL_KEY, "interrupt key"},
    {EXTERNAL_TIMER, "interval timer"},
    {EXTERNAL_KEY | EXTERNAL_TIMER, "interval timer and interrupt key"},
    {0x1004, "clock comparator"},
    {0x1005, "CPU timer"},
    {0},
};

const char *bare_words_class_name(BareClass class) {
    return classes[class].name;
}

unsigned bare_words_new_psw_location(BareClass class) {
    return classes[class].new_psw;
}

void bare_words_add_psw(Buffer *out, uint64_t psw) {
    buffer_printf(out, "%08" PRIX32 " %08" PRIX32, (uint32_t)(psw >> 32), (uint32_t)psw);
}

static void add_name(Buffer *out, const CodeName *names, unsigned code) {
    for (; names->name; names++)
        if (names->code == code)
            buffer_printf(out, " (%s)", names->name);
}

void bare_words_add_interruption(Buffer *out, const BareInterruption *interruption) {
    unsigned code = interruption->code;
    buffer_printf(out, "%s interruption", bare_words_class_name(interruption->class));
    switch (interruption->class) {
    case BARE_IO:
        buffer_printf(out, " from %03X, ", code);
        io_describe_csw(out, interruption->csw);
        break;
    case BARE_EXTERNAL:
        buffer_printf(out, " %04X", code);
        add_name(out, external_codes, code);
        break;
    case BARE_SVC:
        buffer_printf(out, " %u at %06" PRIX64, code, interruption->address);
        break;
    case BARE_PROGRAM:
        buffer_printf(out, " %04X", code);
        if (code > PER_EVENT)
            add_name(out, program_codes, code - PER_EVENT);
        add_name(out, program_codes, code > PER_EVENT ? PER_EVENT : code);
        buffer_printf(out, " at %06" PRIX64, interruption->address);
        break;
    default:
        break;
    }
}
