/* Where commands come from: -x and -ex, a breakpoint's list, a pipe, or the prompt. */
#ifndef S360_CLI_DEBUG_SCRIPT_H
#define S360_CLI_DEBUG_SCRIPT_H

#include "cli/context.h"
#include "cli/debug/prompt.h"

typedef struct {
    char *text; /* UTF-8 */
    const char *file;
    uint32_t line;
    bool is_from_point;
} QueuedLine;

typedef struct {
    Context *context;
    VEC(QueuedLine) queue; /* the next is last */
    bool is_interactive;   /* the prompt follows the queue, */
    TextStream *pipe;      /* or else this may */
    Completer completer;
    Prompt *prompt;

    /* The line that was last read. */
    Buffer line;
    Position position;
    bool was_typed;
} Script;

/* False after reporting an error. Close it either way. */
bool script_open(Script *script, Context *context, Completer completer);
void script_close(Script *script);

/* These put lines before all others. The first returns false after reporting an error. */
bool script_insert_file(Script *script, const char *path);
void script_insert_point_commands(Script *script, const char *lines);

/* A command that resumes the run ends the list that it is in. */
void script_drop_point_commands(Script *script);
void script_drop_queue(Script *script);

PromptResult script_read(Script *script, const char *prompt);

#endif
