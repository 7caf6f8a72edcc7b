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

static bool read_number(const char *digits, unsigned long most, unsigned long *number) {
    char *end;
    *number = strtoul(digits, &end, 10);
    return end != digits && !*end && *number <= most;
}

static bool read_authorization(LinkOptions *options, const char *value) {
    unsigned long code;
    if (!read_number(value, UINT8_MAX, &code))
        return false;
    options->attributes.authorization = (uint8_t)code;
    return true;
}

/* The value is the worst return code to put up with, and an unresolved name gives 8. */
static bool read_let(LinkOptions *options, const char *value) {
    enum { UNRESOLVED = 8, WORST = 12 };
    unsigned long code;
    if (!read_number(value, WORST, &code))
        return false;
    options->let = code >= UNRESOLVED;
    return true;
}

/* Each level of reuse includes those before it. */
static bool read_reuse(LinkOptions *options, const char *value) {
    enum { NONE, SERIAL, RENT, REFR };
    static const char *const levels[] = {"NONE", "SERIAL", "RENT", "REFR"};
    for (size_t level = NONE; level < COUNT_OF(levels); level++) {
        if (strcmp(value, levels[level]) == 0) {
            options->attributes.reusable = level >= SERIAL;
            options->attributes.reenterable = level >= RENT;
            options->attributes.refreshable = level >= REFR;
            return true;
        }
    }
    return false;
}

static bool read_entry(LinkOptions *options, const char *value) {
    if (*value)
        options->entry = value;
    return *value != '\0';
}

static bool read_amode(LinkOptions *options, const char *value) {
    return link_read_mode(&options->modes, "AMODE", value);
}

static bool read_rmode(LinkOptions *options, const char *value) {
    return link_read_mode(&options->modes, "RMODE", value);
}

static const struct {
    const char *keyword;
    bool (*read)(LinkOptions *options, const char *value);
} settings[] = {{"AC", read_authorization}, {"AMODE", read_amode}, {"EP", read_entry},
                {"LET", read_let},          {"REUS", read_reuse},  {"RMODE", read_rmode}};

/* From better to worse. */
typedef enum { WORD_TAKEN, WORD_UNKNOWN, WORD_HAS_BAD_VALUE } Verdict;

/* A setting is KEYWORD=VALUE or KEYWORD(VALUE). */
static Verdict read_word(LinkOptions *options, const char *word, Arena *arena) {
    size_t length = strcspn(word, "=(");
    if (!word[length])
        return set_flag(options, word) ? WORD_TAKEN : WORD_UNKNOWN;
    const char *keyword = arena_strndup(arena, word, length), *rest = word + length + 1;
    const char *value = arena_strndup(arena, rest, strcspn(rest, ")"));
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (strcmp(keyword, settings[i].keyword) == 0)
            return settings[i].read(options, value) ? WORD_TAKEN : WORD_HAS_BAD_VALUE;
    return WORD_UNKNOWN;
}

/* Returns the first word whose verdict is worse than `allowed`, or NULL. */
static const char *read_words(LinkOptions *options, const char *parm, Verdict allowed,
                              Arena *arena) {
    static const char separators[] = ",' ";
    char *words = string_upper(arena_strdup(arena, parm ? parm : "")), *rest = NULL;
    const char *fault = NULL;
    for (char *word = strtok_r(words, separators, &rest); word;
         word = strtok_r(NULL, separators, &rest))
        if (read_word(options, word, arena) > allowed && !fault)
            fault = word;
    options->attributes.reusable |= options->attributes.reenterable;
    return fault;
}

const char *link_read_parm(LinkOptions *options, const char *parm, Arena *arena) {
    return read_words(options, parm, WORD_TAKEN, arena);
}

const char *link_read_step_parm(LinkOptions *options, const char *parm, Arena *arena) {
    return read_words(options, parm, WORD_UNKNOWN, arena);
}
