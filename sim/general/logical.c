/* Operations on the bits of a register or of a number in storage. See also frequent.c. */
#include "sim/general/operations.h"

static ALWAYS_INLINE SimException put_bits(Cpu *cpu, Place to, uint64_t bits) {
    place_put(cpu, to, bits);
    cpu_set_cc_by_bits(cpu,
                       to.size < DOUBLEWORD ? (uint32_t)as_unsigned(bits, to.size) : bits != 0);
    return SIM_NO_EXCEPTION;
}

OPERATION(and_bits) {
    return put_bits(cpu, to, place_get(cpu, first) & second);
}

IN_PLACE(NR, and_bits, LOW(r1), PLAIN(LOW(r2)))
FETCHING(N, and_bits, LOW(r1), PLAIN, WORD)
FETCHING(NY, and_bits, LOW(r1), PLAIN, WORD)
DISTINCT(NRK, and_bits, LOW(r1), LOW(r2), PLAIN(LOW(r3)))
INTERLOCKED(LAN, and_bits, LOW, WORD)
IN_PLACE(NGR, and_bits, WHOLE(r1), PLAIN(WHOLE(r2)))
FETCHING(NG, and_bits, WHOLE(r1), PLAIN, DOUBLEWORD)
DISTINCT(NGRK, and_bits, WHOLE(r1), WHOLE(r2), PLAIN(WHOLE(r3)))
INTERLOCKED(LANG, and_bits, WHOLE, DOUBLEWORD)
ON_STORAGE(NI, and_bits, SIM_UPDATE, 1, in->immediate)
ON_STORAGE(NIY, and_bits, SIM_UPDATE, 1, PLAIN_I2)
IN_PLACE(NIHF, and_bits, HIGH(r1), PLAIN_I2)
IN_PLACE(NILF, and_bits, LOW(r1), PLAIN_I2)
IN_PLACE(NIHH, and_bits, HH(r1), PLAIN_I2)
IN_PLACE(NIHL, and_bits, HL(r1), PLAIN_I2)
IN_PLACE(NILH, and_bits, LH(r1), PLAIN_I2)
IN_PLACE(NILL, and_bits, LL(r1), PLAIN_I2)

OPERATION(or_bits) {
    return put_bits(cpu, to, place_get(cpu, first) | second);
}

IN_PLACE(OR, or_bits, LOW(r1), PLAIN(LOW(r2)))
FETCHING(O, or_bits, LOW(r1), PLAIN, WORD)
FETCHING(OY, or_bits, LOW(r1), PLAIN, WORD)
DISTINCT(ORK, or_bits, LOW(r1), LOW(r2), PLAIN(LOW(r3)))
INTERLOCKED(LAO, or_bits, LOW, WORD)
IN_PLACE(OGR, or_bits, WHOLE(r1), PLAIN(WHOLE(r2)))
FETCHING(OG, or_bits, WHOLE(r1), PLAIN, DOUBLEWORD)
DISTINCT(OGRK, or_bits, WHOLE(r1), WHOLE(r2), PLAIN(WHOLE(r3)))
INTERLOCKED(LAOG, or_bits, WHOLE, DOUBLEWORD)
ON_STORAGE(OI, or_bits, SIM_UPDATE, 1, in->immediate)
ON_STORAGE(OIY, or_bits, SIM_UPDATE, 1, PLAIN_I2)
IN_PLACE(OIHF, or_bits, HIGH(r1), PLAIN_I2)
IN_PLACE(OILF, or_bits, LOW(r1), PLAIN_I2)
IN_PLACE(OIHH, or_bits, HH(r1), PLAIN_I2)
IN_PLACE(OIHL, or_bits, HL(r1), PLAIN_I2)
IN_PLACE(OILH, or_bits, LH(r1), PLAIN_I2)
IN_PLACE(OILL, or_bits, LL(r1), PLAIN_I2)

OPERATION(xor_bits) {
    return put_bits(cpu, to, place_get(cpu, first) ^ second);
}

IN_PLACE(XR, xor_bits, LOW(r1), PLAIN(LOW(r2)))
FETCHING(X, xor_bits, LOW(r1), PLAIN, WORD)
FETCHING(XY, xor_bits, LOW(r1), PLAIN, WORD)
DISTINCT(XRK, xor_bits, LOW(r1), LOW(r2), PLAIN(LOW(r3)))
INTERLOCKED(LAX, xor_bits, LOW, WORD)
IN_PLACE(XGR, xor_bits, WHOLE(r1), PLAIN(WHOLE(r2)))
FETCHING(XG, xor_bits, WHOLE(r1), PLAIN, DOUBLEWORD)
DISTINCT(XGRK, xor_bits, WHOLE(r1), WHOLE(r2), PLAIN(WHOLE(r3)))
INTERLOCKED(LAXG, xor_bits, WHOLE, DOUBLEWORD)
ON_STORAGE(XI, xor_bits, SIM_UPDATE, 1, in->immediate)
ON_STORAGE(XIY, xor_bits, SIM_UPDATE, 1, PLAIN_I2)
IN_PLACE(XIHF, xor_bits, HIGH(r1), PLAIN_I2)
IN_PLACE(XILF, xor_bits, LOW(r1), PLAIN_I2)

ON_STORAGE(TMY, test_under_mask, SIM_FETCH, 1, PLAIN_I2)
IN_PLACE(TMHH, test_under_mask, HH(r1), PLAIN_I2)
IN_PLACE(TMHL, test_under_mask, HL(r1), PLAIN_I2)
IN_PLACE(TMLH, test_under_mask, LH(r1), PLAIN_I2)
IN_PLACE(TMLL, test_under_mask, LL(r1), PLAIN_I2)

REGISTER_INSTRUCTION(FLOGR) {
    uint64_t bits = cpu_wide(cpu, in->r2);
    unsigned position = bits ? (unsigned)__builtin_clzll(bits) : WIDE_BITS;
    cpu_set_wide(cpu, in->r1, position);
    cpu_set_wide(cpu, in->r1 + 1U, bits ? bits ^ SIGN_BIT >> position : 0);
    cpu_set_cc(cpu, bits ? 2 : 0);
    return SIM_NO_EXCEPTION;
}

/* Each byte gets the count of its own ones. */
OPERATION(count_ones) {
    uint64_t counts = 0;
    for (unsigned bit = 0; bit < BYTE_BITS; bit++)
        counts += second >> bit & EVERY_BYTE(1);
    return put_bits(cpu, to, counts);
}

IN_PLACE(POPCNT, count_ones, WHOLE(r1), PLAIN(WHOLE(r2)))
