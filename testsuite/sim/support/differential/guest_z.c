/* The two drivers for z/Architecture, which share their records. One is a supervisor that runs each
 * case as z/OS would run a program. The other is a Linux signal handler, which saves the context of
 * one case and returns to that of the next. */
#include "common/mem.h"
#include "testsuite/sim/support/differential/emit.h"
#include "testsuite/sim/support/differential/guest.h"

#include <string.h>

enum { PSW_SIZE = 16, CAUSE_SIZE = 24, LONGEST_MOVE = 256 };

/* As Linux lays it out for a signal handler. */
typedef struct {
    uint8_t psw[PSW_SIZE];
    uint8_t general[GENERAL_REGISTERS][8];
    uint8_t access[GENERAL_REGISTERS][4];
    uint8_t floating_control[8];
    uint8_t floating[GENERAL_REGISTERS][8];
} Context;

enum { CODE_PLACE, WINDOW_PLACE, SPILL_PLACE, PLACE_COUNT };

typedef struct {
    Context context;
    uint8_t cause[CAUSE_SIZE]; /* the machine's interruption codes, or the start of a siginfo_t */
    uint8_t places[PLACE_COUNT][4];
    uint8_t supervisor_call, padding[5];
    uint8_t code[PROLOGUE_SIZE + CODE_SIZE];
    uint8_t data[WINDOW_SIZE + SPILL_SIZE];
} Record;

/* Storage. Nothing but zeros lies within reach of a translation table in the low window. */
enum {
    INTERRUPTION_CODES = 0x88,
    PROGRAM_CODE = 0x8C,
    DATA_CODE = 0x93,
    SVC_OLD_PSW = 0x140,
    PROGRAM_OLD_PSW = 0x150,
    RESTART_NEW_PSW = 0x1A0,
    SVC_NEW_PSW = 0x1C0,
    PROGRAM_NEW_PSW = 0x1D0,
    CURRENT_RECORD = 0x200,
    END_OF_RECORDS = 0x204,
    WAIT_PSW = 0x210,
    CASE_PSW = 0x220,
    KEYED_PAGES = 0x230,
    SIGNAL_STACK = 0x250, /* a stack_t */
    SIGNAL_ACTION = 0x270,
    SAVED_REGISTERS = 0x300,
    CONTROL_VALUES = 0x380,
    SUPERVISOR = 0x400,
    STACK = 0x90000,
    STACK_SIZE = 0x4000,
    RECORDS = 0x100000,
};

_Static_assert(RECORDS + GUEST_MAX_CASES * sizeof(Record) <= FULL_STORAGE - FRAME,
               "the records end below the middle window");

/* The first doubleword of a PSW. A program's is translating, enabled, key 8 and problem state. */
#define PSW_OF_PROGRAM UINT64_C(0x0785000000000000)
#define PSW_OF_WAIT UINT64_C(0x0002000000000000)
enum { PSW_CC_SHIFT = 44, PSW_MASK_SHIFT = 40, PSW_MODE_SHIFT = 31, PROGRAM_KEY = 0x80 };
static const uint64_t mode_bits[] = {[SIM_AMODE_24] = 0, [SIM_AMODE_31] = 1, [SIM_AMODE_64] = 3};

static void write_record(Record *record, const Case *test) {
    const State *state = &test->before;
    Context *context = &record->context;
    be_put64(context->psw, PSW_OF_PROGRAM | (uint64_t)state->cc << PSW_CC_SHIFT |
                               (uint64_t)state->program_mask << PSW_MASK_SHIFT |
                               mode_bits[state->amode] << PSW_MODE_SHIFT);
    be_put64(context->psw + 8, case_entry(test));
    for (size_t i = 0; i < GENERAL_REGISTERS; i++) {
        be_put64(context->general[i], state_register(state, i));
        be_put32(context->access[i], state->access[i]);
        be_put64(context->floating[i], state->floating[i]);
    }
    be_put32(record->places[CODE_PLACE], test->start - PROLOGUE_SIZE);
    be_put32(record->places[WINDOW_PLACE], test->window);
    be_put32(record->places[SPILL_PLACE], test->areas[AREA_SPILL]);
    memcpy(record->code, test->prologue, PROLOGUE_SIZE);
    memcpy(record->code + PROLOGUE_SIZE, state->code, CODE_SIZE);
    memcpy(record->data, state->data, sizeof state->data);
}

static void read_record(const Record *record, Outcome *outcome) {
    State *state = &outcome->after;
    const Context *context = &record->context;
    uint64_t psw = be_get64(context->psw), mode = psw >> PSW_MODE_SHIFT & 3;
    state->cc = psw >> PSW_CC_SHIFT & 3;
    state->program_mask = psw >> PSW_MASK_SHIFT & 15;
    state->amode = mode == mode_bits[SIM_AMODE_64] ? SIM_AMODE_64 : (SimAmode)mode;
    outcome->address = be_get64(context->psw + 8);
    for (size_t i = 0; i < GENERAL_REGISTERS; i++) {
        state_set_register(state, i, be_get64(context->general[i]));
        state->access[i] = be_get32(context->access[i]);
        state->floating[i] = be_get64(context->floating[i]);
    }
    memcpy(state->code, record->code + PROLOGUE_SIZE, CODE_SIZE);
    memcpy(state->data, record->data, sizeof state->data);
}

static size_t image_size(const Batch *batch) {
    return RECORDS + batch->count * sizeof(Record);
}

static void write_records(uint8_t *image, const Batch *batch) {
    be_put32(image + CURRENT_RECORD, RECORDS);
    be_put32(image + END_OF_RECORDS, (uint32_t)image_size(batch));
    for (size_t i = 0; i < batch->count; i++)
        write_record((Record *)(image + RECORDS) + i, &batch->cases[i]);
}

static size_t read_records(const uint8_t *image, const Batch *batch, Outcome *outcomes,
                           void (*read_cause)(const Record *, Outcome *)) {
    for (size_t i = 0; i < batch->count; i++) {
        read_record((const Record *)(image + RECORDS) + i, &outcomes[i]);
        read_cause((const Record *)(image + RECORDS) + i, &outcomes[i]);
    }
    return (be_get32(image + CURRENT_RECORD) - RECORDS) / sizeof(Record);
}

enum { RECORD_BASE = 6, PLACE_BASE = 7 };

#define FIELD(name) BASED(RECORD_BASE, offsetof(Record, name))

typedef enum { FROM_RECORD, TO_RECORD } Direction;

static void emit_copy(Emitter *out, Direction way, unsigned field, unsigned other, unsigned size) {
    for (unsigned at = 0; at < size; at += LONGEST_MOVE)
        emit_move(out, (way == TO_RECORD ? field : other) + at,
                  (way == TO_RECORD ? other : field) + at,
                  size - at < LONGEST_MOVE ? size - at : LONGEST_MOVE);
}

static void emit_places(Emitter *out, Direction way) {
    static const struct {
        unsigned field, size;
    } places[PLACE_COUNT] = {{FIELD(code), PROLOGUE_SIZE + CODE_SIZE},
                             {FIELD(data), WINDOW_SIZE},
                             {FIELD(data) + WINDOW_SIZE, SPILL_SIZE}};
    for (unsigned i = 0; i < PLACE_COUNT; i++) {
        emit_rx(out, L, PLACE_BASE, FIELD(places) + 4 * i);
        emit_copy(out, way, places[i].field, BASED(PLACE_BASE, 0), places[i].size);
    }
}

/* Goes to `finish` after the last case. */
static void emit_open_record(Emitter *out, unsigned finish) {
    emit_rx(out, L, RECORD_BASE, CURRENT_RECORD);
    emit_rx(out, C, RECORD_BASE, END_OF_RECORDS);
    emit_jump(out, IF_NOT_LOW, finish);
    emit_places(out, FROM_RECORD);
}

static void emit_close_record(Emitter *out) {
    emit_places(out, TO_RECORD);
    emit_rx(out, LA, RECORD_BASE, BASED(RECORD_BASE, sizeof(Record)));
    emit_rx(out, ST, RECORD_BASE, CURRENT_RECORD);
}

/* The supervisor. */

enum { SSKE = 0x2B, LPSWE = 0xB2 }; /* after EXTENDED */

static void put_new_psw(Emitter *out, unsigned place) {
    be_put64(out->image + place, mode_bits[SIM_AMODE_31] << PSW_MODE_SHIFT);
    be_put64(out->image + place + 8, out->address);
}

static void emit_other_registers(Emitter *out, Direction way) {
    emit_instruction(out, way == TO_RECORD ? STAM : LAM, ALL_REGISTERS, FIELD(context.access));
    for (unsigned i = 0; i < GENERAL_REGISTERS; i++)
        emit_rx(out, way == TO_RECORD ? STD : LD, i, FIELD(context.floating) + 8 * i);
}

static void emit_keys(Emitter *out) {
    static const uint32_t pages[] = {0, FRAME, FULL_STORAGE - FRAME, FULL_STORAGE,
                                     Z_STORAGE - FRAME};
    emit_rx(out, LA, RECORD_BASE, PROGRAM_KEY);
    for (unsigned i = 0; i < COUNT_OF(pages); i++) {
        unsigned place = KEYED_PAGES + 4 * i;
        be_put32(out->image + place, pages[i]);
        emit_rx(out, L, PLACE_BASE, place);
        emit_instruction(out, EXTENDED, SSKE, RECORD_BASE << 4 | PLACE_BASE);
    }
}

/* The linkage stack needs translation, so each space is a real one, which needs no tables. */
static void put_control_values(uint8_t *image) {
    enum { REAL_SPACE = 0x20, HEADER_ENTRY = 0x09, DESCRIPTOR = STACK + 8 };
    static const uint64_t values[CONTROL_REGISTERS] = {
        [0] = 0x0C0C0000, /* extraction, the secondary space, instances, 16 floating registers */
        [1] = REAL_SPACE,  [3] = 0x100800020, /* instance 1, key 8 alone, address space X'20' */
        [4] = 0x100000020, [7] = REAL_SPACE,  [13] = REAL_SPACE, [15] = DESCRIPTOR,
    };
    for (size_t i = 0; i < CONTROL_REGISTERS; i++)
        be_put64(image + CONTROL_VALUES + 8 * i, values[i]);
    image[DESCRIPTOR] = HEADER_ENTRY;
    be_put16(image + DESCRIPTOR + 2, STACK_SIZE);
}

static void emit_handler(Emitter *out, bool for_svc, unsigned start) {
    put_new_psw(out, for_svc ? SVC_NEW_PSW : PROGRAM_NEW_PSW);
    emit_rsy(out, STMG, SAVED_REGISTERS);
    emit_rx(out, L, RECORD_BASE, CURRENT_RECORD);
    emit_move(out, FIELD(context.general), SAVED_REGISTERS, 8 * GENERAL_REGISTERS);
    emit_move(out, FIELD(context.psw), for_svc ? SVC_OLD_PSW : PROGRAM_OLD_PSW, PSW_SIZE);
    emit_move(out, FIELD(cause), INTERRUPTION_CODES, CAUSE_SIZE);
    emit_instruction(out, MVI, for_svc, FIELD(supervisor_call));
    emit_other_registers(out, TO_RECORD);
    emit_close_record(out);
    emit_jump(out, ALWAYS, start);
}

static void build_supervisor(uint8_t *image, const Batch *batch) {
    Emitter out = {image, SUPERVISOR};
    emit_instruction(&out, EXTENDED, LPSWE, WAIT_PSW);
    put_new_psw(&out, RESTART_NEW_PSW);
    emit_keys(&out);
    unsigned start = out.address;
    emit_open_record(&out, SUPERVISOR);
    emit_rsy(&out, LCTLG, CONTROL_VALUES);
    emit_other_registers(&out, FROM_RECORD);
    emit_move(&out, CASE_PSW, FIELD(context.psw), PSW_SIZE);
    emit_rsy(&out, LMG, FIELD(context.general));
    emit_instruction(&out, EXTENDED, LPSWE, CASE_PSW);
    emit_handler(&out, false, start);
    emit_handler(&out, true, start);
    be_put64(image + WAIT_PSW, PSW_OF_WAIT);
    put_control_values(image);
    write_records(image, batch);
}

static void read_interruption(const Record *record, Outcome *outcome) {
    outcome->supervisor_call = record->supervisor_call;
    const uint8_t *codes =
        record->cause + (record->supervisor_call ? 0 : PROGRAM_CODE - INTERRUPTION_CODES);
    outcome->length = be_get16(codes);
    outcome->code = be_get16(codes + 2);
    if (!outcome->supervisor_call && outcome->code == SIM_DATA)
        outcome->data_code = record->cause[DATA_CODE - INTERRUPTION_CODES];
}

static size_t read_supervisor(const uint8_t *image, const Batch *batch, Outcome *outcomes) {
    return read_records(image, batch, outcomes, read_interruption);
}

const Guest guest_z = {image_size, build_supervisor, read_supervisor};

/* The signal handler. These numbers are those of Linux on s390x, whatever the host's are. */

enum { CALL_EXIT = 1, CALL_WRITE = 4, CALL_SIGACTION = 174, CALL_SIGALTSTACK = 186 };
enum { ILLEGAL = 4, ARITHMETIC = 8, SEGMENTATION = 11, ILLEGAL_OPCODE = 1, INTEGER_DIVIDE = 1 };
enum { WITH_INFORMATION_ON_OWN_STACK = 0x08000004, SIGNAL_SET_SIZE = 8, CONTEXT_OFFSET = 40 };
enum { FIRST_ARGUMENT = 2, INFORMATION = 3, USER_CONTEXT = 4, RETURN = 14 };

/* Arguments are loaded as addresses. */
static void emit_call(Emitter *out, unsigned number, const unsigned *arguments, unsigned count) {
    for (unsigned i = 0; i < count; i++)
        emit_rx(out, LA, FIRST_ARGUMENT + i, arguments[i]);
    emit(out, 2, SVC << 8 | number);
}

/* It ends in an operation exception, which the handler takes for that of a case before the first.
 */
static void emit_set_up(Emitter *out) {
    static const unsigned signals[] = {ILLEGAL, ARITHMETIC, SEGMENTATION};
    emit_call(out, CALL_SIGALTSTACK, (unsigned[]){SIGNAL_STACK, 0}, 2);
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        emit_call(out, CALL_SIGACTION, (unsigned[]){signals[i], SIGNAL_ACTION, 0, SIGNAL_SET_SIZE},
                  4);
    emit(out, 2, 0);
}

/* Returns its address. The case has left its own bits in the high halves of the base registers. */
static unsigned emit_signal_handler(Emitter *out) {
    unsigned finish = out->address, context = BASED(USER_CONTEXT, CONTEXT_OFFSET);
    emit_call(out, CALL_WRITE, (unsigned[]){1, 0, BASED(RECORD_BASE, 0)}, 3);
    emit_call(out, CALL_EXIT, (unsigned[]){0}, 1);
    unsigned handler = out->address;
    emit_rx(out, LA, RECORD_BASE, 0);
    emit_rx(out, LA, PLACE_BASE, 0);
    emit_rx(out, L, RECORD_BASE, CURRENT_RECORD);
    emit_copy(out, TO_RECORD, FIELD(context), context, sizeof(Context));
    emit_move(out, FIELD(cause), BASED(INFORMATION, 0), CAUSE_SIZE);
    emit_close_record(out);
    emit_open_record(out, finish);
    emit_copy(out, FROM_RECORD, FIELD(context), context, sizeof(Context));
    emit(out, 2, BCR << 8 | ALWAYS << 4 | RETURN);
    return handler;
}

static void build_linux(uint8_t *image, const Batch *batch) {
    Emitter out = {image, GUEST_LINUX_ENTRY};
    emit_set_up(&out);
    be_put64(image + SIGNAL_ACTION, emit_signal_handler(&out));
    be_put64(image + SIGNAL_ACTION + 8, WITH_INFORMATION_ON_OWN_STACK);
    be_put64(image + SIGNAL_STACK, STACK);
    be_put64(image + SIGNAL_STACK + 16, STACK_SIZE);
    write_records(image, batch);
    be_put32(image + CURRENT_RECORD, RECORDS - sizeof(Record));
}

static void read_signal(const Record *record, Outcome *outcome) {
    uint32_t signal = be_get32(record->cause), reason = be_get32(record->cause + 8);
    outcome->length = (unsigned)(outcome->address - be_get64(record->cause + 16));
    if (signal == ILLEGAL)
        outcome->code = reason == ILLEGAL_OPCODE ? SIM_OPERATION : SIM_SPECIFICATION;
    else if (signal == ARITHMETIC)
        outcome->code = reason == INTEGER_DIVIDE ? SIM_FIXED_DIVIDE : SIM_FIXED_OVERFLOW;
    else
        outcome->code = SIM_ADDRESSING;
}

static size_t read_linux(const uint8_t *image, const Batch *batch, Outcome *outcomes) {
    return read_records(image, batch, outcomes, read_signal);
}

const Guest guest_linux = {image_size, build_linux, read_linux};
