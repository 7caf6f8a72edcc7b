/* Forks the children, and reads each one's answer from a pipe. */
#include "cli/test/pool.h"

#include <errno.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

/* A signal that comes just before poll is noticed after this long. */
enum { LONGEST_WAIT_MILLISECONDS = 200, BLOCK_SIZE = 16 << 10 };

typedef struct {
    pid_t process;
    size_t task;
    Buffer answer;
} Child;

typedef struct {
    const Pool *pool;
    const Context *context;
    Child *children;
    struct pollfd *pipes; /* in step with `children` */
    size_t running;
} Run;

static void catch_signals(const Context *context, bool catching) {
    if (context->on_running)
        context->on_running(catching);
}

static bool is_interrupted(const Context *context) {
    return context->interrupted && *context->interrupted;
}

static bool write_all(int descriptor, Bytes bytes) {
    for (size_t at = 0; at < bytes.size;) {
        ssize_t size = write(descriptor, bytes.data + at, bytes.size - at);
        if (size < 0)
            return false;
        at += (size_t)size;
    }
    return true;
}

static _Noreturn void be_child(const Run *run, size_t task, int answer_pipe) {
    catch_signals(run->context, false);
    for (size_t i = 0; i < run->running; i++)
        close(run->pipes[i].fd);
    Buffer answer = {0};
    if (!is_interrupted(run->context))
        run->pool->perform(run->pool->owner, task, &answer);
    _exit(write_all(answer_pipe, buffer_bytes(&answer)) ? EXIT_SUCCESS : EXIT_FAILURE);
}

static bool start(Run *run, size_t task) {
    int ends[2];
    if (pipe(ends) != 0)
        return false;
    pid_t process = fork();
    if (process == 0) {
        close(ends[0]);
        be_child(run, task, ends[1]);
    }
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        return false;
    }
    run->children[run->running] = (Child){.process = process, .task = task};
    run->pipes[run->running++] = (struct pollfd){.fd = ends[0], .events = POLLIN};
    return true;
}

static void finish(Run *run, size_t index) {
    Child child = run->children[index];
    close(run->pipes[index].fd);
    run->running--;
    run->children[index] = run->children[run->running];
    run->pipes[index] = run->pipes[run->running];
    int status = POOL_NOT_STARTED;
    while (waitpid(child.process, &status, 0) < 0 && errno == EINTR)
        continue;
    if (!is_interrupted(run->context))
        run->pool->collect(run->pool->owner, child.task, status, buffer_bytes(&child.answer));
    buffer_free(&child.answer);
}

static void read_answers(Run *run) {
    if (poll(run->pipes, run->running, LONGEST_WAIT_MILLISECONDS) <= 0)
        return;
    for (size_t i = run->running; i-- > 0;) {
        if (!run->pipes[i].revents)
            continue;
        uint8_t block[BLOCK_SIZE];
        ssize_t size = read(run->pipes[i].fd, block, sizeof block);
        if (size > 0)
            buffer_add(&run->children[i].answer, block, (size_t)size);
        else if (size == 0 || errno != EINTR)
            finish(run, i);
    }
}

/* Short of processes or descriptors, it goes on with fewer at a time. Returns the next task. */
static size_t start_more(Run *run, size_t task) {
    const Pool *pool = run->pool;
    for (; task < pool->count && run->running < pool->width; task++) {
        if (start(run, task))
            continue;
        if (run->running > 0)
            break;
        pool->collect(pool->owner, task, POOL_NOT_STARTED, (Bytes){0});
    }
    return task;
}

bool pool_run(const Pool *pool, const Context *context) {
    Run run = {.pool = pool,
               .context = context,
               .children = mem_resize(NULL, pool->width, sizeof(Child)),
               .pipes = mem_resize(NULL, pool->width, sizeof(struct pollfd))};
    (void)signal(SIGCHLD, SIG_DFL); /* were it ignored, there would be no wait statuses */
    catch_signals(context, true);
    for (size_t task = 0; !is_interrupted(context);) {
        task = start_more(&run, task);
        if (run.running == 0)
            break;
        read_answers(&run);
    }
    for (size_t i = 0; i < run.running; i++)
        kill(run.children[i].process, *context->interrupted);
    while (run.running > 0)
        finish(&run, 0);
    catch_signals(context, false);
    free(run.children);
    free(run.pipes);
    return !is_interrupted(context);
}
