/* Every extended mnemonic assembles as it does in GNU as. One that GNU as lacks is compared with
 * the instruction that IBM's reference summary says it stands for. */
#include "testsuite/asm/support/cases.h"

#include <ctype.h>

/* The whole statement, with the operands that add_operands gives. */
static const struct {
    const char *mnemonic, *meaning;
} not_in_gnu_as[] = {
    {"JC", "brc 4,.+80"},
    {"JLC", "brcl 4,.+80"},
    {"JCTH", "brcth 4,.+80"},
    {"JLU", "brcl 15,.+80"},
    {"LFI", "iilf 4,8"},
    {"LLGFI", "llilf 4,8"},
    {"LLGHI", "llill 4,8"},
    {"LROC", "locr 4,8,12"},
    {"LGROC", "locgr 4,8,12"},
    {"LGOC", "locg 4,24(5),12"},
    {"STGOC", "stocg 4,24(5),12"},
    {"RISBHGZ", "risbhg 4,8,12,128+4,8"},
    {"RISBLGZ", "risblg 4,8,12,128+4,8"},
    {"RNSBGT", "rnsbg 4,8,128+12,4,8"},
    {"ROSBGT", "rosbg 4,8,128+12,4,8"},
    {"RXSBGT", "rxsbg 4,8,128+12,4,8"},
};

/* Multiples of 4 are valid for every kind of register. */
static void add_operands(Buffer *out, const ExtendedMnemonic *extended, char here) {
    const Opcode *opcode = &opcode_table[extended->opcode];
    char separator = ' ';
    for (size_t i = 0; i < opcode_operand_count(opcode); i++) {
        OperandSyntax syntax = opcode_format(opcode)->slots[i].syntax;
        if (extended_omits(extended, i))
            continue;
        if (syntax == SYNTAX_VALUE)
            buffer_printf(out, "%c%zu", separator, 4 + 4 * (i % 3));
        else if (syntax == SYNTAX_RELATIVE)
            buffer_printf(out, "%c%c+80", separator, here);
        else
            buffer_printf(out, syntax == SYNTAX_INDEXED ? "%c24(3,5)" : "%c24(5)", separator);
        separator = ',';
    }
    buffer_add_byte(out, '\n');
}

static void add_gnu_statement(Buffer *out, const ExtendedMnemonic *extended) {
    const char *name = extended->mnemonic;
    for (size_t i = 0; i < COUNT_OF(not_in_gnu_as); i++) {
        if (strcmp(name, not_in_gnu_as[i].mnemonic) == 0) {
            buffer_printf(out, "%s\n", not_in_gnu_as[i].meaning);
            return;
        }
    }
    /* Its long jumps start with JG: its JLE is a short jump on low or equal. */
    if (strncmp(name, "JL", 2) == 0 && name[2]) {
        buffer_add_text(out, "jg");
        name += 2;
    }
    for (; *name; name++)
        buffer_add_byte(out, (uint8_t)tolower((unsigned char)*name));
    add_operands(out, extended, '.');
}

static bool run_gnu_as(void) {
    Buffer source = {0};
    for (size_t i = 0; i < extended_mnemonic_count; i++)
        add_gnu_statement(&source, &extended_mnemonics[i]);
    FILE *file = fopen("gnu.s", "w");
    bool written = file && fputs(buffer_text(&source), file) >= 0;
    written = file && fclose(file) == 0 && written;
    buffer_free(&source);
    return written && system("s390x-linux-gnu-as -march=z196 -o gnu.o gnu.s 2>&1 &&"
                             "s390x-linux-gnu-objcopy -O binary -j .text gnu.o gnu.bin") == 0;
}

static bool agrees(const ExtendedMnemonic *extended, FILE *theirs) {
    Buffer source = {0};
    buffer_printf(&source, " %s", extended->mnemonic);
    add_operands(&source, extended, '*');
    buffer_add_text(&source, " END\n");
    Assembly made = assemble(buffer_text(&source));
    uint8_t bytes[MAX_INSTRUCTION_LENGTH];
    size_t size = opcode_format(&opcode_table[extended->opcode])->length;
    bool same = fread(bytes, 1, size, theirs) == size && made.ok &&
                memcmp(bytes, made.result.deck.bytes.data, size) == 0;
    if (!same)
        printf("%s differs\n", extended->mnemonic);
    assembly_free(&made);
    buffer_free(&source);
    return same;
}

int main(void) {
    if (system("command -v s390x-linux-gnu-as >/dev/null") != 0) {
        puts("UNSUPPORTED: GNU as for s390x is not installed");
        return 0;
    }
    FILE *theirs = run_gnu_as() ? fopen("gnu.bin", "rb") : NULL;
    bool same = theirs;
    for (size_t i = 0; theirs && i < extended_mnemonic_count; i++)
        same &= agrees(&extended_mnemonics[i], theirs);
    check(same, "%zu extended mnemonics", extended_mnemonic_count);
    if (theirs)
        fclose(theirs);
    return 0;
}
