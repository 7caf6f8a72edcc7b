/* Operands that registers describe. Instructions keep those registers up to date as they go, so
 * that after an access exception or condition code 3 they can be executed again. */
#ifndef S360_SIM_STRINGS_OPERANDS_H
#define S360_SIM_STRINGS_OPERANDS_H

#include "sim/define.h"

enum {
    /* How many bytes an instruction goes through before it ends with CC_UNFINISHED. The
     * architecture leaves that to the model. */
    STRING_LIMIT = 1 << 20,
    CC_UNFINISHED = 3,
};

/* Of a register, as cpu_modal sees it. */
static inline unsigned modal_size(const Cpu *cpu) {
    return cpu_is_wide(cpu) ? DOUBLEWORD : WORD;
}

static inline uint64_t modal_sign(const Cpu *cpu) {
    return UINT64_C(1) << (BYTE_BITS * modal_size(cpu) - 1);
}

/* An operand with its address in the even register of a pair, and its length in the odd one. */
typedef struct {
    unsigned r;
    SimAddress address;
    uint64_t length;
    uint64_t other_bits; /* of the odd register, which are no part of the length */
} String;

static inline String string_at(const Cpu *cpu, unsigned r) {
    return (String){r, cpu_address_in(cpu, r), cpu_modal(cpu, r + 1), 0};
}

static inline void string_save(Cpu *cpu, const String *string) {
    cpu_set_address(cpu, string->r, string->address);
    cpu_set_modal(cpu, string->r + 1, string->other_bits | string->length);
}

/* An operand stops at its end. */
static inline void string_advance(Cpu *cpu, String *string, uint64_t size) {
    if (size > string->length)
        size = string->length;
    string->address += size;
    string->length -= size;
    string_save(cpu, string);
}

/* `width` is that of a character. */
static inline void string_require_whole(Cpu *cpu, const String *string, unsigned width) {
    if (string->length % width)
        cpu_raise(cpu, SIM_SPECIFICATION);
}

/* Ends an instruction that has been through `size` bytes. */
static inline void string_finish(Cpu *cpu, unsigned cc, size_t size) {
    cpu_set_cc(cpu, cc);
    cpu_charge(cpu, size);
}

static inline unsigned comparison_code(uint64_t first, uint64_t second) {
    return first == second ? 0 : first < second ? 1 : 2;
}

#endif
