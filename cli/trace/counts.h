/* How often each instruction ran, and the listing that shows it. */
#ifndef S360_CLI_TRACE_COUNTS_H
#define S360_CLI_TRACE_COUNTS_H

#include "cli/context.h"
#include "cli/trace/view.h"

typedef struct Counts Counts;

Counts *counts_new(const View *view);
void counts_free(Counts *counts);

/* Before each instruction. */
void counts_add(Counts *counts, SimAddress address, const uint8_t *text, unsigned length);

void counts_write(Counts *counts, const Context *context, Buffer *out);

#endif
