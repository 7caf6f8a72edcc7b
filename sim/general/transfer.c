/* Loads and stores of one general register. See also frequent.c. */
#include "sim/general/operations.h"

/* Into a word. */
IN_PLACE(LHR, move, LOW(r1), SIGNED(LL(r2)))
IN_PLACE(LBR, move, LOW(r1), SIGNED(LOW_BYTE(r2)))
IN_PLACE(LLHR, move, LOW(r1), PLAIN(LL(r2)))
IN_PLACE(LLCR, move, LOW(r1), PLAIN(LOW_BYTE(r2)))
IN_PLACE(LHI, move, LOW(r1), SIGNED_I2)
FETCHING(LY, move, LOW(r1), PLAIN, WORD)
FETCHING(LRL, move, LOW(r1), PLAIN, WORD)
FETCHING(LHY, move, LOW(r1), SIGNED, HALFWORD)
FETCHING(LHRL, move, LOW(r1), SIGNED, HALFWORD)
FETCHING(LB, move, LOW(r1), SIGNED, 1)
FETCHING(LLH, move, LOW(r1), PLAIN, HALFWORD)
FETCHING(LLHRL, move, LOW(r1), PLAIN, HALFWORD)
FETCHING(LLC, move, LOW(r1), PLAIN, 1)
FETCHING(LFH, move, HIGH(r1), PLAIN, WORD)
FETCHING(LHH, move, HIGH(r1), SIGNED, HALFWORD)
FETCHING(LBH, move, HIGH(r1), SIGNED, 1)
FETCHING(LLHH, move, HIGH(r1), PLAIN, HALFWORD)
FETCHING(LLCH, move, HIGH(r1), PLAIN, 1)

/* Into a whole register. */
IN_PLACE(LGR, move, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(LGFR, move, WHOLE(r1), SIGNED(LOW(r2)))
IN_PLACE(LGHR, move, WHOLE(r1), SIGNED(LL(r2)))
IN_PLACE(LGBR, move, WHOLE(r1), SIGNED(LOW_BYTE(r2)))
IN_PLACE(LLGFR, move, WHOLE(r1), PLAIN(LOW(r2)))
IN_PLACE(LLGHR, move, WHOLE(r1), PLAIN(LL(r2)))
IN_PLACE(LLGCR, move, WHOLE(r1), PLAIN(LOW_BYTE(r2)))
IN_PLACE(LGHI, move, WHOLE(r1), SIGNED_I2)
IN_PLACE(LGFI, move, WHOLE(r1), SIGNED_I2)
FETCHING(LG, move, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(LGRL, move, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(LGF, move, WHOLE(r1), SIGNED, WORD)
FETCHING(LGFRL, move, WHOLE(r1), SIGNED, WORD)
FETCHING(LGH, move, WHOLE(r1), SIGNED, HALFWORD)
FETCHING(LGHRL, move, WHOLE(r1), SIGNED, HALFWORD)
FETCHING(LGB, move, WHOLE(r1), SIGNED, 1)
FETCHING(LLGF, move, WHOLE(r1), PLAIN, WORD)
FETCHING(LLGFRL, move, WHOLE(r1), PLAIN, WORD)
FETCHING(LLGH, move, WHOLE(r1), PLAIN, HALFWORD)
FETCHING(LLGHRL, move, WHOLE(r1), PLAIN, HALFWORD)
FETCHING(LLGC, move, WHOLE(r1), PLAIN, 1)

/* Into part of a register. */
FETCHING(ICY, move, LOW_BYTE(r1), PLAIN, 1)
IN_PLACE(IIHF, move, HIGH(r1), PLAIN_I2)
IN_PLACE(IILF, move, LOW(r1), PLAIN_I2)
IN_PLACE(IIHH, move, HH(r1), PLAIN_I2)
IN_PLACE(IIHL, move, HL(r1), PLAIN_I2)
IN_PLACE(IILH, move, LH(r1), PLAIN_I2)
IN_PLACE(IILL, move, LL(r1), PLAIN_I2)

/* Into storage. */
ON_STORAGE(STY, move, SIM_STORE, WORD, PLAIN(LOW(r1)))
ON_STORAGE(STRL, move, SIM_STORE, WORD, PLAIN(LOW(r1)))
ON_STORAGE(STHY, move, SIM_STORE, HALFWORD, PLAIN(LOW(r1)))
ON_STORAGE(STHRL, move, SIM_STORE, HALFWORD, PLAIN(LOW(r1)))
ON_STORAGE(STCY, move, SIM_STORE, 1, PLAIN(LOW(r1)))
ON_STORAGE(STG, move, SIM_STORE, DOUBLEWORD, PLAIN(WHOLE(r1)))
ON_STORAGE(STGRL, move, SIM_STORE, DOUBLEWORD, PLAIN(WHOLE(r1)))
ON_STORAGE(STFH, move, SIM_STORE, WORD, PLAIN(HIGH(r1)))
ON_STORAGE(STHH, move, SIM_STORE, HALFWORD, PLAIN(HIGH(r1)))
ON_STORAGE(STCH, move, SIM_STORE, 1, PLAIN(HIGH(r1)))
ON_STORAGE(MVIY, move, SIM_STORE, 1, PLAIN_I2)
ON_STORAGE(MVHHI, move, SIM_STORE, HALFWORD, SIGNED_I2)
ON_STORAGE(MVHI, move, SIM_STORE, WORD, SIGNED_I2)
ON_STORAGE(MVGHI, move, SIM_STORE, DOUBLEWORD, SIGNED_I2)

OPERATION(load_among_zeros) {
    cpu_set_wide(cpu, to.r, second << to.shift);
    return SIM_NO_EXCEPTION;
}

IN_PLACE(LLIHF, load_among_zeros, HIGH(r1), PLAIN_I2)
IN_PLACE(LLILF, load_among_zeros, LOW(r1), PLAIN_I2)
IN_PLACE(LLIHH, load_among_zeros, HH(r1), PLAIN_I2)
IN_PLACE(LLIHL, load_among_zeros, HL(r1), PLAIN_I2)
IN_PLACE(LLILH, load_among_zeros, LH(r1), PLAIN_I2)
IN_PLACE(LLILL, load_among_zeros, LL(r1), PLAIN_I2)

OPERATION(load_31_bits) {
    return move(cpu, to, first, second & ADDRESS_MASK_31);
}

IN_PLACE(LLGTR, load_31_bits, WHOLE(r1), PLAIN(LOW(r2)))
FETCHING(LLGT, load_31_bits, WHOLE(r1), PLAIN, WORD)

OPERATION(move_reversed) {
    return move(cpu, to, first, __builtin_bswap64(second) >> (WIDE_BITS - place_bits(to)));
}

IN_PLACE(LRVR, move_reversed, LOW(r1), PLAIN(LOW(r2)))
IN_PLACE(LRVGR, move_reversed, WHOLE(r1), PLAIN(WHOLE(r2)))
FETCHING(LRVH, move_reversed, LL(r1), PLAIN, HALFWORD)
FETCHING(LRV, move_reversed, LOW(r1), PLAIN, WORD)
FETCHING(LRVG, move_reversed, WHOLE(r1), PLAIN, DOUBLEWORD)
ON_STORAGE(STRVH, move_reversed, SIM_STORE, HALFWORD, PLAIN(LOW(r1)))
ON_STORAGE(STRV, move_reversed, SIM_STORE, WORD, PLAIN(LOW(r1)))
ON_STORAGE(STRVG, move_reversed, SIM_STORE, DOUBLEWORD, PLAIN(WHOLE(r1)))

LOAD_ADDRESS(LAY)
LOAD_ADDRESS(LARL)

/* When the condition does not hold, these leave storage untouched and untested. */

static ALWAYS_INLINE void load_if_due(Cpu *cpu, const Insn *in, Place to) {
    OperandCopy copy;
    if (cpu_cc_is_in(cpu, in->m3))
        place_put(cpu, to,
                  number_get(cpu_view(cpu, cpu_address2(cpu, in), to.size, &copy), to.size));
}

static ALWAYS_INLINE void store_if_due(Cpu *cpu, const Insn *in, Place from) {
    uint8_t bytes[DOUBLEWORD];
    number_put(bytes, from.size, place_get(cpu, from));
    if (cpu_cc_is_in(cpu, in->m3))
        cpu_write(cpu, cpu_address2(cpu, in), bytes, from.size);
}

PERFORMING(LOC, load_if_due, LOW(r1))
PERFORMING(LOCG, load_if_due, WHOLE(r1))
PERFORMING(STOC, store_if_due, LOW(r1))
PERFORMING(STOCG, store_if_due, WHOLE(r1))
IN_PLACE(LOCR, move, LOW(r1), cpu_cc_is_in(cpu, in->m3) ? PLAIN(LOW(r2)) : PLAIN(LOW(r1)))
IN_PLACE(LOCGR, move, WHOLE(r1), cpu_cc_is_in(cpu, in->m3) ? PLAIN(WHOLE(r2)) : PLAIN(WHOLE(r1)))

/* There is no cache to fill. */
REGISTER_INSTRUCTION(PFD) {
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(PFDRL) {
    return SIM_NO_EXCEPTION;
}
