/* Follows the quotes and parentheses of an operand field, a character at a time. */
#ifndef S360_ASM_SOURCE_QUOTES_H
#define S360_ASM_SOURCE_QUOTES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    bool is_conditional; /* in AIF or SET, where blanks may stand inside parentheses */
    bool in_quotes;
    unsigned depth;           /* of parentheses outside quotes */
    unsigned subscript_depth; /* of those inside: the N' of '&A(N'&A)' closes no string */
} Quotes;

/* Each reads `text` from `at`, and returns where it stopped: at `end` if it found nothing. */
size_t quotes_find_blank(Quotes *quotes, const char *text, size_t at, size_t end);

/* The first comma or unmatched closing parenthesis, outside quotes and parentheses. */
size_t quotes_find_separator(const char *text, size_t at, size_t end);

/* Puts all that is outside quoted strings in upper case. */
void quotes_fold_outside(char *text, size_t length);

#endif
