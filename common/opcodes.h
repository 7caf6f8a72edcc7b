/* Every machine instruction, as data. The assembler, the disassembler and the CPU's decoder all
 * derive from the rows of opcodes.def. */
#ifndef S360_COMMON_OPCODES_H
#define S360_COMMON_OPCODES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum { ARCH_360, ARCH_370, ARCH_Z, ARCH_WIDEST = ARCH_Z } Arch;

enum { MAX_OPERANDS = 5, MAX_INSTRUCTION_LENGTH = 6 };

/* How an operand is written. */
typedef enum {
    SYNTAX_NONE,
    SYNTAX_VALUE,    /* a register, mask or immediate */
    SYNTAX_RELATIVE, /* an address, held as a signed count of halfwords from the instruction */
    SYNTAX_ADDRESS,  /* D(B) */
    SYNTAX_INDEXED,  /* D(X,B) */
    SYNTAX_LENGTH,   /* D(L,B) */
    SYNTAX_REGISTER_LENGTH /* D(R,B), where the register holds the length */
} OperandSyntax;

/* Where an operand's bits lie, counted from the instruction's leftmost bit. In an address, `at` is
 * the base register's place, and `width` bits of displacement follow the base. */
typedef struct {
    OperandSyntax syntax;
    uint8_t at, width;
    uint8_t inner_at, inner_width; /* the X, L or R inside the parentheses */
    bool optional;                 /* may be left off the end, and is then 0 */
} OperandSlot;

typedef enum {
#define FORMAT(id, ...) FORMAT_##id,
#include "common/opcode_formats.def"
#undef FORMAT
    FORMAT_COUNT
} FormatId;

typedef struct {
    const char *name; /* IBM's: "RX", "SS" */
    uint8_t length;
    uint8_t extension_at, extension_width; /* the opcode's bits beyond the first byte */
    OperandSlot slots[MAX_OPERANDS];       /* in the order written */
} InstructionFormat;

typedef enum {
    CLASS_NONE,
    CLASS_GENERAL,  /* general register */
    CLASS_FLOATING, /* floating-point register */
    CLASS_CONTROL,  /* control register */
    CLASS_ACCESS,   /* access register */
    CLASS_MASK,
    CLASS_IMMEDIATE, /* unsigned */
    CLASS_SIGNED,    /* an immediate in two's complement */
    CLASS_STORAGE,   /* an address whose bytes are fetched or stored */
    CLASS_NUMBER,    /* an address used as a number: LA, a shift count, a device */
    CLASS_TARGET,    /* a branch address */
    CLASS_X_LENGTH   /* an X instruction's true length, or (r) for the register that holds it */
} OperandClass;

typedef enum { ACCESS_NONE, ACCESS_READ, ACCESS_WRITE, ACCESS_UPDATE } OperandAccess;

typedef enum {
    DATA_ANY,
    DATA_BINARY,
    DATA_WIDE, /* a general register, with its high half */
    DATA_FLOATING,
    DATA_PACKED,
    DATA_ZONED,
    DATA_PATTERN,
    DATA_INSTRUCTION
} OperandData;

typedef enum {
#define KIND(id, ...) KIND_##id,
#include "common/operand_kinds.def"
#undef KIND
    KIND_COUNT
} OperandKindId;

/* What an operand means. */
typedef struct {
    OperandClass class;
    OperandAccess access;
    OperandData data;
    /* Bytes used; 0 where a length, mask or register range decides. For CLASS_X_LENGTH, the length
     * when the operand is omitted; 0 if it may not be. */
    uint16_t size;
    /* Storage: the boundary that System/360 requires. Registers: what the number is a multiple of
     * (2 for an even-odd pair, 4 for an extended floating-point pair). */
    uint8_t alignment;
} OperandKind;

enum {
    OP_SETS_CC = 1 << 0,
    OP_PRIVILEGED = 1 << 1,
    OP_SEMIPRIVILEGED = 1 << 2, /* control registers decide whether the problem state may use it */
    OP_BRANCH = 1 << 3,
    OP_LINKS = 1 << 4,          /* leaves a return address in its first operand */
    OP_REGISTER_RANGE = 1 << 5, /* the first two operands are the ends of a range of registers */
    OP_ASSIST = 1 << 6,         /* an X instruction: the runtime performs it, no machine does */
    OP_GONE_IN_Z = 1 << 7,      /* it still assembles, but z/Architecture dropped it */
    OP_BINARY_FLOATING = 1 << 8,
    OP_DECIMAL_FLOATING = 1 << 9,
    OP_CRYPTOGRAPHY = 1 << 10,
    OP_COMPRESSION = 1 << 11
};

typedef enum {
#define OP(mnemonic, ...) OPCODE_##mnemonic,
#include "common/opcodes.def"
#undef OP
    OPCODE_COUNT
} OpcodeId;

typedef struct {
    const char *mnemonic;
    const char *title;
    uint16_t code; /* as IBM prints it: the first byte, then any extension */
    uint16_t flags;
    uint8_t format;              /* a FormatId */
    uint8_t arch;                /* the first Arch that has it */
    uint8_t kinds[MAX_OPERANDS]; /* OperandKindIds, in the order written */
} Opcode;

/* Another mnemonic for an instruction, as BE is for BC 8. */
typedef struct {
    const char *mnemonic;
    uint16_t opcode;        /* an OpcodeId */
    uint8_t arch;           /* the first Arch that has it */
    uint8_t omitted;        /* bit n is set if operand n is not written, and so starts as 0 */
    uint8_t operand, value; /* `value` is then ORed into `operand` */
} ExtendedMnemonic;

extern const Opcode opcode_table[OPCODE_COUNT];
extern const InstructionFormat opcode_formats[FORMAT_COUNT];
extern const OperandKind operand_kinds[KIND_COUNT];
extern const ExtendedMnemonic extended_mnemonics[];
extern const size_t extended_mnemonic_count;

static inline OpcodeId opcode_id(const Opcode *opcode) {
    return (OpcodeId)(opcode - opcode_table);
}

static inline const InstructionFormat *opcode_format(const Opcode *opcode) {
    return &opcode_formats[opcode->format];
}

static inline const OperandKind *opcode_kind(const Opcode *opcode, size_t operand) {
    return &operand_kinds[opcode->kinds[operand]];
}

static inline uint8_t opcode_first_byte(const Opcode *opcode) {
    return (uint8_t)(opcode->code >> opcode_format(opcode)->extension_width);
}

static inline unsigned opcode_extension(const Opcode *opcode) {
    return opcode->code & ((1U << opcode_format(opcode)->extension_width) - 1);
}

static inline bool extended_omits(const ExtendedMnemonic *extended, size_t operand) {
    return extended && extended->omitted >> operand & 1;
}

size_t opcode_operand_count(const Opcode *opcode);

/* Whether a machine of this architecture has the instruction. */
bool opcode_exists_in(const Opcode *opcode, Arch arch);

/* False if this register number gives a specification exception. True for other operands. */
bool operand_register_is_valid(const OperandKind *kind, int64_t number, Arch arch);

/* "System/360" and so on. */
const char *arch_title(Arch arch);

/* Takes the word after --arch=. */
bool arch_named(const char *name, Arch *arch);

#endif
