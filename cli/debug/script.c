/* Queues the lines of scripts, and falls back on standard input. */
#include "cli/debug/script.h"

#include "cli/debug/signals.h"

#include <string.h>
#include <unistd.h>

enum { LONGEST_QUEUE = 1 << 20 };

static size_t read_pipe(void *context, uint8_t *into, size_t size) {
    (void)context;
    ssize_t count = read(STDIN_FILENO, into, size);
    return count > 0 ? (size_t)count : 0;
}

bool script_insert_file(Script *script, const char *path) {
    Context *context = script->context;
    Buffer contents = {0};
    Text text = {0};
    bool is_read = input_read_bytes(&contents, path, &context->diags) &&
                   text_decode(&text, path, buffer_bytes(&contents), context->options->page,
                               &context->arena, &context->diags);
    buffer_free(&contents);
    if (is_read && script->queue.count + text.count > LONGEST_QUEUE) {
        diag_error(&context->diags, diag_file(path), "there are too many commands to obey");
        return false;
    }
    for (size_t i = text.count; is_read && i > 0; i--)
        vec_push(&script->queue, (QueuedLine){.text = mem_strdup(text.lines[i - 1].utf8),
                                              .file = text.name,
                                              .line = text.lines[i - 1].number});
    return is_read;
}

void script_insert_point_commands(Script *script, const char *lines) {
    for (const char *end = lines + strlen(lines); end > lines;) {
        const char *start = --end;
        while (start > lines && start[-1] != '\n')
            start--;
        vec_push(&script->queue, (QueuedLine){.text = mem_strndup(start, (size_t)(end - start)),
                                              .is_from_point = true});
        end = start;
    }
}

void script_drop_point_commands(Script *script) {
    while (script->queue.count > 0 && vec_last(&script->queue)->is_from_point)
        free(script->queue.items[--script->queue.count].text);
}

void script_drop_queue(Script *script) {
    while (script->queue.count > 0)
        free(script->queue.items[--script->queue.count].text);
}

/* Standard input serves the commands or the program, and both only if it is a terminal. */
bool script_open(Script *script, Context *context, Completer completer) {
    const DebugOptions *options = &context->options->debug;
    *script = (Script){.context = context,
                       .completer = completer,
                       .is_interactive = !options->is_batch && isatty(STDIN_FILENO)};
    if (options->scripts.count == 0 && !script->is_interactive)
        script->pipe =
            text_stream_open("<stdin>", read_pipe, NULL, context->options->page, &context->diags);
    for (size_t i = options->scripts.count; i > 0; i--) {
        const DebugScript *given = &options->scripts.items[i - 1];
        if (!given->is_file)
            vec_push(&script->queue, (QueuedLine){.text = mem_strdup(given->text)});
        else if (!script_insert_file(script, given->text))
            return false;
    }
    return true;
}

void script_close(Script *script) {
    script_drop_queue(script);
    vec_free(&script->queue);
    if (script->pipe)
        text_stream_close(script->pipe);
    prompt_close(script->prompt);
    buffer_free(&script->line);
}

static PromptResult read_queued(Script *script) {
    QueuedLine queued = script->queue.items[--script->queue.count];
    buffer_add_text(&script->line, queued.text);
    script->position = (Position){.file = queued.file, .line = queued.line};
    free(queued.text);
    return PROMPT_LINE;
}

static PromptResult read_piped(Script *script) {
    const TextLine *line = text_stream_next(script->pipe);
    if (!line)
        return PROMPT_END;
    buffer_add_text(&script->line, line->utf8);
    script->position = (Position){.file = "<stdin>", .line = line->number};
    return PROMPT_LINE;
}

static PromptResult read_typed(Script *script, const char *prompt) {
    if (!script->prompt)
        script->prompt = prompt_open(script->completer);
    return prompt_read(script->prompt, prompt, &script->line);
}

PromptResult script_read(Script *script, const char *prompt) {
    script->line.size = 0;
    script->position = diag_file(NULL);
    script->was_typed = script->queue.count == 0;
    if (script->queue.count > 0)
        return read_queued(script);
    if (!script->pipe && !script->is_interactive)
        return PROMPT_END;
    signals_catch(true);
    PromptResult result = script->pipe ? read_piped(script) : read_typed(script, prompt);
    signals_catch(false);
    return result;
}
