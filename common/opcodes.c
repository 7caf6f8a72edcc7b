#include "common/opcodes.h"

#include "common/mem.h"
#include "common/opcode_flags.h"

#include <string.h>

// clang-format off
#define PLAIN 0, 0
#define EXTENDED(at, width) at, width
#define NO_OPERANDS {SYNTAX_NONE, 0, 0, 0, 0, false}
#define VALUE(at, width) {SYNTAX_VALUE, at, width, 0, 0, false}
#define OPTIONAL(at, width) {SYNTAX_VALUE, at, width, 0, 0, true}
#define RELATIVE(at, width) {SYNTAX_RELATIVE, at, width, 0, 0, false}
#define ADDRESS(at, width) {SYNTAX_ADDRESS, at, width, 0, 0, false}
#define INDEXED(at, width, index_at) {SYNTAX_INDEXED, at, width, index_at, 4, false}
#define LENGTH(at, length_at, length_width) {SYNTAX_LENGTH, at, 12, length_at, length_width, false}
#define REGISTER_LENGTH(at, register_at) {SYNTAX_REGISTER_LENGTH, at, 12, register_at, 4, false}
// clang-format on

const InstructionFormat opcode_formats[FORMAT_COUNT] = {
#define FORMAT(id, name, length, extension, ...) {name, length, extension, {__VA_ARGS__}},
#include "common/opcode_formats.def"
#undef FORMAT
};

const OperandKind operand_kinds[KIND_COUNT] = {
#define KIND(id, class, access, data, size, alignment)                                             \
    {CLASS_##class, ACCESS_##access, DATA_##data, size, alignment},
#include "common/operand_kinds.def"
#undef KIND
};

#define KINDS(a, b, c, d, e, ...) KIND_##a, KIND_##b, KIND_##c, KIND_##d, KIND_##e

const Opcode opcode_table[OPCODE_COUNT] = {
#define OP(mnemonic, code, format, arch, flags, title, ...)                                        \
    {#mnemonic,                                                                                    \
     title,                                                                                        \
     code,                                                                                         \
     flags,                                                                                        \
     FORMAT_##format,                                                                              \
     ARCH_##arch,                                                                                  \
     {KINDS(__VA_ARGS__, NONE, NONE, NONE, NONE, NONE)}},
#include "common/opcodes.def"
#undef OP
};

#define OPERAND(number) (1 << (number))
#define FILLED(mnemonic, arch, opcode, operand, value)                                             \
    {#mnemonic, OPCODE_##opcode, ARCH_##arch, OPERAND(operand), operand, value},
#define FLAGGED(mnemonic, opcode, operand, bits)                                                   \
    {#mnemonic, OPCODE_##opcode, ARCH_Z, 0, operand, bits},
#define SHORTER(mnemonic, opcode, operands) {#mnemonic, OPCODE_##opcode, ARCH_Z, operands, 0, 0},
#define SYNONYM(mnemonic, opcode) {#mnemonic, OPCODE_##opcode, ARCH_Z, 0, 0, 0},

const ExtendedMnemonic extended_mnemonics[] = {
#include "common/extended_mnemonics.def"
};

const size_t extended_mnemonic_count = COUNT_OF(extended_mnemonics);

size_t opcode_operand_count(const Opcode *opcode) {
    size_t count = 0;
    while (count < MAX_OPERANDS && opcode->kinds[count] != KIND_NONE)
        count++;
    return count;
}

bool opcode_exists_in(const Opcode *opcode, Arch arch) {
    return opcode->arch <= arch && !(arch == ARCH_Z && opcode->flags & OP_GONE_IN_Z);
}

bool operand_register_is_valid(const OperandKind *kind, int64_t number, Arch arch) {
    enum { LAST_OF_FOUR_FLOATING = 6, EXTENDED_BYTES = 16, SECOND_OF_EXTENDED_PAIR = 2 };
    bool is_aligned = (number & (kind->alignment - 1)) == 0;
    if (kind->class != CLASS_FLOATING)
        return kind->class != CLASS_GENERAL || is_aligned;
    if (arch < ARCH_Z)
        return number <= LAST_OF_FOUR_FLOATING && is_aligned;
    return kind->size < EXTENDED_BYTES || !(number & SECOND_OF_EXTENDED_PAIR);
}

static const struct {
    const char *name, *title;
} architectures[] = {
    [ARCH_360] = {"360", "System/360"},
    [ARCH_370] = {"370", "System/370"},
    [ARCH_Z] = {"z", "z/Architecture"},
};

const char *arch_title(Arch arch) {
    return architectures[arch].title;
}

bool arch_named(const char *name, Arch *arch) {
    for (size_t i = 0; i < COUNT_OF(architectures); i++) {
        if (strcmp(architectures[i].name, name) == 0) {
            *arch = (Arch)i;
            return true;
        }
    }
    return false;
}
