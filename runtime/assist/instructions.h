/* The X instructions, which both environments provide. */
#ifndef S360_RUNTIME_ASSIST_INSTRUCTIONS_H
#define S360_RUNTIME_ASSIST_INSTRUCTIONS_H

#include "runtime/context.h"

/* Performs the instruction at which the machine stopped. False if it is no X instruction. */
bool x_perform(Runtime *runtime);

typedef struct {
    SimAddress address;
    uint32_t length;          /* of the area, in the forms that have one */
    unsigned register_number; /* in the conversions */
} XOperands;

/* convert.c */
void x_decimal_in(Runtime *runtime, XOperands operands);
void x_decimal_out(Runtime *runtime, XOperands operands);
void x_hex_in(Runtime *runtime, XOperands operands);
void x_hex_out(Runtime *runtime, XOperands operands);

/* records.c */
void x_read(Runtime *runtime, XOperands operands);
void x_print(Runtime *runtime, XOperands operands);
void x_punch(Runtime *runtime, XOperands operands);
void x_get(Runtime *runtime, XOperands operands);
void x_put(Runtime *runtime, XOperands operands);

/* xdump.c */
void x_dump_registers(Runtime *runtime, XOperands operands);
void x_dump_storage(Runtime *runtime, XOperands operands);
void x_limit_dump(Runtime *runtime, XOperands operands);

#endif
