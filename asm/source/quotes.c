/* Tells the quote of L'NAME from one that opens a string, and so finds where operands end. */
#include "asm/source/quotes.h"

#include "asm/source/names.h"

#include <stdint.h>
#include <string.h>

/* Whether the variable symbol at `at` is a constant's value, as in D'&X' or D'&X(1).5'. */
static bool is_closed_by_quote(const char *text, size_t at, size_t end) {
    unsigned depth = 0;
    for (; at < end; at++) {
        char c = text[at];
        if (c == '(')
            depth++;
        else if (c == ')' && depth > 0)
            depth--;
        else if (depth == 0 && !name_is_part(c) && c != '&' && c != '.')
            return c == '\'';
    }
    return false;
}

static bool is_attribute(const Quotes *quotes, const char *text, size_t at, size_t end) {
    if (at == 0 || !strchr("LSITKNDO", name_upper(text[at - 1])))
        return false;
    if (at > 1 && (name_is_part(text[at - 2]) || text[at - 2] == '&'))
        return false;
    if (at + 1 == end)
        return true;
    char next = text[at + 1];
    if (next == '&')
        return quotes->is_conditional || !is_closed_by_quote(text, at + 1, end);
    return name_is_letter(next) || next == '*' || next == '=';
}

static bool follows_variable(const char *text, size_t at) {
    while (at > 0 && name_is_part(text[at - 1]))
        at--;
    return at > 0 && text[at - 1] == '&' && name_is_letter(text[at]) &&
           (at == 1 || text[at - 2] != '&');
}

static void step_inside(Quotes *quotes, const char *text, size_t at, size_t end) {
    char c = text[at];
    if (c == '(' && (quotes->subscript_depth > 0 || follows_variable(text, at))) {
        quotes->subscript_depth++;
    } else if (c == ')' && quotes->subscript_depth > 0) {
        quotes->subscript_depth--;
    } else if (c == '\'' && !(quotes->subscript_depth > 0 && is_attribute(quotes, text, at, end))) {
        quotes->in_quotes = false;
        quotes->subscript_depth = 0;
    }
}

static void step(Quotes *quotes, const char *text, size_t at, size_t end) {
    if (quotes->in_quotes)
        step_inside(quotes, text, at, end);
    else if (text[at] == '\'')
        quotes->in_quotes = !is_attribute(quotes, text, at, end);
    else if (text[at] == '(')
        quotes->depth++;
    else if (text[at] == ')' && quotes->depth > 0)
        quotes->depth--;
}

/* In Latin-1, the blank, the quote, the parentheses and the comma all come before any digit. */
static bool may_matter(char c) {
    return (uint8_t)c <= ',';
}

size_t quotes_find_blank(Quotes *quotes, const char *text, size_t at, size_t end) {
    for (; at < end; at++) {
        if (!may_matter(text[at]))
            continue;
        if (text[at] == ' ' && !quotes->in_quotes && !(quotes->is_conditional && quotes->depth > 0))
            break;
        step(quotes, text, at, end);
    }
    return at;
}

size_t quotes_find_separator(const char *text, size_t at, size_t end) {
    Quotes quotes = {0};
    for (; at < end; at++) {
        if (!may_matter(text[at]))
            continue;
        if ((text[at] == ',' || text[at] == ')') && !quotes.in_quotes && quotes.depth == 0)
            break;
        step(&quotes, text, at, end);
    }
    return at;
}

void quotes_fold_outside(char *text, size_t length) {
    Quotes quotes = {0};
    for (size_t at = 0; at < length; at++) {
        if (!quotes.in_quotes)
            text[at] = name_upper(text[at]);
        step(&quotes, text, at, length);
    }
}
