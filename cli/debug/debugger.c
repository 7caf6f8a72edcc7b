/* Talking to the user, and reading the parts of commands. */
#include "cli/debug/debugger.h"

#include <inttypes.h>
#include <string.h>

bool debugger_fail(Debugger *debugger, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    debugger->complaint.size = 0;
    buffer_vprintf(&debugger->complaint, format, arguments);
    va_end(arguments);
    return false;
}

void debugger_say_text(Debugger *debugger) {
    Messages messages = {.stream = debugger->context->output};
    for (const char *line = buffer_text(&debugger->text);; line++) {
        size_t length = strcspn(line, "\n"), shown = length;
        while (shown > 0 && line[shown - 1] == ' ')
            shown--;
        messages_line(&messages, "%.*s", (int)shown, line);
        line += length;
        if (!*line)
            break;
    }
    debugger->text.size = 0;
}

void debugger_say(Debugger *debugger, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&debugger->text, format, arguments);
    va_end(arguments);
    debugger_say_text(debugger);
}

SimAddress debugger_address(const Debugger *debugger) {
    const Timeline *timeline = &debugger->timeline;
    return timeline_has_ended(timeline) ? timeline->target->outcome.address
                                        : timeline->flow.address;
}

Scope debugger_scope(Debugger *debugger) {
    return (Scope){debugger_view(debugger), debugger_address(debugger), &debugger->complaint};
}

bool debugger_lacks_storage(Debugger *debugger, SimAddress address) {
    Scope scope = debugger_scope(debugger);
    return scope_lacks_storage(&scope, address);
}

SourcePoint debugger_source_point(const Debugger *debugger) {
    const Inspector *inspector = &debugger_view(debugger)->inspector;
    const LoadedProgram *first = inspect_program(inspector, 0);
    const SimAddress tried[] = {debugger_address(debugger), debugger->timeline.flow.address,
                                debugger->timeline.flow.previous, first ? first->entry : 0,
                                first ? first->address : 0};
    for (size_t i = 0; i < COUNT_OF(tried); i++) {
        Place place = inspect_place(inspector, tried[i]);
        Position position = inspect_position(&place);
        if (position.file)
            return (SourcePoint){position.file, position.line};
    }
    return (SourcePoint){0};
}

bool debugger_read_count(Debugger *debugger, const char *text, uint64_t *count) {
    Scope scope = debugger_scope(debugger);
    int64_t number = 1;
    if (*text && !expr_number_of(&scope, text, &number))
        return false;
    *count = (uint64_t)number;
    return number > 0 ||
           debugger_fail(debugger, "the count must be 1 or more, not %" PRId64, number);
}

const char *debugger_take_word(Debugger *debugger, const char **text) {
    size_t length = strcspn(*text, " \t");
    const char *word = arena_strndup(&debugger->arena, *text, length);
    *text += length + strspn(*text + length, " \t");
    return word;
}
