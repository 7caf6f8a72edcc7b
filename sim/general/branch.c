/* Branches. See also frequent.c. */
#include "sim/general/branch.h"

static bool base_decides(const Cpu *cpu, const Insn *in, Reach reach) {
    return (reach != REACH_INDEXED || in->x2 == NO_REGISTER) && !base_is_too_wide(cpu, in);
}

static void remember_target(const Cpu *cpu, Insn *in, SimAddress address) {
    const Insn *target = cache_find(cpu, address);
    intptr_t distance = (intptr_t)((uintptr_t)target - (uintptr_t)in);
    if (target && distance == (int32_t)distance && cache_may_link(cpu, in, address)) {
        in->known_base = cpu->gr[in->b2] & cpu->low_mask;
        in->known_distance = (int32_t)distance;
    }
}

NEVER_INLINE void cpu_branch_afresh(Cpu *cpu, Insn *in, Fuel fuel, Decision *decision,
                                    Reach reach) {
    SimAddress target = cpu_reach(cpu, in, reach, cpu_is_wide(cpu));
    if (base_decides(cpu, in, reach))
        remember_target(cpu, in, target);
    if (decision(cpu, in))
        cpu_jump(cpu, target, fuel - 1);
    else
        cpu_proceed(cpu, in, fuel, in->length);
}

NEVER_INLINE void cpu_return_afresh(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_jump(cpu, cpu_address_in(cpu, in->r2), fuel - 1);
}

/* With a constant mask this comes down to a comparison or two. */
static ALWAYS_INLINE bool condition_is_in(const Cpu *cpu, unsigned mask) {
    int64_t condition = cpu->condition;
    bool is_1 = (uint64_t)condition > (uint64_t)CONDITION_3;
    return (mask & ON_0 && condition == 0) || (mask & ON_1 && is_1) ||
           (mask & ON_2 && condition > 0) || (mask & ON_3 && condition == CONDITION_3);
}

static ALWAYS_INLINE bool condition_holds(const Cpu *cpu, unsigned mask) {
    return mask & ON_3 ? !condition_is_in(cpu, ~mask) : condition_is_in(cpu, mask);
}

// clang-format off
#define EACH_MASK(DO) \
    DO(0) DO(1) DO(2) DO(3) DO(4) DO(5) DO(6) DO(7) \
    DO(8) DO(9) DO(10) DO(11) DO(12) DO(13) DO(14) DO(15)
// clang-format on

/* The range that a mask selects starts at a code whose predecessor in the circle it leaves out.
 * Codes 0 and 3 are one condition each, and codes 1 and 2 are INT64_MAX each. */
#define HAS(mask, on) (((mask) & (on)) != 0)
#define FIRST_OF(mask)                                                                             \
    (HAS(mask, ON_2) && !HAS(mask, ON_0)   ? 1                                                     \
     : HAS(mask, ON_3) && !HAS(mask, ON_2) ? SIGN_BIT                                              \
     : HAS(mask, ON_1) && !HAS(mask, ON_3) ? SIGN_BIT + 1                                          \
                                           : 0),
#define SPAN_OF(mask)                                                                              \
    (HAS(mask, ON_0) + HAS(mask, ON_3) + (HAS(mask, ON_1) + HAS(mask, ON_2)) * (SIGN_BIT - 1) - 1),

const ConditionRanges cpu_condition_ranges = {{EACH_MASK(FIRST_OF)}, {EACH_MASK(SPAN_OF)}};

/* Were these inlined, GCC would split them, and a taken branch would cost another jump. */
#define CONDITIONAL_BRANCHES(mask)                                                                 \
    static NEVER_INLINE void run_BC_##mask(Cpu *cpu, Insn *in, Fuel fuel) {                        \
        if (condition_holds(cpu, mask))                                                            \
            BRANCH_AS(BC, always);                                                                 \
        else                                                                                       \
            cpu_proceed(cpu, in, fuel, LENGTH_OF_BC);                                              \
    }                                                                                              \
    static void run_BRC_##mask(Cpu *cpu, Insn *in, Fuel fuel) {                                    \
        if (condition_holds(cpu, mask))                                                            \
            BRANCH_AS(BRC, always);                                                                \
        else                                                                                       \
            cpu_proceed(cpu, in, fuel, LENGTH_OF_BRC);                                             \
    }                                                                                              \
    static NEVER_INLINE void run_BCR_##mask(Cpu *cpu, Insn *in, Fuel fuel) {                       \
        if (condition_holds(cpu, mask))                                                            \
            branch_back(cpu, in, fuel);                                                            \
        else                                                                                       \
            cpu_proceed(cpu, in, fuel, LENGTH_OF_BCR);                                             \
    }
#define BC_HANDLER(mask) run_BC_##mask,
#define BRC_HANDLER(mask) run_BRC_##mask,
#define BCR_HANDLER(mask) run_BCR_##mask,

EACH_MASK(CONDITIONAL_BRANCHES)

static Handler *const bc_by_mask[CONDITION_MASKS] = {EACH_MASK(BC_HANDLER)};

BRANCH_INSTRUCTION(BC, bc_by_mask) {
    bc_by_mask[in->r1](cpu, in, fuel);
}

const Semantics sim_insn_BRC = {.run_by_mask =
                                    (Handler *const[CONDITION_MASKS]){EACH_MASK(BRC_HANDLER)}};

static Handler *const bcr_by_mask[CONDITION_MASKS] = {EACH_MASK(BCR_HANDLER)};

static void run_wide_BCR(Cpu *cpu, Insn *in, Fuel fuel) {
    if (UNLIKELY(cpu_wide(cpu, in->r2) > ADDRESS_MASK_31) && cpu_cc_is_in(cpu, in->r1))
        cpu_return_afresh(cpu, in, fuel);
    else
        bcr_by_mask[in->r1](cpu, in, fuel);
}

const Semantics sim_insn_BCR = {.run_wide = run_wide_BCR, .run_by_mask = bcr_by_mask};

static inline bool mask_selects(Cpu *cpu, const Insn *in) {
    return cpu_cc_is_in(cpu, in->r1);
}

TO_ADDRESS(BRCL, mask_selects)

CALL_ADDRESS(BAS, save_address)
CALL_REGISTER(BASR, save_address)
CALL_ADDRESS(BRAS, save_address)
CALL_ADDRESS(BRASL, save_address)

DECIDING(BRCT, TO_ADDRESS, count_remains(cpu, LOW(r1)))
DECIDING(BCTG, TO_ADDRESS, count_remains(cpu, WHOLE(r1)))
DECIDING(BCTGR, TO_REGISTER, count_remains(cpu, WHOLE(r1)))
DECIDING(BRCTG, TO_ADDRESS, count_remains(cpu, WHOLE(r1)))
DECIDING(BRCTH, TO_ADDRESS, count_remains(cpu, HIGH(r1)))

DECIDING(BXH, TO_ADDRESS, becomes_high(cpu, LOW(r1), LOW(r3)))
DECIDING(BRXH, TO_ADDRESS, becomes_high(cpu, LOW(r1), LOW(r3)))
DECIDING(BRXLE, TO_ADDRESS, !becomes_high(cpu, LOW(r1), LOW(r3)))
DECIDING(BXHG, TO_ADDRESS, becomes_high(cpu, WHOLE(r1), WHOLE(r3)))
DECIDING(BXLEG, TO_ADDRESS, !becomes_high(cpu, WHOLE(r1), WHOLE(r3)))
DECIDING(BRXHG, TO_ADDRESS, becomes_high(cpu, WHOLE(r1), WHOLE(r3)))
DECIDING(BRXLG, TO_ADDRESS, !becomes_high(cpu, WHOLE(r1), WHOLE(r3)))

/* Each comparison has a form with a base register, and a relative one. */
#define COMPARING(based, relative, order, first, second)                                           \
    DECIDING(based, TO_ADDRESS, order_is_in(order(cpu, first, second), in->m3))                    \
    TO_ADDRESS(relative, decide_##based)

COMPARING(CRB, CRJ, signed_order, LOW(r1), PLAIN(LOW(r2)))
COMPARING(CIB, CIJ, signed_order, LOW(r1), (uint64_t)(int8_t)in->comparand)
COMPARING(CGRB, CGRJ, signed_order, WHOLE(r1), PLAIN(WHOLE(r2)))
COMPARING(CGIB, CGIJ, signed_order, WHOLE(r1), (uint64_t)(int8_t)in->comparand)
COMPARING(CLRB, CLRJ, logical_order, LOW(r1), PLAIN(LOW(r2)))
COMPARING(CLIB, CLIJ, logical_order, LOW(r1), in->comparand)
COMPARING(CLGRB, CLGRJ, logical_order, WHOLE(r1), PLAIN(WHOLE(r2)))
COMPARING(CLGIB, CLGIJ, logical_order, WHOLE(r1), in->comparand)
