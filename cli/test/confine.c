/* Resource limits and a timer, and what to say when one of them has ended a process. */
#include "cli/test/confine.h"

#include "cli/system.h"
#include "cli/test/pool.h"
#include "common/sanitizer.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum { DEFAULT_MEGABYTES = 512, EXIT_OUT_OF_MEMORY = 71, MICROSECONDS_PER_MILLISECOND = 1000 };

static uint64_t megabytes(const Options *options) {
    return options->test.megabytes ? options->test.megabytes : DEFAULT_MEGABYTES;
}

/* It fails only where a lower limit is in force already. */
static void lower_limit(int resource, uint64_t value) {
    (void)setrlimit(resource, &(struct rlimit){(rlim_t)value, (rlim_t)value});
}

static void leave_for_lack_of_memory(void) {
    _exit(EXIT_OUT_OF_MEMORY);
}

static bool redirect(int stream, const char *path, int mode) {
    int descriptor = open(path, mode);
    return descriptor >= 0 && dup2(descriptor, stream) >= 0 && close(descriptor) == 0;
}

void confine_process(const Options *options) {
    mem_on_exhaustion(leave_for_lack_of_memory);
    lower_limit(RLIMIT_CORE, 0);
    lower_limit(RLIMIT_FSIZE, CONFINE_FILE_SIZE);
    if (!ADDRESS_SANITIZER) /* it reserves terabytes, so no limit on memory leaves it room */
        lower_limit(RLIMIT_AS, megabytes(options) << 20);
    if (!redirect(STDIN_FILENO, "/dev/null", O_RDONLY) ||
        !redirect(STDOUT_FILENO, "/dev/null", O_WRONLY))
        _exit(EXIT_FAILURE);
}

void confine_time(uint64_t milliseconds) {
    struct timeval time = {
        (time_t)(milliseconds / MILLISECONDS_PER_SECOND),
        (suseconds_t)(milliseconds % MILLISECONDS_PER_SECOND * MICROSECONDS_PER_MILLISECOND)};
    (void)signal(SIGPROF, SIG_DFL);
    (void)setitimer(ITIMER_PROF, &(struct itimerval){.it_value = time}, NULL);
}

bool confine_input(const char *path, Diagnostics *diags) {
    if (redirect(STDIN_FILENO, path, O_RDONLY))
        return true;
    diag_error(diags, diag_file(NULL), "cannot read %s: %s", path, strerror(errno));
    return false;
}

Result confine_explain(int wait_status, const char *activity, const Options *options,
                       Arena *arena) {
    if (wait_status == POOL_NOT_STARTED)
        return result_make(VERDICT_UNRESOLVED, arena, "no process could be started for %s",
                           activity);
    if (WIFEXITED(wait_status) && WEXITSTATUS(wait_status) == EXIT_OUT_OF_MEMORY)
        return result_make(VERDICT_FAIL, arena, "%s needed more than %" PRIu64 " MiB of memory",
                           activity, megabytes(options));
    if (WIFEXITED(wait_status))
        return result_make(VERDICT_UNRESOLVED, arena, "s360 failed during %s, with status %d",
                           activity, WEXITSTATUS(wait_status));
    if (WTERMSIG(wait_status) == SIGPROF)
        return result_make(VERDICT_FAIL, arena, "%s passed the time limit of %g s", activity,
                           (double)options->timeout_milliseconds.value / MILLISECONDS_PER_SECOND);
    return result_make(VERDICT_UNRESOLVED, arena, "s360 died of signal %d during %s",
                       WTERMSIG(wait_status), activity);
}
