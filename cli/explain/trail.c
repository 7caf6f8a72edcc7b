/* Follows a bad value back through copies, to the line, constant or record that it came from. */
#include "cli/explain/inquiry.h"

#include <string.h>

enum {
    MOST_NOTES = 5,
    MOST_SEARCHES = 40,
    SAVE_AREA_REGISTER = 13,
    LONGEST_QUOTED = 16,
    SAVED_REGISTERS_AT = 12
};

/* The value being followed, as it was just before instruction `before`. */
typedef struct {
    Inquiry *inquiry;
    Wanted wanted;
    Cell cell;
    const char *name;
    uint64_t before;
    Trail trail;
    bool is_over;
    Act load; /* the L that fetched this storage, if that is how the trail came here */
} Walk;

const Writes *trail_writes(Inquiry *inquiry, Cell cell, uint64_t before) {
    Cell last = inquiry->last_search.cell;
    if (before == 0 || inquiry->last_search.before != before || last.kind != cell.kind ||
        last.where != cell.where || last.size != cell.size)
        writes_find(&inquiry->past, cell, before, &inquiry->last_search.writes);
    inquiry->last_search.cell = cell;
    inquiry->last_search.before = before;
    return &inquiry->last_search.writes;
}

static void finish(Walk *walk, TrailEnd end) {
    walk->trail.end = end;
    walk->is_over = true;
}

static void go_to_register(Walk *walk, const Act *act, unsigned number) {
    walk->cell = cell_register(number);
    walk->name = words(walk->inquiry, "R%u", number % SIM_REGISTERS);
    walk->before = act->step.count;
}

static void go_to_storage(Walk *walk, const Act *act, const Operand *operand, uint64_t offset,
                          uint64_t size) {
    walk->cell = cell_storage(operand->address + offset, size);
    walk->name = words_operand(walk->inquiry, act, operand);
    walk->before = act->step.count;
    walk->load = act_is(act, OPCODE_L) ? *act : (Act){0};
}

static bool wants_address(const Walk *walk) {
    return walk->wanted == WANTED_ADDRESS || walk->wanted == WANTED_BASE;
}

/* Storage that the program never changed. */

static void suggest_address_for_load(Walk *walk, const Place *place) {
    Inquiry *inquiry = walk->inquiry;
    if (walk->wanted != WANTED_ADDRESS || !walk->load.decoded.opcode)
        return;
    Field field = act_field(inquiry, &walk->load, &walk->load.decoded.operands[1]);
    if (!field.symbol || strchr("AVY", field.symbol->type) || field.symbol->name[0] == '=')
        return;
    bool may_be_pointer = field.symbol->type == 'F' && field.size == WORD_SIZE &&
                          place->statement->kind == SOURCE_RESERVED;
    if (!may_be_pointer)
        say_hint(inquiry, "L fetches what is in %s; for its address, write LA %u,%s on %s",
                 field.symbol->name, walk->load.decoded.operands[0].number, field.symbol->name,
                 words_line(inquiry, walk->load.step.at.address));
}

static void end_at_untouched_storage(Walk *walk) {
    Inquiry *inquiry = walk->inquiry;
    Place place = inspect_place(&inquiry->view, walk->cell.where);
    if (!place.statement) {
        say_aside(inquiry, "the program has stored nothing in %s", walk->name);
        finish(walk, place.module && !place.map ? TRAIL_CONSTANT : TRAIL_NEVER_SET);
        return;
    }
    suggest_address_for_load(walk, &place);
    if (place.statement->kind == SOURCE_RESERVED)
        say_note(
            inquiry, place.address,
            "%s was never given a value: DS only reserves storage, and nothing was stored there",
            walk->name);
    else if (place.statement->kind == SOURCE_CONSTANT)
        say_note(inquiry, place.address, "%s still had the value that it is given here",
                 walk->name);
    finish(walk, place.statement->kind == SOURCE_RESERVED ? TRAIL_NEVER_SET : TRAIL_CONSTANT);
}

/* Storage that an instruction or a service set. */

static void end_at_record(Walk *walk, const Write *write) {
    Inquiry *inquiry = walk->inquiry;
    Bytes record = {write->source, write->source_size};
    while (record.size > 0 && record.data[record.size - 1] == EBCDIC_BLANK)
        record.size--;
    uint64_t column = walk->cell.where - write->stored.start + 1;
    const char *subject =
        walk->wanted == WANTED_PACKED
            ? words(inquiry, "the bad byte was read here, in column %" PRIu64 " of", column)
            : "that was read here, in";
    say_note(inquiry, step_site(inquiry, &write->step), "%s record %" PRIu64 " of %s: %s", subject,
             write->record_number,
             strcmp(write->dd_name, DD_READER) == 0 ? "the input" : write->dd_name,
             record.size ? words_text(inquiry, record) : "a blank line");
    finish(walk, TRAIL_RECORD);
}

static bool end_at_overrun(Walk *walk, const Act *act, const Operand *target) {
    Inquiry *inquiry = walk->inquiry;
    Field meant = act_field(inquiry, act, target);
    Field hit = inspect_field_at(&inquiry->view, walk->cell.where);
    bool is_another = hit.symbol && hit.address >= meant.address + meant.size;
    if (!field_holds(&meant, target->address) || !is_another)
        return false;
    say_note(inquiry, act->step.at.address,
             "%s was overwritten here: this stores %s at %s, but %s is only %s long", walk->name,
             words_count(inquiry, target->size, "byte"), words_operand(inquiry, act, target),
             meant.symbol->name, words_count(inquiry, meant.size, "byte"));
    say_hint(inquiry, "make %s longer, or store less into it on %s", meant.symbol->name,
             words_line(inquiry, act->step.at.address));
    finish(walk, TRAIL_OVERRUN);
    return true;
}

/* If the operand was not where it was meant to be, adds that to the latest note. */
static bool end_at_bad_address(Walk *walk, const Act *act, const Operand *operand) {
    Explanation *out = walk->inquiry->out;
    size_t latest = out->notes.count - 1;
    const char *fault = address_fault(walk->inquiry, act, operand);
    if (!fault)
        return false;
    ExplanationNote *note = &out->notes.items[latest];
    note->text = words(walk->inquiry, "%s: %s", note->text, fault);
    finish(walk, TRAIL_OVERRUN);
    return true;
}

static bool end_at_misplaced_store(Walk *walk, const Act *act, const Operand *target) {
    say_note(walk->inquiry, act->step.at.address, "%s was overwritten here", walk->name);
    if (end_at_bad_address(walk, act, target))
        return true;
    walk->inquiry->out->notes.count--;
    return false;
}

static const char *held(Walk *walk, const Write *write) {
    if (write->source_size == 0 || write->source_size > LONGEST_QUOTED)
        return "";
    Bytes bytes = {write->source, write->source_size};
    return words(walk->inquiry, ", which held %s", words_text(walk->inquiry, bytes));
}

static void follow_move(Walk *walk, const Act *act, const Write *write) {
    const Operand *to = &act->decoded.operands[0], *from = &act->decoded.operands[1];
    uint64_t offset = walk->cell.where > to->address ? walk->cell.where - to->address : 0;
    bool spreads = from->address < to->address && to->address < from->address + from->size;
    say_note(walk->inquiry, act->step.at.address, "%s was last set here, copied from %s%s",
             walk->name, words_operand(walk->inquiry, act, from), spreads ? "" : held(walk, write));
    Field source = act_field(walk->inquiry, act, from);
    if (source.size && source.size < from->size && !field_holds(&source, from->address + offset) &&
        !spreads)
        say_hint(walk->inquiry, "the MVC on %s moves %s, but %s has only %" PRIu64,
                 words_line(walk->inquiry, act->step.at.address),
                 words_count(walk->inquiry, from->size, "byte"), source.symbol->name, source.size);
    if (walk->wanted == WANTED_PACKED && source.symbol && source.symbol->type == 'P' &&
        source.symbol->length != to->size)
        say_hint(walk->inquiry, "MVC does not suit packed fields of different lengths; use ZAP");
    go_to_storage(walk, act, from, spreads ? offset % (to->address - from->address) : offset,
                  spreads ? 1 : walk->cell.size);
}

/* Each packed byte but the last is made of two characters. */
static uint64_t character_packed_into(const Walk *walk, const Act *act, const Write *write) {
    const Operand *to = &act->decoded.operands[0];
    uint64_t from_end = to->address + to->size - (walk->cell.where + walk->cell.size);
    uint64_t last = act->decoded.operands[1].size - 1;
    if (from_end == 0 || from_end >= to->size || 2 * from_end - 1 > last)
        return last;
    uint64_t right = last - (2 * from_end - 1);
    bool is_digit = (write->source[right] & 0xF) <= 9;
    return is_digit && right > 0 ? right - 1 : right;
}

static void follow_pack(Walk *walk, const Act *act, const Write *write) {
    const Operand *from = &act->decoded.operands[1];
    say_note(walk->inquiry, act->step.at.address, "%s was last set here, packed from %s%s",
             walk->name, words_operand(walk->inquiry, act, from), held(walk, write));
    walk->trail.was_packed = true;
    go_to_storage(walk, act, from, character_packed_into(walk, act, write), 1);
}

static unsigned register_stored_at(const Act *act, const Operand *target, SimAddress address) {
    uint64_t offset = address > target->address ? address - target->address : 0;
    unsigned skipped = act_is(act, OPCODE_STM) ? (unsigned)(offset / WORD_SIZE) : 0;
    return (act->decoded.operands[0].number + skipped) % SIM_REGISTERS;
}

static bool stores_register(const Act *act) {
    return act_is(act, OPCODE_ST) || act_is(act, OPCODE_STM) || act_is(act, OPCODE_STH) ||
           act_is(act, OPCODE_CVD);
}

static void follow_store(Walk *walk, const Act *act, const Write *write) {
    Inquiry *inquiry = walk->inquiry;
    const Operand *target = inspect_storage_operand(&act->decoded, ACCESS_WRITE);
    const Operand *from = &act->decoded.operands[1];
    if (target && (end_at_overrun(walk, act, target) || end_at_misplaced_store(walk, act, target)))
        return;
    if (write->read_record) {
        end_at_record(walk, write);
    } else if (act_is(act, OPCODE_MVC)) {
        follow_move(walk, act, write);
    } else if (act_is(act, OPCODE_PACK)) {
        follow_pack(walk, act, write);
    } else if (act_is(act, OPCODE_ZAP) && walk->wanted != WANTED_PACKED) {
        say_note(inquiry, act->step.at.address, "%s was last set here, copied from %s", walk->name,
                 words_operand(inquiry, act, from));
        go_to_storage(walk, act, from, from->size - 1, 1);
    } else if (target && stores_register(act) && walk->wanted != WANTED_PACKED) {
        unsigned number = register_stored_at(act, target, walk->cell.where);
        say_note(inquiry, act->step.at.address, "%s was last set here, from R%u", walk->name,
                 number);
        go_to_register(walk, act, number);
    } else {
        say_note(inquiry, step_site(inquiry, &act->step), "%s was last set here", walk->name);
        finish(walk, TRAIL_COMPUTED);
    }
}

/* Registers. */

static void end_at_untouched_register(Walk *walk, const Writes *writes) {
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
    finish(walk, is_given ? TRAIL_CONSTANT : TRAIL_NEVER_SET);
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
    if (!act_is(&store, OPCODE_STM) || register_stored_at(&store, target, slot) != walk->cell.where)
        return false;
    walk->before = store.step.count;
    if (walk->trail.setter == load->decoded.opcode)
        walk->trail.setter = NULL;
    return true;
}

/* An address that the program never stored was probably fetched from the wrong place. */
static void suspect_pointer(Walk *walk, const Act *act, const Operand *from) {
    Inquiry *inquiry = walk->inquiry;
    unsigned pointer = address_suspect(inquiry, act, from);
    if (!wants_address(walk) || !pointer || act_field(inquiry, act, from).symbol)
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
    go_to_register(walk, act, pointer);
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
    go_to_storage(walk, act, from, slot.address - from->address, slot.size);
    if (slot.address != from->address || act_is(act, OPCODE_LM))
        walk->name = inspect_place(&inquiry->view, slot.address).module
                         ? words_name(inquiry, slot.address)
                         : words(inquiry, "the storage at %06" PRIX64, slot.address);
    unsigned number =
        act->decoded.operands[0].number + (unsigned)((slot.address - from->address) / WORD_SIZE);
    say_note(inquiry, act->step.at.address, "R%u was last set here, to %s from %s",
             number % SIM_REGISTERS, words_register(inquiry, write->result, wants_address(walk)),
             walk->name);
    if (!end_at_bad_address(walk, act, from))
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

static void follow_register(Walk *walk, const Act *act, const Write *write) {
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
        go_to_register(walk, act, from->number);
    } else if (act_is(act, OPCODE_LA) && wants_address(walk) && (from->base || from->index) &&
               !act_field(inquiry, act, from).symbol) {
        unsigned pointer = address_suspect(inquiry, act, from);
        say_note(inquiry, act->step.at.address, "%s was last set here, to %s, from R%u", walk->name,
                 words_register(inquiry, write->result, true), pointer);
        go_to_register(walk, act, pointer);
    } else if (converts) {
        say_note(inquiry, act->step.at.address, "%s was last set here, to %s, converted from %s",
                 walk->name, words_register(inquiry, write->result, false),
                 words_operand(inquiry, act, from));
        go_to_storage(walk, act, from, from->size - 1, 1);
    } else {
        const char *value = words_register(inquiry, write->result, wants_address(walk));
        say_note(inquiry, step_site(inquiry, &act->step), "%s was last set here%s%s", walk->name,
                 walk->cell.kind == CELL_GENERAL ? words(inquiry, ", to %s", value) : "",
                 side_effect(walk, act));
        finish(walk, TRAIL_COMPUTED);
        if (act_is(act, OPCODE_LA) && wants_address(walk))
            end_at_bad_address(walk, act, from);
    }
}

static void end_at_updates(Walk *walk, const Act *act, const Writes *writes) {
    Inquiry *inquiry = walk->inquiry;
    const Write *origin = &writes->origin;
    bool is_exact = origin->is_known || writes->is_whole;
    const char *times = words(inquiry, ", the last of %s%" PRIu64 " changes",
                              is_exact ? "" : "at least ", writes->updates);
    say_note(inquiry, act->step.at.address, "%s was changed here to %s%s%s", walk->name,
             words_register(inquiry, writes->last.result, wants_address(walk)),
             writes->updates > 1 ? times : "", side_effect(walk, act));
    finish(walk, TRAIL_COMPUTED);
    if (!origin->is_known) {
        if (writes->is_whole)
            end_at_untouched_register(walk, writes);
        return;
    }
    say_note(inquiry, step_site(inquiry, &origin->step), "%s started here, as %s", walk->name,
             words_register(inquiry, origin->result, wants_address(walk)));
    Act start;
    act_from_step(inquiry, &origin->step, &start);
    Place source = inspect_place(&inquiry->view, start.decoded.operands[1].address);
    if (act_is(&start, OPCODE_L) && source.statement &&
        !inspect_place(&inquiry->view, sim_wrap(inquiry->view.sim, origin->result)).module &&
        source.statement->kind != SOURCE_RESERVED) {
        walk->load = start;
        suggest_address_for_load(walk, &source);
    }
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
            finish(walk, TRAIL_UNKNOWN);
        else if (walk->cell.kind == CELL_STORAGE)
            end_at_untouched_storage(walk);
        else
            end_at_untouched_register(walk, &writes);
        return;
    }
    act_from_step(inquiry, &writes.last.step, &act);
    if (!walk->trail.setter)
        walk->trail.setter = act.decoded.opcode;
    if (walk->cell.kind == CELL_STORAGE)
        follow_store(walk, &act, &writes.last);
    else if (writes.updates > 0)
        end_at_updates(walk, &act, &writes);
    else
        follow_register(walk, &act, &writes.last);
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
