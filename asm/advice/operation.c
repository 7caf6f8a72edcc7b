/* Explains an unknown operation: most often, a field in the wrong column. */
#include "asm/advice/advice.h"
#include "asm/operations/operations.h"
#include "asm/report.h"
#include "asm/symbols.h"

#include <string.h>

/* What those who know another machine write first. */
static const struct {
    const char *word, *equivalent;
} habits[] = {
    {"MOV", "L, LR, LA, ST or MVC"},
    {"MOVL", "L, LR, LA or ST"},
    {"MOVE", "MVC or MVI"},
    {"LOAD", "L, LR or LA"},
    {"STORE", "ST"},
    {"LEA", "LA"},
    {"ADD", "A, AR or AP"},
    {"SUB", "S, SR or SP"},
    {"MUL", "M, MR or MP"},
    {"DIV", "D, DR or DP"},
    {"CMP", "C, CR, CLC or CP"},
    {"JMP", "B"},
    {"BEQ", "BE"},
    {"BLT", "BL"},
    {"BGT", "BH"},
    {"BLE", "BNH"},
    {"BGE", "BNL"},
    {"RET", "BR 14"},
    {"INC", "LA or A"},
    {"DEC", "BCTR or S"},
    {"DB", "DC"},
    {"DW", "DC"},
    {"=", "EQU"},
    {"XPRINT", "XPRNT"},
};

static const char *equivalent_of(const char *name) {
    for (size_t i = 0; i < COUNT_OF(habits); i++)
        if (strcmp(habits[i].word, name) == 0)
            return habits[i].equivalent;
    return NULL;
}

/* The statement was not obeyed, so what follows from that is no news. */
static void excuse_absence(Assembler *as, const char *operation, size_t length) {
    as->pass.usings_in_doubt |= name_equals(operation, length, "USING");
    as->pass.end_was_meant |= name_equals(operation, length, "END");
}

static void report_misspelt(Assembler *as, const char *name) {
    const char *equivalent = equivalent_of(name);
    const char *nearest = report_may_suggest(as) ? operations_nearest(as, name) : NULL;
    if (equivalent)
        report_error(as, AT_OPERATION, "unknown operation %s; here that is written %s", name,
                     equivalent);
    else if (nearest)
        report_error(as, AT_OPERATION, "unknown operation %s; did you mean %s?", name, nearest);
    else
        report_error(as, AT_OPERATION, "unknown operation %s", name);
    if (nearest)
        excuse_absence(as, nearest, strlen(nearest));
}

static void excuse_name(Assembler *as, const char *text, size_t room) {
    size_t length = name_length(text, room);
    Symbol *meant = length > 0 ? symbol_named(as, text, length) : NULL;
    if (meant && !meant->owner)
        symbol_set(as, meant, NULL);
}

static const Operation *operation_in_operands(Assembler *as) {
    return operations_find(as, as->statement->operands, as->statement->operands_length);
}

/* An instruction that needs two operands has an error anyway if it is given one word. */
static bool has_indented_label(Assembler *as) {
    const Statement *statement = as->statement;
    const Operation *operation = statement->operation;
    if (statement->name_length > 0 || statement->operands_length > strlen("CSECT") ||
        name_length(statement->operands, statement->operands_length) != statement->operands_length)
        return false;
    return operation->opcode && !operation->extended && !(operation->opcode->flags & OP_ASSIST) &&
           opcode_kind(operation->opcode, 0)->class == CLASS_GENERAL &&
           opcode_kind(operation->opcode, 1)->class == CLASS_STORAGE && operation_in_operands(as);
}

bool advice_may_be_label(Assembler *as, const Statement *statement) {
    if (statement->name_length > 0 || statement->expansion || !statement->operation ||
        statement->operation->opcode || statement_remark(statement).length == 0)
        return false;
    const Operation *next = operations_find(as, statement->operands, statement->operands_length);
    return next && next->takes_label &&
           !symbol_find(as, statement->operands, statement->operands_length) &&
           !symbol_find(as, statement_operation(statement), statement->operation_length);
}

static void report_indented_label(Assembler *as, const char *name) {
    if (as->statement->operation)
        report_error(as, AT_OPERATION,
                     "%s is taken for an instruction; if it is a label, start it in column 1",
                     name);
    else
        report_error(as, AT_OPERATION,
                     "unknown operation %s; if it is a label, start it in column 1", name);
    excuse_name(as, name, strlen(name));
}

/* A, B and L are mnemonics but also likely labels, so the next field has to bear the guess out. */
static bool has_operation_for_label(Assembler *as, const char *next_field) {
    const Statement *statement = as->statement;
    /* A library's macro is not known until it is called, but no operation starts like its operands.
     */
    if (!operations_find(as, statement_name(statement), statement->name_length))
        return statement->name_length > 0 && next_field[0] && strchr("'(,", next_field[0]);
    return strpbrk(next_field, ",'(") || !name_is_letter(next_field[0]) ||
           (statement->name_length > 1 && statement->operands_length == 0) ||
           symbol_find(as, next_field, strlen(next_field));
}

static void report_unindented(Assembler *as) {
    const Statement *statement = as->statement;
    report_error(as, AT_NAME, "%.*s starts in column 1, so it is taken for a label; indent it",
                 statement->name_length, statement_name(statement));
    excuse_absence(as, statement_name(statement), statement->name_length);
}

/* The length of the mnemonic in a word such as LR1,2; 0 if it is not of that form. */
static size_t joined_operation(Assembler *as, const char *name) {
    size_t length = strcspn(name, ",'");
    if (!name[length])
        return 0;
    while (length > 0 && !operations_find(as, name, length))
        length--;
    return length;
}

static void report_joined(Assembler *as, const char *name, size_t length) {
    report_error(as, AT_OPERATION, "a blank must come between %.*s and its operands", (int)length,
                 name);
    excuse_absence(as, name, length);
}

static bool is_foreign_comment(const char *text) {
    return text[0] == ';' || strncmp(text, "# ", 2) == 0 || strncmp(text, "--", 2) == 0 ||
           strncmp(text, "//", 2) == 0 || strncmp(text, "/*", 2) == 0;
}

/* Job control is in upper case, and no comment in the manner of C is likely to be. */
static bool is_job_control(const char *line) {
    if (line[0] != '/' || (line[1] != '/' && line[1] != '*'))
        return false;
    bool has_lower_case = strpbrk(line, "abcdefghijklmnopqrstuvwxyz");
    return line[2] != ' ' || !has_lower_case;
}

/* Several words with small letters, and nothing that looks like an operand list. */
static bool is_prose(const Statement *statement) {
    const char *line = statement->cards->chars;
    size_t end = statement->operands_column + statement->operands_length;
    return statement->operands_length > 0 && statement_remark(statement).gap == 1 &&
           strcspn(line, ",(='") >= end && strcspn(line, "abcdefghijklmnopqrstuvwxyz") < end;
}

static bool report_non_statement(Assembler *as) {
    const Statement *statement = as->statement;
    const char *line = statement->cards->chars;
    const char *start = line + strspn(line, " ");
    uint32_t at = statement->name_length ? AT_NAME : AT_OPERATION;
    if (is_job_control(line))
        report_error(as, at, "this is job control, not an assembler statement");
    else if (is_foreign_comment(start))
        report_error(as, at, "a comment line starts with * in column 1");
    else if (strncmp(start, "```", strlen("```")) == 0)
        report_error(as, at, "this line is Markdown, not part of the program; remove it");
    else if (start[0] == '*')
        report_error(as, at, "a comment's * must be in column 1");
    else
        return false;
    return true;
}

bool advice_operation_is_misread(Assembler *as) {
    const Statement *statement = as->statement;
    return statement->name_length > 0
               ? is_job_control(statement_name(statement)) && statement->operation->opcode
               : has_indented_label(as);
}

void advice_on_operation(Assembler *as) {
    const Statement *statement = as->statement;
    Name name;
    name_fold(name, statement_operation(statement), statement->operation_length);
    size_t joined = joined_operation(as, name);
    if (report_non_statement(as))
        return;
    if (has_operation_for_label(as, name))
        report_unindented(as);
    else if (!name[0])
        report_error(
            as, AT_NAME,
            "a label needs an operation on the same line, such as DS 0H; if this is an operation, indent it");
    else if (!statement->name_length && !joined && operation_in_operands(as))
        report_indented_label(as, name);
    else if (joined > 0)
        report_joined(as, name, joined);
    else if (name[0] == '.')
        report_error(as, AT_OPERATION,
                     "unknown operation %s; directives here are IBM's, such as CSECT, DC and ENTRY",
                     name);
    else if (operation_in_operands(as) && statement_remark(statement).length > 0 &&
             !is_prose(statement))
        report_error(as, AT_OPERATION, "unknown operation %s; a label cannot have a blank in it",
                     name);
    else if (is_prose(statement) && !equivalent_of(name))
        report_error(as, AT_OPERATION,
                     "unknown operation %s; if this line is a comment, put * in column 1", name);
    else
        report_misspelt(as, name);
}
