/* Usage: cost REPORT COUNT COMMAND...
 *
 * Runs a command COUNT times. Writes to REPORT the mean elapsed and processor seconds, and the peak
 * kilobytes. A child starts with its parent's peak, so this cannot be left to Python. */
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

extern char **environ;

enum { REPORT = 1, COUNT, COMMAND, DECIMAL = 10 };

static const double MICROSECOND = 1e-6, NANOSECOND = 1e-9;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * NANOSECOND;
}

static double seconds(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec * MICROSECOND;
}

static int run(char **command) {
    pid_t child = 0;
    int status = 0;
    if (posix_spawnp(&child, command[0], NULL, NULL, command, environ) ||
        waitpid(child, &status, 0) != child || !WIFEXITED(status))
        return EXIT_FAILURE;
    return WEXITSTATUS(status);
}

int main(int argc, char **argv) {
    if (argc <= COMMAND)
        return EXIT_FAILURE;
    long count = strtol(argv[COUNT], NULL, DECIMAL);
    double start = now();
    for (long i = 0; i < count; i++) {
        int status = run(argv + COMMAND);
        if (status)
            return status;
    }
    double elapsed = now() - start;
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    FILE *report = fopen(argv[REPORT], "w");
    if (!report)
        return EXIT_FAILURE;
    fprintf(report, "%.9f %.9f %ld\n", elapsed / (double)count,
            (seconds(usage.ru_utime) + seconds(usage.ru_stime)) / (double)count, usage.ru_maxrss);
    return fclose(report) ? EXIT_FAILURE : EXIT_SUCCESS;
}
