#include "sim/support.h"

#include "common/mem.h"

enum {
    NEVER_EXECUTED = ASSIST | BFP | DFP | CRYPTO | COMPRESS,
    /* Only the bare machine has a supervisor state, and that is a System/370. */
    NEVER_EXECUTED_IN_Z = NEVER_EXECUTED | PRIV | SEMI,
};

const Semantics *const support_semantics[OPCODE_COUNT] = {
#define OP(mnemonic, ...)                                                                          \
    (FLAGS_OF_##mnemonic & (IS_Z_##mnemonic ? NEVER_EXECUTED_IN_Z : NEVER_EXECUTED))               \
        ? NULL                                                                                     \
        : &sim_insn_##mnemonic,
#include "common/opcodes.def"
#undef OP
};

static const struct {
    unsigned flags;
    const char *kind;
} unexecuted[] = {
    [SIM_NO_CONTROL] = {PRIV | SEMI, "control"},
    [SIM_NO_BINARY_FLOATING] = {BFP, "binary floating-point"},
    [SIM_NO_DECIMAL_FLOATING] = {DFP, "decimal floating-point"},
    [SIM_NO_CRYPTOGRAPHY] = {CRYPTO, "cryptographic"},
    [SIM_NO_COMPRESSION] = {COMPRESS, "compression"},
};

SimSupport sim_support(const Opcode *opcode, Arch arch) {
    if (!opcode_exists_in(opcode, arch))
        return SIM_NOT_IN_ARCH;
    if (opcode->flags & OP_ASSIST)
        return SIM_LEFT_TO_RUNTIME;
    if (arch == ARCH_Z && semiprivileged_handler(opcode_id(opcode)))
        return SIM_RUNS;
    for (SimSupport support = SIM_NO_CONTROL; support < COUNT_OF(unexecuted); support++)
        if (opcode->flags & unexecuted[support].flags)
            return support;
    return SIM_RUNS;
}

const char *sim_unexecuted_kind(SimSupport support) {
    return unexecuted[support].kind;
}
