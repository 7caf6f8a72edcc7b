/* Builds the control blocks, and answers EXTRACT. A field that is not set here is zero. */
#include "runtime/os/control_blocks.h"

#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/clock.h"
#include "runtime/os/layout.h"
#include "runtime/os/services.h"

#include <inttypes.h>

enum {
    FLCCVT = 16,
    FLCCVT2 = 76,
    PSATNEW = 536,
    PSATOLD = 540,
    PSAANEW = 544,
    PSAAOLD = 548,
    CVTTCBP = LAYOUT_CVT + 0,
    CVTDATE = LAYOUT_CVT + 56,
    CVTEXIT = LAYOUT_CVT + 80,
    CVTDCB = LAYOUT_CVT + 116,
    CVTMZ00 = LAYOUT_CVT + 164,
    CVTTZ = LAYOUT_CVT + 304,
    CVTEXT2 = LAYOUT_CVT + 328,
    CVTLDTO = LAYOUT_CVT_EXTENSION + 56,
    TCBTIO = LAYOUT_TCB + 12,
    TCBFSA = LAYOUT_TCB + 112,
    TCBJSTCB = LAYOUT_TCB + 124,
    ASCBASID = LAYOUT_ASCB + 36,
    ASCBJBNI = LAYOUT_ASCB + 172
};

enum { ASID = 1, TZ_UNIT = 1 << 20 /* microseconds */ };

static const struct {
    uint32_t address, value;
} fixed_words[] = {
    {FLCCVT, LAYOUT_CVT},
    {FLCCVT2, LAYOUT_CVT},
    {PSATNEW, LAYOUT_TCB},
    {PSATOLD, LAYOUT_TCB},
    {PSAANEW, LAYOUT_ASCB},
    {PSAAOLD, LAYOUT_ASCB},
    {CVTTCBP, LAYOUT_TCB_WORDS},
    {CVTEXIT, 0x0A0307FE}, /* SVC 3, and BR 14 */
    {CVTDCB, 0x13000000},  /* the system is MVS */
    {CVTEXT2, LAYOUT_CVT_EXTENSION},
    {LAYOUT_TCB_WORDS, LAYOUT_TCB},
    {LAYOUT_TCB_WORDS + 1 * WORD_SIZE, LAYOUT_TCB},
    {LAYOUT_TCB_WORDS + 2 * WORD_SIZE, LAYOUT_ASCB},
    {LAYOUT_TCB_WORDS + 3 * WORD_SIZE, LAYOUT_ASCB},
    {TCBTIO, LAYOUT_TIOT},
    {TCBFSA, LAYOUT_FIRST_SAVE_AREA},
    {TCBJSTCB, LAYOUT_TCB},
    {ASCBASID, ASID << 16},
    {ASCBJBNI, LAYOUT_TIOT},
    {LAYOUT_COMMUNICATIONS, LAYOUT_COMMAND_ECB},
};

static void add_name(Buffer *tiot, const char *name) {
    codepage_encode_field(codepage_default(), buffer_fill(tiot, 0, DD_NAME_LENGTH), DD_NAME_LENGTH,
                          name ? name : "");
}

/* The job, step and procedure step; then for each DD name, until a word of zeros:
 *
 *     | length of the entry: 1 | unused: 3 | name: 8 | unused: 8 | */
static void build_tiot(Runtime *runtime) {
    enum { ENTRY_SIZE = 20, BEFORE_NAME = 3, AFTER_NAME = 8 };
    enum { ROOM = LAYOUT_EXIT_ROUTINE - LAYOUT_TIOT - WORD_SIZE };
    const JobStep *step = &runtime->options.step;
    Buffer tiot = {0};
    add_name(&tiot, step->job_name);
    add_name(&tiot, step->name);
    add_name(&tiot, "");
    for (size_t i = 0; i < step->dd_count && tiot.size + ENTRY_SIZE <= ROOM; i++) {
        buffer_add_byte(&tiot, ENTRY_SIZE);
        buffer_fill(&tiot, 0, BEFORE_NAME);
        add_name(&tiot, step->dd_names[i]);
        buffer_fill(&tiot, 0, AFTER_NAME);
    }
    sim_write(runtime->sim, LAYOUT_TIOT, tiot.data, tiot.size);
    buffer_free(&tiot);
}

void control_blocks_set_date(Runtime *runtime) {
    guest_poke_word(runtime, CVTDATE, clock_packed_date(runtime, ZONE_LOCAL));
}

static void set_zone(Runtime *runtime) {
    int64_t offset = (int64_t)runtime->options.zone_offset * CLOCK_SECOND;
    uint8_t difference[sizeof(uint64_t)];
    be_put64(difference, (uint64_t)offset << CLOCK_TOD_SHIFT);
    sim_write(runtime->sim, CVTLDTO, difference, sizeof difference);
    guest_poke_word(runtime, CVTTZ, (uint32_t)(offset / TZ_UNIT));
}

void control_blocks_build(Runtime *runtime) {
    for (size_t i = 0; i < COUNT_OF(fixed_words); i++)
        guest_poke_word(runtime, fixed_words[i].address, fixed_words[i].value);
    guest_poke_word(runtime, CVTMZ00, LAYOUT_LINE - 1);
    set_zone(runtime);
    control_blocks_set_date(runtime);
    build_tiot(runtime);
}

/* EXTRACT's fields, in the order of their bits and of the answers. */
static const struct {
    uint16_t bit;
    uint32_t answer;
} fields[] = {
    {0x8000, 0}, /* GRS: no registers are saved while the task runs */
    {0x4000, 0}, /* FRS */
    {0x2000, 0}, /* reserved */
    {0x1000, 0}, /* AETX */
    {0x0800, 0}, /* PRI */
    {0x0400, 0}, /* CMC */
    {0x0200, LAYOUT_TIOT},
    {0x0100, LAYOUT_COMMUNICATIONS},
    {0x0080, LAYOUT_COMMUNICATIONS + 2 * WORD_SIZE}, /* TSO: a byte of zeros, since this is batch */
    {0x0040, 0},                                     /* PSB */
    {0x0020, 0},                                     /* TJID */
    {0x0010, ASID},
};

static void give_fields(Runtime *runtime, SimAddress answer, unsigned wanted) {
    static const AbendCode bad_answer = {ABEND_SYSTEM, 0x128, "invalid EXTRACT"};
    for (size_t i = 0; i < COUNT_OF(fields) && is_running(runtime); i++) {
        if (!(wanted & fields[i].bit))
            continue;
        if (sim_probe(runtime->sim, answer, WORD_SIZE, SIM_STORE) == SIM_NO_EXCEPTION)
            guest_store_word(runtime, answer, fields[i].answer);
        else
            end_with_abend(runtime, bad_answer,
                           "the answer area at %06" PRIX64 " is not in the program's storage",
                           answer);
        answer += WORD_SIZE;
    }
}

/* | answer area: 4 | TCB, or zero: 4 | fields: 2 | */
void svc_extract(Runtime *runtime) {
    enum { TCB_AT = 4, FIELDS_AT = 8, LIST_SIZE = 10 };
    static const AbendCode bad_tcb = {ABEND_SYSTEM, 0x328, "invalid EXTRACT"};
    uint8_t list[LIST_SIZE];
    if (!guest_fetch(runtime, guest_address_in(runtime, R_PARAMETER), list, sizeof list))
        return;
    SimAddress tcb = sim_wrap(runtime->sim, be_get32(list + TCB_AT));
    if (tcb != 0 && tcb != LAYOUT_TCB)
        end_with_abend(runtime, bad_tcb, "%06" PRIX64 " is not the address of a TCB", tcb);
    give_fields(runtime, sim_wrap(runtime->sim, be_get32(list)), be_get16(list + FIELDS_AT));
}
