/* Decodes an instruction into the registers and storage that it uses. */
#include "cli/inspect/operands.h"

#include <string.h>

enum { EXTENDED = 16, LONG_LENGTH_MASK = 0xFFFFFF };
enum { X_REGISTER_SHIFT = 12, X_LENGTH_MASK = 0xFFF };

static SimAddress effective_address(const Inspector *inspector, const Registers *registers,
                                    const InstructionOperand *operand) {
    SimAddress address = (SimAddress)operand->value;
    if (operand->base)
        address += registers->general[operand->base];
    if (operand->index)
        address += registers->general[operand->index];
    return sim_wrap(inspector->sim, address);
}

static bool read_text(const Sim *sim, SimAddress address, uint8_t *text) {
    memset(text, 0, SIM_LONGEST_INSTRUCTION);
    return sim_read(sim, address, text, 1) &&
           sim_read(sim, address, text, instruction_length(text[0]));
}

static void follow_execute(const Inspector *inspector, Snapshot *snapshot) {
    Instruction execute;
    uint8_t target[SIM_LONGEST_INSTRUCTION];
    instruction_decode(&execute, &opcode_table[OPCODE_EX], snapshot->text);
    SimAddress address = effective_address(inspector, &snapshot->registers, &execute.operands[1]);
    if (address % 2 != 0 || sim_probe(inspector->sim, address, 2, SIM_FETCH) ||
        !read_text(inspector->sim, address, target))
        return;
    if (execute.operands[0].value)
        target[1] |= (uint8_t)snapshot->registers.general[execute.operands[0].value];
    memcpy(snapshot->execute_text, snapshot->text, sizeof target);
    memcpy(snapshot->text, target, sizeof target);
    snapshot->text_address = address;
    snapshot->under_execute = true;
}

bool inspect_snapshot(const Inspector *inspector, SimAddress address, Snapshot *snapshot) {
    snapshot->address = snapshot->text_address = address;
    snapshot->under_execute = false;
    inspect_registers(inspector, &snapshot->registers);
    bool exists = read_text(inspector->sim, address, snapshot->text);
    snapshot->length = instruction_length(snapshot->text[0]);
    if (exists && snapshot->text[0] == opcode_table[OPCODE_EX].code)
        follow_execute(inspector, snapshot);
    return exists;
}

static RegisterSet unless_zero(unsigned number) {
    return number ? register_bit(number) : 0;
}

static Operand decode_operand(const Inspector *inspector, const Snapshot *snapshot,
                              const Instruction *instruction, size_t i) {
    const OperandKind *kind = opcode_kind(instruction->opcode, i);
    OperandSyntax syntax = opcode_format(instruction->opcode)->slots[i].syntax;
    InstructionOperand written = instruction->operands[i];
    Operand operand = {.class = kind->class,
                       .access = kind->access,
                       .data = kind->data,
                       .alignment = kind->alignment,
                       .size = kind->size};
    if (syntax == SYNTAX_VALUE) {
        operand.number = (unsigned)written.value;
        return operand;
    }
    if (syntax != SYNTAX_INDEXED)
        written.index = 0;
    operand.is_relative = syntax == SYNTAX_RELATIVE;
    operand.address =
        operand.is_relative
            ? sim_wrap(inspector->sim, snapshot->text_address + (SimAddress)written.value)
            : effective_address(inspector, &snapshot->registers, &written);
    operand.displacement = written.value;
    operand.base = written.base;
    operand.index = written.index;
    if (syntax == SYNTAX_LENGTH)
        operand.size = written.length;
    return operand;
}

static void note_access(OperandAccess access, RegisterSet set, RegisterSet *reads,
                        RegisterSet *writes) {
    if (access & ACCESS_READ)
        *reads |= set;
    if (access & ACCESS_WRITE)
        *writes |= set;
}

static void note_registers(Decoded *decoded, const Operand *operand) {
    RegisterSet set = register_bit(operand->number);
    decoded->addresses |= unless_zero(operand->base) | unless_zero(operand->index);
    if (operand->class == CLASS_GENERAL && operand->data == DATA_INSTRUCTION) {
        decoded->addresses |= unless_zero(operand->number);
    } else if (operand->class == CLASS_GENERAL) {
        if (operand->alignment == 2)
            set |= register_bit(operand->number + 1);
        note_access(operand->access, set, &decoded->reads, &decoded->writes);
    } else if (operand->class == CLASS_FLOATING) {
        if (operand->size == EXTENDED)
            set |= register_bit(operand->number + 2);
        note_access(operand->access, set, &decoded->float_reads, &decoded->float_writes);
    }
}

static bool moves_register_halves(const Opcode *opcode) {
    OpcodeId id = opcode_id(opcode);
    return id == OPCODE_LMH || id == OPCODE_STMH || id == OPCODE_LMD;
}

static void apply_range(Decoded *decoded) {
    Operand *operands = decoded->operands;
    unsigned count = (operands[1].number - operands[0].number) % SIM_REGISTERS + 1;
    operands[2].size =
        count * (moves_register_halves(decoded->opcode) ? sizeof(uint32_t) : operands[0].size);
    for (unsigned i = 0; i < count && operands[0].class == CLASS_GENERAL; i++)
        note_access(operands[0].access, register_bit(operands[0].number + i), &decoded->reads,
                    &decoded->writes);
}

/* The length field is a base and a displacement, and a sum of zero stands for R0. */
static void apply_x_length(Decoded *decoded, const Registers *registers) {
    unsigned field = decoded->operands[1].number, base = field >> X_REGISTER_SHIFT;
    uint64_t length = (field & X_LENGTH_MASK) + (base ? registers->general[base] : 0);
    length &= LONG_LENGTH_MASK;
    decoded->operands[0].size = length ? length : (uint32_t)registers->general[0];
    decoded->reads |= unless_zero(base) | (length ? 0 : register_bit(0));
}

/* A second operand with no length of its own has that of the first, or of a mask. */
static void settle_sizes(Decoded *decoded, const Registers *registers) {
    Operand *operands = decoded->operands;
    if (decoded->opcode->flags & OP_REGISTER_RANGE)
        apply_range(decoded);
    else if (operands[1].class == CLASS_X_LENGTH)
        apply_x_length(decoded, registers);
    else if (operands[1].class == CLASS_MASK && operands[2].class == CLASS_STORAGE)
        operands[2].size = (uint64_t)__builtin_popcount(operands[1].number);
    else if (operands[0].class == CLASS_STORAGE && operands[1].class == CLASS_STORAGE &&
             operands[1].size == 0)
        operands[1].size = operands[0].size;
}

static void add_long_operand(const Inspector *inspector, const Registers *registers,
                             Decoded *decoded, unsigned pair, OperandAccess access) {
    decoded->operands[decoded->count++] =
        (Operand){.class = CLASS_STORAGE,
                  .access = access,
                  .alignment = 1,
                  .address = sim_wrap(inspector->sim, registers->general[pair]),
                  .base = (uint8_t)pair,
                  .size = registers->general[(pair + 1) % SIM_REGISTERS] & LONG_LENGTH_MASK};
}

static void note_possible_writes(Decoded *decoded, RegisterSet set) {
    decoded->writes |= set;
    decoded->may_write |= set;
}

/* What the table's operand kinds cannot say. */
static void add_implicit(const Inspector *inspector, const Registers *registers, Decoded *decoded) {
    Operand *first = &decoded->operands[0], *second = &decoded->operands[1];
    OpcodeId id = opcode_id(decoded->opcode);
    switch (id) {
    case OPCODE_SR:
    case OPCODE_SLR:
    case OPCODE_XR:
    case OPCODE_SGR:
    case OPCODE_SLGR:
    case OPCODE_XGR:
    case OPCODE_SER:
    case OPCODE_SDR:
        if (first->number == second->number)
            decoded->reads = decoded->float_reads = 0;
        break;
    case OPCODE_M:
    case OPCODE_MR:
        decoded->reads = register_bit(first->number + 1);
        decoded->reads |= id == OPCODE_MR ? register_bit(second->number) : 0;
        break;
    case OPCODE_BXH:
    case OPCODE_BXLE:
        decoded->reads |= register_bit(second->number | 1);
        break;
    case OPCODE_EX:
        decoded->reads = unless_zero(first->number);
        second->size = 2;
        break;
    case OPCODE_MVCL:
    case OPCODE_CLCL:
        add_long_operand(inspector, registers, decoded, first->number,
                         id == OPCODE_MVCL ? ACCESS_WRITE : ACCESS_READ);
        add_long_operand(inspector, registers, decoded, second->number, ACCESS_READ);
        decoded->operands[3].is_inexact = true;
        decoded->operands[2].is_inexact = id == OPCODE_CLCL;
        break;
    case OPCODE_TRT:
        note_possible_writes(decoded, register_bit(1) | register_bit(2));
        first->is_inexact = second->is_inexact = true;
        break;
    case OPCODE_EDMK:
        note_possible_writes(decoded, register_bit(1));
        second->is_inexact = true;
        break;
    case OPCODE_TR:
    case OPCODE_ED:
        second->is_inexact = true;
        break;
    case OPCODE_XDECI:
    case OPCODE_XHEXI:
        note_possible_writes(decoded, first->number == 1 ? 0 : register_bit(first->number));
        decoded->writes |= register_bit(1);
        second->size = 1;
        second->is_inexact = true;
        break;
    case OPCODE_MVCIN:
        second->address = sim_wrap(inspector->sim, second->address + 1 - second->size);
        break;
    default:
        break;
    }
}

static void note_execute(const Snapshot *snapshot, Decoded *decoded) {
    Instruction execute;
    instruction_decode(&execute, &opcode_table[OPCODE_EX], snapshot->execute_text);
    decoded->reads |= unless_zero((unsigned)execute.operands[0].value);
    decoded->addresses |=
        unless_zero(execute.operands[1].base) | unless_zero(execute.operands[1].index);
}

bool inspect_decode(const Inspector *inspector, const Snapshot *snapshot, Decoded *decoded) {
    Instruction instruction;
    *decoded = (Decoded){.opcode = opcode_index_find(&inspector->opcodes, snapshot->text)};
    if (!decoded->opcode)
        return false;
    instruction_decode(&instruction, decoded->opcode, snapshot->text);
    decoded->count = opcode_operand_count(decoded->opcode);
    for (size_t i = 0; i < decoded->count; i++) {
        decoded->operands[i] = decode_operand(inspector, snapshot, &instruction, i);
        note_registers(decoded, &decoded->operands[i]);
    }
    settle_sizes(decoded, &snapshot->registers);
    add_implicit(inspector, &snapshot->registers, decoded);
    if (snapshot->under_execute)
        note_execute(snapshot, decoded);
    return true;
}

const Operand *inspect_storage_operand(const Decoded *decoded, OperandAccess access) {
    for (size_t i = 0; i < decoded->count; i++)
        if (decoded->operands[i].class == CLASS_STORAGE && decoded->operands[i].access & access)
            return &decoded->operands[i];
    return NULL;
}

const Operand *inspect_branch_operand(const Decoded *decoded) {
    for (size_t i = 0; i < decoded->count; i++)
        if (decoded->operands[i].data == DATA_INSTRUCTION &&
            decoded->operands[i].class != CLASS_STORAGE)
            return &decoded->operands[i];
    return NULL;
}

static bool is_written_as_address(const Decoded *decoded, size_t i) {
    return i < MAX_OPERANDS && opcode_format(decoded->opcode)->slots[i].syntax > SYNTAX_VALUE;
}

const SourceSymbol *inspect_operand_symbol(const Place *at, const Decoded *decoded,
                                           const Operand *operand) {
    size_t position = (size_t)(operand - decoded->operands), earlier = 0;
    if (!inspect_is_instruction(at) || !is_written_as_address(decoded, position))
        return NULL;
    for (size_t i = 0; i < position; i++)
        earlier += is_written_as_address(decoded, i);
    return earlier < SOURCE_OPERANDS ? sourcemap_symbol(at->map, at->statement->operands[earlier])
                                     : NULL;
}
