/* Calls between the program and the system, other than by SVC. */
#ifndef S360_RUNTIME_OS_CALLS_H
#define S360_RUNTIME_OS_CALLS_H

#include "runtime/runtime.h"

/* The program calls the system. */

typedef void SystemRoutine(Runtime *runtime);

/* An address that the program can call with BALR 14,15; the same one each time for one routine.
 * The routine runs with the PSW already at the address in R14, and may set another. An abend in
 * it blames the call. */
uint32_t calls_routine_address(Runtime *runtime, SystemRoutine *routine);

/* The same for several routines, whose addresses are 4 bytes apart. */
uint32_t calls_vector_address(Runtime *runtime, SystemRoutine *const *routines, size_t count);

/* If the SVC that stopped the machine is at such an address, runs the routine. */
bool calls_take_trap(Runtime *runtime);

/* Whether a branch beyond storage was meant for such an address, and now goes there. GET and its
 * kin load the address from a word of the DCB whose first byte is flags, which only 24-bit
 * addressing ignores. */
bool calls_redirect_to_trap(Runtime *runtime);

/* The system calls the program. */

typedef struct {
    uint32_t address;
    SimAmode mode;
} Routine;

typedef struct Frame Frame;

/* Runs when the routine has returned, with the registers and PSW as the routine left them. */
typedef void FrameResume(Runtime *runtime, const Frame *frame);

enum { FRAME_WORDS = 5 };

/* What was going on when the system called a routine: OS/360's request block. */
struct Frame {
    FrameResume *resume;         /* NULL for calls_restore */
    FrameResume *abandon;        /* runs instead if a retry passes the frame by; or NULL */
    uint32_t words[FRAME_WORDS]; /* for `resume` */

    uint64_t registers[SIM_REGISTERS];
    SimPsw psw;
    SimStop stop;
};

/* Completes the frame with the machine's state, and enters the routine with R14 and R15 set. The
 * caller then sets any other registers, and returns to let the machine run. Returns false, having
 * ended the run, if calls are nested too deeply. */
bool calls_enter(Runtime *runtime, Routine routine, Frame frame);
bool calls_has_room(const Runtime *runtime);

/* Puts back the registers and the PSW, and the instruction that an abend would blame. */
void calls_restore(Runtime *runtime, const Frame *frame);

/* Ends the routine last entered. Returns false if there is none. */
bool calls_leave(Runtime *runtime);

/* Abandons routines until `depth` of them are left. */
void calls_unwind(Runtime *runtime, size_t depth);

/* The innermost frame that will resume so, or NULL. */
Frame *calls_find(const Runtime *runtime, FrameResume *resume);

typedef struct {
    VEC(SystemRoutine *) routines;
    VEC(Frame) frames;
} Calls;

void calls_free(Calls *calls);

#endif
