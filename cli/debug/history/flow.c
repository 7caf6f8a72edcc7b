/* Tells calls and returns from jumps, quickly enough to do so at every branch. */
#include "cli/debug/history/flow.h"

static bool starts_with(const Flow *flow, OpcodeId id) {
    return flow->first_byte == opcode_table[id].code;
}

static const Opcode *last_opcode(const Flow *flow, const View *view) {
    uint8_t text[SIM_LONGEST_INSTRUCTION];
    return view_read(view, flow->address, text, instruction_length(flow->first_byte))
               ? opcode_index_find(&view->inspector.opcodes, text)
               : NULL;
}

static bool is_plain_jump(const Flow *flow, const View *view, SimAddress to) {
    if (starts_with(flow, OPCODE_BCT))
        return true;
    if (flow->calls.count > 0 && to - vec_last(&flow->calls)->back <= CHAIN_RETURN_REACH)
        return false;
    if (starts_with(flow, OPCODE_BC))
        return true;
    const Opcode *opcode =
        instruction_length(flow->first_byte) > 2 ? last_opcode(flow, view) : NULL;
    return opcode && (opcode->flags & (OP_BRANCH | OP_LINKS)) == OP_BRANCH &&
           opcode_id(opcode) != OPCODE_BAKR;
}

/* The supervisor returns by LPSW, or by the SVC in a routine of the runtime's. */
static bool is_plain_return(const Flow *flow, SimAddress to) {
    return flow->calls.count > 0 && vec_last(&flow->calls)->back == to &&
           (starts_with(flow, OPCODE_BCR) || starts_with(flow, OPCODE_LPSW) ||
            starts_with(flow, OPCODE_SVC));
}

static CallFrame *known_call(Flow *flow) {
    return &flow->known[flow->address / 2 % KNOWN_CALLS];
}

static Arrival examine_transfer(Flow *flow, const View *view, SimAddress to) {
    static const Arrival arrivals[] = {[TRANSFER_JUMP] = ARRIVED_BY_JUMP,
                                       [TRANSFER_CALL] = ARRIVED_BY_CALL,
                                       [TRANSFER_RETURN] = ARRIVED_BY_RETURN};

    Snapshot from;
    if (!view_snapshot(view, flow->address, &from))
        return ARRIVED_BY_JUMP;
    return arrivals[chain_follow(&view->inspector, &flow->calls, &from, to)];
}

Arrival flow_follow_transfer(Flow *flow, const View *view, SimAddress to) {
    CallFrame *known = known_call(flow);
    if (known->site == flow->address && known->entry == to && known->back == flow->following &&
        flow->calls.count < CHAIN_DEEPEST) {
        vec_push(&flow->calls, *known);
        return ARRIVED_BY_CALL;
    }
    if (is_plain_return(flow, to)) {
        flow->calls.count--;
        return ARRIVED_BY_RETURN;
    }
    Arrival arrival =
        is_plain_jump(flow, view, to) ? ARRIVED_BY_JUMP : examine_transfer(flow, view, to);
    if (arrival == ARRIVED_BY_CALL)
        *known = *vec_last(&flow->calls);
    return arrival;
}

void flow_resume(Flow *flow, const View *view) {
    flow->address = sim_psw(view->inspector.sim).address;
    flow->first_byte = 0;
    view_read(view, flow->address, &flow->first_byte, 1);
    flow->following = flow->address + instruction_length(flow->first_byte);
    flow->layout = view_layout(view);
}

void flow_assign(Flow *to, const Flow *from) {
    CallChain calls = to->calls;
    calls.count = 0;
    for (size_t i = 0; i < from->calls.count; i++)
        vec_push(&calls, from->calls.items[i]);
    *to = *from;
    to->calls = calls;
}

void flow_free(Flow *flow) {
    vec_free(&flow->calls);
}
