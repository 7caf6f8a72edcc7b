/* Shifts and rotations. A word is shifted within a doubleword, where any count is safe. See also
 * frequent.c. */
#include "sim/general/operations.h"

IN_PLACE(SLDL, shift_left, PAIR(r1), shift_count(cpu, in))
DISTINCT(SLLK, shift_left, LOW(r1), LOW(r3), shift_count(cpu, in))
DISTINCT(SLLG, shift_left, WHOLE(r1), WHOLE(r3), shift_count(cpu, in))

OPERATION(shift_right) {
    place_put(cpu, to, place_get(cpu, first) >> second);
    return SIM_NO_EXCEPTION;
}

IN_PLACE(SRL, shift_right, LOW(r1), shift_count(cpu, in))
IN_PLACE(SRDL, shift_right, PAIR(r1), shift_count(cpu, in))
DISTINCT(SRLK, shift_right, LOW(r1), LOW(r3), shift_count(cpu, in))
DISTINCT(SRLG, shift_right, WHOLE(r1), WHOLE(r3), shift_count(cpu, in))

/* The sign stays, and losing a bit unlike it is an overflow. */
OPERATION(shift_left_signed) {
    unsigned spare = WIDE_BITS - place_bits(to);
    uint64_t value = place_get(cpu, first) << spare, shifted = value << second;
    uint64_t result = (value & SIGN_BIT) | (shifted & ~SIGN_BIT);
    place_put(cpu, to, result >> spare);
    if (UNLIKELY((int64_t)shifted >> second != (int64_t)value))
        return cpu_fixed_overflow(cpu);
    cpu_set_cc_by_number(cpu, (int64_t)result >> spare, to.size);
    return SIM_NO_EXCEPTION;
}

IN_PLACE(SLA, shift_left_signed, LOW(r1), shift_count(cpu, in))
IN_PLACE(SLDA, shift_left_signed, PAIR(r1), shift_count(cpu, in))
DISTINCT(SLAK, shift_left_signed, LOW(r1), LOW(r3), shift_count(cpu, in))
DISTINCT(SLAG, shift_left_signed, WHOLE(r1), WHOLE(r3), shift_count(cpu, in))

OPERATION(shift_right_signed) {
    int64_t result = place_get_signed(cpu, first) >> second;
    place_put(cpu, to, (uint64_t)result);
    cpu_set_cc_by_number(cpu, result, to.size);
    return SIM_NO_EXCEPTION;
}

IN_PLACE(SRA, shift_right_signed, LOW(r1), shift_count(cpu, in))
IN_PLACE(SRDA, shift_right_signed, PAIR(r1), shift_count(cpu, in))
DISTINCT(SRAK, shift_right_signed, LOW(r1), LOW(r3), shift_count(cpu, in))
DISTINCT(SRAG, shift_right_signed, WHOLE(r1), WHOLE(r3), shift_count(cpu, in))

static ALWAYS_INLINE uint64_t rotated(const Cpu *cpu, Place place, uint64_t count) {
    uint64_t value = place_get(cpu, place);
    return value << count % place_bits(place) | value >> -count % place_bits(place);
}

OPERATION(rotate) {
    place_put(cpu, to, rotated(cpu, first, second));
    return SIM_NO_EXCEPTION;
}

DISTINCT(RLL, rotate, LOW(r1), LOW(r3), shift_count(cpu, in))
DISTINCT(RLLG, rotate, WHOLE(r1), WHOLE(r3), shift_count(cpu, in))

/* The rest rotate R2 by I5, and then use only its bits I3 to I4, which may wrap round. */

enum { ONLY_TEST = 0x80 /* in I3 */, ZERO_THE_REST = 0x80 /* in I4 */ };

static ALWAYS_INLINE uint64_t selection(const Insn *in, Place place) {
    unsigned start = in->i3 % place_bits(place), end = in->i4 % place_bits(place);
    uint64_t all = as_unsigned(UINT64_MAX, place.size);
    uint64_t from_start = all >> start, to_end = all ^ all >> end >> 1;
    return start <= end ? from_start & to_end : from_start | to_end;
}

static inline uint64_t rotated_r2(const Cpu *cpu, const Insn *in) {
    return rotated(cpu, WHOLE(r2), in->i5);
}

static ALWAYS_INLINE uint64_t insert_selected(Cpu *cpu, const Insn *in, Place to) {
    uint64_t selected = selection(in, to);
    uint64_t rest = in->i4 & ZERO_THE_REST ? 0 : place_get(cpu, to) & ~selected;
    uint64_t result = rest | (rotated_r2(cpu, in) >> to.shift & selected);
    place_put(cpu, to, result);
    return result;
}

REGISTER_INSTRUCTION(RISBG) {
    cpu_set_cc_by_number(cpu, (int64_t)insert_selected(cpu, in, WHOLE(r1)), DOUBLEWORD);
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(RISBHG) {
    insert_selected(cpu, in, HIGH(r1));
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(RISBLG) {
    insert_selected(cpu, in, LOW(r1));
    return SIM_NO_EXCEPTION;
}

static inline SimException keep_selected(Cpu *cpu, const Insn *in, uint64_t result) {
    uint64_t selected = selection(in, WHOLE(r1));
    if (!(in->i3 & ONLY_TEST))
        cpu_set_wide(cpu, in->r1, (cpu_wide(cpu, in->r1) & ~selected) | (result & selected));
    cpu_set_cc_by_bits(cpu, (result & selected) != 0);
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(RNSBG) {
    return keep_selected(cpu, in, cpu_wide(cpu, in->r1) & rotated_r2(cpu, in));
}

REGISTER_INSTRUCTION(ROSBG) {
    return keep_selected(cpu, in, cpu_wide(cpu, in->r1) | rotated_r2(cpu, in));
}

REGISTER_INSTRUCTION(RXSBG) {
    return keep_selected(cpu, in, cpu_wide(cpu, in->r1) ^ rotated_r2(cpu, in));
}
