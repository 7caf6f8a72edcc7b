/* Reads the linkage editor's options from a list of words. */
#include "cli/link/parm.h"

#include <ctype.h>
#include <string.h>

static bool set_flag(LinkOptions *options, const char *word) {
    ModuleAttributes *attributes = &options->attributes;
    const struct {
        const char *word;
        bool *flag;
    } flags[] = {
        {"NCAL", &options->no_call},
        {"NOCALL", &options->no_call},
        {"LET", &options->let},
        {"RENT", &attributes->reenterable},
        {"REUS", &attributes->reusable},
        {"REFR", &attributes->refreshable},
        {"OL", &attributes->only_loadable},
    };
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (strcmp(word, flags[i].word) == 0) {
            *flags[i].flag = true;
            return true;
        }
    }
    return false;
}

static bool read_authorization(LinkOptions *options, const char *digits) {
    char *end;
    unsigned long code = strtoul(digits, &end, 10);
    if (end == digits || *end || code > UINT8_MAX)
        return false;
    options->attributes.authorization = (uint8_t)code;
    return true;
}

static bool read_word(LinkOptions *options, const char *word) {
    if (strncmp(word, "AC=", strlen("AC=")) == 0)
        return read_authorization(options, word + strlen("AC="));
    if (strncmp(word, "EP=", strlen("EP=")) != 0)
        return set_flag(options, word);
    options->entry = word + strlen("EP=");
    return true;
}

const char *link_read_parm(LinkOptions *options, const char *parm, Arena *arena) {
    char *words = arena_strdup(arena, parm ? parm : ""), *rest = NULL;
    for (char *at = words; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    const char *unknown = NULL;
    for (char *word = strtok_r(words, ",' ", &rest); word; word = strtok_r(NULL, ",' ", &rest))
        if (!read_word(options, word) && !unknown)
            unknown = word;
    options->attributes.reusable |= options->attributes.reenterable;
    return unknown;
}
