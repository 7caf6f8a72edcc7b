/* Decimal instructions give the results of worked examples, and keep the rules for zero, overflow,
 * bad data and overlap. */
#include "common/bytes.h"
#include "common/instruction.h"
#include "testsuite/sim/support/rig.h"

#include <inttypes.h>

enum { FIRST = 0x200, SECOND = 0x300, LINE = 128 };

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

static uint16_t size_of(const char *hex) {
    return (uint16_t)(strlen(hex) / 2);
}

static void check_example(const Example *example) {
    Instruction instruction = {&opcode_table[example->opcode],
                               {{.value = FIRST, .length = size_of(example->first)},
                                {.value = SECOND, .length = size_of(example->second)}}};
    uint8_t bytes[MAX_INSTRUCTION_LENGTH];
    instruction_encode(&instruction, bytes);
    char code[LINE], before[LINE], after[LINE];
    snprintf(code, LINE, "%012" PRIX64, be_get(bytes, sizeof bytes));
    snprintf(before, LINE, "cc=3 mask=F @%X=%s @%X=%s", FIRST, example->first, SECOND,
             example->second);
    snprintf(after, LINE, "cc=%u pgm=%X @%X=%s", example->cc, example->exception, FIRST,
             example->result);
    RigCase test = {NULL, code, before, after};
    check(rig_passes(RIG_370, &test, 1, false) && rig_passes(RIG_370, &test, 1, true), "%s %s,%s",
          instruction.opcode->mnemonic, example->first, example->second);
}

static const RigCase overlaps[] = {
    {"SP X,X clears", "FB22 0200 0200", "@200=12345D", "@200=00000C cc=0"},
    {"AP X(3),X(2) meets a digit for a sign", "FA21 0200 0200", "@200=12345C", "@200=12345C pgm=7"},
    {"ZAP X(3),X(2) widens in place", "F821 0200 0200", "@200=123C99", "@200=00123C cc=2"},
    {"PACK X(1),X(1) swaps digits", "F200 0200 0200", "@200=56", "@200=65"},
    {"PACK X,X packs in place", "F233 0200 0200", "@200=F1F2F3C4", "@200=0001234C"},
    {"UNPK X,X meets its own result", "F333 0200 0200", "@200=1234567C", "@200=F5F5F6C7"},
    {"MVO X(3),X(2) drops a digit", "F121 0200 0200", "@200=12345C", "@200=01234C"},
};

/* Hercules cannot vouch for these: it crashes on such operands. */
static const RigCase wraps[] = {
    {"PACK's source wraps", "F212 0200 5000", "r5=FFFFFF @FFFFFF=F1 @0=F2C3", "@200=123C"},
    {"UNPK's result wraps", "F321 5000 0200", "r5=FFFFFF @200=456D", "@FFFFFF=F4 @0=F5D6"},
    {"MVO's operands overlap across the wrap", "F121 5000 5000", "r5=FFFFFF @FFFFFF=12 @0=345C",
     "@FFFFFF=01 @0=234C"},
};

static const RigCase shifts[] = {
    {"SRP left", "F020 0200 0002", "@200=00123F", "@200=12300C cc=2"},
    {"SRP keeps the sign on overflow", "F020 0200 0003", "@200=00100D mask=4",
     "@200=00000D cc=3 pgm=A"},
    {"masked overflow only sets the code", "F020 0200 0003", "@200=00100D mask=B",
     "@200=00000D cc=3"},
    {"SRP rounds with a carry", "F025 0200 003E", "@200=99950D", "@200=01000D cc=1"},
    {"SRP rounds to plus zero", "F025 0200 003E", "@200=00049D", "@200=00000C cc=0"},
    {"SRP checks its rounding digit", "F02A 0200 003F", "@200=00001C", "@200=00001C pgm=7"},
};

static const RigCase conversions[] = {
    {"CVB, from the workbook", "4F30 0200", "@200=000000234881024C", "r3=0E000000"},
    {"CVB negative, from the workbook", "4F30 0200", "@200=000000013986121D", "r3=FF2A96B7"},
    {"CVB of the least number", "4F30 0200", "@200=000002147483648D", "r3=80000000"},
    {"CVB too large leaves 32 bits", "4F30 0200", "@200=000002147483648C", "r3=80000000 pgm=9"},
    {"CVB without a sign", "4F30 0200", "r3=5 @200=0000000000000012", "r3=5 pgm=7"},
    {"CVD, from the workbook", "4E30 0200", "r3=0E000000", "@200=000000234881024C"},
    {"CVD negative, from the workbook", "4E30 0200", "r3=FF2A96B7", "@200=000000013986121D"},
    {"CVD of the least number", "4E30 0200", "r3=80000000", "@200=000002147483648D"},
};

static const RigCase edits[] = {
    {"ED leaves the work done before a bad digit", "DE04 0200 0300", "@200=4020202020 @300=12C3",
     "@200=40F1F22020 pgm=7"},
    {"ED fetches only the source that it uses", "DE03 D000 D0FE",
     "window=1000-2100 @2000=40202020 @20FE=123C", "@2000=40F1F2F3 cc=2"},
    {"ED changes nothing if its source is out of reach", "DE03 D000 D0FF",
     "window=1000-2100 @2000=40202020 @20FF=12", "@2000=40202020 pgm=4 operand=2100"},
};

int main(void) {
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        check_example(&examples[i]);
    RIG_CHECK_INSTRUCTIONS(overlaps);
    RIG_CHECK_INSTRUCTIONS(wraps);
    RIG_CHECK_INSTRUCTIONS(shifts);
    RIG_CHECK_INSTRUCTIONS(conversions);
    RIG_CHECK_INSTRUCTIONS(edits);
    return 0;
}
