/* Decimal instructions give the results of worked examples, and keep the rules for zero, overflow,
 * bad data and overlap. */
#include "common/bytes.h"
#include "common/instruction.h"
#include "sim/sim.h"
#include "testsuite/lib/check.h"

#include <string.h>

enum { CODE = 0x100, FIRST = 0x200, SECOND = 0x300, LONGEST = 64 };

/* The code before each example is 3, which only overflow sets. */
enum { ZERO, NEGATIVE, POSITIVE, OVERFLOW, KEPT = OVERFLOW };

typedef struct {
    OpcodeId opcode;
    const char *first, *second, *result;
    unsigned cc;
    SimException exception;
} Example;

#define EXAMPLE(name, ...)                                                                         \
    { OPCODE_##name, __VA_ARGS__, SIM_NO_EXCEPTION }
#define FAILURE(name, first, second, exception)                                                    \
    { OPCODE_##name, first, second, first, KEPT, exception }

static const Example examples[] = {
    /* IBM's System/360 student workbook. */
    EXAMPLE(AP, "0055443322113C", "224466889C", "0055667789002C", POSITIVE),
    EXAMPLE(AP, "1234567C", "7654321D", "6419754D", NEGATIVE),
    EXAMPLE(ZAP, "162348972611553D", "864C", "000000000000864C", POSITIVE),
    EXAMPLE(SP, "999999999999999D", "7766554433221D", "992233445566778D", NEGATIVE),
    EXAMPLE(MP, "00000027354D", "00253D", "00006920562C", KEPT),
    EXAMPLE(DP, "00884466224466880088440C", "2D", "442233112233440044220D0C", KEPT),
    EXAMPLE(CP, "7C", "007C", "7C", ZERO),
    EXAMPLE(PACK, "FFFFFFFFFF", "F2F5F6F3F7F0F1D4", "025637014D", KEPT),
    EXAMPLE(MVO, "55443322110011223C", "123456789009", "00000123456789009C", KEPT),
    EXAMPLE(ED, "4020206B2020214B2020", "2244667C", "40F2F26BF4F4F64BF6F7", POSITIVE),

    /* Signs: A, C, E and F are plus, and a sum of zero is plus unless digits were lost. */
    EXAMPLE(AP, "38460D", "12345F", "26115D", NEGATIVE),
    EXAMPLE(AP, "5B", "5A", "0C", ZERO),
    EXAMPLE(AP, "0D", "0D", "0C", ZERO),
    EXAMPLE(ZAP, "FFFF", "0D", "000C", ZERO),
    EXAMPLE(CP, "0D", "000E", "0D", ZERO),
    EXAMPLE(CP, "1725356D", "72142D", "1725356D", NEGATIVE),
    EXAMPLE(MP, "000C", "5D", "000D", KEPT),
    EXAMPLE(DP, "001D", "2C", "0D1D", KEPT),
    EXAMPLE(DP, "012345678C", "321D", "38460D018C", KEPT),
    {OPCODE_AP, "999D", "1D", "000D", OVERFLOW, SIM_DECIMAL_OVERFLOW},
    {OPCODE_ZAP, "FF", "120D", "0D", OVERFLOW, SIM_DECIMAL_OVERFLOW},
    {OPCODE_SP, "9999999999999999999999999999999C", "2D", "0000000000000000000000000000001C",
     OVERFLOW, SIM_DECIMAL_OVERFLOW},

    FAILURE(AP, "4040", "1C", SIM_DATA),
    FAILURE(CP, "1C", "F1F2", SIM_DATA),
    FAILURE(ZAP, "1C", "A1234567890123456C", SIM_DATA),
    FAILURE(MP, "0012345C", "002C", SIM_DATA),
    FAILURE(MP, "001C", "001C", SIM_SPECIFICATION),
    FAILURE(DP, "0000000000000000001C", "00000000000000001C", SIM_SPECIFICATION),
    FAILURE(DP, "001C", "0C", SIM_DECIMAL_DIVIDE),
    FAILURE(DP, "020C", "2C", SIM_DECIMAL_DIVIDE),

    EXAMPLE(UNPK, "000000", "127C", "F1F2C7", KEPT),
    EXAMPLE(UNPK, "0000000000", "AB0F", "F0F0FAFBF0", KEPT),
    EXAMPLE(PACK, "00", "40", "04", KEPT),
};

static uint16_t from_hex(const char *text, uint8_t *bytes) {
    uint16_t size = 0;
    for (; *text; text += 2)
        bytes[size++] = (uint8_t)strtoul((char[]){text[0], text[1], '\0'}, NULL, 16);
    return size;
}

static uint16_t put(Sim *sim, SimAddress address, const char *hex) {
    uint8_t bytes[LONGEST];
    uint16_t size = from_hex(hex, bytes);
    sim_write(sim, address, bytes, size);
    return size;
}

static bool holds(const Sim *sim, SimAddress address, const char *hex) {
    uint8_t wanted[LONGEST], found[LONGEST];
    size_t size = from_hex(hex, wanted);
    return sim_read(sim, address, found, size) && memcmp(wanted, found, size) == 0;
}

static SimException step(Sim *sim) {
    sim_set_psw(sim, (SimPsw){.address = CODE, .cc = KEPT, .program_mask = 15});
    SimStop stop = sim_run(sim, 1);
    return stop.reason == SIM_STOP_PROGRAM ? (SimException)stop.code : SIM_NO_EXCEPTION;
}

static void check_example(Sim *sim, const Example *example) {
    Instruction instruction = {&opcode_table[example->opcode],
                               {{.value = FIRST, .length = put(sim, FIRST, example->first)},
                                {.value = SECOND, .length = put(sim, SECOND, example->second)}}};
    uint8_t code[MAX_INSTRUCTION_LENGTH];
    sim_write(sim, CODE, code, instruction_encode(&instruction, code));
    check(step(sim) == example->exception && sim_psw(sim).cc == example->cc &&
              holds(sim, FIRST, example->result),
          "%s %s,%s", instruction.opcode->mnemonic, example->first, example->second);
}

/* Whether machine code turns the bytes at X'200' from `before` into `after`. */
static bool turns(Sim *sim, const char *code, const char *before, const char *after,
                  SimException exception) {
    put(sim, CODE, code);
    put(sim, FIRST, before);
    return step(sim) == exception && holds(sim, FIRST, after);
}

static void check_overlap(Sim *sim) {
    CHECK(turns(sim, "FB2202000200", "12345D", "00000C", SIM_NO_EXCEPTION));     /* SP X,X */
    CHECK(turns(sim, "FA2102000200", "12345C", "12345C", SIM_DATA));             /* AP X,X(2) */
    CHECK(turns(sim, "F82102000200", "123C99", "00123C", SIM_NO_EXCEPTION));     /* ZAP X,X(2) */
    CHECK(turns(sim, "F20002000200", "56", "65", SIM_NO_EXCEPTION));             /* PACK X,X */
    CHECK(turns(sim, "F23302000200", "F1F2F3C4", "0001234C", SIM_NO_EXCEPTION)); /* PACK X,X */
    /* UNPK X,X: the second result byte replaces the source before that is fetched. */
    CHECK(turns(sim, "F33302000200", "1234567C", "F5F5F6C7", SIM_NO_EXCEPTION));
    CHECK(turns(sim, "F12102000200", "12345C", "01234C", SIM_NO_EXCEPTION)); /* MVO X,X(2) */
}

/* Hercules cannot vouch for this: it fails on such operands. */
static void check_wrap(Sim *sim) {
    const SimAddress last = SIM_DEFAULT_STORAGE - 1;
    sim_set_register(sim, 5, (uint32_t)last);
    put(sim, last, "F1");
    put(sim, 0, "F2C3");
    CHECK(turns(sim, "F21202005000", "FFFF", "123C", SIM_NO_EXCEPTION)); /* PACK X(2),0(3,5) */
    CHECK(turns(sim, "F32150000200", "456D", "456D", SIM_NO_EXCEPTION)); /* UNPK 0(3,5),X(2) */
    CHECK(holds(sim, last, "F4") && holds(sim, 0, "F5D6"));
    CHECK(turns(sim, "F12150005000", "", "", SIM_NO_EXCEPTION)); /* MVO 0(3,5),0(2,5) */
    CHECK(holds(sim, last, "0F") && holds(sim, 0, "4F56"));
}

static void check_shifts(Sim *sim) {
    CHECK(turns(sim, "F02002000002", "00123F", "12300C", SIM_NO_EXCEPTION));
    CHECK(turns(sim, "F02002000003", "00100D", "00000D", SIM_DECIMAL_OVERFLOW));
    CHECK(turns(sim, "F0250200003E", "99950D", "01000D", SIM_NO_EXCEPTION));
    CHECK(turns(sim, "F0250200003E", "00049D", "00000C", SIM_NO_EXCEPTION));
    CHECK(turns(sim, "F02A0200003F", "00001C", "00001C", SIM_DATA));
}

static bool converts_to_binary(Sim *sim, const char *field, uint32_t value,
                               SimException exception) {
    sim_set_register(sim, 3, 0);
    return turns(sim, "4F300200", field, field, exception) && sim_register(sim, 3) == value;
}

static bool converts_to_decimal(Sim *sim, uint32_t value, const char *field) {
    sim_set_register(sim, 3, value);
    return turns(sim, "4E300200", "FFFFFFFFFFFFFFFF", field, SIM_NO_EXCEPTION);
}

static void check_conversions(Sim *sim) {
    CHECK(converts_to_binary(sim, "000000234881024C", 0x0E000000, SIM_NO_EXCEPTION));
    CHECK(converts_to_binary(sim, "000000013986121D", 0xFF2A96B7, SIM_NO_EXCEPTION));
    CHECK(converts_to_binary(sim, "000002147483648D", 0x80000000, SIM_NO_EXCEPTION));
    CHECK(converts_to_binary(sim, "000002147483648C", 0x80000000, SIM_FIXED_DIVIDE));
    CHECK(converts_to_binary(sim, "0000000000000012", 0, SIM_DATA));
    CHECK(converts_to_decimal(sim, 0x0E000000, "000000234881024C"));
    CHECK(converts_to_decimal(sim, 0xFF2A96B7, "000000013986121D"));
    CHECK(converts_to_decimal(sim, 0x80000000, "000002147483648D"));
}

int main(void) {
    Sim *sim = sim_create(&(SimConfig){.arch = ARCH_370});
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        check_example(sim, &examples[i]);
    check_overlap(sim);
    check_wrap(sim);
    check_shifts(sim);
    check_conversions(sim);
    sim_free(sim);
    return 0;
}
