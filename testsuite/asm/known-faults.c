/* Faults that users have met in other System/360 assemblers. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"a missing operand is not taken from the line before", " CLI 0(1),X'7E'\n BNE",
     .messages = "3:5: operand missing"},
    {"& is not *", " USING P,15\n B &+4", .messages = "3:4: variable symbol"},
    {"L needs its length", " DC PL'25'", .messages = "2:7: length is missing"},
    {"stray text after a constant is one error each", " DC X'AB'CD'\n DC AL1(2),3)\n NOSUCH",
     .messages = "2:10: unexpected CD\n3:13: expected a type\n4:2: unknown operation"},
    {"an unknown operation gets a near spelling", " NOSUCH 1\n MVCC 0(1,1),0(2)\n CSCET",
     .messages = "2:2: unknown operation NOSUCH\n"
                 "3:2: did you mean MVC\n"
                 "4:2: did you mean CSECT?"},
    {"F is decimal", " USING P,15\n L 1,=F'1A'", .messages = "3:10: decimal"},
    {"a complex constant has one size in every pass",
     " USING P,15\n L 2,Y\n L 3,Z\nY DC A(P+P)\nZ DC F'9'",
     .text = "5820F008 5830F00C 00000000 00000009", .relocations = "8 A4 +1; 8 A4 +1"},
    {"the pool is not laid over data", " DC A(P+P),A(P+P)\n USING P,15\n L 1,=F'3'\n LTORG",
     .text = "00000000 00000000 5810F010 ........ 00000003"},
    {"EQU above the CSECT does not take the pool away",
     "R3 EQU 3\nP CSECT\n USING P,15\n L R3,=F'1'\n END", .text = "5830F008 ........ 00000001",
     .dictionary = "PC 0 0; SD P 0 C", .whole = true},
    {"MP with impossible lengths assembles, with a warning", " MP 0(2,1),8(2,1)",
     .text = "FC1110001008", .messages = "2:12: can only give abend 0C6"},
    {"a closing quote alone on the next card",
     "                                                            DC C'ABCDEFX\n"
     "               '\n"
     " DC X'FF'",
     .text = "C1C2C3C4C5C6 FF"},
    {"code page 037", " DC C'[]!'", .text = "BABB5A"},
    {"code page 1047", " DC C'[]!'\n DC AL1(C'[')", .text = "ADBD5A AD", .page = "1047"},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
