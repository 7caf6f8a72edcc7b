/* What inspect_decode says that an instruction touches must cover what the machine touches. */
#include "cli/inspect/operands.h"
#include "testsuite/lib/check.h"

enum { ORIGIN = 0x10000, DATA_SIZE = 0x4000, SMALL = 0x400, TRIALS = 40, PACKED_ZERO = 0x0C };

typedef struct {
    const Decoded *decoded;
    const Snapshot *snapshot;
    bool strayed;
} Trial;

static bool covers(const Operand *operand, SimAccess access, SimAddress address, size_t size) {
    /* With a mask of zero, ICM and CLM still check one byte. */
    uint64_t reach = operand->size ? operand->size : 1;
    bool is_allowed = access == SIM_FETCH || operand->access & ACCESS_WRITE;
    return operand->class == CLASS_STORAGE && is_allowed && address >= operand->address &&
           (operand->is_inexact || address + size <= operand->address + reach);
}

static bool on_access(void *context, SimAccess access, SimAddress address, size_t size) {
    Trial *trial = context;
    bool is_covered = size == 0 || trial->snapshot->under_execute;
    for (size_t i = 0; i < trial->decoded->count; i++)
        is_covered |= covers(&trial->decoded->operands[i], access, address, size);
    trial->strayed |= !is_covered;
    return true;
}

static void prepare(Sim *sim, const Opcode *opcode, Random *random) {
    Instruction instruction = {.opcode = opcode};
    uint8_t text[MAX_INSTRUCTION_LENGTH];
    for (size_t i = 0; i < MAX_OPERANDS; i++)
        instruction.operands[i] =
            (InstructionOperand){.value = random_below(random, 16),
                                 .length = (uint16_t)(1 + random_below(random, 4)),
                                 .base = (uint8_t)random_below(random, 16),
                                 .index = (uint8_t)random_below(random, 16)};
    sim_write(sim, ORIGIN, text, instruction_encode(&instruction, text));
    sim_fill(sim, 0, (uint8_t)(random_below(random, 2) ? PACKED_ZERO : random_next(random)),
             DATA_SIZE);
    for (unsigned number = 0; number < SIM_REGISTERS; number++)
        sim_set_register(sim, number, SMALL + random_below(random, SMALL));
    sim_set_psw(sim, (SimPsw){.address = ORIGIN});
}

static bool agrees(Sim *sim, const Inspector *view) {
    Snapshot snapshot;
    Decoded decoded;
    Trial trial = {&decoded, &snapshot, false};
    if (!inspect_snapshot(view, ORIGIN, &snapshot) || !inspect_decode(view, &snapshot, &decoded))
        return snapshot.under_execute;
    sim_observe(sim, &(SimObserver){.context = &trial, .access = on_access});
    sim_run(sim, 1);
    sim_observe(sim, NULL);
    for (unsigned number = 0; number < SIM_REGISTERS; number++)
        if (sim_register(sim, number) != (uint32_t)snapshot.registers.general[number] &&
            !(decoded.writes & register_bit(number)))
            return false;
    return !trial.strayed;
}

int main(void) {
    Random random = random_start();
    Sim *sim = sim_create(&(SimConfig){.arch = ARCH_370});
    Inspector view;
    inspect_machine(&view, sim, NULL, NULL, 0);
    size_t wrong = 0;
    for (const Opcode *opcode = opcode_table; opcode < opcode_table + OPCODE_COUNT; opcode++) {
        bool is_right = true;
        for (unsigned i = 0; i < TRIALS && is_right && opcode->arch <= ARCH_370; i++) {
            prepare(sim, opcode, &random);
            is_right = agrees(sim, &view);
        }
        if (!is_right)
            wrong += !check(false, "%s touches more than was decoded", opcode->mnemonic);
    }
    CHECK(wrong == 0);
    sim_free(sim);
    return 0;
}
