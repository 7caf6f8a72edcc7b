/* Decodes an X instruction and calls the function that performs it. */
#include "runtime/assist/instructions.h"

#include "runtime/assist/operands.h"

typedef void XFunction(Runtime *runtime, XOperands operands);

static XFunction *const functions[OPCODE_COUNT] = {
    [OPCODE_XDECI] = x_decimal_in,   [OPCODE_XDECO] = x_decimal_out,
    [OPCODE_XHEXI] = x_hex_in,       [OPCODE_XHEXO] = x_hex_out,
    [OPCODE_XREAD] = x_read,         [OPCODE_XPRNT] = x_print,
    [OPCODE_XPNCH] = x_punch,        [OPCODE_XGET] = x_get,
    [OPCODE_XPUT] = x_put,           [OPCODE_XLIMD] = x_limit_dump,
    [OPCODE_XDUMP] = x_dump_storage, [OPCODE_XDUMPR] = x_dump_registers,
};

/* The length field is evaluated like an address,  | base: 4 | displacement: 12 |,  and a result of
 * zero stands for R0. */
static uint32_t area_length(const Sim *sim, int64_t field) {
    enum { DISPLACEMENTS = 4096 };
    InstructionOperand length = {.base = (uint8_t)(field / DISPLACEMENTS),
                                 .value = field % DISPLACEMENTS};
    uint32_t value = (uint32_t)operand_address(sim, &length);
    return value ? value : sim_register(sim, R_ZERO);
}

static XOperands evaluate(const Sim *sim, const Instruction *instruction) {
    const InstructionOperand *operands = instruction->operands;
    switch (instruction->opcode->format) {
    case FORMAT_RX:
        return (XOperands){.register_number = (unsigned)operands[0].value,
                           .address = operand_address(sim, &operands[1])};
    case FORMAT_X_AREA:
        return (XOperands){.address = operand_address(sim, &operands[0]),
                           .length = area_length(sim, operands[1].value)};
    default:
        return (XOperands){0};
    }
}

bool x_perform(Runtime *runtime) {
    const Opcode *opcode = opcode_index_find(&runtime->opcodes, runtime->stop.text);
    XFunction *function = opcode ? functions[opcode_id(opcode)] : NULL;
    if (!function)
        return false;
    Instruction instruction;
    instruction_decode(&instruction, opcode, runtime->stop.text);
    function(runtime, evaluate(runtime->sim, &instruction));
    return true;
}
