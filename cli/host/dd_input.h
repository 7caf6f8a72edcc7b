/* Reads what a DD names as a whole: a source, an object deck, a macro or a program. */
#ifndef S360_CLI_HOST_DD_INPUT_H
#define S360_CLI_HOST_DD_INPUT_H

#include "cli/context.h"
#include "common/format/module.h"

/* One part of a concatenation, into the context's arena. DUMMY gives an empty text.
 * False after reporting an error. */
bool dd_read(Input *input, const Dd *dd, Context *context);

/* The member from the first library of that DD name that has it. A library that is one file of
 * load modules is given whole, if it has a module of that name. */
DdSearch dd_read_member(Input *input, const DdTable *dds, const char *dd_name, const char *member,
                        Context *context);

/* The file of a library that is there and is no folder; or NULL. */
const char *dd_library_file(const Dd *dd, Context *context);

#endif
