/* Conditional assembly's expressions have the values that IBM's rules give them. */
#include "testsuite/asm/support/cases.h"

typedef struct {
    const char *operation, *expression, *value;
} Row;

static const Row rows[] = {
    {"SETA", "2+3*4-(1+1)", "12"},
    {"SETA", "-7/2", "3"},
    {"SETA", "5/0", "0"},
    {"SETA", "X'10'+B'11'+C'A'", "212"},
    {"SETA", "C''''", "125"},
    {"SETA", "&TEXT*2", "32"},
    {"SETA", "&EMPTY+1", "1"},
    {"SETA", "TEN+1", "11"},
    {"SETA", "(12 AND 10)", "8"},
    {"SETA", "(12 OR 10 XOR 1)", "15"},
    {"SETA", "(NOT -6)", "5"},
    {"SETA", "(3 SLL 2+2)", "48"},
    {"SETA", "(-1 SRL 28)", "15"},
    {"SETA", "(-344 SRA 40)+2", "1"},
    {"SETA", "('ABCDE' INDEX 'CD')", "3"},
    {"SETA", "FIND('ABCDE','EZB')", "2"},
    {"SETA", "DCLEN('A''''B')", "3"},
    {"SETA", "C2A('1')+X2A('F')+B2A('10')+D2A('-8')", "250"},
    {"SETA", "K'&TEXT+N'&ARRAY", "8"},
    {"SETA", "L'PACKED*100+S'PACKED*10+I'PACKED", "323"},
    {"SETA", "L'=C'ABC'+L'=F'1'+L'SIZED", "17"},
    {"SETB", "(1 AND 2)", "1"},
    {"SETB", "((1 AND 2) EQ 0)", "1"},
    {"SETB", "(1 EQ 1 OR 1 EQ 2 AND 1 EQ 3)", "1"},
    {"SETB", "(NOT 1 EQ 2 AND NOT 0)", "1"},
    {"SETB", "('Z' LT 'AA')", "1"},
    {"SETB", "('a' LT 'A' AND 'A' LT '1')", "1"},
    {"SETB", "('A'EQ'B')", "0"},
    {"SETB", "(D'TEN AND NOT D'PACKED)", "1"},
    {"SETB", "(ISDEC('12') AND ISHEX('aF') AND ISSYM('A1'))", "1"},
    {"SETB", "(ISBIN('12') OR ISDEC('') OR ISSYM('1A'))", "0"},
    {"SETC", "'ABCDE'(2,3)", "BCD"},
    {"SETC", "'ABCDE'(4,*)'X'", "DEX"},
    {"SETC", "'AB'(2,9).'AB'(3,1).'.'", "B."},
    {"SETC", "(2)'ABC'(1,2).(0)'X'", "ABAB"},
    {"SETC", "'&ARRAY(1).&ARRAY(2)&ARRAY(N'&ARRAY)'", "709"},
    {"SETC", "'&(ARR&SUFFIX)(3)'", "9"},
    {"SETC", "(UPPER 'a').LOWER('B')", "Ab"},
    {"SETC", "SIGNED(-5).A2D(5).X2D('FFFFFFFF')", "-5+5-1"},
    {"SETC", "A2X(-2).B2X('10001').C2X('A')", "FFFFFFFE11C1"},
    {"SETC", "X2B('A').X2C('F1').BYTE(194)", "10101B"},
    {"SETC", "DEQUOTE('''A''')", "A"},
    {"SETC", "T'PACKED.T'SIZED.T'WORD.T'STEP.T'P.T'TEN", "PCGIJU"},
    {"SETC", "T'&TEXT.T'&EMPTY.T'OUTSIDE.T'TYPED.T'NOWHERE", "NOTXU"},
    {"SETC", "O'LR.O'BE.O'DC.O'NOSUCH", "OEAU"},
    {"SETC", "'&SYSDATE &SYSTIME &SYSDATC &SYSPARM'", "09/09/01 01.46 20010909 TEST"},
};

static void check_row(const Row *row) {
    char *source = mem_format("P CSECT\n"
                              "TEN EQU 10\n"
                              "&TEXT SETC 'X''10'''\n"
                              "&EMPTY SETC ''\n"
                              "&SUFFIX SETC 'AY'\n"
                              "&ARRAY(1) SETA 7,,9\n"
                              "&RESULT %s %s\n"
                              " MNOTE 1,'<&RESULT>'\n"
                              "PACKED DC P'123.45'\n"
                              "SIZED DS CL(TEN)\n"
                              "WORD DC FL3'1'\n"
                              "STEP LR 1,2\n"
                              "TYPED EQU 1,2,C'X'\n"
                              " EXTRN OTHER,OUTSIDE\n"
                              " END\n",
                              row->operation, row->expression);
    char *expected = mem_format("8:2: <%s>\n8:2: after substitution", row->value);
    Assembly made = assemble_with(
        source, (AsmOptions){.arch = ARCH_WIDEST, .date = 1000000000, .sysparm = "TEST"});
    check(made.ok && messages_match(&made.diags, expected), "%s %s", row->operation,
          row->expression);
    assembly_free(&made);
    free(expected);
    free(source);
}

int main(void) {
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        check_row(&rows[i]);
    return 0;
}
