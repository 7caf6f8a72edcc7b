/* The driver loads a record into the machine and enters the case. At the next interruption it
 * puts the machine's state back in the record. It owes nothing to our assembler or opcode table. */
#include "testsuite/sim/support/differential/guest.h"

#include "common/bytes.h"

#include <string.h>

enum { PSW_SIZE = 8, MVC_LIMIT = 256 };

/* Storage. All but the records can be addressed without a base register. */
enum {
    RESTART_NEW_PSW = 0x00,
    SVC_OLD_PSW = 0x20,
    PROGRAM_OLD_PSW = 0x28,
    SVC_NEW_PSW = 0x60,
    PROGRAM_NEW_PSW = 0x68,
    CURRENT_RECORD = 0x200,
    END_OF_RECORDS = 0x204,
    WAIT_PSW = 0x208,
    CASE_PSW = 0x210,
    SAVED_REGISTERS = 0x218,
    DRIVER = 0x300,
    RECORDS = 0x10000,
};

typedef struct {
    uint8_t psw[PSW_SIZE];
    uint8_t floating[FLOAT_REGISTERS][8];
    uint8_t general[GENERAL_REGISTERS][4];
    uint8_t window[4];
    uint8_t supervisor_call, padding[3];
    uint8_t code[CODE_SIZE];
    uint8_t data[WINDOW_SIZE + SPILL_SIZE];
} Record;

_Static_assert(RECORDS + GUEST_MAX_CASES * sizeof(Record) <= SHORT_STORAGE - WINDOW_SIZE,
               "the records end below the high window");

/* A PSW in BC mode:
 *    0     14  15  16               32    34   36     40
 *   | ... | W | P | interruption code | ILC | CC | mask | address | */
#define PSW_WAIT (UINT64_C(1) << 49)
#define PSW_PROBLEM (UINT64_C(1) << 48)
enum { PSW_CODE_SHIFT = 32, PSW_ILC_SHIFT = 30, PSW_CC_SHIFT = 28, PSW_MASK_SHIFT = 24 };

enum {
    LA = 0x41,
    BC = 0x47,
    ST = 0x50,
    L = 0x58,
    C = 0x59,
    STD = 0x60,
    LD = 0x68,
    LPSW = 0x82,
    STM = 0x90,
    MVI = 0x92,
    LM = 0x98,
    MVC = 0xD2,
};

enum { RECORD_BASE = 1, WINDOW_BASE = 2, ALWAYS = 15, IF_NOT_LOW = 11, ALL_REGISTERS = 0x0F };

/* Operands, as base and displacement. */
#define BASED(base, displacement) ((unsigned)((base) << 12 | (displacement)))
#define FIELD(name) BASED(RECORD_BASE, offsetof(Record, name))

typedef struct {
    uint8_t *image;
    unsigned address;
} Emitter;

static void emit(Emitter *out, size_t size, unsigned value) {
    be_put(out->image + out->address, size, value);
    out->address += (unsigned)size;
}

/* Any instruction of four bytes. */
static void emit_instruction(Emitter *out, unsigned opcode, unsigned fields, unsigned operand) {
    emit(out, 4, opcode << 24 | fields << 16 | operand);
}

static void emit_rx(Emitter *out, unsigned opcode, unsigned r1, unsigned operand) {
    emit_instruction(out, opcode, r1 << 4, operand);
}

static void emit_move(Emitter *out, unsigned to, unsigned from, unsigned size) {
    for (unsigned done = 0; done < size; done += MVC_LIMIT) {
        unsigned piece = size - done < MVC_LIMIT ? size - done : MVC_LIMIT;
        emit_instruction(out, MVC, piece - 1, to + done);
        emit(out, 2, from + done);
    }
}

typedef enum { FROM_RECORD, TO_RECORD } Direction;

static void emit_copy(Emitter *out, Direction way, unsigned field, unsigned area, unsigned size) {
    emit_move(out, way == TO_RECORD ? field : area, way == TO_RECORD ? area : field, size);
}

/* All the state but for the PSW and the general registers. */
static void emit_transfer(Emitter *out, Direction way) {
    emit_rx(out, L, WINDOW_BASE, FIELD(window));
    emit_copy(out, way, FIELD(data), BASED(WINDOW_BASE, 0), WINDOW_SIZE);
    emit_copy(out, way, FIELD(data) + WINDOW_SIZE, 0, SPILL_SIZE);
    emit_copy(out, way, FIELD(code), CODE_ADDRESS, CODE_SIZE);
    for (unsigned i = 0; i < FLOAT_REGISTERS; i++)
        emit_rx(out, way == TO_RECORD ? STD : LD, 2 * i, FIELD(floating) + 8 * i);
}

/* Returns the address at which to begin each case. */
static unsigned emit_start_of_case(Emitter *out) {
    unsigned finish = out->address;
    emit_instruction(out, LPSW, 0, WAIT_PSW);
    unsigned start = out->address;
    emit_rx(out, L, RECORD_BASE, CURRENT_RECORD);
    emit_rx(out, C, RECORD_BASE, END_OF_RECORDS);
    emit_rx(out, BC, IF_NOT_LOW, finish);
    emit_transfer(out, FROM_RECORD);
    emit_move(out, CASE_PSW, FIELD(psw), PSW_SIZE);
    emit_instruction(out, LM, ALL_REGISTERS, FIELD(general));
    emit_instruction(out, LPSW, 0, CASE_PSW);
    return start;
}

static void emit_handler(Emitter *out, unsigned new_psw, unsigned old_psw, unsigned start) {
    be_put64(out->image + new_psw, out->address);
    emit_instruction(out, STM, ALL_REGISTERS, SAVED_REGISTERS);
    emit_rx(out, L, RECORD_BASE, CURRENT_RECORD);
    emit_move(out, FIELD(general), SAVED_REGISTERS, 4 * GENERAL_REGISTERS);
    emit_move(out, FIELD(psw), old_psw, PSW_SIZE);
    emit_instruction(out, MVI, old_psw == SVC_OLD_PSW, FIELD(supervisor_call));
    emit_transfer(out, TO_RECORD);
    emit_rx(out, LA, RECORD_BASE, BASED(RECORD_BASE, sizeof(Record)));
    emit_rx(out, ST, RECORD_BASE, CURRENT_RECORD);
    emit_rx(out, BC, ALWAYS, start);
}

static void write_record(Record *record, const Case *test) {
    const State *state = &test->before;
    be_put64(record->psw, PSW_PROBLEM | state->cc << PSW_CC_SHIFT |
                              state->program_mask << PSW_MASK_SHIFT | CODE_ADDRESS);
    for (size_t i = 0; i < FLOAT_REGISTERS; i++)
        be_put64(record->floating[i], state->floating[i]);
    for (size_t i = 0; i < GENERAL_REGISTERS; i++)
        be_put32(record->general[i], state->general[i]);
    be_put32(record->window, test->window);
    memcpy(record->code, state->code, sizeof state->code);
    memcpy(record->data, state->data, sizeof state->data);
}

static void read_record(const Record *record, Outcome *outcome) {
    State *state = &outcome->after;
    uint64_t psw = be_get64(record->psw);
    outcome->supervisor_call = record->supervisor_call;
    outcome->code = psw >> PSW_CODE_SHIFT & UINT16_MAX;
    outcome->length = 2 * (psw >> PSW_ILC_SHIFT & 3);
    outcome->address = psw & ADDRESS_MASK;
    state->cc = psw >> PSW_CC_SHIFT & 3;
    state->program_mask = psw >> PSW_MASK_SHIFT & 15;
    for (size_t i = 0; i < FLOAT_REGISTERS; i++)
        state->floating[i] = be_get64(record->floating[i]);
    for (size_t i = 0; i < GENERAL_REGISTERS; i++)
        state->general[i] = be_get32(record->general[i]);
    memcpy(state->code, record->code, sizeof state->code);
    memcpy(state->data, record->data, sizeof state->data);
}

size_t guest_image_size(const Batch *batch) {
    return RECORDS + batch->count * sizeof(Record);
}

void guest_build(uint8_t *image, const Batch *batch) {
    Emitter out = {image, DRIVER};
    unsigned start = emit_start_of_case(&out);
    emit_handler(&out, PROGRAM_NEW_PSW, PROGRAM_OLD_PSW, start);
    emit_handler(&out, SVC_NEW_PSW, SVC_OLD_PSW, start);
    be_put64(image + RESTART_NEW_PSW, start);
    be_put64(image + WAIT_PSW, PSW_WAIT);
    be_put32(image + CURRENT_RECORD, RECORDS);
    be_put32(image + END_OF_RECORDS, (uint32_t)guest_image_size(batch));
    for (size_t i = 0; i < batch->count; i++)
        write_record((Record *)(image + RECORDS) + i, &batch->cases[i]);
}

size_t guest_read(const uint8_t *image, const Batch *batch, Outcome *outcomes) {
    for (size_t i = 0; i < batch->count; i++)
        read_record((const Record *)(image + RECORDS) + i, &outcomes[i]);
    return (be_get32(image + CURRENT_RECORD) - RECORDS) / sizeof(Record);
}
