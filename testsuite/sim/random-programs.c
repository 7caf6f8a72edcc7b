/* The cache and the direct path to storage must never show. Random programs, which loop, fault and
 * overwrite themselves, go the same way at full speed as in careful single steps, and a budget
 * stops both at the same instruction. */
#include "common/instruction.h"
#include "sim/pairs.h"
#include "testsuite/sim/support/rig.h"

enum {
    STORAGE = 0x2000,
    CODE = 0x7C0, /* so that it lies across two pages of the cache */
    CODE_SIZE = 0x80,
    BASE = 12,
    INDEX = 11,
    MOST_STOPS = 200,
};

/* Every shape can follow LR or LDR, or else go before LR or ADR. */
static bool is_in_pairs(OpcodeId id) {
    const Insn lr = {.opcode = OPCODE_LR}, ldr = {.opcode = OPCODE_LDR},
               adr = {.opcode = OPCODE_ADR};
    Insn in = {.opcode = id % (1U << OPCODE_BITS), .r1 = ON_ANY, .bc_mask = ON_ANY};
    in.b2 = NO_REGISTER;
    in.x2 = id == OPCODE_BCTR ? 0 : NO_REGISTER;
    return pairs_general(&lr, &in) || pairs_general(&in, &lr) || pairs_floating(&ldr, &in) ||
           pairs_floating(&in, &adr);
}

static const Opcode *random_opcode(Random *random, Arch arch, bool wants_pairs) {
    bool wants_branch = random_below(random, 5) == 0;
    for (;;) {
        const Opcode *opcode = &opcode_table[random_below(random, OPCODE_COUNT)];
        if (sim_support(opcode, arch) == SIM_RUNS &&
            (!wants_pairs || is_in_pairs(opcode_id(opcode))) &&
            wants_branch == ((opcode->flags & OP_BRANCH) != 0))
            return opcode;
    }
}

static InstructionOperand random_operand(Random *random, const OperandKind *kind) {
    if (kind->class == CLASS_GENERAL || kind->class == CLASS_FLOATING)
        return (InstructionOperand){.value = random_below(random, 8) & -(unsigned)kind->alignment};
    if (kind->class == CLASS_MASK)
        return (InstructionOperand){.value = random_below(random, CONDITION_MASKS)};
    unsigned reach = kind->class == CLASS_TARGET ? CODE_SIZE : 8 * CODE_SIZE;
    return (InstructionOperand){
        .value = random_below(random, reach) & -(unsigned)kind->alignment,
        .length = (uint16_t)(1 + random_below(random, 16)),
        .base = BASE,
        .index = random_below(random, 4) ? 0 : INDEX,
    };
}

static void write_program(Random *random, Arch arch, uint8_t *storage) {
    for (size_t i = 0; i < STORAGE; i++)
        storage[i] = (uint8_t)random_next(random);
    uint8_t *next = storage + CODE;
    bool wants_pairs = random_below(random, 2);
    for (size_t size = 4 + random_below(random, CODE_SIZE); next < storage + CODE + size;) {
        Instruction instruction = {.opcode = random_opcode(random, arch, wants_pairs)};
        for (size_t i = 0; i < opcode_operand_count(instruction.opcode); i++) {
            instruction.operands[i] = random_operand(random, opcode_kind(instruction.opcode, i));
            if (opcode_format(instruction.opcode)->slots[i].syntax == SYNTAX_RELATIVE)
                instruction.operands[i].value -= next - (storage + CODE);
        }
        next += instruction_encode(&instruction, next);
    }
    const uint8_t branch_to_start[] = {0x47, 0xF0, BASE << 4, 0x00};
    memcpy(next, branch_to_start, sizeof branch_to_start);
}

static bool same_state(const Sim *a, const Sim *b) {
    for (unsigned r = 0; r < SIM_REGISTERS; r++)
        if (sim_wide_register(a, r) != sim_wide_register(b, r) ||
            sim_access_register(a, r) != sim_access_register(b, r) ||
            sim_float_register(a, r) != sim_float_register(b, r))
            return false;
    uint8_t in_a[STORAGE], in_b[STORAGE];
    return sim_psw(a).address == sim_psw(b).address &&
           sim_psw_status(sim_psw(a)) == sim_psw_status(sim_psw(b)) &&
           sim_instruction_count(a) == sim_instruction_count(b) && sim_read(a, 0, in_a, STORAGE) &&
           sim_read(b, 0, in_b, STORAGE) && memcmp(in_a, in_b, STORAGE) == 0;
}

static bool same_stop(const SimStop *a, const SimStop *b) {
    return a->reason == b->reason && a->code == b->code && a->address == b->address &&
           a->length == b->length && memcmp(a->text, b->text, sizeof a->text) == 0;
}

static void restart(Sim *sim) {
    sim_set_wide_register(sim, BASE, CODE);
    sim_set_wide_register(sim, INDEX, 8);
    sim_set_psw(sim, (SimPsw){.address = CODE, .amode = sim_psw(sim).amode});
}

static bool runs_alike(Sim *fast, Sim *careful, uint64_t budget) {
    for (unsigned stops = 0; stops < MOST_STOPS; stops++) {
        uint64_t before = sim_instruction_count(fast);
        SimStop stop = sim_run(fast, budget), careful_stop = sim_run(careful, budget);
        if (!same_stop(&stop, &careful_stop) || !same_state(fast, careful))
            return false;
        if (stop.reason == SIM_STOP_BUDGET)
            return sim_instruction_count(fast) - before == budget;
        if (stop.length == 0 || stop.address - CODE > CODE_SIZE) {
            restart(fast);
            restart(careful);
        }
    }
    return true;
}

static Sim *machine_with(const uint8_t *storage, Arch arch, SimAmode amode, bool check_alignment) {
    Sim *sim = sim_create(
        &(SimConfig){.arch = arch, .storage_size = STORAGE, .check_alignment = check_alignment});
    sim_write(sim, 0, storage, STORAGE);
    sim_set_psw(sim, (SimPsw){.amode = amode});
    restart(sim);
    return sim;
}

int main(void) {
    Random random = random_start();
    uint64_t programs = check_setting("S360_ROUNDS", 2000), passed = 0;
    for (bool alike = true; alike && passed < programs; passed += alike) {
        uint8_t storage[STORAGE];
        Arch arch = random_below(&random, 2) ? ARCH_Z : ARCH_370;
        SimAmode amode = arch == ARCH_Z ? random_below(&random, SIM_AMODE_64 + 1) : SIM_AMODE_24;
        write_program(&random, arch, storage);
        Sim *fast = machine_with(storage, arch, amode, passed % 2);
        Sim *careful = machine_with(storage, arch, amode, passed % 2);
        sim_observe(careful, &(SimObserver){.access = rig_permit});
        alike = runs_alike(fast, careful, 1 + random_below(&random, 6000));
        sim_free(fast);
        sim_free(careful);
    }
    if (!check(passed == programs, "random programs run alike on both paths"))
        printf("program %llu differs\n", (unsigned long long)passed);
    return 0;
}
