/* Any valid instruction, disassembled, assembles to the same bytes. */
#include "common/disassemble.h"
#include "testsuite/asm/support/cases.h"
#include "testsuite/common/support/random_instruction.h"

enum { ROUNDS = 20 };

static bool round_trips(Random *random, const OpcodeIndex *index, const Opcode *opcode) {
    Buffer source = {0};
    Buffer expected = {0};
    for (int round = 0; round < ROUNDS; round++) {
        uint8_t bytes[MAX_INSTRUCTION_LENGTH];
        Instruction instruction = random_instruction(random, opcode);
        buffer_add(&expected, bytes, instruction_encode(&instruction, bytes));
        buffer_add_byte(&source, ' ');
        disassemble(&source, index, bytes);
        buffer_add_byte(&source, '\n');
    }
    buffer_add_text(&source, " END\n");
    Assembly made = assemble(buffer_text(&source));
    const Buffer *text = &made.result.deck.bytes;
    bool same = made.ok && !strstr(buffer_text(&source), " DC ") && text->size == expected.size &&
                memcmp(text->data, expected.data, expected.size) == 0;
    assembly_free(&made);
    buffer_free(&source);
    buffer_free(&expected);
    return same;
}

int main(void) {
    static OpcodeIndex index;
    opcode_index_build(&index, ARCH_WIDEST, true);
    Random random = random_start();
    size_t wrong = 0;
    for (size_t i = 0; i < OPCODE_COUNT; i++) {
        if (!round_trips(&random, &index, &opcode_table[i])) {
            printf("%s differs\n", opcode_table[i].mnemonic);
            wrong++;
        }
    }
    check(wrong == 0, "all %d opcodes", OPCODE_COUNT);
    return 0;
}
