/* Follows a bad value back through copies, to the line, constant or record that it came from. */
#include "cli/explain/walk.h"

enum { MOST_NOTES = 5, MOST_SEARCHES = 40 };

const Writes *trail_writes(Inquiry *inquiry, Cell cell, uint64_t before) {
    Cell last = inquiry->last_search.cell;
    if (before == 0 || inquiry->last_search.before != before || last.kind != cell.kind ||
        last.where != cell.where || last.size != cell.size)
        writes_find(&inquiry->past, cell, before, &inquiry->last_search.writes);
    inquiry->last_search.cell = cell;
    inquiry->last_search.before = before;
    return &inquiry->last_search.writes;
}

void walk_finish(Walk *walk, TrailEnd end) {
    walk->trail.end = end;
    walk->is_over = true;
}

void walk_to_register(Walk *walk, const Act *act, unsigned number) {
    walk->cell = cell_register(number);
    walk->name = words(walk->inquiry, "R%u", number % SIM_REGISTERS);
    walk->before = act->step.count;
}

void walk_to_storage(Walk *walk, const Act *act, const Operand *operand, uint64_t offset,
                     uint64_t size) {
    walk->cell = cell_storage(operand->address + offset, size);
    walk->name = words_operand(walk->inquiry, act, operand);
    walk->before = act->step.count;
    walk->load = act_is(act, OPCODE_L) ? *act : (Act){0};
}

bool walk_wants_address(const Walk *walk) {
    return walk->wanted == WANTED_ADDRESS || walk->wanted == WANTED_BASE;
}

/* If the operand was not where it was meant to be, adds that to the latest note. */
bool walk_end_at_bad_address(Walk *walk, const Act *act, const Operand *operand) {
    Explanation *out = walk->inquiry->out;
    size_t latest = out->notes.count - 1;
    const char *fault = address_fault(walk->inquiry, act, operand);
    if (!fault)
        return false;
    ExplanationNote *note = &out->notes.items[latest];
    note->text = words(walk->inquiry, "%s: %s", note->text, fault);
    walk_finish(walk, TRAIL_OVERRUN);
    return true;
}

static void take_step(Walk *walk) {
    Inquiry *inquiry = walk->inquiry;
    Writes writes = *trail_writes(inquiry, walk->cell, walk->before);
    Act act;
    if (writes.declined.is_known) {
        say_note(inquiry, writes.declined.step.at.address,
                 "this found no number, so it set condition code 3 and left %s as it was",
                 walk->name);
        say_hint(inquiry, "check the input, and test for a missing number with BO after the XDECI");
    }
    if (!writes.last.is_known) {
        if (!writes.is_whole)
            walk_finish(walk, TRAIL_UNKNOWN);
        else if (walk->cell.kind == CELL_STORAGE)
            walk_untouched_storage(walk);
        else
            walk_untouched_register(walk, &writes);
        return;
    }
    act_from_step(inquiry, &writes.last.step, &act);
    if (!walk->trail.setter)
        walk->trail.setter = act.decoded.opcode;
    if (walk->cell.kind == CELL_STORAGE)
        walk_store(walk, &act, &writes.last);
    else if (writes.updates > 0)
        walk_updates(walk, &act, &writes);
    else
        walk_register(walk, &act, &writes.last);
}

Trail trail_follow(Inquiry *inquiry, const Act *act, Cell cell, const char *name, Wanted wanted) {
    Walk walk = {.inquiry = inquiry,
                 .wanted = wanted,
                 .cell = cell,
                 .name = name,
                 .before = act->step.count};
    size_t notes = inquiry->out->notes.count;
    for (unsigned i = 0;
         i < MOST_SEARCHES && !walk.is_over && inquiry->out->notes.count < MOST_NOTES; i++)
        take_step(&walk);
    if (walk.is_over && walk.trail.end == TRAIL_UNKNOWN && inquiry->out->notes.count == notes)
        say_aside(inquiry, "the run cannot be replayed far enough to find what last set %s", name);
    return walk.trail;
}

Trail trail_register(Inquiry *inquiry, const Act *act, unsigned number, Wanted wanted) {
    return trail_follow(inquiry, act, cell_register(number), words(inquiry, "R%u", number), wanted);
}

Trail trail_operand(Inquiry *inquiry, const Act *act, const Operand *operand, Wanted wanted) {
    Cell cell = cell_storage(operand->address, operand->size);
    if (operand->class != CLASS_STORAGE)
        cell = (Cell){operand->class == CLASS_GENERAL ? CELL_GENERAL : CELL_FLOATING,
                      operand->number, 0};
    return trail_follow(inquiry, act, cell, words_operand(inquiry, act, operand), wanted);
}
