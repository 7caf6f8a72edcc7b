/* The instructions of the macro language, by the file that has them. Each obeys the current
 * statement. */
#ifndef S360_ASM_MACRO_INSTRUCTIONS_H
#define S360_ASM_MACRO_INSTRUCTIONS_H

#include "asm/macro/expander.h"

/* definition.c */
void obey_macro(Expander *ex);

/* sets.c */
void obey_local(Expander *ex);
void obey_global(Expander *ex);
void obey_set(Expander *ex);
void obey_external_set(Expander *ex);

/* branches.c */
void obey_aif(Expander *ex);
void obey_ago(Expander *ex);
void obey_actr(Expander *ex);
void obey_mexit(Expander *ex);
void obey_mhelp(Expander *ex);
void obey_nothing(Expander *ex);

/* input.c */
void obey_copy(Expander *ex);
void obey_aread(Expander *ex);
void obey_ainsert(Expander *ex);
void obey_ictl(Expander *ex);
void obey_opsyn(Expander *ex);

#endif
