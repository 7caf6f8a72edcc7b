/* Privileged instructions for storage keys, protection and translation. */
#include "sim/control/access.h"
#include "sim/control/privileged.h"
#include "sim/control/psw.h"
#include "sim/control/timers.h"
#include "sim/control/translate.h"

enum {
    FRAME_SIZE = 2 * BLOCK_SIZE, /* what the extended instructions and TB work on */
    MUST_BE_ZERO = 0x0F,         /* in the address for SSK and ISK */
    KEY_PROTECTION = KEY_ACCESS | KEY_FETCH_PROTECTION,
    KEY_RECORDING = KEY_REFERENCE | KEY_CHANGE,
};

/* The first key of the block or frame that holds a real address. */
static uint8_t *find_keys(Bare *bare, SimAddress real, unsigned size) {
    real -= real % size;
    if (!access_real_exists(bare, real + size - 1))
        cpu_raise(bare->cpu, SIM_ADDRESSING);
    return &bare->keys[access_absolute(bare, real) / BLOCK_SIZE];
}

static uint8_t *block_key(Bare *bare, const Insn *in) {
    uint32_t address = bare->cpu->gr[in->r2];
    if (address & MUST_BE_ZERO)
        cpu_raise(bare->cpu, SIM_SPECIFICATION);
    return find_keys(bare, address & ADDRESS_MASK_24, BLOCK_SIZE);
}

/* These instructions take a real address of 31 bits. */
static SimAddress frame_address(const Cpu *cpu, const Insn *in) {
    return cpu->gr[in->r2] & INT32_MAX & ~(uint32_t)(FRAME_SIZE - 1);
}

static uint8_t *frame_keys(Bare *bare, const Insn *in) {
    return find_keys(bare, frame_address(bare->cpu, in), FRAME_SIZE);
}

static uint8_t key_in_register(const Cpu *cpu, unsigned r) {
    return cpu->gr[r] & (KEY_PROTECTION | KEY_RECORDING);
}

PRIVILEGED_INSTRUCTION(SSK) {
    *block_key(bare, in) = key_in_register(cpu, in->r1);
    access_purge(bare);
}

PRIVILEGED_INSTRUCTION(SSKE) {
    uint8_t *keys = frame_keys(bare, in);
    keys[0] = keys[1] = key_in_register(cpu, in->r1);
    access_purge(bare);
}

PRIVILEGED_INSTRUCTION(ISK) {
    uint8_t key = *block_key(bare, in);
    cpu_insert_byte(cpu, in->r1, psw_is_extended(bare) ? key : key & KEY_PROTECTION);
}

PRIVILEGED_INSTRUCTION(ISKE) {
    const uint8_t *keys = frame_keys(bare, in);
    cpu_insert_byte(cpu, in->r1, keys[0] | (keys[1] & KEY_RECORDING));
}

static void reset_reference(Bare *bare, uint8_t *keys, size_t count) {
    unsigned recorded = 0;
    for (size_t i = 0; i < count; i++) {
        recorded |= keys[i] & KEY_RECORDING;
        keys[i] &= (uint8_t)~KEY_REFERENCE;
    }
    cpu_set_cc(bare->cpu, recorded / KEY_CHANGE);
    if (recorded & KEY_REFERENCE)
        access_purge(bare);
}

PRIVILEGED_INSTRUCTION(RRB) {
    reset_reference(bare, find_keys(bare, cpu_address2(cpu, in), BLOCK_SIZE), 1);
}

PRIVILEGED_INSTRUCTION(RRBE) {
    reset_reference(bare, frame_keys(bare, in), FRAME_SIZE / BLOCK_SIZE);
}

/* No block is ever faulty. */
PRIVILEGED_INSTRUCTION(TB) {
    SimAddress real = frame_address(cpu, in);
    uint8_t *keys = frame_keys(bare, in);
    if (access_is_low_and_protected(bare, real))
        cpu_raise(cpu, SIM_PROTECTION);
    timers_update(bare);
    sim_fill(cpu, access_absolute(bare, real), 0, FRAME_SIZE);
    keys[0] |= KEY_RECORDING;
    keys[1] |= KEY_RECORDING;
    cpu->gr[0] = 0;
    cpu_set_cc(cpu, 0);
}

PRIVILEGED_INSTRUCTION(TPROT) {
    SimAddress address = cpu_address1(cpu, in);
    unsigned key = (cpu_address2(cpu, in) & KEY_ACCESS) >> KEY_SHIFT;
    SimException exception = access_test(bare, address, key, SIM_FETCH);
    if (exception == SIM_SEGMENT_TRANSLATION || exception == SIM_PAGE_TRANSLATION)
        cpu_set_cc(cpu, 3);
    else if (exception == SIM_PROTECTION)
        cpu_set_cc(cpu, 2);
    else if (exception)
        cpu_raise(cpu, exception);
    else
        cpu_set_cc(cpu, access_test(bare, address, key, SIM_STORE) ? 1 : 0);
}

/* Where translation fails, the register gets the address of the entry at fault. */
PRIVILEGED_INSTRUCTION(LRA) {
    Translation result = translate(bare, cpu_address2(cpu, in));
    if (result.exception == SIM_SEGMENT_TRANSLATION) {
        cpu->gr[in->r1] = result.segment_entry;
        cpu_set_cc(cpu, result.beyond_table ? 3 : 1);
    } else if (result.exception == SIM_PAGE_TRANSLATION) {
        cpu->gr[in->r1] = result.page_entry;
        cpu_set_cc(cpu, result.beyond_table ? 3 : 2);
    } else if (result.exception) {
        cpu_raise(cpu, result.exception);
    } else {
        cpu->gr[in->r1] = result.real;
        cpu_set_cc(cpu, 0);
    }
}

/* The TLB follows the tables by itself, so these two have nothing to purge. */

PRIVILEGED_INSTRUCTION(PTLB) {
}

PRIVILEGED_INSTRUCTION(IPTE) {
    SimException exception = translate_invalidate(bare, cpu->gr[in->r1], cpu->gr[in->r2]);
    if (exception)
        cpu_raise(cpu, exception);
}
