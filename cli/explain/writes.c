/* Watches one cell through a replay. */
#include "cli/explain/writes.h"

#include <string.h>

enum { FIRST_WINDOW = 1 << 16, WINDOW_GROWTH = 32, VERDICTS = 256, CC_NO_NUMBER = 3 };

typedef enum { EFFECT_NONE, EFFECT_SETS, EFFECT_UPDATES, EFFECT_MAY_SET, EFFECT_CONVERTS } Effect;

/* What an instruction does to the register, kept so that a loop is decoded only once. */
typedef struct {
    uint8_t text[SIM_LONGEST_INSTRUCTION];
    Effect effect;
} Verdict;

typedef struct {
    Cell cell;
    Writes *writes;
    Replay *replay;
    Inspector view;
    Verdict verdicts[VERDICTS];

    bool has_step;
    Step step; /* that is running */
    SimRange stored;
    uint8_t contents[WIDEST_CELL]; /* before it; services can change them without a word */
} Watch;

/* LA 2,4(,2) does; but LA 15,SUB gives a new address, even where R15 is the base register. */
static bool builds_on_address(const Place *place, const Decoded *decoded, unsigned number) {
    const Operand *address = &decoded->operands[1];
    const SourceSymbol *named = inspect_operand_symbol(place, decoded, address);
    if (named && address->index != number && sourcemap_section(place->map, named->section) &&
        sourcemap_section(place->map, named->section)->placed)
        return false;
    OpcodeId id = opcode_id(decoded->opcode);
    bool scans = (id == OPCODE_XDECI || id == OPCODE_XHEXI) && number == 1;
    return (id == OPCODE_LA || scans) && decoded->addresses & register_bit(number);
}

static Effect effect_on_general(const Place *place, const Decoded *decoded, unsigned number) {
    RegisterSet bit = register_bit(number);
    if (!(decoded->writes & bit))
        return EFFECT_NONE;
    if (decoded->may_write & bit)
        return decoded->opcode->flags & OP_ASSIST ? EFFECT_CONVERTS : EFFECT_MAY_SET;
    if (opcode_id(decoded->opcode) == OPCODE_LTR && decoded->reads == bit)
        return EFFECT_NONE;
    bool is_partial = opcode_id(decoded->opcode) == OPCODE_IC;
    bool updates = is_partial || decoded->reads & bit || builds_on_address(place, decoded, number);
    return updates ? EFFECT_UPDATES : EFFECT_SETS;
}

static Effect effect_on_register(Watch *watch) {
    const Snapshot *at = &watch->step.at;
    Verdict *verdict = &watch->verdicts[at->address / 2 % VERDICTS];
    if (memcmp(verdict->text, at->text, sizeof at->text) == 0)
        return verdict->effect;
    Decoded decoded;
    unsigned number = (unsigned)watch->cell.where;
    Place place = inspect_place(&watch->view, at->text_address);
    inspect_decode(&watch->view, at, &decoded);
    memcpy(verdict->text, at->text, sizeof at->text);
    if (watch->cell.kind == CELL_GENERAL)
        verdict->effect = effect_on_general(&place, &decoded, number);
    else
        verdict->effect = decoded.float_writes & register_bit(number) ? EFFECT_SETS : EFFECT_NONE;
    return verdict->effect;
}

/* Reads the cell again, and says whether it has changed. */
static bool refresh(Watch *watch) {
    uint8_t now[WIDEST_CELL] = {0};
    const Sim *sim = watch->view.sim;
    if (watch->cell.kind == CELL_STORAGE)
        sim_read(sim, watch->cell.where, now, watch->cell.size);
    else if (watch->cell.kind == CELL_GENERAL)
        be_put64(now, sim_register(sim, (unsigned)watch->cell.where));
    bool changed = memcmp(now, watch->contents, sizeof now) != 0;
    memcpy(watch->contents, now, sizeof now);
    return changed;
}

static size_t kept_size(uint64_t size) {
    return size < SOURCE_KEPT ? (size_t)size : SOURCE_KEPT;
}

/* A service may read ahead, so the record counts only if it is what was stored. */
static bool take_record(const Watch *watch, Write *write) {
    const ReplayRead *read = replay_last_read(watch->replay);
    uint64_t stored = write->stored.end - write->stored.start;
    size_t size = kept_size(read->data.size < stored ? read->data.size : stored);
    if (read->instruction != watch->step.count + 1 || read->is_end || stored == 0 ||
        !sim_read(watch->view.sim, write->stored.start, write->source, size) ||
        (size > 0 && memcmp(write->source, read->data.data, size) != 0))
        return false;
    write->source_size = size;
    write->record_number = read->number;
    memcpy(write->dd_name, read->dd_name, sizeof write->dd_name);
    return true;
}

static void take_source(const Watch *watch, Write *write) {
    Decoded decoded;
    inspect_decode(&watch->view, &write->step.at, &decoded);
    const Operand *source = inspect_storage_operand(&decoded, ACCESS_READ);
    if (source &&
        sim_read(watch->view.sim, source->address, write->source, kept_size(source->size)))
        write->source_size = kept_size(source->size);
}

static void describe(const Watch *watch, Write *write) {
    write->is_known = true;
    write->step = watch->step;
    write->result = be_get64(watch->contents);
    if (watch->cell.kind == CELL_GENERAL)
        write->wide_result = sim_wide_register(watch->view.sim, (unsigned)watch->cell.where);
    write->stored = watch->stored;
    write->source_size = 0;
    write->read_record = take_record(watch, write);
}

static Effect effect_of_step(Watch *watch) {
    bool changed = refresh(watch);
    if (watch->cell.kind == CELL_STORAGE)
        return changed || watch->stored.end > 0 ? EFFECT_SETS : EFFECT_NONE;
    Effect effect = effect_on_register(watch);
    if (effect == EFFECT_CONVERTS)
        return sim_psw(watch->view.sim).cc == CC_NO_NUMBER ? effect : EFFECT_SETS;
    if (effect == EFFECT_NONE || effect == EFFECT_MAY_SET)
        return changed ? EFFECT_SETS : EFFECT_NONE;
    return effect;
}

static void end_step(Watch *watch, SimAddress next) {
    Writes *writes = watch->writes;
    Effect effect = effect_of_step(watch);
    if (!watch->has_step || effect == EFFECT_NONE)
        return;
    watch->step.next = next;
    if (effect == EFFECT_CONVERTS) {
        describe(watch, &writes->declined);
        return;
    }
    describe(watch, &writes->last);
    writes->declined.is_known = false;
    writes->updates = effect == EFFECT_UPDATES ? writes->updates + 1 : 0;
    if (effect == EFFECT_UPDATES)
        return;
    if (!writes->last.read_record)
        take_source(watch, &writes->last);
    writes->origin = writes->last;
}

static bool on_instruction(void *context, SimAddress address, const uint8_t *text,
                           unsigned length) {
    (void)text, (void)length;
    Watch *watch = context;
    end_step(watch, address);
    watch->has_step = true;
    watch->stored = (SimRange){0};
    watch->step.count = sim_instruction_count(watch->view.sim);
    inspect_snapshot(&watch->view, address, &watch->step.at);
    return true;
}

static bool on_access(void *context, SimAccess access, SimAddress address, size_t size) {
    Watch *watch = context;
    Cell cell = watch->cell;
    if (access & SIM_STORE && address < cell.where + cell.size && cell.where < address + size)
        watch->stored = (SimRange){address, address + size};
    return true;
}

static bool search(const Past *past, Cell cell, uint64_t from, uint64_t before, Writes *writes) {
    Watch watch = {.cell = cell, .writes = writes, .replay = past_replay_to(past, from)};
    if (!watch.replay)
        return false;
    *writes = (Writes){.is_whole = from == 0};
    inspect_runtime(&watch.view, replay_runtime(watch.replay), NULL);
    SimObserver observer = {&watch, on_instruction, cell.kind == CELL_STORAGE ? on_access : NULL};
    bool arrived = past_advance(past, watch.replay, before, &observer);
    end_step(&watch, sim_psw(watch.view.sim).address);
    replay_free(watch.replay);
    return arrived;
}

void writes_find(const Past *past, Cell cell, uint64_t before, Writes *writes) {
    Writes found;
    *writes = (Writes){0};
    for (uint64_t window = FIRST_WINDOW;
         past->is_trusted && !writes->origin.is_known && !writes->is_whole &&
         search(past, cell, before > window ? before - window : 0, before, &found);
         window *= WINDOW_GROWTH)
        *writes = found;
}
