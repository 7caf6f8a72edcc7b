/* Joins the PSW from the processor's fields, and splits it into them. */
#include "sim/control/psw.h"

#include "sim/control/access.h"

enum {
    BC_CODE_SHIFT = 32,
    EC_FIELDS_LEFTWARD = 16, /* how far EC mode moves the condition code and program mask */
    CHANNELS_WITH_OWN_BIT = 6,
};

#define EC_UNASSIGNED UINT64_C(0xB800C0FFFF000000)

static unsigned program_mask_shift(const Bare *bare) {
    return PROGRAM_MASK_SHIFT + (psw_is_extended(bare) ? EC_FIELDS_LEFTWARD : 0);
}

static unsigned cc_shift(const Bare *bare) {
    return program_mask_shift(bare) + CC_SHIFT - PROGRAM_MASK_SHIFT;
}

static uint64_t with_field(uint64_t psw, unsigned shift, uint64_t bits, uint64_t value) {
    return (psw & ~(bits << shift)) | value << shift;
}

uint64_t bare_psw(const Bare *bare) {
    const Cpu *cpu = bare->cpu;
    uint64_t psw = with_field(bare->psw, 0, ADDRESS_MASK_24, cpu->address);
    psw = with_field(psw, cc_shift(bare), CC_BITS, cpu_cc(cpu));
    return with_field(psw, program_mask_shift(bare), PROGRAM_MASK_BITS, cpu->program_mask);
}

void bare_set_psw(Bare *bare, uint64_t psw) {
    Cpu *cpu = bare->cpu;
    bare->psw = psw;
    cpu->address = psw & ADDRESS_MASK_24;
    cpu_set_cc(cpu, psw >> cc_shift(bare) & CC_BITS);
    cpu->program_mask = psw >> program_mask_shift(bare) & PROGRAM_MASK_BITS;
    cpu->ascii = !bare->is_370 && psw & PSW_EC_OR_ASCII;
    access_follow_psw(bare);
}

void psw_set_key(Bare *bare, unsigned key) {
    bare->psw = with_field(bare->psw, PSW_KEY_SHIFT, PSW_KEY_BITS, key);
    access_follow_psw(bare);
}

void psw_set_system_mask(Bare *bare, uint8_t mask) {
    bare->psw = with_field(bare->psw, PSW_SYSTEM_MASK_SHIFT, UINT8_MAX, mask);
    access_follow_psw(bare);
}

bool psw_is_valid(const Bare *bare) {
    return !psw_is_extended(bare) || !(bare->psw & EC_UNASSIGNED);
}

IoChannelMask psw_enabled_channels(const Bare *bare) {
    const IoChannelMask high_channels = UINT32_MAX >> CHANNELS_WITH_OWN_BIT;
    IoChannelMask by_register = bare->psw & PSW_IO ? bare->cr[CR_CHANNEL_MASKS] : 0;
    if (psw_is_extended(bare))
        return by_register;
    return ((IoChannelMask)(bare->psw >> WORD_BITS) & ~high_channels) |
           (by_register & high_channels);
}

uint64_t psw_as_old(const Bare *bare, unsigned code, unsigned length) {
    uint64_t psw = bare_psw(bare);
    if (psw_is_extended(bare))
        return psw;
    psw = with_field(psw, BC_CODE_SHIFT, UINT16_MAX, code);
    return with_field(psw, ILC_SHIFT, SIM_LONGEST_INSTRUCTION / HALFWORD, length / HALFWORD);
}
