/* Never-set bits through loads, stores, shifts and logic on registers. */
#include "cli/check/unset/flow.h"

enum { WORD_WIDTH = 32, LEFTMOST_BYTE_BIT = 8 };

/* Replaces the selected bits of a register. */
static void merge(Checker *checker, unsigned number, uint64_t selected, Taint taint) {
    Taint old = checker->shadow.registers[number];
    uint64_t bits = taint.bits & selected;
    flow_put_register(checker, number,
                      (Taint){(old.bits & ~selected) | bits, bits ? taint.origin : old.origin});
}

static unsigned size_of(const Step *step, const Argument *argument) {
    return argument->class == CLASS_STORAGE ? step->plan->references[argument->number].size
                                            : argument->width;
}

/* A floating-point register is set or not as a whole. */
static Taint taint_of(const Step *step, const Argument *argument) {
    const Shadow *shadow = &step->checker->shadow;
    if (argument->class == CLASS_STORAGE)
        return shadow_get(shadow, step->addresses[argument->number], size_of(step, argument));
    if (argument->class != CLASS_GENERAL && argument->class != CLASS_FLOATING)
        return (Taint){0};
    Taint taint = shadow->registers[argument->number];
    taint.bits &= shadow_low_bytes(argument->width);
    return taint;
}

static void put(const Step *step, const Argument *argument, Taint taint) {
    Checker *checker = step->checker;
    if (argument->class == CLASS_STORAGE)
        shadow_put(&checker->shadow, step->addresses[argument->number], size_of(step, argument),
                   taint);
    else if (argument->class == CLASS_FLOATING)
        flow_put_register(checker, argument->number,
                          (Taint){taint.bits ? UINT64_MAX : 0, taint.origin});
    else
        merge(checker, argument->number, shadow_low_bytes(argument->width), taint);
}

static void use(const Step *step, const Argument *argument) {
    if (argument->class == CLASS_STORAGE)
        use_operand(step, argument->number, flow_range(step, argument->number));
    else if (argument->class == CLASS_GENERAL)
        use_register(step, argument->number, shadow_low_bytes(argument->width));
}

void flow_copy(const Step *step) {
    const Argument *arguments = step->plan->arguments;
    bool stores = arguments[0].access == ACCESS_READ;
    const Argument *from = &arguments[!stores], *to = &arguments[stores];
    if (taint_of(step, from).bits && flow_decides_branch(step))
        use(step, from);
    if (step->plan->rule == RULE_INSERT)
        merge(step->checker, to->number, shadow_low_bytes(size_of(step, from)),
              taint_of(step, from));
    else
        put(step, to, taint_of(step, from));
}

void flow_masked(const Step *step) {
    Checker *checker = step->checker;
    const Argument *held = &step->plan->arguments[0];
    OperandAccess access = step->plan->references[0].access;
    bool compares = access == ACCESS_READ && held->access == ACCESS_READ;
    if (compares || (access == ACCESS_READ && flow_decides_branch(step)))
        use_operand(step, 0, flow_range(step, 0));
    uint32_t address = step->addresses[0];
    for (unsigned i = 0; i < WORD_BYTES; i++) {
        if (!(step->plan->arguments[1].number & (unsigned)LEFTMOST_BYTE_BIT >> i))
            continue;
        unsigned shift = (held->width - 1 - i) * BYTE_WIDTH;
        Taint whole = checker->shadow.registers[held->number];
        Taint byte = shadow_get(&checker->shadow, address, 1);
        if (compares)
            use_register(step, held->number, (uint64_t)UINT8_MAX << shift);
        else if (access == ACCESS_READ)
            merge(checker, held->number, (uint64_t)UINT8_MAX << shift,
                  (Taint){byte.bits << shift, byte.origin});
        else
            shadow_put(&checker->shadow, address, 1, (Taint){whole.bits >> shift, whole.origin});
        address++;
    }
}

/* Every call has an STM and an LM, so the callers give constants, for the compiler to fold. */

FOLDED void reload(Checker *checker, unsigned number, uint32_t address, unsigned size,
                   unsigned shift) {
    Taint held = checker->shadow.registers[number];
    Taint taint = shadow_get(&checker->shadow, address, size);
    if (taint.bits << shift != held.bits || (taint.bits && taint.origin != held.origin))
        merge(checker, number, shadow_low_bytes(size) << shift,
              (Taint){taint.bits << shift, taint.origin});
}

FOLDED void save(Shadow *shadow, unsigned number, uint32_t address, unsigned size, unsigned shift) {
    Taint held = shadow->registers[number];
    shadow_put(shadow, address, size, (Taint){held.bits >> shift, held.origin});
}

FOLDED void transfer_range(const Step *step, unsigned size, unsigned shift) {
    Checker *checker = step->checker;
    const Argument *arguments = step->plan->arguments;
    unsigned first = arguments[0].number, count = (arguments[1].number - first) % SIM_REGISTERS + 1;
    uint32_t address = step->addresses[0];
    if (!check_covers(checker, address, (uint64_t)count * size))
        return;
    if (arguments[0].access == ACCESS_READ) {
        for (unsigned i = 0; i < count; i++)
            save(&checker->shadow, (first + i) % SIM_REGISTERS, address + i * size, size, shift);
    } else {
        for (unsigned i = 0; i < count; i++)
            reload(checker, (first + i) % SIM_REGISTERS, address + i * size, size, shift);
    }
}

void flow_register_range(const Step *step) {
    if (step->plan->rule == RULE_RANGE_HIGH)
        transfer_range(step, WORD_BYTES, WORD_WIDTH);
    else if (step->plan->arguments[0].width == WORD_BYTES)
        transfer_range(step, WORD_BYTES, 0);
    else
        transfer_range(step, DOUBLEWORD_BYTES, 0);
}

/* A register's high half is taken as zeros, which can only hide a finding after AND. */
static uint64_t value_of(const Step *step, const Argument *argument) {
    if (argument->class == CLASS_STORAGE)
        return be_get(step->checker->machine.storage + step->addresses[argument->number],
                      size_of(step, argument));
    return argument->class == CLASS_GENERAL ? check_register(step->checker, argument->number)
                                            : argument->number;
}

void flow_register_logic(const Step *step) {
    const Argument *first = &step->plan->arguments[0], *second = &step->plan->arguments[1];
    Taint result = flow_combine(step->plan->rule, taint_of(step, first), value_of(step, first),
                                taint_of(step, second), value_of(step, second));
    if (step->plan->rule == RULE_XOR && second->class == CLASS_GENERAL &&
        first->number == second->number)
        result.bits = 0;
    if (result.bits && flow_decides_branch(step)) {
        use(step, first);
        use(step, second);
        result.bits = 0;
    }
    put(step, first, result);
}

static Taint taint_of_pair(const Step *step, unsigned even) {
    const Taint *high = &step->checker->shadow.registers[even], *low = high + 1;
    uint64_t high_bits = high->bits << WORD_WIDTH;
    return (Taint){high_bits | (uint32_t)low->bits, high_bits ? high->origin : low->origin};
}

void flow_shift(const Step *step) {
    const Argument *to = &step->plan->arguments[0];
    const Argument *from = to[1].class == CLASS_GENERAL ? &to[1] : to;
    if (to->is_pair && to->number % 2 != 0)
        return;
    Taint taint = to->is_pair ? taint_of_pair(step, to->number) : taint_of(step, from);
    unsigned count = step->addresses[0] & SHIFT_COUNT_BITS;
    taint.bits = step->plan->rule == RULE_SHIFT_LEFT ? taint.bits << count : taint.bits >> count;
    if (to->is_pair) {
        merge(step->checker, to->number + 1, UINT32_MAX, taint);
        taint.bits >>= WORD_WIDTH;
    }
    put(step, to, taint);
    if (taint.bits && flow_decides_branch(step))
        use(step, to);
}
