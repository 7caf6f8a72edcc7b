/* Writes an instruction as assembler source that assembles to the same bytes. */
#ifndef S360_COMMON_DISASSEMBLE_H
#define S360_COMMON_DISASSEMBLE_H

#include "common/buffer.h"
#include "common/instruction.h"

/* Appends, for example, "MVC   0(8,1),12(13)". `bytes` hold a whole instruction. One that is
 * unknown, or has unused bits set, is written as a DC. Returns the instruction's length. */
unsigned disassemble(Buffer *out, const OpcodeIndex *index, const uint8_t *bytes);

#endif
