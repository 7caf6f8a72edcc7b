/* Replaces symbolic parameters with their values. */
#include "cli/jcl/statement.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* Values can be built from values, and so could double with each statement. */
enum { LONGEST_OPERANDS = 8194 };

static size_t name_length(const char *text) {
    size_t length = 0;
    while (text[length] && (isalnum((unsigned char)text[length]) || strchr("@#$", text[length])))
        length++;
    return length;
}

static const char *value_of(const JclSymbol *symbols, const char *name, size_t length) {
    for (; symbols; symbols = symbols->next)
        if (strncasecmp(symbols->name, name, length) == 0 && !symbols->name[length])
            return symbols->value;
    return NULL;
}

/* Adds one symbol's value, or else text as it stands. Returns what follows. */
static const char *substitute_next(const char *at, const JclSymbol *symbols, Buffer *out) {
    size_t length = *at == '&' ? name_length(at + 1) : 0;
    const char *value = length > 0 ? value_of(symbols, at + 1, length) : NULL;
    if (value) {
        buffer_add_text(out, value);
        at += 1 + length;
        return *at == '.' ? at + 1 : at;
    }
    size_t plain = strncmp(at, "&&", 2) == 0 ? 2 : 1;
    buffer_add(out, at, plain);
    return at + plain;
}

const char *jcl_substitute(const char *operands, const JclSymbol *symbols, Arena *arena) {
    Buffer out = {0};
    while (*operands && out.size <= LONGEST_OPERANDS)
        operands = substitute_next(operands, symbols, &out);
    const char *result =
        out.size <= LONGEST_OPERANDS ? arena_strdup(arena, buffer_text(&out)) : NULL;
    buffer_free(&out);
    return result;
}
