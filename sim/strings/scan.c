/* Strings that end at a character, searching for equal substrings, and the checksum. */
#include "sim/strings/operands.h"

/* The rest of the low half of register 0 must be zero. */
static uint32_t ending_character(Cpu *cpu, unsigned width) {
    if (cpu->gr[0] >> BYTE_BITS * width)
        cpu_raise(cpu, SIM_SPECIFICATION);
    return cpu->gr[0];
}

static void stop_both(Cpu *cpu, const Insn *in, unsigned cc, size_t offset) {
    SimAddress first = cpu_address_in(cpu, in->r1), second = cpu_address_in(cpu, in->r2);
    cpu_set_address(cpu, in->r1, first + offset);
    cpu_set_address(cpu, in->r2, second + offset);
    string_finish(cpu, cc, offset);
}

INSTRUCTION(MVST) {
    uint32_t ending = ending_character(cpu, 1);
    SimAddress to = cpu_address_in(cpu, in->r1), from = cpu_address_in(cpu, in->r2);
    for (size_t i = 0; i < STRING_LIMIT; i++) {
        uint8_t byte = cpu_fetch_byte(cpu, from + i);
        cpu_store_byte(cpu, to + i, byte);
        if (byte == ending) {
            cpu_set_address(cpu, in->r1, to + i);
            string_finish(cpu, 1, i);
            return;
        }
    }
    stop_both(cpu, in, CC_UNFINISHED, STRING_LIMIT);
}

/* The ending character is lower than any other. */
static unsigned fetch_rank(Cpu *cpu, SimAddress address, uint32_t ending) {
    uint8_t byte = cpu_fetch_byte(cpu, address);
    return byte == ending ? 0 : byte + 1u;
}

INSTRUCTION(CLST) {
    uint32_t ending = ending_character(cpu, 1);
    SimAddress first = cpu_address_in(cpu, in->r1), second = cpu_address_in(cpu, in->r2);
    for (size_t i = 0; i < STRING_LIMIT; i++) {
        unsigned left = fetch_rank(cpu, first + i, ending);
        unsigned right = fetch_rank(cpu, second + i, ending);
        if (left != right) {
            stop_both(cpu, in, comparison_code(left, right), i);
            return;
        }
        if (left == 0) {
            string_finish(cpu, 0, i);
            return;
        }
    }
    stop_both(cpu, in, CC_UNFINISHED, STRING_LIMIT);
}

/* R2 has the start, and R1 the end. If they are an odd number of bytes apart, the last character
 * of a Unicode string straddles the end. */
static ALWAYS_INLINE void search(Cpu *cpu, const Insn *in, unsigned width) {
    uint32_t wanted = ending_character(cpu, width);
    SimAddress start = cpu_address_in(cpu, in->r2);
    uint64_t length = cpu_wrap(cpu, cpu_address_in(cpu, in->r1) - start);
    size_t at = 0;
    while (at < length && at < STRING_LIMIT && cpu_fetch_number(cpu, start + at, width) != wanted)
        at += width;
    if (at >= length) {
        string_finish(cpu, 2, at);
    } else {
        bool found = at < STRING_LIMIT;
        cpu_set_address(cpu, found ? in->r1 : in->r2, start + at);
        string_finish(cpu, found ? 1 : CC_UNFINISHED, at);
    }
}

INSTRUCTION(SRST) {
    search(cpu, in, 1);
}

INSTRUCTION(SRSTU) {
    search(cpu, in, HALFWORD);
}

/* A negative length counts as zero, and stays in its register. */
static String signed_string_at(const Cpu *cpu, unsigned r) {
    String string = string_at(cpu, r);
    if (string.length & modal_sign(cpu))
        return (String){r, string.address, 0, string.length};
    return string;
}

static uint8_t padded_byte(Cpu *cpu, const String *string, size_t at, uint8_t pad) {
    return at < string->length ? cpu_fetch_byte(cpu, string->address + at) : pad;
}

/* Register 0 has the length of the substring, and register 1 the pad. The operands are left at the
 * start of the last run of equal bytes, or at their ends if the last bytes differ. */
INSTRUCTION(CUSE) {
    String first = signed_string_at(cpu, in->r1), second = signed_string_at(cpu, in->r2);
    uint8_t wanted = (uint8_t)cpu->gr[0], pad = (uint8_t)cpu->gr[1];
    uint64_t longer = first.length > second.length ? first.length : second.length;
    size_t at = 0, run = 0;
    for (; run < wanted && at < longer && at - run < STRING_LIMIT; at++) {
        uint8_t left = padded_byte(cpu, &first, at, pad);
        run = left == padded_byte(cpu, &second, at, pad) ? run + 1 : 0;
    }
    string_advance(cpu, &first, at - run);
    string_advance(cpu, &second, at - run);
    string_finish(cpu, run == wanted ? 0 : at < longer ? CC_UNFINISHED : run ? 1 : 2, at);
}

/* Adds words with an end-around carry. A last part of a word is padded with zeros. */
INSTRUCTION(CKSM) {
    String string = string_at(cpu, in->r2);
    uint64_t sum = cpu->gr[in->r1];
    size_t total = 0;
    string_save(cpu, &string);
    for (; string.length && total < STRING_LIMIT; total += WORD) {
        size_t size = string.length < WORD ? (size_t)string.length : WORD;
        sum += cpu_fetch_number(cpu, string.address, size) << BYTE_BITS * (WORD - size);
        sum = (uint32_t)sum + (sum >> WORD_BITS);
        cpu->gr[in->r1] = (uint32_t)sum;
        string_advance(cpu, &string, size);
    }
    string_finish(cpu, string.length ? CC_UNFINISHED : 0, total);
}
