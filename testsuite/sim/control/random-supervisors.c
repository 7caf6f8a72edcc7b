/* Random code in the supervisor state takes the same interruptions, at the same times and with the
 * same registers, whether it runs whole, in slices or observed. A debugger's replay rests on that.
 */
#include "common/bytes.h"
#include "common/instruction.h"
#include "testsuite/sim/support/bare_rig.h"

enum { PROGRAMS = 60, CODE_SIZE = 0x1800, EVENTS = 2000, STEPS = 20000 };

/* Each handler goes back by the old PSW. Virtual 5000 and 6000 lead to the code as well. */
#define SUPERVISOR                                                                                 \
    "@60=0008000000000300 @68=0008000000000304 @300=8200002082000028 @F00=0080008000003000 "       \
    "@3000=F0003040 @3040=0000001000200030004000100020 psw=0008000000000310 "                      \
    "@310=B7010F00AD040F0807FC"

typedef struct {
    const Bare *bare;
    uint64_t hash;
    unsigned events;
} History;

static void mix(History *history, uint64_t value) {
    Random random = {history->hash ^ value};
    history->hash = random_next(&random);
}

static void record(void *context, const BareInterruption *event) {
    History *history = context;
    if (history->events == EVENTS || event->time >= STEPS / 2)
        return;
    history->events++;
    mix(history, event->old_psw);
    mix(history, event->time << 16 | event->code);
    for (unsigned r = 0; r < SIM_REGISTERS; r++)
        mix(history, sim_register(bare_sim(history->bare), r));
}

/* Registers 12 and 13 are the bases, and few instructions change them. */
static unsigned write_instruction(Random *random, uint8_t *text) {
    Instruction instruction = {0};
    while (!instruction.opcode || instruction.opcode->arch > ARCH_370)
        instruction.opcode = &opcode_table[random_below(random, OPCODE_COUNT)];
    const OperandSlot *slots = opcode_format(instruction.opcode)->slots;
    for (size_t i = 0; i < opcode_operand_count(instruction.opcode); i++) {
        bool is_address = slots[i].syntax != SYNTAX_VALUE;
        instruction.operands[i] = (InstructionOperand){
            .value = is_address ? 4 * random_below(random, 1024) : random_below(random, 8),
            .length = (uint16_t)(1 + random_below(random, 8)),
            .base = (uint8_t)(12 + random_below(random, 2)),
        };
    }
    return instruction_encode(&instruction, text);
}

static History run(const uint8_t *code, uint64_t slice, bool observed) {
    Bare *bare = bare_rig_create(ARCH_370, "", SUPERVISOR " r13=5800");
    History history = {.bare = bare};
    sim_write(bare_sim(bare), RIG_START, code, CODE_SIZE);
    if (observed)
        sim_observe(bare_sim(bare), &(SimObserver){.access = rig_permit});
    bare_trace(bare, record, &history);
    bare_restart(bare);
    for (uint64_t used = 0; used < STEPS; used += slice)
        if (bare_run(bare, slice).reason != BARE_STOP_BUDGET)
            break;
    bare_free(bare);
    return history;
}

int main(void) {
    Random random = random_start();
    uint64_t programs = check_setting("S360_COUNT", PROGRAMS), differing = 0, events = 0;
    for (uint64_t i = 0; i < programs; i++) {
        uint8_t code[CODE_SIZE + SIM_LONGEST_INSTRUCTION];
        for (size_t at = 0; at < CODE_SIZE;)
            at += write_instruction(&random, code + at);
        History whole = run(code, STEPS, false);
        differing += whole.hash != run(code, STEPS / 16, false).hash ||
                     whole.hash != run(code, STEPS, true).hash;
        events += whole.events;
    }
    check(differing == 0, "each program goes one way");
    check(events > 10 * programs, "the programs get far enough to be interrupted often");
    return 0;
}
