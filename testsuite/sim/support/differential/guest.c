/* The driver loads a record into the machine and enters the case. At the next interruption it
 * puts the machine's state back in the record. */
#include "testsuite/sim/support/differential/guest.h"

#include "testsuite/sim/support/differential/emit.h"

#include <string.h>

enum { PSW_SIZE = 8 };

/* Storage. All but the records can be addressed without a base register. */
enum {
    RESTART_NEW_PSW = 0x00,
    SVC_OLD_PSW = 0x20,
    PROGRAM_OLD_PSW = 0x28,
    SVC_CODE = 0x88,
    PROGRAM_CODE = 0x8C,
    SVC_NEW_PSW = 0x60,
    PROGRAM_NEW_PSW = 0x68,
    CURRENT_RECORD = 0x200,
    END_OF_RECORDS = 0x204,
    WAIT_PSW = 0x208,
    CASE_PSW = 0x210,
    SAVED_REGISTERS = 0x218,
    DRIVERS_CONTROL = 0x258, /* zeros, for control register 0 */
    PREFIX_WORD = 0x25C,
    DRIVER = 0x300,
    RECORDS = 0x10000,
};

typedef struct {
    uint8_t psw[PSW_SIZE];
    uint8_t floating[OLD_FLOAT_REGISTERS][8];
    uint8_t general[GENERAL_REGISTERS][4];
    uint8_t areas[AREA_COUNT][4];
    uint8_t extended_code[4];
    uint8_t supervisor_call, padding[3];
    uint8_t code[CODE_SIZE];
    uint8_t data[WINDOW_SIZE + SPILL_SIZE];
    Control control;
} Record;

#define IN_RECORD(name)                                                                            \
    { offsetof(Record, name), sizeof((Record *)0)->name }

static const struct {
    unsigned offset, size;
} areas[AREA_COUNT] = {
    [AREA_FIRST_HALF] = {offsetof(Record, data), WINDOW_SIZE / 2},
    [AREA_SECOND_HALF] = {offsetof(Record, data) + WINDOW_SIZE / 2, WINDOW_SIZE / 2},
    [AREA_SPILL] = {offsetof(Record, data) + WINDOW_SIZE, SPILL_SIZE},
    [AREA_CODE] = IN_RECORD(code),
    [AREA_CODE_AGAIN] = IN_RECORD(code),
    [AREA_SIBLING] = IN_RECORD(control.sibling),
    [AREA_LOW_SEGMENT] = IN_RECORD(control.low_segment),
    [AREA_HIGH_SEGMENT] = IN_RECORD(control.high_segment),
    [AREA_LOW_PAGES] = IN_RECORD(control.low_pages),
    [AREA_HIGH_PAGE] = IN_RECORD(control.high_page),
    [AREA_DETAILS] = IN_RECORD(control.details),
};

_Static_assert(RECORDS + GUEST_MAX_CASES * sizeof(Record) <= SHORT_STORAGE - FRAME,
               "the records end below the high window");

/* A PSW in BC mode:
 *    0     14  15  16               32    34   36     40
 *   | ... | W | P | interruption code | ILC | CC | mask | address | */
enum {
    PSW_CONTROL_SHIFT = 48,
    PSW_CODE_SHIFT = 32,
    PSW_ILC_SHIFT = 30,
    PSW_CC_SHIFT = 28,
    PSW_MASK_SHIFT = 24
};

/* In EC mode the condition code and mask lie this much further left. The driver runs in that mode,
 * as only there does ISK show the reference and change bits. */
enum { EC_SHIFT = 16 };
#define DRIVER_PSW ((uint64_t)PSW_EC << PSW_CONTROL_SHIFT)

enum { PTLB = 0x0D, SPX = 0x10 }; /* after EXTENDED */

enum { RECORD_BASE = 1, AREA_BASE = 2, KEY = 3, BLOCK_BITS = 11 };

#define FIELD(name) BASED(RECORD_BASE, offsetof(Record, name))

static void emit_find_area(Emitter *out, unsigned area) {
    emit_rx(out, L, AREA_BASE, FIELD(areas) + 4 * area);
}

typedef enum { FROM_RECORD, TO_RECORD } Direction;

/* The areas and the floating-point registers. */
static void emit_transfer(Emitter *out, Direction way) {
    for (unsigned i = 0; i < AREA_COUNT; i++) {
        unsigned field = BASED(RECORD_BASE, areas[i].offset), area = BASED(AREA_BASE, 0);
        emit_find_area(out, i);
        emit_move(out, way == TO_RECORD ? field : area, way == TO_RECORD ? area : field,
                  areas[i].size);
    }
    for (unsigned i = 0; i < OLD_FLOAT_REGISTERS; i++)
        emit_rx(out, way == TO_RECORD ? STD : LD, 2 * i, FIELD(floating) + 8 * i);
}

/* The second copy of the code is found by its last byte. */
static void emit_keys(Emitter *out, Direction way) {
    for (unsigned i = 0; i < AREA_KEYED_COUNT; i++) {
        emit_find_area(out, i);
        emit_rx(out, LA, AREA_BASE, BASED(AREA_BASE, i == AREA_CODE_AGAIN ? CODE_SIZE - 1 : 0));
        emit_rx(out, SRL, AREA_BASE, BLOCK_BITS);
        emit_rx(out, SLL, AREA_BASE, BLOCK_BITS);
        if (way == FROM_RECORD)
            emit_rx(out, IC, KEY, FIELD(control.keys) + i);
        emit(out, 2, (way == FROM_RECORD ? SSK : ISK) << 8 | KEY << 4 | AREA_BASE);
        if (way == TO_RECORD)
            emit_rx(out, STC, KEY, FIELD(control.keys) + i);
    }
}

/* So that no later case runs into it, when it turns translation on or off. */
static void emit_clear_code(Emitter *out) {
    for (unsigned i = AREA_CODE; i <= AREA_CODE_AGAIN; i++) {
        emit_find_area(out, i);
        emit_ss(out, XC, BASED(AREA_BASE, 0), BASED(AREA_BASE, 0), CODE_SIZE);
    }
}

/* Returns the address at which to begin each case. */
static unsigned emit_start_of_case(Emitter *out) {
    unsigned finish = out->address;
    emit_instruction(out, LPSW, 0, WAIT_PSW);
    be_put64(out->image + RESTART_NEW_PSW, DRIVER_PSW | out->address);
    emit_instruction(out, EXTENDED, SPX, PREFIX_WORD);
    unsigned start = out->address;
    emit_rx(out, L, RECORD_BASE, CURRENT_RECORD);
    emit_rx(out, C, RECORD_BASE, END_OF_RECORDS);
    emit_rx(out, BC, IF_NOT_LOW, finish);
    emit_transfer(out, FROM_RECORD);
    emit_keys(out, FROM_RECORD);
    emit_move(out, CASE_PSW, FIELD(psw), PSW_SIZE);
    emit_instruction(out, LCTL, ALL_REGISTERS, FIELD(control.registers));
    emit_instruction(out, EXTENDED, PTLB, 0);
    emit_instruction(out, LM, ALL_REGISTERS, FIELD(general));
    emit_instruction(out, LPSW, 0, CASE_PSW);
    return start;
}

static void emit_handler(Emitter *out, bool for_svc, unsigned start) {
    be_put64(out->image + (for_svc ? SVC_NEW_PSW : PROGRAM_NEW_PSW), DRIVER_PSW | out->address);
    emit_instruction(out, STM, ALL_REGISTERS, SAVED_REGISTERS);
    emit_rx(out, L, RECORD_BASE, CURRENT_RECORD);
    emit_instruction(out, STCTL, ALL_REGISTERS, FIELD(control.registers));
    emit_instruction(out, LCTL, 0, DRIVERS_CONTROL);
    emit_move(out, FIELD(general), SAVED_REGISTERS, 4 * GENERAL_REGISTERS);
    emit_move(out, FIELD(psw), for_svc ? SVC_OLD_PSW : PROGRAM_OLD_PSW, PSW_SIZE);
    emit_move(out, FIELD(extended_code), for_svc ? SVC_CODE : PROGRAM_CODE, 4);
    emit_instruction(out, MVI, for_svc, FIELD(supervisor_call));
    emit_keys(out, TO_RECORD);
    emit_transfer(out, TO_RECORD);
    emit_clear_code(out);
    emit_rx(out, LA, RECORD_BASE, BASED(RECORD_BASE, sizeof(Record)));
    emit_rx(out, ST, RECORD_BASE, CURRENT_RECORD);
    emit_rx(out, BC, ALWAYS, start);
}

static unsigned mode_shift(const Control *control) {
    return be_get16(control->psw) & PSW_EC ? EC_SHIFT : 0;
}

static void write_record(Record *record, const Case *test) {
    const State *state = &test->before;
    uint64_t fields = state->cc << PSW_CC_SHIFT | state->program_mask << PSW_MASK_SHIFT;
    be_put64(record->psw, fields << mode_shift(&state->control) | test->start);
    memcpy(record->psw, state->control.psw, sizeof state->control.psw);
    for (size_t i = 0; i < OLD_FLOAT_REGISTERS; i++)
        be_put64(record->floating[i], state->floating[2 * i]);
    for (size_t i = 0; i < GENERAL_REGISTERS; i++)
        be_put32(record->general[i], state->general[i]);
    for (size_t i = 0; i < AREA_COUNT; i++)
        be_put32(record->areas[i], test->areas[i]);
    memcpy(record->code, state->code, sizeof state->code);
    memcpy(record->data, state->data, sizeof state->data);
    record->control = state->control;
}

static void read_psw(const Record *record, Outcome *outcome) {
    State *state = &outcome->after;
    uint64_t psw = be_get64(record->psw);
    memcpy(state->control.psw, record->psw, sizeof state->control.psw);
    unsigned shift = mode_shift(&state->control);
    outcome->code =
        shift ? be_get16(record->extended_code + 2) : psw >> PSW_CODE_SHIFT & UINT16_MAX;
    outcome->length = shift ? be_get16(record->extended_code) : 2 * (psw >> PSW_ILC_SHIFT & 3);
    outcome->address = psw & ADDRESS_MASK;
    state->cc = psw >> shift >> PSW_CC_SHIFT & 3;
    state->program_mask = psw >> shift >> PSW_MASK_SHIFT & 15;
}

static void read_record(const Record *record, Outcome *outcome) {
    State *state = &outcome->after;
    outcome->supervisor_call = record->supervisor_call;
    state->control = record->control;
    read_psw(record, outcome);
    for (size_t i = 0; i < OLD_FLOAT_REGISTERS; i++)
        state->floating[2 * i] = be_get64(record->floating[i]);
    for (size_t i = 0; i < GENERAL_REGISTERS; i++)
        state->general[i] = be_get32(record->general[i]);
    memcpy(state->code, record->code, sizeof state->code);
    memcpy(state->data, record->data, sizeof state->data);
}

static size_t image_size(const Batch *batch) {
    return RECORDS + batch->count * sizeof(Record);
}

static void build(uint8_t *image, const Batch *batch) {
    Emitter out = {image, DRIVER};
    unsigned start = emit_start_of_case(&out);
    emit_handler(&out, false, start);
    emit_handler(&out, true, start);
    be_put16(image + WAIT_PSW, PSW_WAIT);
    be_put32(image + PREFIX_WORD, batch->prefix);
    be_put32(image + CURRENT_RECORD, RECORDS);
    be_put32(image + END_OF_RECORDS, (uint32_t)image_size(batch));
    for (size_t at = 0; at < SEGMENT_TABLE_SIZE; at += 4)
        be_put32(image + SEGMENT_TABLE + at, SEGMENT_INVALID);
    memmove(image + batch->prefix, image, FRAME);
    for (size_t i = 0; i < batch->count; i++)
        write_record((Record *)(image + RECORDS) + i, &batch->cases[i]);
}

static size_t read_image(const uint8_t *image, const Batch *batch, Outcome *outcomes) {
    for (size_t i = 0; i < batch->count; i++) {
        read_record((const Record *)(image + RECORDS) + i, &outcomes[i]);
        if (!batch->is_bare)
            outcomes[i].after.control = batch->cases[i].before.control;
    }
    return (be_get32(image + batch->prefix + CURRENT_RECORD) - RECORDS) / sizeof(Record);
}

const Guest guest_370 = {image_size, build, read_image};
