/* The layout of DC, DS and literals, and address constants. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"DC pads with zeros and DS leaves a hole", " DC X'01',H'2'\n DC X'03'\n DS F\n DC X'04'",
     .text = "01000002 03...... ........ 04"},
    {"a length modifier turns alignment off", " DC X'01',FL4'2'", .text = "01 00000002"},
    {"duplication", " DC 2H'1,2',(1+2)C'A',0F'9',X'FF'", .text = "0001000200010002 C1C1C1 00 FF"},
    {"a zero duplication factor gives only a length", "A DC 0CL5\nB DS 0PL3\n DC AL1(L'A,L'B,B-A)",
     .text = "050300"},
    {"the length is the first value's", "A DS X'0102,03',F\nB DS C'ABC'\n DC AL1(L'A,L'B)",
     .text = "................ ...... 0203"},
    {"bit fields are packed, and padded at the end",
     " DC FL.13'579'\n DC BL.3'101',AL.5(3),3XL.4'F',X'01'", .text = "1218 A3FFF0 01"},
    {"scale and exponent", " DC HS4'1.5',FE2'3',FS(2)E-1'10'",
     .text = "0018 0000 0000012C 00000004"},
    {"S' and I'", "A DC P'123.45'\n DC AL1(S'A,I'A)", .text = "12345C 0203"},
    {"* is each constant's own address", " DC 2A(*),A(*,*-P)",
     .text = "00000000 00000004 00000008 0000000C", .relocations = "0 A4 +1; 4 A4 +1; 8 A4 +1"},
    {"each copy is relocated", " DC 2A(P+1),2AL1(1,2)", .text = "00000001 00000001 01020102",
     .relocations = "0 A4 +1; 4 A4 +1"},
    {"A, Y and S", " USING P,9\n DC AL3(P+1),Y(-1),S(P+2,4(13),5)",
     .text = "000001 00 FFFF 9002 D004 0005", .relocations = "0 A3 +1"},
    {"CCW", " DC X'FF'\nC CCW 2,C,X'20',80", .text = "FF00000000000000 0200000820000050",
     .relocations = "9 A3 +1"},
    {"CNOP", " DC X'FF'\n CNOP 6,8\n CNOP 2,4\n LR 1,2", .text = "FF00 0700 0700 1812"},
    {"ORG goes back, and on to the end", " DC C'ABCD'\n ORG P+1\n DC X'00'\n ORG ,\n DC X'FF'",
     .text = "C100C3C4 FF"},
    {"a pool is ordered by size, and shares like literals",
     " USING P,9\n"
     " LA 1,=C'A'\n"
     " LA 1,=H'2'\n"
     " LA 1,=F'3'\n"
     " LA 1,=2F'4'\n"
     " LA 1,=H'2'\n"
     " LA 1,=CL4'B'",
     .text =
         "4110902A 41109028 41109020 41109018 41109028 41109024 0000000400000004 00000003 C2404040 0002 C1"},
    {"each pool has its own copy", " USING P,9\n LH 1,=H'1'\n LTORG\n LH 1,=H'1'",
     .text = "48109008 ........ 0001 48109010 .... 0001"},
    {"=A(*) is the instruction's address", " USING P,9\n L 1,=A(*)\n L 1,=A(*)",
     .text = "58109008 5810900C 00000000 00000004"},
    {"a literal has a length, an offset and an index",
     " USING P,9\n CLC =C'ABC',0(1)\n IC 1,=C'ABC'+1(2)",
     .text = "D50290101000 43129011 ............ C1C2C3"},
    {"the last pool ends the first section", " USING P,9\n L 1,=F'1'\nQ CSECT\n DC X'FF'",
     .text = "58109008 ........ 00000001 ........ FF"},
    {"a number that is cut is warned of", " DC 2AL1(257)", .text = "0101",
     .messages = "2:10: does not fit"},
    {"malformed constants",
     " DC F\n DC A'1'\n DC F(1)\n DC AL1(P)\n DC K'1'\n DC C'A\n DC A(=F'1')",
     .messages = "2:5: needs a value\n"
                 "3:6: in parentheses\n"
                 "4:5: in quotes\n"
                 "5:9: 2 to 8\n"
                 "6:5: not a type\n"
                 "7:6: closing quote\n"
                 "8:7: inside a constant"},
    {"too much storage", " DS 16000000F\n DC 16000000D'0'", .messages = "2:2: 16 MB"},
};

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    return 0;
}
