/* Fields, remarks, continuation and the sequence columns. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"free form, lower case and long names",
     " using p,15\n"
     "\n"
     "a_rather_long_name     l    1,A_Rather_Long_Name   it's a remark",
     .text = "5810F000"},
    {"sequence numbers",
     " LR 1,2                                                                 00000010\n"
     "                                                                        00000020",
     .text = "1812"},
    {"operands go on after a comma",
     " DC X'01',   first                                                     X\n"
     "               X'02'   second",
     .text = "0102"},
    {"a name is split at column 71",
     "                                                              DC AL1(TWX\n"
     "               O)\n"
     "TWO EQU 2",
     .text = "02"},
    {"L' is split at column 71",
     "                                                              DC AL1(L'X\n"
     "               F) it's 3\n"
     "F DS CL3",
     .text = "03"},
    {"operands start on the second card",
     " LR                                                                    X\n"
     "               1,2",
     .text = "1812"},
    {"remarks go on",
     " LR 1,2 one                                                            X\n"
     "               LR 3,4",
     .text = "1812"},
    {"L' opens no string", " LA 1,L'F it's 3\nF DS CL3", .text = "41100003"},
    {"a box of stars swallows no statement",
     "************************************************************************\n"
     " LR 1,2",
     .text = "1812"},
    {"a remark in column 72 swallows no statement",
     " LR 1,2 remark                                                         s\n"
     " LR 3,4",
     .text = "1812 1834", .messages = "2:72: strays into column 72"},
    {"operands past column 71",
     "                                                            DC C'ABCDEF'\n"
     " LR 3,4",
     .messages = "2:72: past column 71"},
    {"likewise with a blank in column 72",
     "                                                            DC C'ABCDEF G'",
     .messages = "2:72: past column 71"},
    {"a long remark that swallows a line",
     " LR 1,2 a                                                              long\n"
     "               LR 3,4",
     .text = "1812", .messages = "2:72: the next line is a remark too"},
    {"a label on DROP", " USING P,9\n B L\nL DROP 9", .text = "47F09004",
     .messages = "4:1: takes no label"},
    {"a continuation in the wrong column",
     " DC X'01',                                                             X\n"
     "    X'02'",
     .messages = "3:5: column 16"},
    {"a continuation indented too far",
     " DC X'01',                                                             X\n"
     "                X'02'",
     .messages = "3:17: column 16"},
    {"an error on a continuation card",
     " DC X'01',                                                             X\n"
     "               A(NOWHERE)",
     .messages = "3:18: undefined symbol NOWHERE"},
    {"any character may be in a remark", " LR 1,2 →\n* ’", .text = "1812"},
    {"a typographic quote", " DC C’A’", .messages = "2:6: "},
    {"END is supplied", " LR 1,2", .text = "1812", .messages = "1:1: without an END",
     .whole = true},
    {"nothing but comments", "* nothing", .messages = "0:0: no statements", .whole = true},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
