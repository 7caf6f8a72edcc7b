#include "asm/operations/mnemonics.h"

#include <assert.h>
#include <string.h>

size_t mnemonic_count(void) {
    return OPCODE_COUNT + extended_mnemonic_count;
}

static const char *name_at(size_t row) {
    return row < OPCODE_COUNT ? opcode_table[row].mnemonic
                              : extended_mnemonics[row - OPCODE_COUNT].mnemonic;
}

Mnemonic mnemonic_at(size_t row) {
    if (row < OPCODE_COUNT)
        return (Mnemonic){name_at(row), &opcode_table[row], NULL, (Arch)opcode_table[row].arch};
    const ExtendedMnemonic *extended = &extended_mnemonics[row - OPCODE_COUNT];
    return (Mnemonic){name_at(row), &opcode_table[extended->opcode], extended,
                      (Arch)extended->arch};
}

static size_t first_slot(const char *name) {
    enum { MULTIPLIER = 157 };
    size_t hash = 0;
    for (; *name; name++)
        hash = (hash + (uint8_t)*name) * MULTIPLIER;
    return hash % MNEMONIC_SLOTS;
}

void mnemonic_index_build(MnemonicIndex *index) {
    size_t count = mnemonic_count();
    assert(count < MNEMONIC_SLOTS / 2);
    for (size_t row = 0; row < count; row++) {
        size_t slot = first_slot(name_at(row));
        while (index->slots[slot])
            slot = (slot + 1) % MNEMONIC_SLOTS;
        index->slots[slot] = (uint16_t)(row + 1);
    }
}

bool mnemonic_find(const MnemonicIndex *index, const char *name, Mnemonic *found) {
    for (size_t slot = first_slot(name); index->slots[slot]; slot = (slot + 1) % MNEMONIC_SLOTS) {
        size_t row = index->slots[slot] - 1U;
        if (strcmp(name_at(row), name) == 0) {
            *found = mnemonic_at(row);
            return true;
        }
    }
    return false;
}
