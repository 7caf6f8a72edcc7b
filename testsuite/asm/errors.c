/* Each mistake gives one message, in source order, that names its cause. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"errors of every stage come in source order",
     " L 1,NOWHERE\nA DS F\nA DS F\n DC F'X'\n LR 1,(",
     .messages = "2:6: undefined symbol\n"
                 "4:1: already defined\n"
                 "3:1: first defined\n"
                 "5:7: decimal\n"
                 "6:8: unfinished"},
    {"each undefined symbol is reported once", " MVC FIRST,SECOND\n MVC SECOND,FIRST",
     .messages = "2:6: FIRST\n2:12: SECOND"},
    {"a near spelling", " DC A(COUNTR)\nCOUNTER DS F", .messages = "2:7: did you mean COUNTER?"},
    {"register names", " LR R1,2", .messages = "2:5: R1 EQU 1"},
    {"a failed EQU spoils nothing else", "N EQU NOWHERE\n LR N,N\n DS (N)F",
     .messages = "2:7: undefined"},
    {"a failed statement still has its label",
     " USING P,9\nA NOSUCH\nB DC F'1\nC: LR 1,2\n MVC A,B\n B C",
     .messages = "3:3: unknown operation\n4:7: closing quote\n5:1: cannot contain ':'"},
    {"a missing USING is one error", " L 1,F\n ST 1,F\nF DS F",
     .messages = "2:6: no USING gives a base register for P"},
    {"so is a faulty one", " USING P\n L 1,F\nF DS F", .messages = "2:9: operand missing"},
    {"and a misspelt one", " USNIG P,9\n L 1,F\nF DS F", .messages = "2:2: did you mean USING?"},
    {"a duplicated constant is one error", " DC 3AL1(P)\n DC 3A(NOWHERE)",
     .messages = "2:10: whole bytes\n3:8: undefined"},
    {"an indented label", " USING P,9\n B LOOP\n LOOP LR 1,2", .messages = "4:2: column 1"},
    {"an operation in column 1", "LR 1,2", .messages = "2:1: indent it"},
    {"a blank after a comma", " LR 1, 2\n DC F'1', F'2'",
     .messages = "2:7: a blank ends\n3:10: a blank ends"},
    {"too many operands", " BR 1,2", .messages = "2:7: the form is BR register"},
    {"a literal without its =", " L 1,F'1'\n MVI 0,'A'\n LR 1,P",
     .messages = "2:6: write =F'1'\n3:8: as in C'A'\n4:7: P is an address"},
    {"a literal for an immediate", " USING P,9\n MVI P,=C'X'", .messages = "3:8: leave out the ="},
    {"a length on MVC's second operand", " USING P,9\n MVC P,P(4)",
     .messages = "3:8: 4 is in the place of a base register"},
    {"a negative duplication factor", " DS -1F\n DS (-1)F",
     .messages = "2:5: cannot be negative\n3:5: not -1"},
    {"a literal outside an instruction", "A EQU =F'1'",
     .messages = "2:7: only in a machine instruction"},
    {"POP without PUSH", " POP USING\n PRINT LOUD", .messages = "2:6: no PUSH\n3:8: PRINT takes"},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
