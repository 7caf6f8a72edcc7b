/* Nominal values become the bytes that IBM's rules give, or an error that points at the cause. */
#include "asm/constant/constant.h"
#include "testsuite/lib/check.h"

#include <string.h>

typedef struct {
    Buffer hex; /* the fields, with a blank between them */
    ConstantProblem problem;
    bool failed, warned;
} Result;

/* Takes the modifier that starts with `prefix`, if it is next. */
static void take_modifier(const char **at, const char *prefix, ConstantModifier modifier,
                          ConstantFormat *format, Result *result) {
    if (result->failed || strncmp(*at, prefix, strlen(prefix)) != 0)
        return;
    char *end;
    long value = strtol(*at + strlen(prefix), &end, 10);
    *at = end;
    result->failed = !constant_set_modifier(format, modifier, value, &result->problem);
}

static NominalValues parse(const char *operand, ConstantFormat *format, Result *result) {
    *format = (ConstantFormat){.type = constant_type_at(operand), .page = codepage_default()};
    const char *at = operand + strlen(format->type->name);
    take_modifier(&at, "L.", MODIFIER_BIT_LENGTH, format, result);
    take_modifier(&at, "L", MODIFIER_LENGTH, format, result);
    take_modifier(&at, "S", MODIFIER_SCALE, format, result);
    take_modifier(&at, "E", MODIFIER_EXPONENT, format, result);
    return result->failed ? (NominalValues){0} : (NominalValues){at + 1, strlen(at) - 2, 0};
}

static Result convert(const char *operand) {
    Result result = {0};
    ConstantFormat format;
    NominalValues values = parse(operand, &format, &result);
    while (!result.failed && constant_has_more(&values)) {
        Buffer field = {0};
        uint32_t bits;
        result.failed = !constant_convert(&format, &values, &field, &bits, &result.problem);
        result.warned |= result.problem.warning != NULL;
        for (size_t i = 0; i < field.size; i++)
            buffer_printf(&result.hex, "%s%02X", i == 0 && result.hex.size ? " " : "",
                          field.data[i]);
        buffer_free(&field);
    }
    return result;
}

static void expect(const char *operand, const char *hex, bool warns) {
    Result result = convert(operand);
    const char *actual = buffer_text(&result.hex);
    if (!check(!result.failed && result.warned == warns && strcmp(actual, hex) == 0, "%s is %s",
               operand, hex))
        printf("got %s %s\n", actual, result.problem.message);
    buffer_free(&result.hex);
}

static void gives(const char *operand, const char *hex) {
    expect(operand, hex, false);
}

static void warns(const char *operand, const char *hex) {
    expect(operand, hex, true);
}

static void fails(const char *operand, size_t offset, const char *cause) {
    Result result = convert(operand);
    if (!check(result.failed && result.problem.offset == offset &&
                   strstr(result.problem.message, cause),
               "%s is refused: %s", operand, cause))
        printf("got %zu: %s\n", result.problem.offset, result.problem.message);
    buffer_free(&result.hex);
}

static void test_strings(void) {
    gives("C'A,b'", "C16B82");
    gives("CL4'AB'", "C1C24040");
    gives("CL2'ABCD'", "C1C2");
    gives("CL2''", "4040");
    gives("C'''&&'", "7D50");
    gives("C'[]!'", "BABB5A");
    gives("CL.12'AB'", "0C1C");
    warns("C'A&B'", "C150C2");
    fails("C''", 0, "no characters");

    gives("X'A6F4E'", "0A6F4E");
    gives("XL2'A6F4E'", "6F4E");
    gives("xL4'a6f4e'", "000A6F4E");
    gives("X'1,234,56 78'", "01 0234 5678");
    gives("XL.10'FFF'", "03FF");
    gives("B'101'", "05");
    gives("B'100100011'", "0123");
    gives("BL1'100100011'", "23");
    fails("X'1G'", 1, "'G' is not a hexadecimal digit");
    fails("X'FO'", 1, "not the digit 0");
    fails("B'102'", 2, "binary");
    fails("X'1,'", 2, "after the comma");
    fails("X',1'", 0, "before the comma");
}

static void test_fixed(void) {
    gives("F'658474'", "000A0C2A");
    gives("F'2147483647,-2147483648,-0'", "7FFFFFFF 80000000 00000000");
    gives("H'+1,-1'", "0001 FFFF");
    gives("FL8'-9223372036854775808'", "8000000000000000");
    gives("FL.13'579'", "0243");
    gives("FL.13'-1'", "1FFF");
    gives("F'1E9,25E-1'", "3B9ACA00 00000003");
    gives("H'1.5,-1.5,1.49,.5,5.'", "0002 FFFE 0001 0001 0005");
    gives("HS6'-25.46'", "F9A3");       /* 1629.44 */
    gives("FS12'3.50E-2'", "0000008F"); /* 143.36 */
    gives("HS-4'1000'", "003F");        /* 62.5 */
    gives("FE2'1.5E1'", "000005DC");
    gives("F'0000000000000000000000001'", "00000001");
    warns("H'32768'", "8000");
    warns("H'-32769'", "7FFF");
    warns("FL1'300'", "2C");
    warns("F'18446744073709551617'", "00000001");
    fails("F'1A'", 1, "type F is written in decimal; for hexadecimal, use type X");
    fails("F'1E'", 1, "hexadecimal");
    fails("F'LIMIT'", 0, "use type A");
    fails("F'1-2'", 1, "sign");
    fails("F'1.2.3'", 3, "one decimal point");
    fails("F'-'", 0, "no digits");
    fails("F''", 0, "between the quotes");
    fails("F'1E99999999999999999999'", 1, "exponent");
    fails("FE70'1E6'", 1, "with the exponent modifier");
}

static void test_float(void) {
    gives("E'1,0.5,-15,0,-0'", "41100000 40800000 C1F00000 00000000 80000000");
    gives("E'46.415,46415E-3,+.46415E+2'", "422E6A3D 422E6A3D 422E6A3D");
    gives("EE2'.46415'", "422E6A3D");
    gives("E'0.1'", "4019999A");
    gives("D'0.1'", "401999999999999A");
    gives("L'0.1'", "4019999999999999329999999999999A");
    gives("L'-1'", "C110000000000000B300000000000000");
    gives("L'0'", "00000000000000000000000000000000");
    gives("LL9'0.1'", "401999999999999A32");
    gives("LL10'0.1'", "4019999999999999329A");
    gives("EL2'0.1'", "401A");
    gives("EL.12'0.1'", "0402");
    gives("ES2'1'", "43001000");
    gives("DS13'1'", "4E00000000000001");
    gives("E'0.99999999'", "41100000");
    gives("E'16777224'", "47100001"); /* X'1000008', exactly half way */
    gives("E'16777223.999999999999999999999999'", "47100000");
    gives("E'7.237005E75'", "7FFFFFFF");
    gives("E'5.397606E-79'", "00100000");
    fails("E'7.2370056E75'", 0, "too large");
    fails("E'5.3E-79'", 0, "too small");
    fails("ES6'1'", 0, "no room");
    fails("DL1'1'", 0, "no room");
}

static void test_decimal(void) {
    gives("P'+1.25,-543,0,-0,12'", "125C 543D 0C 0D 012C");
    gives("PL4'25.8'", "0000258C");
    gives("PL1'0005'", "5C");
    gives("PL.12'-12'", "012D");
    gives("Z'-543,79.68'", "F5F4D3 F7F9F6C8");
    gives("ZL4'5'", "F0F0F0C5");
    warns("PL2'12345'", "345C");
    warns("ZL2'-12345'", "F4D5");
    fails("P'12345678901234567890123456789012'", 0, "needs 17 bytes");
    fails("P'1E2'", 1, "not a decimal digit");
    fails("Z'$5'", 0, "'$'");
}

static void test_modifiers(void) {
    fails("CL0'A'", 0, "from 1 to 256");
    fails("CL257'A'", 0, "use DS");
    fails("PL17'1'", 0, "from 1 to 16");
    fails("FL.65'1'", 0, "from 1 to 64");
    fails("SL1'1'", 0, "can only be 2");
    fails("VL.24'1'", 0, "bits");
    fails("PS2'1'", 0, "no scale");
    fails("FS347'1'", 0, "from -187 to 346");
    fails("ES-1'1'", 0, "from 0 to 14");
    fails("DE76'1'", 0, "from -85 to 75");
    fails("A'1'", 0, "parentheses");
    CHECK(constant_type_at("W") == NULL && constant_type_at("") == NULL);
}

static void has_attributes(const char *operand, uint32_t length, int32_t scale, int32_t integer) {
    Result result = {0};
    ConstantFormat format;
    NominalValues values = parse(operand, &format, &result);
    int32_t actual_scale;
    int32_t actual_integer;
    check(constant_scale_attribute(&format, values, &actual_scale) && actual_scale == scale &&
              constant_integer_attribute(format.type, length, scale, &actual_integer) &&
              actual_integer == integer,
          "%s has S' %d and I' %d", operand, scale, integer);
}

static void test_attributes(void) {
    has_attributes("HS6'-25.93'", 2, 6, 9);
    has_attributes("FS8'100.3E-2'", 4, 8, 23);
    has_attributes("ES2'46.415'", 4, 2, 4);
    has_attributes("DS5'-3.729'", 8, 5, 9);
    has_attributes("LS10'5.312'", 16, 10, 18);
    has_attributes("P'+3.513,1.2'", 3, 3, 2);
    has_attributes("Z'3.513'", 4, 3, 1);
}

static bool term_is(char letter, const char *text, int32_t expected) {
    int32_t value;
    ConstantProblem problem;
    return constant_self_defining(constant_type_at((const char[]){letter, 0}), text, strlen(text),
                                  codepage_default(), &value, &problem) &&
           value == expected;
}

static bool term_fails(char letter, const char *text) {
    int32_t value;
    ConstantProblem problem;
    return !constant_self_defining(constant_type_at((const char[]){letter, 0}), text, strlen(text),
                                   codepage_default(), &value, &problem);
}

static void test_terms(void) {
    CHECK(term_is('C', "AB", 0xC1C2));
    CHECK(term_is('c', "''&&", 0x7D50));
    CHECK(term_is('X', "FFFFFFFF", -1));
    CHECK(term_is('B', "10101101", 0xAD));
    CHECK(term_fails('C', "ABCDE"));
    CHECK(term_fails('X', "100000000"));
    CHECK(term_fails('X', "1,2"));
    CHECK(term_fails('B', ""));
}

int main(void) {
    test_strings();
    test_fixed();
    test_float();
    test_decimal();
    test_modifiers();
    test_attributes();
    test_terms();
    return 0;
}
