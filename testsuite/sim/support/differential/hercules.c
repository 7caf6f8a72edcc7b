/* Hands a storage image to Hercules, and takes it back once the guest is in a disabled wait. */
#include "testsuite/sim/support/differential/hercules.h"

#include "common/mem.h"
#include "testsuite/sim/support/differential/files.h"
#include "testsuite/sim/support/differential/guest.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define CONFIG "hercules.cnf"
#define BEFORE "hercules.before"
#define AFTER "hercules.after"
#define LOG "hercules.log"

/* Messages of Hercules 3. */
#define DISABLED_WAIT "HHCCP011I"
#define CHECK_STOP "HHCCP018I"
#define NOT_STOPPED "HHCPN102E"
#define SAVED "HHCPN170I"

enum { TIME_LIMIT_SECONDS = 60, RETRY_NANOSECONDS = 10000000, LONGEST_MESSAGE = 256 };

/* Hercules insists on one device. */
static bool write_config(const Batch *batch) {
    char *config = mem_format("ARCHMODE %s\nMAINSIZE %u\nNUMCPU 1\nCPUPRIO 0\nOSTAILOR QUIET\n"
                              "000E 1403 /dev/null\n",
                              batch->arch == ARCH_Z ? "ESAME\nASN_AND_LX_REUSE ENABLE" : "S/370",
                              batch->storage_size >> 20);
    bool written = write_file(CONFIG, config, strlen(config));
    free(config);
    return written;
}

/* A running Hercules, which reads its start-up script from us a line at a time. */
typedef struct {
    pid_t process;
    FILE *commands, *messages, *log;
} Console;

static _Noreturn void become_hercules(int input, int output) {
    alarm(TIME_LIMIT_SECONDS);
    if (dup2(input, STDIN_FILENO) >= 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(output, STDERR_FILENO) >= 0 && setenv("HERCULES_RC", "/dev/stdin", true) == 0)
        execlp("hercules", "hercules", "-d", "-f", CONFIG, (char *)NULL);
    perror("hercules");
    _exit(EXIT_FAILURE);
}

/* Whether or not this succeeds, close_console follows. */
static bool open_console(Console *console) {
    int commands[2], messages[2];
    if (pipe(commands) != 0 || pipe(messages) != 0)
        return false;
    signal(SIGPIPE, SIG_IGN);
    console->process = fork();
    if (console->process == 0)
        become_hercules(commands[0], messages[1]);
    close(commands[0]);
    close(messages[1]);
    console->commands = fdopen(commands[1], "w");
    console->messages = fdopen(messages[0], "r");
    console->log = fopen(LOG, "w");
    return console->process > 0 && console->commands && console->messages && console->log;
}

/* Hercules has nothing left to save, and its own way of ending is slow. */
static void close_console(Console *console) {
    if (console->process > 0 && kill(console->process, SIGKILL) == 0)
        waitpid(console->process, NULL, 0);
    FILE *files[] = {console->commands, console->messages, console->log};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        if (files[i])
            fclose(files[i]);
}

typedef enum { REPLY_NONE, REPLY_YES, REPLY_NO } Reply;

/* Sends commands, and reads on until one of two messages comes or Hercules ends. */
static Reply converse(Console *console, const char *commands, const char *yes, const char *no) {
    fputs(commands, console->commands);
    fflush(console->commands);
    char line[LONGEST_MESSAGE];
    while (fgets(line, sizeof line, console->messages)) {
        fputs(line, console->log);
        if (strstr(line, yes))
            return REPLY_YES;
        if (strstr(line, no))
            return REPLY_NO;
    }
    return REPLY_NONE;
}

/* The CPU takes a moment to stop, and until then storage cannot be saved. */
static bool save_storage(Console *console, size_t size) {
    char *commands = mem_format("stop\nsavecore " AFTER " 0 %zx\n", size - 1);
    Reply reply;
    while ((reply = converse(console, commands, SAVED, NOT_STOPPED)) == REPLY_NO)
        nanosleep(&(struct timespec){.tv_nsec = RETRY_NANOSECONDS}, NULL);
    free(commands);
    return reply == REPLY_YES;
}

/* Storage is saved even if Hercules' CPU has crashed, as it tells which case did that. */
static bool run_image(size_t size) {
    Console console = {0};
    bool saved = open_console(&console) &&
                 converse(&console, "loadcore " BEFORE " 0\nrestart\n", DISABLED_WAIT,
                          CHECK_STOP) != REPLY_NONE &&
                 save_storage(&console, size);
    close_console(&console);
    return saved;
}

static void remove_files(void) {
    static const char *const names[] = {CONFIG, BEFORE, AFTER, LOG};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        remove(names[i]);
}

size_t hercules_run(const Batch *batch, Outcome *outcomes) {
    const Guest *guest = batch->arch == ARCH_Z ? &guest_z : &guest_370;
    size_t size = guest->size(batch);
    uint8_t *image = mem_alloc(size);
    guest->build(image, batch);
    remove_files();
    bool ran = write_file(BEFORE, image, size) && write_config(batch) && run_image(size) &&
               read_file(AFTER, image, size);
    size_t finished = ran ? guest->read(image, batch, outcomes) : 0;
    free(image);
    if (finished == batch->count)
        remove_files();
    return finished;
}
