/* One handler for two instructions in a row, which saves the indirect jump between them. The
 * compiler makes it from the two handlers, so no meaning is written twice.
 *
 * Pairs are made of shapes. A shape is an instruction with a condition on its fields, such as that
 * it has no index. The condition is tested once, when the instruction is decoded, and the compiler
 * drops from the handler all that it makes needless.
 *
 * The first Insn gets the pair's handler. The second keeps its own, for branches that reach it and
 * for when the first takes the careful path, as any store into code does. */
#ifndef S360_SIM_PAIRS_H
#define S360_SIM_PAIRS_H

#include "sim/define.h"

/* NULL if these have no pair. */
Handler *pairs_find(const Insn *first, const Insn *second);

Handler *pairs_general(const Insn *first, const Insn *second);
Handler *pairs_floating(const Insn *first, const Insn *second);

// clang-format off
#define SHAPE_TEST(shape, name, condition)                                          \
    enum { HALFWORDS_OF_##shape = LENGTH_OF_##name / HALFWORD };                    \
    static ALWAYS_INLINE bool has_fields_of_##shape(const Insn *in MAYBE_UNUSED) {  \
        return condition;                                                           \
    }                                                                               \
    static inline bool is_##shape(const Insn *in) {                                 \
        return in->opcode == OPCODE_##name && has_fields_of_##shape(in);            \
    }

/* A shape that can only end a pair, as a branch must. */
#define LAST_SHAPE(shape, name, condition)                                          \
    SHAPE_TEST(shape, name, condition)                                              \
    MAYBE_UNUSED                                                                    \
    static ALWAYS_INLINE void run_as_##shape(Cpu *cpu, Insn *in, Fuel fuel) {       \
        ASSUME(in->length == LENGTH_OF_##name);                                     \
        ASSUME(has_fields_of_##shape(in));                                          \
        run_##name(cpu, in, fuel);                                                  \
    }

#define SHAPE(shape, name, condition)                                               \
    LAST_SHAPE(shape, name, condition)                                              \
    static ALWAYS_INLINE bool begin_as_##shape(Cpu *cpu, Insn *in, Fuel fuel) {     \
        ASSUME(has_fields_of_##shape(in));                                          \
        return begin_##name(cpu, in, fuel);                                         \
    }

/* Defines a function that gives the handler for two instructions, or NULL. The lists are macros
 * that name shapes, of which the earliest to fit is chosen. */
#define DEFINE_PAIRS(function, firsts, seconds)                                     \
    firsts(PAIRS_WITH, seconds)                                                     \
    Handler *function(const Insn *first, const Insn *second) {                      \
        firsts(TRY_FIRST, seconds)                                                  \
        return NULL;                                                                \
    }

#define PAIRS_WITH(shape, seconds)                                                  \
    seconds(PAIR_HANDLER, shape)                                                    \
    static Handler *pair_with_##shape(const Insn *second) {                         \
        seconds(TRY_SECOND, shape)                                                  \
        return NULL;                                                                \
    }

#define PAIR_HANDLER(first, second)                                                 \
    static void run_##first##_then_##second(Cpu *cpu, Insn *in, Fuel fuel) {        \
        if (begin_as_##first(cpu, in, fuel))                                        \
            run_as_##second(cpu, in + HALFWORDS_OF_##first, fuel - 1);              \
    }

#define TRY_FIRST(shape, seconds) if (is_##shape(first)) return pair_with_##shape(second);
#define TRY_SECOND(first, shape) if (is_##shape(second)) return run_##first##_then_##shape;
// clang-format on

#endif
