/* Hands a storage image to Hercules, and takes it back once the guest is in a disabled wait. */
#include "testsuite/sim/support/differential/hercules.h"

#include "common/mem.h"
#include "testsuite/sim/support/differential/guest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define CONFIG "hercules.cnf"
#define START "hercules.rc"
#define FINISH "hercules.end"
#define BEFORE "hercules.before"
#define AFTER "hercules.after"
#define LOG "hercules.log"

enum { TIME_LIMIT_SECONDS = 60 };

static bool write_file(const char *name, const void *bytes, size_t size) {
    FILE *file = fopen(name, "wb");
    if (!file)
        return false;
    bool written = fwrite(bytes, 1, size, file) == size;
    return fclose(file) == 0 && written;
}

static bool read_file(const char *name, void *bytes, size_t size) {
    FILE *file = fopen(name, "rb");
    if (!file)
        return false;
    bool whole = fread(bytes, 1, size, file) == size;
    return fclose(file) == 0 && whole;
}

/* Hercules insists on one device. HHCCP011I announces the disabled wait, and HHCCP018I that
 * Hercules itself has failed. The CPU takes a moment to stop after either, and until then storage
 * cannot be saved. */
static bool write_scripts(uint32_t storage_size, size_t image_size) {
    static const char start[] = "loadcore " BEFORE " 0\nhao tgt HHCCP01[18]I\n"
                                "hao cmd script " FINISH "\nrestart\n";
    char *config = mem_format("ARCHMODE S/370\nMAINSIZE %u\nNUMCPU 1\nOSTAILOR QUIET\n"
                              "CPUPRIO 0\n000E 1403 /dev/null\n",
                              storage_size >> 20);
    char *finish = mem_format("stop\npause 1\nsavecore " AFTER " 0 %zx\nquit\n", image_size - 1);
    bool written = write_file(START, start, strlen(start)) &&
                   write_file(CONFIG, config, strlen(config)) &&
                   write_file(FINISH, finish, strlen(finish));
    free(config);
    free(finish);
    return written;
}

static bool start_and_wait(void) {
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        alarm(TIME_LIMIT_SECONDS);
        if (freopen("/dev/null", "r", stdin) && freopen(LOG, "w", stdout) &&
            dup2(STDOUT_FILENO, STDERR_FILENO) >= 0)
            execlp("hercules", "hercules", "-d", "-f", CONFIG, (char *)NULL);
        perror("hercules");
        _exit(EXIT_FAILURE);
    }
    return child > 0 && waitpid(child, NULL, 0) == child;
}

static void remove_files(void) {
    static const char *const names[] = {CONFIG, START, FINISH, BEFORE, AFTER, LOG};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        remove(names[i]);
}

size_t hercules_run(const Batch *batch, Outcome *outcomes) {
    size_t size = guest_image_size(batch);
    uint8_t *image = mem_alloc(size);
    guest_build(image, batch);
    remove_files();
    bool ran = write_file(BEFORE, image, size) && write_scripts(batch->storage_size, size) &&
               start_and_wait() && read_file(AFTER, image, size);
    size_t finished = ran ? guest_read(image, batch, outcomes) : 0;
    free(image);
    if (finished == batch->count)
        remove_files();
    return finished;
}
