/* Execution that went where there is no instruction, and instructions that may not run. */
#include "cli/explain/inquiry.h"

#include <string.h>

/* Without a source map, any part of a section may be an instruction. */
static bool may_be_instruction(const Inquiry *inquiry, SimAddress address) {
    Place place = inspect_place(&inquiry->view, address);
    uint32_t offset = (uint32_t)(address - place.origin);
    if (!place.module || address % 2 != 0)
        return false;
    if (place.map && sourcemap_section_at(place.map, offset))
        return inspect_is_instruction(&place);
    return module_section_at(place.module, offset);
}

static const char *label_of(const Place *place) {
    for (size_t i = 0; i < place->map->symbols.count; i++) {
        const SourceSymbol *symbol = &place->map->symbols.items[i];
        if (sourcemap_statement(place->map, symbol->statement) == place->statement)
            return symbol->name;
    }
    return NULL;
}

static const char *describe_data(Inquiry *inquiry, const Place *place) {
    const char *line = words_line(inquiry, place->address);
    if (place->statement->kind == SOURCE_INSTRUCTION)
        return words(inquiry, "the middle of the instruction on %s", line);
    if (place->statement->kind == SOURCE_LITERAL)
        return words(inquiry, "the literal %s", place->statement->text);
    if (place->statement != place->written)
        return words(inquiry, "the data that the macro on %s makes", line);
    const char *kind = place->statement->kind == SOURCE_RESERVED ? "storage area" : "constant";
    const char *label = label_of(place);
    if (label)
        return words(inquiry, "the %s %s", kind, label);
    return words(inquiry, "the %s on %s", kind, line);
}

/* Alignment can leave a few bytes that belong to no statement. */
static Place data_at_or_after(const Inquiry *inquiry, SimAddress address) {
    enum { WIDEST_PADDING = 8 };
    Place place = inspect_place(&inquiry->view, address);
    for (unsigned skipped = 1; skipped < WIDEST_PADDING && !place.statement; skipped++)
        place = inspect_place(&inquiry->view, address + skipped);
    return place;
}

static void explain_fall(Inquiry *inquiry, const Act *last) {
    Place place = data_at_or_after(inquiry, last->step.next);
    if (!place.statement || place.statement->kind == SOURCE_INSTRUCTION) {
        say_position(inquiry, last->step.at.address);
        say_cause(inquiry, "execution ran off the end of the program's instructions, after this %s",
                  act_is_conditional(last) ? "branch was not taken" : "one");
        say_hint(inquiry, "END does not stop a program; it must return, with BR 14");
        return;
    }
    bool is_literal = place.statement->kind == SOURCE_LITERAL;
    say_position(inquiry, is_literal ? last->step.at.address : place.address);
    say_cause(inquiry, "execution ran %sinto %s, which is data, not an instruction",
              is_literal ? "on from this line " : "", describe_data(inquiry, &place));
    if (!is_literal)
        say_note(inquiry, last->step.at.address, "%s",
                 act_is_conditional(last)
                     ? "this branch was not taken, so execution went straight on"
                     : "this was the last instruction, and it does not branch");
    say_hint(inquiry,
             "the machine runs whatever comes next: return (BR 14) or branch before the data");
}

static const char *describe_target(Inquiry *inquiry, SimAddress target) {
    Place place = inspect_place(&inquiry->view, target);
    bool is_zero = target == 0 && !place.module;
    if (place.statement)
        return words(inquiry, "%s%s%s", target % 2 ? "an odd address, " : "",
                     describe_data(inquiry, &place),
                     place.statement->kind == SOURCE_INSTRUCTION ? "" : ", which is data");
    if (is_zero)
        return "address 0";
    if (place.module)
        return words(inquiry, "%s, where there is no instruction", words_name(inquiry, target));
    return words(inquiry, "%06" PRIX64 ", which is %soutside the program", target,
                 target % 2 ? "odd and " : "");
}

static void blame_branch_register(Inquiry *inquiry, const Act *last, unsigned number) {
    Field hit = inspect_field_at(&inquiry->view, last->step.next);
    Trail trail = trail_register(inquiry, last, number, WANTED_ADDRESS);
    bool is_call = last->decoded.opcode->flags & OP_LINKS;
    if (trail.setter == &opcode_table[OPCODE_LA] && field_holds(&hit, last->step.next) &&
        strchr("AV", hit.symbol->type))
        say_hint(inquiry,
                 "LA gives the address of %s itself; use L to fetch the address that is in it",
                 hit.symbol->name);
    else if (number == RETURN_REGISTER && !is_call && trail.end != TRAIL_UNKNOWN)
        say_hint(
            inquiry,
            "R14 must hold the return address again by now: save it on entry, and restore it (and R13 first) from the same place");
    else if (trail.end == TRAIL_NEVER_SET && !is_call)
        say_hint(
            inquiry,
            "return through the register that the BAL or BALR named, and do not let execution run into a subroutine without a call");
    else if (trail.end == TRAIL_CONSTANT && is_call && act_register(last, number) == 0)
        say_hint(inquiry,
                 "an address constant is 0 when the routine that it names was not linked in");
}

/* A branch that lands just on the label of some data did what the source says. */
static bool explain_branch_to_label(Inquiry *inquiry, const Act *last, unsigned through) {
    Place place = inspect_place(&inquiry->view, last->step.next);
    Field label = inspect_field_at(&inquiry->view, place.address);
    if (!place.statement || !label.symbol || label.address != place.address ||
        place.statement->kind == SOURCE_LITERAL || strchr("AV", label.symbol->type))
        return false;
    say_position(inquiry, place.address);
    say_cause(inquiry, "a branch led to %s, which is data, not an instruction",
              describe_data(inquiry, &place));
    if (through) {
        say_note(inquiry, last->step.at.address, "this branched there, through R%u", through);
        trail_register(inquiry, last, through, WANTED_ADDRESS);
    } else {
        say_note(inquiry, last->step.at.address, "this branched there");
        say_hint(inquiry,
                 "an instruction must follow the label %s; to end the program there, BR 14",
                 label.symbol->name);
    }
    return true;
}

/* In B TABLE(2) the register holds a distance, not an address. */
static void explain_branch_table(Inquiry *inquiry, const Act *last, const Operand *operand,
                                 const char *target) {
    const char *table = act_field(inquiry, last, operand).symbol->name;
    say_cause(inquiry, "the index in R%u is %s, so this branched to %s", operand->index,
              words_register(inquiry, act_register(last, operand->index), false), target);
    trail_register(inquiry, last, operand->index, WANTED_NUMBER);
    say_hint(
        inquiry,
        "an index counts bytes and each B takes 4, so it must be 0, 4, 8 and so on, up to the last branch in %s",
        table);
}

static void explain_wild_branch(Inquiry *inquiry, const Act *last) {
    const Operand *operand = inspect_branch_operand(&last->decoded);
    /* The position comes first, because a line in another file is named with its file. */
    say_position(inquiry, step_site(inquiry, &last->step));
    const char *target = describe_target(inquiry, last->step.next);
    say_cause(inquiry, "this passed control to %s", target);
    if (!operand)
        return;
    scene_show_operands(inquiry, last);
    const char *fault =
        operand->class == CLASS_TARGET ? address_fault(inquiry, last, operand) : NULL;
    if (fault) {
        say_cause(inquiry, "this branch went astray: %s", fault);
        return;
    }
    bool is_named = act_field(inquiry, last, operand).symbol;
    if (is_named && operand->index) {
        explain_branch_table(inquiry, last, operand, target);
        return;
    }
    unsigned number = operand->class == CLASS_GENERAL ? operand->number
                      : is_named                      ? 0
                                                      : address_suspect(inquiry, last, operand);
    if (explain_branch_to_label(inquiry, last, number))
        return;
    if (number) {
        say_cause(inquiry, "this branched through R%u to %s", number, target);
        blame_branch_register(inquiry, last, number);
        return;
    }
    say_cause(inquiry, "this branched to %s", target);
    if (operand->base)
        say_hint(inquiry, "branch to a label: an offset such as *+6 must count the bytes exactly");
    else
        say_hint(inquiry, "to branch to the address in a register, write BR or BALR, not B or BAL");
}

static bool is_service_call(const Inquiry *inquiry, const Step *step) {
    return step_site(inquiry, step) != step->at.address;
}

bool explain_stray(Inquiry *inquiry) {
    const SimStop *stop = &inquiry->outcome->abend.stop;
    SimAddress here = stop->length ? stop->address : sim_psw(inquiry->view.sim).address;
    if (stop->length && may_be_instruction(inquiry, here))
        return false;

    /* Data can pass for instructions for a while. */
    const Step *step;
    for (uint64_t back = 0; (step = past_step(&inquiry->past, back)); back++)
        if (may_be_instruction(inquiry, step->at.address) ||
            (back > 0 && is_service_call(inquiry, step)))
            break;
    const Step *first =
        inquiry->past.is_whole ? past_step(&inquiry->past, inquiry->past.steps_seen - 1) : NULL;
    Act last;
    if (step) {
        if (explain_return_to_nothing(inquiry, step))
            return true;
        act_from_step(inquiry, step, &last);
        (step_branched(step) ? explain_wild_branch : explain_fall)(inquiry, &last);
    } else if (first) {
        say_position(inquiry, first->at.address);
        say_cause(inquiry, "the program starts at %s", describe_target(inquiry, first->at.address));
        say_hint(inquiry,
                 "put the data after the instructions, or name the first instruction on END");
    } else {
        say_cause(inquiry, "execution reached %s", describe_target(inquiry, here));
    }
    return true;
}

/* Programs set the second byte on purpose, for a length or a mask. */
static bool find_changed_byte(const Act *act, size_t *changed) {
    const Place *place = &act->place;
    const Snapshot *at = &act->step.at;
    if (!place->module)
        return false;
    size_t offset = (size_t)(at->text_address - place->origin);
    for (*changed = 0; *changed < instruction_length(at->text[0]); ++*changed)
        if (*changed != 1 && offset + *changed < place->module->image.size &&
            place->module->image.data[offset + *changed] != at->text[*changed])
            return true;
    return false;
}

bool explain_overwritten(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    size_t changed = 0;
    if (!inspect_is_instruction(&act->place) || !find_changed_byte(act, &changed))
        return false;
    Buffer bytes = {0};
    datum_add_hex(&bytes, (Bytes){act->step.at.text, instruction_length(act->step.at.text[0])});
    say_cause(inquiry, "the program has stored over this instruction, which is now %s",
              words_keep(inquiry, &bytes));
    trail_follow(
        inquiry, act, cell_storage(act->step.at.text_address + changed, 1),
        words(inquiry, "the instruction on %s", words_line(inquiry, act->step.at.text_address)),
        WANTED_PACKED);
    return true;
}

static bool explain_wrong_target(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    if (!act->step.at.under_execute || may_be_instruction(inquiry, act->step.at.text_address))
        return false;
    say_cause(inquiry, "the target of EX is %s",
              describe_target(inquiry, act->step.at.text_address));
    return true;
}

void explain_operation(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    const Opcode *opcode = act->decoded.opcode;
    if (explain_wrong_target(inquiry))
        return;
    if (!opcode) {
        say_cause(inquiry, "no instruction has the operation code X'%02X'", act->step.at.text[0]);
    } else if (opcode->arch > inquiry->arch) {
        say_cause(inquiry, "%s came with %s, and this machine is a %s", opcode->mnemonic,
                  arch_title((Arch)opcode->arch), arch_title(inquiry->arch));
        if (inquiry->arch == inquiry->options->arch)
            say_hint(inquiry, "run it without --arch");
    } else if (!opcode_exists_in(opcode, inquiry->arch)) {
        say_cause(inquiry, "%s (%s) is privileged, and no part of %s", opcode->mnemonic,
                  opcode->title, arch_title(inquiry->arch));
    } else {
        const char *kind = sim_unexecuted_kind(inquiry->outcome->abend.stop.support);
        say_cause(inquiry, "%s (%s) assembles, but the simulator does not execute %s",
                  opcode->mnemonic, opcode->title,
                  kind ? words(inquiry, "this %s instruction", kind) : "it");
    }
}

void explain_privileged(Inquiry *inquiry) {
    const Opcode *opcode = inquiry->failed.decoded.opcode;
    if (!opcode || explain_wrong_target(inquiry))
        return;
    say_cause(inquiry, "%s (%s) is privileged: only an operating system may use it",
              opcode->mnemonic, opcode->title);
    say_hint(
        inquiry,
        "a program that is its own operating system runs on the bare machine: see --ipl in sim360 --help");
}

void explain_execute(Inquiry *inquiry) {
    say_cause(inquiry, "the target of this EX, %s, is itself an EX",
              words_line(inquiry, inquiry->failed.step.at.text_address));
    say_hint(inquiry, "name the instruction that is to be run, such as an MVC");
}
