/* The JCL parser: what it makes of good decks, what it says of bad ones, and a law. */
#include "cli/jcl/job.h"
#include "testsuite/lib/check.h"

#include <string.h>

typedef struct {
    const char *behaviour, *deck, *outline;
} Case;

static const Case cases[] = {
    {"comments and JES cards", "/*PRIORITY 1\n//J JOB\n//* X\n/*ROUTE X\n\n//S EXEC PGM=P NOTE\n",
     "job step P"},
    {"lower case", "//s exec pgm=p,parm='aB'\n//d dd dsn=a.b(c)\n", "job step P[aB] D=A.B(C)"},
    {"procedures", "//S EXEC A\n//T EXEC PROC=B\n", "job step proc A step proc B"},
    {"symbols", "// SET A=X,B=\n//S EXEC PGM=&A.1&B,PARM='&A&&A&C'\n//D DD DSN=&A..&A\n",
     "job step X1[X&A&C] D=X.X"},
    {"a symbol with no value", "//S EXEC PGM=P\n//D DD DSN=&U..DATA\n",
     "job step P D=temporary error@2"},
    {"overrides",
     "//P PROC\n//A EXEC PGM=A,PARM=1\n//D DD DSN=X\n// DD DSN=Y\n//B EXEC PGM=B,PARM=2\n"
     "//E DD DUMMY\n// PEND\n// EXEC P,PARM=3\n//D DD\n// DD SYSOUT=A\n// DD DSN=Z\n"
     "//B.E DD DSN=V\n//F DD *\n",
     "job step A[3] D=X D=sysout D=Z step B E=V F=0"},
    {"DDNAME", "//S EXEC PGM=P\n//A DD DDNAME=C\n//B DD DDNAME=X\n//C DD DSN=M\n// DD DSN=N\n",
     "job step P A=M A=N B=dummy"},
    {"references", "//S EXEC PGM=P\n//A DD DSN=L(M)\n//B DD DSN=*.A\n//C DD DSN=*.C\n",
     "job step P A=L(M) B=L(M) C=dummy error@4"},
    {"a procedure that calls itself", "//P PROC\n// EXEC P\n// PEND\n// EXEC P\n",
     "job step proc P error@2"},
    {"references to the same step, and into a procedure",
     "//P PROC\n//L EXEC PGM=P\n//A DD DSN=X\n//B DD DSN=*.L.A\n// PEND\n//R EXEC P\n"
     "// EXEC PGM=Q\n//C DD DSN=*.R.L.A\n//D DD DSN=*.L.B\n",
     "job step P A=X B=X step Q C=X D=X"},
    {"what is not supported",
     "//J JOB RESTART=S\n//S EXEC PGM=P\n//A DD *,SYMBOLS=JCLONLY\n//B DD PATH='/a'\n",
     "job step P A=0 B=temporary warning@1 error@3 error@4"},
    {"a stray mark on the last card", "//S EXEC PGM=P\n//      .\n", "job step P"},
    {"PROC and PEND apart", "// PEND\n//P PROC\n", "job error@1 error@2"},
    {"a JOB card that lacks a comma", "//J JOB 1\n//  CLASS=A\n// EXEC PGM=P\n",
     "job step P warning@2"},
    {"quotes", "//S EXEC PGM=P,PARM='IT''S, (A) &&'\n", "job step P[IT'S, (A) &]"},
    {"a list as PARM", "//S EXEC PGM=P,PARM=(A,'B C',I=5)\n", "job step P[A,B C,I=5]"},
    {"continuation", "//S EXEC PGM=P,  NOTE\n//* X\n//   PARM=(A,\n// B)\n", "job step P[A,B]"},
    {"a continued string",
     "//S EXEC PGM=P,                                                        \n"
     "//                                                             PARM='AB\n"
     "//              CD'\n",
     "job step P[AB CD]"},
    {"a continued comment",
     "//S EXEC PGM=P    NOTE                                                 X\n//  MORE\n",
     "job step P"},
    {"ends of data", "//S EXEC PGM=P\n//A DD *\n1\n//B DD DATA\n//2\n3\n/*\n//C DD *\n",
     "job step P A=1 B=2 C=0"},
    {"DLM", "//S EXEC PGM=P\n//A DD DATA,DLM='@@'\n/*\n//\n@@\n//B DD *,DLM=ZZ\n/*\nZZ\n",
     "job step P A=2 B=1"},
    {"data with no DD", "//S EXEC PGM=P\n1\n2\n/*\n", "job step P SYSIN=2"},
    {"concatenation", "//S EXEC PGM=P\n//A DD DSN=&&T\n// DD DSN=NULLFILE\n// DD SYSOUT=A\n",
     "job step P A=temporary A=dummy A=sysout"},
    {"two jobs", "//A JOB\n//S EXEC PGM=P\n//\n//B JOB\n//S EXEC PGM=Q\n", "job step P job step Q"},
    {"cards after the end", "//S EXEC PGM=P\n//\n//D DD *\n", "job step P warning@3"},
    {"a slip on the JOB card", "//A JOB ,'O'BRIEN'\n//S EXEC PGM=P\n", "job step P warning@1"},
    {"a stray comma", "//S EXEC PGM=P,\n// DD DUMMY\n", "job step P warning@1 error@2"},
    {"each error once", "//S EXEC PGM=P,PARM='A\n//A DD DCB=(A\n//B DD A)\n//C DX\n//EXEC PGM=Q\n",
     "job step P[A] A=temporary B=temporary error@1 error@2 error@3 error@4 error@5"},
    {"operands past column 71",
     "//S EXEC                                                    PGM=P,PARM=ABC\n",
     "job step P[] error@1"},
};

static void outline_dd(Buffer *out, const JclDd *dd) {
    static const char *const words[] = {
        [JCL_DUMMY] = "dummy", [JCL_SYSOUT] = "sysout", [JCL_TEMPORARY] = "temporary"};
    if (dd->kind == JCL_IN_STREAM)
        buffer_printf(out, " %s=%zu", dd->name, dd->statement.data.count);
    else
        buffer_printf(out, " %s=%s", dd->name,
                      dd->kind == JCL_DATA_SET ? dd->data_set : words[dd->kind]);
    if (dd->member)
        buffer_printf(out, "(%s)", dd->member);
}

static void outline_step(Buffer *out, const JclStep *step) {
    buffer_printf(out, " step %s%s", step->is_procedure ? "proc " : "",
                  step->program ? step->program : "none");
    if (step->parm)
        buffer_printf(out, "[%s]", step->parm);
    for (const JclDd *named = step->dds; named; named = named->next)
        for (const JclDd *dd = named; dd; dd = dd->concatenated)
            outline_dd(out, dd);
}

/* Returns whether the deck was accepted exactly if no error was reported. */
static bool outline(Buffer *out, const char *deck) {
    Arena arena = {0};
    Diagnostics diags = {0};
    Text text;
    JclJob *jobs = NULL;
    Bytes bytes = {(const uint8_t *)deck, strlen(deck)};
    bool parsed = text_decode(&text, "deck", bytes, codepage_default(), &arena, &diags) &&
                  jcl_parse(&jobs, &text, NULL, &arena, &diags);
    for (const JclJob *job = jobs; job; job = job->next) {
        buffer_add_text(out, out->size ? " job" : "job");
        for (size_t i = 0; i < job->step_count; i++)
            outline_step(out, job->steps[i]);
    }
    for (size_t i = 0; i < diags.list.count; i++)
        buffer_printf(out, " %s@%u",
                      diags.list.items[i].severity == SEVERITY_ERROR ? "error" : "warning",
                      (unsigned)diags.list.items[i].position.line);
    bool consistent = parsed == (diags.errors == 0);
    diag_free(&diags);
    arena_free(&arena);
    return consistent;
}

static bool outlines_as(const char *deck, const char *expected) {
    Buffer actual = {0};
    bool same = outline(&actual, deck) && strcmp(buffer_text(&actual), expected) == 0;
    if (!same)
        printf("%sgave:     %s\nexpected: %s\n", deck, buffer_text(&actual), expected);
    buffer_free(&actual);
    return same;
}

static void add_random_card(Buffer *plain, Buffer *numbered, Random *random) {
    static const char *const pieces[] = {
        " ",  " DD ", " EXEC ", " JOB ", "PGM=", "PARM=", "DLM=",   "*",
        "A",  ",",    "'",      "(",     ")",    "DATA",  "//",     "&A",
        "A=", "DSN=", "*.",     "COND=", "RC",   " THEN", "ASMFCLG"};
    static const char *const starts[] = {"//",     "// ",      "//A DD ",   "//A EXEC ",
                                         "/*",     "X",        "//A PROC ", "// PEND",
                                         "// IF ", "// ENDIF", "// SET "};
    size_t start = plain->size;
    buffer_add_text(plain, starts[random_below(random, COUNT_OF(starts))]);
    for (uint32_t count = random_below(random, 8); count > 0; count--)
        buffer_add_text(plain, pieces[random_below(random, COUNT_OF(pieces))]);
    buffer_printf(numbered, "%-72s%08zu\r\n", buffer_text(plain) + start, start);
    buffer_add_byte(plain, '\n');
}

static bool numbering_changes_nothing(Random *random) {
    Buffer plain = {0}, numbered = {0}, expected = {0};
    for (int card = 0; card < 6; card++)
        add_random_card(&plain, &numbered, random);
    bool same = outline(&expected, buffer_text(&plain)) &&
                outlines_as(buffer_text(&numbered), buffer_text(&expected));
    buffer_free(&plain);
    buffer_free(&numbered);
    buffer_free(&expected);
    return same;
}

int main(void) {
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check(outlines_as(cases[i].deck, cases[i].outline), "%s", cases[i].behaviour);
    Random random = random_start();
    bool held = true;
    for (uint64_t round = check_setting("S360_ROUNDS", 3000); held && round > 0; round--)
        held = numbering_changes_nothing(&random);
    check(held, "sequence numbers change nothing, and only a deck with errors is refused");
    return 0;
}
