/* Parses COND= and IF into one kind of tree, and evaluates it. */
#include "cli/jcl/condition.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { DEEPEST_NESTING = 32, MOST_COND_TESTS = 8 };

/* A comparison is the set of orders that satisfy it. */
enum { LESS = 1, EQUAL = 2, GREATER = 4, ANY_ORDER = LESS | EQUAL | GREATER };

typedef enum {
    TEST_AND,
    TEST_OR,
    TEST_NOT,
    TEST_ANY_CODE,     /* COND: `number` against each step's return code */
    TEST_HIGHEST_CODE, /* IF: the highest return code against `number` */
    TEST_RUN,
    TEST_ABEND,
    TEST_ABEND_CODE
} TestKind;

struct JclCondition {
    TestKind kind;
    const JclCondition *left, *right;
    JclSteps steps;
    bool names_step;
    unsigned orders, number;
    const char *abend_code;
};

static const JclSteps ALL_STEPS = {0, SIZE_MAX};

/* Longer spellings come first. The not sign is \xAC, and is often typed as ^ or !. */
static const struct {
    const char *spelling;
    unsigned orders;
} comparisons[] = {
    {"GT", GREATER},      {"GE", GREATER | EQUAL}, {"EQ", EQUAL},
    {"LT", LESS},         {"LE", LESS | EQUAL},    {"NE", LESS | GREATER},
    {"NG", LESS | EQUAL}, {"NL", GREATER | EQUAL}, {">=", GREATER | EQUAL},
    {"<=", LESS | EQUAL}, {">", GREATER},          {"<", LESS},
    {"=", EQUAL},
};

static JclCondition *node(const JclPlace *place, TestKind kind, const JclCondition *left,
                          const JclCondition *right) {
    JclCondition *made = arena_alloc(place->arena, sizeof *made);
    *made = (JclCondition){.kind = kind, .left = left, .right = right, .steps = ALL_STEPS};
    return made;
}

static bool read_code(unsigned *code, const char *text) {
    unsigned long value = strtoul(text, NULL, 10);
    *code = (unsigned)value;
    return *text && !text[strspn(text, "0123456789")] && value <= JCL_HIGHEST_CODE;
}

static void name_steps(JclCondition *test, const char *name, const JclPlace *place) {
    const char *upper = arena_upper(place->arena, name, strlen(name));
    test->names_step = true;
    if (!jcl_find_steps(&test->steps, place->job, place->steps_before, place->caller, upper))
        diag_error(place->diags, place->position, "no earlier step is named %s", upper);
}

/* COND=. */

static unsigned orders_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(comparisons); i++)
        if (strcasecmp(name, comparisons[i].spelling) == 0)
            return comparisons[i].orders;
    return 0;
}

static const JclCondition *parse_cond_test(const JclParameter *code, const JclPlace *place) {
    JclCondition *test = node(place, TEST_ANY_CODE, NULL, NULL);
    const JclParameter *comparison = code->next, *step = comparison ? comparison->next : NULL;
    test->orders = comparison ? orders_named(comparison->text) : 0;
    if (!test->orders || !read_code(&test->number, code->text) || (step && step->next))
        diag_error(place->diags, place->position,
                   "a test in COND= is a code up to 4095, one of GT GE EQ LT LE NE, and perhaps a "
                   "step, as in (4,LT,ASM)");
    else if (step)
        name_steps(test, step->text, place);
    return test;
}

static bool read_abend_rule(JclAbendRule *rule, const char *word) {
    bool is_even = strcasecmp(word, "EVEN") == 0;
    if (!is_even && strcasecmp(word, "ONLY") != 0)
        return false;
    *rule = is_even ? JCL_EVEN : JCL_ONLY;
    return true;
}

const JclCondition *jcl_parse_cond(const JclParameter *cond, JclAbendRule *rule,
                                   const JclPlace *place) {
    const JclParameter *item = cond && *cond->text ? jcl_items(cond, place->arena) : NULL;
    if (item && isdigit((unsigned char)*item->text))
        return parse_cond_test(item, place);
    const JclCondition *any = NULL;
    for (unsigned count = 0; item && count < MOST_COND_TESTS; item = item->next, count++) {
        if (read_abend_rule(rule, item->text))
            continue;
        const JclCondition *test = parse_cond_test(jcl_items(item, place->arena), place);
        any = any ? node(place, TEST_OR, any, test) : test;
    }
    if (item)
        diag_error(place->diags, place->position, "COND= takes at most %d tests", MOST_COND_TESTS);
    return any;
}

/* IF. Its text is in upper case. */

typedef struct {
    const char *at;
    const JclPlace *place;
    unsigned depth;
    bool failed;
} Parser;

static const JclCondition *parse_expression(Parser *parser);

static void expect(Parser *parser, bool is_met, const char *expected) {
    if (is_met || parser->failed)
        return;
    parser->failed = true;
    diag_error(parser->place->diags, parser->place->position, "expected %s in this IF", expected);
}

static bool is_name_character(char character) {
    return character && (isalnum((unsigned char)character) || strchr("@#$.", character));
}

static bool take(Parser *parser, const char *token) {
    parser->at += strspn(parser->at, " ");
    size_t length = strlen(token);
    if (strncmp(parser->at, token, length) != 0 ||
        (isalpha((unsigned char)*token) && is_name_character(parser->at[length])))
        return false;
    parser->at += length;
    return true;
}

static bool take_not(Parser *parser) {
    return take(parser, "NOT") || take(parser, "\xAC") || take(parser, "^") || take(parser, "!");
}

static char *take_name(Parser *parser) {
    parser->at += strspn(parser->at, " ");
    const char *start = parser->at;
    while (is_name_character(*parser->at))
        parser->at++;
    return arena_strndup(parser->place->arena, start, (size_t)(parser->at - start));
}

/* Zero if none comes next. */
static unsigned take_comparison(Parser *parser) {
    unsigned negation = take_not(parser) ? ANY_ORDER : 0;
    for (size_t i = 0; i < COUNT_OF(comparisons); i++)
        if (take(parser, comparisons[i].spelling))
            return comparisons[i].orders ^ negation;
    expect(parser, !negation, "=, < or > after the not sign");
    return 0;
}

static const JclCondition *negated_if(bool negates, const JclCondition *test, Parser *parser) {
    return negates ? node(parser->place, TEST_NOT, test, NULL) : test;
}

/* What follows ABEND or RUN: nothing, =TRUE or =FALSE. */
static const JclCondition *parse_truth(Parser *parser, const JclCondition *test) {
    unsigned orders = take_comparison(parser);
    if (!orders)
        return test;
    bool is_true = take(parser, "TRUE");
    expect(parser, is_true || take(parser, "FALSE"), "TRUE or FALSE");
    return negated_if(is_true != (orders == EQUAL), test, parser);
}

static const JclCondition *parse_keyword(Parser *parser, JclCondition *test, const char *keyword) {
    if (strcmp(keyword, "ABEND") == 0 || strcmp(keyword, "RUN") == 0) {
        test->kind = strcmp(keyword, "RUN") == 0 ? TEST_RUN : TEST_ABEND;
        return parse_truth(parser, test);
    }
    bool is_code = strcmp(keyword, "RC") == 0;
    expect(parser, is_code || strcmp(keyword, "ABENDCC") == 0, "RC, ABEND, ABENDCC or RUN");
    test->orders = take_comparison(parser);
    expect(parser, test->orders != 0, "a comparison such as = or GT");
    const char *value = take_name(parser);
    if (is_code) {
        expect(parser, read_code(&test->number, value), "a return code up to 4095");
        return test;
    }
    expect(parser, *value == 'S' || *value == 'U', "an abend code such as S0C7 or U0012");
    test->kind = TEST_ABEND_CODE;
    test->abend_code = value;
    return negated_if(test->orders != EQUAL, test, parser);
}

static const JclCondition *parse_relation(Parser *parser) {
    JclCondition *test = node(parser->place, TEST_HIGHEST_CODE, NULL, NULL);
    char *name = take_name(parser), *period = strrchr(name, '.');
    if (!period)
        return parse_keyword(parser, test, name);
    *period = '\0';
    name_steps(test, name, parser->place);
    /* The not sign may follow the period, as in STEP.^RUN. */
    bool negates = !period[1] && take_not(parser);
    const char *keyword = negates ? take_name(parser) : period + 1;
    return negated_if(negates, parse_keyword(parser, test, keyword), parser);
}

static const JclCondition *parse_term(Parser *parser) {
    bool negates = false;
    while (take_not(parser))
        negates = !negates;
    if (!take(parser, "("))
        return negated_if(negates, parse_relation(parser), parser);
    expect(parser, ++parser->depth <= DEEPEST_NESTING, "fewer parentheses");
    const JclCondition *inner = parser->failed ? NULL : parse_expression(parser);
    parser->depth--;
    expect(parser, take(parser, ")"), "a closing parenthesis");
    return negated_if(negates, inner, parser);
}

/* AND and OR are of one rank, and apply from left to right. */
static const JclCondition *parse_expression(Parser *parser) {
    const JclCondition *left = parse_term(parser);
    while (!parser->failed) {
        bool is_and = take(parser, "AND") || take(parser, "&");
        if (!is_and && !take(parser, "OR") && !take(parser, "|"))
            break;
        left = node(parser->place, is_and ? TEST_AND : TEST_OR, left, parse_term(parser));
    }
    return left;
}

const JclCondition *jcl_parse_if(const char *expression, const JclPlace *place) {
    Parser parser = {.at = expression, .place = place};
    const JclCondition *condition = parse_expression(&parser);
    expect(&parser, !parser.at[strspn(parser.at, " ")], "AND, OR or THEN");
    return condition;
}

/* Evaluation. */

static bool compares(unsigned left, unsigned orders, unsigned right) {
    return (orders & (left < right ? LESS : left == right ? EQUAL : GREATER)) != 0;
}

static bool has_return_code(const JclEnding *ending) {
    return ending->has_run && !ending->has_abended;
}

/* A step that was not run has no return code to satisfy a test. */
static bool highest_code_compares(const JclCondition *test, const JclEnding *endings, size_t end) {
    unsigned highest = 0;
    bool has_code = !test->names_step;
    for (size_t i = test->steps.first; i < end; i++) {
        has_code |= has_return_code(&endings[i]);
        if (has_return_code(&endings[i]) && endings[i].return_code > highest)
            highest = endings[i].return_code;
    }
    return has_code && compares(highest, test->orders, test->number);
}

static bool step_satisfies(const JclCondition *test, const JclEnding *ending) {
    switch (test->kind) {
    case TEST_ANY_CODE:
        return has_return_code(ending) && compares(test->number, test->orders, ending->return_code);
    case TEST_RUN:
        return ending->has_run;
    case TEST_ABEND_CODE:
        return strcmp(ending->abend_code, test->abend_code) == 0;
    default:
        return ending->has_abended;
    }
}

static bool test_holds(const JclCondition *test, const JclEnding *endings, size_t count) {
    size_t end = test->steps.end < count ? test->steps.end : count;
    if (test->kind == TEST_HIGHEST_CODE)
        return highest_code_compares(test, endings, end);
    for (size_t i = test->steps.first; i < end; i++)
        if (step_satisfies(test, &endings[i]))
            return true;
    return false;
}

bool jcl_condition_holds(const JclCondition *condition, const JclEnding *endings, size_t count) {
    if (!condition)
        return false;
    bool left = jcl_condition_holds(condition->left, endings, count);
    switch (condition->kind) {
    case TEST_AND:
        return left && jcl_condition_holds(condition->right, endings, count);
    case TEST_OR:
        return left || jcl_condition_holds(condition->right, endings, count);
    case TEST_NOT:
        return !left;
    default:
        return test_holds(condition, endings, count);
    }
}

bool jcl_condition_tests_abend(const JclCondition *condition) {
    return condition && (condition->kind == TEST_ABEND || condition->kind == TEST_ABEND_CODE ||
                         jcl_condition_tests_abend(condition->left) ||
                         jcl_condition_tests_abend(condition->right));
}
