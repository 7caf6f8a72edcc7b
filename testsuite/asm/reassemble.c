/* Disassembling any valid instruction and assembling the text gives the same bytes. With
 * common/encodings.c, which gives such text to GNU as, this checks the assembler's every opcode. */
#include "asm/asm.h"
#include "common/disassemble.h"
#include "testsuite/common/support/random_instruction.h"

#include <string.h>

enum { ROUNDS = 40 };

static bool assembles_to(Buffer *source, Bytes expected, Arch arch) {
    Arena arena = {0};
    Diagnostics diags = {0};
    Text text;
    text_decode(&text, "random.asm", buffer_bytes(source), codepage_default(), &arena, &diags);
    AsmResult result;
    AsmOptions options = {.arch = arch, .x_instructions = true};
    bool same = asm_assemble(&result, &text, 1, &options, &diags) &&
                result.deck.bytes.size == expected.size &&
                memcmp(result.deck.bytes.data, expected.data, expected.size) == 0;
    for (size_t i = 0; i < diags.list.count; i++)
        if (diags.list.items[i].severity == SEVERITY_ERROR)
            printf("%s: %s\n", diags.list.items[i].position.source, diags.list.items[i].message);
    asm_result_free(&result);
    diag_free(&diags);
    arena_free(&arena);
    return same;
}

static bool survives_round_trip(Random *random, const Opcode *opcode) {
    OpcodeIndex index;
    opcode_index_build(&index, opcode->arch, opcode->flags & OP_ASSIST);
    Buffer source = {0};
    Buffer code = {0};
    bool named = true;
    for (int round = 0; round < ROUNDS; round++) {
        Instruction instruction = random_instruction(random, opcode);
        uint8_t bytes[MAX_INSTRUCTION_LENGTH];
        buffer_add(&code, bytes, instruction_encode(&instruction, bytes));
        named &= opcode_index_find(&index, bytes) == opcode;
        buffer_add_text(&source, " ");
        disassemble(&source, &index, bytes);
        buffer_add_text(&source, "\n");
    }
    buffer_add_text(&source, " END\n");
    bool survives = named && !strstr(buffer_text(&source), " DC ") && code.data &&
                    assembles_to(&source, buffer_bytes(&code), opcode->arch);
    buffer_free(&source);
    buffer_free(&code);
    return survives;
}

int main(void) {
    Random random = random_start();
    size_t wrong = 0;
    for (size_t id = 0; id < OPCODE_COUNT; id++) {
        if (!survives_round_trip(&random, &opcode_table[id])) {
            printf("%s does not survive\n", opcode_table[id].mnemonic);
            wrong++;
        }
    }
    check(wrong == 0, "all %d instructions survive disassembly and assembly", OPCODE_COUNT);
    return 0;
}
