/* Recognizes a file that is not assembler source, by its many unknown operations. */
#include "asm/advice/advice.h"
#include "asm/operations/operations.h"

#include <string.h>

enum { FEWEST_UNKNOWN = 3, FEWEST_OF_PROSE = 10, STATEMENTS_SEARCHED = 200 };

#define LISTING "this is an assembly listing, not a source; give the file that it was made from"
#define JOB_OUTPUT "this is a job's printed output, not a source; give the deck that was submitted"
#define OTHER(language) "this looks like " language ", not System/360 assembler language"

static const struct {
    const char *mark, *message;
} signatures[] = {
    {"IEF142I", JOB_OUTPUT},
    {"OBJECT CODE", LISTING},
    {"Object Code", LISTING},
    {"#include", OTHER("C")},
    {"int main(", OTHER("C")},
    {"public class", OTHER("Java")},
    {"def main(", OTHER("Python")},
    {"print(", OTHER("Python")},
    {"IDENTIFICATION DIVISION", OTHER("COBOL")},
    {"eax", OTHER("x86 assembly")},
    {"rax", OTHER("x86 assembly")},
    {"section .", OTHER("x86 assembly")},
    {".glob", "this is in the syntax of GNU as; here the syntax is that of IBM's assemblers"},
    {"%r", "this is in the syntax of GNU as; here the syntax is that of IBM's assemblers"},
};

typedef struct {
    size_t statements, labelled, unknown;
    size_t numbered, unindented, indented; /* of the unknown */
    const Statement *first;
    Statement *culprit; /* the one that gave a document away, or else the first unknown */
    const char *document, *recognized;
} Census;

static const char *recognize(const Statement *statement) {
    for (size_t i = 0; i < COUNT_OF(signatures); i++)
        if (strstr(statement->cards->chars, signatures[i].mark))
            return signatures[i].message;
    return NULL;
}

/* One line is enough to tell these, which may hold a whole program that would hide them. */
static const char *recognize_document(const Statement *statement, bool is_first) {
    const char *text = statement->cards->chars + strspn(statement->cards->chars, " ");
    if (strncmp(text, "```", strlen("```")) == 0)
        return "this is a Markdown code fence; keep only the lines between the fences";
    if (strncmp(text, "\033[", strlen("\033[")) == 0)
        return "this line starts with a terminal's colour code; save the text without colours";
    if (!is_first)
        return NULL;
    if (*text == '<' && strchr(text, '>'))
        return "this is a web page, not a source; save the raw file instead";
    return strstr(text, "J E S 2  J O B  L O G") ? JOB_OUTPUT : NULL;
}

static bool starts_with_number(const Statement *statement) {
    const char *first =
        statement->name_length ? statement_name(statement) : statement_operation(statement);
    return name_is_digit(*first);
}

static bool has_end(const Statement *statement) {
    while (statement && !statement_is(statement, "END"))
        statement = statement->next;
    return statement != NULL;
}

static Census take_census(Assembler *as, Statement *statement) {
    Census census = {.first = statement};
    for (; statement && census.statements < STATEMENTS_SEARCHED; statement = statement->next) {
        if (statement->is_comment || statement->expansion)
            continue;
        const char *document = recognize_document(statement, census.statements++ == 0);
        if (document)
            return (Census){.culprit = statement, .document = document};
        if (!census.recognized)
            census.recognized = recognize(statement);
        census.labelled += statement->name_length > 0;
        bool is_numbered = starts_with_number(statement);
        if (statement->is_handled || (statement->operation && !is_numbered))
            continue;
        if (census.unknown++ == 0)
            census.culprit = statement;
        census.numbered += is_numbered;
        census.indented +=
            operations_find(as, statement->operands, statement->operands_length) != NULL;
        census.unindented +=
            operations_find(as, statement_name(statement), statement->name_length) != NULL;
    }
    return census;
}

/* A source whose macro library is missing has many unknown operations too, but none of these signs.
 */
static const char *verdict(const Census *census) {
    if (census->document)
        return census->document;
    if (census->labelled == 0 && census->indented >= FEWEST_UNKNOWN && !census->recognized)
        return "every line is indented, but a label must start in column 1; move the text to the left";
    if (census->unknown < FEWEST_UNKNOWN || 2 * census->unknown <= census->statements)
        return NULL;
    if (census->recognized)
        return census->recognized;
    if (2 * census->numbered > census->unknown)
        return "the lines start with numbers, as in a listing or an editor's display; remove "
               "those, so that labels start in column 1";
    if (2 * census->unindented > census->unknown)
        return "this operation and most others start in column 1, where only labels belong; "
               "indent every line that has no label";
    if (census->unknown >= FEWEST_OF_PROSE && 10 * census->unknown > 9 * census->statements &&
        !has_end(census->first))
        return "this does not look like assembler source: hardly a line has a known operation, and "
               "there is no END";
    return NULL;
}

bool advice_on_source(Assembler *as, Statement *first) {
    Census census = take_census(as, first);
    const char *message = verdict(&census);
    if (!message)
        return false;
    for (Statement *each = first; each; each = each->next)
        each->complaints = NULL;
    Position position = statement_position(census.culprit, AT_NAME);
    statement_complain(census.culprit, (Diagnostic){SEVERITY_ERROR, NULL, position, message},
                       &as->arena);
    as->source_in_doubt = true;
    return true;
}
