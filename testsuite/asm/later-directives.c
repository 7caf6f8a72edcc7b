/* The directives and operands that High Level Assembler added. */
#include "testsuite/asm/support/cases.h"

static const Case cases[] = {
    {"LOCTR groups follow one another, unaligned",
     " DC X'01'\nB LOCTR\n DC X'04'\nC LOCTR\n DC AL1(B-P,C-P)\nP LOCTR\n DC X'02'\nB LOCTR\n"
     " DC X'05'\nP LOCTR\n DC X'03'",
     .text = "010203 0405 0305", .dictionary = "SD P 0 7"},
    {"alignment in a group follows from where it lands",
     "B LOCTR\n DC H'1'\nC LOCTR\n DC F'2'\nP LOCTR\n DC X'FF'", .text = "FF00 0001 00000002"},
    {"LOCTR resumes its section, and CSECT the last counter",
     "B LOCTR\nQ CSECT\n DC X'03'\nB LOCTR\n DC X'01'\nQ CSECT\nP CSECT\n DC X'02'\nP LOCTR\n DC X'00'",
     .text = "000102 .......... 03"},
    {"a length that spans groups", " DC (E-B)X'00'\nB LOCTR\n DC X'01'\nE LOCTR\n DC X'02'",
     .text = "000102"},
    {"the last pool ends the section", " USING P,9\n LH 1,=H'7'\nB LOCTR\n DC F'1'\nP LOCTR",
     .text = "48109008 00000001 0007"},
    {"ORG stays in its group", " DS F\nB LOCTR\n ORG P", .messages = "4:6: before the start of B"},
    {"LOCTR needs a name of its own", " LOCTR\nA DS F\nA LOCTR",
     .messages = "2:2: needs a name\n4:1: already defined\n3:1: first"},
    {"ORG with a boundary and an offset", " DC X'01'\n ORG *,8,-2\n DC X'02'\n ORG ,4\n DC X'03'",
     .text = "01..........02..03"},
    {"ORG's boundary", " ORG *,6", .messages = "2:8: power of 2"},
    {"CNOP to a quadword moves the section too", " DC X'01'\nQ CSECT\n CNOP 4,16",
     .dictionary = "SD P 0 1; SD Q 10 4"},
    {"CCW0 and CCW1", " CCW0 2,P+1,X'20',80\n CCW1 2,P+1,X'20',80",
     .text = "02000001 20000050 02200050 00000001", .relocations = "1 A3 +1; C A4 +1"},
    {"EQU's further operands",
     "F DS F\nR EQU 1,,T'F,C'MINE',GR32\n MACRO\n M\n"
     "&T SETC T'R.SYSATTRA('R').SYSATTRP('R')\n DC C'&T'\n MEND\n M",
     .text = "........ C6 C7D9F3F2 D4C9D5C5"},
    {"an unknown assembler type", "R EQU 1,,,,GPR", .messages = "2:12: GR32"},
    {"ALIAS", "P ALIAS C'p'\n DC V(LONGER_THAN_8)\nLONGER_THAN_8 ALIAS X'C1C2'",
     .dictionary = "SD p 0 4; ER AB 0 0"},
    {"names that no deck can hold", "P ALIAS C'NINECHARS'\n EXTRN NINECHARS\nF ALIAS C'G'",
     .messages = "2:9: GOFF\n3:8: too long\n4:1: not an external name"},
    {"GOFF's directives", "B_TEXT CATTR RMODE(31)\nP XATTR SCOPE(X)",
     .messages = "2:8: GOFF\n3:3: GOFF"},
    {"modes that cannot be", "P AMODE 32\nP AMODE 24\nP RMODE ANY\nP AMODE 31\nX RMODE 24",
     .messages = "2:9: ANY31\n4:3: cannot reach\n5:3: another AMODE\n6:1: X is none"},
    {"a mode for no section", " AMODE 31", .text = "", .messages = "2:2: unnamed section"},
    {"what only a listing or an exit would see",
     " PRINT MCALL,NOMSOURCE,UHEAD,NOPRINT\n CEJECT 5\n ADATA 1,2,3,4,'X'\n EXITCTL SOURCE,1",
     .text = ""},
    {"ACONTROL, pushed and popped",
     " PUSH ACONTROL\n ACONTROL OPTABLE(370),TYPECHECK(NOMAG)\n J *\n POP ACONTROL\n J *\n"
     " ACONTROL XREF",
     .messages = "4:2: System/370\n7:11: ACONTROL takes"},
    {"ACONTROL's checks",
     " ACONTROL FLAG(NOALIGN),NOTYPECHECK,NOAFPR\n USING P,9\n L 1,P+1\n"
     " LHI 1,65535\n LER 1,2",
     .text = "58109001 A718FFFF 3812", .messages = "6:6: 0, 2, 4 or 6"},
    {"*PROCESS",
     "*PROCESS NOALIGN,XREF(FULL)\n*PROCESS OVERRIDE(SYSPARM(A)),GOFF\n"
     " DC C'&SYSPARM',H'1',0F'0',X'02'\n*PROCESS DBCS is only a comment here\n END\n",
     .whole = true, .text = "C1000100 02", .messages = "2:1: GOFF has no effect"},
    {"*PROCESS options that would change constants", "*PROCESS TRANSLATE(AS)\n END\n",
     .whole = true, .messages = "1:1: not supported"},
    {"&SYSLOC and &SYSSTYP",
     " MACRO\n M\n DC C'&SYSLOC&SYSSTYP'\n MEND\nR RSECT\nL LOCTR\n M\n END\n", .whole = true,
     .text = "D3 D9E2C5C3E3"},
    {"a malformed translator", " END ,(MUCHTOOLONG,1)\n", .whole = true,
     .messages = "1:7: (name,version,date)"},
};

static void check_modes(const char *statements, Amode amode, Rmode rmode) {
    char *source = mem_format("%s\nP RSECT\n END\n", statements);
    Assembly made = assemble(source);
    const EsdItem *item = deck_symbol(&made.result.deck, 1);
    check(item && item->amode == amode && item->rmode == rmode && item->read_only,
          "AMODE %s, RMODE %s", object_amode_name(amode), object_rmode_name(rmode));
    assembly_free(&made);
    free(source);
}

static void check_translator(void) {
    Assembly made = assemble(" END ,(COMPILER,0102,24366)\n");
    Buffer cards = {0};
    char items[40];
    deck_write(&made.result.deck, 0, &cards);
    codepage_decode_field(codepage_default(), items, cards.data + 32, sizeof items - 1);
    check(items[0] == '2' && strcmp(items + 20, "COMPILER  010224366") == 0,
          "the END card names the translator");
    buffer_free(&cards);
    assembly_free(&made);
}

int main(void) {
    check_cases(cases, COUNT_OF(cases));
    check_modes("*", AMODE_24, RMODE_24);
    check_modes("P AMODE any", AMODE_ANY, RMODE_24);
    check_modes("P RMODE 31", AMODE_31, RMODE_ANY);
    check_modes("P RMODE 64\nP AMODE 64", AMODE_64, RMODE_64);
    check_translator();
    return 0;
}
