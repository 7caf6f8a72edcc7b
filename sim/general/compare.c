/* Binary comparisons that set the code, or trap. See also frequent.c. */
#include "sim/general/operations.h"

FETCHING(CY, compare, LOW(r1), PLAIN, WORD)
FETCHING(CRL, compare, LOW(r1), PLAIN, WORD)
FETCHING(CH, compare, LOW(r1), SIGNED, HALFWORD)
FETCHING(CHY, compare, LOW(r1), SIGNED, HALFWORD)
FETCHING(CHRL, compare, LOW(r1), SIGNED, HALFWORD)
IN_PLACE(CHI, compare, LOW(r1), SIGNED_I2)
IN_PLACE(CFI, compare, LOW(r1), SIGNED_I2)
IN_PLACE(CGR, compare, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(CGFR, compare, WHOLE(r1), SIGNED(LOW(r2)))
FETCHING(CG, compare, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(CGRL, compare, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(CGF, compare, WHOLE(r1), SIGNED, WORD)
FETCHING(CGFRL, compare, WHOLE(r1), SIGNED, WORD)
FETCHING(CGH, compare, WHOLE(r1), SIGNED, HALFWORD)
FETCHING(CGHRL, compare, WHOLE(r1), SIGNED, HALFWORD)
IN_PLACE(CGHI, compare, WHOLE(r1), SIGNED_I2)
IN_PLACE(CGFI, compare, WHOLE(r1), SIGNED_I2)
IN_PLACE(CHHR, compare, HIGH(r1), PLAIN(HIGH(r2)))
IN_PLACE(CHLR, compare, HIGH(r1), PLAIN(LOW(r2)))
FETCHING(CHF, compare, HIGH(r1), PLAIN, WORD)
IN_PLACE(CIH, compare, HIGH(r1), SIGNED_I2)
ON_STORAGE(CHHSI, compare, SIM_FETCH, HALFWORD, SIGNED_I2)
ON_STORAGE(CHSI, compare, SIM_FETCH, WORD, SIGNED_I2)
ON_STORAGE(CGHSI, compare, SIM_FETCH, DOUBLEWORD, SIGNED_I2)

IN_PLACE(CLR, compare_logical, LOW(r1), PLAIN(LOW(r2)))
FETCHING(CL, compare_logical, LOW(r1), PLAIN, WORD)
FETCHING(CLY, compare_logical, LOW(r1), PLAIN, WORD)
FETCHING(CLRL, compare_logical, LOW(r1), PLAIN, WORD)
FETCHING(CLHRL, compare_logical, LOW(r1), PLAIN, HALFWORD)
IN_PLACE(CLFI, compare_logical, LOW(r1), PLAIN_I2)
IN_PLACE(CLGR, compare_logical, WHOLE(r1), PLAIN(WHOLE(r2)))
IN_PLACE(CLGFR, compare_logical, WHOLE(r1), PLAIN(LOW(r2)))
FETCHING(CLG, compare_logical, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(CLGRL, compare_logical, WHOLE(r1), PLAIN, DOUBLEWORD)
FETCHING(CLGF, compare_logical, WHOLE(r1), PLAIN, WORD)
FETCHING(CLGFRL, compare_logical, WHOLE(r1), PLAIN, WORD)
FETCHING(CLGHRL, compare_logical, WHOLE(r1), PLAIN, HALFWORD)
IN_PLACE(CLGFI, compare_logical, WHOLE(r1), PLAIN_I2)
IN_PLACE(CLHHR, compare_logical, HIGH(r1), PLAIN(HIGH(r2)))
IN_PLACE(CLHLR, compare_logical, HIGH(r1), PLAIN(LOW(r2)))
FETCHING(CLHF, compare_logical, HIGH(r1), PLAIN, WORD)
IN_PLACE(CLIH, compare_logical, HIGH(r1), PLAIN_I2)
ON_STORAGE(CLIY, compare_logical, SIM_FETCH, 1, PLAIN_I2)
ON_STORAGE(CLHHSI, compare_logical, SIM_FETCH, HALFWORD, PLAIN_I2)
ON_STORAGE(CLFHSI, compare_logical, SIM_FETCH, WORD, PLAIN_I2)
ON_STORAGE(CLGHSI, compare_logical, SIM_FETCH, DOUBLEWORD, PLAIN_I2)

static inline SimException trap(Cpu *cpu) {
    cpu->stop.data_code = SIM_DXC_TRAP;
    return SIM_DATA;
}

#define TRAPPING(name, order, first, second)                                                       \
    REGISTER_INSTRUCTION(name) {                                                                   \
        return order_is_in(order(cpu, first, second), in->m3) ? trap(cpu) : SIM_NO_EXCEPTION;      \
    }

TRAPPING(CRT, signed_order, LOW(r1), PLAIN(LOW(r2)))
TRAPPING(CIT, signed_order, LOW(r1), SIGNED_I2)
TRAPPING(CGRT, signed_order, WHOLE(r1), PLAIN(WHOLE(r2)))
TRAPPING(CGIT, signed_order, WHOLE(r1), SIGNED_I2)
TRAPPING(CLRT, logical_order, LOW(r1), PLAIN(LOW(r2)))
TRAPPING(CLFIT, logical_order, LOW(r1), PLAIN_I2)
TRAPPING(CLGRT, logical_order, WHOLE(r1), PLAIN(WHOLE(r2)))
TRAPPING(CLGIT, logical_order, WHOLE(r1), PLAIN_I2)
