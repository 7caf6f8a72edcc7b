/* The options of IBM's linkage editor and loader, as a job's PARM gives them. */
#ifndef S360_CLI_LINK_PARM_H
#define S360_CLI_LINK_PARM_H

#include "link/link.h"

/* Takes a list such as "NCAL,LET,RENT,AC=1,EP=START". Returns NULL, or the first word that it does
 * not know; many only shape IBM's listing, so a job may pass over those. */
const char *link_read_parm(LinkOptions *options, const char *parm, Arena *arena);

#endif
