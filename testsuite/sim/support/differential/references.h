/* What each instruction is held against in z/Architecture. A reference that lacks one of its rows
 * gives an operation exception, and so a fault. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_REFERENCES_H
#define S360_TESTSUITE_DIFFERENTIAL_REFERENCES_H

#include "common/mem.h"
#include "common/opcodes.h"

typedef enum { BY_HERCULES, BY_QEMU } Reference;

/* Hercules 3.13 knows these too, but gets them wrong; see doc/verification.md. */
static inline Reference reference_for(const Opcode *opcode) {
    static const OpcodeId by_qemu[] = {
        OPCODE_CU12, OPCODE_CU14, OPCODE_CU21, OPCODE_CU24,   OPCODE_CU41,
        OPCODE_CU42, OPCODE_LAA,  OPCODE_LAAG, OPCODE_LAAL,   OPCODE_LAALG,
        OPCODE_LAN,  OPCODE_LANG, OPCODE_LAO,  OPCODE_LAOG,   OPCODE_LAX,
        OPCODE_LAXG, OPCODE_LPD,  OPCODE_LPDG, OPCODE_RISBHG, OPCODE_RISBLG,
    };
    for (size_t i = 0; i < COUNT_OF(by_qemu); i++)
        if (opcode_id(opcode) == by_qemu[i])
            return BY_QEMU;
    return BY_HERCULES;
}

#endif
