/* Reads control statements: cards with a verb, operands and perhaps a remark. */
#include "link/statement.h"

#include "common/spelling.h"
#include "common/strings.h"

#include <string.h>
#include <strings.h>

enum { LAST_COLUMN = 71, CONTINUE_COLUMN = 16 };

/* The forms of an operand. */
enum {
    BARE = 1 << 0,    /* A */
    PAIR = 1 << 1,    /* A(B) */
    LIST = 1 << 2,    /* A(B,C) */
    UNNAMED = 1 << 3, /* (B) and *(B) */
    REPEATS = 1 << 4, /* more operands may follow */
};

typedef enum { OBEYED, IGNORED, REFUSED } Treatment;

typedef struct {
    const char *word;
    Treatment treatment;
    LinkVerb verb;
    unsigned forms;
    const char *usage;
    const char *only_inner; /* or NULL for any name */
} VerbRule;

static const VerbRule rules[] = {
    {"ALIAS", OBEYED, VERB_ALIAS, BARE | PAIR | REPEATS, "name,name(entry)", NULL},
    {"CHANGE", OBEYED, VERB_CHANGE, PAIR | REPEATS, "old(new),old(new)", NULL},
    {"ENTRY", OBEYED, VERB_ENTRY, BARE, "name", NULL},
    {"INCLUDE", OBEYED, VERB_INCLUDE, BARE | PAIR | LIST | REPEATS, "dd,dd(member,member)", NULL},
    {"LIBRARY", OBEYED, VERB_LIBRARY, PAIR | LIST | UNNAMED | REPEATS,
     "dd(name,name),(name),*(name)", NULL},
    {"MODE", OBEYED, VERB_MODE, PAIR | REPEATS, "AMODE(31),RMODE(ANY)", NULL},
    {"NAME", OBEYED, VERB_NAME, BARE | PAIR, "member or NAME member(R)", "R"},
    {"ORDER", OBEYED, VERB_ORDER, BARE | PAIR | REPEATS, "section,section(P)", "P"},
    {"PAGE", OBEYED, VERB_PAGE, BARE | REPEATS, "section,section", NULL},
    {"REPLACE", OBEYED, VERB_REPLACE, BARE | PAIR | REPEATS, "old,old(new)", NULL},
    {"SETCODE", OBEYED, VERB_SETCODE, PAIR, "AC(1)", NULL},
    {.word = "IDENTIFY", .treatment = IGNORED},
    {.word = "SETSSI", .treatment = IGNORED},
    {.word = "EXPAND", .treatment = REFUSED},
    {.word = "HIARCHY", .treatment = REFUSED},
    {.word = "IMPORT", .treatment = REFUSED},
    {.word = "INSERT", .treatment = REFUSED},
    {.word = "OVERLAY", .treatment = REFUSED},
    {.word = "RENAME", .treatment = REFUSED},
    {.word = "SETOPT", .treatment = REFUSED},
};

typedef struct {
    const Text *text;
    size_t line;   /* index */
    size_t column; /* from 0 */
    Diagnostics *diags;
    const VerbRule *rule;
    LinkOperandList *operands;
} Scanner;

typedef struct {
    const char *chars;
    size_t length;
} Word;

static const TextLine *current_line(const Scanner *scanner) {
    return &scanner->text->lines[scanner->line];
}

static Position here(const Scanner *scanner) {
    return text_position(scanner->text->name, current_line(scanner), scanner->column + 1);
}

static size_t width(const TextLine *line) {
    return line->length < LAST_COLUMN ? line->length : LAST_COLUMN;
}

static bool is_continued(const TextLine *line) {
    return line->length > LAST_COLUMN && line->chars[LAST_COLUMN] != ' ';
}

static char peek(const Scanner *scanner) {
    const TextLine *line = current_line(scanner);
    if (scanner->column < width(line))
        return line->chars[scanner->column];
    return ' ';
}

static void skip_blanks(Scanner *scanner) {
    while (scanner->column < width(current_line(scanner)) && peek(scanner) == ' ')
        scanner->column++;
}

static Word take_word(Scanner *scanner, const char *delimiters) {
    size_t first = scanner->column;
    while (!strchr(delimiters, peek(scanner)))
        scanner->column++;
    return (Word){current_line(scanner)->chars + first, scanner->column - first};
}

static Word next_field(Scanner *scanner) {
    skip_blanks(scanner);
    return take_word(scanner, " ");
}

static bool word_is(Word word, const char *wanted) {
    return word.length == strlen(wanted) && strncasecmp(word.chars, wanted, word.length) == 0;
}

static const VerbRule *find_rule(Word word) {
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (word_is(word, rules[i].word))
            return &rules[i];
    return NULL;
}

/* Blank cards, comments, and the delimiter that ended them in a job. */
static bool says_nothing(const TextLine *line) {
    return strspn(line->chars, " ") >= width(line) || line->chars[0] == '*' ||
           strncmp(line->chars, "/*", 2) == 0;
}

static bool take(Scanner *scanner, char wanted) {
    bool is_next = peek(scanner) == wanted;
    scanner->column += is_next;
    return is_next;
}

static bool refuse_form(const Scanner *scanner, Position position) {
    const VerbRule *rule = scanner->rule;
    diag_error(scanner->diags, position, "%s is written as: %s %s", rule->word, rule->word,
               rule->usage);
    return false;
}

static bool next_card_continues(const Scanner *scanner) {
    return is_continued(current_line(scanner)) && scanner->line + 1 < scanner->text->count &&
           strspn(current_line(scanner)[1].chars, " ") >= CONTINUE_COLUMN - 1;
}

static bool refuse_continuation(const Scanner *scanner) {
    diag_error(scanner->diags, here(scanner),
               "to continue a statement, end with a comma before column %d, mark that column, and "
               "go on in column %d",
               LAST_COLUMN + 1, CONTINUE_COLUMN);
    return false;
}

/* After a comma, a blank means that the operands go on in the next card. */
static bool follow_comma(Scanner *scanner) {
    if (peek(scanner) != ' ')
        return true;
    if (!next_card_continues(scanner))
        return refuse_continuation(scanner);
    scanner->line++;
    scanner->column = 0;
    skip_blanks(scanner);
    return true;
}

static bool take_name(Scanner *scanner, ObjectName name) {
    Position position = here(scanner);
    size_t first = scanner->column;
    Word word = take_word(scanner, " ,()");
    const TextLine *line = current_line(scanner);
    size_t foreign = text_find_foreign(line, first + 1, scanner->column);
    if (foreign) {
        text_report_foreign(scanner->text->name, line, foreign, scanner->diags);
        return false;
    }
    if (word.length == 0)
        return refuse_form(scanner, position);
    if (scanner->column == LAST_COLUMN && is_continued(line))
        return refuse_continuation(scanner);
    if (word.length > OBJECT_NAME_LENGTH) {
        diag_error(scanner->diags, position, "a name has at most %d characters, and this has %zu",
                   OBJECT_NAME_LENGTH, word.length);
        return false;
    }
    memset(name, 0, sizeof(ObjectName));
    memcpy(name, word.chars, word.length);
    string_upper(name);
    return true;
}

static bool parse_inner_names(Scanner *scanner, LinkOperand operand) {
    const VerbRule *rule = scanner->rule;
    for (;;) {
        if (rule->forms & LIST)
            operand.position = here(scanner);
        if (!take_name(scanner, operand.inner))
            return false;
        if (rule->only_inner && strcmp(operand.inner, rule->only_inner) != 0)
            return refuse_form(scanner, operand.position);
        vec_push(scanner->operands, operand);
        if (!(rule->forms & LIST) || !take(scanner, ','))
            return take(scanner, ')') || refuse_form(scanner, here(scanner));
        if (!follow_comma(scanner))
            return false;
    }
}

static bool parse_operand(Scanner *scanner) {
    unsigned forms = scanner->rule->forms;
    LinkOperand operand = {.verb = scanner->rule->verb, .position = here(scanner)};
    operand.is_starred = forms & UNNAMED && take(scanner, '*');
    bool is_unnamed = operand.is_starred || (forms & UNNAMED && peek(scanner) == '(');
    if (!is_unnamed && !take_name(scanner, operand.name))
        return false;
    if (forms & PAIR && take(scanner, '('))
        return parse_inner_names(scanner, operand);
    if (!(forms & BARE))
        return refuse_form(scanner, operand.position);
    vec_push(scanner->operands, operand);
    return true;
}

static bool parse_operands(Scanner *scanner) {
    skip_blanks(scanner);
    while (parse_operand(scanner)) {
        if (!(scanner->rule->forms & REPEATS) || !take(scanner, ','))
            return peek(scanner) == ' ' || refuse_form(scanner, here(scanner));
        if (!follow_comma(scanner))
            return false;
    }
    return false;
}

static void refuse_verb(const Scanner *scanner, Word word, Position position) {
    char *written = mem_strndup(word.chars, word.length);
    Spelling search = spelling_start(written);
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        spelling_consider(&search, rules[i].word);
    diag_error(scanner->diags, position, "this is not a control statement of the linkage editor");
    if (search.nearest)
        diag_note(scanner->diags, diag_file(NULL), "did you mean %s?", search.nearest);
    free(written);
}

static void parse_statement(Scanner *scanner) {
    skip_blanks(scanner);
    Position position = here(scanner);
    Word word = take_word(scanner, " ");
    const VerbRule *rule = scanner->rule = find_rule(word);
    size_t before = scanner->operands->count;
    if (!rule)
        refuse_verb(scanner, word, position);
    else if (rule->treatment == REFUSED)
        diag_error(scanner->diags, position, "the %s statement is not supported", rule->word);
    else if (rule->treatment == IGNORED)
        diag_warning(scanner->diags, "ignored-statement", position,
                     "%s is ignored: it only labels a module, and that label is not kept",
                     rule->word);
    else if (!parse_operands(scanner))
        scanner->operands->count = before;
    while (next_card_continues(scanner))
        scanner->line++;
}

void link_parse_statements(LinkOperandList *operands, const Text *text, Diagnostics *diags) {
    Scanner scanner = {.text = text, .diags = diags, .operands = operands};
    for (; scanner.line < text->count; scanner.line++) {
        scanner.column = 0;
        if (!says_nothing(current_line(&scanner)))
            parse_statement(&scanner);
    }
}

static bool marks_source(Word word) {
    return word_is(word, "CSECT") || word_is(word, "START") || word_is(word, "END");
}

/* ENTRY is an assembler statement too, and NAME may be a label, so one verb proves nothing. */
bool link_recognize_statements(const Text *text) {
    size_t verbs = 0, others = 0;
    for (Scanner scanner = {.text = text}; scanner.line < text->count; scanner.line++) {
        scanner.column = 0;
        if (says_nothing(current_line(&scanner)))
            continue;
        Word first = next_field(&scanner);
        if (find_rule(first))
            verbs++;
        else if (marks_source(first) || marks_source(next_field(&scanner)))
            return false;
        else
            others++;
        while (next_card_continues(&scanner))
            scanner.line++;
    }
    return verbs > 0 && verbs >= others;
}
