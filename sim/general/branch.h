/* The forms of branches. Each works out its target before it changes a register. */
#ifndef S360_SIM_GENERAL_BRANCH_H
#define S360_SIM_GENERAL_BRANCH_H

#include "sim/general/forms.h"
#include "sim/general/linkage.h"

/* Does all of a branch instruction but the branching, and says whether that is due. */
typedef bool Decision(Cpu *cpu, const Insn *in);

/* Whether a base register has bits that count, but that cpu_knows_target does not see. */
static inline bool base_is_too_wide(const Cpu *cpu, const Insn *in) {
    return cpu_is_wide(cpu) && cpu_wide(cpu, in->b2) > ADDRESS_MASK_31;
}

/* For when the target is not remembered. */
void cpu_branch_afresh(Cpu *cpu, Insn *in, Fuel fuel, Decision *decision, Reach reach);

static ALWAYS_INLINE void branch(Cpu *cpu, Insn *in, Fuel fuel, Decision *decision, Reach reach,
                                 unsigned length) {
    if (!cpu_knows_target(cpu, in))
        cpu_branch_afresh(cpu, in, fuel, decision, reach);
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
    static ALWAYS_INLINE Handler run_##name;                                                       \
    static void run_wide_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                   \
        if (UNLIKELY(base_is_too_wide(cpu, in)))                                                   \
            in->known_base = NO_ADDRESS;                                                           \
        run_##name(cpu, in, fuel);                                                                 \
    }                                                                                              \
    const Semantics sim_insn_##name = {                                                            \
        .run = run_##name,                                                                         \
        .run_wide = REACH_OF(name) == REACH_RELATIVE ? NULL : run_wide_##name,                     \
        .run_by_mask = (by_mask)};                                                                 \
    static ALWAYS_INLINE void run_##name(Cpu *cpu, Insn *in, Fuel fuel)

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

void cpu_return_afresh(Cpu *cpu, Insn *in, Fuel fuel);

/* A BCR that is taken is most often the return from the latest call. Its R2 is not 0, and in the
 * 64-bit mode has no more than 31 bits. */
static ALWAYS_INLINE void branch_back(Cpu *cpu, Insn *in, Fuel fuel) {
    Insn *guess = cpu->returns[cpu->last_return];
    if (LIKELY(guess) && LIKELY(guess->address == (cpu->gr[in->r2] & cpu->low_mask))) {
        cpu->last_return--;
        cpu_go_to(cpu, guess, fuel - 1);
    } else {
        cpu_return_afresh(cpu, in, fuel);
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

static inline bool save_address(Cpu *cpu, const Insn *in) {
    cpu_set_modal(cpu, in->r1, linkage_address(cpu, cpu_next_address(cpu, in)));
    return true;
}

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

/* Adds R3 to R1, and compares the sum with what the odd register of R3's pair held before. */
static ALWAYS_INLINE bool becomes_high(Cpu *cpu, Place index, Place step) {
    int64_t limit = place_get_signed(cpu, place_odd(step));
    uint64_t sum = place_get(cpu, index) + place_get(cpu, step);
    place_put(cpu, index, sum);
    return as_signed(sum, index.size) > limit;
}

#endif
