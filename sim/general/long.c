/* MVCL and CLCL. They go piece by piece and keep their registers up to date, so that after an
 * access exception the registers say how far they came. */
#include "sim/define.h"

enum { LENGTH_BITS = 0xFFFFFF, PAD_SHIFT = 24 };

/* An operand's address is in the even register of a pair, and its length in the odd one. */
typedef struct {
    unsigned r;
    SimAddress address;
    uint32_t length;
} LongOperand;

static LongOperand long_operand(const Cpu *cpu, unsigned r) {
    return (LongOperand){r, cpu_address_in(cpu, r), cpu->gr[r + 1] & LENGTH_BITS};
}

static uint8_t pad_byte(const Cpu *cpu, const Insn *in) {
    return (uint8_t)(cpu->gr[in->r2 + 1] >> PAD_SHIFT);
}

/* An operand that is used up stays where it is. */
static void advance(Cpu *cpu, LongOperand *operand, size_t size) {
    if (operand->length) {
        operand->address = cpu_wrap(cpu, operand->address + size);
        operand->length -= (uint32_t)size;
    }
    cpu_set_address(cpu, operand->r, operand->address);
    cpu->gr[operand->r + 1] = (cpu->gr[operand->r + 1] & ~(uint32_t)LENGTH_BITS) | operand->length;
}

/* Shortens a piece to what is left of the operand, and to one byte when an exception is near. */
static size_t limit_piece(const Cpu *cpu, const LongOperand *operand, SimAccess access,
                          size_t size) {
    if (!operand->length)
        return size;
    if (size > operand->length)
        size = operand->length;
    return cpu_test_access(cpu, operand->address, size, access) ? 1 : size;
}

static size_t next_piece(const Cpu *cpu, const LongOperand *first, SimAccess access,
                         const LongOperand *second) {
    return limit_piece(cpu, second, SIM_FETCH, limit_piece(cpu, first, access, LONGEST_OPERAND));
}

static void read_piece(Cpu *cpu, const LongOperand *operand, uint8_t pad, uint8_t *bytes,
                       size_t size) {
    if (operand->length)
        cpu_read_carefully(cpu, operand->address, bytes, size);
    else
        memset(bytes, pad, size);
}

static bool overlap_destroys(const Cpu *cpu, const LongOperand *to, const LongOperand *from) {
    SimAddress distance = cpu_wrap(cpu, to->address - from->address);
    return distance > 0 && distance < to->length && distance < from->length;
}

INSTRUCTION(MVCL) {
    LongOperand to = long_operand(cpu, in->r1), from = long_operand(cpu, in->r2);
    int64_t excess = (int64_t)to.length - from.length;
    size_t total = to.length;
    uint8_t pad = pad_byte(cpu, in), bytes[LONGEST_OPERAND];
    advance(cpu, &to, 0);
    advance(cpu, &from, 0);
    if (overlap_destroys(cpu, &to, &from)) {
        cpu_set_cc(cpu, 3);
        return;
    }
    while (to.length) {
        size_t size = next_piece(cpu, &to, SIM_STORE, &from);
        read_piece(cpu, &from, pad, bytes, size);
        cpu_write(cpu, to.address, bytes, size);
        advance(cpu, &to, size);
        advance(cpu, &from, size);
    }
    cpu_set_cc_by_sign(cpu, excess);
    cpu_charge(cpu, total);
}

static size_t equal_prefix(const uint8_t *left, const uint8_t *right, size_t size) {
    if (memcmp(left, right, size) == 0)
        return size;
    size_t i = 0;
    while (left[i] == right[i])
        i++;
    return i;
}

INSTRUCTION(CLCL) {
    LongOperand first = long_operand(cpu, in->r1), second = long_operand(cpu, in->r2);
    uint8_t pad = pad_byte(cpu, in), left[LONGEST_OPERAND], right[LONGEST_OPERAND];
    int difference = 0;
    size_t total = 0;
    advance(cpu, &first, 0);
    advance(cpu, &second, 0);
    while (!difference && (first.length || second.length)) {
        size_t size = next_piece(cpu, &first, SIM_FETCH, &second);
        read_piece(cpu, &first, pad, left, size);
        read_piece(cpu, &second, pad, right, size);
        size_t equal = equal_prefix(left, right, size);
        advance(cpu, &first, equal);
        advance(cpu, &second, equal);
        difference = equal < size ? left[equal] - right[equal] : 0;
        total += size;
    }
    cpu_set_cc_by_sign(cpu, difference);
    cpu_charge(cpu, total);
}
