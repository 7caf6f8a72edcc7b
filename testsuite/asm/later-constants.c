/* High Level Assembler's types of constant. */
#include "testsuite/asm/support/cases.h"

#include <stdlib.h>

static const Case cases[] = {
    {"doublewords", " DC X'01',FD'-2',AD(-1),AD(P),VD(X)",
     .text = "0100000000000000 FFFFFFFFFFFFFFFE FFFFFFFFFFFFFFFF 0000000000000000 0000000000000000",
     .relocations = "18 A8 +1; 20 V8 +2"},
    {"long address constants", " DC AL5(1),AL8(-2)", .text = "0000000001 FFFFFFFFFFFFFFFE"},
    {"unsigned, and with blanks", " DC H'U65535',FD'U18 446 744 073 709 551 615'",
     .text = "FFFF000000000000 FFFFFFFFFFFFFFFF"},
    {"too large even without a sign", " DC H'U65536'", .text = "0000",
     .messages = "2:7: 0 to 65535"},
    {"characters", " DC CAL3'Az',CE'A',CUL6'A\xC3\xA9',AL1(CA'0'),Y(CU'0')",
     .text = "417A20 C1 004100E90020 30 00 0030"},
    {"ASCII in conditional assembly", "&N SETA CA'A'\n DC AL1(&N)", .text = "41"},
    {"half a character", " DC CUL3'A'", .messages = "2:8: even"},
    {"graphics need their shifts", " DC G'AB'", .messages = "2:7: shift-out"},
    {"SY", " DC SY(-1(2),74565(3))", .text = "2FFFFF 334512"},
    {"J", " DC J(D),JL2(D)\nD DSECT\n DS CL300", .text = "0000012C 012C"},
    {"GOFF's types", " DC R(P)\n DC QY(P)", .messages = "2:7: GOFF\n3:8: GOFF"},
    {"LQ", " DC X'01',LQ'1'",
     .text = "01000000000000000000000000000000 41100000000000003300000000000000"},
    {"hexadecimal rounding", " DC EH'0.1,0.1R5,-0.1R6,-0.1R7,16777224R1,16777224R4'",
     .text = "4019999A 40199999 C0199999 C019999A 47100001 47100000"},
    {"hexadecimal extremes", " DC EH'(MAX),-(MIN),(DMIN)'", .text = "7FFFFFFF 80100000 00000001"},
    {"binary rounding", " DC EB'0.1,0.1R5,-0.1R7,16777217,16777217R1,-0'",
     .text = "3DCCCCCD 3DCCCCCC BDCCCCCD 4B800000 4B800001 80000000"},
    {"binary special values", " DC EB'(MAX),(MIN),(DMIN),-(INF),(NAN),(QNAN),(SNAN)'",
     .text = "7F7FFFFF 00800000 00000001 FF800000 7FC00000 7FE00000 7FA00000"},
    {"extended binary", " DC LB'0.1'", .text = "3FFB999999999999 999999999999999A"},
    {"binary range", " DC EB'3.5E38'\n DC EB'1E-46'", .messages = "2:8: large\n3:8: small"},
    {"decimal keeps its exponent", " DC DD'1,-7.50,0E999',LD'1'",
     .text =
         "2238000000000001 A2300000000003D0 43FC000000000000 2208000000000000 0000000000000001"},
    {"each kind of declet", " DC ED'123,129,193,199,923,929,993,999'",
     .text = "225000A3 225000A9 225000BB 225000DF 225001AD 225001AF 2250019F 225000FF"},
    {"decimal rounding", " DC ED'10000005,10000005R12,10000001R15,99999995,1E96'",
     .text = "26600000 26600001 26600001 26700000 47F00000"},
    {"decimal special values", " DC ED'(MAX),(MIN),(DMIN),-(INF),(NAN),(SNAN)'",
     .text = "77F3FCFF 04000000 00000001 F8000000 7C000000 7E000000"},
    {"decimal range", " DC ED'1E97'\n DC ED'1E-102'", .messages = "2:8: large\n3:8: small"},
    {"modes and values of another radix", " DC DD'1R4'\n DC DB'1R8'\n DC DH'(INF)'",
     .messages = "2:9: R8 to R15\n3:9: R4 to R7\n4:8: (MAX)"},
};

/* The exponents reach the subnormal numbers. */
static bool agrees_with_strtod(Random *random) {
    char *number = mem_format("%u.%uE%d", 1 + (unsigned)random_below(random, 1000),
                              (unsigned)random_next(random), (int)random_below(random, 626) - 322);
    char *source = mem_format(" DC DB'%s'\n END\n", number);
    double value = strtod(number, NULL);
    uint64_t expected;
    memcpy(&expected, &value, sizeof expected);
    Assembly made = assemble(source);
    bool same = made.ok && be_get(made.result.deck.bytes.data, sizeof expected) == expected;
    if (!same)
        printf("%s differs\n", number);
    assembly_free(&made);
    free(source);
    free(number);
    return same;
}

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    Random random = random_start();
    bool same = true;
    for (int round = 0; round < 500; round++)
        same &= agrees_with_strtod(&random);
    check(same, "type DB rounds as the C library does");
    return 0;
}
