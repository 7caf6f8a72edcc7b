/* The table of all warnings, whose rows are in warnings.def. */
#ifndef S360_COMMON_WARNINGS_H
#define S360_COMMON_WARNINGS_H

#include "common/buffer.h"

#include <stdbool.h>

bool warning_exists(const char *name);

/* Whether it is given only when asked for. */
bool warning_is_optional(const char *name);

/* The warning that a misspelt or shortened name most likely stands for; or NULL. */
const char *warning_nearest(const char *name);

void warning_write_list(Buffer *out);

#endif
