/* The flags' short names, which keep a row of opcodes.def on one line. */
#ifndef S360_COMMON_OPCODE_FLAGS_H
#define S360_COMMON_OPCODE_FLAGS_H

#include "common/opcodes.h"

enum {
    CC = OP_SETS_CC,
    PRIV = OP_PRIVILEGED,
    SEMI = OP_SEMIPRIVILEGED,
    BRANCH = OP_BRANCH,
    LINK = OP_LINKS,
    RANGE = OP_REGISTER_RANGE,
    ASSIST = OP_ASSIST,
    GONE = OP_GONE_IN_Z,
    BFP = OP_BINARY_FLOATING,
    DFP = OP_DECIMAL_FLOATING,
    CRYPTO = OP_CRYPTOGRAPHY,
    COMPRESS = OP_COMPRESSION
};

#endif
