/* Never-set bits through the instructions that work on fields. Like the machine, these go a byte
 * at a time, so that overlap has its effect. */
#include "cli/check/unset/flow.h"

enum { DIGIT_WIDTH = 4, NUMERIC = 0x0F, ZONE = 0xF0, LONG_LENGTH_BITS = 0xFFFFFF };

static Taint byte_at(const Step *step, uint32_t address) {
    return shadow_get(&step->checker->shadow, address, 1);
}

static void put_byte(const Step *step, uint32_t address, Taint taint) {
    shadow_put(&step->checker->shadow, address, 1, taint);
}

static uint8_t value_at(const Step *step, uint32_t address) {
    return step->checker->machine.storage[address];
}

static bool is_set(const Step *step, SimRange range) {
    return shadow_first(step->checker->shadow.bits, range) == range.end;
}

static SimRange one_byte(uint32_t address) {
    return (SimRange){address, address + UINT64_C(1)};
}

void flow_field_logic(const Step *step) {
    const Plan *plan = step->plan;
    uint32_t to = step->addresses[0], from = step->addresses[1];
    bool is_immediate = plan->reference_count == 1;
    if (plan->rule == RULE_XOR && !is_immediate && to == from) {
        shadow_set(&step->checker->shadow, flow_range(step, 0));
        return;
    }
    for (uint32_t i = 0; i < plan->references[0].size; i++) {
        Taint other = is_immediate ? (Taint){0} : byte_at(step, from + i);
        uint64_t value = is_immediate ? plan->arguments[1].number : value_at(step, from + i);
        put_byte(
            step, to + i,
            flow_combine(plan->rule, byte_at(step, to + i), value_at(step, to + i), other, value));
    }
    if (!is_set(step, flow_range(step, 0)) && flow_decides_branch(step))
        use_operand(step, 0, flow_range(step, 0));
}

static void put_bits(const Step *step, uint32_t address, unsigned selected, Taint taint) {
    Taint old = byte_at(step, address);
    uint64_t bits = taint.bits & selected;
    put_byte(step, address,
             (Taint){(old.bits & ~(uint64_t)selected) | bits, bits ? taint.origin : old.origin});
}

void flow_move(const Step *step) {
    Rule rule = step->plan->rule;
    uint32_t to = step->addresses[0], from = step->addresses[1];
    uint32_t size = step->plan->references[0].size;
    if (rule == RULE_MOVE) {
        shadow_move(&step->checker->shadow, to, from, size);
        return;
    }
    for (uint32_t i = 0; i < size; i++)
        if (rule == RULE_MOVE_INVERSE)
            put_byte(step, to + i, byte_at(step, from + size - 1 - i));
        else
            put_bits(step, to + i, rule == RULE_MOVE_ZONES ? ZONE : NUMERIC,
                     byte_at(step, from + i));
}

/* Digits are half-bytes, counted from an operand's right. */
enum { DIGIT_SUPPLIED = -1, DIGIT_KEPT = -2 };

/* Which digit of the second operand becomes this one of the first. */
static int source_digit(Rule rule, int digit) {
    if (rule == RULE_MOVE_OFFSET)
        return digit == 0 ? DIGIT_KEPT : digit - 1;
    if (digit < 2)
        return 1 - digit;
    if (rule == RULE_PACK)
        return 2 * (digit - 1);
    return digit % 2 ? DIGIT_SUPPLIED : digit / 2 + 1;
}

static Taint digit_of(const Step *step, size_t which, int digit) {
    uint32_t size = step->plan->references[which].size;
    if (digit < 0 || (uint32_t)digit >= 2 * size)
        return (Taint){0};
    Taint byte = byte_at(step, step->addresses[which] + size - 1 - (uint32_t)digit / 2);
    return (Taint){byte.bits >> digit % 2 * DIGIT_WIDTH & NUMERIC, byte.origin};
}

static Taint result_digit(const Step *step, int digit) {
    int source = source_digit(step->plan->rule, digit);
    return source == DIGIT_KEPT ? digit_of(step, 0, digit) : digit_of(step, 1, source);
}

void flow_move_digits(const Step *step) {
    uint32_t size = step->plan->references[0].size;
    for (uint32_t i = 0; i < size; i++) {
        Taint right = result_digit(step, 2 * (int)i), left = result_digit(step, 2 * (int)i + 1);
        put_byte(
            step, step->addresses[0] + size - 1 - i,
            (Taint){left.bits << DIGIT_WIDTH | right.bits, left.bits ? left.origin : right.origin});
    }
}

static SimRange long_operand(const Step *step, unsigned even) {
    Checker *checker = step->checker;
    uint32_t address = check_wrap(checker, check_register(checker, even));
    uint32_t size = check_register(checker, even + 1) & LONG_LENGTH_BITS;
    use_register(step, even + 1, LONG_LENGTH_BITS);
    if (size > 0)
        use_register(step, even, flow_address_bits(checker));
    return (SimRange){address, (SimAddress)address + size};
}

void flow_move_long(const Step *step) {
    Checker *checker = step->checker;
    unsigned first = step->plan->arguments[0].number, second = step->plan->arguments[1].number;
    if (first % 2 != 0 || second % 2 != 0)
        return;
    SimRange to = long_operand(step, first), from = long_operand(step, second);
    uint64_t size = to.end - to.start, given = from.end - from.start;
    uint32_t copied = (uint32_t)(given < size ? given : size);
    bool overlaps = to.start > from.start && to.start < from.start + copied;
    if (overlaps || !check_covers(checker, to.start, size) ||
        (copied > 0 && !check_covers(checker, from.start, copied)))
        return;
    stores_check(checker, step->plan->site, NULL, to);
    overrun_check_long(step, to);
    shadow_move(&step->checker->shadow, (uint32_t)to.start, (uint32_t)from.start, copied);
    shadow_set(&checker->shadow, (SimRange){to.start + copied, to.end});
}

void flow_translate(const Step *step) {
    SimRange field = flow_range(step, 0);
    for (uint32_t at = (uint32_t)field.start; at < field.end; at++) {
        Taint argument = byte_at(step, at);
        put_byte(step, at,
                 argument.bits ? (Taint){UINT8_MAX, argument.origin}
                               : byte_at(step, step->addresses[1] + value_at(step, at)));
    }
}

void flow_scan(const Step *step) {
    SimRange field = flow_range(step, 0);
    const uint8_t *bits = step->checker->shadow.bits;
    for (uint32_t at = (uint32_t)field.start; at < field.end; at++) {
        uint32_t entry = step->addresses[1] + value_at(step, at);
        if (bits[at])
            use_operand(step, 0, (SimRange){at, field.end});
        if (bits[entry])
            use_operand(step, 1, one_byte(entry));
        if (value_at(step, entry) != 0)
            return;
    }
}

/* Nothing after the first difference matters. */
void flow_compare(const Step *step) {
    const uint8_t *bits = step->checker->shadow.bits;
    uint32_t first = step->addresses[0], second = step->addresses[1];
    for (uint32_t i = 0; i < step->plan->references[0].size && first != second; i++) {
        if (bits[first + i] | bits[second + i]) {
            use_operand(step, 0, flow_range(step, 0));
            use_operand(step, 1, flow_range(step, 1));
        }
        if (value_at(step, first + i) != value_at(step, second + i))
            return;
    }
}

void flow_edit(const Step *step) {
    use_operand(step, 0, flow_range(step, 0));
    uint32_t source = step->addresses[1], size = edit_check(step);
    if (check_covers(step->checker, source, size))
        use_operand(step, 1, (SimRange){source, (SimAddress)source + size});
}
