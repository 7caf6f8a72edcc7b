/* A load module made ready for a machine that has no loader. Each function appends to `out`, or
 * reports an error against `file` and returns false. */
#ifndef S360_COMMON_FORMAT_IMAGE_H
#define S360_COMMON_FORMAT_IMAGE_H

#include "common/format/module.h"

/* The module's bytes, relocated to start at `origin`. */
bool image_write_flat(const LoadModule *module, uint32_t origin, const char *file, Buffer *out,
                      Diagnostics *diags);

/* Cards that an IPL loads at `origin`. A module at 0 starts with its own PSW, unless it leaves that
 * doubleword zero. Any other gets one for its entry point: supervisor state, key 0, disabled. */
bool image_write_ipl(const LoadModule *module, uint32_t origin, const char *file, Buffer *out,
                     Diagnostics *diags);

#endif
