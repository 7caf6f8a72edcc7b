#include "sim/decode.h"

#include "common/instruction.h"
#include "common/mem.h"
#include "common/word.h"
#include "sim/define.h"
#include "sim/fields.h"
#include "sim/support.h"

enum { MEMO_BITS = 10, TEXT_BITS = 64 };

typedef struct {
    uint64_t key;
    Insn insn;
} Memo;

struct Decoder {
    OpcodeIndex index;
    Arch arch;
    bool check_alignment, is_bare;
    unsigned registers_seen;
    /* Recent results. EX, single steps and patched code decode the same bytes again and again. */
    Memo memos[1 << MEMO_BITS];
};

static void run_unknown(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_fail(cpu, in, fuel, SIM_OPERATION);
}

static void run_unexecuted(Cpu *cpu, Insn *in, Fuel fuel) {
    const Opcode *opcode = &opcode_table[in->opcode];
    cpu->stop.support = sim_support(opcode, cpu->decoder->arch);
    cpu_fail(cpu, in, fuel, support_is_control(opcode) ? SIM_PRIVILEGED_OPERATION : SIM_OPERATION);
}

static void run_with_bad_register(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_fail(cpu, in, fuel, SIM_SPECIFICATION);
}

static Handler *special_handler(const Insn *in, bool is_bare, bool wide) {
    const Semantics *meaning = support_semantics[in->opcode];
    return is_bare ? meaning->run_mapped : wide ? meaning->run_wide : NULL;
}

static Handler *usual_handler(const Insn *in, bool is_bare, bool wide) {
    const Semantics *meaning = support_semantics[in->opcode];
    Handler *special = special_handler(in, is_bare, wide);
    if (special)
        return special;
    for (unsigned bits = 0; meaning->run_by_length && bits < LENGTH_CLASSES; bits++)
        if (in->l1 >> bits == 0)
            return meaning->run_by_length[bits];
    return meaning->run_by_mask ? meaning->run_by_mask[in->r1] : meaning->run;
}

static void run_if_aligned(Cpu *cpu, Insn *in, Fuel fuel) {
    SimAddress address = cpu_address2(cpu, in);
    cpu_note_position(cpu, in, fuel);
    cpu_require_boundary(cpu, address, in->off_boundary + 1U);
    usual_handler(in, cpu->bare, cpu_is_wide(cpu))(cpu, in, fuel);
}

static void prepare_branch(Insn *in, bool wide) {
    if (in->opcode == OPCODE_BCR && in->r2 == 0)
        in->r1 = 0; /* it never branches */
    in->known_base = NO_ADDRESS;
    /* In the 64-bit mode only BC's own handler can tell whether its base is unchanged. */
    bool may_be_taken_early = (in->opcode == OPCODE_BC && !wide) || in->opcode == OPCODE_BRC;
    in->bc_mask = may_be_taken_early && cpu_mask_is_range(in->r1) ? in->r1 : 0;
}

static bool registers_are_valid(const Instruction *instruction, Arch arch) {
    for (size_t i = 0; i < MAX_OPERANDS; i++)
        if (!operand_register_is_valid(opcode_kind(instruction->opcode, i),
                                       instruction->operands[i].value, arch))
            return false;
    return true;
}

static unsigned registers_named(const Instruction *instruction) {
    unsigned named = 0;
    for (size_t i = 0; i < MAX_OPERANDS; i++) {
        const OperandKind *kind = opcode_kind(instruction->opcode, i);
        if (kind->data == DATA_WIDE)
            named |= SIM_USED_HIGH_HALVES;
        else if (kind->class == CLASS_ACCESS)
            named |= SIM_USED_ACCESS_REGISTERS;
        else if (kind->class == CLASS_FLOATING &&
                 !operand_register_is_valid(kind, instruction->operands[i].value, ARCH_370))
            named |= SIM_USED_MORE_FLOATING;
    }
    return named;
}

/* System/360's rules cannot apply to instructions that were never bound by them. */
static uint8_t storage_boundary(const Opcode *opcode) {
    for (size_t i = 0; i < MAX_OPERANDS && opcode->arch < ARCH_Z; i++)
        if (opcode_kind(opcode, i)->class == CLASS_STORAGE)
            return opcode_kind(opcode, i)->alignment;
    return 1;
}

static Handler *choose_handler(Decoder *decoder, const Instruction *instruction, Insn *in,
                               bool wide) {
    const Opcode *opcode = instruction->opcode;
    if (decoder->is_bare && support_is_control(opcode)) {
        const Semantics *meaning = support_semantics[in->opcode];
        return meaning && meaning->run ? meaning->run : run_unknown;
    }
    if (sim_support(opcode, decoder->arch) != SIM_RUNS)
        return run_unexecuted;
    if (support_is_control(opcode))
        return semiprivileged_handler(opcode_id(opcode));
    if (!registers_are_valid(instruction, decoder->arch))
        return run_with_bad_register;
    decoder->registers_seen |= registers_named(instruction);
    if (decoder->check_alignment && storage_boundary(opcode) > 1) {
        in->off_boundary = storage_boundary(opcode) - 1;
        if (!support_semantics[in->opcode]->tests_boundary)
            return run_if_aligned;
    }
    in->may_pair = !special_handler(in, decoder->is_bare, wide);
    return usual_handler(in, decoder->is_bare, wide);
}

static NEVER_INLINE void decode(Decoder *decoder, InsnText bits, Insn *in, bool wide) {
    uint8_t text[sizeof bits];
    be_put64(text, bits);
    *in = (Insn){.run = run_unknown, .length = (uint8_t)instruction_length(text[0])};
    const Opcode *opcode = opcode_index_find(&decoder->index, text);
    if (!opcode || opcode->flags & OP_ASSIST)
        return;
    Instruction instruction;
    instruction_decode(&instruction, opcode, text);
    in->opcode = opcode_id(opcode) % (1U << OPCODE_BITS);
    fields_place(in, &instruction);
    if (opcode->flags & OP_BRANCH)
        prepare_branch(in, wide);
    in->run = choose_handler(decoder, &instruction, in, wide);
}

Decoder *decoder_create(Arch arch, bool check_alignment, bool is_bare) {
    Decoder *decoder = mem_alloc(sizeof *decoder);
    /* The X instructions are there so that XDUMP is not taken for a PKU. */
    opcode_index_build(&decoder->index, arch, true);
    decoder->arch = arch;
    decoder->check_alignment = check_alignment;
    decoder->is_bare = is_bare;
    return decoder;
}

const Insn *decoder_decode(Decoder *decoder, InsnText text, bool wide) {
    unsigned length = instruction_length((uint8_t)(text >> (TEXT_BITS - BYTE_BITS)));
    uint64_t key = (text >> (TEXT_BITS - length * BYTE_BITS)) * 2 + wide;
    Memo *memo = &decoder->memos[key * WORD_HASH_FACTOR >> (TEXT_BITS - MEMO_BITS)];
    if (memo->key != key || !memo->insn.run) {
        memo->key = key;
        decode(decoder, text, &memo->insn, wide);
    }
    return &memo->insn;
}

Handler *decoder_usual_handler(const Insn *in) {
    return usual_handler(in, false, false);
}

unsigned decoder_registers_seen(const Decoder *decoder) {
    return decoder->registers_seen;
}
