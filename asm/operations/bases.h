/* Turns addresses into a base register and a displacement. */
#ifndef S360_ASM_OPERATIONS_BASES_H
#define S360_ASM_OPERATIONS_BASES_H

#include "asm/context.h"

/* Widths in bits. A long displacement is signed. */
enum { SHORT_DISPLACEMENT = 12, LONG_DISPLACEMENT = 20 };

typedef struct {
    Value value;        /* as written: the address, or the displacement if the base is explicit */
    const Using *using; /* NULL if none was needed; valid until the USINGs change */
    uint8_t base;
    int32_t displacement;
} BasedAddress;

/* With no `base`, chooses one from the USINGs. Returns false after reporting an error. */
bool bases_resolve(Assembler *as, const Syntax *syntax, Expr address, Expr base, unsigned width,
                   BasedAddress *based);

#endif
