/* Parses the operand field of a JCL statement into a tree of parameters. */
#include "cli/jcl/statement.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { DEEPEST_NESTING = 16 };

typedef struct {
    const char *at;
    const char *fault; /* the first one found */
    unsigned depth;
    Arena *arena;
} Parser;

static const JclParameter *parse_list(Parser *parser);

static void fail(Parser *parser, const char *fault) {
    if (!parser->fault)
        parser->fault = fault;
}

static const char *parse_keyword(Parser *parser) {
    size_t length = strcspn(parser->at, "=,()'");
    if (length == 0 || parser->at[length] != '=')
        return NULL;
    const char *keyword = arena_upper(parser->arena, parser->at, length);
    parser->at += length + 1;
    return keyword;
}

/* A value may hold parentheses of its own, as A.B(MEMBER) does. */
static void skip_value(Parser *parser) {
    bool quoted = false;
    size_t open = 0;
    for (; *parser->at; parser->at++) {
        char next = *parser->at;
        if (next == '\'')
            quoted = !quoted;
        if (quoted)
            continue;
        if (open == 0 && (next == ',' || next == ')'))
            return;
        if (next == '(')
            open++;
        else if (next == ')')
            open--;
    }
    if (quoted)
        fail(parser, "a closing quote is missing");
    else if (open > 0)
        fail(parser, "a closing parenthesis is missing");
}

/* Within a string, two quotes stand for one and so do two ampersands. */
static void unquote(char *text) {
    char *out = text;
    for (const char *in = text + 1; *in; in++) {
        if ((*in == '\'' || *in == '&') && in[1] == *in)
            *out++ = *in++;
        else if (*in != '\'')
            *out++ = *in;
    }
    *out = '\0';
}

static const JclParameter *parse_sublist(Parser *parser) {
    if (parser->depth == DEEPEST_NESTING) {
        fail(parser, "parentheses are nested too deeply");
        return NULL;
    }
    parser->at++;
    parser->depth++;
    const JclParameter *items = parse_list(parser);
    parser->depth--;
    if (*parser->at == ')')
        parser->at++;
    else
        fail(parser, "a closing parenthesis is missing");
    return items;
}

static JclParameter *parse_parameter(Parser *parser) {
    JclParameter *parameter = arena_alloc(parser->arena, sizeof *parameter);
    parameter->keyword = parse_keyword(parser);
    const char *start = parser->at;
    if (*start == '(')
        parameter->items = parse_sublist(parser);
    skip_value(parser);
    char *text = arena_strndup(parser->arena, start, (size_t)(parser->at - start));
    if (*text == '\'')
        unquote(text);
    parameter->text = text;
    return parameter;
}

static const JclParameter *parse_list(Parser *parser) {
    JclParameter *first = parse_parameter(parser);
    for (JclParameter *last = first; *parser->at == ',' && !parser->fault;) {
        parser->at++;
        JclParameter *next = parse_parameter(parser);
        last->next = next;
        last = next;
    }
    return first;
}

const char *jcl_parse_parameters(const JclParameter **first, const char *operands, Arena *arena) {
    Parser parser = {.at = operands, .arena = arena};
    *first = *operands ? parse_list(&parser) : NULL;
    if (*parser.at)
        fail(&parser, "a closing parenthesis has no opening one");
    return parser.fault;
}

const JclParameter *jcl_items(const JclParameter *parameter, Arena *arena) {
    if (!parameter || parameter->items)
        return parameter ? parameter->items : NULL;
    JclParameter *alone = arena_alloc(arena, sizeof *alone);
    /* DCB=LRECL=80 is short for DCB=(LRECL=80). */
    Parser parser = {.at = parameter->text, .arena = arena};
    alone->keyword = parse_keyword(&parser);
    alone->text = parser.at;
    return alone;
}

const JclParameter *jcl_find_keyword(const JclParameter *first, const char *keyword) {
    for (; first; first = first->next)
        if (first->keyword && strcmp(first->keyword, keyword) == 0)
            return first;
    return NULL;
}

bool jcl_has_positional(const JclParameter *first, const char *word) {
    for (; first; first = first->next)
        if (!first->keyword && strcasecmp(first->text, word) == 0)
            return true;
    return false;
}
