/* The instructions that calculate with packed numbers. Each fetches its operands whole before it
 * stores. That is right for every overlap that is allowed; in the others a sign lies among the
 * digits of the other operand, which gives the data exception that is due. */
#include "sim/arith/field.h"
#include "sim/define.h"

typedef struct {
    Packed first, second;
} Operands;

FOLDED Packed checked(Cpu *cpu, Wide field) {
    if (UNLIKELY(!packed_is_valid(field)))
        cpu_raise(cpu, SIM_DATA);
    return packed_split(field);
}

/* A bad address is reported before bad data, being the likelier cause of the two. */
FOLDED Operands fetch_operands(Cpu *cpu, Field first, Field second) {
    Wide left = field_fetch(cpu, first);
    Wide right = field_fetch(cpu, second);
    return (Operands){checked(cpu, left), checked(cpu, right)};
}

FOLDED void store_result(Cpu *cpu, Field field, PackedResult result) {
    field_store(cpu, field, packed_join(result.value, cpu->ascii));
    cpu_set_cc(cpu, packed_condition(result));
    if (UNLIKELY(result.overflow) && cpu->program_mask & SIM_MASK_DECIMAL_OVERFLOW)
        cpu_raise(cpu, SIM_DECIMAL_OVERFLOW);
}

FOLDED void store_fitted(Cpu *cpu, Field field, Packed value) {
    store_result(cpu, field, packed_fit(value, field.size));
}

DECIMAL_INSTRUCTION(AP) {
    Operands operands = fetch_operands(cpu, first, second);
    store_fitted(cpu, first, packed_add(operands.first, operands.second));
}

DECIMAL_INSTRUCTION(SP) {
    Operands operands = fetch_operands(cpu, first, second);
    store_fitted(cpu, first, packed_add(operands.first, packed_negate(operands.second)));
}

DECIMAL_INSTRUCTION(ZAP) {
    store_fitted(cpu, first, checked(cpu, field_fetch(cpu, second)));
}

DECIMAL_INSTRUCTION(CP) {
    Operands operands = fetch_operands(cpu, first, second);
    cpu_set_cc(cpu, packed_compare(operands.first, operands.second));
}

/* For MP and DP: how many bytes of the first operand lie left of the second's length. */
FOLDED unsigned spare_size(Cpu *cpu, Field first, Field second) {
    if (UNLIKELY(second.size > PACKED_MAX_FACTOR_SIZE || second.size >= first.size))
        cpu_raise(cpu, SIM_SPECIFICATION);
    return first.size - second.size;
}

DECIMAL_INSTRUCTION(MP) {
    unsigned multiplicand_size = spare_size(cpu, first, second);
    Operands operands = fetch_operands(cpu, first, second);
    if (UNLIKELY(packed_fit(operands.first, multiplicand_size).overflow))
        cpu_raise(cpu, SIM_DATA);
    Packed product = packed_multiply(operands.first, operands.second);
    field_store(cpu, first, packed_join(product, cpu->ascii));
}

DECIMAL_INSTRUCTION(DP) {
    unsigned quotient_size = spare_size(cpu, first, second);
    Operands operands = fetch_operands(cpu, first, second);
    if (UNLIKELY(!packed_can_divide(operands.first, operands.second, quotient_size)))
        cpu_raise(cpu, SIM_DECIMAL_DIVIDE);
    PackedDivision result = packed_divide(operands.first, operands.second);
    unsigned remainder_bits = CHAR_BIT * second.size;
    field_store(cpu, first,
                packed_join(result.quotient, cpu->ascii) << remainder_bits |
                    packed_join(result.remainder, cpu->ascii));
}

/* The shift is a signed number of six bits, negative for the right. */
enum { SHIFT_MODULUS = 64 };

INSTRUCTION(SRP) {
    Field field = field_first(cpu, in);
    Packed value = checked(cpu, field_fetch(cpu, field));
    unsigned rounding = in->immediate, shift = cpu_address2(cpu, in) % SHIFT_MODULUS;
    if (packed_is_sign(rounding))
        cpu_raise(cpu, SIM_DATA);
    if (shift < SHIFT_MODULUS / 2)
        store_result(cpu, field, packed_shift_left(value, shift, field.size));
    else
        store_fitted(cpu, field, packed_shift_right(value, SHIFT_MODULUS - shift, rounding));
}

/* Code 1 is for the sign, 2 for a digit, and 3 for both. */
INSTRUCTION(TP) {
    Wide field = field_fetch(cpu, (Field){cpu_address2(cpu, in), in->l1 + 1u});
    unsigned bad_digit = !bcd_is_valid(field >> DIGIT_BITS);
    cpu_set_cc(cpu, bad_digit << 1 | !packed_is_sign(field & DIGIT_MASK));
}

/* A number that is too large still leaves its low 32 bits. */
FOLDED SimException convert_to_word(Cpu *cpu, unsigned r, uint64_t field) {
    if (!packed_is_valid(field))
        return SIM_DATA;
    int64_t value = packed_to_binary(packed_split(field));
    cpu->gr[r] = (uint32_t)value;
    return value < INT32_MIN || value > INT32_MAX ? SIM_FIXED_DIVIDE : SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(CVB, SIM_FETCH, DOUBLEWORD) {
    return convert_to_word(cpu, in->r1, be_get64(operand));
}

STORAGE_INSTRUCTION(CVBY, SIM_FETCH, DOUBLEWORD) {
    return convert_to_word(cpu, in->r1, be_get64(operand));
}

/* Here a number that is too large leaves the register alone. */
STORAGE_INSTRUCTION(CVBG, SIM_FETCH, PACKED_MAX_SIZE) {
    Wide field = field_get(operand, PACKED_MAX_SIZE);
    if (!packed_is_valid(field))
        return SIM_DATA;
    Packed value = packed_split(field);
    Wide magnitude = bcd_to_binary(value.digits);
    if (magnitude > (Wide)INT64_MAX + value.negative)
        return SIM_FIXED_DIVIDE;
    cpu_set_wide(cpu, in->r1, (uint64_t)(value.negative ? -magnitude : magnitude));
    return SIM_NO_EXCEPTION;
}

FOLDED SimException convert_to_decimal(const Cpu *cpu, int64_t value, uint8_t *field,
                                       unsigned size) {
    field_put(field, size, packed_join(packed_from_binary(value), cpu->ascii));
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(CVD, SIM_STORE, DOUBLEWORD) {
    return convert_to_decimal(cpu, (int32_t)cpu->gr[in->r1], operand, DOUBLEWORD);
}

STORAGE_INSTRUCTION(CVDY, SIM_STORE, DOUBLEWORD) {
    return convert_to_decimal(cpu, (int32_t)cpu->gr[in->r1], operand, DOUBLEWORD);
}

STORAGE_INSTRUCTION(CVDG, SIM_STORE, PACKED_MAX_SIZE) {
    return convert_to_decimal(cpu, (int64_t)cpu_wide(cpu, in->r1), operand, PACKED_MAX_SIZE);
}
