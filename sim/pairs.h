/* One handler for two instructions in a row, which saves the indirect jump between them. The
 * compiler makes it from the two handlers, so no meaning is written twice.
 *
 * The first Insn gets the pair's handler. The second keeps its own, for branches that reach it and
 * for when the first takes the careful path, as any store into code does. */
#ifndef S360_SIM_PAIRS_H
#define S360_SIM_PAIRS_H

#include "sim/define.h"

/* NULL if these have no pair. */
Handler *pairs_find(const Insn *first, const Insn *second);

/* Each takes two OpcodeIds. */
Handler *pairs_general(unsigned first, unsigned second);
Handler *pairs_floating(unsigned first, unsigned second);

/* Defines a function that gives the handler for two opcodes, or NULL. The lists are macros. */
// clang-format off
#define DEFINE_PAIRS(function, firsts, seconds)                \
    firsts(PAIRS_WITH, seconds)                                \
    Handler *function(unsigned first, unsigned second) {       \
        switch (first) {                                       \
        firsts(CASE_OF_FIRST, seconds)                         \
        default: return NULL;                                  \
        }                                                      \
    }

#define PAIRS_WITH(first, seconds)                             \
    seconds(PAIR_HANDLER, first)                               \
    static Handler *pair_with_##first(unsigned second) {       \
        switch (second) {                                      \
        seconds(CASE_OF_SECOND, first)                         \
        default: return NULL;                                  \
        }                                                      \
    }
// clang-format on

#define PAIR_HANDLER(first, second)                                                                \
    static void run_##first##_##second(Cpu *cpu, Insn *in, Fuel fuel) {                            \
        if (begin_##first(cpu, in, fuel))                                                          \
            run_##second(cpu, in + LENGTH_OF_##first / HALFWORD, fuel - 1);                        \
    }

#define CASE_OF_FIRST(first, seconds)                                                              \
    case OPCODE_##first:                                                                           \
        return pair_with_##first(second);

#define CASE_OF_SECOND(first, second)                                                              \
    case OPCODE_##second:                                                                          \
        return run_##first##_##second;

#endif
