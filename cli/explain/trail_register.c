/* The steps of a trail that go through registers. */
#include "cli/explain/walk.h"

enum { SAVED_REGISTERS_AT = 12 };

void walk_untouched_register(Walk *walk, const Writes *writes) {
    uint64_t number = walk->cell.where;
    bool is_given = walk->cell.kind == CELL_GENERAL &&
                    (number >= SAVE_AREA_REGISTER ||
                     (number == 1 && walk->inquiry->options->environment == ENVIRONMENT_OS));
    if (is_given)
        say_aside(walk->inquiry, "%s%s held what the system put there at the start",
                  writes->updates ? "before that, " : "", walk->name);
    else if (writes->updates)
        say_aside(walk->inquiry, "%s was never given a starting value", walk->name);
    else
        say_aside(walk->inquiry, "%s was never set: no instruction has put a value in it",
                  walk->name);
    walk_finish(walk, is_given ? TRAIL_CONSTANT : TRAIL_NEVER_SET);
}

/* Whether the routine that saved its registers by `store` had returned before `load`. */
static bool has_returned_since(const Inquiry *inquiry, const Act *store, const Act *load) {
    SimAddress back = sim_wrap(inquiry->view.sim, act_register(store, RETURN_REGISTER));
    const Step *step;
    for (uint64_t i = 0; (step = past_step(&inquiry->past, i)) && step->count > store->step.count;
         i++)
        if (step->count <= load->step.count && step->at.address == back &&
            step->at.registers.general[SAVE_AREA_REGISTER] ==
                act_wide_register(store, SAVE_AREA_REGISTER))
            return true;
    return false;
}

static void note_stale_restore(Inquiry *inquiry, const Act *store, const Act *load) {
    say_note(inquiry, load->step.at.address,
             "this restores what was saved on %s, by a routine that has returned since",
             words_line(inquiry, store->step.at.address));
    say_hint(
        inquiry,
        "R13 is still at this routine's own save area; put L 13,4(,13) before %s, to go back to the caller's",
        words_line(inquiry, load->step.at.address));
}

/* A register that was saved and then restored is as it was, and the reader need not hear of it. */
static bool skip_save_and_restore(Walk *walk, const Act *load, SimAddress slot) {
    Writes writes;
    Act store;
    writes_find(&walk->inquiry->past, cell_storage(slot, WORD_SIZE), load->step.count, &writes);
    if (!writes.last.is_known)
        return false;
    act_from_step(walk->inquiry, &writes.last.step, &store);
    const Operand *target = inspect_storage_operand(&store.decoded, ACCESS_WRITE);
    if (!act_is(&store, OPCODE_STM) ||
        walk_stored_register(&store, target, slot) != walk->cell.where)
        return false;
    if (walk->cell.where == RETURN_REGISTER && target->base == SAVE_AREA_REGISTER &&
        has_returned_since(walk->inquiry, &store, load))
        note_stale_restore(walk->inquiry, &store, load);
    walk->before = store.step.count;
    if (walk->trail.setter == load->decoded.opcode)
        walk->trail.setter = NULL;
    return true;
}

static bool is_constant(const Inquiry *inquiry, SimAddress address) {
    const SourceStatement *statement = inspect_place(&inquiry->view, address).statement;
    return statement && statement->kind == SOURCE_CONSTANT;
}

/* L 1,LIST passes the list's first entry in place of the list. */
static bool end_at_missing_list(Walk *walk, const Act *act, const Operand *from) {
    Inquiry *inquiry = walk->inquiry;
    if (!walk_wants_address(walk) || address_suspect(inquiry, act, from) != 1)
        return false;
    const Writes *writes = trail_writes(inquiry, cell_register(1), act->step.count);
    Act load;
    if (!writes->last.is_known)
        return false;
    act_from_step(inquiry, &writes->last.step, &load);
    Field list =
        act_is(&load, OPCODE_L) ? act_field(inquiry, &load, &load.decoded.operands[1]) : (Field){0};
    if (!list.symbol || list.symbol->type != 'A' || list.symbol->name[0] == '=' ||
        !is_constant(inquiry, list.address))
        return false;
    say_note(inquiry, load.step.at.address, "R1 was last set here, to the first address in %s",
             list.symbol->name);
    say_hint(inquiry, "if %s is a parameter list, R1 needs the address of the list itself: LA 1,%s",
             list.symbol->name, list.symbol->name);
    walk_finish(walk, TRAIL_CONSTANT);
    return true;
}

/* An address that the program never stored was probably fetched from the wrong place. */
static void suspect_pointer(Walk *walk, const Act *act, const Operand *from) {
    Inquiry *inquiry = walk->inquiry;
    unsigned pointer = address_suspect(inquiry, act, from);
    if (!walk_wants_address(walk) || !pointer || act_field(inquiry, act, from).symbol)
        return;
    const Writes *writes = trail_writes(inquiry, walk->cell, walk->before);
    if (writes->last.is_known || !writes->is_whole)
        return;
    ExplanationNote *note = vec_last(&inquiry->out->notes);
    note->text = words(inquiry, "%s, where the program has stored nothing; R%u pointed there",
                       note->text, pointer);
    if (pointer == SAVE_AREA_REGISTER && from->displacement >= SAVED_REGISTERS_AT)
        say_hint(
            inquiry,
            "R13 is not at the save area where the registers were saved; L 13,4(,13) goes back to the caller's");
    walk_to_register(walk, act, pointer);
}

static void follow_load(Walk *walk, const Act *act, const Write *write) {
    Inquiry *inquiry = walk->inquiry;
    const Operand *from = inspect_storage_operand(&act->decoded, ACCESS_READ);
    Operand slot = *from;
    if (act_is(act, OPCODE_LM)) {
        slot.size = WORD_SIZE;
        slot.address +=
            (walk->cell.where - act->decoded.operands[0].number) % SIM_REGISTERS * WORD_SIZE;
    }
    if (slot.size == WORD_SIZE && skip_save_and_restore(walk, act, slot.address))
        return;
    walk_to_storage(walk, act, from, slot.address - from->address, slot.size);
    if (slot.address != from->address || act_is(act, OPCODE_LM))
        walk->name = inspect_place(&inquiry->view, slot.address).module
                         ? words_name(inquiry, slot.address)
                         : words(inquiry, "the storage at %06" PRIX64, slot.address);
    unsigned number =
        act->decoded.operands[0].number + (unsigned)((slot.address - from->address) / WORD_SIZE);
    say_note(inquiry, act->step.at.address, "R%u was last set here, to %s from %s",
             number % SIM_REGISTERS,
             words_register(inquiry, write->result, walk_wants_address(walk)), walk->name);
    if (!walk_end_at_bad_address(walk, act, from) && !end_at_missing_list(walk, act, from))
        suspect_pointer(walk, act, from);
}

/* Why an instruction changed a register that the reader may not have expected it to. */
static const char *side_effect(Walk *walk, const Act *act) {
    const Opcode *opcode = act->decoded.opcode;
    const Operand *first = &act->decoded.operands[0];
    if (act->place.statement != act->place.written || act_is(act, OPCODE_SVC))
        return walk->cell.where <= 1 || walk->cell.where >= RETURN_REGISTER
                   ? "; macros and services use R0, R1, R14 and R15 for themselves"
                   : "";
    if (!opcode || opcode->flags & OP_REGISTER_RANGE || walk->cell.kind != CELL_GENERAL)
        return "";
    if (opcode->flags & OP_LINKS)
        return words(walk->inquiry, "; %s puts the address of the next instruction there",
                     opcode->mnemonic);
    if (first->class == CLASS_GENERAL && first->alignment == 2)
        return words(walk->inquiry, "; %s changes both R%u and R%u", opcode->mnemonic,
                     first->number, first->number + 1);
    if (first->class != CLASS_GENERAL || first->number != walk->cell.where)
        return words(walk->inquiry, "; %s changes %s without naming it", opcode->mnemonic,
                     walk->name);
    return "";
}

/* LA 2,4 loads a number, even where that is also an address in the program. */
static const char *describe_result(Walk *walk, const Write *write) {
    Act act;
    act_from_step(walk->inquiry, &write->step, &act);
    const Operand *from = &act.decoded.operands[1];
    bool is_number = act_is(&act, OPCODE_LA) && !from->base && !from->index;
    bool is_wide = act.decoded.operands[0].data == DATA_WIDE;
    return words_register(walk->inquiry, is_wide ? write->wide_result : write->result,
                          walk_wants_address(walk) && !is_number);
}

/* LA 2,4(,3) does. With a label, or in a macro, a base register is beside the point. */
static bool derives_address(const Inquiry *inquiry, const Act *act) {
    const Operand *from = &act->decoded.operands[1];
    SimAddress promised = 0;
    bool is_based = !from->index && act_promise(act, from->base, &promised) &&
                    act->place.statement != act->place.written;
    return act_is(act, OPCODE_LA) && (from->base || from->index) && !is_based &&
           !act_field(inquiry, act, from).symbol;
}

void walk_register(Walk *walk, const Act *act, const Write *write) {
    Inquiry *inquiry = walk->inquiry;
    const Operand *from = &act->decoded.operands[1];
    bool is_own = act->place.statement == act->place.written;
    bool converts =
        act_is(act, OPCODE_CVB) ||
        (act_is(act, OPCODE_XDECI) && act->decoded.operands[0].number == walk->cell.where);
    if (act_is(act, OPCODE_LM) || (is_own && (act_is(act, OPCODE_L) || act_is(act, OPCODE_LH)))) {
        follow_load(walk, act, write);
    } else if (act_is(act, OPCODE_LR) || act_is(act, OPCODE_LTR)) {
        say_note(inquiry, act->step.at.address, "%s was last set here, copied from R%u", walk->name,
                 from->number);
        walk_to_register(walk, act, from->number);
    } else if (walk_wants_address(walk) && derives_address(inquiry, act)) {
        unsigned pointer = address_suspect(inquiry, act, from);
        say_note(inquiry, act->step.at.address, "%s was last set here, to %s, from R%u", walk->name,
                 words_register(inquiry, write->result, true), pointer);
        walk_to_register(walk, act, pointer);
    } else if (converts) {
        say_note(inquiry, act->step.at.address, "%s was last set here, to %s, converted from %s",
                 walk->name, words_register(inquiry, write->result, false),
                 words_operand(inquiry, act, from));
        walk_to_storage(walk, act, from, from->size - 1, 1);
    } else {
        const char *value = describe_result(walk, write);
        say_note(inquiry, step_site(inquiry, &act->step), "%s was last set here%s%s", walk->name,
                 walk->cell.kind == CELL_GENERAL ? words(inquiry, ", to %s", value) : "",
                 side_effect(walk, act));
        walk_finish(walk, TRAIL_COMPUTED);
        if (act_is(act, OPCODE_LA) && walk_wants_address(walk))
            walk_end_at_bad_address(walk, act, from);
    }
}

void walk_updates(Walk *walk, const Act *act, const Writes *writes) {
    Inquiry *inquiry = walk->inquiry;
    const Write *origin = &writes->origin;
    bool is_exact = origin->is_known || writes->is_whole;
    const char *times = words(inquiry, ", the last of %s%" PRIu64 " changes",
                              is_exact ? "" : "at least ", writes->updates);
    say_note(inquiry, act->step.at.address, "%s was changed here to %s%s%s", walk->name,
             describe_result(walk, &writes->last), writes->updates > 1 ? times : "",
             side_effect(walk, act));
    walk_finish(walk, TRAIL_COMPUTED);
    if (!origin->is_known) {
        if (writes->is_whole)
            walk_untouched_register(walk, writes);
        return;
    }
    say_note(inquiry, step_site(inquiry, &origin->step), "%s started here, as %s", walk->name,
             describe_result(walk, origin));
    Act start;
    act_from_step(inquiry, &origin->step, &start);
    Place source = inspect_place(&inquiry->view, start.decoded.operands[1].address);
    if (act_is(&start, OPCODE_L) && source.statement &&
        !inspect_place(&inquiry->view, sim_wrap(inquiry->view.sim, origin->result)).module &&
        source.statement->kind != SOURCE_RESERVED) {
        walk->load = start;
        walk_suggest_address(walk, &source);
    }
}
