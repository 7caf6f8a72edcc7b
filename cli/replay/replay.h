/* Runs a program again exactly as it ran, without touching the world.
 *
 *     Recording *recording = recording_new(&options, &host, &program);
 *     Host recorded = recording_host(recording);      the real run uses this one
 *     ...
 *     Replay *replay = replay_new(recording);
 *     replay_run_to(replay, count - 100, NULL);       at full speed
 *     replay_run_to(replay, count, &observer);
 *
 * A replay gets the answers that the host gave. It prints nothing and opens no file. */
#ifndef S360_CLI_REPLAY_REPLAY_H
#define S360_CLI_REPLAY_REPLAY_H

#include "cli/replay/change.h"
#include "runtime/runtime.h"

typedef struct Recording Recording;

/* Copies its arguments. What they point to, and the programs that the host's libraries give, must
 * outlive the recording. Its memory is bounded: the rest goes to a temporary file. */
Recording *recording_new(const RuntimeOptions *options, const Host *host, const Program *program);
void recording_free(Recording *recording);

/* Passes each request to the real host, and keeps the answer. It serves one run. */
Host recording_host(Recording *recording);

/* For a run that was changed in its course. The list must outlive the recording. */
void recording_set_changes(Recording *recording, const ChangeList *changes);

const RuntimeOptions *recording_options(const Recording *recording);

/* A view of a finished run in which its abend at that count goes to no recovery routine. It borrows
 * from the recording; release it with free. */
Recording *recording_ending_at(const Recording *recording, uint64_t count);

/* The options without what ends a run from outside, which is no part of the program's behaviour. */
RuntimeOptions replay_repeatable_options(const RuntimeOptions *options);

typedef struct Replay Replay;

/* A new run, before its first instruction; or NULL if the program cannot be loaded. There may be
 * many at once, and the real run may go on between their steps as long as it stays ahead. */
Replay *replay_new(const Recording *recording);
void replay_free(Replay *replay);

/* For inspection. */
Runtime *replay_runtime(Replay *replay);

typedef enum {
    REPLAY_ARRIVED, /* `count` instructions have run */
    REPLAY_STOPPED, /* the observer asked */
    REPLAY_ENDED,   /* the program ended, at `count` or before */
    REPLAY_LOST     /* it needed an answer that was not kept; nothing more of it can be trusted */
} ReplayStatus;

/* Goes forward until sim_instruction_count is `count`. `observer` may be NULL. */
ReplayStatus replay_run_to(Replay *replay, uint64_t count, const SimObserver *observer);

/* The latest read of any file. */
typedef struct {
    uint64_t instruction; /* the count once the instruction that read had begun; 0 if none has */
    char dd_name[DD_NAME_LENGTH + 1];
    uint64_t number; /* of the record, from 1 at each opening */
    bool is_end;     /* there was no such record */
    Bytes data;      /* valid until the replay goes on */
} ReplayRead;

const ReplayRead *replay_last_read(const Replay *replay);

#endif
