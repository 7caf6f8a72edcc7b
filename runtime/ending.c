/* Records how a run ended, and puts program interruptions into plain words. */
#include "runtime/ending.h"

#include <inttypes.h>

const AbendCode abend_bad_open = {ABEND_SYSTEM, 0x013, "open failure"};

static const struct {
    const char *name, *cause;
} exceptions[] = {
    [SIM_OPERATION] = {"operation exception", "the bytes here are not an instruction"},
    [SIM_PRIVILEGED_OPERATION] = {"privileged-operation exception",
                                  "only the supervisor may use this instruction"},
    [SIM_EXECUTE] = {"execute exception", "the target of EX is another EX"},
    [SIM_PROTECTION] = {"protection exception", "the storage does not belong to the program"},
    [SIM_ADDRESSING] = {"addressing exception", "the address is beyond the end of storage"},
    [SIM_SPECIFICATION] = {"specification exception",
                           "a register number, length or address does not suit the instruction"},
    [SIM_DATA] = {"data exception",
                  "an operand is not valid packed decimal, or has too few leading zeros for MP"},
    [SIM_FIXED_OVERFLOW] = {"fixed-point-overflow exception",
                            "the result does not fit in the register"},
    [SIM_FIXED_DIVIDE] = {"fixed-point-divide exception",
                          "the divisor is zero, or the result does not fit in a register"},
    [SIM_DECIMAL_OVERFLOW] = {"decimal-overflow exception",
                              "the result does not fit in the first operand"},
    [SIM_DECIMAL_DIVIDE] = {"decimal-divide exception",
                            "the divisor is zero, or the quotient does not fit in its field"},
    [SIM_EXPONENT_OVERFLOW] = {"exponent-overflow exception",
                               "the result is too large for floating point"},
    [SIM_EXPONENT_UNDERFLOW] = {"exponent-underflow exception",
                                "the result is too small for floating point"},
    [SIM_SIGNIFICANCE] = {"significance exception", "the fraction of the result is zero"},
    [SIM_FLOATING_DIVIDE] = {"floating-point-divide exception", "the divisor is zero"},
    [SIM_SQUARE_ROOT] = {"square-root exception", "the operand is negative"},
    [SIM_STACK_FULL] = {"stack-full exception", "the linkage stack has no room for another BAKR"},
    [SIM_STACK_EMPTY] = {"stack-empty exception",
                         "the linkage stack is empty: no BAKR is waiting for its PR"},
};

/* The system reports the interruptions of address translation as 0C4. */
static SimException as_described(SimException exception) {
    bool is_described = (size_t)exception < COUNT_OF(exceptions) && exceptions[exception].name;
    return is_described ? exception : SIM_PROTECTION;
}

AbendCode ending_exception_code(SimException exception) {
    enum { ABEND_LATER_CHECK = 0x0E0 };
    exception = as_described(exception);
    return (AbendCode){ABEND_SYSTEM,
                       exception > SIM_FLOATING_DIVIDE ? ABEND_LATER_CHECK
                                                       : ABEND_PROGRAM_CHECK + exception,
                       exceptions[exception].name};
}

static bool end_as(Runtime *runtime, OutcomeKind kind) {
    if (!is_running(runtime))
        return false;
    runtime->outcome.kind = kind;
    runtime->outcome.address = (uint32_t)runtime->stop.address;
    return true;
}

void end_with_return(Runtime *runtime, uint32_t return_code) {
    if (end_as(runtime, OUTCOME_RETURNED))
        runtime->outcome.return_code = return_code;
}

void end_with_abend(Runtime *runtime, AbendCode code, const char *cause, ...) {
    if (!end_as(runtime, OUTCOME_ABEND))
        return;
    va_list arguments;
    va_start(arguments, cause);
    runtime->cause = mem_vformat(cause, arguments);
    va_end(arguments);
    runtime->outcome.abend =
        (Abend){code.kind,      code.code,     code.name,
                runtime->cause, runtime->stop, sim_instruction_count(runtime->sim)};
}

static void end_with_bad_operand(Runtime *runtime, SimException exception) {
    AbendCode code = ending_exception_code(exception);
    uint64_t address = runtime->stop.operand_address;
    const char *verb = runtime->stop.operand_access & SIM_STORE ? "stores into" : "reads";
    if (exception == SIM_SPECIFICATION)
        end_with_abend(runtime, code,
                       "the operand at %06" PRIX64 " is not on the boundary that the instruction "
                       "requires",
                       address);
    else
        end_with_abend(runtime, code,
                       "the instruction %s an operand at %06" PRIX64 ", which is not within the "
                       "program's storage",
                       verb, address);
}

void end_with_exception(Runtime *runtime, SimException exception) {
    AbendCode code = ending_exception_code(exception);
    const char *kind = sim_unexecuted_kind(runtime->stop.support);
    if (runtime->stop.has_operand)
        end_with_bad_operand(runtime, exception);
    else if (kind && exception == SIM_OPERATION)
        end_with_abend(runtime, code,
                       "this is a %s instruction, which s360 assembles but does not execute", kind);
    else if (exception == SIM_DATA && runtime->stop.data_code == SIM_DXC_TRAP)
        end_with_abend(runtime, code, "the condition on which this instruction traps is met");
    else
        end_with_abend(runtime, code, "%s", exceptions[as_described(exception)].cause);
}

void end_with_limit(Runtime *runtime, LimitKind limit) {
    if (end_as(runtime, OUTCOME_LIMIT))
        runtime->outcome.limit = limit;
}

void end_with_interrupt(Runtime *runtime) {
    end_as(runtime, OUTCOME_INTERRUPTED);
}

void end_with_host_failure(Runtime *runtime) {
    /* Lost output is worse news than a normal end, so it replaces one. */
    if (runtime->outcome.kind == OUTCOME_RETURNED)
        runtime->outcome.kind = OUTCOME_RUNNING;
    end_as(runtime, OUTCOME_HOST_FAILURE);
}
