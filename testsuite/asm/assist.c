/* Where ASSIST's dialect differs. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"gaps are left to the loader", " DC X'01',H'2',X'03'\n LR 1,2", .text = "01..0002 03..1812",
     .assist = true},
    {"LTORG aligns even an empty pool", " LR 1,2\n LTORG\n LR 3,4",
     .text = "1812 ............ 1834", .assist = true},
    {"the last pool ends the last section", " LR 1,2\nQ CSECT\n USING Q,9\n L 1,=F'1'",
     .text = "1812 ............ 58109008 ........ 00000001", .assist = true},
    {"so the first section needs LTORG", " USING P,9\n L 1,=F'1'\nQ CSECT",
     .messages = "3:6: put LTORG", .assist = true},
    {"V names a section or entry of the program", " DC V(Q,E)\nQ CSECT\n ENTRY E\n DS H\nE DS H",
     .text = "00000008 0000000A", .dictionary = "SD P 0 8; SD Q 8 4; LD E A 0", .assist = true},
    {"and nothing else", " DC V(L,NOWHERE)\nL DS H",
     .messages = "2:7: CSECT or an ENTRY\n2:9: undefined", .assist = true},
    {"a remark after XDUMP", " XDUMP show them", .text = "E16000000000",
     .messages = "2:8: taken for a remark", .assist = true},
    {"a misspelt area is no remark", " XDUMP TABEL,4\nTABLE DS F",
     .messages = "2:8: did you mean TABLE?", .assist = true},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
