/* The names of the classes and codes of interruption. */
#include "cli/bare/words.h"

#include <inttypes.h>

enum { EXTERNAL_TIMER = 0x80, EXTERNAL_KEY = 0x40 };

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
    {SIM_OPERATION, "operation"},
    {SIM_PRIVILEGED_OPERATION, "privileged operation"},
    {SIM_EXECUTE, "execute"},
    {SIM_PROTECTION, "protection"},
    {SIM_ADDRESSING, "addressing"},
    {SIM_SPECIFICATION, "specification"},
    {SIM_DATA, "data"},
    {SIM_FIXED_OVERFLOW, "fixed-point overflow"},
    {SIM_FIXED_DIVIDE, "fixed-point divide"},
    {SIM_DECIMAL_OVERFLOW, "decimal overflow"},
    {SIM_DECIMAL_DIVIDE, "decimal divide"},
    {SIM_EXPONENT_OVERFLOW, "exponent overflow"},
    {SIM_EXPONENT_UNDERFLOW, "exponent underflow"},
    {SIM_SIGNIFICANCE, "significance"},
    {SIM_FLOATING_DIVIDE, "floating-point divide"},
    {SIM_SEGMENT_TRANSLATION, "segment translation"},
    {SIM_PAGE_TRANSLATION, "page translation"},
    {SIM_TRANSLATION_SPECIFICATION, "translation specification"},
    {SIM_SPECIAL_OPERATION, "special operation"},
    {SIM_MONITOR_EVENT, "monitor event"},
    {SIM_PROGRAM_EVENT, "PER event"},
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
        if (code > SIM_PROGRAM_EVENT)
            add_name(out, program_codes, code - SIM_PROGRAM_EVENT);
        add_name(out, program_codes, code > SIM_PROGRAM_EVENT ? SIM_PROGRAM_EVENT : code);
        buffer_printf(out, " at %06" PRIX64, interruption->address);
        break;
    default:
        break;
    }
}
