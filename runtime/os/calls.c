/* Trap addresses for the system's routines, and the stack of routines that it has called. */
#include "runtime/os/calls.h"

#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/layout.h"
#include "runtime/os/services.h"

#include <string.h>

/* A trap is an SVC that is known by its address. */
enum { TRAP_SVC = 255, TRAP_SIZE = 4, DEEPEST_NESTING = 100000 };

static const AbendCode too_deep = {ABEND_SYSTEM, 0x878, "out of storage"};

static uint32_t trap_address(size_t index) {
    return LAYOUT_TRAPS + (uint32_t)index * TRAP_SIZE;
}

uint32_t calls_vector_address(Runtime *runtime, SystemRoutine *const *routines, size_t count) {
    Calls *calls = &runtime->calls;
    size_t size = count * sizeof *routines;
    for (size_t index = 0; index + count <= calls->routines.count; index++)
        if (memcmp((const void *)&calls->routines.items[index], (const void *)routines, size) == 0)
            return trap_address(index);
    for (size_t i = 0; i < count; i++) {
        svc_plant(runtime, trap_address(calls->routines.count), TRAP_SVC);
        vec_push(&calls->routines, routines[i]);
    }
    return trap_address(calls->routines.count - count);
}

uint32_t calls_routine_address(Runtime *runtime, SystemRoutine *routine) {
    return calls_vector_address(runtime, &routine, 1);
}

bool calls_take_trap(Runtime *runtime) {
    SimAddress index = (runtime->stop.address - LAYOUT_TRAPS) / TRAP_SIZE;
    if (index >= runtime->calls.routines.count)
        return false;
    SimAddress back = guest_address_in(runtime, R_RETURN);
    guest_branch(runtime, back);
    runtime->stop.address = sim_wrap(runtime->sim, back - BALR_SIZE);
    runtime->calls.routines.items[index](runtime);
    return true;
}

/* The trap itself then runs, so that the call counts, and is seen, as in 24-bit mode. */
bool calls_redirect_to_trap(Runtime *runtime) {
    SimAddress target = sim_psw(runtime->sim).address, address = target & ADDRESS_MASK_24;
    bool is_trap = address != target && address % TRAP_SIZE == 0 &&
                   (address - LAYOUT_TRAPS) / TRAP_SIZE < runtime->calls.routines.count;
    if (is_trap)
        guest_branch(runtime, address);
    return is_trap;
}

bool calls_has_room(const Runtime *runtime) {
    return runtime->calls.frames.count < DEEPEST_NESTING;
}

bool calls_enter(Runtime *runtime, Routine routine, Frame frame) {
    if (!calls_has_room(runtime)) {
        end_with_abend(runtime, too_deep,
                       "%d linked programs and exit routines have started and not returned",
                       DEEPEST_NESTING);
        return false;
    }
    for (unsigned number = 0; number < SIM_REGISTERS; number++)
        frame.registers[number] = sim_wide_register(runtime->sim, number);
    frame.psw = sim_psw(runtime->sim);
    frame.stop = runtime->stop;
    vec_push(&runtime->calls.frames, frame);
    guest_call(runtime, routine, LAYOUT_EXIT_ROUTINE);
    runtime_notify(runtime, EVENT_CALLED, 0, 0);
    return true;
}

void calls_restore(Runtime *runtime, const Frame *frame) {
    for (unsigned number = 0; number < SIM_REGISTERS; number++)
        sim_set_wide_register(runtime->sim, number, frame->registers[number]);
    sim_set_psw(runtime->sim, frame->psw);
    runtime->stop = frame->stop;
}

bool calls_leave(Runtime *runtime) {
    if (runtime->calls.frames.count == 0)
        return false;
    Frame frame = runtime->calls.frames.items[--runtime->calls.frames.count];
    runtime_notify(runtime, EVENT_RETURNED, 0, 0);
    (frame.resume ? frame.resume : calls_restore)(runtime, &frame);
    return true;
}

void calls_unwind(Runtime *runtime, size_t depth) {
    while (runtime->calls.frames.count > depth) {
        Frame frame = runtime->calls.frames.items[--runtime->calls.frames.count];
        runtime_notify(runtime, EVENT_RETURNED, 0, 0);
        if (frame.abandon)
            frame.abandon(runtime, &frame);
    }
}

Frame *calls_find(const Runtime *runtime, FrameResume *resume) {
    for (size_t i = runtime->calls.frames.count; i-- > 0;)
        if (runtime->calls.frames.items[i].resume == resume)
            return &runtime->calls.frames.items[i];
    return NULL;
}

void calls_free(Calls *calls) {
    vec_free(&calls->routines);
    vec_free(&calls->frames);
}
