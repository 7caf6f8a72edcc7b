/* Finds calls in save areas, and in the branches that a program takes. */
#include "cli/inspect/calls.h"

#include <string.h>

enum { SAVE_AREA_REGISTER = 13, BACK_CHAIN_AT = 4, RETURN_AT = 12, ENTRY_AT = 16, WORD = 4 };
enum { PARAMETER_REGISTER = 1, REGISTER_BITS = 4 };

static SimAddress address_at(const Inspector *inspector, SimAddress address) {
    uint8_t word[WORD] = {0};
    sim_read(inspector->sim, address, word, sizeof word);
    return sim_wrap(inspector->sim, be_get32(word));
}

/* Stale or overwritten words seldom point just past an instruction that links. */
static bool find_call_before(const Inspector *inspector, SimAddress back, SimAddress *site) {
    for (unsigned length = 2; length <= SIM_LONGEST_INSTRUCTION && length <= back; length += 2) {
        uint8_t text[SIM_LONGEST_INSTRUCTION];
        *site = back - length;
        Place place = inspect_place(inspector, *site);
        if (!place.module || (place.map && !inspect_is_instruction(&place)) ||
            !sim_read(inspector->sim, *site, text, sizeof text) ||
            instruction_length(text[0]) != length)
            continue;
        const Opcode *opcode = opcode_index_find(&inspector->opcodes, text);
        if (opcode && opcode->flags & OP_LINKS)
            return true;
    }
    return false;
}

static void reverse(CallFrame *frames, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        CallFrame frame = frames[i];
        frames[i] = frames[count - 1 - i];
        frames[count - 1 - i] = frame;
    }
}

static bool is_among(const SimAddress *areas, size_t count, SimAddress area) {
    for (size_t i = 0; i < count; i++)
        if (areas[i] == area)
            return true;
    return false;
}

void chain_from_save_areas(const Inspector *inspector, CallChain *chain) {
    VEC(SimAddress) seen = {0};
    size_t first = chain->count;
    SimAddress area = sim_wrap(inspector->sim, sim_register(inspector->sim, SAVE_AREA_REGISTER));
    while (seen.count < CHAIN_DEEPEST) {
        vec_push(&seen, area);
        area = address_at(inspector, area + BACK_CHAIN_AT);
        if (area == 0 || area % WORD != 0 || is_among(seen.items, seen.count, area))
            break;
        CallFrame frame = {.back = address_at(inspector, area + RETURN_AT)};
        if (!find_call_before(inspector, frame.back, &frame.site))
            continue;
        SimAddress entry = address_at(inspector, area + ENTRY_AT);
        frame.entry = inspect_place(inspector, entry).module ? entry : 0;
        vec_push(chain, frame);
    }
    if (chain->count > first)
        reverse(chain->items + first, chain->count - first);
    vec_free(&seen);
}

/* BAL also serves to jump over constants and take their address, as macros do. */
static bool skips_constants(const Inspector *inspector, const Snapshot *from, SimAddress to) {
    SimAddress next = from->address + from->length;
    Place site = inspect_place(inspector, from->address), after = inspect_place(inspector, next);
    if (to < next || from->length == 2 || !site.statement)
        return false;
    bool links_parameter = from->text[1] >> REGISTER_BITS <= PARAMETER_REGISTER;
    return site.written == inspect_place(inspector, to).written ||
           (links_parameter && after.statement && after.statement->kind != SOURCE_INSTRUCTION &&
            !inspect_is_instruction(&after) &&
            to - next <= CHAIN_RETURN_REACH + after.statement->length);
}

static bool take_return(CallChain *chain, SimAddress to, SimAddress reach) {
    for (size_t depth = chain->count; depth > 0; depth--) {
        SimAddress back = chain->items[depth - 1].back;
        if (to >= back && to - back <= reach) {
            chain->count = depth - 1;
            return true;
        }
    }
    return false;
}

static void push_call(CallChain *chain, CallFrame frame) {
    if (chain->count == CHAIN_DEEPEST) {
        chain->count = CHAIN_DEEPEST / 2;
        memmove(chain->items, chain->items + CHAIN_DEEPEST / 2, chain->count * sizeof frame);
    }
    vec_push(chain, frame);
}

/* Whether the branch is of the form B 4(,14), from the innermost call's return address. */
static bool goes_by_link(const Inspector *inspector, const CallChain *chain, const Snapshot *from) {
    Decoded decoded;
    if (chain->count == 0 || !inspect_decode(inspector, from, &decoded))
        return false;
    for (unsigned number = 1; number < SIM_REGISTERS; number++)
        if (decoded.addresses & register_bit(number) &&
            sim_wrap(inspector->sim, from->registers.general[number]) == vec_last(chain)->back)
            return true;
    return false;
}

/* LINK is a call, and so is any SVC on the bare machine. */
static bool is_call_by_svc(const Inspector *inspector, const Snapshot *from, SimAddress to) {
    const LoadModule *caller = inspect_place(inspector, from->address).module;
    const LoadModule *called = inspect_place(inspector, to).module;
    return !inspector->runtime || (caller && called && caller != called);
}

static bool is_call(const Inspector *inspector, const Snapshot *from, SimAddress to) {
    const Opcode *opcode = opcode_index_find(&inspector->opcodes, from->text);
    if (opcode == &opcode_table[OPCODE_SVC])
        return is_call_by_svc(inspector, from, to);
    return opcode == &opcode_table[OPCODE_BAKR] ||
           (opcode && opcode->flags & OP_LINKS && !skips_constants(inspector, from, to));
}

TransferKind chain_follow(const Inspector *inspector, CallChain *chain, const Snapshot *from,
                          SimAddress to) {
    if (is_call(inspector, from, to)) {
        push_call(chain, (CallFrame){from->address, from->address + from->length, to});
        return TRANSFER_CALL;
    }
    /* A service that was called may go on anywhere, as GET does at the end of a file. */
    if (chain->count > 0 && vec_last(chain)->entry == from->address &&
        !inspect_place(inspector, from->address).module) {
        chain->count--;
        return TRANSFER_RETURN;
    }
    bool by_register = from->length == 2;
    if (!by_register && !goes_by_link(inspector, chain, from))
        return TRANSFER_JUMP;
    return take_return(chain, to, by_register ? 0 : CHAIN_RETURN_REACH) ? TRANSFER_RETURN
                                                                        : TRANSFER_JUMP;
}
