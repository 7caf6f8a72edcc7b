#include "common/warnings.h"

#include "common/spelling.h"

#include <string.h>

enum { NAME_WIDTH = 20 };

typedef enum {
    TOPIC_SOURCE,
    TOPIC_INSTRUCTION,
    TOPIC_MACRO,
    TOPIC_LINK,
    TOPIC_RUN,
    TOPIC_CHECK,
    TOPIC_SUITE,
    TOPIC_COUNT
} Topic;

static const char *const topic_titles[TOPIC_COUNT] = {
    [TOPIC_SOURCE] = "Statements and constants",
    [TOPIC_INSTRUCTION] = "Instructions",
    [TOPIC_MACRO] = "Macros",
    [TOPIC_LINK] = "Linking and loading",
    [TOPIC_RUN] = "Jobs and files",
    [TOPIC_CHECK] = "Found by --check",
    [TOPIC_SUITE] = "Suites",
};

typedef struct {
    const char *name, *meaning;
    Topic topic;
    enum { DEFAULT_OFF, DEFAULT_ON } state;
} Warning;

static const Warning warnings[] = {
#define WARNING(topic, name, state, meaning) {name, meaning, TOPIC_##topic, DEFAULT_##state},
#include "common/warnings.def"
#undef WARNING
};

static const Warning *find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(warnings); i++)
        if (strcmp(warnings[i].name, name) == 0)
            return &warnings[i];
    return NULL;
}

bool warning_exists(const char *name) {
    return find(name);
}

bool warning_is_optional(const char *name) {
    const Warning *warning = find(name);
    return warning && warning->state == DEFAULT_OFF;
}

const char *warning_nearest(const char *name) {
    Spelling search = spelling_start(name);
    const char *longer = NULL;
    for (size_t i = 0; i < COUNT_OF(warnings); i++) {
        spelling_consider(&search, warnings[i].name);
        if (!longer && *name && strncmp(warnings[i].name, name, strlen(name)) == 0)
            longer = warnings[i].name;
    }
    return search.nearest ? search.nearest : longer;
}

static void write_topic(Buffer *out, Topic topic) {
    buffer_printf(out, "%s%s:\n", topic > 0 ? "\n" : "", topic_titles[topic]);
    for (const Warning *each = warnings; each < warnings + COUNT_OF(warnings); each++)
        if (each->topic == topic)
            buffer_printf(out, "  %-*s %-4s %s\n", NAME_WIDTH, each->name,
                          each->state == DEFAULT_ON ? "on" : "off", each->meaning);
}

void warning_write_list(Buffer *out) {
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++)
        write_topic(out, topic);
}
