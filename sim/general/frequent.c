/* The general instructions that programs use most, and their pairs. They are in one file so that
 * the compiler can join any two. */
#include "sim/general/branch.h"
#include "sim/general/operations.h"
#include "sim/pairs.h"

IN_PLACE(LR, move, LOW(r1), PLAIN(LOW(r2)))
FETCHING(L, move, LOW(r1), PLAIN, WORD)
FETCHING(LH, move, LOW(r1), SIGNED, HALFWORD)
FETCHING(IC, move, LOW_BYTE(r1), PLAIN, 1)
ON_STORAGE(ST, move, SIM_STORE, WORD, PLAIN(LOW(r1)))
ON_STORAGE(STH, move, SIM_STORE, HALFWORD, PLAIN(LOW(r1)))
ON_STORAGE(STC, move, SIM_STORE, 1, PLAIN(LOW(r1)))
ON_STORAGE(MVI, move, SIM_STORE, 1, in->immediate)
LOAD_ADDRESS(LA)

IN_PLACE(LTR, load_and_test, LOW(r1), PLAIN(LOW(r2)))
IN_PLACE(AR, add, LOW(r1), PLAIN(LOW(r2)))
FETCHING(A, add, LOW(r1), PLAIN, WORD)
IN_PLACE(SR, subtract, LOW(r1), PLAIN(LOW(r2)))
FETCHING(S, subtract, LOW(r1), PLAIN, WORD)

IN_PLACE(CR, compare, LOW(r1), PLAIN(LOW(r2)))
FETCHING(C, compare, LOW(r1), PLAIN, WORD)
ON_STORAGE(CLI, compare_logical, SIM_FETCH, 1, in->immediate)

ON_STORAGE(TM, test_under_mask, SIM_FETCH, 1, in->immediate)

IN_PLACE(SLL, shift_left, LOW(r1), shift_count(cpu, in))

MULTIPLE(LM, load_registers, SIM_FETCH, LOW(r1))
MULTIPLE(STM, store_registers, SIM_STORE, LOW(r1))

static ALWAYS_INLINE bool save_link(Cpu *cpu, const Insn *in) {
    if (UNLIKELY(cpu->amode != SIM_AMODE_24))
        return save_address(cpu, in);
    cpu->gr[in->r1] = (uint32_t)in->length / HALFWORD << ILC_SHIFT | cpu_cc(cpu) << CC_SHIFT |
                      cpu->program_mask << PROGRAM_MASK_SHIFT | (uint32_t)cpu_next_address(cpu, in);
    return true;
}

CALL_ADDRESS(BAL, save_link)
CALL_REGISTER(BALR, save_link)

DECIDING(BCT, TO_ADDRESS, count_remains(cpu, LOW(r1)))
DECIDING(BCTR, TO_REGISTER, count_remains(cpu, LOW(r1)))
DECIDING(BXLE, TO_ADDRESS, !becomes_high(cpu, LOW(r1), LOW(r3)))

/* These three handlers are only for the shapes below. */

static ALWAYS_INLINE bool begin_BCTR(Cpu *cpu, Insn *in, Fuel fuel MAYBE_UNUSED) {
    decide_BCTR(cpu, in);
    return true;
}

static ALWAYS_INLINE void run_BC(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_branch_on_range(cpu, in, fuel);
}

static ALWAYS_INLINE void run_BCR(Cpu *cpu, Insn *in, Fuel fuel) {
    if (cpu_cc_is_in_range(cpu, in->r1))
        branch_back(cpu, in, fuel);
    else
        cpu_proceed(cpu, in, fuel, LENGTH_OF_BCR);
}

/* A test is nearly always followed by BC, which its own handler takes, so it only ends pairs. */

#define UNINDEXED (in->x2 == NO_REGISTER)

SHAPE(LR, LR, true)
SHAPE(L, L, UNINDEXED)
SHAPE(L_indexed, L, true)
SHAPE(LH, LH, true)
SHAPE(IC, IC, true)
SHAPE(LA, LA, UNINDEXED)
SHAPE(LA_indexed, LA, true)
SHAPE(ST, ST, UNINDEXED)
SHAPE(ST_indexed, ST, true)
SHAPE(STC, STC, true)
SHAPE(MVI, MVI, true)
SHAPE(LM_two, LM, cpu_register_count(in) == 2)
SHAPE(LM, LM, true)
SHAPE(STM_two, STM, cpu_register_count(in) == 2)
SHAPE(STM, STM, true)
SHAPE(AR, AR, true)
SHAPE(A, A, UNINDEXED)
SHAPE(SR, SR, true)
SHAPE(S, S, UNINDEXED)
SHAPE(SLL, SLL, in->b2 == NO_REGISTER)
SHAPE(BCTR, BCTR, in->r2 == 0) /* which only counts */
LAST_SHAPE(STH, STH, true)
LAST_SHAPE(LTR, LTR, true)
LAST_SHAPE(CR, CR, true)
LAST_SHAPE(C, C, UNINDEXED)
LAST_SHAPE(CLI, CLI, true)
LAST_SHAPE(TM, TM, true)
LAST_SHAPE(B, BC, in->bc_mask == ON_ANY)
LAST_SHAPE(BC, BC, in->bc_mask)
LAST_SHAPE(BR, BCR, in->r1 == ON_ANY)
LAST_SHAPE(BCR, BCR, cpu_mask_is_range(in->r1))
LAST_SHAPE(BAL, BAL, true)
LAST_SHAPE(BALR, BALR, true)
LAST_SHAPE(BCT, BCT, true)
LAST_SHAPE(BXLE, BXLE, true)

// clang-format off
#define FIRSTS(DO, seconds) \
    DO(LR, seconds) DO(L, seconds) DO(L_indexed, seconds) DO(LH, seconds) DO(IC, seconds) \
    DO(LA, seconds) DO(LA_indexed, seconds) \
    DO(ST, seconds) DO(ST_indexed, seconds) DO(STC, seconds) DO(MVI, seconds) \
    DO(LM_two, seconds) DO(LM, seconds) DO(STM_two, seconds) DO(STM, seconds) \
    DO(AR, seconds) DO(A, seconds) DO(SR, seconds) DO(S, seconds) \
    DO(SLL, seconds) DO(BCTR, seconds)
#define SECONDS(DO, first) \
    DO(first, LR) DO(first, L) DO(first, L_indexed) DO(first, LH) DO(first, IC) \
    DO(first, LA) DO(first, LA_indexed) \
    DO(first, ST) DO(first, ST_indexed) DO(first, STH) DO(first, STC) DO(first, MVI) \
    DO(first, LM_two) DO(first, STM_two) \
    DO(first, AR) DO(first, A) DO(first, SR) DO(first, S) DO(first, SLL) DO(first, BCTR) \
    DO(first, LTR) DO(first, CR) DO(first, C) DO(first, CLI) DO(first, TM) \
    DO(first, B) DO(first, BC) DO(first, BR) DO(first, BCR) DO(first, BAL) DO(first, BALR) \
    DO(first, BCT) DO(first, BXLE)
// clang-format on

DEFINE_PAIRS(pairs_general, FIRSTS, SECONDS)
