/* Reads the linkage editor's options from a list of words. */
#include "cli/link/parm.h"

#include "common/strings.h"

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

static bool read_setting(LinkOptions *options, const char *keyword, const char *value) {
    if (strcmp(keyword, "AC") == 0)
        return read_authorization(options, value);
    if (strcmp(keyword, "EP") != 0)
        return link_read_mode(&options->modes, keyword, value);
    options->entry = value;
    return true;
}

/* A setting is KEYWORD=VALUE or KEYWORD(VALUE). */
static bool read_word(LinkOptions *options, const char *word, Arena *arena) {
    size_t length = strcspn(word, "=(");
    if (!word[length])
        return set_flag(options, word);
    const char *value = word + length + 1;
    return read_setting(options, arena_strndup(arena, word, length),
                        arena_strndup(arena, value, strcspn(value, ")")));
}

const char *link_read_parm(LinkOptions *options, const char *parm, Arena *arena) {
    char *words = arena_strdup(arena, parm ? parm : ""), *rest = NULL;
    string_upper(words);
    const char *unknown = NULL;
    for (char *word = strtok_r(words, ",' ", &rest); word; word = strtok_r(NULL, ",' ", &rest))
        if (!read_word(options, word, arena) && !unknown)
            unknown = word;
    options->attributes.reusable |= options->attributes.reenterable;
    return unknown;
}
