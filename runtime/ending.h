/* The ways in which a run ends. The first one to be called decides the outcome. */
#ifndef S360_RUNTIME_ENDING_H
#define S360_RUNTIME_ENDING_H

#include "runtime/context.h"

typedef struct {
    AbendKind kind;
    unsigned code;
    const char *name;
} AbendCode;

/* A program interruption with code n is system abend 0Cn. */
enum { ABEND_PROGRAM_CHECK = 0x0C0 };

extern const AbendCode abend_bad_open;

void end_with_return(Runtime *runtime, uint32_t return_code);

/* These blame the instruction at which the machine stopped. */
void end_with_abend(Runtime *runtime, AbendCode code, const char *cause, ...) PRINTF_LIKE(3, 4);
void end_with_exception(Runtime *runtime, SimException exception);
void end_with_limit(Runtime *runtime, LimitKind limit);
void end_with_interrupt(Runtime *runtime);
void end_with_host_failure(Runtime *runtime);

AbendCode ending_exception_code(SimException exception);

#endif
