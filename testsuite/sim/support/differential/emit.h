/* Writes the guest drivers' instructions. It owes nothing to our assembler or opcode table. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_EMIT_H
#define S360_TESTSUITE_DIFFERENTIAL_EMIT_H

#include "common/bytes.h"

enum {
    BCR = 0x07,
    SSK = 0x08,
    ISK = 0x09,
    SVC = 0x0A,
    LA = 0x41,
    STC = 0x42,
    IC = 0x43,
    BC = 0x47,
    ST = 0x50,
    L = 0x58,
    C = 0x59,
    STD = 0x60,
    LD = 0x68,
    LPSW = 0x82,
    SRL = 0x88,
    SLL = 0x89,
    STM = 0x90,
    MVI = 0x92,
    LM = 0x98,
    LAM = 0x9A,
    STAM = 0x9B,
    EXTENDED = 0xB2,
    STCTL = 0xB6,
    LCTL = 0xB7,
    MVC = 0xD2,
    XC = 0xD7,
    RSY = 0xEB,
};

enum { BRC = 0xA704, LHI = 0xA708 }; /* with their extensions */

enum { LMG = 0x04, STMG = 0x24, LCTLG = 0x2F }; /* after RSY */

enum { ALWAYS = 15, IF_NOT_LOW = 11, IF_CC_3 = 1, ALL_REGISTERS = 0x0F };

/* An operand, as base and displacement. */
#define BASED(base, displacement) ((unsigned)((base) << 12 | (displacement)))

typedef struct {
    uint8_t *image;
    unsigned address;
} Emitter;

static inline void emit(Emitter *out, size_t size, unsigned value) {
    be_put(out->image + out->address, size, value);
    out->address += (unsigned)size;
}

/* Any instruction of four bytes. */
static inline void emit_instruction(Emitter *out, unsigned opcode, unsigned fields,
                                    unsigned operand) {
    emit(out, 4, opcode << 24 | fields << 16 | operand);
}

static inline void emit_rx(Emitter *out, unsigned opcode, unsigned r1, unsigned operand) {
    emit_instruction(out, opcode, r1 << 4, operand);
}

static inline void emit_ss(Emitter *out, unsigned opcode, unsigned to, unsigned from,
                           unsigned size) {
    emit_instruction(out, opcode, size - 1, to);
    emit(out, 2, from);
}

static inline void emit_move(Emitter *out, unsigned to, unsigned from, unsigned size) {
    emit_ss(out, MVC, to, from, size);
}

/* For all sixteen registers. */
static inline void emit_rsy(Emitter *out, unsigned extension, unsigned operand) {
    emit_instruction(out, RSY, ALL_REGISTERS, operand);
    emit(out, 2, extension);
}

static inline void emit_ri(Emitter *out, unsigned opcode, unsigned r1, unsigned immediate) {
    emit(out, 4, (opcode | r1 << 4) << 16 | (uint16_t)immediate);
}

static inline void emit_jump(Emitter *out, unsigned mask, unsigned target) {
    emit_ri(out, BRC, mask, (target - out->address) / 2);
}

#endif
