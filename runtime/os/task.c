/* The services that end a program: EXIT and ABEND. */
#include "runtime/ending.h"
#include "runtime/os/recovery.h"
#include "runtime/os/services.h"

#include <inttypes.h>

/* A completion code:  | flags: 8 | system code: 12 | user code or return code: 12 | */
enum { CODE_BITS = 12, CODE_MASK = (1 << CODE_BITS) - 1 };

void svc_exit(Runtime *runtime) {
    if (calls_leave(runtime))
        recovery_after_return(runtime);
    else
        end_with_return(runtime, sim_register(runtime->sim, R_RESULT) & CODE_MASK);
}

uint32_t task_completion(const Runtime *runtime, const Abend *abend) {
    return (runtime->task.declines_dump ? 0 : HIGH_BIT) |
           abend->code << (abend->kind == ABEND_SYSTEM ? CODE_BITS : 0);
}

AbendCode task_take_completion(Runtime *runtime, uint32_t completion) {
    unsigned system = completion >> CODE_BITS & CODE_MASK;
    runtime->task.declines_dump = !(completion & HIGH_BIT);
    return system ? (AbendCode){ABEND_SYSTEM, system, "abend by request"}
                  : (AbendCode){ABEND_USER, completion & CODE_MASK, "user abend"};
}

void svc_abend(Runtime *runtime) {
    enum { HAS_REASON = 0x04 };
    uint32_t completion = sim_register(runtime->sim, R_PARAMETER);
    AbendCode code = task_take_completion(runtime, completion);
    if (high_byte(completion) & HAS_REASON)
        end_with_abend(runtime, code,
                       "the program issued ABEND (SVC 13), with reason code %" PRIu32,
                       sim_register(runtime->sim, R_RESULT));
    else
        end_with_abend(runtime, code, "the program issued ABEND (SVC 13)");
}

void task_free(Task *task) {
    for (size_t i = 0; i < task->resources.count; i++)
        buffer_free(&task->resources.items[i]);
    vec_free(&task->resources);
    vec_free(&task->contents);
    vec_free(&task->spie.extended);
    for (size_t i = 0; i < task->recoveries.count; i++)
        free(task->recoveries.items[i].cause);
    vec_free(&task->recoveries);
}
