/* One line of --trace: an instruction, the values that it took, and what it changed. */
#ifndef S360_CLI_TRACE_LINE_H
#define S360_CLI_TRACE_LINE_H

#include "cli/trace/view.h"

/* A zeroed one is ready. */
typedef struct {
    Buffer text;
    bool is_begun;
    Snapshot snapshot;
    Decoded decoded;
    uint64_t floats[SIM_REGISTERS];
    unsigned cc;
    VEC(SimRange) stores;
} TraceLine;

/* Before, during and after the instruction. The last completes `text`. */
void trace_line_begin(TraceLine *line, const View *view, SimAddress address);
void trace_line_note_store(TraceLine *line, SimAddress address, size_t size);
void trace_line_end(TraceLine *line, const View *view, bool ends_run);

void trace_line_free(TraceLine *line);

#endif
