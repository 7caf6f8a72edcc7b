/* The built-in catalogued procedures. */
#ifndef S360_CLI_JCL_PROCEDURES_H
#define S360_CLI_JCL_PROCEDURES_H

#include "common/buffer.h"

#include <stdbool.h>

/* Appends the cards of the procedure. False if there is none of that name. */
bool procedures_write(const char *name, Buffer *cards);

/* Whether the procedure is built in and both names are in use for one of its steps. Sites differ
 * in this, so a deck may say C.SYSIN or ASM.SYSIN to any of them. */
bool procedures_name_same_step(const char *procedure, const char *step, const char *other);

/* The built-in procedure that an unknown name was most likely meant to be, or NULL. */
const char *procedures_nearest(const char *name);

#endif
