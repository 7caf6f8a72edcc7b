/* The pieces that XDUMP and the completion dump share. */
#ifndef S360_RUNTIME_ASSIST_DUMP_H
#define S360_RUNTIME_ASSIST_DUMP_H

#include "runtime/context.h"

/* One dump on the printer. Once a line cannot be written, the rest are dropped. */
typedef struct {
    Runtime *runtime;
    bool failed;
} Dump;

/* The first character is carriage control. */
void dump_line(Dump *dump, const char *format, ...) PRINTF_LIKE(2, 3);
void dump_registers(Dump *dump);
void dump_storage(Dump *dump, SimRange range);

/* Bits 32-39 of a System/360 PSW, after an instruction of `length` bytes. */
unsigned dump_status_byte(SimPsw psw, unsigned length);

#endif
