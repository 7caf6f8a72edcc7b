/* What ties each row of the opcode table to its meaning. */
#ifndef S360_SIM_SEMANTICS_H
#define S360_SIM_SEMANTICS_H

#include "common/opcode_flags.h"
#include "sim/cpu.h"

/* A length field's class is the number of bits that it needs. Longer ones have no class. */
enum { LENGTH_CLASSES = 6 };

typedef struct {
    Handler *run;
    Handler *run_mapped;           /* if not NULL, does the same faster on the bare machine */
    Handler *run_wide;             /* if not NULL, must be used in the 64-bit mode */
    Handler *const *run_by_mask;   /* in place of `run`: a handler for each value of M1 */
    Handler *const *run_by_length; /* if not NULL, faster than `run` for each class of L */
    bool tests_boundary;           /* the handlers obey an Insn's off_boundary */
} Semantics;

/* The meaning of a semiprivileged instruction that z/OS lets any program use, or NULL. */
Handler *semiprivileged_handler(OpcodeId opcode);

#define OP(mnemonic, ...) extern const Semantics sim_insn_##mnemonic;
#include "common/opcodes.def"
#undef OP

/* How an instruction gives its only address. */
typedef enum { REACH_BASED, REACH_INDEXED, REACH_RELATIVE } Reach;

#define REACH_OF_FORMAT(id)                                                                        \
    ((id) == FORMAT_RX || (id) == FORMAT_RXY || (id) == FORMAT_RXE || (id) == FORMAT_RXF           \
         ? REACH_INDEXED                                                                           \
     : (id) == FORMAT_RI_RELATIVE || (id) == FORMAT_RIL_RELATIVE || (id) == FORMAT_RSI ||          \
             (id) == FORMAT_RIE_B || (id) == FORMAT_RIE_C || (id) == FORMAT_RIE_E                  \
         ? REACH_RELATIVE                                                                          \
         : REACH_BASED)

/* The facts of each row as constants, so that the compiler fits each handler to its row. A test
 * sets the condition code and, unlike arithmetic, does not update its first operand. */
enum {
#define FORMAT(id, name, length, ...) LENGTH_OF_FORMAT_##id = (length),
#include "common/opcode_formats.def"
#undef FORMAT
#define KIND(id, class, access, ...) IS_UPDATED_##id = ACCESS_##access == ACCESS_UPDATE,
#include "common/operand_kinds.def"
#undef KIND
#define FIRST_IS_UPDATED(first, ...) IS_UPDATED_##first
#define OP(mnemonic, code, format, arch, flags, title, ...)                                        \
    LENGTH_OF_##mnemonic = LENGTH_OF_FORMAT_##format, FLAGS_OF_##mnemonic = (flags),               \
    IS_TEST_##mnemonic = ((flags)&OP_SETS_CC) && !FIRST_IS_UPDATED(__VA_ARGS__, NONE),             \
    IS_Z_##mnemonic = ARCH_##arch == ARCH_Z,                                                       \
    REACH_OF_##mnemonic = REACH_OF_FORMAT(FORMAT_##format),
#include "common/opcodes.def"
#undef OP
#undef FIRST_IS_UPDATED
};

#endif
