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

/* pairs_find admits these three only where they are so simple. */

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

/* A comparison is nearly always followed by BC, which its own handler takes. */
// clang-format off
#define FIRSTS(DO, seconds) \
    DO(LR, seconds) DO(L, seconds) DO(LH, seconds) DO(IC, seconds) DO(LA, seconds) \
    DO(ST, seconds) DO(STC, seconds) DO(MVI, seconds) DO(LM, seconds) DO(STM, seconds) \
    DO(AR, seconds) DO(A, seconds) DO(SR, seconds) DO(S, seconds) DO(SLL, seconds) DO(BCTR, seconds)
#define SECONDS(DO, first) \
    DO(first, LR) DO(first, L) DO(first, LH) DO(first, IC) DO(first, LA) \
    DO(first, ST) DO(first, STH) DO(first, STC) DO(first, MVI) DO(first, LM) DO(first, STM) \
    DO(first, AR) DO(first, A) DO(first, SR) DO(first, S) DO(first, SLL) \
    DO(first, LTR) DO(first, CR) DO(first, C) DO(first, CLI) DO(first, TM) \
    DO(first, BC) DO(first, BCR) DO(first, BAL) DO(first, BALR) \
    DO(first, BCT) DO(first, BCTR) DO(first, BXLE)
// clang-format on

DEFINE_PAIRS(pairs_general, FIRSTS, SECONDS)
