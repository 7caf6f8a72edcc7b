/* The services that end a program: EXIT and ABEND. */
#include "runtime/ending.h"
#include "runtime/os/services.h"

/* A completion code:  | flags: 8 | system code: 12 | user code or return code: 12 | */
enum { CODE_BITS = 12, CODE_MASK = (1 << CODE_BITS) - 1 };

void svc_exit(Runtime *runtime) {
    if (!calls_leave(runtime))
        end_with_return(runtime, sim_register(runtime->sim, R_RESULT) & CODE_MASK);
}

void svc_abend(Runtime *runtime) {
    uint32_t completion = sim_register(runtime->sim, R_PARAMETER);
    unsigned system = completion >> CODE_BITS & CODE_MASK;
    AbendCode code = system ? (AbendCode){ABEND_SYSTEM, system, "abend by request"}
                            : (AbendCode){ABEND_USER, completion & CODE_MASK, "user abend"};
    end_with_abend(runtime, code, "the program issued ABEND (SVC 13)");
}

void task_free(Task *task) {
    for (size_t i = 0; i < task->resources.count; i++)
        buffer_free(&task->resources.items[i]);
    vec_free(&task->resources);
    vec_free(&task->contents);
}
