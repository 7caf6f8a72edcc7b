/* How an instruction's meaning is written down. Each macro defines `sim_insn_NAME`, which the
 * decoder finds through the opcode table, and is followed by the body of a function. Bodies see
 * `cpu` and the decoded instruction, `in`. The decoder has checked register numbers and, where
 * that is asked for, System/360's boundaries. */
#ifndef S360_SIM_DEFINE_H
#define S360_SIM_DEFINE_H

#include "sim/hops.h"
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
static ALWAYS_INLINE bool cpu_knows_target(const Cpu *cpu, const Insn *in) {
    return LIKELY((cpu->gr[in->b2] & cpu->low_mask) == in->known_base);
}

/* Takes the usual cases of a BC or BRC whose mask is a range. */
static ALWAYS_INLINE void cpu_branch_on_range(Cpu *cpu, Insn *in, Fuel fuel) {
    if (!cpu_cc_is_in_range(cpu, in->bc_mask))
        cpu_proceed(cpu, in, fuel, LENGTH_OF_BC);
    else if (cpu_knows_target(cpu, in))
        cpu_go_to_known_target(cpu, in, fuel);
    else
        cpu_dispatch(cpu, in, fuel);
}

/* A test is nearly always followed by BC. Taking that here saves an indirect jump. */
static ALWAYS_INLINE void cpu_proceed_and_branch(Cpu *cpu, Insn *in, Fuel fuel, unsigned length) {
    Insn *next = in + length / HALFWORD;
    if (LIKELY(next->bc_mask))
        cpu_branch_on_range(cpu, next, fuel - 1);
    else
        cpu_dispatch(cpu, next, fuel - 1);
}

SELDOM_CALLED void cpu_fail(Cpu *cpu, Insn *in, Fuel fuel, SimException exception);

/* No interruption has this code. */
#define CPU_DEFERRED ((SimException)0x7F)

/* A body that stores nothing may return this for a rare case. To call the function itself would
 * cost the handler a stack frame in every case. */
static ALWAYS_INLINE SimException cpu_defer(Cpu *cpu, Remainder *remainder, uint64_t value) {
    cpu->deferred = remainder;
    cpu->deferred_value = value;
    return CPU_DEFERRED;
}

SELDOM_CALLED void cpu_run_deferred(Cpu *cpu, Insn *in, Fuel fuel);

/* Acts on what a body has returned. Gives false if that has passed control elsewhere. */
static ALWAYS_INLINE bool cpu_succeeds(Cpu *cpu, Insn *in, Fuel fuel, SimException exception) {
    if (LIKELY(!exception))
        return true;
    if (exception == CPU_DEFERRED)
        cpu_run_deferred(cpu, in, fuel);
    else
        cpu_fail(cpu, in, fuel, exception);
    return false;
}

/* Goes on after an instruction that has ended without an exception. */
#define GO_ON(name)                                                                                \
    (IS_TEST_##name ? cpu_proceed_and_branch(cpu, in, fuel, LENGTH_OF_##name)                      \
                    : cpu_proceed(cpu, in, fuel, LENGTH_OF_##name))

/* The general form. The body returns nothing, and may use sim/operand.h and cpu_raise. */
#define INSTRUCTION(name)                                                                          \
    static ALWAYS_INLINE void body_##name(BODY_PARAMETERS);                                        \
    static void run_##name(Cpu *cpu, Insn *in, Fuel fuel) {                                        \
        cpu_note_position(cpu, in, fuel);                                                          \
        body_##name(cpu, in);                                                                      \
        GO_ON(name);                                                                               \
    }                                                                                              \
    const Semantics sim_insn_##name = {.run = run_##name};                                         \
    static ALWAYS_INLINE void body_##name(BODY_PARAMETERS)

/* The forms below are faster, as their handlers need no stack frame. Their bodies must not use
 * sim/operand.h's accesses or cpu_raise: they return a SimException, or SIM_NO_EXCEPTION. */

/* Each also defines `begin_NAME`, which is the usual handler up to the point of going on. It
 * returns false if it has passed control elsewhere. Pairs are made of these; see sim/pairs.h. */
#define USUAL_HANDLER(name, beginning)                                                             \
    static ALWAYS_INLINE bool begin_##name(Cpu *cpu, Insn *in, Fuel fuel) {                        \
        return beginning;                                                                          \
    }                                                                                              \
    static ALWAYS_INLINE void run_##name(Cpu *cpu, Insn *in, Fuel fuel) {                          \
        if (begin_##name(cpu, in, fuel))                                                           \
            GO_ON(name);                                                                           \
    }

#define OTHER_HANDLER(kind, name, beginning)                                                       \
    static void run_##kind##_##name(Cpu *cpu, Insn *in, Fuel fuel) {                               \
        if (beginning)                                                                             \
            GO_ON(name);                                                                           \
    }

/* For an instruction that touches no storage. */
#define REGISTER_INSTRUCTION(name)                                                                 \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS);                                \
    USUAL_HANDLER(name, cpu_succeeds(cpu, in, fuel, body_##name(cpu, in)))                         \
    const Semantics sim_insn_##name = {.run = run_##name};                                         \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS)

/* The same, for a body that is told as a constant whether the addressing mode is 64-bit. */
#define MODAL_INSTRUCTION(name)                                                                    \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS, bool wide);                     \
    USUAL_HANDLER(name, cpu_succeeds(cpu, in, fuel, body_##name(cpu, in, false)))                  \
    OTHER_HANDLER(wide, name, cpu_succeeds(cpu, in, fuel, body_##name(cpu, in, true)))             \
    const Semantics sim_insn_##name = {.run = run_##name, .run_wide = run_wide_##name};            \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS, bool wide)

/* So that no kind of machine or addressing mode pays for another's way to storage. */
#define HANDLER_FOR_EACH_LOCATOR(name, by_length)                                                  \
    USUAL_HANDLER(name, locating_##name(cpu, in, fuel, cpu_locate_direct, false))                  \
    OTHER_HANDLER(wide, name, locating_##name(cpu, in, fuel, cpu_locate_direct, true))             \
    OTHER_HANDLER(mapped, name, locating_##name(cpu, in, fuel, cpu_locate_mapped, false))          \
    const Semantics sim_insn_##name = {.run = run_##name,                                          \
                                       .run_mapped = IS_Z_##name ? NULL : run_mapped_##name,       \
                                       .run_wide = run_wide_##name,                                \
                                       .run_by_length = (by_length),                               \
                                       .tests_boundary = true}

static ALWAYS_INLINE bool cpu_is_aligned(const Insn *in, SimAddress address, size_t unit,
                                         Reach reach, bool is_z) {
    if (reach == REACH_RELATIVE)
        return address % unit == 0;
    /* Where the unit is a constant, the first test spares a load. */
    return is_z || (__builtin_constant_p(unit) && LIKELY(address % unit == 0)) ||
           LIKELY(!((uint8_t)address & in->off_boundary));
}

/* An operand on a multiple of this is aligned, whatever its instruction. */
#define UNIT_OF(name, size) (FLAGS_OF_##name & OP_REGISTER_RANGE ? WORD : (size))

typedef SimException OperandBody(Cpu *cpu, const Insn *in, uint8_t *operand);

/* Runs the body on a copy of the operand, which it stores unless an exception suppresses that. */
SELDOM_CALLED void cpu_run_on_copy(Cpu *cpu, Insn *in, Fuel fuel, OperandBody *body, size_t size,
                                   SimAccess access);

/* The same for a relative operand, which must be on a boundary of its own size. */
SELDOM_CALLED void cpu_run_on_relative_copy(Cpu *cpu, Insn *in, Fuel fuel, OperandBody *body,
                                            size_t size, SimAccess access);

/* For an instruction with one storage operand, whose `size` bytes the body sees as `operand`.
 * `size` may depend on `in`. With SIM_STORE the body must set every byte. */
#define STORAGE_INSTRUCTION(name, access, size)                                                    \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS, uint8_t *operand);              \
    static SimException on_copy_##name(Cpu *cpu, const Insn *in, uint8_t *operand) {               \
        return body_##name(cpu, in, operand);                                                      \
    }                                                                                              \
    static ALWAYS_INLINE bool locating_##name(Cpu *cpu, Insn *in, Fuel fuel, Locator *locate,      \
                                              bool wide) {                                         \
        SimAddress address = cpu_reach(cpu, in, REACH_OF(name), wide);                             \
        if (cpu_is_aligned(in, address, UNIT_OF(name, size), REACH_OF(name), IS_Z_##name) &&       \
            locate(cpu, &address, size, access))                                                   \
            return cpu_succeeds(cpu, in, fuel, body_##name(cpu, in, cpu->storage + address));      \
        if (REACH_OF(name) == REACH_RELATIVE)                                                      \
            cpu_run_on_relative_copy(cpu, in, fuel, on_copy_##name, size, access);                 \
        else                                                                                       \
            cpu_run_on_copy(cpu, in, fuel, on_copy_##name, size, access);                          \
        return false;                                                                              \
    }                                                                                              \
    HANDLER_FOR_EACH_LOCATOR(name, NULL);                                                          \
    static ALWAYS_INLINE SimException body_##name(BODY_PARAMETERS, uint8_t *operand)

typedef void FieldsBody(Cpu *cpu, uint8_t *first, const uint8_t *second, size_t size);

/* Runs the body on copies of the operands, which overlap as the operands do. */
SELDOM_CALLED void cpu_run_on_copies(Cpu *cpu, Insn *in, Fuel fuel, FieldsBody *body,
                                     SimAccess access);

/* Knowing roughly how long the fields are, the compiler drops the loops and tests for other sizes.
 */
#define EACH_LENGTH_CLASS(DO, name)                                                                \
    DO(name, 0) DO(name, 1) DO(name, 2) DO(name, 3) DO(name, 4) DO(name, 5)
#define LENGTHS_HANDLER(name, bits) run_##name##_##bits,
#define HANDLER_FOR_LENGTHS(name, bits)                                                            \
    static void run_##name##_##bits(Cpu *cpu, Insn *in, Fuel fuel) {                               \
        ASSUME(in->l1 >= (1 << (bits)) / 2 && in->l1 < 1 << (bits));                               \
        run_##name(cpu, in, fuel);                                                                 \
    }

/* For an SS instruction that works left to right through two operands of one length. `access` is
 * the first one's. The body returns nothing, and may read OPERAND_SLACK bytes past each. */
#define FIELDS_INSTRUCTION(name, access)                                                           \
    static ALWAYS_INLINE void body_##name(Cpu *cpu, uint8_t *first, const uint8_t *second,         \
                                          size_t size);                                            \
    static void on_copies_##name(Cpu *cpu, uint8_t *first, const uint8_t *second, size_t size) {   \
        body_##name(cpu, first, second, size);                                                     \
    }                                                                                              \
    static ALWAYS_INLINE bool locating_##name(Cpu *cpu, Insn *in, Fuel fuel, Locator *locate,      \
                                              bool wide) {                                         \
        SimAddress first = cpu_sum(cpu, wide, in->b1, in->d1);                                     \
        SimAddress second = cpu_sum(cpu, wide, in->b2, in->d2);                                    \
        size_t size = in->l1 + 1U;                                                                 \
        if (locate(cpu, &second, size, SIM_FETCH) && locate(cpu, &first, size, access)) {          \
            body_##name(cpu, cpu->storage + first, cpu->storage + second, size);                   \
            return true;                                                                           \
        }                                                                                          \
        cpu_run_on_copies(cpu, in, fuel, on_copies_##name, access);                                \
        return false;                                                                              \
    }                                                                                              \
    static Handler *const by_length_##name[LENGTH_CLASSES];                                        \
    HANDLER_FOR_EACH_LOCATOR(name, by_length_##name);                                              \
    EACH_LENGTH_CLASS(HANDLER_FOR_LENGTHS, name)                                                   \
    static Handler *const by_length_##name[LENGTH_CLASSES] = {                                     \
        EACH_LENGTH_CLASS(LENGTHS_HANDLER, name)};                                                 \
    static ALWAYS_INLINE void body_##name(Cpu *cpu MAYBE_UNUSED, uint8_t *first,                   \
                                          const uint8_t *second, size_t size)

/* For an instruction that chooses what runs next. The body is a Handler. */
#define CONTROL_INSTRUCTION(name)                                                                  \
    static ALWAYS_INLINE Handler run_##name;                                                       \
    const Semantics sim_insn_##name = {.run = run_##name};                                         \
    static ALWAYS_INLINE void run_##name(Cpu *cpu, Insn *in, Fuel fuel)

#endif
