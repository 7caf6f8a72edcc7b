/* Makes an executable of a storage image, and takes the image back from its output. */
#include "testsuite/sim/support/differential/qemu.h"

#include "common/bytes.h"
#include "common/mem.h"
#include "testsuite/sim/support/differential/files.h"
#include "testsuite/sim/support/differential/guest.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define BEFORE "qemu.before"
#define AFTER "qemu.after"
#define LOG "qemu.log"

/* Where the guest's address 0 lies on the host, which would not give up its own. */
#define GUEST_BASE "0x100000000000"

enum { TIME_LIMIT_SECONDS = 60, HEADER_ROOM = FRAME };

/* An ELF file whose one segment is all of storage. The image follows the headers. */
static void write_headers(uint8_t *file, size_t size, uint32_t storage_size) {
    enum { EXECUTABLE = 2, S390 = 22, FILE_HEADER = 64, SEGMENT_HEADER = 56, LOAD = 1, RWX = 7 };
    static const uint8_t identity[16] = {0x7F, 'E', 'L', 'F', 2, 2, 1}; /* 64 bits, big-endian */
    const struct {
        size_t size;
        uint64_t value;
    } fields[] = {
        {2, EXECUTABLE},
        {2, S390},
        {4, 1},
        {8, GUEST_LINUX_ENTRY},
        {8, FILE_HEADER},
        {8, 0},
        {4, 0},
        {2, FILE_HEADER},
        {2, SEGMENT_HEADER},
        {2, 1},
        {6, 0},
        {4, LOAD},
        {4, RWX},
        {8, HEADER_ROOM},
        {8, 0},
        {8, 0},
        {8, size},
        {8, storage_size},
        {8, FRAME},
    };
    memcpy(file, identity, sizeof identity);
    file += sizeof identity;
    for (size_t i = 0; i < COUNT_OF(fields); file += fields[i++].size)
        be_put(file, fields[i].size, fields[i].value);
}

static _Noreturn void become_qemu(void) {
    alarm(TIME_LIMIT_SECONDS);
    if (freopen(LOG, "w", stderr) && freopen(AFTER, "w", stdout))
        execlp("qemu-s390x", "qemu-s390x", "-B", GUEST_BASE, BEFORE, (char *)NULL);
    perror("qemu-s390x");
    fflush(stderr);
    _exit(EXIT_FAILURE);
}

static bool run_program(void) {
    fflush(stdout);
    pid_t process = fork();
    if (process == 0)
        become_qemu();
    int status;
    return process > 0 && waitpid(process, &status, 0) == process && status == 0;
}

size_t qemu_run(const Batch *batch, Outcome *outcomes) {
    size_t size = guest_linux.size(batch);
    uint8_t *file = mem_alloc(HEADER_ROOM + size), *image = file + HEADER_ROOM;
    write_headers(file, size, batch->storage_size);
    guest_linux.build(image, batch);
    bool ran = write_file(BEFORE, file, HEADER_ROOM + size) && chmod(BEFORE, S_IRWXU) == 0 &&
               run_program() && read_file(AFTER, image, size);
    size_t finished = ran ? guest_linux.read(image, batch, outcomes) : 0;
    free(file);
    static const char *const names[] = {BEFORE, AFTER, LOG};
    for (size_t i = 0; i < COUNT_OF(names) && finished == batch->count; i++)
        remove(names[i]);
    return finished;
}
