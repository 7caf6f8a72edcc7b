/* Names the loop that a program was in when it was stopped, and what should have ended it. */
#include "cli/explain/inquiry.h"

#include <string.h>

enum { MOST_LOOPS = 256, MOST_EXITS = 2, PATIENCE = 2, DEEP_RECURSION = 50 };

/* In a longer run, finding where a counter started would keep the user waiting. */
enum { LONGEST_SEARCH = 1 << 22 };

/* A backward branch, and how often it was taken. */
typedef struct {
    const Branch *latest;
    uint64_t earliest; /* the count at the earliest turn seen */
    uint64_t previous; /* and at the one before the latest */
    uint64_t longest_pass, turns;
} Loop;

static void count_turn(Loop *loop, const Branch *branch) {
    if (loop->turns++ == 1)
        loop->previous = branch->count;
    if (loop->earliest - branch->count > loop->longest_pass)
        loop->longest_pass = loop->earliest - branch->count;
    loop->earliest = branch->count;
}

static size_t gather_loops(const Inquiry *inquiry, Loop *loops) {
    size_t count = 0;
    for (size_t left = inquiry->past.branches.count; left > 0; left--) {
        const Branch *branch = &inquiry->past.branches.items[left - 1];
        if (branch->kind != TRANSFER_JUMP || branch->to > branch->from ||
            !inspect_place(&inquiry->view, branch->to).module)
            continue;
        size_t i = 0;
        while (i < count &&
               (loops[i].latest->from != branch->from || loops[i].latest->to != branch->to))
            i++;
        if (i == count && count < MOST_LOOPS)
            loops[count++] = (Loop){.latest = branch, .earliest = branch->count};
        if (i < count)
            count_turn(&loops[i], branch);
    }
    return count;
}

static bool is_outer(const Branch *one, const Branch *other) {
    if (one->depth != other->depth)
        return one->depth < other->depth;
    return one->from - one->to > other->from - other->to;
}

/* The outermost that is still turning. */
static bool find_loop(const Inquiry *inquiry, Loop *found) {
    Loop loops[MOST_LOOPS];
    size_t count = gather_loops(inquiry, loops);
    *found = (Loop){0};
    for (size_t i = 0; i < count; i++) {
        uint64_t idle = past_step(&inquiry->past, 0)->count - loops[i].latest->count;
        if (loops[i].turns > 1 && idle <= PATIENCE * loops[i].longest_pass &&
            (!found->latest || is_outer(loops[i].latest, found->latest)))
            *found = loops[i];
    }
    return found->latest;
}

static const Step *step_at(const Inquiry *inquiry, uint64_t count) {
    return past_step(&inquiry->past, past_step(&inquiry->past, 0)->count - count);
}

static bool is_within(const Loop *loop, SimAddress address) {
    return address >= loop->latest->to && address <= loop->latest->from;
}

/* A branch that would have left the loop, had it gone the other way. */
static bool is_exit(const Inquiry *inquiry, const Loop *loop, const Act *act) {
    const Decoded *decoded = &act->decoded;
    const Snapshot *at = &act->step.at;
    if (!act_is_conditional(act) || !is_within(loop, at->address))
        return false;
    const Operand *target = inspect_branch_operand(decoded);
    if (step_branched(&act->step))
        return !is_within(loop, at->address + at->length);
    if (!target)
        return false;
    if (target->class == CLASS_TARGET)
        return !is_within(loop, target->address);
    return target->number &&
           !is_within(loop, sim_wrap(inquiry->view.sim, act_register(act, target->number)));
}

static const char *describe_inputs(Inquiry *inquiry, const Act *act) {
    Buffer text = {0};
    for (unsigned number = 0; number < SIM_REGISTERS; number++)
        if (act->decoded.reads & register_bit(number))
            buffer_printf(&text, "%s R%u was %s", text.size ? " and" : "; the last time,", number,
                          words_register(inquiry, act_register(act, number), false));
    return words_keep(inquiry, &text);
}

/* Storage is known only as the run left it. */
static const char *describe_fields(Inquiry *inquiry, const Act *act) {
    Buffer text = {0};
    for (size_t i = 0; i < act->decoded.count; i++) {
        const Operand *operand = &act->decoded.operands[i];
        Field field = act_field(inquiry, act, operand);
        if (operand->class != CLASS_STORAGE || !field.symbol || field.symbol->name[0] == '=' ||
            operand->size > WIDEST_CELL)
            continue;
        buffer_printf(&text, "%s %s is %s", text.size ? " and" : "; now",
                      words_operand(inquiry, act, operand),
                      words_value(inquiry, datum_type_of(operand->data, 'C'), operand));
    }
    return words_keep(inquiry, &text);
}

static void explain_test(Inquiry *inquiry, const Act *branch) {
    const Step *step;
    Act act;
    for (uint64_t count = branch->step.count; count > 0 && (step = step_at(inquiry, count - 1));
         count--) {
        act_from_step(inquiry, step, &act);
        if (act.decoded.opcode && act.decoded.opcode->flags & OP_SETS_CC) {
            say_note(
                inquiry, step->at.address,
                "the branch on %s can end the loop, and goes by the condition code of this %s%s%s",
                words_line(inquiry, branch->step.at.address), act.decoded.opcode->mnemonic,
                describe_inputs(inquiry, &act), describe_fields(inquiry, &act));
            return;
        }
    }
    say_note(inquiry, branch->step.at.address,
             "this branch can end the loop, but nothing in the loop sets the condition code");
}

static void explain_counter(Inquiry *inquiry, const Loop *loop, const Act *branch) {
    unsigned number = branch->decoded.operands[0].number;
    int32_t value = (int32_t)act_register(branch, number);
    const Step *earlier = step_at(inquiry, loop->previous);
    bool counts_down = strstr(branch->decoded.opcode->title, "on Count");
    say_note(inquiry, branch->step.at.address,
             "this %s ends the loop when R%u %s; the last time, it was %" PRId32,
             branch->decoded.opcode->mnemonic, number,
             counts_down ? "comes down to 0" : "passes its limit", value);
    if (earlier && earlier->at.address == branch->step.at.address &&
        earlier->at.registers.general[number] == act_wide_register(branch, number) && counts_down) {
        trail_register(inquiry, branch, number, WANTED_NUMBER);
        say_hint(inquiry,
                 "R%u is the same on every pass: set it before the loop, and leave it alone inside",
                 number);
    } else if (counts_down && value <= 0) {
        if (inquiry->past.is_trusted && branch->step.count < LONGEST_SEARCH)
            trail_register(inquiry, branch, number, WANTED_NUMBER);
        say_hint(
            inquiry,
            "BCT subtracts before it tests, so a count that starts at 0 or below goes round billions of times; check what R%u holds when the loop begins",
            number);
    }
}

static void explain_exits(Inquiry *inquiry, const Loop *loop) {
    size_t exits = 0;
    bool is_plain = true; /* the whole pass was seen, and no service or callee could leave it */
    Act act;
    for (uint64_t count = loop->latest->count; count > loop->previous && exits < MOST_EXITS;
         count--) {
        const Step *step = step_at(inquiry, count);
        if (!step)
            return;
        act_from_step(inquiry, step, &act);
        is_plain &= is_within(loop, step->at.address) && !act_is(&act, OPCODE_SVC);
        if (!is_exit(inquiry, loop, &act))
            continue;
        exits++;
        if (act.decoded.operands[0].class == CLASS_MASK)
            explain_test(inquiry, &act);
        else if (act.decoded.operands[0].access != ACCESS_UPDATE)
            say_note(inquiry, step->at.address, "this can end the loop%s",
                     describe_inputs(inquiry, &act));
        else
            explain_counter(inquiry, loop, &act);
    }
    if (exits == 0 && is_plain)
        say_note(inquiry, loop->latest->from,
                 "this goes back, and the last pass met no branch that leads out");
}

/* A return that goes backward again and again has lost its return address. */
static bool explain_false_return(Inquiry *inquiry, const Loop *loop) {
    const Step *step = step_at(inquiry, loop->latest->count);
    Act act;
    if (!step)
        return false;
    act_from_step(inquiry, step, &act);
    unsigned number = act.decoded.operands[1].number;
    if (!act_is(&act, OPCODE_BCR) || act.decoded.operands[0].number != MASK_ALWAYS)
        return false;
    say_note(inquiry, step->at.address, "this branches through R%u, back to %s", number,
             words_line(inquiry, step->next));
    Trail trail = trail_register(inquiry, &act, number, WANTED_ADDRESS);
    if (trail.setter && trail.setter->flags & OP_LINKS)
        say_hint(
            inquiry,
            "that call replaced the return address in R%u: save R%u before it, and restore it from the same place before returning",
            number, number);
    return true;
}

/* With a wrong base register the last pass was not the loop that the source shows. */
static bool explain_wrong_base(Inquiry *inquiry, const Loop *loop) {
    const Step *step;
    Act act;
    for (uint64_t count = loop->latest->count;
         count > loop->previous && (step = step_at(inquiry, count)); count--) {
        act_from_step(inquiry, step, &act);
        for (size_t i = 0; i < act.decoded.count; i++) {
            const char *fault = address_broken_promise(inquiry, &act, &act.decoded.operands[i]);
            if (fault) {
                say_cause(inquiry, "%s; on %s, %s", inquiry->out->cause,
                          words_line(inquiry, step->at.address), fault);
                return true;
            }
        }
    }
    return false;
}

/* Calls that pile up are a loop too, though no branch goes back. */
static void explain_recursion(Inquiry *inquiry) {
    const CallChain *calls = &inquiry->past.calls;
    if (calls->count < DEEP_RECURSION)
        return;
    say_cause(inquiry, "%s was being called again and again, and never returned",
              words_label(inquiry, vec_last(calls)->entry));
    say_note(inquiry, vec_last(calls)->site, "this is the latest call");
}

void explain_loop(Inquiry *inquiry) {
    Loop loop;
    if (!inquiry->past.is_trusted)
        past_look_ahead(&inquiry->past, &inquiry->view);
    if (!find_loop(inquiry, &loop)) {
        explain_recursion(inquiry);
        return;
    }
    const char *top = words_line(inquiry, loop.latest->to),
               *end = words_line(inquiry, loop.latest->from);

    if (strcmp(top, end) == 0)
        say_cause(inquiry, "the program was in a loop on %s", top);

    else
        say_cause(inquiry, "the program was in the loop from %s to %s",
                  words_label(inquiry, loop.latest->to), end);
    if (!explain_wrong_base(inquiry, &loop) && !explain_false_return(inquiry, &loop))
        explain_exits(inquiry, &loop);
}
