/* A run whose host is a recording. */
#include "cli/replay/recording.h"

#include <string.h>

/* What stands for a HostFile. */
typedef struct {
    char dd_name[DD_NAME_LENGTH + 1];
    uint64_t records;
} ReplayFile;

struct Replay {
    Runtime *runtime;
    JournalReader reader;
    Diagnostics unheard; /* the real run has given these */
    Buffer record;
    ReplayRead last_read;
    bool is_lost;
    const ChangeList *changes;
    uint64_t next_change; /* its count */
};

static HostStatus lose(Replay *replay) {
    replay->is_lost = true;
    return HOST_FAILED;
}

static bool take_answer(Replay *replay, Question question, Answer *answer) {
    return !replay->is_lost && journal_read(&replay->reader, answer, sizeof *answer) &&
           answer->question == question;
}

static HostStatus answer_into(Replay *replay, Question question, void *data, size_t size) {
    Answer answer;
    if (!take_answer(replay, question, &answer) || answer.size > size ||
        !journal_read(&replay->reader, data, answer.size))
        return lose(replay);
    return (HostStatus)answer.status;
}

static HostStatus replay_open(void *context, const FileRequest *request, OpenedFile *opened) {
    HostStatus status = answer_into(context, ASK_OPEN, opened, sizeof *opened);
    if (status != HOST_OK)
        return status;
    ReplayFile *file = mem_alloc(sizeof *file);
    (void)snprintf(file->dd_name, sizeof file->dd_name, "%s", request->dd_name);
    opened->file = (HostFile *)file;
    return status;
}

static HostStatus replay_read(void *context, HostFile *handle, size_t length, Bytes *record) {
    (void)length;
    Replay *replay = context;
    ReplayFile *file = (ReplayFile *)handle;
    Answer answer;
    replay->record.size = 0;
    if (!take_answer(replay, ASK_READ, &answer) ||
        !journal_read(&replay->reader, buffer_fill(&replay->record, 0, answer.size), answer.size))
        return lose(replay);
    *record = buffer_bytes(&replay->record);
    replay->last_read =
        (ReplayRead){.instruction = sim_instruction_count(runtime_machine(replay->runtime)),
                     .number = ++file->records,
                     .is_end = answer.status == HOST_END,
                     .data = *record};
    memcpy(replay->last_read.dd_name, file->dd_name, sizeof file->dd_name);
    return (HostStatus)answer.status;
}

static HostStatus replay_describe(void *context, const FileRequest *request, FileFacts *facts) {
    (void)request;
    return answer_into(context, ASK_DESCRIBE, facts, sizeof *facts);
}

static HostStatus replay_remove(void *context, const FileRequest *request) {
    (void)request;
    return answer_into(context, ASK_REMOVE, NULL, 0);
}

static HostStatus replay_find(void *context, const char *name, const char *dd_name,
                              FoundProgram *found) {
    (void)name, (void)dd_name;
    return answer_into(context, ASK_FIND, found, sizeof *found);
}

static HostStatus drop_record(void *context, HostFile *file, const OutputRecord *record) {
    (void)context, (void)file, (void)record;
    return HOST_OK;
}

static HostStatus forget_file(void *context, HostFile *file) {
    (void)context;
    free(file);
    return HOST_OK;
}

static void keep_nothing(void *context, HostFile *file) {
    (void)context, (void)file;
}

static Host replay_host(Replay *replay, const Host *real) {
    return (Host){.context = replay,
                  .open = replay_open,
                  .read = replay_read,
                  .write = drop_record,
                  .close = forget_file,
                  .describe = real->describe ? replay_describe : NULL,
                  .keep = keep_nothing,
                  .remove = replay_remove,
                  .libraries = {replay, real->libraries.find ? replay_find : NULL}};
}

RuntimeOptions replay_repeatable_options(const RuntimeOptions *options) {
    RuntimeOptions repeatable = *options;
    repeatable.limits.milliseconds = 0;
    repeatable.interrupted = NULL;
    return repeatable;
}

Replay *replay_new(const Recording *recording) {
    Replay *replay = mem_alloc(sizeof *replay);
    replay->reader.journal = &recording->journal;
    replay->changes = &recording->changes;
    replay->next_change = changes_next(replay->changes, 0);

    RuntimeOptions options = replay_repeatable_options(&recording->options);
    options.brief_dump = true;
    Host host = replay_host(replay, &recording->host);
    replay->runtime = runtime_create(&options, &host, &recording->program, &replay->unheard);
    if (replay->runtime)
        return replay;
    replay_free(replay);
    return NULL;
}

void replay_free(Replay *replay) {
    if (!replay)
        return;
    runtime_free(replay->runtime);
    journal_reader_free(&replay->reader);
    diag_free(&replay->unheard);
    buffer_free(&replay->record);
    free(replay);
}

Runtime *replay_runtime(Replay *replay) {
    return replay->runtime;
}

static ReplayStatus run_unchanged(Replay *replay, uint64_t count, const SimObserver *observer) {
    Sim *sim = runtime_machine(replay->runtime);
    uint64_t done = sim_instruction_count(sim);

    /* ASSIST watches the machine only for its completion dump, which nobody will see. */
    if (observer)
        runtime_observe(replay->runtime, observer);
    else
        sim_observe(sim, NULL);
    const Outcome *outcome = runtime_run(replay->runtime, count > done ? count - done : 0);
    if (replay->is_lost)
        return REPLAY_LOST;
    if (outcome->kind != OUTCOME_RUNNING)
        return REPLAY_ENDED;
    return outcome->instructions < count ? REPLAY_STOPPED : REPLAY_ARRIVED;
}

static bool refuse_instruction(void *context, SimAddress address, const uint8_t *text,
                               unsigned length) {
    (void)context, (void)address, (void)text, (void)length;
    return false;
}

ReplayStatus replay_run_to(Replay *replay, uint64_t count, const SimObserver *observer) {
    while (replay->next_change <= count && replay->next_change != SIM_NO_LIMIT) {
        ReplayStatus status = run_unchanged(replay, replay->next_change, observer);
        if (status != REPLAY_ARRIVED)
            return status;

        /* The supervisor acts first, as it had when the user made the change. */
        run_unchanged(replay, SIM_NO_LIMIT, &(SimObserver){.instruction = refuse_instruction});
        changes_apply(replay->changes, runtime_machine(replay->runtime));
        replay->next_change = changes_next(replay->changes, replay->next_change + 1);
    }
    return run_unchanged(replay, count, observer);
}

const ReplayRead *replay_last_read(const Replay *replay) {
    return &replay->last_read;
}
