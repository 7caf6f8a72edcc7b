/* T' L' S' I' K' N' D' and O'. A symbol that is not yet defined is sought in the source ahead. */
#include "asm/macro/attributes.h"

#include "asm/expression.h"
#include "asm/macro/call.h"
#include "asm/macro/definition.h"
#include "asm/macro/lookahead.h"
#include "asm/macro/references.h"
#include "asm/operations/data.h"
#include "asm/source/quotes.h"

enum { PARSE_WORK = 20 }; /* for each character of a constant */

typedef struct {
    Definition is;
    bool has_length;
} Attributes;

static Attributes of_type(char type) {
    return (Attributes){.is = {.type = type, .length = 1}};
}

bool attributes_absolute_value(const Expander *ex, Chars name, int32_t *number) {
    const Symbol *symbol = chars_is_name(name) ? names_get(&ex->as->symbols, name) : NULL;
    if (!symbol || symbol->state != SYMBOL_KNOWN || !value_is_absolute(&symbol->is.value) ||
        symbol->is.value.doubt)
        return false;
    *number = symbol->is.value.number;
    return true;
}

static bool parse(Assembler *as, FieldKind field, size_t length) {
    return syntax_parse(&as->syntax, field, as->statement->operands, (Span){0, (uint32_t)length});
}

/* These two read the operands of the assembler's current statement. */
static Attributes of_constant(Assembler *as) {
    Chars field = statement_operand_field(as->statement);
    Attributes found = of_type('U');
    field.length = quotes_find_separator(field.text, 0, field.length);
    if (parse(as, FIELD_CONSTANTS, field.length))
        found.has_length = data_foresee(as, &as->syntax, &found.is) &&
                           (!references_in(field) || found.is.has_length_modifier ||
                            found.is.constant_type->implicit_length > 0);
    return found;
}

static Attributes of_equate(Assembler *as) {
    Attributes found = of_type('U');
    if (!parse(as, FIELD_OPERANDS, as->statement->operands_length))
        return found;
    const Syntax *syntax = &as->syntax;
    const Operand *operands = syntax->operands.items;
    int32_t number;
    if (syntax->operands.count > 1 && expr_present(operands[1].value) &&
        expression_foresee(as, syntax, operands[1].value, &number)) {
        found.is.length = (uint32_t)number;
        found.has_length = true;
    }
    if (syntax->operands.count > 2 && expr_present(operands[2].value) &&
        expression_foresee(as, syntax, operands[2].value, &number))
        found.is.type = (char)as->options.page->to_latin1[(uint8_t)number];
    return found;
}

static Attributes of_operands(Expander *ex, const Statement *statement,
                              Attributes (*read)(Assembler *as)) {
    const Statement *current = ex->as->statement;
    ex->as->statement = statement;
    Attributes found = read(ex->as);
    ex->as->statement = current;
    expander_charge_work(ex, (size_t)PARSE_WORK * statement->operands_length);
    return found;
}

static Attributes of_statement(Expander *ex, const Statement *statement) {
    static const struct {
        const char *operation;
        char type;
        uint8_t length;
    } directives[] = {
        {"CSECT", 'J', 1}, {"DSECT", 'J', 1},         {"START", 'J', 1},         {"COM", 'J', 1},
        {"RSECT", 'J', 1}, {"DXD", 'J', 1},           {"CCW", 'W', DOUBLEWORD},  {"CNOP", 'I', 1},
        {"EXTRN", 'T', 1}, {"WXTRN", '$', 1},         {"CXD", 'A', FULLWORD},    {"LTORG", 'U', 1},
        {"LOCTR", 'J', 1}, {"CCW0", 'W', DOUBLEWORD}, {"CCW1", 'W', DOUBLEWORD},
    };
    const Operation *operation =
        operations_find(ex->as, statement_operation(statement), statement->operation_length);
    if (!operation || operation->macro)
        return of_type('M');
    if (operation->opcode)
        return (Attributes){{.type = 'I', .length = opcode_format(operation->opcode)->length},
                            true};
    if (strcmp(operation->name, "DC") == 0 || strcmp(operation->name, "DS") == 0)
        return of_operands(ex, statement, of_constant);
    if (strcmp(operation->name, "EQU") == 0)
        return of_operands(ex, statement, of_equate);
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        if (strcmp(operation->name, directives[i].operation) == 0)
            return (Attributes){{.type = directives[i].type, .length = directives[i].length}, true};
    return of_type('U');
}

static bool names_outermost_call(const Expander *ex, Chars name) {
    if (!expander_in_macro(ex))
        return false;
    Name folded;
    name_fold(folded, name.text, name.length);
    Chars label = statement_name_field(ex->frame->expansion->outermost);
    return name_equals(label.text, label.length, folded);
}

static Attributes of_symbol(Expander *ex, Chars name) {
    const Symbol *symbol = names_get(&ex->as->symbols, name);
    bool is_known = symbol && symbol->state == SYMBOL_KNOWN;
    if (is_known && !(symbol->section && symbol->section->kind >= SECTION_EXTERNAL))
        return (Attributes){symbol->is, !symbol->is.length_in_doubt};
    if (symbol && symbol->owner)
        return of_statement(ex, symbol->owner);
    if (names_outermost_call(ex, name))
        return of_type('M');
    const Statement *ahead = lookahead_find_definition(ex, name);
    return ahead ? of_statement(ex, ahead) : of_type('U');
}

/* A sublist has the attributes of its first entry, and an expression those of its first term. */
static Attributes of_operand(Expander *ex, Chars operand) {
    int32_t number;
    if (operand.length == 0)
        return of_type('O');
    operand = sublist_entry(operand, 1);
    if (operand.length == 0)
        return of_type('O');
    if (term_is_self_defining(ex, operand, &number))
        return (Attributes){{.type = 'N', .length = 1}, true};
    if (operand.text[0] == '=') {
        Statement literal = *ex->statement;
        literal.operands = operand.text + 1;
        literal.operands_length = (uint32_t)operand.length - 1;
        return of_operands(ex, &literal, of_constant);
    }
    Chars name = {operand.text, name_length(operand.text, operand.length)};
    bool is_term = name.length == operand.length || strchr("+-*/(", operand.text[name.length]);
    return chars_is_name(name) && is_term ? of_symbol(ex, name) : of_type('U');
}

static int32_t numeric_attribute(Scan *scan, char letter, Chars operand) {
    Attributes found = of_operand(scan->ex, operand);
    const Definition *is = &found.is;
    int32_t integer = 0;
    if (operand.length == 0)
        return 0;
    if (!found.has_length)
        scan_fail(scan, "the %c' attribute of %.*s is not known at this point", letter,
                  CHARS_SHOWN(operand));
    else if (letter == 'L')
        return (int32_t)is->length;
    else if (!is->constant_type ||
             !constant_integer_attribute(is->constant_type, is->length, is->scale, &integer))
        scan_fail(scan, "%.*s is not a number, so it has no %c' attribute", CHARS_SHOWN(operand),
                  letter);
    return letter == 'S' ? is->scale : integer;
}

static char operation_letter(Expander *ex, Chars name) {
    const Operation *operation = operations_find(ex->as, name.text, name.length);
    if (!operation)
        return definition_awaits_call(ex, name) ? 'S' : 'U';
    if (operation->macro)
        return 'M';
    if (operation->extended)
        return 'E';
    return operation->opcode ? 'O' : 'A';
}

static bool is_defined(const Expander *ex, Chars operand) {
    const Symbol *symbol = names_get(
        &ex->as->symbols, (Chars){operand.text, name_length(operand.text, operand.length)});
    return symbol && symbol->owner;
}

/* Its value ends at the first closing quote or parenthesis that leaves none open. */
static size_t literal_length(Chars text) {
    Quotes quotes = {0};
    for (size_t at = 1; at < text.length; at++) {
        char c = text.text[at];
        quotes.in_quotes ^= c == '\'';
        if (!quotes.in_quotes && c == '(')
            quotes.depth++;
        if (!quotes.in_quotes && c == ')' && quotes.depth > 0)
            quotes.depth--;
        char next = (char)(at + 1 < text.length ? text.text[at + 1] : ' ');
        if ((c == '\'' || c == ')') && !quotes.in_quotes && quotes.depth == 0 && next != '\'' &&
            !(c == ')' && name_is_letter(next)))
            return at + 1;
    }
    return text.length;
}

/* Pushes the text that the attribute is taken of. */
static Term read_subject(Scan *scan) {
    if (scan_peek(scan, 0) == '&')
        return term_as_string(scan, references_read_value(scan));
    Chars written = scan_peek_name(scan);
    if (scan_peek(scan, 0) == '=')
        written.length = literal_length(chars_from(scan->field, scan->at));
    size_t start = scan->ex->strings.size;
    references_substitute(scan->ex, written, scan_place(scan));
    scan->at += written.length;
    if (written.length == 0)
        scan_fail(scan, "an attribute needs a symbol or a literal after its quote");
    return term_since(scan, start);
}

static Term of_letter(Scan *scan, char letter) {
    return term_of_text(scan, (Chars){&letter, 1});
}

Term attributes_read(Scan *scan) {
    char letter = name_upper(scan_peek(scan, 0));
    if (!strchr("TLSIKNDO", letter)) {
        scan_fail(scan, "%c' is neither an attribute nor a self-defining term", letter);
        return term_of_number(scan, 0);
    }
    scan->at += 2;
    if (letter == 'N')
        return references_read_count(scan);
    Term subject = read_subject(scan);
    Chars text = term_text(scan, subject);
    scan->ex->strings.size = subject.start; /* the text stays until the next push */
    switch (letter) {
    case 'K':
        return term_of_number(scan, (int32_t)text.length);
    case 'D':
        return term_of_truth(scan, is_defined(scan->ex, text));
    case 'O':
        return of_letter(scan, operation_letter(scan->ex, text));
    case 'T': {
        Attributes found = of_operand(scan->ex, text);
        return of_letter(scan, definition_type(&found.is));
    }
    default:
        return term_of_number(scan, numeric_attribute(scan, letter, text));
    }
}
