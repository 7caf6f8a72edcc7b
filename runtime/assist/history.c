/* Records the last few instructions and taken branches by observing the machine. */
#include "runtime/assist/history.h"

#include "common/instruction.h"
#include "runtime/assist/operands.h"

#include <string.h>

/* The first byte of each instruction, as a constant. */
enum {
#define OP(mnemonic, code, ...) CODE_##mnemonic = (code),
#include "common/opcodes.def"
#undef OP
};

static TraceEntry *add_entry(Trace *trace) {
    return &trace->slots[trace->count++ % TRACE_SLOTS];
}

/* A branch to the very next instruction leaves no sign in the PSW. */
static bool is_sure_to_branch(const TraceEntry *entry) {
    enum { MASK_OF_CC_0 = 0x80, R2_FIELD = 0x0F };
    bool is_selected = entry->text[1] & MASK_OF_CC_0 >> entry->psw.cc;
    bool has_target = entry->text[1] & R2_FIELD;
    switch (entry->text[0]) {
    case CODE_BC:
        return is_selected;
    case CODE_BCR:
        return is_selected && has_target;
    case CODE_BAL:
        return true;
    case CODE_BALR:
        return has_target;
    default:
        return false;
    }
}

static void record_any_branch(History *history, SimAddress reached) {
    const TraceEntry *last = trace_last(&history->instructions);
    if (history->instructions.count > 0 && (reached != history->next || is_sure_to_branch(last)))
        *add_entry(&history->branches) = *last;
}

/* Records nothing if the EX itself is about to fail. */
static void record_execute_target(History *history, TraceEntry entry) {
    Instruction execute;
    instruction_decode(&execute, &opcode_table[OPCODE_EX], entry.text);
    entry.psw.address = operand_address(history->sim, &execute.operands[1]);
    if (entry.psw.address % 2 != 0 ||
        sim_probe(history->sim, entry.psw.address, 2, SIM_FETCH) != SIM_NO_EXCEPTION ||
        !sim_read(history->sim, entry.psw.address, entry.text, sizeof entry.text) ||
        entry.text[0] == CODE_EX)
        return;
    unsigned modifier = (unsigned)execute.operands[0].value;
    if (modifier != 0)
        entry.text[1] |= (uint8_t)sim_register(history->sim, modifier);
    *add_entry(&history->instructions) = entry;
}

static bool on_instruction(void *context, SimAddress address, const uint8_t *text,
                           unsigned length) {
    History *history = context;
    const SimObserver *client = &history->client;
    if (client->instruction && !client->instruction(client->context, address, text, length))
        return false;

    if (history->instructions.count == 0)
        history->first = address;
    record_any_branch(history, address);
    history->next = address + length;
    TraceEntry *entry = add_entry(&history->instructions);
    entry->psw = sim_psw(history->sim);
    entry->psw.address = address;
    memcpy(entry->text, text, length);
    if (text[0] == CODE_EX)
        record_execute_target(history, *entry);
    return true;
}

static bool on_access(void *context, SimAccess access, SimAddress address, size_t size) {
    const SimObserver *client = &((History *)context)->client;
    return client->access(client->context, access, address, size);
}

void history_watch(History *history, Sim *sim, const SimObserver *client) {
    history->sim = sim;
    history->client = client ? *client : (SimObserver){0};
    SimObserver observer = {.context = history,
                            .instruction = on_instruction,
                            .access = history->client.access ? on_access : NULL};
    sim_observe(sim, &observer);
}

static void append(Trace *trace, const Trace *later) {
    uint64_t first = later->count > TRACE_SLOTS ? later->count - TRACE_SLOTS : 0;
    for (uint64_t number = first; number < later->count; number++)
        *add_entry(trace) = *trace_entry(later, number);
}

void history_prepend(History *history, const History *earlier) {
    History later = *history;
    history->instructions = earlier->instructions;
    history->branches = earlier->branches;
    history->next = earlier->next;
    if (later.instructions.count == 0)
        return;
    record_any_branch(history, later.first);
    append(&history->instructions, &later.instructions);
    append(&history->branches, &later.branches);
    history->next = later.next;
}

void history_finish(History *history) {
    record_any_branch(history, sim_psw(history->sim).address);
}
