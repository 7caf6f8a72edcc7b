/* The form in which privileged instructions are written. They run only on the bare machine. */
#ifndef S360_SIM_CONTROL_PRIVILEGED_H
#define S360_SIM_CONTROL_PRIVILEGED_H

#include "sim/control/state.h"
#include "sim/define.h"

#define PRIVILEGED_PARAMETERS Bare *bare MAYBE_UNUSED, BODY_PARAMETERS

typedef void PrivilegedBody(Bare *bare, Cpu *cpu, const Insn *in);

void privileged_run(Cpu *cpu, Insn *in, Fuel fuel, PrivilegedBody *body);

/* As INSTRUCTION, but the body also sees `bare`, and the PSW points past the instruction. The run
 * loop comes next, so the body may change anything. */
#define PRIVILEGED_INSTRUCTION(name)                                                               \
    static PrivilegedBody body_##name;                                                             \
    CONTROL_INSTRUCTION(name) {                                                                    \
        privileged_run(cpu, in, fuel, body_##name);                                                \
    }                                                                                              \
    static void body_##name(PRIVILEGED_PARAMETERS)

/* For an instruction of a facility that this model lacks: it gives an operation exception. */
#define NOT_INSTALLED(name) const Semantics sim_insn_##name = {.run = NULL}

#endif
