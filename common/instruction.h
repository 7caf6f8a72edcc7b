/* Turns instructions into bytes and back, by the opcode table. */
#ifndef S360_COMMON_INSTRUCTION_H
#define S360_COMMON_INSTRUCTION_H

#include "common/opcodes.h"

typedef struct {
    /* The register, mask or immediate; in an address, the displacement; for SYNTAX_RELATIVE, the
     * distance in bytes. */
    int64_t value;
    uint16_t length; /* SYNTAX_LENGTH: the true length. 0 is encoded like 1 */
    uint8_t base;
    uint8_t index; /* SYNTAX_INDEXED and SYNTAX_REGISTER_LENGTH */
} InstructionOperand;

typedef struct {
    const Opcode *opcode;
    InstructionOperand operands[MAX_OPERANDS]; /* in the order written */
} Instruction;

/* The first two bits of any instruction, known or not, give its length. */
static inline unsigned instruction_length(uint8_t first_byte) {
    return first_byte < 0x40 ? 2 : first_byte < 0xC0 ? 4 : 6;
}

/* Returns the length. The caller has checked that each value fits its field. */
unsigned instruction_encode(const Instruction *instruction, uint8_t *bytes);

/* `bytes` hold an instruction with this opcode. Bits that the format leaves unused are ignored. */
void instruction_decode(Instruction *instruction, const Opcode *opcode, const uint8_t *bytes);

enum { OPCODE_INDEX_PAGES = 32 };

/* Finds an opcode from an instruction's bytes in constant time. Entries are OpcodeId + 1. */
typedef struct {
    uint16_t unextended[256];
    uint8_t page_of[256];                     /* from 1, for first bytes that have extensions */
    uint8_t page_formats[OPCODE_INDEX_PAGES]; /* a FormatId that locates the extension */
    uint16_t pages[OPCODE_INDEX_PAGES][256];
} OpcodeIndex;

void opcode_index_build(OpcodeIndex *index, Arch arch, bool with_x_instructions);

/* For code that any machine up to `arch` might run: it has the X instructions, and those that
 * `arch` dropped unless it reused their codes. */
void opcode_index_build_for_reading(OpcodeIndex *index, Arch arch);

/* NULL if no instruction starts so. Reads at most instruction_length(bytes[0]) bytes. */
const Opcode *opcode_index_find(const OpcodeIndex *index, const uint8_t *bytes);

#endif
