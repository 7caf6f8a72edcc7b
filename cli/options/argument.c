/* Checks and converts the arguments of options. */
#include "cli/options/argument.h"

#include "cli/system.h"
#include "common/format/object.h"
#include "common/strings.h"
#include "common/utf8.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <strings.h>

enum { HEXADECIMAL = 16, MOST_SECONDS = 1000000000 };

static const char DIGITS[] = "0123456789";

const char *argument_path(const char **path, const char *text) {
    *path = text;
    return *text ? NULL : "a file name";
}

const char *argument_count(uint64_t *count, const char *text) {
    if (!*text || text[strspn(text, DIGITS)])
        return "a whole number";
    errno = 0;
    *count = strtoull(text, NULL, 10);
    return errno ? "a smaller number" : NULL;
}

bool argument_is_hex(uint32_t *value, const char *text, uint32_t highest) {
    char *end = NULL;
    unsigned long number = strtoul(text, &end, HEXADECIMAL);
    *value = (uint32_t)number;
    return isxdigit((unsigned char)*text) && !*end && number <= highest;
}

char *argument_cut_at(char *text, char mark) {
    char *at = strchr(text, mark);
    if (at)
        *at++ = '\0';
    return at;
}

const char *argument_seconds(uint64_t *milliseconds, const char *text) {
    char *end = NULL;
    double seconds = strtod(text, &end);
    if (end == text || *end || text[strspn(text, "0123456789.")])
        return "a number of seconds, such as 10 or 0.5";
    if (seconds > MOST_SECONDS)
        return "a smaller number";
    *milliseconds = (uint64_t)(seconds * MILLISECONDS_PER_SECOND + 0.5);
    if (seconds > 0 && *milliseconds == 0)
        *milliseconds = 1;
    return NULL;
}

/* Reads up to the end of the text or of the pattern, in which 0 stands for a digit. */
static size_t read_fields(unsigned *fields, const char *text, const char *pattern) {
    size_t count = 1;
    for (; *text && *pattern; text++, pattern++) {
        if (*pattern == '0' && isdigit((unsigned char)*text))
            fields[count - 1] = fields[count - 1] * 10 + (unsigned)(*text - '0');
        else if (*pattern == *text || (*pattern == 'T' && *text == ' '))
            count++;
        else
            return 0;
    }
    return *text || *pattern == '0' ? 0 : count;
}

/* Years are counted from March, which puts the leap day last. */
static int64_t days_since_1970(int64_t year, int64_t month, int64_t day) {
    enum { MARCH = 3, DAYS_BEFORE_1970 = 719469 };
    year -= month < MARCH;
    month = (month + 12 - MARCH) % 12;
    return year * 365 + year / 4 - year / 100 + year / 400 + (month * 153 + 2) / 5 + day -
           DAYS_BEFORE_1970;
}

const char *argument_date(time_t *date, const char *text) {
    enum { YEAR, MONTH, DAY, HOUR, MINUTE, SECOND, FIELDS };
    static const char expected[] = "a date from 1900 on, such as 1964-04-07 or 1964-04-07T09:30:00";
    unsigned field[FIELDS] = {0};
    size_t count = read_fields(field, text, "0000-00-00T00:00:00");
    if (count <= DAY || field[YEAR] < 1900 || field[MINUTE] >= 60 || field[SECOND] >= 60)
        return expected;
    int64_t hours = days_since_1970(field[YEAR], field[MONTH], field[DAY]) * 24 + field[HOUR];
    *date = (time_t)((hours * 60 + field[MINUTE]) * 60 + field[SECOND]);
    struct tm parts;
    bool exists = gmtime_r(date, &parts) && parts.tm_mon + 1 == (int)field[MONTH] &&
                  parts.tm_mday == (int)field[DAY];
    return exists ? NULL : expected;
}

const char *argument_name(const char **name, const char *text, Arena *arena) {
    static const char expected[] = "a name of 1 to 8 letters and digits";
    if (!*text || strlen(text) > OBJECT_NAME_LENGTH)
        return expected;
    for (const char *at = text; *at; at++)
        if (!isalnum((unsigned char)*at) && !strchr("@#$_", *at))
            return expected;
    *name = arena_upper(arena, text, strlen(text));
    return NULL;
}

const char *argument_latin1(const char **latin1, const char *text, Arena *arena) {
    char *out = arena_alloc(arena, strlen(text) + 1);
    *latin1 = out;
    while (*text) {
        uint32_t character = utf8_take(&text);
        if (character > UINT8_MAX)
            return "only characters that the code page has";
        *out++ = (char)character;
    }
    return NULL;
}

static const char *read_attribute(Dd *dd, char *text) {
    char *value = argument_cut_at(text, '=');
    if (!value && strcasecmp(text, "binary") == 0)
        dd->is_binary = true;
    else if (!value && strcasecmp(text, "append") == 0)
        dd->appends = true;
    else if (value && strcasecmp(text, "lrecl") == 0 && strtoul(value, NULL, 10) == 0)
        return "an lrecl from 1 to 32760";
    else if (value && dd_is_format_keyword(text))
        return dd_set_format(&dd->format, text, value);
    else
        return "binary, append, recfm=, lrecl= or blksize= after each comma (write ,, for a comma "
               "in the path)";
    return NULL;
}

char *argument_split_path(char *path) {
    char *out = path;
    for (char *in = path; *in; in++) {
        if (*in == ',' && *++in != ',') {
            *out = '\0';
            return in;
        }
        *out++ = *in;
    }
    *out = '\0';
    return NULL;
}

/* A PC/370 program names a file, such as SALES.DAT, where others have a DD name. */
static const char *read_dd_name(const char **name, char *text, Arena *arena) {
    if (!strchr(text, '.'))
        return argument_name(name, text, arena);
    *name = string_upper(text);
    return NULL;
}

const char *argument_dd(Dd *dd, const char *text, Arena *arena) {
    char *name = arena_strdup(arena, text);
    char *path = argument_cut_at(name, '=');
    if (!path)
        return "NAME=PATH";
    char *attribute = argument_split_path(path);
    *dd = (Dd){.kind = strcmp(path, "-") == 0 ? DD_STANDARD : DD_PATH, .path = path};
    dd->was_opened = arena_alloc(arena, sizeof *dd->was_opened);
    const char *expected = *path ? read_dd_name(&dd->name, name, arena) : "NAME=PATH";
    while (attribute && !expected) {
        char *next = argument_cut_at(attribute, ',');
        expected = read_attribute(dd, attribute);
        attribute = next;
    }
    return expected;
}
