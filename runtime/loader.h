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

/* Whether its RMODE and its address constants let it lie above 16 MB. Warns if only the first. */
bool loader_may_load_high(Runtime *runtime, const Program *program);

/* Where and in which mode an entry point of that AMODE is entered from the present mode. */
Routine loader_routine(const Runtime *runtime, uint32_t entry, Amode amode);

/* What R15 holds when the system enters a module in 64-bit mode: not its address, but a sign of the
 * mode that it was called from. */
void loader_mark_64_bit_entry(Runtime *runtime, SimAmode caller);

/* Sets R13, R14, R15 and the PSW as a caller does. */
void loader_enter(Runtime *runtime, const LoadedProgram *program, uint32_t save_area,
                  uint32_t return_register);

#endif
