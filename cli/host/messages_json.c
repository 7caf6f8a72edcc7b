/* Builds the JSON object for each diagnostic. */
#include "cli/host/messages_json.h"

#include "common/utf8.h"

#include <jansson.h>

/* JSON holds only characters, so each byte that is not UTF-8 becomes a replacement. */
static json_t *string_or_null(const char *text) {
    if (!text)
        return json_null();
    Buffer valid = {0};
    while (*text)
        buffer_add_utf8(&valid, utf8_take(&text));
    json_t *string = json_string(buffer_text(&valid));
    buffer_free(&valid);
    return string;
}

static json_t *number_or_null(uint32_t number) {
    return number ? json_integer(number) : json_null();
}

static json_t *describe(const char *severity, Position position, const char *message) {
    return json_pack("{ss so so so so so}", "severity", severity, "message",
                     string_or_null(message), "file", string_or_null(position.file), "line",
                     number_or_null(position.line), "column", number_or_null(position.column),
                     "source", string_or_null(position.source));
}

static int add_piece(const char *text, size_t size, void *out) {
    buffer_add(out, text, size);
    return 0;
}

/* Takes over `object` and `notes`. */
static void add_line(Buffer *out, json_t *object, const char *warning, json_t *notes) {
    json_object_set_new(object, "warning", string_or_null(warning));
    json_object_set_new(object, "notes", notes);
    json_dump_callback(object, add_piece, out, JSON_COMPACT | JSON_ENSURE_ASCII);
    buffer_add_byte(out, '\n');
    json_decref(object);
}

static json_t *describe_diagnostic(const Diagnostic *diagnostic) {
    return describe(diag_severity_word(diagnostic->severity), diagnostic->position,
                    diagnostic->message);
}

void messages_json_add_diagnostics(Buffer *out, const Diagnostics *diags) {
    for (size_t i = 0; i < diags->list.count;) {
        const Diagnostic *head = &diags->list.items[i++];
        json_t *notes = json_array();
        for (; i < diags->list.count && diags->list.items[i].severity == SEVERITY_NOTE; i++)
            json_array_append_new(notes, describe_diagnostic(&diags->list.items[i]));
        add_line(out, describe_diagnostic(head), head->name, notes);
    }
}

void messages_json_add_text(Buffer *out, const char *text) {
    add_line(out, describe("info", diag_file(NULL), text), NULL, json_array());
}
