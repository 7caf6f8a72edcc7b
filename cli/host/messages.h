/* Prints what the tools have to say. No text that passes through here can drive a terminal. */
#ifndef S360_CLI_HOST_MESSAGES_H
#define S360_CLI_HOST_MESSAGES_H

#include "common/buffer.h"
#include "common/diag.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    const char *program; /* heads a message that concerns no file */
    bool colour;
    bool as_json;
} Messages;

/* Standard error, in colour if it is a terminal and NO_COLOR is not set. */
Messages messages_on_stderr(const char *program);

/* Prints the diagnostics and forgets them. */
void messages_flush(const Messages *messages, Diagnostics *diags);

/* Appends the text with a stand-in for each character that could drive a terminal. */
void messages_add_safely(Buffer *out, const char *text);

/* Prints one line of a report. */
void messages_line(const Messages *messages, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
