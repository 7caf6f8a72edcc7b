/* What a problem program can ask of the processor and its supervisor. */
#include "sim/control/interrupt.h"
#include "sim/general/forms.h"

enum { MONITOR_CLASSES = 16 };

REGISTER_INSTRUCTION(SPM) {
    cpu_set_cc(cpu, cpu->gr[in->r1] >> CC_SHIFT & CC_BITS);
    cpu->program_mask = cpu->gr[in->r1] >> PROGRAM_MASK_SHIFT & PROGRAM_MASK_BITS;
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(IPM) {
    cpu->gr[in->r1] = cpu_cc(cpu) << CC_SHIFT | cpu->program_mask << PROGRAM_MASK_SHIFT |
                      (cpu->gr[in->r1] & ADDRESS_MASK_24);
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

/* The extended form has a byte for the epoch before the clock, and finer bits after it. */
static void store_clock(Cpu *cpu, const Insn *in, size_t size) {
    uint8_t clock[QUADWORD] = {0};
    be_put64(clock + (size == QUADWORD), sim_clock(cpu));
    cpu_write(cpu, cpu_address2(cpu, in), clock, size);
    cpu_set_cc(cpu, 0);
}

PERFORMING(STCK, store_clock, DOUBLEWORD)
PERFORMING(STCKF, store_clock, DOUBLEWORD)
PERFORMING(STCKE, store_clock, QUADWORD)

/* The CPU timer has been counting down from zero. */
INSTRUCTION(ECTG) {
    uint64_t first = cpu_fetch_number(cpu, cpu_address1(cpu, in), DOUBLEWORD);
    uint64_t second = cpu_fetch_number(cpu, cpu_address2(cpu, in), DOUBLEWORD);
    cpu_set_wide(cpu, in->r3, cpu_fetch_number(cpu, cpu_address_in(cpu, in->r3), DOUBLEWORD));
    cpu_set_wide(cpu, 0, first + sim_instruction_count(cpu) * CLOCK_PER_MICROSECOND);
    cpu_set_wide(cpu, 1, second);
}

/* The summary says that there are no caches, and so no other question has an answer. */
REGISTER_INSTRUCTION(ECAG) {
    enum { ATTRIBUTE_BITS = 0xF0, RESERVED_BITS = 0xFFFF01 };
    cpu_set_wide(cpu, in->r1,
                 cpu_address2(cpu, in) & (ATTRIBUTE_BITS | RESERVED_BITS) ? UINT64_MAX : 0);
    return SIM_NO_EXCEPTION;
}

/* Those facilities whose every instruction runs here, by their bits in the list. */
static const uint8_t facilities[] = {
    0,  /* the z/Architecture instructions that ESA/390 has too */
    1,  /* z/Architecture is installed, */
    2,  /* and active */
    7,  /* STFLE */
    16, /* extended translation 2 */
    18, /* long displacements, */
    19, /* which are fast */
    20, /* hexadecimal multiply and add */
    21, /* extended immediates */
    22, /* extended translation 3 */
    23, /* hexadecimal unnormalized */
    24, /* extended translation 2, enhanced */
    25, /* STCKF */
    26, /* parsing */
    30, /* extended translation 3, enhanced */
    31, /* ECTG */
    32, /* CSST */
    33, /* CSST 2 */
    34, /* general-instructions extension */
    35, /* EXRL */
    45, /* distinct operands, high words, interlocked access, load on condition and POPCNT */
};

/* The list is one doubleword long, so it always fits. */
INSTRUCTION(STFLE) {
    uint8_t list[DOUBLEWORD];
    uint64_t bits = 0;
    for (size_t i = 0; i < sizeof facilities; i++)
        bits |= SIGN_BIT >> facilities[i];
    be_put64(list, bits);
    cpu_require_boundary(cpu, cpu_address2(cpu, in), DOUBLEWORD);
    cpu_write(cpu, cpu_address2(cpu, in), list, sizeof list);
    cpu_insert_byte(cpu, 0, 0);
    cpu_set_cc(cpu, 0);
}
