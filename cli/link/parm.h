/* The options of IBM's linkage editor and loader, as a job's PARM gives them. */
#ifndef S360_CLI_LINK_PARM_H
#define S360_CLI_LINK_PARM_H

#include "link/link.h"

/* Takes a list such as "NCAL,LET,RENT,AC=1,EP=START". Returns NULL, or the first word that it
 * cannot use. */
const char *link_read_parm(LinkOptions *options, const char *parm, Arena *arena);

/* The same, but only a known option with a bad value is returned. A job may give many others,
 * which shape IBM's listing or size its tables. */
const char *link_read_step_parm(LinkOptions *options, const char *parm, Arena *arena);

#endif
