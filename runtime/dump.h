/* The pieces that XDUMP, SNAP and the completion dump share. */
#ifndef S360_RUNTIME_DUMP_H
#define S360_RUNTIME_DUMP_H

#include "runtime/context.h"

/* One dump. Once a line cannot be written, the rest are dropped. */
typedef struct Dump {
    Runtime *runtime;
    bool (*print)(const struct Dump *dump); /* writes runtime->record; NULL for the printer */
    SimAddress destination;                 /* for `print` */
    bool failed;
} Dump;

/* The first character is carriage control. */
void dump_line(Dump *dump, const char *format, ...) PRINTF_LIKE(2, 3);
void dump_registers(Dump *dump);
void dump_float_registers(Dump *dump);
void dump_rows(Dump *dump, SimRange range);
void dump_storage(Dump *dump, SimRange range); /* the rows, under ASSIST's heading */

/* Six, or eight for an address above 16 MB. */
int dump_address_digits(SimAddress address);

#endif
