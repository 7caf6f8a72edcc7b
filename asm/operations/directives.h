/* The handlers of the assembler's own operations, by the file that has them. */
#ifndef S360_ASM_OPERATIONS_DIRECTIVES_H
#define S360_ASM_OPERATIONS_DIRECTIVES_H

#include "asm/context.h"

/* location.c */
void directive_start(Assembler *as);
void directive_csect(Assembler *as);
void directive_rsect(Assembler *as);
void directive_loctr(Assembler *as);
void directive_dsect(Assembler *as);
void directive_com(Assembler *as);
void directive_org(Assembler *as);
void directive_cnop(Assembler *as);
void directive_end(Assembler *as);

/* linkage.c */
void directive_entry(Assembler *as);
void directive_extrn(Assembler *as);
void directive_wxtrn(Assembler *as);

/* modes.c */
void directive_amode(Assembler *as);
void directive_rmode(Assembler *as);
void directive_alias(Assembler *as);

/* options.c */
void directive_acontrol(Assembler *as);

/* data.c */
void directive_dc(Assembler *as);
void directive_ds(Assembler *as);
void directive_dxd(Assembler *as);

/* addresses.c */
void directive_cxd(Assembler *as);
void directive_ccw(Assembler *as);
void directive_ccw1(Assembler *as);

/* equates.c */
void directive_equ(Assembler *as);

/* literals.c */
void directive_ltorg(Assembler *as);

/* usings.c */
void directive_using(Assembler *as);
void directive_drop(Assembler *as);

/* deck.c */
void directive_punch(Assembler *as);
void directive_repro(Assembler *as);
void directive_iseq(Assembler *as);

/* mnote.c */
void directive_mnote(Assembler *as);

/* controls.c */
void directive_title(Assembler *as);
void directive_eject(Assembler *as);
void directive_space(Assembler *as);
void directive_ceject(Assembler *as);
void directive_for_exits(Assembler *as);
void directive_print(Assembler *as);
void directive_push(Assembler *as);
void directive_pop(Assembler *as);

#endif
