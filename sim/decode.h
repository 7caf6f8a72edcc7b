/* Turns an instruction's bytes into an Insn, by the opcode table. */
#ifndef S360_SIM_DECODE_H
#define S360_SIM_DECODE_H

#include "sim/cpu.h"

typedef struct Decoder Decoder;

/* Release it with free(). */
Decoder *decoder_create(Arch arch, bool check_alignment, bool is_bare);

/* An instruction's bytes at the left of a number, with anything after them. In a host register
 * they can be patched and compared faster than in memory. */
typedef uint64_t InsnText;

/* Always succeeds: what cannot be executed gets a handler that gives the exception. The result
 * lacks its `address`, and lasts until the next call. `wide` is cpu_is_wide. */
const Insn *decoder_decode(Decoder *decoder, InsnText text, bool wide);

/* The handler that the first of a pair had before. */
Handler *decoder_usual_handler(const Insn *in);

/* The SIM_USED_ bits for all that has been decoded. */
unsigned decoder_registers_seen(const Decoder *decoder);

#endif
