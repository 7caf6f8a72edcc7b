/* Branches. Each works out its target before it changes a register. */
#include "sim/cache.h"
#include "sim/general/forms.h"

/* Finding the Insn from the address would make each pass of a loop wait for a chain of loads. With
 * the remembered distance the host goes ahead, and checks the address meanwhile. */
static ALWAYS_INLINE void branch(Cpu *cpu, Insn *in, Fuel fuel, SimAddress target) {
    if (LIKELY(target == in->target_address) && LIKELY(fuel > 1))
        cpu_dispatch(cpu, (Insn *)((char *)in + in->target_distance), fuel - 1);
    else
        cpu_jump_and_remember(cpu, in, fuel - 1, target);
}

static ALWAYS_INLINE void branch_if(bool taken, Cpu *cpu, Insn *in, Fuel fuel, SimAddress target) {
    if (taken)
        branch(cpu, in, fuel, target);
    else
        cpu_proceed(cpu, in, fuel, LENGTH_OF_FORMAT_RX);
}

/* A target in a register is mostly a return address, which is not worth remembering. */
static ALWAYS_INLINE void branch_to_register_if(bool taken, Cpu *cpu, Insn *in, Fuel fuel,
                                                uint32_t contents) {
    SimAddress target = cpu_wrap(cpu, contents), offset = target - cpu->page_address;
    if (!taken || !in->r2)
        cpu_proceed(cpu, in, fuel, LENGTH_OF_FORMAT_RR);
    else if (LIKELY((offset & ~(SimAddress)(CODE_PAGE_SIZE - HALFWORD)) == 0) && LIKELY(fuel > 1))
        cpu_dispatch(cpu, cpu->page + offset / HALFWORD, fuel - 1);
    else
        cpu_jump(cpu, target, fuel - 1);
}

enum { ON_0 = 8, ON_1 = 4, ON_2 = 2, ON_3 = 1, MASKS = 16 };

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
        branch_if(condition_holds(cpu, mask), cpu, in, fuel, cpu_address2(cpu, in));               \
    }                                                                                              \
    static void run_BCR_##mask(Cpu *cpu, Insn *in, Fuel fuel) {                                    \
        branch_to_register_if(condition_holds(cpu, mask), cpu, in, fuel, cpu->gr[in->r2]);         \
    }
#define BC_HANDLER(mask) run_BC_##mask,
#define BCR_HANDLER(mask) run_BCR_##mask,

EACH_MASK(CONDITIONAL_BRANCHES)

const Semantics sim_insn_BC = {.run_by_mask = (Handler *const[MASKS]){EACH_MASK(BC_HANDLER)}};
const Semantics sim_insn_BCR = {.run_by_mask = (Handler *const[MASKS]){EACH_MASK(BCR_HANDLER)}};

static inline uint32_t return_address(const Cpu *cpu, const Insn *in) {
    return (uint32_t)cpu_next_address(cpu, in);
}

static inline uint32_t link_information(const Cpu *cpu, const Insn *in) {
    return (uint32_t)in->length / HALFWORD << ILC_SHIFT | cpu_cc(cpu) << CC_SHIFT |
           cpu->program_mask << PROGRAM_MASK_SHIFT | return_address(cpu, in);
}

CONTROL_INSTRUCTION(BAL) {
    SimAddress target = cpu_address2(cpu, in);
    cpu->gr[in->r1] = link_information(cpu, in);
    branch(cpu, in, fuel, target);
}

CONTROL_INSTRUCTION(BALR) {
    uint32_t target = cpu->gr[in->r2];
    cpu->gr[in->r1] = link_information(cpu, in);
    branch_to_register_if(true, cpu, in, fuel, target);
}

CONTROL_INSTRUCTION(BAS) {
    SimAddress target = cpu_address2(cpu, in);
    cpu->gr[in->r1] = return_address(cpu, in);
    branch(cpu, in, fuel, target);
}

CONTROL_INSTRUCTION(BASR) {
    uint32_t target = cpu->gr[in->r2];
    cpu->gr[in->r1] = return_address(cpu, in);
    branch_to_register_if(true, cpu, in, fuel, target);
}

CONTROL_INSTRUCTION(BCT) {
    SimAddress target = cpu_address2(cpu, in);
    branch_if(--cpu->gr[in->r1] != 0, cpu, in, fuel, target);
}

CONTROL_INSTRUCTION(BCTR) {
    uint32_t target = cpu->gr[in->r2];
    branch_to_register_if(--cpu->gr[in->r1] != 0, cpu, in, fuel, target);
}

/* Adds R3 to R1, and compares the sum with what the odd register of R3's pair held before. */
static inline bool index_becomes_high(Cpu *cpu, const Insn *in) {
    int64_t limit = signed_word(cpu->gr[in->r3 | 1]);
    return signed_word(cpu->gr[in->r1] += cpu->gr[in->r3]) > limit;
}

CONTROL_INSTRUCTION(BXH) {
    SimAddress target = cpu_address2(cpu, in);
    branch_if(index_becomes_high(cpu, in), cpu, in, fuel, target);
}

CONTROL_INSTRUCTION(BXLE) {
    SimAddress target = cpu_address2(cpu, in);
    branch_if(!index_becomes_high(cpu, in), cpu, in, fuel, target);
}
