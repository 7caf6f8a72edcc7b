/* --symbols: the source or module from which the bare machine's program was made. */
#ifndef S360_CLI_TRACE_SYMBOLS_H
#define S360_CLI_TRACE_SYMBOLS_H

#include "cli/build.h"
#include "cli/trace/view.h"

/* Start with a zeroed one, and do not move it. */
typedef struct {
    Build build;
    LoadedProgram program;
    size_t count; /* 0 without the option */
} BareSymbols;

/* False after reporting an error. Free it either way. */
bool symbols_read(BareSymbols *symbols, Context *context);
void symbols_free(BareSymbols *symbols);

void symbols_view(View *view, const BareSymbols *symbols, const Bare *machine,
                  const CodePage *page);

#endif
