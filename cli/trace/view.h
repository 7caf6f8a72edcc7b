/* A machine as its program sees it, under the runtime or bare. */
#ifndef S360_CLI_TRACE_VIEW_H
#define S360_CLI_TRACE_VIEW_H

#include "cli/inspect/operands.h"
#include "sim/bare.h"

typedef struct {
    Inspector inspector;
    const Bare *bare; /* or NULL */
} View;

/* Where a logical address leads. False if there is no such byte. */
bool view_locate(const View *view, SimAddress address, SimAddress *absolute);

/* Reads at a logical address. False unless all the bytes exist. */
bool view_read(const View *view, SimAddress address, void *bytes, size_t size);

/* The instruction at a logical address, with the registers as they are. */
bool view_snapshot(const View *view, SimAddress address, Snapshot *snapshot);

/* A number that changes when a program is loaded or deleted. */
uint64_t view_layout(const View *view);

/* Whether the supervisor may load or delete a program during this instruction. */
static inline bool view_calls_supervisor(uint8_t first_byte) {
    return first_byte == opcode_table[OPCODE_SVC].code ||
           first_byte == opcode_table[OPCODE_EX].code;
}

/* Whether a register that holds this number is likely to be meant as an address. In a program that
 * is loaded at 0, as under ASSIST, every small number would be one. */
bool view_may_point_to(const View *view, SimAddress address);

/* As many as inspect_address_digits says. */
typedef struct {
    char text[sizeof "0123456789ABCDEF"];
} AddressDigits;

AddressDigits view_digits(SimAddress address);

/* Appends "002010 <LOOP+4>", or the digits alone outside the programs. */
void view_add_address(Buffer *out, const View *view, SimAddress address);

/* Appends a statement's operation and operands, without its label and remarks. */
void view_add_operation(Buffer *out, const SourceStatement *statement);

/* Appends blanks up to that many characters from `start`, and at least one. */
void view_pad(Buffer *out, size_t start, size_t width);

#endif
