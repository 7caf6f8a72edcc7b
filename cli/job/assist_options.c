/* Reads ASSIST's option lists. */
#include "cli/job/assist_options.h"

#include "cli/system.h"

#include <string.h>
#include <strings.h>

static const char SEPARATORS[] = ", ";

static bool is(const char *word, const char *name) {
    return strcasecmp(word, name) == 0;
}

static void set_switch(bool *setting, const char *word, const char *name) {
    if (is(word, name))
        *setting = true;
    else if (strncasecmp(word, "NO", 2) == 0 && is(word + 2, name))
        *setting = false;
}

static void lower(uint64_t *limit, double value) {
    if (value >= 1 && value < (double)*limit)
        *limit = (uint64_t)value;
}

static bool is_unsupported(const char *word) {
    static const char *const switches[] = {"DECK", "OBJIN", "RELOC", "REPL", "SUPER"};
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        if (is(word, switches[i]))
            return true;
    return false;
}

static void apply_one(AssistOptions *options, const char *word, const char *value) {
    set_switch(&options->batch, word, "BATCH");
    set_switch(&options->load, word, "LOAD");
    set_switch(&options->data, word, "DATA");
    set_switch(&options->punch, word, "PUNCH");
    if (is(word, "I"))
        lower(&options->limits.instructions, strtod(value, NULL));
    else if (is(word, "NERR"))
        options->tolerated_errors = strtoul(value, NULL, 10);
    else if (is(word, "DUMP"))
        options->brief_dump = strtod(value, NULL) > 0;
    else if (is(word, "R") || is(word, "RX"))
        lower(&options->limits.lines, strtod(value, NULL));
    else if (is(word, "T") || is(word, "TX"))
        lower(&options->limits.milliseconds, strtod(value, NULL) * MILLISECONDS_PER_SECOND);
}

void assist_options_apply(AssistOptions *options, const char *list, Position position,
                          Diagnostics *diags) {
    char *copy = mem_strdup(list), *rest = NULL;
    for (char *word = strtok_r(copy, SEPARATORS, &rest); word;
         word = strtok_r(NULL, SEPARATORS, &rest)) {
        char *value = word + strcspn(word, "=");
        if (*value)
            *value++ = '\0';
        apply_one(options, word, value);
        if (is_unsupported(word))
            diag_warning(diags, "assist-option", position,
                         "ASSIST's option %s is not supported, and is ignored", word);
    }
    free(copy);
}
