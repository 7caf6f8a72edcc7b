/* Inputs to start from, taken from the source tree that $TOP names. */
#ifndef S360_TESTSUITE_FUZZ_SEEDS_H
#define S360_TESTSUITE_FUZZ_SEEDS_H

#include "common/buffer.h"
#include "common/vec.h"

typedef VEC(Buffer) Seeds;

void seeds_add(Seeds *seeds, Bytes contents);
void seeds_add_text(Seeds *seeds, const char *text);

/* Adds each file under `folder` whose name matches the shell pattern, and each section of a command
 * case there whose heading does, as "file p.asm" matches "*.asm". */
void seeds_gather(Seeds *seeds, const char *folder, const char *pattern);

/* Calls `use` after each source under `folder` that as360 and ld360 make into seed.obj and
 * seed.xmi. */
void seeds_build(Seeds *seeds, const char *folder, void (*use)(Seeds *seeds));

void seeds_free(Seeds *seeds);

#endif
