/* A result travels as its verdict in a byte, then two strings with their NULs. */
#include "cli/test/results.h"
#include "common/strings.h"

#include <inttypes.h>
#include <string.h>

Result result_make(Verdict verdict, Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *reason = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return (Result){verdict, reason, ""};
}

void result_write(const Result *result, Buffer *out) {
    buffer_add_byte(out, (uint8_t)result->verdict);
    buffer_add(out, result->reason, strlen(result->reason) + 1);
    buffer_add(out, result->details, strlen(result->details) + 1);
}

static bool read_string(const char **text, Bytes *bytes, Arena *arena) {
    size_t length = strnlen((const char *)bytes->data, bytes->size);
    if (length == bytes->size)
        return false;
    *text = length ? arena_strndup(arena, (const char *)bytes->data, length) : "";
    *bytes = (Bytes){bytes->data + length + 1, bytes->size - length - 1};
    return true;
}

bool result_read(Result *result, Bytes *bytes, Arena *arena) {
    if (bytes->size == 0 || *bytes->data >= VERDICTS)
        return false;
    result->verdict = (Verdict)*bytes->data;
    *bytes = (Bytes){bytes->data + 1, bytes->size - 1};
    return read_string(&result->reason, bytes, arena) &&
           read_string(&result->details, bytes, arena);
}

Score sheet_score(const Sheet *sheet, const Suite *suite) {
    Score score = {0};
    for (size_t i = 0; i < suite->cases.count; i++) {
        const Result *result = &sheet->results[i];
        score.counts[result->verdict]++;
        score.possible += suite->cases.items[i].points;
        if (result->verdict == VERDICT_PASS)
            score.earned += suite->cases.items[i].points;
        else if (!score.first_problem)
            score.first_problem = result;
    }
    return score;
}

void points_write(uint64_t points, Buffer *out) {
    buffer_printf(out, "%" PRIu64, points / POINT);
    if (points % POINT)
        buffer_add_byte(out, '.');
    for (uint64_t unit = POINT; points % unit; unit /= 10)
        buffer_printf(out, "%" PRIu64, points % unit / (unit / 10));
}
