/* How addresses carry an addressing mode, and what z/OS would say of a program's address space. */
#ifndef S360_SIM_GENERAL_LINKAGE_H
#define S360_SIM_GENERAL_LINKAGE_H

#include "sim/cache.h"

#define MARK_OF_31_BITS UINT32_C(0x80000000)

enum {
    MARK_OF_64_BITS = 1,
    PROGRAM_KEY = 0x80, /* key 8, as IPK gives it */
    PROGRAM_KEY_MASK = 0x0080,
    PROGRAM_ASN = 0x0020, /* primary and secondary alike; any number would do */
    PROGRAM_ASN_INSTANCE = 1,
};

/* An address as BAS leaves it. */
static inline uint64_t linkage_address(const Cpu *cpu, SimAddress address) {
    return cpu->amode == SIM_AMODE_31 ? address | MARK_OF_31_BITS : address;
}

#endif
