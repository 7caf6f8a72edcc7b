/* Diagnostics as JSON Lines: one object to a line, in ASCII. doc/diagnostics.md has the fields. */
#ifndef S360_CLI_HOST_MESSAGES_JSON_H
#define S360_CLI_HOST_MESSAGES_JSON_H

#include "common/buffer.h"
#include "common/diag.h"

/* A line for each error and warning, with its notes inside it. */
void messages_json_add_diagnostics(Buffer *out, const Diagnostics *diags);

/* A line of a report, which has the severity "info". */
void messages_json_add_text(Buffer *out, const char *text);

#endif
