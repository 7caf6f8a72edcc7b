/* Binary arithmetic. See also frequent.c. */
#include "sim/arith/wide.h"
#include "sim/general/operations.h"

FETCHING(LT, load_and_test, LOW(r1), PLAIN, WORD)
IN_PLACE(LTGR, load_and_test, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(LTGFR, load_and_test, WHOLE(r1), SIGNED(LOW(r2)))
FETCHING(LTG, load_and_test, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(LTGF, load_and_test, WHOLE(r1), SIGNED, WORD)

OPERATION(load_complement) {
    return put_signed(cpu, to, (int64_t) - (uint64_t)as_signed(second, to.size),
                      second == SIGN_BIT);
}

IN_PLACE(LCR, load_complement, LOW(r1), PLAIN(LOW(r2)))
IN_PLACE(LCGR, load_complement, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(LCGFR, load_complement, WHOLE(r1), SIGNED(LOW(r2)))

OPERATION(load_positive) {
    return as_signed(second, to.size) < 0 ? load_complement(cpu, to, first, second)
                                          : load_and_test(cpu, to, first, second);
}

IN_PLACE(LPR, load_positive, LOW(r1), PLAIN(LOW(r2)))
IN_PLACE(LPGR, load_positive, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(LPGFR, load_positive, WHOLE(r1), SIGNED(LOW(r2)))

OPERATION(load_negative) {
    return as_signed(second, to.size) > 0 ? load_complement(cpu, to, first, second)
                                          : load_and_test(cpu, to, first, second);
}

IN_PLACE(LNR, load_negative, LOW(r1), PLAIN(LOW(r2)))
IN_PLACE(LNGR, load_negative, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(LNGFR, load_negative, WHOLE(r1), SIGNED(LOW(r2)))

FETCHING(AY, add, LOW(r1), PLAIN, WORD)
FETCHING(AH, add, LOW(r1), SIGNED, HALFWORD)
FETCHING(AHY, add, LOW(r1), SIGNED, HALFWORD)
IN_PLACE(AHI, add, LOW(r1), SIGNED_I2)
IN_PLACE(AFI, add, LOW(r1), SIGNED_I2)
DISTINCT(ARK, add, LOW(r1), LOW(r2), PLAIN(LOW(r3)))
DISTINCT(AHIK, add, LOW(r1), LOW(r3), SIGNED_I2)
ON_STORAGE(ASI, add, SIM_UPDATE, WORD, SIGNED_I2)
INTERLOCKED(LAA, add, LOW, WORD)
IN_PLACE(AGR, add, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(AGFR, add, WHOLE(r1), SIGNED(LOW(r2)))
FETCHING(AG, add, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(AGF, add, WHOLE(r1), SIGNED, WORD)
IN_PLACE(AGHI, add, WHOLE(r1), SIGNED_I2)
IN_PLACE(AGFI, add, WHOLE(r1), SIGNED_I2)
DISTINCT(AGRK, add, WHOLE(r1), WHOLE(r2), PLAIN(WHOLE(r3)))
DISTINCT(AGHIK, add, WHOLE(r1), WHOLE(r3), SIGNED_I2)
ON_STORAGE(AGSI, add, SIM_UPDATE, DOUBLEWORD, SIGNED_I2)
INTERLOCKED(LAAG, add, WHOLE, DOUBLEWORD)
DISTINCT(AHHHR, add, HIGH(r1), HIGH(r2), PLAIN(HIGH(r3)))
DISTINCT(AHHLR, add, HIGH(r1), HIGH(r2), PLAIN(LOW(r3)))
IN_PLACE(AIH, add, HIGH(r1), SIGNED_I2)

FETCHING(SY, subtract, LOW(r1), PLAIN, WORD)
FETCHING(SH, subtract, LOW(r1), SIGNED, HALFWORD)
FETCHING(SHY, subtract, LOW(r1), SIGNED, HALFWORD)
DISTINCT(SRK, subtract, LOW(r1), LOW(r2), PLAIN(LOW(r3)))
IN_PLACE(SGR, subtract, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(SGFR, subtract, WHOLE(r1), SIGNED(LOW(r2)))
FETCHING(SG, subtract, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(SGF, subtract, WHOLE(r1), SIGNED, WORD)
DISTINCT(SGRK, subtract, WHOLE(r1), WHOLE(r2), PLAIN(WHOLE(r3)))
DISTINCT(SHHHR, subtract, HIGH(r1), HIGH(r2), PLAIN(HIGH(r3)))
DISTINCT(SHHLR, subtract, HIGH(r1), HIGH(r2), PLAIN(LOW(r3)))

/* The code's left bit is the carry, and its right bit says that the result is not zero. */
static ALWAYS_INLINE SimException put_sum(Cpu *cpu, Place to, Place first, uint64_t second,
                                          bool carry_in) {
    uint64_t left = place_get(cpu, first), sum = left + as_unsigned(second, to.size) + carry_in;
    bool carry = to.size < DOUBLEWORD ? sum >> place_bits(to) : carry_in ? sum <= left : sum < left;
    place_put(cpu, to, sum);
    cpu_set_cc(cpu, (unsigned)carry << 1 | (as_unsigned(sum, to.size) != 0));
    return SIM_NO_EXCEPTION;
}

static inline bool has_carry(const Cpu *cpu) {
    return cpu_cc(cpu) >> 1;
}

OPERATION(add_logical) {
    return put_sum(cpu, to, first, second, false);
}

IN_PLACE(ALR, add_logical, LOW(r1), PLAIN(LOW(r2)))
FETCHING(AL, add_logical, LOW(r1), PLAIN, WORD)
FETCHING(ALY, add_logical, LOW(r1), PLAIN, WORD)
IN_PLACE(ALFI, add_logical, LOW(r1), PLAIN_I2)
DISTINCT(ALRK, add_logical, LOW(r1), LOW(r2), PLAIN(LOW(r3)))
DISTINCT(ALHSIK, add_logical, LOW(r1), LOW(r3), SIGNED_I2)
ON_STORAGE(ALSI, add_logical, SIM_UPDATE, WORD, SIGNED_I2)
INTERLOCKED(LAAL, add_logical, LOW, WORD)
IN_PLACE(ALGR, add_logical, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(ALGFR, add_logical, WHOLE(r1), PLAIN(LOW(r2)))
FETCHING(ALG, add_logical, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(ALGF, add_logical, WHOLE(r1), PLAIN, WORD)
IN_PLACE(ALGFI, add_logical, WHOLE(r1), PLAIN_I2)
DISTINCT(ALGRK, add_logical, WHOLE(r1), WHOLE(r2), PLAIN(WHOLE(r3)))
DISTINCT(ALGHSIK, add_logical, WHOLE(r1), WHOLE(r3), SIGNED_I2)
ON_STORAGE(ALGSI, add_logical, SIM_UPDATE, DOUBLEWORD, SIGNED_I2)
INTERLOCKED(LAALG, add_logical, WHOLE, DOUBLEWORD)
DISTINCT(ALHHHR, add_logical, HIGH(r1), HIGH(r2), PLAIN(HIGH(r3)))
DISTINCT(ALHHLR, add_logical, HIGH(r1), HIGH(r2), PLAIN(LOW(r3)))
IN_PLACE(ALSIH, add_logical, HIGH(r1), SIGNED_I2)

OPERATION(add_keeping_code) {
    place_put(cpu, to, place_get(cpu, first) + second);
    return SIM_NO_EXCEPTION;
}

IN_PLACE(ALSIHN, add_keeping_code, HIGH(r1), SIGNED_I2)

OPERATION(add_with_carry) {
    return put_sum(cpu, to, first, second, has_carry(cpu));
}

IN_PLACE(ALCR, add_with_carry, LOW(r1), PLAIN(LOW(r2)))
FETCHING(ALC, add_with_carry, LOW(r1), PLAIN, WORD)
IN_PLACE(ALCGR, add_with_carry, WHOLE(r1), PLAIN(WHOLE(r2)))
FETCHING(ALCG, add_with_carry, WHOLE(r1), PLAIN, DOUBLEWORD)

OPERATION(subtract_logical) {
    return put_sum(cpu, to, first, ~second, true);
}

IN_PLACE(SLR, subtract_logical, LOW(r1), PLAIN(LOW(r2)))
FETCHING(SL, subtract_logical, LOW(r1), PLAIN, WORD)
FETCHING(SLY, subtract_logical, LOW(r1), PLAIN, WORD)
IN_PLACE(SLFI, subtract_logical, LOW(r1), PLAIN_I2)
DISTINCT(SLRK, subtract_logical, LOW(r1), LOW(r2), PLAIN(LOW(r3)))
IN_PLACE(SLGR, subtract_logical, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(SLGFR, subtract_logical, WHOLE(r1), PLAIN(LOW(r2)))
FETCHING(SLG, subtract_logical, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(SLGF, subtract_logical, WHOLE(r1), PLAIN, WORD)
IN_PLACE(SLGFI, subtract_logical, WHOLE(r1), PLAIN_I2)
DISTINCT(SLGRK, subtract_logical, WHOLE(r1), WHOLE(r2), PLAIN(WHOLE(r3)))
DISTINCT(SLHHHR, subtract_logical, HIGH(r1), HIGH(r2), PLAIN(HIGH(r3)))
DISTINCT(SLHHLR, subtract_logical, HIGH(r1), HIGH(r2), PLAIN(LOW(r3)))

OPERATION(subtract_with_borrow) {
    return put_sum(cpu, to, first, ~second, has_carry(cpu));
}

IN_PLACE(SLBR, subtract_with_borrow, LOW(r1), PLAIN(LOW(r2)))
FETCHING(SLB, subtract_with_borrow, LOW(r1), PLAIN, WORD)
IN_PLACE(SLBGR, subtract_with_borrow, WHOLE(r1), PLAIN(WHOLE(r2)))
FETCHING(SLBG, subtract_with_borrow, WHOLE(r1), PLAIN, DOUBLEWORD)

OPERATION(multiply_single) {
    place_put(cpu, to, place_get(cpu, first) * second);
    return SIM_NO_EXCEPTION;
}

IN_PLACE(MSR, multiply_single, LOW(r1), PLAIN(LOW(r2)))
FETCHING(MS, multiply_single, LOW(r1), PLAIN, WORD)
FETCHING(MSY, multiply_single, LOW(r1), PLAIN, WORD)
FETCHING(MH, multiply_single, LOW(r1), SIGNED, HALFWORD)
FETCHING(MHY, multiply_single, LOW(r1), SIGNED, HALFWORD)
IN_PLACE(MHI, multiply_single, LOW(r1), SIGNED_I2)
IN_PLACE(MSFI, multiply_single, LOW(r1), SIGNED_I2)
IN_PLACE(MSGR, multiply_single, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(MSGFR, multiply_single, WHOLE(r1), SIGNED(LOW(r2)))
FETCHING(MSG, multiply_single, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(MSGF, multiply_single, WHOLE(r1), SIGNED, WORD)
IN_PLACE(MGHI, multiply_single, WHOLE(r1), SIGNED_I2)
IN_PLACE(MSGFI, multiply_single, WHOLE(r1), SIGNED_I2)

/* In the rest, the place is the even register of a pair. */

static ALWAYS_INLINE SimException put_pair(Cpu *cpu, Place even, uint64_t left, uint64_t right) {
    place_put(cpu, even, left);
    place_put(cpu, place_odd(even), right);
    return SIM_NO_EXCEPTION;
}

OPERATION(multiply) {
    uint64_t product = SIGNED(place_odd(first)) * (uint64_t)as_signed(second, WORD);
    return put_pair(cpu, to, product >> WORD_BITS, product);
}

IN_PLACE(MR, multiply, LOW(r1), PLAIN(LOW(r2)))
FETCHING(M, multiply, LOW(r1), PLAIN, WORD)
FETCHING(MFY, multiply, LOW(r1), PLAIN, WORD)

OPERATION(multiply_logical) {
    Wide product = (Wide)PLAIN(place_odd(first)) * as_unsigned(second, to.size);
    return put_pair(cpu, to, (uint64_t)(product >> place_bits(to)), (uint64_t)product);
}

IN_PLACE(MLR, multiply_logical, LOW(r1), PLAIN(LOW(r2)))
FETCHING(ML, multiply_logical, LOW(r1), PLAIN, WORD)
IN_PLACE(MLGR, multiply_logical, WHOLE(r1), PLAIN(WHOLE(r2)))
FETCHING(MLG, multiply_logical, WHOLE(r1), PLAIN, DOUBLEWORD)

/* The dividend has 64 bits: both words, or the odd one of two whole registers. */
OPERATION(divide) {
    int64_t dividend =
        (int64_t)(to.size == WORD ? cpu_pair(cpu, first.r) : PLAIN(place_odd(first)));
    int64_t divisor = as_signed(second, to.size);
    if (divisor == 0 || (dividend == INT64_MIN && divisor == -1))
        return SIM_FIXED_DIVIDE;
    int64_t quotient = dividend / divisor;
    if (quotient != as_signed((uint64_t)quotient, to.size))
        return SIM_FIXED_DIVIDE;
    return put_pair(cpu, to, (uint64_t)(dividend % divisor), (uint64_t)quotient);
}

IN_PLACE(DR, divide, LOW(r1), PLAIN(LOW(r2)))
FETCHING(D, divide, LOW(r1), PLAIN, WORD)
IN_PLACE(DSGR, divide, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(DSGFR, divide, WHOLE(r1), SIGNED(LOW(r2)))
FETCHING(DSG, divide, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(DSGF, divide, WHOLE(r1), SIGNED, WORD)

OPERATION(divide_logical) {
    uint64_t divisor = as_unsigned(second, to.size);
    if (PLAIN(first) >= divisor)
        return SIM_FIXED_DIVIDE;
    Wide dividend = (Wide)PLAIN(first) << place_bits(to) | PLAIN(place_odd(first));
    return put_pair(cpu, to, (uint64_t)(dividend % divisor), (uint64_t)(dividend / divisor));
}

IN_PLACE(DLR, divide_logical, LOW(r1), PLAIN(LOW(r2)))
FETCHING(DL, divide_logical, LOW(r1), PLAIN, WORD)
IN_PLACE(DLGR, divide_logical, WHOLE(r1), PLAIN(WHOLE(r2)))
FETCHING(DLG, divide_logical, WHOLE(r1), PLAIN, DOUBLEWORD)
