#include "sim/fields.h"

typedef enum { UNUSED, R1, R2, R3, IMMEDIATE, COMPARAND, I2, I3, I4, I5, M3 = R3 } FieldName;

/* The registers, masks and immediates of each format that is executed, in the order written. */
// clang-format off
static const uint8_t value_fields[FORMAT_COUNT][MAX_OPERANDS] = {
    [FORMAT_I]           = {IMMEDIATE},         [FORMAT_RI]            = {R1, I2},
    [FORMAT_RI_RELATIVE] = {R1},                [FORMAT_RIE_A]         = {R1, I2, M3},
    [FORMAT_RIE_B]       = {R1, R2, M3},        [FORMAT_RIE_C]         = {R1, COMPARAND, M3},
    [FORMAT_RIE_D]       = {R1, R3, I2},        [FORMAT_RIE_E]         = {R1, R3},
    [FORMAT_RIE_F]       = {R1, R2, I3, I4, I5},
    [FORMAT_RIL]         = {R1, I2},            [FORMAT_RIL_RELATIVE]  = {R1},
    [FORMAT_RIS]         = {R1, COMPARAND, M3}, [FORMAT_RR]            = {R1, R2},
    [FORMAT_RR_ONE]      = {R1},                [FORMAT_RRD]           = {R1, R3, R2},
    [FORMAT_RRE]         = {R1, R2},            [FORMAT_RRE_ONE]       = {R1},
    [FORMAT_RRF_A]       = {R1, R2, R3},        [FORMAT_RRF_B]         = {R1, R3, R2},
    [FORMAT_RRF_C]       = {R1, R2, M3},        [FORMAT_RRF_E]         = {R1, M3, R2},
    [FORMAT_RRF_OPTION]  = {R1, R2, M3},        [FORMAT_RRS]           = {R1, R2, M3},
    [FORMAT_RS]          = {R1, R3},            [FORMAT_RS_SHIFT]      = {R1},
    [FORMAT_RSI]         = {R1, R3},            [FORMAT_RSY]           = {R1, R3},
    [FORMAT_RX]          = {R1},                [FORMAT_RSY_CONDITION] = {R1, M3},
    [FORMAT_RXE]         = {R1},                [FORMAT_RXF]           = {R1, R3},
    [FORMAT_RXY]         = {R1},                [FORMAT_SI]            = {IMMEDIATE},
    [FORMAT_SIL]         = {I2},                [FORMAT_SIY]           = {I2},
    [FORMAT_SS_DISJOINT] = {R1, R3},            [FORMAT_SS_LOCKED]     = {R1, R3},
    [FORMAT_SS_ROUND]    = {IMMEDIATE},         [FORMAT_SSF]           = {R3},
    [FORMAT_SSF_PAIR]    = {R3},
};
// clang-format on

static void place_value(Insn *in, FieldName name, int64_t value) {
    uint8_t *const bytes[] = {
        [R1] = &in->r1,
        [R2] = &in->r2,
        [R3] = &in->r3,
        [IMMEDIATE] = &in->immediate,
        [COMPARAND] = &in->comparand,
        [I3] = &in->i3,
        [I4] = &in->i4,
        [I5] = &in->i5,
    };
    if (name == I2)
        in->i2 = (int32_t)value;
    else if (name != UNUSED)
        *bytes[name] = (uint8_t)value;
}

static uint8_t address_register(uint8_t field) {
    return field ? field : NO_REGISTER;
}

static void place_address(Insn *in, OperandSyntax syntax, const InstructionOperand *operand) {
    in->d1 = (uint16_t)in->d2;
    in->b1 = in->b2;
    in->d2 = (int32_t)(syntax == SYNTAX_RELATIVE ? operand->value / HALFWORD : operand->value);
    in->b2 = address_register(operand->base);
    /* In 4(14) the index serves as a base, and a base alone is faster. */
    if (syntax == SYNTAX_INDEXED)
        *(operand->base ? &in->x2 : &in->b2) = address_register(operand->index);
}

void fields_place(Insn *in, const Instruction *instruction) {
    const OperandSlot *slots = opcode_format(instruction->opcode)->slots;
    const uint8_t *name = value_fields[instruction->opcode->format];
    in->x2 = NO_REGISTER;
    for (size_t i = 0; i < MAX_OPERANDS && slots[i].syntax != SYNTAX_NONE; i++) {
        const InstructionOperand *operand = &instruction->operands[i];
        if (slots[i].syntax == SYNTAX_LENGTH)
            *(i == 0 ? &in->l1 : &in->l2) = (uint8_t)(operand->length - 1);
        if (slots[i].syntax == SYNTAX_VALUE)
            place_value(in, *name++, operand->value);
        else
            place_address(in, slots[i].syntax, operand);
    }
}
