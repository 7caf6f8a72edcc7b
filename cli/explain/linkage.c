/* Calls and returns that went wrong earlier. The program then fails somewhere else, in code that is
 * sound, so these are looked for whatever the abend is. */
#include "cli/explain/inquiry.h"

/* The latest call that went to `entry`, before instruction `before`; or NULL. */
static const Branch *call_to(const Past *past, SimAddress entry, uint64_t before) {
    for (size_t left = past->branches.count; left > 0; left--) {
        const Branch *call = &past->branches.items[left - 1];
        if (call->kind == TRANSFER_CALL && call->to == entry && call->count < before)
            return call;
    }
    return NULL;
}

/* The latest call that was to come back to `back`. */
static const Branch *call_before(const Inquiry *inquiry, SimAddress back, uint64_t before) {
    for (size_t left = inquiry->past.branches.count; left > 0; left--) {
        const Branch *call = &inquiry->past.branches.items[left - 1];
        uint8_t first_byte = 0;
        if (call->kind == TRANSFER_CALL && call->count < before && call->from < back &&
            sim_read(inquiry->view.sim, call->from, &first_byte, 1) &&
            call->from + instruction_length(first_byte) == back)
            return call;
    }
    return NULL;
}

static const Branch *branch_of(const Past *past, const Step *step) {
    for (size_t left = past->branches.count; left > 0; left--)
        if (past->branches.items[left - 1].count <= step->count)
            return past->branches.items[left - 1].count == step->count
                       ? &past->branches.items[left - 1]
                       : NULL;
    return NULL;
}

static bool note_entry_without_call(Inquiry *inquiry, const Step *step, const Branch *branch) {
    if (branch && branch->kind != TRANSFER_RETURN)
        return false;
    const Branch *call = call_to(&inquiry->past, step->next, step->count);
    const Branch *returned = branch ? call_before(inquiry, step->next, step->count) : NULL;
    Place entry = inspect_place(&inquiry->view, step->next);
    if (!call || !inspect_is_instruction(&entry) || (branch && !returned))
        return false;
    say_note(
        inquiry, returned ? returned->from : step->at.address,
        "earlier, execution ran on from here into %s without a call, though %s calls it as a routine; is a return or a branch missing?",
        words_label(inquiry, step->next), words_line(inquiry, call->from));
    return true;
}

static bool note_second_return(Inquiry *inquiry, const Step *step, const Branch *branch) {
    if (!branch || branch->kind != TRANSFER_JUMP ||
        step->at.text[0] != opcode_table[OPCODE_BCR].code)
        return false;
    const Branch *call = call_before(inquiry, step->next, step->count);
    if (!call || !inspect_place(&inquiry->view, step->at.address).module)
        return false;
    Act act;
    act_from_step(inquiry, step, &act);
    unsigned number = act.decoded.operands[1].number;
    say_note(
        inquiry, step->at.address,
        "earlier, this went back to just after the call on %s, which had returned already; R%u still held that address, so was it restored?",
        words_line(inquiry, call->from), number);
    return true;
}

/* The step led to no instruction. If it was a proper return, the fault is what follows the call. */
bool explain_return_to_nothing(Inquiry *inquiry, const Step *step) {
    const Branch *branch = branch_of(&inquiry->past, step);
    const Branch *call = branch && branch->kind == TRANSFER_RETURN
                             ? call_before(inquiry, step->next, step->count)
                             : NULL;
    if (!call)
        return false;
    say_position(inquiry, call->from);
    say_cause(inquiry, "this call returned as it should, but no instruction follows it");
    say_hint(inquiry,
             "the machine runs whatever comes next: return (BR 14) or branch after the call");
    return true;
}

void explain_linkage(Inquiry *inquiry) {
    enum { STEPS_SEARCHED = 1000 };
    const Step *step;
    for (uint64_t back = 1; back < STEPS_SEARCHED && (step = past_step(&inquiry->past, back));
         back++) {
        const Branch *branch = branch_of(&inquiry->past, step);
        if (note_entry_without_call(inquiry, step, branch) ||
            note_second_return(inquiry, step, branch))
            return;
    }
}

void explain_stack_full(Inquiry *inquiry) {
    say_cause(inquiry, "the linkage stack is full: %d BAKRs have had no PR", SIM_STACK_ENTRIES);
    say_hint(
        inquiry,
        "a routine that starts with BAKR must return with PR, not BR 14; or does a recursion never end?");
}

void explain_stack_empty(Inquiry *inquiry) {
    const Step *step;
    Act act;
    say_cause(inquiry, "%s needs an entry on the linkage stack, and there is none",
              inquiry->failed.decoded.opcode->mnemonic);
    for (uint64_t back = 1; (step = past_step(&inquiry->past, back)); back++) {
        act_from_step(inquiry, step, &act);
        if (act_is(&act, OPCODE_PR)) {
            say_note(inquiry, step->at.address, "this PR took off the last entry");
            break;
        }
    }
    say_hint(
        inquiry,
        "each PR needs a BAKR of its own: start the routine with BAKR 14,0, or return with BR 14");
}
