#include "sim/decode.h"

#include "common/instruction.h"
#include "common/mem.h"
#include "sim/define.h"

enum { MEMO_BITS = 10, TEXT_BITS = 64, LAST_FLOATING_REGISTER = 6 };

typedef struct {
    uint64_t text;
    Insn insn;
} Memo;

struct Decoder {
    OpcodeIndex index;
    bool check_alignment, is_bare;
    /* Recent results. EX, single steps and patched code decode the same bytes again and again. */
    Memo memos[1 << MEMO_BITS];
};

static const Semantics *const semantics[OPCODE_COUNT] = {
#define OP(mnemonic, code, format, arch, ...)                                                      \
    FLAGS_OF_##mnemonic &OP_ASSIST || ARCH_##arch == ARCH_Z ? NULL : &sim_insn_##mnemonic,
#include "common/opcodes.def"
#undef OP
};

static void run_unknown(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_fail(cpu, in, fuel, SIM_OPERATION);
}

static void run_privileged(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_fail(cpu, in, fuel, SIM_PRIVILEGED_OPERATION);
}

static void run_with_bad_register(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu_fail(cpu, in, fuel, SIM_SPECIFICATION);
}

static Handler *usual_handler(const Semantics *meaning, bool is_bare) {
    return is_bare && meaning->run_mapped ? meaning->run_mapped : meaning->run;
}

static void run_if_aligned(Cpu *cpu, Insn *in, Fuel fuel) {
    SimAddress address = cpu_address2(cpu, in);
    cpu_note_position(cpu, in, fuel);
    cpu_require_boundary(cpu, address, in->boundary);
    usual_handler(semantics[in->opcode], cpu->bare)(cpu, in, fuel);
}

static uint8_t address_register(uint8_t field) {
    return field ? field : NO_REGISTER;
}

static void place_address(Insn *in, const InstructionOperand *operand) {
    in->d1 = (uint16_t)in->d2;
    in->b1 = in->b2;
    in->d2 = (int32_t)operand->value;
    in->b2 = address_register(operand->base);
    in->x2 = address_register(operand->index);
}

static void place_operands(Insn *in, const Instruction *instruction) {
    const OperandSlot *slots = opcode_format(instruction->opcode)->slots;
    for (size_t i = 0; i < MAX_OPERANDS && slots[i].syntax != SYNTAX_NONE; i++) {
        const InstructionOperand *operand = &instruction->operands[i];
        if (slots[i].syntax == SYNTAX_LENGTH)
            *(i == 0 ? &in->l1 : &in->l2) = (uint8_t)(operand->length - 1);
        if (slots[i].syntax != SYNTAX_VALUE)
            place_address(in, operand);
        else if (slots[0].syntax != SYNTAX_VALUE || slots[i].width == BYTE_BITS)
            in->immediate = (uint8_t)operand->value;
        else if (!slots[i].optional)
            *(i == 0 ? &in->r1 : &in->r2) = (uint8_t)operand->value;
    }
}

static void prepare_branch(Insn *in) {
    /* In B 4(14) the index serves as a base, and so can be remembered as one. */
    if (in->b2 == NO_REGISTER) {
        in->b2 = in->x2;
        in->x2 = NO_REGISTER;
    }
    in->known_base = NO_ADDRESS;
    in->bc_mask = in->opcode == OPCODE_BC ? in->r1 : 0;
}

static bool register_is_valid(const OperandKind *kind, int64_t number) {
    if (kind->class == CLASS_FLOATING && number > LAST_FLOATING_REGISTER)
        return false;
    bool is_register = kind->class == CLASS_GENERAL || kind->class == CLASS_FLOATING;
    return !is_register || (number & (kind->alignment - 1)) == 0;
}

static bool registers_are_valid(const Instruction *instruction) {
    for (size_t i = 0; i < MAX_OPERANDS; i++)
        if (!register_is_valid(opcode_kind(instruction->opcode, i), instruction->operands[i].value))
            return false;
    return true;
}

static uint8_t storage_boundary(const Opcode *opcode) {
    for (size_t i = 0; i < MAX_OPERANDS; i++)
        if (opcode_kind(opcode, i)->class == CLASS_STORAGE)
            return opcode_kind(opcode, i)->alignment;
    return 1;
}

static Handler *choose_handler(const Decoder *decoder, const Instruction *instruction, Insn *in) {
    const Semantics *meaning = semantics[in->opcode];
    if (instruction->opcode->flags & (OP_PRIVILEGED | OP_SEMIPRIVILEGED))
        return !decoder->is_bare ? run_privileged : meaning->run ? meaning->run : run_unknown;
    if (!registers_are_valid(instruction))
        return run_with_bad_register;
    if (decoder->check_alignment && storage_boundary(instruction->opcode) > 1) {
        in->boundary = storage_boundary(instruction->opcode);
        return run_if_aligned;
    }
    return meaning->run_by_mask ? meaning->run_by_mask[in->r1]
                                : usual_handler(meaning, decoder->is_bare);
}

static NEVER_INLINE void decode(const Decoder *decoder, InsnText bits, Insn *in) {
    uint8_t text[sizeof bits];
    be_put64(text, bits);
    *in = (Insn){.run = run_unknown, .length = (uint8_t)instruction_length(text[0])};
    const Opcode *opcode = opcode_index_find(&decoder->index, text);
    if (!opcode || !semantics[opcode_id(opcode)])
        return;
    Instruction instruction;
    instruction_decode(&instruction, opcode, text);
    in->opcode = (uint16_t)opcode_id(opcode);
    place_operands(in, &instruction);
    if (opcode->flags & OP_BRANCH)
        prepare_branch(in);
    in->run = choose_handler(decoder, &instruction, in);
}

Decoder *decoder_create(Arch arch, bool check_alignment, bool is_bare) {
    Decoder *decoder = mem_alloc(sizeof *decoder);
    opcode_index_build(&decoder->index, arch, false);
    decoder->check_alignment = check_alignment;
    decoder->is_bare = is_bare;
    return decoder;
}

const Insn *decoder_decode(Decoder *decoder, InsnText text) {
    const uint64_t golden_ratio = UINT64_C(0x9E3779B97F4A7C15);
    unsigned length = instruction_length((uint8_t)(text >> (TEXT_BITS - BYTE_BITS)));
    uint64_t number = text >> (TEXT_BITS - length * BYTE_BITS);
    Memo *memo = &decoder->memos[number * golden_ratio >> (TEXT_BITS - MEMO_BITS)];
    if (memo->text != number || !memo->insn.run) {
        memo->text = number;
        decode(decoder, text, &memo->insn);
    }
    return &memo->insn;
}
