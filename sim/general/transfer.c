/* Loads and stores of the general registers. */
#include "sim/general/forms.h"

static inline SimException load(Cpu *cpu, unsigned r1, uint32_t value) {
    cpu->gr[r1] = value;
    return SIM_NO_EXCEPTION;
}

WITH_REGISTER(LR, load)
WITH_WORD(L, load)
WITH_HALFWORD(LH, load)

REGISTER_INSTRUCTION(LA) {
    cpu_set_address(cpu, in->r1, cpu_address2(cpu, in));
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(IC, SIM_FETCH, 1) {
    cpu_insert_byte(cpu, in->r1, *operand);
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(ST, SIM_STORE, WORD) {
    be_put32(operand, cpu->gr[in->r1]);
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(STH, SIM_STORE, HALFWORD) {
    be_put16(operand, (uint16_t)cpu->gr[in->r1]);
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(STC, SIM_STORE, 1) {
    *operand = (uint8_t)cpu->gr[in->r1];
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(LM, SIM_FETCH, cpu_register_count(in) * WORD) {
    for (size_t i = 0, first = in->r1, count = cpu_register_count(in); i < count; i++)
        cpu->gr[(first + i) % SIM_REGISTERS] = be_get32(operand + i * WORD);
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(STM, SIM_STORE, cpu_register_count(in) * WORD) {
    for (size_t i = 0, first = in->r1, count = cpu_register_count(in); i < count; i++)
        be_put32(operand + i * WORD, cpu->gr[(first + i) % SIM_REGISTERS]);
    return SIM_NO_EXCEPTION;
}

/* In these, bit `i` of M3 selects byte `i` of the register, both counted from the right. */

static inline size_t selected_count(unsigned mask) {
    return (mask & 1) + (mask >> 1 & 1) + (mask >> 2 & 1) + (mask >> 3);
}

/* A mask of zero still needs one byte to be accessible. */
static inline size_t fetched_count(unsigned mask) {
    return mask ? selected_count(mask) : 1;
}

static inline uint32_t selected_bytes(uint32_t word, unsigned mask) {
    uint32_t bytes = 0;
    for (unsigned i = WORD; i-- > 0;)
        if (mask >> i & 1)
            bytes = bytes << BYTE_BITS | (uint8_t)(word >> i * BYTE_BITS);
    return bytes;
}

STORAGE_INSTRUCTION(ICM, SIM_FETCH, fetched_count(in->m3)) {
    uint32_t word = cpu->gr[in->r1], inserted = 0;
    const uint8_t *next = operand;
    for (unsigned i = WORD; i-- > 0;) {
        if (in->m3 >> i & 1) {
            word &= ~((uint32_t)UINT8_MAX << i * BYTE_BITS);
            inserted |= (uint32_t)*next++ << i * BYTE_BITS;
        }
    }
    cpu->gr[in->r1] = word | inserted;
    cpu_set_cc_by_sign(cpu, inserted && *operand > INT8_MAX ? -1 : (int64_t)inserted);
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(CLM, SIM_FETCH, fetched_count(in->m3)) {
    int64_t second = (int64_t)be_get(operand, selected_count(in->m3));
    cpu_set_cc_by_sign(cpu, selected_bytes(cpu->gr[in->r1], in->m3) - second);
    return SIM_NO_EXCEPTION;
}

INSTRUCTION(STCM) {
    uint8_t bytes[WORD];
    size_t size = selected_count(in->m3);
    be_put32(bytes, selected_bytes(cpu->gr[in->r1], in->m3));
    if (size)
        cpu_write(cpu, cpu_address2(cpu, in), bytes + WORD - size, size);
}

/* Stores `replacement` if the operand equals `expected`. Returns what the operand was. */
static uint64_t compare_and_swap(Cpu *cpu, const Insn *in, unsigned size, uint64_t expected,
                                 uint64_t replacement) {
    OperandCopy copy;
    SimAddress address = cpu_address2(cpu, in);
    cpu_require_boundary(cpu, address, size);
    cpu_probe(cpu, address, size, SIM_UPDATE);
    uint64_t found = be_get(cpu_view(cpu, address, size, &copy), size);
    if (found == expected) {
        be_put(copy.bytes, size, replacement);
        cpu_write(cpu, address, copy.bytes, size);
    }
    cpu_set_cc(cpu, found != expected);
    return found;
}

INSTRUCTION(CS) {
    cpu->gr[in->r1] = (uint32_t)compare_and_swap(cpu, in, WORD, cpu->gr[in->r1], cpu->gr[in->r3]);
}

INSTRUCTION(CDS) {
    uint64_t expected = cpu_pair(cpu, in->r1), replacement = cpu_pair(cpu, in->r3);
    cpu_set_pair(cpu, in->r1, compare_and_swap(cpu, in, DOUBLEWORD, expected, replacement));
}
