/* Branches. Each works out its target before it changes a register. */
#include "sim/general/forms.h"
#include "sim/general/linkage.h"

/* Does all of a branch instruction but the branching, and says whether that is due. */
typedef bool Decision(Cpu *cpu, const Insn *in);

/* Whether a base register has bits that count, but that cpu_knows_target does not see. */
static inline bool base_is_too_wide(const Cpu *cpu, const Insn *in) {
    return cpu_is_wide(cpu) && cpu_wide(cpu, in->b2) > ADDRESS_MASK_31;
}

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

static NEVER_INLINE void branch_afresh(Cpu *cpu, Insn *in, Fuel fuel, Decision *decision,
                                       Reach reach) {
    SimAddress target = cpu_reach(cpu, in, reach, cpu_is_wide(cpu));
    if (base_decides(cpu, in, reach))
        remember_target(cpu, in, target);
    if (decision(cpu, in))
        cpu_jump(cpu, target, fuel - 1);
    else
        cpu_proceed(cpu, in, fuel, in->length);
}

static ALWAYS_INLINE void branch(Cpu *cpu, Insn *in, Fuel fuel, Decision *decision, Reach reach,
                                 unsigned length) {
    if (!cpu_knows_target(cpu, in, fuel))
        branch_afresh(cpu, in, fuel, decision, reach);
    else if (LIKELY(decision(cpu, in)))
        cpu_go_to_known_target(cpu, in, fuel);
    else
        cpu_proceed(cpu, in, fuel, length);
}

#define BRANCH_AS(name, decision) branch(cpu, in, fuel, decision, REACH_OF(name), LENGTH_OF_##name)

static ALWAYS_INLINE void branch_to_register(Cpu *cpu, Insn *in, Fuel fuel, Decision *decision,
                                             unsigned length) {
    SimAddress target = cpu_address_in(cpu, in->r2);
    if (decision(cpu, in) && in->r2)
        cpu_jump(cpu, target, fuel - 1);
    else
        cpu_proceed(cpu, in, fuel, length);
}

/* As CONTROL_INSTRUCTION, for a branch that remembers its target. */
#define BRANCH_INSTRUCTION(name, by_mask)                                                          \
    static Handler run_##name;                                                                     \
    static void run_wide_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                   \
        if (UNLIKELY(base_is_too_wide(cpu, in)))                                                   \
            in->known_base = NO_ADDRESS;                                                           \
        run_##name(cpu, in, fuel);                                                                 \
    }                                                                                              \
    const Semantics sim_insn_##name = {                                                            \
        .run = run_##name,                                                                         \
        .run_wide = REACH_OF(name) == REACH_RELATIVE ? NULL : run_wide_##name,                     \
        .run_by_mask = (by_mask)};                                                                 \
    static void run_##name(Cpu *cpu, Insn *in, Fuel fuel)

#define TO_ADDRESS(name, decision)                                                                 \
    BRANCH_INSTRUCTION(name, NULL) {                                                               \
        BRANCH_AS(name, decision);                                                                 \
    }

#define TO_REGISTER(name, decision)                                                                \
    CONTROL_INSTRUCTION(name) {                                                                    \
        branch_to_register(cpu, in, fuel, decision, LENGTH_OF_##name);                             \
    }

static inline bool always(BODY_PARAMETERS) {
    return true;
}

static inline void expect_return(Cpu *cpu, Insn *after_call) {
    cpu->returns[++cpu->last_return] = after_call;
}

/* A BCR that is taken is most often the return from the latest call. */
static ALWAYS_INLINE void branch_back(Cpu *cpu, Insn *in, Fuel fuel) {
    Insn *guess = cpu->returns[cpu->last_return];
    uint32_t target = cpu->gr[in->r2] & cpu->low_mask;
    if (LIKELY(guess && guess->address == target && in->r2 && fuel > 1) &&
        (!cpu_is_wide(cpu) || cpu_wide(cpu, in->r2) == target)) {
        cpu->last_return--;
        cpu_dispatch(cpu, guess, fuel - 1);
    } else {
        branch_to_register(cpu, in, fuel, always, LENGTH_OF_BCR);
    }
}

#define CALL_ADDRESS(name, decision)                                                               \
    BRANCH_INSTRUCTION(name, NULL) {                                                               \
        expect_return(cpu, in + LENGTH_OF_##name / HALFWORD);                                      \
        BRANCH_AS(name, decision);                                                                 \
    }

#define CALL_REGISTER(name, decision)                                                              \
    CONTROL_INSTRUCTION(name) {                                                                    \
        if (in->r2)                                                                                \
            expect_return(cpu, in + LENGTH_OF_##name / HALFWORD);                                  \
        branch_to_register(cpu, in, fuel, decision, LENGTH_OF_##name);                             \
    }

enum { ON_0 = MASK_FOR_CC_0, ON_1 = ON_0 >> 1, ON_2 = ON_0 >> 2, ON_3 = ON_0 >> 3, MASKS = 16 };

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

#define CONDITIONAL_BRANCHES(mask)                                                                 \
    static void run_BC_##mask(Cpu *cpu, Insn *in, Fuel fuel) {                                     \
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
    static void run_BCR_##mask(Cpu *cpu, Insn *in, Fuel fuel) {                                    \
        if (condition_holds(cpu, mask))                                                            \
            branch_back(cpu, in, fuel);                                                            \
        else                                                                                       \
            cpu_proceed(cpu, in, fuel, LENGTH_OF_BCR);                                             \
    }
#define BC_HANDLER(mask) run_BC_##mask,
#define BRC_HANDLER(mask) run_BRC_##mask,
#define BCR_HANDLER(mask) run_BCR_##mask,

EACH_MASK(CONDITIONAL_BRANCHES)

static Handler *const bc_by_mask[MASKS] = {EACH_MASK(BC_HANDLER)};

BRANCH_INSTRUCTION(BC, bc_by_mask) {
    bc_by_mask[in->r1](cpu, in, fuel);
}

const Semantics sim_insn_BRC = {.run_by_mask = (Handler *const[MASKS]){EACH_MASK(BRC_HANDLER)}};
const Semantics sim_insn_BCR = {.run_by_mask = (Handler *const[MASKS]){EACH_MASK(BCR_HANDLER)}};

static inline bool mask_selects(Cpu *cpu, const Insn *in) {
    return cpu_cc_is_in(cpu, in->r1);
}

TO_ADDRESS(BRCL, mask_selects)

static inline bool save_address(Cpu *cpu, const Insn *in) {
    cpu_set_modal(cpu, in->r1, linkage_address(cpu, cpu_next_address(cpu, in)));
    return true;
}

CALL_ADDRESS(BAS, save_address)
CALL_REGISTER(BASR, save_address)
CALL_ADDRESS(BRAS, save_address)
CALL_ADDRESS(BRASL, save_address)

static inline bool save_link(Cpu *cpu, const Insn *in) {
    if (UNLIKELY(cpu->amode != SIM_AMODE_24))
        return save_address(cpu, in);
    cpu->gr[in->r1] = (uint32_t)in->length / HALFWORD << ILC_SHIFT | cpu_cc(cpu) << CC_SHIFT |
                      cpu->program_mask << PROGRAM_MASK_SHIFT | (uint32_t)cpu_next_address(cpu, in);
    return true;
}

CALL_ADDRESS(BAL, save_link)
CALL_REGISTER(BALR, save_link)

/* For a branch whose decision is an expression. */
#define DECIDING(name, form, decision)                                                             \
    static inline bool decide_##name(BODY_PARAMETERS) {                                            \
        return decision;                                                                           \
    }                                                                                              \
    form(name, decide_##name)

static ALWAYS_INLINE bool count_remains(Cpu *cpu, Place count) {
    uint64_t left = as_unsigned(place_get(cpu, count) - 1, count.size);
    place_put(cpu, count, left);
    return left != 0;
}

DECIDING(BCT, TO_ADDRESS, count_remains(cpu, LOW(r1)))
DECIDING(BCTR, TO_REGISTER, count_remains(cpu, LOW(r1)))
DECIDING(BRCT, TO_ADDRESS, count_remains(cpu, LOW(r1)))
DECIDING(BCTG, TO_ADDRESS, count_remains(cpu, WHOLE(r1)))
DECIDING(BCTGR, TO_REGISTER, count_remains(cpu, WHOLE(r1)))
DECIDING(BRCTG, TO_ADDRESS, count_remains(cpu, WHOLE(r1)))
DECIDING(BRCTH, TO_ADDRESS, count_remains(cpu, HIGH(r1)))

/* Adds R3 to R1, and compares the sum with what the odd register of R3's pair held before. */
static ALWAYS_INLINE bool becomes_high(Cpu *cpu, Place index, Place step) {
    int64_t limit = place_get_signed(cpu, place_odd(step));
    uint64_t sum = place_get(cpu, index) + place_get(cpu, step);
    place_put(cpu, index, sum);
    return as_signed(sum, index.size) > limit;
}

DECIDING(BXH, TO_ADDRESS, becomes_high(cpu, LOW(r1), LOW(r3)))
DECIDING(BXLE, TO_ADDRESS, !becomes_high(cpu, LOW(r1), LOW(r3)))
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
