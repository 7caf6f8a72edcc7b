/* Expressions, and symbols that are used before they are defined. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"precedence and signs", " DC AL1(2+3*4,(2+3)*4,10-3-2,-7/2,7/0,2*-3,+1)",
     .text = "0E 14 05 FD 00 FA 01"},
    {"self-defining terms", " DC A(X'FFFFFFFF'+2,B'101',C'''&&')",
     .text = "00000001 00000005 00007D50"},
    {"* as a term and as an operator", " DC X'0000'\n DC AL1((*-P)*2)", .text = "0000 04"},
    {"EQU takes its first term's length",
     "A DS CL5\nB EQU A+1\nC EQU 1+A\nD EQU A,9\n DC AL1(L'B,L'C,L'D)",
     .text = ".......... 050109"},
    {"EQU of later symbols", "A EQU B+1\nB EQU C*2\n DC AL1(A)\nC EQU E-P\nE DS 0C", .text = "03"},
    {"a deferred EQU keeps its own location", " DC AL1(N)\nN EQU E-*\n DS CL6\nE DS 0C",
     .text = "06"},
    {"a length from later symbols", " DC CL(N)'A',(M)X'FF'\nA DS CL3\nN EQU *-A\nM EQU L'A-1",
     .text = "C14040 FFFF"},
    {"lengths that wait on one another", " DC XL(L'B+1)'1'\nB DC XL(L'C+1)'2'\nC DC X'3'",
     .text = "000001 0002 03"},
    {"ORG with a later symbol", " ORG P+N\n DC X'01'\nN EQU 2", .text = "....01"},
    {"a literal's length from a later symbol",
     " USING P,9\n LA 1,=CL(N)'A'\n LTORG\n DC X'FF'\nN EQU 2",
     .text = "41109008 ........ C140 FF"},
    {"a circle of EQUs is one error", "A EQU B\nB EQU C\nC EQU A\n DC A(A,B,C)",
     .messages = "4:1: in terms of itself"},
    {"a size that depends on itself", "A DS (B-A)C\nB DS C",
     .messages = "2:6: depends on the storage"},
    {"lengths that depend on each other", "A DS CL(L'B)\nB DS CL(L'A)",
     .messages = "2:8: depends on the storage"},
    {"ORG to a place that it moves", " ORG B+1\nB DS C", .messages = "2:6: depends on the storage"},
    {"the same, through an earlier EQU", "T EQU B+1\n ORG T\nB DS C",
     .messages = "5:2: did not settle"},
    {"addresses are not multiplied", " DC A(P*2)\n LA 1,P+P",
     .messages = "2:8: cannot be multiplied\n3:7: not a single address"},
    {"overflow", " DC A(2147483647+1)\n DC A(2147483648)",
     .messages = "2:17: 32 bits\n3:7: too large"},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
