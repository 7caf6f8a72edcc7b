/* Base registers: turns addresses into a base and a displacement. */
#ifndef S360_ASM_OPERATIONS_USINGS_H
#define S360_ASM_OPERATIONS_USINGS_H

#include "asm/context.h"

typedef struct {
    Value value; /* as written: the address, or the displacement if the base is explicit */
    uint8_t base;
    int32_t displacement;
} BasedAddress;

enum { SHORT_DISPLACEMENT = 12, LONG_DISPLACEMENT = 20 }; /* widths in bits */

/* With no `base`, chooses one from the USINGs. Returns false after reporting an error. */
bool usings_resolve(Assembler *as, const Syntax *syntax, Expr address, Expr base, unsigned width,
                    BasedAddress *based);

/* Ends every USING in force, and starts those of `table`. */
void usings_replace(Assembler *as, const UsingTable *table);

#endif
