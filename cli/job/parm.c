/* Searches a list of options. */
#include "cli/job/parm.h"

#include <string.h>
#include <strings.h>

/* Up to a comma or blank that is outside parentheses and quotes. */
static size_t option_length(const char *option) {
    size_t length = 0, open = 0;
    for (bool quoted = false; option[length]; length++) {
        char next = option[length];
        quoted ^= next == '\'';
        if (quoted)
            continue;
        if (open == 0 && (next == ',' || next == ' '))
            break;
        if (next == '(')
            open++;
        else if (next == ')' && open > 0)
            open--;
    }
    return length;
}

static const char *next_option(const char *option) {
    option += option_length(option);
    return option + strspn(option, ", ");
}

bool parm_has(const char *list, const char *word) {
    size_t length = strlen(word);
    for (; list && *list; list = next_option(list))
        if (option_length(list) == length && strncasecmp(list, word, length) == 0)
            return true;
    return false;
}

static char *without_brackets(const char *text, size_t length, Arena *arena) {
    static const char *const pairs[] = {"()", "''"};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        if (length >= 2 && text[0] == pairs[i][0] && text[length - 1] == pairs[i][1]) {
            text++;
            length -= 2;
        }
    }
    return arena_strndup(arena, text, length);
}

char *parm_value(const char *list, const char *name, Arena *arena) {
    size_t length = strlen(name);
    char *value = NULL;
    for (; list && *list; list = next_option(list)) {
        if (strncasecmp(list, name, length) != 0 || (list[length] != '=' && list[length] != '('))
            continue;
        size_t start = length + (list[length] == '=');
        value = without_brackets(list + start, option_length(list) - start, arena);
    }
    return value;
}
