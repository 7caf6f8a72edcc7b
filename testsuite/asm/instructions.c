/* The ways of writing an instruction's operands, and the choice of base register. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"explicit forms", " L 1,2(3,4)\n L 1,2(3)\n L 1,2(,4)\n L 1,16\n LM 1,2,3(4)\n SLL 1,2",
     .text = "58134002 58130002 58104002 58100010 98124003 89100002"},
    {"implied and explicit lengths",
     " USING P,9\nA MVC A,B\n MVC A(2),B\n MVC A+1(0),B\n PACK B,A(1)\nB DS CL3",
     .text = "D20590009018 D20190009018 D20090019018 F22090189000"},
    {"the length of * is the instruction's", " USING P,9\n MVC *,*+6\n LA 1,L'*",
     .text = "D20590009006 41100004"},
    {"extended mnemonics", " BR 14\n BNER 1\n NOP 0\n BNH 4(,5)",
     .text = "07FE 0771 47000000 47D05004"},
    {"an instruction is aligned with a zero", " DC X'FF'\n LR 1,2", .text = "FF00 1812"},
    {"the least displacement wins", " USING P,3\n USING P+4,2\n L 1,P\n L 1,P+8",
     .text = "58103000 58102004"},
    {"of equals, the highest register wins",
     " USING P,3\n USING P,7\n USING P,5\n L 1,P\n DROP 7\n L 1,P", .text = "58107000 58105000"},
    {"each further register covers the next 4096 bytes", " USING P,4,3\n LA 1,P+4095\n LA 1,P+4096",
     .text = "41104FFF 41103000"},
    {"an absolute USING", " USING 8192,6\n LA 1,8200\n LA 1,8", .text = "41106008 41100008"},
    {"a DSECT", " USING D,2\n L 1,F\nD DSECT\n DS F\nF DC F'1'", .text = "58102004",
     .dictionary = "SD P 0 4"},
    {"PUSH and POP",
     " USING P,3\n"
     " PUSH USING,PRINT\n"
     " DROP\n"
     " USING P,2\n"
     " LA 1,P\n"
     " POP PRINT,USING\n"
     " LA 1,P",
     .text = "41102000 41103000"},
    {"X instructions", " XREAD 0(5)\n XPRNT 4(,6),20\n XPRNT 0(0),(7)\n XDUMP , remark\n XDUMP",
     .text = "E00500000050 E02060040014 E02000007000 E16000000000 E16000000000"},
    {"System/360 lacks later instructions", " MVCL 2,4", .messages = "2:2: System/370",
     .system_360 = true},
    {"fields have limits",
     " LR 16,1\n"
     " MVI 0,256\n"
     " LA 1,4096\n"
     " MVC 0(257,1),0\n"
     " AP 0(17,1),0(1,1)\n"
     " LA 1,-1",
     .messages = "2:5: from 0 to 15, not 16\n"
                 "3:8: to 255, not 256\n"
                 "4:7: to 4095, not 4096\n"
                 "5:8: to 256, not 257\n"
                 "6:7: to 16, not 17\n"
                 "7:7: not -1"},
    {"an implied length has the same limit", " USING P,9\n ZAP A,A(2)\nA DS CL17",
     .messages = "3:6: A is 17 bytes long"},
    {"an address takes no explicit base", " USING P,9\n L 1,P(,2)\n CLI P(2),0",
     .messages = "3:6: P is an address\n4:6: P is an address"},
    {"RS has no index", " LM 1,2,0(3,4)", .messages = "2:10: no index"},
    {"beyond the base's reach", " USING P,9\n L 1,F\n DS 4096C\nF DS F",
     .messages = "3:6: 4100 bytes past the base in register 9"},
    {"before the base", " LR 1,1\n USING *,9\n B P", .messages = "4:4: lies before"},
    {"warnings", " USING P,9\n MR 3,4\n LXR 2,4\n L 1,P+2\n ST 1,=F'0'",
     .text = "1C34 B3650024 58109002 50109010 .... 00000000",
     .messages = "3:5: even-odd\n"
                 "4:6: 0, 1, 4, 5, 8, 9, 12 or 13\n"
                 "5:6: multiple of 4\n"
                 "6:7: changes this literal"},
    {"four floating-point registers", " LER 1,2", .system_360 = true, .text = "3812",
     .messages = "2:6: 0, 2, 4 or 6"},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
