/* The control instructions that z/OS lets a program use. It has one key and one address space, and
 * stays in the primary-space mode. */
#include "sim/define.h"
#include "sim/general/linkage.h"

enum {
    KEY_BITS = 0xF0,
    SPACE_BITS = 0xF00, /* of SAC's operand */
    HOME_SPACE = 0x300,
    INSERTED_SPACE_BITS = 0xFF00,
};

static void conclude(Cpu *cpu, Insn *in, Fuel fuel, SimException exception) {
    if (cpu_succeeds(cpu, in, fuel, exception))
        cpu_proceed(cpu, in, fuel, in->length);
}

/* For what z/OS might allow, but this machine cannot do. */
static SimException refuse(Cpu *cpu) {
    cpu->stop.support = SIM_NO_CONTROL;
    return SIM_PRIVILEGED_OPERATION;
}

static void insert_key(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_insert_byte(cpu, 2, PROGRAM_KEY);
    conclude(cpu, in, fuel, SIM_NO_EXCEPTION);
}

static void set_key(Cpu *cpu, Insn *in, Fuel fuel) {
    bool is_same = (cpu_address2(cpu, in) & KEY_BITS) == PROGRAM_KEY;
    conclude(cpu, in, fuel, is_same ? SIM_NO_EXCEPTION : refuse(cpu));
}

static void insert_space(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu->gr[in->r1] &= ~(uint32_t)INSERTED_SPACE_BITS;
    cpu_set_cc(cpu, 0);
    conclude(cpu, in, fuel, SIM_NO_EXCEPTION);
}

static void set_space(Cpu *cpu, Insn *in, Fuel fuel) {
    SimAddress space = cpu_address2(cpu, in) & SPACE_BITS;
    if (space > HOME_SPACE)
        conclude(cpu, in, fuel, SIM_SPECIFICATION);
    else
        conclude(cpu, in, fuel, space ? refuse(cpu) : SIM_NO_EXCEPTION);
}

static void extract_asn(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu->gr[in->r1] = PROGRAM_ASN;
    conclude(cpu, in, fuel, SIM_NO_EXCEPTION);
}

static void extract_asn_and_instance(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu->gr_high[in->r1] = PROGRAM_ASN_INSTANCE;
    extract_asn(cpu, in, fuel);
}

Handler *semiprivileged_handler(OpcodeId opcode) {
    switch (opcode) {
    case OPCODE_IPK:
        return insert_key;
    case OPCODE_SPKA:
        return set_key;
    case OPCODE_IAC:
        return insert_space;
    case OPCODE_SAC:
    case OPCODE_SACF:
        return set_space;
    case OPCODE_EPAR:
    case OPCODE_ESAR:
        return extract_asn;
    case OPCODE_EPAIR:
    case OPCODE_ESAIR:
        return extract_asn_and_instance;
    default:
        return NULL;
    }
}
