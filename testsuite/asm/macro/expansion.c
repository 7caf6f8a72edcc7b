/* What calls and conditional assembly generate. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"positional and keyword parameters",
     " MACRO\n&L M &A,&K=7,&B\n&L DC AL1(&A,&B,&K)\n MEND\n M 1,2\nX M K=3,4,5\n DC AL1(X-P)",
     .text = "010207 040503 03"},
    {"sublists to any depth",
     " MACRO\n M &A\n DC AL1(&A(2,2,1),&SYSLIST(2,1),0&A(9))\n"
     "&N SETA N'&A*16+N'&A(2)\n&S SETA N'&SYSLIST\n DC AL1(&N,&S)\n MEND\n M (1,(2,(3,4)),5),6,,",
     .text = "030600 3204"},
    {"commas and blanks in quotes",
     " MACRO\n M &A,&B\n DC C&A,AL1(&B)\n MEND\n M 'A, ''',L'P remark", .text = "C16B407D 01"},
    {"a generated comma starts no operand",
     " MACRO\n M &A\n DC AL1(&A)\n MEND\n&V SETC '1,2'\n M &V", .text = "0102"},
    {"recursion has its own locals",
     " MACRO\n M &N\n AIF (&N EQ 0).X\n&I SETA &N-1\n M &I\n DC AL1(&I)\n.X MEND\n M 3",
     .text = "000102"},
    {"globals are shared only where declared",
     " MACRO\n A\n GBLA &G\n&G SETA &G+1\n MEND\n MACRO\n B\n&G SETA 9\n MEND\n"
     " GBLA &G\n A\n B\n A\n DC AL1(&G)",
     .text = "02"},
    {"&SYSNDX survives an inner call, and &SYSECT is the caller's",
     " MACRO\n IN\n MEND\n MACRO\n M\nD DSECT\n IN\n&SYSECT CSECT\n DC X'&SYSNDX'\n MEND\n IN\n M",
     .text = "0002"},
    {"&SYSMAC and &SYSNEST",
     " MACRO\n I\n DC C'&SYSMAC(0)&SYSMAC(1)&SYSNEST'\n MEND\n MACRO\n J\n I\n MEND\n J",
     .text = "C9D1F2"},
    {"a loop in open code", ".L ANOP\n&I SETA 1\n.M DC AL1(&I)\n&I SETA &I*2\n AIF (&I LT 9).M",
     .text = "01020408"},
    {"a branch passes over a definition's sequence symbols",
     " AGO .X\n MACRO\n M\n.X DC X'01'\n MEND\n.X DC X'02'", .text = "02"},
    {"computed AGO and extended AIF",
     " AGO (3).A,.B\n AGO (2).A,.B\n.A DC X'0A'\n.B AIF (0).A,(1).C,(1).A\n DC X'0B'\n.C DC X'0C'",
     .text = "0C"},
    {"MEXIT", " MACRO\n M\n DC X'01'\n MEXIT\n DC X'02'\n MEND\n M", .text = "01"},
    {"lower case, long names and a generated operation",
     " macro\n emit &operation_code\n &Operation_Code 1,2\n mend\n EMIT lr", .text = "1812"},
    {"an inner definition", " MACRO\n OUT\n MACRO\n IN &A\n DC AL1(&A)\n MEND\n MEND\n OUT\n IN 5",
     .text = "05"},
    {"an underscore ends a name that is otherwise undefined",
     "&A SETC '1'\n&A_B SETC '2'\n DC C'&A_&A_B'", .text = "F16DF2"},
    {"a created global", "&N SETA 2\n GBLA &(G&N)\n&(G&N) SETA 6\n DC AL1(&G2)", .text = "06"},
    {"the attributes of a literal operand",
     " MACRO\n M &A\n&T SETC T'&A\n&L SETA L'&A\n DC C'&T',AL1(&L,L'&A,1)\n MEND\n M =PL3'1'",
     .text = "D7 030301"},
    {"D'&X' is a constant, and its remark is left alone", "&X SETA 1\n DC D'&X' it's &UNDEFINED",
     .text = "4110000000000000"},
    {"a condition continued in column 16",
     " AIF (1 EQ 2 OR                                                        X\n"
     "               2 EQ 2).X\n DC X'01'\n.X DC X'02'",
     .text = "02"},
    {"a call continued after remarks",
     " MACRO\n M &A,&B\n DC AL1(&A,&B)\n MEND\n"
     " M 1,       the first                                                  X\n"
     "               2  the second",
     .text = "0102"},
    {"a comma alone continues a call only before a keyword",
     " MACRO\n M &A,&K=9\n DC AL1(&A,&K)\n MEND\n M 1,\n    K=2\n M 3,\n M 4",
     .text = "0102 0309 0409"},
    {"AREAD", " MACRO\n M\n&C AREAD\n&C SETC '&C'(1,2)\n DC C'&C'\n MEND\n M\nAB is data",
     .text = "C1C2"},
    {"AINSERT",
     " MACRO\n M\n AINSERT ' DC AL1(&&V)',BACK\n AINSERT '&&V SETA 4',FRONT\n DC X'01'\n MEND\n M",
     .text = "0104"},
    {"OPSYN keeps an instruction that a macro replaces",
     "OLD OPSYN LR\n MACRO\n LR &A,&B\n OLD &B,&A\n MEND\n LR 1,2", .text = "1821"},
    {"a mere ampersand is only warned of", " DC C'A&T'", .text = "C150E3", .messages = "2:8: &"},
    {"ICTL",
     " ICTL 5,50,10\n001 P CSECT\n002 * comment\n003  DC X'01',"
     "                                    X\n004      X'02'\n005  END\n",
     .whole = true, .text = "0102"},
    {"ASSIST goes on after an MNOTE and a failed conversion",
     " MACRO\n M &A\n AIF (&A EQ 0).X\n MNOTE 12,'BAD'\n DC X'01'\n.X MEND\n M", .assist = true,
     .text = "01", .messages = "8:2: ignored\n4:14: in macro M\n8:2: BAD\n5:2: in macro M"},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
