/* Places load modules in storage. */
#ifndef S360_RUNTIME_LOADER_H
#define S360_RUNTIME_LOADER_H

#include "runtime/context.h"

/* Relocates the program to the start of `room` and adds it to runtime->programs. The result is
 * valid until the next load. Reports an error and returns NULL if it cannot be run there. */
const LoadedProgram *loader_load(Runtime *runtime, const Program *program, SimRange room,
                                 Diagnostics *diags);

/* Takes it off runtime->programs. Its bytes stay where they are. */
void loader_unload(Runtime *runtime, const LoadedProgram *program);

/* Sets R13, R14, R15 and the PSW as a caller does. */
void loader_enter(Runtime *runtime, const LoadedProgram *program, uint32_t save_area,
                  uint32_t return_register);

#endif
