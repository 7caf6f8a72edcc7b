/* Splits an operand field into tokens.
 *
 * A constant such as 2CL8'A' has no separators, so it is read in stages: HEAD up to its type, then
 * MODIFIERS, with AMOUNT after each modifier's letter. Inside its parentheses, and everywhere
 * else, the INITIAL rules read expressions.
 *
 * recent.c relies on which characters these rules cannot tell apart. */

%top{
/* Flex's own code is not written to these warnings. */
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-parameter"
}

%option reentrant bison-bridge prefix="operand_" outfile="lex.yy.c" extra-type="Syntax *"
%option 8bit full case-insensitive never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc

%x HEAD MODIFIERS AMOUNT

%{
#include "asm/syntax/parser.h"

#define YYSTYPE OPERAND_STYPE
#define YY_FATAL_ERROR(message) abort()
#define YY_INPUT(into, count, room) ((count) = read_field(yyextra, into, (size_t)(room)))
#define YY_USER_ACTION yylval->span = advance(scanner, (uint32_t)yyleng);

#define KEEP(count)                                                                                \
    do {                                                                                           \
        yyless(count);                                                                             \
        scanner->token.end = scanner->token.start + (uint32_t)yyleng;                              \
        yylval->span = scanner->token;                                                     \
    } while (0)

#define FAIL(...) return syntax_fail(yyextra, __VA_ARGS__), TOKEN_OPERAND_error

/* Opens one of a constant's own parentheses; its partner leads to `next`. */
#define OPEN_THEN(next)                                                                            \
    do {                                                                                           \
        scanner->resume = (next);                                                                  \
        scanner->depth++;                                                                          \
        BEGIN(INITIAL);                                                                            \
        return '(';                                                                                \
    } while (0)

/* A blank follows the field, so that flex need not ask for more to see where the last token ends. */
static int read_field(Syntax *syntax, char *into, size_t room) {
    Span *unread = &syntax->scanner.unread;
    size_t left = unread->end - unread->start;
    size_t count = left < room ? left : room;
    /* GCC would turn memcpy into a string instruction that is slow to start. */
    memmove(into, syntax->text + unread->start, count);
    unread->start += (uint32_t)count;
    if (count > 0 && count < room)
        into[count++] = ' ';
    return (int)count;
}

static Span advance(Scanner *scanner, uint32_t length) {
    scanner->token = (Span){scanner->token.end, scanner->token.end + length};
    return scanner->token;
}

/* Each returns the start condition that comes next. */
static int begin_constant(Scanner *scanner);
static int end_constant(Scanner *scanner);
static int close_parenthesis(Scanner *scanner);
%}

LETTER  [A-Z$#@_]
NAME    {LETTER}({LETTER}|[0-9])*
OPEN    '([^']|'')*
STRING  {OPEN}'
LITERAL =[0-9]*[A-Z][A-Z0-9.+-]*({STRING}|"("[^()]*")")

%%

%{
    Scanner *scanner = &yyextra->scanner;
    if (!scanner->started) {
        scanner->started = true;
        BEGIN(scanner->field == FIELD_CONSTANTS ? begin_constant(scanner) : INITIAL);
        return scanner->field == FIELD_CONSTANTS ? TOKEN_START_CONSTANTS
               : scanner->field == FIELD_USING   ? TOKEN_START_USING
                                                 : TOKEN_START_OPERANDS;
    }
    if (scanner->token.end >= scanner->unread.end) {
        advance(scanner, 0);
        return TOKEN_END;
    }
%}

<INITIAL,HEAD>[0-9]+    return TOKEN_NUMBER;
{NAME}                  return TOKEN_SYMBOL;
{NAME}"."{NAME}         return TOKEN_QUALIFIED;
([CXB]|C[AEU]){STRING}  return TOKEN_SELF_DEFINING;
[LSITKNDO]'({NAME}|"*") return TOKEN_ATTRIBUTE;
[LSI]'{NAME}"."{NAME}   return TOKEN_ATTRIBUTE;
[LSI]'{LITERAL}         return TOKEN_ATTRIBUTE;
{STRING}                return TOKEN_STRING;
[-+*/]                  return yytext[0];
")"                     { BEGIN(close_parenthesis(scanner)); return ')'; }

"("                     {
                            if (++scanner->depth > SYNTAX_MAX_NESTING)
                                FAIL("parentheses are nested more than %d deep", SYNTAX_MAX_NESTING);
                            return '(';
                        }
","                     {
                            if (scanner->field == FIELD_CONSTANTS && scanner->depth == 0)
                                BEGIN(begin_constant(scanner));
                            return ',';
                        }
"="                     {
                            if (scanner->in_constant)
                                FAIL("a literal cannot be used inside a constant");
                            BEGIN(begin_constant(scanner));
                            return '=';
                        }

[FHPZEDL](L[0-9]+)?'[-+.0-9]+' |
[CXB]L[0-9]+{STRING}    FAIL("%.40s is a constant, not a term; for a literal, write =%.40s", yytext, yytext);
[0-9]+{NAME}            FAIL("%.40s is neither a decimal number nor a name", yytext);

<HEAD>{
"("                     OPEN_THEN(HEAD);
"="                     FAIL("a constant is written without =, which marks a literal");
[A-Z]{1,2}              {
                            const ConstantType *type = constant_type_at(yytext);
                            if (!type)
                                FAIL("%c is not a type of constant; the types are "
                                     "C X B F H E D L P Z A Y S V Q J G", yytext[0]);
                            KEEP(type->name[1] ? 2 : 1);
                            yylval->type = (TypeToken){scanner->token, type};
                            BEGIN(MODIFIERS);
                            return TOKEN_TYPE;
                        }
}

<MODIFIERS>{
L"."                    { BEGIN(AMOUNT); return TOKEN_BIT_LENGTH; }
L                       { BEGIN(AMOUNT); return TOKEN_LENGTH; }
S                       { BEGIN(AMOUNT); return TOKEN_SCALE; }
E                       { BEGIN(AMOUNT); return TOKEN_EXPONENT; }
{STRING}                { BEGIN(end_constant(scanner)); return TOKEN_STRING; }
"("                     OPEN_THEN(INITIAL);
[^']                    { KEEP(0); BEGIN(end_constant(scanner)); }
}

<AMOUNT>{
[-+]                    return yytext[0];
[0-9]+                  { BEGIN(MODIFIERS); return TOKEN_NUMBER; }
"("                     OPEN_THEN(MODIFIERS);
}

<INITIAL>[CXB]?{OPEN}   |
<MODIFIERS>{OPEN}       FAIL("the closing quote is missing; a quote inside a string is written twice");
<*>"&"                  FAIL("& starts a variable symbol, but none of that name is defined");
<*>.|\n                 return TOKEN_OPERAND_UNDEF;

%%

static int begin_constant(Scanner *scanner) {
    scanner->in_constant = true;
    scanner->constant_depth = scanner->depth;
    return HEAD;
}

static int end_constant(Scanner *scanner) {
    scanner->in_constant = false;
    return INITIAL;
}

static int close_parenthesis(Scanner *scanner) {
    if (scanner->depth > 0)
        scanner->depth--;
    if (!scanner->in_constant || scanner->depth != scanner->constant_depth)
        return INITIAL;
    return scanner->resume == INITIAL ? end_constant(scanner) : scanner->resume;
}

void *yyalloc(yy_size_t size, yyscan_t flex) {
    return mem_alloc(size);
}

void *yyrealloc(void *block, yy_size_t size, yyscan_t flex) {
    return mem_resize(block, size, 1);
}

/* One flex buffer serves every field: making one for each would cost more than the scan. */
void scanner_start(Syntax *syntax, FieldKind field, Span span) {
    void *flex = syntax->scanner.flex;
    if (!flex)
        yylex_init_extra(syntax, &flex);
    syntax->scanner =
        (Scanner){.flex = flex, .unread = span, .token = {span.start, span.start}, .field = field};
    yyrestart(NULL, flex);
}

void scanner_free(Scanner *scanner) {
    if (scanner->flex)
        yylex_destroy(scanner->flex);
}
