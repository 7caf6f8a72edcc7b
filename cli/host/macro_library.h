/* Finds macros and COPY members: in the -I folders, the source's own, SYSLIB, then built in. */
#ifndef S360_CLI_HOST_MACRO_LIBRARY_H
#define S360_CLI_HOST_MACRO_LIBRARY_H

#include "asm/asm.h"
#include "cli/context.h"
#include "cli/host/path.h"

/* Set the first group of members and zero the rest. Nothing is read until it is needed. */
typedef struct {
    Context *context;
    const DdTable *dds; /* NULL outside a job */
    const char *source; /* its path */
    PathList *used;     /* gains each file that is found, once */

    Map folders; /* from a path to a Map of its entries, by their names in upper case */
} MacroLibrary;

AsmLibrary macro_library_resolver(MacroLibrary *library);
void macro_library_free(MacroLibrary *library);

#endif
