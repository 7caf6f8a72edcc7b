/* Tells the user where the run is, and why it has stopped there. */
#ifndef S360_CLI_DEBUG_SHOW_H
#define S360_CLI_DEBUG_SHOW_H

#include "cli/debug/debugger.h"

/* Appends "LOOP+4 at p.asm:12", or what is known of that. */
void show_add_place(Buffer *out, const View *view, SimAddress address);

/* Appends one line of disassembly. Returns the instruction's length, or 0 if it is not in storage.
 */
unsigned show_add_instruction(Buffer *out, const View *view, SimAddress address);

/* The present line, under a heading if `with_place`, and its instruction if `with_instruction`. */
void show_position(Debugger *debugger, bool with_place, bool with_instruction);

/* Why a motion has ended, but not where. Queues the commands of the points that were hit, and
 * deletes the temporary ones. Returns whether that has named the place. */
bool show_halt(Debugger *debugger, Halt halt, bool is_backward);

void show_display(Debugger *debugger, const Display *display);
void show_displays(Debugger *debugger);

const char *show_point_kind(const Point *point);

#endif
