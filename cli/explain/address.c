/* Operands that are not where they were meant to be: S0C4, S0C5 and S0C6. */
#include "cli/explain/inquiry.h"
#include "sim/arith/packed.h"

enum { SLIGHTLY_OFF = 64 };

static SimAddress address_in(const Inquiry *inquiry, const Act *act, unsigned number) {
    return sim_wrap(inquiry->view.sim, act_pointer(inquiry, act, number));
}

/* Whether the register was loaded for another USING, as a routine that was called does. */
static bool serves_another(Inquiry *inquiry, const Act *act, const SourceUsing *using) {
    const Write *last =
        &trail_writes(inquiry, cell_register(using->base_register), act->step.count)->last;
    if (!last->is_known)
        return false;
    Place after = inspect_place(&inquiry->view, last->step.at.address + last->step.at.length);
    const SourceUsing *other = inspect_using(&after, using->base_register);
    SimAddress promised = 0;
    return other && other != using && inspect_promise(&after, other, &promised) &&
           promised == sim_wrap(inquiry->view.sim, last->result);
}

static void suggest_for_base(Inquiry *inquiry, unsigned base, Trail trail, uint64_t distance) {
    bool was_set_up = trail.setter && distance <= SLIGHTLY_OFF &&
                      (trail.setter->flags & OP_LINKS || opcode_id(trail.setter) == OPCODE_LR);
    if (trail.end == TRAIL_NEVER_SET && !trail.setter)
        say_hint(
            inquiry,
            "USING loads nothing: put LR %u,15 at the entry point, or BALR %u,0 just before USING *,%u",
            base, base, base);
    else if (base == ENTRY_REGISTER)
        say_hint(
            inquiry,
            "calls, macros and return codes change R15, so it is no lasting base register; copy it with LR 12,15 and name 12 in the USING");
    else if (was_set_up)
        say_hint(
            inquiry,
            "the USING must name just what is loaded: USING *,%u straight after BALR %u,0, or the entry point's name with LR %u,15",
            base, base, base);
    else if (trail.setter)
        say_hint(inquiry,
                 "R%u is the base register: use another for that work, or restore it afterwards",
                 base);
}

const char *address_broken_promise(Inquiry *inquiry, const Act *act, const Operand *operand) {
    const SourceSymbol *symbol = inspect_operand_symbol(&act->place, &act->decoded, operand);
    const SourceUsing *using = inspect_using(&act->place, operand->base);
    SimAddress promised = 0, actual = address_in(inquiry, act, operand->base);
    if (!symbol || !operand->base || !using || !inspect_promise(&act->place, using, &promised) ||
        promised == actual)
        return NULL;

    /* A USING may also lay a part of the program over a copy of it elsewhere. */
    Field model = inspect_field_at(&inquiry->view, promised);
    Place there = inspect_place(&inquiry->view, promised);
    if (model.symbol && there.statement && there.statement->kind != SOURCE_INSTRUCTION &&
        model.symbol->type != 'J' && operand->class != CLASS_TARGET &&
        !inquiry->outcome->abend.stop.has_operand)
        return NULL;

    const SourceStatement *statement = sourcemap_statement(act->place.map, using->first);
    if (operand->base != ENTRY_REGISTER && serves_another(inquiry, act, using))
        say_hint(
            inquiry,
            "R%u was loaded for another USING; a routine must save its caller's base register, and restore it before it returns",
            operand->base);
    Trail trail = trail_register(inquiry, act, operand->base, WANTED_BASE);
    suggest_for_base(inquiry, operand->base, trail,
                     actual > promised ? actual - promised : promised - actual);
    return words(
        inquiry,
        "base register R%u holds %06" PRIX64 ", not the %06" PRIX64
        " that the USING on line %" PRIu32 " promises, so %s is looked for at %06" PRIX64,
        operand->base, actual, promised, sourcemap_outermost(act->place.map, statement)->line,
        inspect_is_users(act->place.map, symbol) ? symbol->name : "the operand", operand->address);
}

static const char *number_for_address(Inquiry *inquiry, const Act *act, const Operand *operand) {
    if (operand->base || operand->index || operand->is_relative ||
        operand->class != CLASS_STORAGE || act_field(inquiry, act, operand).symbol)
        return NULL;

    /* Under OS, reading the system's words in low storage is an idiom. */
    if (act != &inquiry->failed && operand->access == ACCESS_READ &&
        inquiry->options->environment == ENVIRONMENT_OS)
        return NULL;
    int64_t number = operand->displacement;
    const Operand *first = &act->decoded.operands[0];
    if (first->class == CLASS_GENERAL && operand->access == ACCESS_READ && number < SIM_REGISTERS)
        say_hint(inquiry,
                 "for the number %" PRId64 " write =F'%" PRId64 "'; for register %" PRId64
                 " use the RR instruction, such as LR or AR; for what it points to, 0(,%" PRId64
                 ")",
                 number, number, number, number);
    else if (operand->access == ACCESS_READ)
        say_hint(inquiry, "a value needs an equals sign, as in =F'1', =P'1' or =C'A'");
    else if (opcode_format(act->decoded.opcode)->slots[0].syntax == SYNTAX_LENGTH)
        say_hint(inquiry, "write 0(length,base): in 0(5), the 5 is taken as the length");
    else
        say_hint(inquiry, "name a field, or give a base register other than 0, as in 0(,5)");
    return words(inquiry,
                 "the operand has no base register, so it means the storage at address %" PRId64,
                 number);
}

/* A table is often several statements, of which only the first has a label. */
static bool is_outside(const Inquiry *inquiry, const Field *table, SimAddress address) {
    if (!table->symbol || table->symbol->type == 'I' || field_holds(table, address))
        return false;
    if (!inspect_place(&inquiry->view, address).statement)
        return table->size > 0;
    Field nearest = inspect_field_at(&inquiry->view, address);
    return table->size > 0 && !field_holds(table, nearest.address);
}

static const char *index_outside_table(Inquiry *inquiry, const Act *act, const Operand *operand) {
    Field table = act_field(inquiry, act, operand);
    if (!operand->index || !is_outside(inquiry, &table, operand->address))
        return NULL;
    Trail trail = trail_register(inquiry, act, operand->index, WANTED_NUMBER);
    if (trail.end == TRAIL_NEVER_SET)
        say_hint(inquiry, "set R%u before it is used; SR %u,%u starts it at 0", operand->index,
                 operand->index, operand->index);
    else if (table.size > table.symbol->length)
        say_hint(inquiry, "an index counts bytes from 0, so the last element of %s is at %" PRIu64,
                 table.symbol->name, table.size - table.symbol->length);
    else
        say_hint(inquiry, "in %s(%u), %u is an index register, not a length or an offset",
                 table.symbol->name, operand->index, operand->index);
    return words(inquiry, "the index in R%u is %s, which is outside %s (%s)", operand->index,
                 words_register(inquiry, act_register(act, operand->index), false),
                 table.symbol->name, words_count(inquiry, table.size, "byte"));
}

unsigned address_suspect(const Inquiry *inquiry, const Act *act, const Operand *operand) {
    if (!operand->base || !operand->index)
        return operand->base ? operand->base : operand->index;
    bool base_is_sound =
        inspect_place(&inquiry->view, address_in(inquiry, act, operand->base)).module;
    return base_is_sound ? operand->index : operand->base;
}

/* The field whose address LA, or L of an address constant, put in the register. */
static Field table_at_origin(const Inquiry *inquiry, const Write *origin) {
    Act start;
    act_from_step(inquiry, &origin->step, &start);
    if (act_is(&start, OPCODE_LA))
        return act_field(inquiry, &start, &start.decoded.operands[1]);
    SimAddress address = sim_wrap(inquiry->view.sim, origin->result);
    Field field = inspect_field_at(&inquiry->view, address);
    return address != 0 && field.address == address ? field : (Field){0};
}

static const char *pointer_outside_table(Inquiry *inquiry, const Act *act, const Operand *operand) {
    unsigned pointer = address_suspect(inquiry, act, operand);
    SimAddress promised = 0;
    if (!pointer || (operand->base && operand->index) || act_promise(act, operand->base, &promised))
        return NULL;
    Writes writes = *trail_writes(inquiry, cell_register(pointer), act->step.count);
    Field table = writes.origin.is_known ? table_at_origin(inquiry, &writes.origin) : (Field){0};
    if (writes.updates == 0 || !table.symbol || !is_outside(inquiry, &table, operand->address))
        return NULL;
    trail_register(inquiry, act, pointer, WANTED_ADDRESS);
    say_hint(inquiry,
             "check the test that should stop R%u at the end of %s, and the size of its step",
             pointer, table.symbol->name);
    bool is_whole_table = field_holds(&table, sim_wrap(inquiry->view.sim, writes.origin.result));
    const char *size =
        is_whole_table ? words(inquiry, " (%s)", words_count(inquiry, table.size, "byte")) : "";
    return words(inquiry, "R%u started in %s%s and has been moved out of it, to %s", pointer,
                 table.symbol->name, size, words_name(inquiry, address_in(inquiry, act, pointer)));
}

const char *address_fault(Inquiry *inquiry, const Act *act, const Operand *operand) {
    static const char *(*const tests[])(Inquiry *, const Act *, const Operand *) = {
        address_broken_promise, number_for_address, index_outside_table, pointer_outside_table};
    const char *fault = NULL;
    for (size_t i = 0; i < COUNT_OF(tests) && !fault; i++)
        fault = tests[i](inquiry, act, operand);
    return fault;
}

bool address_is_cause(Inquiry *inquiry, const Operand *operand) {
    const char *fault = address_fault(inquiry, &inquiry->failed, operand);
    if (fault)
        inquiry->out->cause = fault;
    return fault;
}

/* The operand in which, or nearest before which, the machine found fault. */
static const Operand *faulty_operand(const Inquiry *inquiry) {
    const SimStop *stop = &inquiry->outcome->abend.stop;
    const Decoded *decoded = &inquiry->failed.decoded;
    const Operand *nearest = NULL;
    uint64_t least = UINT64_MAX;
    for (size_t i = 0; i < decoded->count && stop->has_operand; i++) {
        const Operand *operand = &decoded->operands[i];
        uint64_t distance = sim_wrap(inquiry->view.sim, stop->operand_address - operand->address);
        if (operand->class == CLASS_STORAGE && distance < least) {
            nearest = operand;
            least = distance;
        }
    }
    return nearest;
}

static void blame_pointer(Inquiry *inquiry, unsigned pointer) {
    if (trail_register(inquiry, &inquiry->failed, pointer, WANTED_ADDRESS).end == TRAIL_NEVER_SET)
        say_hint(inquiry, "R%u must be given an address before this line, with LA for instance",
                 pointer);
}

static void explain_overlong(Inquiry *inquiry, const Operand *operand, const char *verb) {
    const Act *act = &inquiry->failed;
    const char *name = words_operand(inquiry, act, operand);
    if (operand->is_inexact)
        say_cause(inquiry, "%s started at %s and ran on past the end of the program's storage",
                  act->decoded.opcode->mnemonic, name);
    else
        say_cause(inquiry, "this %s %s at %s, which reach past the end of the program's storage",
                  verb, words_count(inquiry, operand->size, "byte"), name);
    if (act_is(act, OPCODE_MVCL) || act_is(act, OPCODE_CLCL))
        trail_register(inquiry, act, operand->base + 1U, WANTED_NUMBER);
    if (act_is(act, OPCODE_XDECI))
        say_hint(inquiry, "XDECI skips blanks without limit; put a DC C'*' after the input area");
}

/* Returns whether this register is why a 64-bit address is far beyond all storage. */
static bool explain_high_half(Inquiry *inquiry, unsigned number) {
    const Act *act = &inquiry->failed;
    uint64_t contents = act_pointer(inquiry, act, number);
    if (!number || contents <= UINT32_MAX)
        return false;
    say_cause(inquiry,
              "R%u holds %s, and with 64-bit addressing its high half is part of the address",
              number, words_register(inquiry, contents, true));
    const Write *last = &trail_writes(inquiry, cell_register(number), act->step.count)->last;
    if (last->is_known)
        say_note(inquiry, step_site(inquiry, &last->step), "R%u was last changed here", number);
    say_hint(
        inquiry,
        "L and LR leave the high half as it was, and LG takes 8 bytes; load a 4-byte address with LLGT, or copy one with LLGTR");
    return true;
}

static bool explain_high_halves(Inquiry *inquiry, const Operand *operand) {
    return operand->address > UINT32_MAX && (explain_high_half(inquiry, operand->base) ||
                                             explain_high_half(inquiry, operand->index));
}

void explain_access(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    const Operand *operand = faulty_operand(inquiry);
    if (!operand || explain_high_halves(inquiry, operand) || address_is_cause(inquiry, operand))
        return;
    SimAccess access = inquiry->outcome->abend.stop.operand_access;
    const char *verb = access & SIM_STORE ? "stores" : "reads";
    unsigned pointer = address_suspect(inquiry, act, operand);
    if (!sim_probe(inquiry->view.sim, operand->address, 1, access)) {
        explain_overlong(inquiry, operand, verb);
    } else if (pointer) {
        say_cause(inquiry,
                  "R%u holds %s, so this %s at %06" PRIX64 ", which is not the program's storage",
                  pointer, words_register(inquiry, act_register(act, pointer), false), verb,
                  operand->address);
        blame_pointer(inquiry, pointer);
    }
}

/* 0 if both registers are on the boundary, so that the displacement is at fault. */
static unsigned misaligned_register(const Inquiry *inquiry, const Operand *operand) {
    const Act *act = &inquiry->failed;
    bool is_index_off =
        operand->index && act_register(act, operand->index) % operand->alignment != 0;
    bool is_base_off = operand->base && act_register(act, operand->base) % operand->alignment != 0;
    if (!is_index_off && !is_base_off)
        return 0;
    if (is_index_off && is_base_off)
        return address_suspect(inquiry, act, operand);
    return is_index_off ? operand->index : operand->base;
}

static void explain_alignment(Inquiry *inquiry, const Operand *operand) {
    const Act *act = &inquiry->failed;
    const char *mnemonic = act->decoded.opcode->mnemonic;
    unsigned pointer = misaligned_register(inquiry, operand);
    Field field = act_field(inquiry, act, operand);
    bool is_fixed = field.symbol && !operand->index &&
                    sourcemap_section(act->place.map, field.symbol->section)->placed;
    if (address_is_cause(inquiry, operand))
        return;
    say_cause(inquiry, "%s needs an address that is a multiple of %u, but %s is at %06" PRIX64,
              mnemonic, operand->alignment,
              is_fixed ? words_operand(inquiry, act, operand) : "its operand", operand->address);
    if (!is_fixed && pointer) {
        blame_pointer(inquiry, pointer);
        if (operand->index && field.symbol)
            say_hint(inquiry, "an index counts bytes, so it must go up in steps of %u",
                     operand->alignment);
    } else if (!field.symbol) {
        say_hint(inquiry, "the displacement, %" PRId64 ", is not a multiple of %u",
                 operand->displacement, operand->alignment);
    } else if (is_fixed && field.address % operand->alignment != 0) {
        say_note(inquiry, field.address, "%s is defined here", field.symbol->name);
        say_hint(inquiry, "H, F and D without a length are aligned; or put DS 0%c before %s",
                 operand->alignment == 2           ? 'H'
                 : operand->alignment == WORD_SIZE ? 'F'
                                                   : 'D',
                 field.symbol->name);
    }
}

static bool explain_register_number(Inquiry *inquiry, const Operand *operand) {
    const char *mnemonic = inquiry->failed.decoded.opcode->mnemonic;
    unsigned number = operand->number;
    const Decoded *decoded = &inquiry->failed.decoded;
    size_t position = (size_t)(operand - decoded->operands);
    if (position >= opcode_operand_count(decoded->opcode) ||
        operand_register_is_valid(opcode_kind(decoded->opcode, position), number, inquiry->arch))
        return false;
    if (operand->class == CLASS_GENERAL) {
        say_cause(inquiry,
                  "%s works on an even-odd pair of registers, and must name the even one, not %u",
                  mnemonic, number);
        say_hint(inquiry, "write %u for the pair R%u and R%u", number - 1, number - 1, number);
        return true;
    }

    say_cause(inquiry, "%s needs floating-point register %s, not %u", mnemonic,
              inquiry->arch == ARCH_Z   ? "0, 1, 4, 5, 8, 9, 12 or 13"
              : operand->alignment == 2 ? "0, 2, 4 or 6"
                                        : "0 or 4",
              number);
    return true;
}

static void explain_decimal_lengths(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    const Operand *first = &act->decoded.operands[0], *second = &act->decoded.operands[1];
    const char *name = words_operand(inquiry, act, first),
               *other = words_operand(inquiry, act, second);
    if (second->size > PACKED_MAX_FACTOR_SIZE) {
        say_cause(inquiry, "the second operand of %s may have at most 8 bytes, and %s has %" PRIu64,
                  act->decoded.opcode->mnemonic, other, second->size);
        return;
    }
    say_cause(
        inquiry,
        "%s needs its first operand to be longer than its second, but %s has %s and %s has %" PRIu64,
        act->decoded.opcode->mnemonic, name, words_count(inquiry, first->size, "byte"), other,
        second->size);
    say_hint(inquiry,
             "ZAP %s into a work field as long as both together (PL%" PRIu64 "), and use that",
             name, first->size + second->size);
}

void explain_specification(Inquiry *inquiry) {
    const Act *act = &inquiry->failed;
    for (size_t i = 0; i < act->decoded.count; i++)
        if (explain_register_number(inquiry, &act->decoded.operands[i]))
            return;
    const Operand *operand = faulty_operand(inquiry);
    if (operand)
        explain_alignment(inquiry, operand);
    else if (act_is(act, OPCODE_MP) || act_is(act, OPCODE_DP))
        explain_decimal_lengths(inquiry);
}
