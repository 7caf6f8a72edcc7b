/* Finds instructions by name. A program uses few of the many, so the index is made cheap to build:
 * it holds only row numbers. */
#ifndef S360_ASM_OPERATIONS_MNEMONICS_H
#define S360_ASM_OPERATIONS_MNEMONICS_H

#include "common/opcodes.h"

typedef struct {
    const char *name;
    const Opcode *opcode;
    const ExtendedMnemonic *extended; /* or NULL */
    Arch arch;                        /* the first that has it */
} Mnemonic;

/* The opcodes, then the extended mnemonics. */
size_t mnemonic_count(void);
Mnemonic mnemonic_at(size_t row);

enum { MNEMONIC_SLOTS = 4096 };

/* A hash table of row numbers, counted from 1. */
typedef struct {
    uint16_t slots[MNEMONIC_SLOTS];
} MnemonicIndex;

/* `index` starts zeroed. */
void mnemonic_index_build(MnemonicIndex *index);

/* `name` is in upper case. */
bool mnemonic_find(const MnemonicIndex *index, const char *name, Mnemonic *found);

#endif
