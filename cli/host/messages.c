/* Lays out diagnostics in the manner of compilers: place, severity, text, source line, caret. */
#include "cli/host/messages.h"

#include "cli/host/messages_json.h"
#include "common/utf8.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

enum {
    CONTROL_PICTURES = 0x2400, /* Unicode's visible forms of the characters below a blank */
    WIDEST_EXCERPT = 160
};

static const char BOLD[] = "\033[1m", GREEN[] = "\033[1;32m", PLAIN[] = "\033[0m";

static const char *const severity_colours[] = {
    [SEVERITY_NOTE] = "\033[1;36m",
    [SEVERITY_WARNING] = "\033[1;35m",
    [SEVERITY_ERROR] = "\033[1;31m",
};

static const struct {
    uint32_t first, last;
} unsafe_ranges[] = {
    {0x7F, 0x9F},     /* DEL and the second set of controls */
    {0x2028, 0x202E}, /* line separators and changes of direction */
    {0x2066, 0x2069}, /* more changes of direction */
};

/* One character for one, so that a caret still lines up. */
static uint32_t harmless(uint32_t character) {
    if (character < ' ')
        return CONTROL_PICTURES + character;
    for (size_t i = 0; i < COUNT_OF(unsafe_ranges); i++)
        if (character >= unsafe_ranges[i].first && character <= unsafe_ranges[i].last)
            return UNICODE_REPLACEMENT;
    return character;
}

/* Returns what is left of the text. */
static const char *add_some(Buffer *out, const char *text, size_t limit) {
    for (; *text && limit > 0; limit--)
        buffer_add_utf8(out, harmless(utf8_take(&text)));
    return text;
}

void messages_add_safely(Buffer *out, const char *text) {
    add_some(out, text, SIZE_MAX);
}

static void add_style(Buffer *out, const Messages *messages, const char *style) {
    if (messages->colour)
        buffer_add_text(out, style);
}

static void add_place(Buffer *out, const Messages *messages, Position position) {
    add_style(out, messages, BOLD);
    messages_add_safely(out, position.file ? position.file : messages->program);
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
        utf8_take(&text);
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
    add_style(out, messages, severity_colours[diagnostic->severity]);
    buffer_printf(out, "%s: ", diag_severity_word(diagnostic->severity));
    add_style(out, messages, PLAIN);
    messages_add_safely(out, diagnostic->message);
    if (diagnostic->name)
        buffer_printf(out, " [-W%s%s]", diagnostic->severity == SEVERITY_ERROR ? "error=" : "",
                      diagnostic->name);
    buffer_add_byte(out, '\n');
    if (diagnostic->position.source)
        add_excerpt(out, messages, diagnostic->position);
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
    return (Messages){
        .stream = stderr, .program = program, .colour = capable && !(refusal && *refusal)};
}

static void print_overflow(const Messages *messages, size_t count, const char *kind) {
    if (count > DIAG_KEPT_LIMIT)
        messages_line(messages, "%s: %zu more %s are not shown", messages->program,
                      count - DIAG_KEPT_LIMIT, kind);
}

void messages_flush(const Messages *messages, Diagnostics *diags) {
    Buffer out = {0};
    if (messages->as_json)
        messages_json_add_diagnostics(&out, diags);
    else
        for (size_t i = 0; i < diags->list.count; i++)
            add_diagnostic(&out, messages, &diags->list.items[i]);
    emit(messages, &out);
    print_overflow(messages, diags->errors, "errors");
    print_overflow(messages, diags->warnings, "warnings");
    diag_clear(diags);
}

void messages_line(const Messages *messages, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = mem_vformat(format, arguments);
    va_end(arguments);
    Buffer out = {0};
    if (messages->as_json) {
        messages_json_add_text(&out, text);
    } else {
        messages_add_safely(&out, text);
        buffer_add_byte(&out, '\n');
    }
    emit(messages, &out);
    free(text);
}
