/* Sections and external names: the two dictionaries. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"sections start on doublewords, and can be resumed",
     " DC X'01'\nQ CSECT\n DC A(*)\nP CSECT\n DC X'02'", .text = "0102 ............ 00000008",
     .dictionary = "SD P 0 2; SD Q 8 4", .relocations = "8 A4 +2"},
    {"START", "P START 9\n DC A(*)\n END", .text = "................................ 00000010",
     .dictionary = "SD P 10 4", .whole = true},
    {"code with no CSECT is private", " LR 1,2\n END", .dictionary = "PC 0 2", .whole = true},
    {"external names", " EXTRN X\n WXTRN W\n ENTRY E,P\n DC A(X+4),V(W,Y,X)\nE DC A(E-X)",
     .text = "00000004 00000000 00000000 00000000 00000010",
     .dictionary = "SD P 0 14; ER X 0 0; WX W 0 0; LD E 10 0; ER Y 0 0",
     .relocations = "10 A4 +1; 0 A4 +2; C V4 +2; 10 A4 -2; 4 V4 +3; 8 V4 +4"},
    {"V defines no symbol", " DC V(X)\nX DC A(X)", .dictionary = "SD P 0 8; ER X 0 0"},
    {"a common", " DC A(F)\nC COM\n DS F\nF DS H", .text = "00000004",
     .dictionary = "SD P 0 4; CM C 0 6", .relocations = "0 A4 +2"},
    {"pseudo registers", "R DXD C,2F\n DC Q(R,D)\n CXD\nD DSECT\n DS CL5",
     .text = "00000000 00000000", .dictionary = "SD P 0 C; XD R 0 C; XD D 0 5",
     .relocations = "8 C4 +0; 0 Q4 +2; 4 Q4 +3"},
    {"names that the linker cannot take",
     "LONGERNAME CSECT\n DC V(ALSOTOOLONG)\n ENTRY N\nN EQU 1\n DC Q(P)",
     .messages = "2:1: at most 8\n"
                 "3:7: at most 8\n"
                 "4:8: cannot be an entry\n"
                 "6:7: DXD or a DSECT"},
    {"START comes first", " LR 1,2\nQ START", .messages = "3:3: must come before"},
    {"ORG stays in its section", "Q CSECT\n ORG P\n ORG Q-1",
     .messages = "3:6: an address in Q\n4:6: before the start"},
    {"the entry point is an address", " LR 1,2\n END 4", .messages = "2:6: entry point",
     .whole = true},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
