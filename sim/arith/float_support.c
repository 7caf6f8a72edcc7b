/* The instructions that move the bits of floating-point registers, whatever their radix. None sets
 * the condition code. */
#include "sim/arith/float_forms.h"

REGISTER_INSTRUCTION(LXR) {
    return load_extended(cpu, in->r1, get_extended(cpu, in->r2));
}

REGISTER_INSTRUCTION(LZER) {
    return load(cpu, in->r1, 0, HFP_SHORT);
}

REGISTER_INSTRUCTION(LZDR) {
    return load(cpu, in->r1, 0, HFP_LONG);
}

REGISTER_INSTRUCTION(LZXR) {
    return load_extended(cpu, in->r1, (HfpExtended){0, 0});
}

/* The second operand, with the sign bit of `sign`. */
FOLDED SimException load_with_sign(Cpu *cpu, const Insn *in, uint64_t sign) {
    return load(cpu, in->r1, (cpu->fpr[in->r2] & ~HFP_SIGN) | (sign & HFP_SIGN), HFP_LONG);
}

REGISTER_INSTRUCTION(LPDFR) {
    return load_with_sign(cpu, in, 0);
}

REGISTER_INSTRUCTION(LNDFR) {
    return load_with_sign(cpu, in, HFP_SIGN);
}

REGISTER_INSTRUCTION(LCDFR) {
    return load_with_sign(cpu, in, ~cpu->fpr[in->r2]);
}

REGISTER_INSTRUCTION(CPSDR) {
    return load_with_sign(cpu, in, cpu->fpr[in->r3]);
}

REGISTER_INSTRUCTION(LDGR) {
    return load(cpu, in->r1, cpu_wide(cpu, in->r2), HFP_LONG);
}

REGISTER_INSTRUCTION(LGDR) {
    cpu_set_wide(cpu, in->r1, cpu->fpr[in->r2]);
    return SIM_NO_EXCEPTION;
}
