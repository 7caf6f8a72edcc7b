/* Moving and comparing long operands, of which the shorter is padded: MVCL and CLCL, and their
 * extended and Unicode forms. */
#include "sim/strings/operands.h"

enum { LENGTH_BITS = 0xFFFFFF, PAD_SHIFT = 24 };

typedef struct {
    String first, second;
    unsigned width; /* of a character, and so of the pad */
    uint16_t pad;
    size_t limit; /* of the bytes to go through at one time */
} Operands;

static String short_string_at(const Cpu *cpu, unsigned r) {
    uint64_t odd = cpu_modal(cpu, r + 1);
    return (String){r, cpu_address_in(cpu, r), odd & LENGTH_BITS, odd & ~(uint64_t)LENGTH_BITS};
}

/* MVCL and CLCL have 24-bit lengths, and no condition code for an unfinished operation. */
static Operands original_operands(const Cpu *cpu, const Insn *in) {
    return (Operands){short_string_at(cpu, in->r1), short_string_at(cpu, in->r2), 1,
                      (uint16_t)(cpu->gr[in->r2 + 1] >> PAD_SHIFT), SIZE_MAX};
}

static Operands extended_operands(Cpu *cpu, const Insn *in, unsigned width) {
    Operands operands = {string_at(cpu, in->r1), string_at(cpu, in->r3), width,
                         (uint16_t)cpu_address2(cpu, in), STRING_LIMIT};
    string_require_whole(cpu, &operands.first, width);
    string_require_whole(cpu, &operands.second, width);
    return operands;
}

static void advance(Cpu *cpu, Operands *operands, size_t size) {
    string_advance(cpu, &operands->first, size);
    string_advance(cpu, &operands->second, size);
}

/* Shortens a piece to what is left of the operand, and to a character when an exception is near. */
static size_t limit_piece(const Cpu *cpu, const String *string, SimAccess access, size_t size,
                          unsigned width) {
    if (!string->length)
        return size;
    if (size > string->length)
        size = (size_t)string->length;
    return cpu_test_access(cpu, string->address, size, access) ? width : size;
}

static size_t next_piece(const Cpu *cpu, const Operands *operands, SimAccess access) {
    size_t size = limit_piece(cpu, &operands->first, access, LONGEST_OPERAND, operands->width);
    return limit_piece(cpu, &operands->second, SIM_FETCH, size, operands->width);
}

static void read_piece(Cpu *cpu, const Operands *operands, const String *string, uint8_t *bytes,
                       size_t size) {
    if (string->length)
        cpu_read_carefully(cpu, string->address, bytes, size);
    else if (operands->width == 1)
        memset(bytes, (uint8_t)operands->pad, size);
    else
        for (size_t at = 0; at < size; at += HALFWORD)
            be_put16(bytes + at, operands->pad);
}

static void move(Cpu *cpu, Operands operands) {
    unsigned cc = comparison_code(operands.first.length, operands.second.length);
    uint8_t bytes[LONGEST_OPERAND];
    size_t total = 0;
    advance(cpu, &operands, 0);
    while (operands.first.length && total < operands.limit) {
        size_t size = next_piece(cpu, &operands, SIM_STORE);
        read_piece(cpu, &operands, &operands.second, bytes, size);
        cpu_write(cpu, operands.first.address, bytes, size);
        advance(cpu, &operands, size);
        total += size;
    }
    string_finish(cpu, operands.first.length ? CC_UNFINISHED : cc, total);
}

static bool overlap_destroys(const Cpu *cpu, const String *to, const String *from) {
    SimAddress distance = cpu_wrap(cpu, to->address - from->address);
    return distance > 0 && distance < to->length && distance < from->length;
}

INSTRUCTION(MVCL) {
    Operands operands = original_operands(cpu, in);
    if (overlap_destroys(cpu, &operands.first, &operands.second)) {
        advance(cpu, &operands, 0);
        cpu_set_cc(cpu, 3);
    } else {
        move(cpu, operands);
    }
}

INSTRUCTION(MVCLE) {
    move(cpu, extended_operands(cpu, in, 1));
}

INSTRUCTION(MVCLU) {
    move(cpu, extended_operands(cpu, in, HALFWORD));
}

static size_t equal_prefix(const uint8_t *left, const uint8_t *right, size_t size) {
    if (memcmp(left, right, size) == 0)
        return size;
    size_t i = 0;
    while (left[i] == right[i])
        i++;
    return i;
}

/* Goes past the equal characters of a piece, and returns the condition code. */
static unsigned compare_piece(Cpu *cpu, Operands *operands, size_t size) {
    uint8_t left[LONGEST_OPERAND], right[LONGEST_OPERAND];
    read_piece(cpu, operands, &operands->first, left, size);
    read_piece(cpu, operands, &operands->second, right, size);
    size_t equal = equal_prefix(left, right, size);
    advance(cpu, operands, equal - equal % operands->width);
    return equal < size ? comparison_code(left[equal], right[equal]) : 0;
}

static void compare(Cpu *cpu, Operands operands) {
    unsigned cc = 0;
    size_t total = 0;
    advance(cpu, &operands, 0);
    while (cc == 0 && (operands.first.length || operands.second.length)) {
        size_t size = next_piece(cpu, &operands, SIM_FETCH);
        cc = total < operands.limit ? compare_piece(cpu, &operands, size) : CC_UNFINISHED;
        total += size;
    }
    string_finish(cpu, cc, total);
}

INSTRUCTION(CLCL) {
    compare(cpu, original_operands(cpu, in));
}

INSTRUCTION(CLCLE) {
    compare(cpu, extended_operands(cpu, in, 1));
}

INSTRUCTION(CLCLU) {
    compare(cpu, extended_operands(cpu, in, HALFWORD));
}
