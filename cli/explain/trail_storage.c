/* The steps of a trail that go through storage. */
#include "cli/explain/walk.h"
#include "sim/arith/packed.h"

#include <string.h>

enum { LONGEST_QUOTED = 16 };

/* Storage that the program never changed. */

void walk_suggest_address(Walk *walk, const Place *place) {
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

void walk_untouched_storage(Walk *walk) {
    Inquiry *inquiry = walk->inquiry;
    Place place = inspect_place(&inquiry->view, walk->cell.where);
    if (!place.statement) {
        say_aside(inquiry, "the program has stored nothing in %s", walk->name);
        walk_finish(walk, place.module && !place.map ? TRAIL_CONSTANT : TRAIL_NEVER_SET);
        return;
    }
    walk_suggest_address(walk, &place);
    if (place.statement->kind == SOURCE_RESERVED)
        say_note(
            inquiry, place.address,
            "%s was never given a value: DS only reserves storage, and nothing was stored there",
            walk->name);
    else if (place.statement->kind == SOURCE_CONSTANT)
        say_note(inquiry, place.address, "%s still had the value that it is given here",
                 walk->name);
    walk_finish(walk, place.statement->kind == SOURCE_RESERVED ? TRAIL_NEVER_SET : TRAIL_CONSTANT);
}

/* Storage that an instruction or a service set. */

/* A record may be read over several areas on purpose, but not over a constant that follows. */
static void suggest_longer_area(Walk *walk, const Write *write) {
    Inquiry *inquiry = walk->inquiry;
    Field area = inspect_field_at(&inquiry->view, write->stored.start);
    const SourceStatement *hit = inspect_place(&inquiry->view, walk->cell.where).statement;
    if (field_holds(&area, write->stored.start) && !field_holds(&area, walk->cell.where) && hit &&
        hit->kind != SOURCE_RESERVED)
        say_hint(inquiry,
                 "the record has %s, and %s only %" PRIu64
                 ", so it runs over what follows; make %s longer",
                 words_count(inquiry, write->stored.end - write->stored.start, "byte"),
                 area.symbol->name, area.size, area.symbol->name);
}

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
    suggest_longer_area(walk, write);
    walk_finish(walk, TRAIL_RECORD);
}

/* 0 unless the instruction ran under an EX that changed it. */
static unsigned length_register(const Act *act) {
    Instruction execute;
    if (!act->step.at.under_execute)
        return 0;
    instruction_decode(&execute, &opcode_table[OPCODE_EX], act->step.at.execute_text);
    return (unsigned)execute.operands[0].value;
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
    unsigned length = length_register(act);
    if (length) {
        say_hint(
            inquiry,
            "EX takes the length less one from the last byte of R%u, so -1 means 256; check R%u before %s",
            length, length, words_line(inquiry, act->step.at.address));
        trail_register(inquiry, act, length, WANTED_NUMBER);
    }
    say_hint(inquiry, "make %s longer, or store less into it on %s", meant.symbol->name,
             words_line(inquiry, act->step.at.address));
    walk_finish(walk, TRAIL_OVERRUN);
    return true;
}

static bool end_at_misplaced_store(Walk *walk, const Act *act, const Operand *target) {
    say_note(walk->inquiry, act->step.at.address, "%s was overwritten here", walk->name);
    if (walk_end_at_bad_address(walk, act, target))
        return true;

    /* Nobody means to store into an instruction or a literal through a pointer. */
    Place victim = inspect_place(&walk->inquiry->view, walk->cell.where);
    unsigned pointer = address_suspect(walk->inquiry, act, target);
    if (pointer && !act_field(walk->inquiry, act, target).symbol && victim.statement &&
        (victim.statement->kind == SOURCE_INSTRUCTION ||
         victim.statement->kind == SOURCE_LITERAL)) {
        walk->wanted = WANTED_ADDRESS;
        walk_to_register(walk, act, pointer);
        return true;
    }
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
    walk_to_storage(walk, act, from, spreads ? offset % (to->address - from->address) : offset,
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
    bool is_digit = !packed_is_sign(write->source[right] & DIGIT_MASK);
    return is_digit && right > 0 ? right - 1 : right;
}

static void follow_pack(Walk *walk, const Act *act, const Write *write) {
    const Operand *from = &act->decoded.operands[1];
    say_note(walk->inquiry, act->step.at.address, "%s was last set here, packed from %s%s",
             walk->name, words_operand(walk->inquiry, act, from), held(walk, write));
    walk->trail.was_packed = true;
    walk_to_storage(walk, act, from, character_packed_into(walk, act, write), 1);
}

unsigned walk_stored_register(const Act *act, const Operand *target, SimAddress address) {
    uint64_t offset = address > target->address ? address - target->address : 0;
    unsigned skipped = act_is(act, OPCODE_STM) ? (unsigned)(offset / WORD_SIZE) : 0;
    return (act->decoded.operands[0].number + skipped) % SIM_REGISTERS;
}

static bool stores_register(const Act *act) {
    return act_is(act, OPCODE_ST) || act_is(act, OPCODE_STM) || act_is(act, OPCODE_STH) ||
           act_is(act, OPCODE_CVD);
}

void walk_store(Walk *walk, const Act *act, const Write *write) {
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
        walk_to_storage(walk, act, from, from->size - 1, 1);
    } else if (target && stores_register(act) && walk->wanted != WANTED_PACKED) {
        unsigned number = walk_stored_register(act, target, walk->cell.where);
        say_note(inquiry, act->step.at.address, "%s was last set here, from R%u", walk->name,
                 number);
        walk_to_register(walk, act, number);
    } else {
        say_note(inquiry, step_site(inquiry, &act->step), "%s was last set here", walk->name);
        walk_finish(walk, TRAIL_COMPUTED);
    }
}
