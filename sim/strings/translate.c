/* The later instructions that look characters up in a table. Only the entries used are fetched. */
#include "sim/strings/operands.h"

enum { TEST_REGISTER = 0, TABLE_REGISTER = 1 };

/* Unlike TRT, it keeps bit 32 of register 1 in the 31-bit mode. */
INSTRUCTION(TRTR) {
    SimAddress last = cpu_address1(cpu, in), table = cpu_address2(cpu, in);
    for (unsigned i = 0; i <= in->l1; i++) {
        uint8_t function = cpu_fetch_byte(cpu, table + cpu_fetch_byte(cpu, last - i));
        if (function) {
            cpu_set_modal(cpu, 1,
                          (cpu_modal(cpu, 1) ^ cpu_address_in(cpu, 1)) | cpu_wrap(cpu, last - i));
            cpu_insert_byte(cpu, 2, function);
            cpu_set_cc(cpu, i == in->l1 ? 2 : 1);
            return;
        }
    }
    cpu_set_cc(cpu, 0);
}

/* For an instruction that stops early with code 1. */
static void finish_scan(Cpu *cpu, uint64_t left, size_t total) {
    string_finish(cpu, left == 0 ? 0 : total < STRING_LIMIT ? 1 : CC_UNFINISHED, total);
}

INSTRUCTION(TRE) {
    String string = string_at(cpu, in->r1);
    SimAddress table = cpu_address_in(cpu, in->r2);
    uint8_t test = (uint8_t)cpu->gr[TEST_REGISTER];
    size_t total = 0;
    for (; string.length && total < STRING_LIMIT; total++) {
        uint8_t byte = cpu_fetch_byte(cpu, string.address);
        if (byte == test)
            break;
        cpu_store_byte(cpu, string.address, cpu_fetch_byte(cpu, table + byte));
        string_advance(cpu, &string, 1);
    }
    finish_scan(cpu, string.length, total);
}

/* The mask of TRTE and TRTRE. */
enum { WIDE_ARGUMENTS = 8, WIDE_FUNCTIONS = 4, SHORT_TABLE = 2 };

static uint64_t function_code(Cpu *cpu, unsigned mask, SimAddress table, uint64_t argument) {
    if (mask & SHORT_TABLE && argument > UINT8_MAX)
        return 0;
    if (mask & WIDE_FUNCTIONS)
        return cpu_fetch_number(cpu, table + HALFWORD * argument, HALFWORD);
    return cpu_fetch_byte(cpu, table + argument);
}

static void translate_and_test(Cpu *cpu, const Insn *in, bool reverse) {
    String string = string_at(cpu, in->r1);
    SimAddress table = cpu_address_in(cpu, TABLE_REGISTER);
    size_t width = in->m3 & WIDE_ARGUMENTS ? HALFWORD : 1, total = 0;
    uint64_t function = 0;
    string_require_whole(cpu, &string, (unsigned)width);
    string_save(cpu, &string);
    for (; string.length && total < STRING_LIMIT; total += width) {
        function = function_code(cpu, in->m3, table, cpu_fetch_number(cpu, string.address, width));
        if (function)
            break;
        string.address = reverse ? string.address - width : string.address + width;
        string.length -= width;
        string_save(cpu, &string);
    }
    if (function || !string.length)
        cpu_set_modal(cpu, in->r2, function);
    finish_scan(cpu, string.length, total);
}

INSTRUCTION(TRTE) {
    translate_and_test(cpu, in, false);
}

INSTRUCTION(TRTRE) {
    translate_and_test(cpu, in, true);
}

enum { WITHOUT_TEST = 1 }; /* in the mask of TROO and its kin */

/* R1 has the address of the result, R1 + 1 the length of the source, and R2 its address. */
static ALWAYS_INLINE void translate_characters(Cpu *cpu, const Insn *in, unsigned from_width,
                                               unsigned to_width) {
    String to = string_at(cpu, in->r1);
    SimAddress from = cpu_address_in(cpu, in->r2);
    SimAddress table = cpu_address_in(cpu, TABLE_REGISTER) & -(SimAddress)DOUBLEWORD;
    uint32_t test = cpu->gr[TEST_REGISTER] & ((1u << BYTE_BITS * to_width) - 1);
    size_t total = 0;
    string_require_whole(cpu, &to, from_width);
    for (; to.length && total < STRING_LIMIT; total += from_width) {
        uint64_t argument = cpu_fetch_number(cpu, from + total, from_width);
        uint64_t function = cpu_fetch_number(cpu, table + to_width * argument, to_width);
        if (function == test && !(in->m3 & WITHOUT_TEST))
            break;
        cpu_store_number(cpu, to.address, to_width, function);
        to.address += to_width;
        to.length -= from_width;
        string_save(cpu, &to);
        cpu_set_address(cpu, in->r2, from + total + from_width);
    }
    finish_scan(cpu, to.length, total);
}

INSTRUCTION(TROO) {
    translate_characters(cpu, in, 1, 1);
}

INSTRUCTION(TROT) {
    translate_characters(cpu, in, 1, HALFWORD);
}

INSTRUCTION(TRTO) {
    translate_characters(cpu, in, HALFWORD, 1);
}

INSTRUCTION(TRTT) {
    translate_characters(cpu, in, HALFWORD, HALFWORD);
}
