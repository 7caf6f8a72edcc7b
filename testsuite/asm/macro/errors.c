/* A mistake in the macro language is reported at the user's line, and nothing runs away. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"the chain of calls",
     " MACRO\n IN &A\n LR 1,&A\n MEND\n MACRO\n OUT &A\n IN &A\n MEND\n OUT NOWHERE",
     .messages =
         "10:6: undefined symbol NOWHERE\n4:7: in macro IN\n8:2: IN was called by macro OUT"},
    {"MNOTE severities", " MNOTE *,'A'\n MNOTE 'B'\n MNOTE 0,'C'\n MNOTE ,'D'\n MNOTE 7,'IT''S &&'",
     .text = "", .messages = "5:2: D (MNOTE 1)\n6:2: IT'S & (MNOTE 7)"},
    {"a failed call's label is excused", " MACRO\n&L M\n MNOTE 8,'NO'\n MEND\n DC A(X)\nX M",
     .messages = "7:3: NO\n4:2: in macro M"},
    {"a misspelt variable", "&COUNT SETA 1\n&B SETA &CUONT",
     .messages = "3:9: did you mean &COUNT"},
    {"a global that is not declared", " GBLC &G\n MACRO\n M\n DC C'&G'\n MEND\n M",
     .messages = "7:2: add GBLC &G\n5:7: in macro M"},
    {"a misspelt keyword", " MACRO\n M &SIZE=\n MEND\n M SIZ=1", .text = "",
     .messages = "5:4: did you mean SIZE"},
    {"a keyword twice", " MACRO\n M &K=\n MEND\n M K=1,K=2", .messages = "5:8: twice"},
    {"unbalanced operands", " MACRO\n M &A\n MEND\n M (1, 2)\n M 'A",
     .messages = "5:7: parenthesis is missing\n6:4: quote is missing"},
    {"types and dimensions", " LCLA &A,&B(2)\n&A SETC 'X'\n&B SETA 1\n&B(0) SETA 1\n LCLC &A",
     .messages = "3:1: SETA symbol\n4:1: needs a subscript\n5:1: not 0\n6:7: already declared"},
    {"a parameter cannot be set", " MACRO\n M &A\n&A SETA 1\n MEND\n M",
     .messages = "6:2: is a parameter\n4:1: in macro M"},
    {"bad prototypes", " MACRO\n M A,&B,&B\n MEND", .messages = "3:4: a parameter is written"},
    {"no MEND", " MACRO\n M\n LR 1,NOWHERE", .messages = "2:2: no MEND"},
    {"a missing member is the only error", " DC A(FIELD)\n COPY FIELDS",
     .messages = "3:7: cannot copy FIELDS"},
    {"MEND alone", " MEND", .messages = "2:2: outside any macro"},
    {"sequence symbols", ".A ANOP\n.A ANOP\n AGO .B",
     .messages = "3:1: already defined\n4:6: undefined sequence symbol .B"},
    {"overflow", "&A SETA 65536*32768", .messages = "2:20: does not fit"},
    {"a length that is not known", "&A SETA L'NOWHERE", .messages = "2:18: not known"},
    {"external functions", "&A SETAF 'F',1\n&C SETCF 'F'",
     .messages = "2:4: not supported\n3:4: not supported"},
    {"OPSYN takes a meaning away", "MVCL OPSYN\n MVCL 2,4", .messages = "3:2: unknown operation"},
    {"ISEQ",
     " ISEQ 20,21\n DS 0H             20\n DS 0H             10\n ISEQ ,            30\n DS 0H",
     .text = "", .messages = "4:1: out of sequence"},
    {"ACTR allows just so many branches", " ACTR 2\n AGO .A\n.A AGO .B\n.B AGO .C\n.C ANOP",
     .messages = "5:4: too many"},
    {"an endless loop", " MACRO\n M\n.A AGO .A\n MEND\n M",
     .messages = "6:2: too many\n4:4: in macro M"},
    {"a string that doubles", "&S SETC (4000)'A'\n&S SETC '&S&S'",
     .messages = "3:14: at most 4064"},
};

static void check_stopped(const char *name, const char *source, const char *words) {
    Assembly made = assemble(source);
    check(made.diags.errors == 1 && strstr(made.diags.list.items[0].message, words), "%s", name);
    assembly_free(&made);
}

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    check_stopped("endless recursion", " MACRO\n M\n M\n M\n MEND\n M\n END\n", "nested more than");
    check_stopped("a loop that resets ACTR",
                  ".A ACTR 9\n&S SETC (4000)'A'\n&S SETC '&S'\n"
                  "&S SETC '&S'\n AGO .A\n END\n",
                  "gone on too long");
    check_stopped("variables without end",
                  "&N SETA 0\n.A ANOP\n&N SETA &N+1\n&(V&N)(999999) SETA 1\n AGO .A\n END\n",
                  "generated too much");
    return 0;
}
