/* Signed, wide, optional and relative operands, and the levels that refuse them. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"signed immediates", " AHI 1,-32768\n CIJE 1,-1,*\n LGFI 1,-2",
     .text = "A71A8000 EC180000FF7E C011FFFFFFFE"},
    {"a bit pattern in a signed field", " LHI 1,X'FFFF'", .text = "A718FFFF",
     .messages = "2:8: counts as -1"},
    {"a negative mask", " NILL 1,-8", .text = "A517FFF8", .messages = "2:9: counts as 65528"},
    {"immediates out of range", " LHI 1,65536\n CLIJE 1,-1,*",
     .messages = "2:8: from -32768\n3:10: from 0 to 255"},
    {"32 bits", " IILF 1,X'80000001'\n CLFI 1,C'ABCD'", .text = "C01980000001 C21FC1C2C3C4"},
    {"an optional operand", " RISBGZ 1,2,32,63\n RISBG 1,2,32,63,8",
     .text = "EC1220BF0055 EC12203F0855"},
    {"relative", "A J B\n BRCT 1,A\nB LARL 2,A", .text = "A7F40004 A716FFFE C020FFFFFFFC"},
    {"the ends of a short jump's reach", " J *+65534\n J *-65536", .text = "A7F47FFF A7F48000"},
    {"a jump too far", " J *+65536", .messages = "2:4: 65536 bytes away"},
    {"an odd target", " LARL 1,*+7", .messages = "2:9: odd address"},
    {"a relative address has no base", " J 0(14)", .messages = "2:5: takes no base"},
    {"a number of halfwords", " J 2", .text = "A7F40002", .messages = "2:4: count of halfwords"},
    {"a literal of odd length is put on a halfword", " USING P,9\n LA 1,=C'A'\n LARL 1,=C'BCD'",
     .text = "41109014 C01000000006 ............ C2C3C400 C1"},
    {"other sections are left to the linker", " EXTRN X\n BRASL 14,X\n J Q+4\nQ CSECT",
     .text = "C0E500000000 A7F40002", .relocations = "2 R4 +2; 8 R2 +3"},
    {"a dummy section is nowhere", " LARL 1,D\nD DSECT", .messages = "2:9: not a place"},
    {"System/360 names the level", " J *\n MVCL 2,4\n MDE 0,0", .system_360 = true,
     .messages = "2:2: J is a z/Architecture instruction, and System/360\n"
                 "3:2: System/370 instruction\n4:2: z/Architecture"},
    {"ASSIST is System/370", " LHI 1,1", .assist = true, .messages = "2:2: System/370 does not"},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
