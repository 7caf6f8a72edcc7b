/* The prompt at a terminal, with editing, history and completion. */
#ifndef S360_CLI_DEBUG_PROMPT_H
#define S360_CLI_DEBUG_PROMPT_H

#include "common/buffer.h"
#include "common/vec.h"

#include <stdbool.h>

typedef struct Prompt Prompt;
typedef VEC(const char *) WordList;

/* Adds the words that may follow `before`, whatever they start with. */
typedef struct {
    void *context;
    void (*list)(void *context, const char *before, WordList *words);
} Completer;

/* It works without editing if libedit cannot be loaded. */
Prompt *prompt_open(Completer completer);
void prompt_close(Prompt *prompt);

typedef enum { PROMPT_LINE, PROMPT_CANCELLED, PROMPT_END } PromptResult;

/* Appends a line, without its end. A signal cancels it. */
PromptResult prompt_read(Prompt *prompt, const char *text, Buffer *line);

#endif
