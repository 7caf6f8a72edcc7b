/* How an instruction's meaning is written down. Each macro defines `sim_insn_NAME`, which the
 * decoder finds through the opcode table, and is followed by the body of a function. Bodies see
 * `cpu` and the decoded instruction, `in`. The decoder has checked register numbers and, where
 * that is asked for, System/360's boundaries. */
#ifndef S360_SIM_DEFINE_H
#define S360_SIM_DEFINE_H

#include "sim/operand.h"
#include "sim/semantics.h"

/* The macros' functions all take these, whether or not they use them. */
#define MAYBE_UNUSED __attribute__((unused))
#define BODY_PARAMETERS Cpu *cpu MAYBE_UNUSED, const Insn *in MAYBE_UNUSED

static ALWAYS_INLINE void cpu_proceed(Cpu *cpu, Insn *in, Fuel fuel, unsigned length) {
    cpu_dispatch(cpu, in + length / HALFWORD, fuel - 1);
}

#define REACH_OF(name) ((Reach)REACH_OF_##name)

static ALWAYS_INLINE SimAddress cpu_reach(const Cpu *cpu, const Insn *in, Reach reach, bool wide) {
    if (reach == REACH_RELATIVE)
        return cpu_relative_address(cpu, in);
    return reach == REACH_INDEXED ? cpu_indexed_sum(cpu, wide, in)
                                  : cpu_sum(cpu, wide, in->b2, in->d2);
}

/* Finding a target's Insn from its address would make each pass of a loop wait for a chain of
 * loads. With a remembered one the host goes ahead, and checks the base register meanwhile. */
static ALWAYS_INLINE bool cpu_knows_target(const Cpu *cpu, const Insn *in, Fuel fuel) {
    return LIKELY((cpu->gr[in->b2] & cpu->low_mask) == in->known_base) && LIKELY(fuel > 1);
}

static ALWAYS_INLINE void cpu_go_to_known_target(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_dispatch(cpu, (Insn *)((uintptr_t)in + (uintptr_t)in->known_distance), fuel - 1);
}

/* An instruction that sets the condition code is often followed by BC. Taking the usual cases of
 * that here saves an indirect jump, which is the dearest part of a simple instruction. */
static ALWAYS_INLINE void cpu_proceed_and_branch(Cpu *cpu, Insn *in, Fuel fuel, unsigned length) {
    Insn *next = in + length / HALFWORD;
    if (next->bc_mask) {
        if (!(next->bc_mask & MASK_FOR_CC_0 >> cpu_cc(cpu))) {
            cpu_proceed(cpu, next, fuel - 1, LENGTH_OF_BC);
            return;
        }
        if (cpu_knows_target(cpu, next, fuel - 1)) {
            cpu_go_to_known_target(cpu, next, fuel - 1);
            return;
        }
    }
    cpu_dispatch(cpu, next, fuel - 1);
}

void cpu_fail(Cpu *cpu, Insn *in, Fuel fuel, SimException exception);

static ALWAYS_INLINE void cpu_conclude(Cpu *cpu, Insn *in, Fuel fuel, unsigned length,
                                       unsigned flags, SimException exception) {
    if (UNLIKELY(exception))
        cpu_fail(cpu, in, fuel, exception);
    else if (flags & OP_SETS_CC)
        cpu_proceed_and_branch(cpu, in, fuel, length);
    else
        cpu_proceed(cpu, in, fuel, length);
}

#define CONCLUDE(name, exception)                                                                  \
    cpu_conclude(cpu, in, fuel, LENGTH_OF_##name, FLAGS_OF_##name, exception)

/* The general form. The body returns nothing, and may use sim/operand.h and cpu_raise. */
#define INSTRUCTION(name)                                                                          \
    static inline void body_##name(BODY_PARAMETERS);                                               \
    static void run_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                        \
        cpu_note_position(cpu, in, fuel);                                                          \
        body_##name(cpu, in);                                                                      \
        CONCLUDE(name, SIM_NO_EXCEPTION);                                                          \
    }                                                                                              \
    const Semantics sim_insn_##name = {.run = run_##name};                                         \
    static inline void body_##name(BODY_PARAMETERS)

/* The forms below are faster, as their handlers need no stack frame. Their bodies must not use
 * sim/operand.h's accesses or cpu_raise: they return a SimException, or SIM_NO_EXCEPTION. */

/* For an instruction that touches no storage. */
#define REGISTER_INSTRUCTION(name)                                                                 \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS);                                \
    static void run_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                        \
        CONCLUDE(name, body_##name(cpu, in));                                                      \
    }                                                                                              \
    const Semantics sim_insn_##name = {.run = run_##name};                                         \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS)

/* The same, for a body that is told as a constant whether the addressing mode is 64-bit. */
#define MODAL_INSTRUCTION(name)                                                                    \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS, bool wide);                     \
    static void run_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                        \
        CONCLUDE(name, body_##name(cpu, in, false));                                               \
    }                                                                                              \
    static void run_wide_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                   \
        CONCLUDE(name, body_##name(cpu, in, true));                                                \
    }                                                                                              \
    const Semantics sim_insn_##name = {.run = run_##name, .run_wide = run_wide_##name};            \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS, bool wide)

/* So that no kind of machine or addressing mode pays for another's way to storage. */
#define HANDLER_FOR_EACH_LOCATOR(name)                                                             \
    static void run_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                        \
        locating_##name(cpu, in, fuel, cpu_locate_direct, false);                                  \
    }                                                                                              \
    static void run_wide_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                   \
        locating_##name(cpu, in, fuel, cpu_locate_direct, true);                                   \
    }                                                                                              \
    static void run_mapped_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                 \
        locating_##name(cpu, in, fuel, cpu_locate_mapped, false);                                  \
    }                                                                                              \
    const Semantics sim_insn_##name = {.run = run_##name,                                          \
                                       .run_mapped = IS_Z_##name ? NULL : run_mapped_##name,       \
                                       .run_wide = run_wide_##name}

typedef SimException OperandBody(Cpu *cpu, const Insn *in, uint8_t *operand);

/* Runs the body on a copy of the operand, which it stores unless an exception suppresses that. */
void cpu_run_on_copy(Cpu *cpu, Insn *in, Fuel fuel, OperandBody *body, size_t size,
                     SimAccess access);

/* The same for a relative operand, which must be on a boundary of its own size. */
void cpu_run_on_relative_copy(Cpu *cpu, Insn *in, Fuel fuel, OperandBody *body, size_t size,
                              SimAccess access);

/* For an instruction with one storage operand, whose `size` bytes the body sees as `operand`.
 * `size` may depend on `in`. With SIM_STORE the body must set every byte. */
#define STORAGE_INSTRUCTION(name, access, size)                                                    \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS, uint8_t *operand);              \
    static SimException on_copy_##name(Cpu *cpu, const Insn *in, uint8_t *operand) {               \
        return body_##name(cpu, in, operand);                                                      \
    }                                                                                              \
    static ALWAYS_INLINE void locating_##name(Cpu *cpu, Insn *in, Fuel fuel, Locator *locate,      \
                                              bool wide) {                                         \
        SimAddress address = cpu_reach(cpu, in, REACH_OF(name), wide);                             \
        bool relative = REACH_OF(name) == REACH_RELATIVE;                                          \
        if (!(relative && address % (size)) && locate(cpu, &address, size, access))                \
            CONCLUDE(name, body_##name(cpu, in, cpu->storage + address));                          \
        else if (relative)                                                                         \
            cpu_run_on_relative_copy(cpu, in, fuel, on_copy_##name, size, access);                 \
        else                                                                                       \
            cpu_run_on_copy(cpu, in, fuel, on_copy_##name, size, access);                          \
    }                                                                                              \
    HANDLER_FOR_EACH_LOCATOR(name);                                                                \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS, uint8_t *operand)

typedef void FieldsBody(Cpu *cpu, uint8_t *first, const uint8_t *second, size_t size);

/* Runs the body on copies of the operands, which overlap as the operands do. */
void cpu_run_on_copies(Cpu *cpu, Insn *in, Fuel fuel, FieldsBody *body, SimAccess access);

/* For an SS instruction that works left to right through two operands of one length. `access` is
 * the first one's. The body returns nothing, and may read OPERAND_SLACK bytes past each. */
#define FIELDS_INSTRUCTION(name, access)                                                           \
    static ALWAYS_INLINE void body_##name(Cpu *cpu, uint8_t *first, const uint8_t *second,         \
                                          size_t size);                                            \
    static void on_copies_##name(Cpu *cpu, uint8_t *first, const uint8_t *second, size_t size) {   \
        body_##name(cpu, first, second, size);                                                     \
    }                                                                                              \
    static ALWAYS_INLINE void locating_##name(Cpu *cpu, Insn *in, Fuel fuel, Locator *locate,      \
                                              bool wide) {                                         \
        SimAddress first = cpu_sum(cpu, wide, in->b1, in->d1);                                     \
        SimAddress second = cpu_sum(cpu, wide, in->b2, in->d2);                                    \
        size_t size = in->l1 + 1U;                                                                 \
        if (locate(cpu, &second, size, SIM_FETCH) && locate(cpu, &first, size, access)) {          \
            body_##name(cpu, cpu->storage + first, cpu->storage + second, size);                   \
            CONCLUDE(name, SIM_NO_EXCEPTION);                                                      \
        } else {                                                                                   \
            cpu_run_on_copies(cpu, in, fuel, on_copies_##name, access);                            \
        }                                                                                          \
    }                                                                                              \
    HANDLER_FOR_EACH_LOCATOR(name);                                                                \
    static ALWAYS_INLINE void body_##name(Cpu *cpu MAYBE_UNUSED, uint8_t *first,                   \
                                          const uint8_t *second, size_t size)

/* For an instruction that chooses what runs next. The body is a Handler. */
#define CONTROL_INSTRUCTION(name)                                                                  \
    static Handler run_##name;                                                                     \
    const Semantics sim_insn_##name = {.run = run_##name};                                         \
    static void run_##name(Cpu *cpu, Insn *in, Fuel fuel)

#endif
