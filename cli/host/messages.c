/* Lays out diagnostics in the manner of compilers: place, severity, text, source line, caret. */
#include "cli/host/messages.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

enum {
    CONTROL_PICTURES = 0x2400, /* Unicode's visible forms of the characters below a blank */
    REPLACEMENT = 0xFFFD,
    LAST_CHARACTER = 0x10FFFF,
    WIDEST_EXCERPT = 160
};

static const char BOLD[] = "\033[1m", GREEN[] = "\033[1;32m", PLAIN[] = "\033[0m";

static const struct {
    const char *word, *colour;
} severities[] = {
    [SEVERITY_NOTE] = {"note", "\033[1;36m"},
    [SEVERITY_WARNING] = {"warning", "\033[1;35m"},
    [SEVERITY_ERROR] = {"error", "\033[1;31m"},
};

static const struct {
    uint32_t first, last;
} unsafe_ranges[] = {
    {0x7F, 0x9F},     /* DEL and the second set of controls */
    {0x2028, 0x202E}, /* line separators and changes of direction */
    {0x2066, 0x2069}, /* more changes of direction */
    {0xD800, 0xDFFF}, /* surrogates */
    {LAST_CHARACTER + 1, UINT32_MAX},
};

/* A byte that is not UTF-8 counts as one replacement character. */
static uint32_t take_character(const char **text) {
    const unsigned char *at = (const unsigned char *)(*text)++;
    if (*at < 0x80)
        return *at;
    if (*at < 0xC2 || *at > 0xF4)
        return REPLACEMENT;
    unsigned following = *at >= 0xF0 ? 3 : *at >= 0xE0 ? 2 : 1;
    uint32_t character = *at & (0x3FU >> following);
    for (unsigned i = 1; i <= following; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return REPLACEMENT;
        character = character << 6 | (at[i] & 0x3FU);
    }
    *text += following;
    return character;
}

/* One character for one, so that a caret still lines up. */
static uint32_t harmless(uint32_t character) {
    if (character < ' ')
        return CONTROL_PICTURES + character;
    for (size_t i = 0; i < COUNT_OF(unsafe_ranges); i++)
        if (character >= unsafe_ranges[i].first && character <= unsafe_ranges[i].last)
            return REPLACEMENT;
    return character;
}

/* Returns what is left of the text. */
static const char *add_some(Buffer *out, const char *text, size_t limit) {
    for (; *text && limit > 0; limit--)
        buffer_add_utf8(out, harmless(take_character(&text)));
    return text;
}

static void add_safely(Buffer *out, const char *text) {
    add_some(out, text, SIZE_MAX);
}

static void add_style(Buffer *out, const Messages *messages, const char *style) {
    if (messages->colour)
        buffer_add_text(out, style);
}

static void add_place(Buffer *out, const Messages *messages, Position position) {
    add_style(out, messages, BOLD);
    add_safely(out, position.file ? position.file : messages->program);
    if (position.line)
        buffer_printf(out, ":%" PRIu32, position.line);
    if (position.line && position.column)
        buffer_printf(out, ":%" PRIu32, position.column);
    buffer_add_text(out, ": ");
}

/* Of a very long line, only the part around the caret is shown. */
static void add_excerpt(Buffer *out, const Messages *messages, Position position) {
    size_t skipped = position.column > WIDEST_EXCERPT ? position.column - WIDEST_EXCERPT / 2 : 0;
    const char *text = position.source;
    for (size_t i = 0; i < skipped && *text; i++)
        take_character(&text);
    size_t start = out->size;
    buffer_printf(out, "%5" PRIu32 " ", position.line);
    size_t margin = out->size - start;
    buffer_add_text(out, "| ");
    buffer_add_text(out, *add_some(out, text, WIDEST_EXCERPT) ? "...\n" : "\n");
    if (position.column == 0)
        return;
    buffer_fill(out, ' ', margin);
    buffer_add_byte(out, '|');
    buffer_fill(out, ' ', position.column - skipped);
    add_style(out, messages, GREEN);
    buffer_add_byte(out, '^');
    add_style(out, messages, PLAIN);
    buffer_add_byte(out, '\n');
}

static void add_diagnostic(Buffer *out, const Messages *messages, const Diagnostic *diagnostic) {
    add_place(out, messages, diagnostic->position);
    add_style(out, messages, severities[diagnostic->severity].colour);
    buffer_printf(out, "%s: ", severities[diagnostic->severity].word);
    add_style(out, messages, PLAIN);
    add_safely(out, diagnostic->message);
    if (diagnostic->name)
        buffer_printf(out, " [-W%s%s]", diagnostic->severity == SEVERITY_ERROR ? "error=" : "",
                      diagnostic->name);
    buffer_add_byte(out, '\n');
    if (diagnostic->position.source)
        add_excerpt(out, messages, diagnostic->position);
}

static void add_overflow(Buffer *out, const Messages *messages, size_t count, const char *kind) {
    if (count > DIAG_KEPT_LIMIT)
        buffer_printf(out, "%s: %zu more %s are not shown\n", messages->program,
                      count - DIAG_KEPT_LIMIT, kind);
}

/* There is nowhere to report that a report could not be written. */
static void emit(const Messages *messages, Buffer *out) {
    if (out->size > 0)
        (void)fwrite(out->data, 1, out->size, messages->stream);
    buffer_free(out);
}

Messages messages_on_stderr(const char *program) {
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    bool capable = isatty(STDERR_FILENO) && terminal && strcmp(terminal, "dumb") != 0;
    return (Messages){stderr, program, capable && !(refusal && *refusal)};
}

void messages_flush(const Messages *messages, Diagnostics *diags) {
    Buffer out = {0};
    for (size_t i = 0; i < diags->list.count; i++)
        add_diagnostic(&out, messages, &diags->list.items[i]);
    add_overflow(&out, messages, diags->errors, "errors");
    add_overflow(&out, messages, diags->warnings, "warnings");
    emit(messages, &out);
    diag_clear(diags);
}

void messages_line(const Messages *messages, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = mem_vformat(format, arguments);
    va_end(arguments);
    Buffer out = {0};
    add_safely(&out, text);
    buffer_add_byte(&out, '\n');
    emit(messages, &out);
    free(text);
}
