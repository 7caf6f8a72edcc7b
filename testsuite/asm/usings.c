/* Labelled, dependent and ranged USINGs, and the choice of a base for a long displacement. */
#include "testsuite/asm/support/cases.h"

#define RECORD "\nREC DSECT\nKEY DS CL4\nSUM DS F"

static const Case cases[] = {
    {"labels tell two copies of a record apart",
     "IN USING REC,2\nOUT USING REC,3\n MVC OUT.KEY,IN.KEY\n LA 1,IN.SUM+L'IN.KEY" RECORD,
     .text = "D203 3000 2000 41102008"},
    {"a labelled USING leaves the register's ordinary one alone",
     " USING REC,2\nIN USING P,2\n L 1,SUM\n DROP 2\n B IN.P" RECORD, .text = "58102004 47F02000"},
    {"a label used again", "IN USING REC,9\nIN USING REC,2\n L 1,IN.SUM" RECORD,
     .text = "58102004"},
    {"a label serves only qualified names", "IN USING REC,2\n L 1,SUM" RECORD,
     .messages = "3:6: only names written IN.NAME"},
    {"a dropped label", "IN USING REC,2\n DROP IN\n L 1,IN.SUM" RECORD,
     .messages = "4:6: no USING labelled IN"},
    {"a qualifier that is no label", " L 1,P.SUM" RECORD, .messages = "2:6: label of a USING"},
    {"a period for a comma", " LR P.P", .messages = "2:5: separated by commas"},
    {"a label is no address", "IN USING P,2\n B IN", .messages = "3:4: has no address"},
    {"operands in the wrong order", " USING 12,P", .messages = "2:8: address comes first"},
    {"a label that is taken", "P USING P,2", .messages = "2:1: already defined\n1:1: first"},
    {"dependent", " USING P,12\n USING REC,AREA\n L 1,SUM\nAREA DS 2F" RECORD, .text = "5810C008"},
    {"dependent on a dependent",
     " USING P,12\nA USING REC,P+16\nB USING REC,A.SUM\n DROP A\n"
     " L 1,B.SUM" RECORD,
     .text = "5810C018"},
    {"dependent on a displacement and a base", " USING REC,8(13)\n L 1,SUM" RECORD,
     .text = "5810D00C"},
    {"dependent across two registers",
     " USING P,11,12\n USING REC,P+4092\n L 1,KEY\n L 1,SUM" RECORD, .text = "5810BFFC 5810C000"},
    {"a dependent USING ends with its register",
     " USING P,12\n USING REC,P\n USING P+2,12\n L 1,SUM" RECORD, .messages = "5:6: no USING"},
    {"a dependent USING is dropped by an address",
     " USING P,12\n USING REC,P\n DROP REC\n B P\n"
     " L 1,SUM" RECORD,
     .messages = "6:6: no USING"},
    {"PUSH and POP", "IN USING REC,2\n PUSH USING\n DROP\n POP USING\n L 1,IN.SUM" RECORD,
     .text = "58102004"},
    {"a range's end hands over to a farther base",
     " USING P,3\n USING (P+4,P+8),4\n LA 1,P+7\n LA 1,P+8\n LAY 1,P+8",
     .text = "41104003 41103008 E31040040071"},
    {"beyond a range", " USING (P,P+4),4\n LA 1,P+4", .messages = "3:7: outside the range"},
    {"limits bind long displacements too", " USING (P,,P,P+8),4\n LAY 1,P+8",
     .messages = "3:8: outside the range"},
    {"an empty range", " USING (P+4,P),4", .messages = "2:8: empty"},
    {"a long displacement prefers not to be negative",
     " USING P,3\n USING P+9000,4\n LAY 1,P+8999\n LAY 1,P-1\n LAY 1,P+9000",
     .text = "E31033270271 E3103FFFFF71 E31040000071"},
    {"long displacements at their limits", " LAY 1,524287\n LG 1,-524288(2,3)",
     .text = "E3100FFF7F71 E31230008004"},
    {"past a long displacement", " USING P,3\n LG 1,524288(,3)\n LG 1,P+524288",
     .messages = "3:7: from -524288 to 524287\n4:7: which reaches 524287"},
};

static void check_source_map(void) {
    Assembly made =
        assemble_with("P CSECT\nIN USING P,2\n USING REC,IN.P+8\n DROP IN" RECORD "\n END\n",
                      (AsmOptions){.arch = ARCH_WIDEST, .want_source_map = true});
    const SourceUsing *usings = made.result.source_map.usings.items;
    check(made.result.source_map.usings.count == 2 && usings[0].offset == 0 &&
              usings[1].first == 3 && usings[1].last == 4 && usings[1].section == 2 &&
              usings[1].offset == -8 && usings[1].base_register == 2,
          "the source map says what a dependent USING's register holds");
    assembly_free(&made);
}

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    check_source_map();
    return 0;
}
