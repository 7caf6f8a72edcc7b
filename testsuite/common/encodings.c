/* Every row of the opcode table has the encoding that an outside source gives it: GNU as, over
 * random operands, or for the instructions that it lacks, IBM's and ASSIST's published tables. */
#include "common/disassemble.h"
#include "testsuite/common/support/random_instruction.h"

#include <ctype.h>
#include <string.h>

enum { ROUNDS = 24 };

/* From the System/370 Reference Summary and from ASSIST listings. */
static const struct {
    uint64_t code;
    const char *source;
} published[] = {
    {0x0812, "SSK   1,2"},
    {0x0912, "ISK   1,2"},
    {0x84053004, "WRD   4(3),5"},
    {0x85053004, "RDD   4(3),5"},
    {0x9C003004, "SIO   4(3)"},
    {0x9C013004, "SIOF  4(3)"},
    {0x9C023004, "RIO   4(3)"},
    {0x9D003004, "TIO   4(3)"},
    {0x9D013004, "CLRIO 4(3)"},
    {0x9E003004, "HIO   4(3)"},
    {0x9E013004, "HDV   4(3)"},
    {0x9F003004, "TCH   4(3)"},
    {0x9F013004, "CLRCH 4(3)"},
    {0xB2003004, "CONCS 4(3)"},
    {0xB2013004, "DISCS 4(3)"},
    {0xB2033004, "STIDC 4(3)"},
    {0xB2133004, "RRB   4(3)"},
    {0x52123004, "XDECO 1,4(2,3)"},
    {0x53123004, "XDECI 1,4(2,3)"},
    {0x61123004, "XHEXI 1,4(2,3)"},
    {0x62123004, "XHEXO 1,4(2,3)"},
    {0xE00230040050, "XREAD 4(2,3),80"},
    {0xE02230040085, "XPRNT 4(2,3),133"},
    {0xE04230045000, "XPNCH 4(2,3),(5)"},
    {0xE06230040004, "XDUMP 4(2,3),4"},
    {0xE08230040001, "XLIMD 4(2,3),1"},
    {0xE0A230040050, "XGET  4(2,3),80"},
    {0xE0C230040050, "XPUT  4(2,3),80"},
    {0xE16000000000, "XDUMPR"},
};

static void check_published(bool covered[OPCODE_COUNT]) {
    OpcodeIndex index;
    opcode_index_build(&index, ARCH_370, true);
    for (size_t i = 0; i < COUNT_OF(published); i++) {
        uint64_t code = published[i].code;
        uint8_t bytes[MAX_INSTRUCTION_LENGTH] = {0};
        be_put(bytes, code >> 32 ? 6 : code >> 16 ? 4 : 2, code);
        Buffer text = {0};
        disassemble(&text, &index, bytes);
        if (check(strcmp(buffer_text(&text), published[i].source) == 0, "%s", published[i].source))
            covered[opcode_id(opcode_index_find(&index, bytes))] = true;
        buffer_free(&text);
    }
}

/* GNU as wants lower case, 0x12 for X'12', a period for the asterisk, and its own JLNOP. */
static void write_for_gnu(FILE *out, const char *source) {
    if (strncmp(source, "JLNOP", strlen("JLNOP")) == 0) {
        fputs("jgnop", out);
        source += strlen("JLNOP");
    }
    for (const char *at = source; *at; at++) {
        if (at[0] == 'X' && at[1] == '\'')
            fputs("0x", out);
        else if (*at == '*')
            fputc('.', out);
        else if (*at != '\'')
            fputc(tolower((unsigned char)*at), out);
    }
    fputc('\n', out);
}

static void add_instruction(FILE *source, Buffer *ours, const OpcodeIndex *index,
                            const Instruction *instruction) {
    uint8_t bytes[MAX_INSTRUCTION_LENGTH];
    buffer_add(ours, bytes, instruction_encode(instruction, bytes));
    Buffer text = {0};
    disassemble(&text, index, bytes);
    write_for_gnu(source, buffer_text(&text));
    buffer_free(&text);
}

/* Writes gnu.s, and returns our encoding of it. */
static Buffer write_source(const bool covered[OPCODE_COUNT]) {
    OpcodeIndex index;
    opcode_index_build(&index, ARCH_WIDEST, false);
    Random random = random_start();
    Buffer ours = {0};
    FILE *source = fopen("gnu.s", "w");
    for (size_t id = 0; source && id < OPCODE_COUNT; id++) {
        for (int round = 0; !covered[id] && round < ROUNDS; round++) {
            Instruction instruction = random_instruction(&random, &opcode_table[id]);
            add_instruction(source, &ours, &index, &instruction);
        }
    }
    if (source)
        fclose(source);
    return ours;
}

static void compare(const bool covered[OPCODE_COUNT], const uint8_t *ours, FILE *theirs) {
    size_t compared = 0;
    size_t wrong = 0;
    for (size_t id = 0; id < OPCODE_COUNT; id++) {
        if (covered[id])
            continue;
        uint8_t bytes[ROUNDS * MAX_INSTRUCTION_LENGTH];
        size_t size = (size_t)ROUNDS * opcode_format(&opcode_table[id])->length;
        if (fread(bytes, 1, size, theirs) != size || memcmp(bytes, ours, size) != 0) {
            printf("%s differs\n", opcode_table[id].mnemonic);
            wrong++;
        }
        ours += size;
        compared++;
    }
    check(wrong == 0, "%zu instructions are encoded as GNU as encodes them", compared);
}

int main(void) {
    bool covered[OPCODE_COUNT] = {false};
    check_published(covered);
    if (system("command -v s390x-linux-gnu-as >/dev/null") != 0) {
        puts("UNSUPPORTED: GNU as for s390x is not installed");
        return 0;
    }
    Buffer ours = write_source(covered);
    int status = system("s390x-linux-gnu-as -march=z196 -o gnu.o gnu.s 2>&1 &&"
                        "s390x-linux-gnu-objcopy -O binary -j .text gnu.o gnu.bin");
    FILE *theirs = fopen("gnu.bin", "rb");
    bool assembled = status == 0 && theirs && ours.data;
    check(assembled, "GNU as accepts our disassembly");
    if (assembled)
        compare(covered, ours.data, theirs);
    if (theirs)
        fclose(theirs);
    buffer_free(&ours);
    return 0;
}
