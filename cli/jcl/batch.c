/* Splits an ASSIST batch into its jobs. */
#include "cli/jcl/batch.h"

#include <string.h>
#include <strings.h>

static bool starts_with_word(const char *text, const char *word) {
    size_t length = strlen(word);
    return strncasecmp(text, word, length) == 0 && (text[length] == ' ' || text[length] == '\0');
}

static bool is_card(const Text *text, size_t index, const char *word) {
    return index < text->count && starts_with_word(text->lines[index].chars, word);
}

static bool is_control_card(const Text *text, size_t index) {
    return is_card(text, index, "$JOB") || is_card(text, index, "$ENTRY") ||
           is_card(text, index, "$STOP") || is_card(text, index, "//") ||
           is_card(text, index, "/*");
}

static size_t next_control_card(const Text *text, size_t index) {
    while (index < text->count && !is_control_card(text, index))
        index++;
    return index;
}

static bool is_statement(const TextLine *card) {
    static const char *const openers[] = {"CSECT", "DSECT", "START", "EQU"};
    const char *operation = card->chars + strcspn(card->chars, " ");
    operation += strspn(operation, " ");
    for (size_t i = 0; i < COUNT_OF(openers); i++)
        if (starts_with_word(operation, openers[i]))
            return true;
    return false;
}

bool batch_is_batch(const Text *text) {
    for (size_t i = 0; i < text->count; i++)
        if (text->lines[i].length > 0)
            return is_card(text, i, "$JOB") && !is_statement(&text->lines[i]);
    return false;
}

bool batch_next_job(Text *rest, BatchJob *job) {
    size_t start = 0;
    for (; !is_card(rest, start, "$JOB"); start++)
        if (start == rest->count || is_card(rest, start, "$STOP"))
            return false;
    size_t end = next_control_card(rest, start + 1);
    *job = (BatchJob){.job_card = &rest->lines[start], .source = text_slice(rest, start + 1, end)};
    job->has_entry = is_card(rest, end, "$ENTRY");
    if (job->has_entry) {
        size_t first = end + 1;
        end = next_control_card(rest, first);
        job->data = text_slice(rest, first, end);
    }
    *rest = text_slice(rest, end, rest->count);
    return true;
}
