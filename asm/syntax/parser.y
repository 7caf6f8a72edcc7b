/* The grammar of operand fields. Expressions come out in postfix order, as they are reduced. */

%require "3.6"
%define api.pure full
%define api.prefix {operand_}
%define api.token.prefix {TOKEN_}
/* These tables know exactly which tokens may come next, as the messages must. Lookahead correction
 * would know too, but at a price for every token. */
%define lr.type canonical-lr
%define lr.default-reduction consistent
%define parse.error custom
%expect 0
%parse-param {Syntax *syntax} {void *flex}
%lex-param {void *flex}

%code requires {
#include "asm/syntax/actions.h"
}

%code provides {
int operand_lex(OPERAND_STYPE *yylval_param, void *yyscanner);
}

%code {
static void operand_error(Syntax *syntax, void *flex, const char *message);
}

%union {
    Span span;
    Expr expr;
    LiteralMark mark;
    TypeToken type;
}

/* The scanner's first token says which kind of field follows. */
%token START_OPERANDS START_CONSTANTS START_USING
%token <span> NUMBER SELF_DEFINING SYMBOL QUALIFIED ATTRIBUTE STRING
%token <type> TYPE
%token <span> '(' ')' '+' '-' '*' '/' '='
%token LENGTH BIT_LENGTH SCALE EXPONENT
%token END 0
%type <expr> expr optional factor amount
%type <span> nominal
%type <mark> equals

%left '+' '-'
%left '*' '/'
%precedence SIGN

%%

field
    : START_OPERANDS operands
    | START_CONSTANTS constants
    | START_USING operands
    | START_USING range
    | START_USING range ',' operands
    ;

range
    : '(' expr ',' limits ')'   { syntax_add_operand(syntax, $2); }
    ;

limits
    : optional                  { vec_push(&syntax->limits, $1); }
    | limits ',' optional       { vec_push(&syntax->limits, $3); }
    ;

/* Each rule that a term passes through takes time, so these are flatter than they might be. */
operands
    : address
    | no_address
    | operands ',' address
    | operands ',' no_address
    ;

no_address
    : %empty                    { syntax_add_operand(syntax, syntax_absent(syntax)); }
    | STRING                    { syntax_add_string(syntax, $1); }
    ;

address
    : expr                      { syntax_add_operand(syntax, $1); }
    | expr '(' expr ')'         { syntax_add_operand(syntax, $1); syntax_add_inner(syntax, $3); }
    | expr '(' optional ',' optional ')'
                                {
                                    syntax_add_operand(syntax, $1);
                                    syntax_add_inner(syntax, $3);
                                    syntax_add_inner(syntax, $5);
                                }
    ;

optional
    : %empty                    { $$ = syntax_absent(syntax); }
    | expr
    ;

expr
    : expr '+' expr             { $$ = syntax_binary(syntax, NODE_ADD, $1, $2, $3); }
    | expr '-' expr             { $$ = syntax_binary(syntax, NODE_SUBTRACT, $1, $2, $3); }
    | expr '*' expr             { $$ = syntax_binary(syntax, NODE_MULTIPLY, $1, $2, $3); }
    | expr '/' expr             { $$ = syntax_binary(syntax, NODE_DIVIDE, $1, $2, $3); }
    | '+' expr %prec SIGN       { $$ = syntax_signed(syntax, $1, $2); }
    | '-' expr %prec SIGN       { $$ = syntax_signed(syntax, $1, $2); }
    | '(' expr ')'              { $$ = syntax_group($1, $2, $3); }
    | NUMBER                    { $$ = syntax_number(syntax, $1); }
    | SELF_DEFINING             { $$ = syntax_term(syntax, NODE_SELF_DEFINING, $1); }
    | SYMBOL                    { $$ = syntax_term(syntax, NODE_SYMBOL, $1); }
    | QUALIFIED                 { $$ = syntax_term(syntax, NODE_QUALIFIED, $1); }
    | ATTRIBUTE                 { $$ = syntax_term(syntax, NODE_ATTRIBUTE, $1); }
    | '*'                       { $$ = syntax_term(syntax, NODE_LOCATION, $1); }
    | equals head nominal       { $$ = syntax_end_literal(syntax, $1, $3); }
    ;

factor
    : NUMBER                    { $$ = syntax_number(syntax, $1); }
    | '(' expr ')'              { $$ = syntax_group($1, $2, $3); }
    ;

equals
    : '='                       { $$ = syntax_begin_literal(syntax, $1); }
    ;

constants
    : constant                  { vec_push(&syntax->constants, syntax->constant); }
    | constants ',' constant    { vec_push(&syntax->constants, syntax->constant); }
    ;

constant
    : head
    | head nominal
    ;

head
    : type length
    | type length scale
    | type length exponent
    | type length scale exponent
    ;

type
    : TYPE                      { syntax_begin_constant(syntax, (Expr){0}, $1); }
    | factor TYPE               { syntax_begin_constant(syntax, $1, $2); }
    ;

length
    : %empty
    | LENGTH factor             { syntax->constant.modifiers[MODIFIER_LENGTH] = $2; }
    | BIT_LENGTH factor         { syntax->constant.modifiers[MODIFIER_BIT_LENGTH] = $2; }
    ;

scale
    : SCALE amount              { syntax->constant.modifiers[MODIFIER_SCALE] = $2; }
    ;

exponent
    : EXPONENT amount           { syntax->constant.modifiers[MODIFIER_EXPONENT] = $2; }
    ;

amount
    : factor
    | '+' factor                { $$ = syntax_signed(syntax, $1, $2); }
    | '-' factor                { $$ = syntax_signed(syntax, $1, $2); }
    ;

nominal
    : STRING                    { $$ = syntax->constant.quoted = $1; }
    | '(' addresses ')'         { syntax_end_addresses(syntax); $$ = $3; }
    ;

addresses
    : address
    | addresses ',' address
    ;

%%

static bool is_among(yysymbol_kind_t wanted, const yysymbol_kind_t *tokens, int count) {
    for (int i = 0; i < count; i++)
        if (tokens[i] == wanted)
            return true;
    return false;
}

static int yyreport_syntax_error(const yypcontext_t *context, Syntax *syntax, void *flex) {
    (void)flex;
    yysymbol_kind_t tokens[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, tokens, YYNTOKENS);
    Expected expected = {
        .term = is_among(YYSYMBOL_SYMBOL, tokens, count),
        .type = is_among(YYSYMBOL_TYPE, tokens, count),
        .value = is_among(YYSYMBOL_STRING, tokens, count),
        .modifier_value = is_among(YYSYMBOL_NUMBER, tokens, count),
        .close = is_among(YYTRANSLATE(')'), tokens, count),
    };
    syntax_fail_unexpected(syntax, expected);
    return 0;
}

/* With custom reports, this is called only when the parser's stack is full. */
static void operand_error(Syntax *syntax, void *flex, const char *message) {
    (void)flex;
    (void)message;
    syntax_fail(syntax, "this expression is nested too deeply");
}
