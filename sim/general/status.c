/* What a problem program can ask of the processor and its supervisor. */
#include "sim/control/interrupt.h"
#include "sim/define.h"

enum { MONITOR_CLASSES = 16 };

REGISTER_INSTRUCTION(SPM) {
    cpu_set_cc(cpu, cpu->gr[in->r1] >> CC_SHIFT & CC_BITS);
    cpu->program_mask = cpu->gr[in->r1] >> PROGRAM_MASK_SHIFT & PROGRAM_MASK_BITS;
    return SIM_NO_EXCEPTION;
}

CONTROL_INSTRUCTION(SVC) {
    cpu_note_position(cpu, in, fuel);
    cpu_call_supervisor(cpu, in->immediate);
}

/* Only a supervisor can enable a class. */
INSTRUCTION(MC) {
    if (in->immediate >= MONITOR_CLASSES)
        cpu_raise(cpu, SIM_SPECIFICATION);
    if (cpu->bare && interrupt_notes_monitor_call(cpu->bare, in->immediate, cpu_address2(cpu, in)))
        cpu_raise(cpu, SIM_MONITOR_EVENT);
}

INSTRUCTION(STCK) {
    uint8_t clock[DOUBLEWORD];
    be_put64(clock, sim_clock(cpu));
    cpu_write(cpu, cpu_address2(cpu, in), clock, sizeof clock);
    cpu_set_cc(cpu, 0);
}
