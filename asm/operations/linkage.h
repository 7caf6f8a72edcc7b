/* The external symbol dictionary. */
#ifndef S360_ASM_OPERATIONS_LINKAGE_H
#define S360_ASM_OPERATIONS_LINKAGE_H

#include "asm/context.h"

/* Gives the section an ESD id, unless it has one. */
void linkage_add_section(Assembler *as, Section *section);

/* The external reference of that name, which V-type constants share with EXTRN and WXTRN. */
Section *linkage_external(Assembler *as, const char *name);

/* Fails if the name is too long for an object deck. */
bool linkage_check_name(Assembler *as, const Symbol *symbol, uint32_t at);

void linkage_write_dictionary(Assembler *as);

#endif
