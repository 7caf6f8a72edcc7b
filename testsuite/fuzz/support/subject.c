#include "testsuite/fuzz/support/subject.h"

#include "testsuite/fuzz/support/tools.h"

static const char MAIN[] = "MAIN     CSECT\n"
                           "         ENTRY TOTAL\n"
                           "         WXTRN ABSENT\n"
                           "         SAVE  (14,12)\n"
                           "         LR    12,15\n"
                           "         USING MAIN,12\n"
                           "         LA    5,TABLE\n"
                           "         USING ITEM,5\n"
                           "LOOP     AP    TOTAL,AMOUNT\n"
                           "         ED    OUT,TOTAL\n"
                           "         L     15,=V(SUB)\n"
                           "         BALR  14,15\n"
                           "         LA    5,8(,5)\n"
                           "         B     LOOP\n"
                           "TOTAL    DC    PL2'0'\n"
                           "OUT      DC    X'40202120'\n"
                           "COUNT    DC    F'1',H'2',D'1.5',Z'12',B'101'\n"
                           "PTR      DC    A(TABLE,ABSENT),Q(CELL)\n"
                           "TABLE    DC    2CL8'ADA  001',C'        '\n"
                           "         ORG   TABLE+5\n"
                           "         DC    PL3'5',C'BOB  ',PL3'7'\n"
                           "         ORG\n"
                           "CELL     DXD   F\n"
                           "ITEM     DSECT\n"
                           "NAME     DS    CL5\n"
                           "AMOUNT   DS    PL3\n"
                           "         END   MAIN\n";

static const char SUB[] = "SUB      CSECT\n"
                          "         BR    14\n"
                          "         EXTRN TOTAL\n"
                          "         DC    A(TOTAL,SHARED)\n"
                          "SHARED   COM\n"
                          "         DS    F\n"
                          "         END\n";

void subject_build(void) {
    tools_write_text("main.asm", MAIN);
    tools_write_text("sub.asm", SUB);
    LAW(tools_run(COMMAND_AS, "main.asm") == STATUS_DONE);
    LAW(tools_run(COMMAND_AS, "sub.asm") == STATUS_DONE);
    LAW(tools_run(COMMAND_LD, "main.obj sub.obj") == STATUS_DONE);
    LAW(tools_run(COMMAND_SIM, "main.xmi") == STATUS_ABEND);
}
