/* What ties each row of the opcode table to its meaning. */
#ifndef S360_SIM_SEMANTICS_H
#define S360_SIM_SEMANTICS_H

#include "common/opcode_flags.h"
#include "sim/cpu.h"

typedef struct {
    Handler *run;
    Handler *run_mapped;         /* if not NULL, does the same faster on the bare machine */
    Handler *const *run_by_mask; /* in place of `run`: a handler for each value of M1 */
} Semantics;

#define OP(mnemonic, ...) extern const Semantics sim_insn_##mnemonic;
#include "common/opcodes.def"
#undef OP

/* The facts of each row as constants, so that the compiler shapes each handler to its row. */
enum {
#define FORMAT(id, name, length, ...) LENGTH_OF_FORMAT_##id = (length),
#include "common/opcode_formats.def"
#undef FORMAT
#define OP(mnemonic, code, format, arch, flags, ...)                                               \
    LENGTH_OF_##mnemonic = LENGTH_OF_FORMAT_##format, FLAGS_OF_##mnemonic = (flags),               \
    IS_INDEXED_##mnemonic = FORMAT_##format == FORMAT_RX,
#include "common/opcodes.def"
#undef OP
};

#endif
