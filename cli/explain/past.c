/* Replays the last stretch of a run, and keeps its instructions, branches and calls. */
#include "cli/explain/past.h"

#include "cli/system.h"

#include <string.h>

enum { SECONDS_ALLOWED = 3, WATCHED_STEPS = 1 << 16, KEPT_STEPS = 1 << 12 };
enum { FAST_SLICE = 1 << 24, WATCHED_SLICE = 1 << 19, COPY_SIZE = 4096 };

static double processor_seconds(void) {
    return (double)system_processor_milliseconds() / MILLISECONDS_PER_SECOND;
}

static uint64_t count_of(Replay *replay) {
    return sim_instruction_count(runtime_machine(replay_runtime(replay)));
}

/* Gives up as soon as the pace so far shows that time would run out. */
bool past_advance(const Past *past, Replay *replay, uint64_t count, const SimObserver *observer) {
    uint64_t first = count_of(replay), slice = observer ? WATCHED_SLICE : FAST_SLICE;
    double start = processor_seconds();
    for (uint64_t done = first; done < count; done = count_of(replay)) {
        double pace = done > first ? (processor_seconds() - start) / (double)(done - first) : 0;
        if (start + pace * (double)(count - first) > past->deadline)
            return false;
        ReplayStatus status =
            replay_run_to(replay, count - done > slice ? done + slice : count, observer);
        if (status != REPLAY_ARRIVED)
            return status == REPLAY_ENDED && count_of(replay) == count;
    }
    return true;
}

Replay *past_replay_to(const Past *past, uint64_t count) {
    Replay *replay = replay_new(past->recording);
    if (replay && past_advance(past, replay, count, NULL))
        return replay;
    replay_free(replay);
    return NULL;
}

const Step *past_step(const Past *past, uint64_t back) {
    if (back >= past->steps_seen || back >= KEPT_STEPS)
        return NULL;
    return &past->ring[(past->steps_seen - 1 - back) % KEPT_STEPS];
}

typedef struct {
    Past *past;
    Inspector view;
} Watcher;

static void end_step(Watcher *watcher, SimAddress next) {
    Past *past = watcher->past;
    if (past->steps_seen == 0)
        return;
    Step *step = &past->ring[(past->steps_seen - 1) % KEPT_STEPS];
    step->next = next;
    if (!step_branched(step))
        return;
    TransferKind kind = chain_follow(&watcher->view, &past->calls, &step->at, next);
    vec_push(&past->branches,
             (Branch){step->count, step->at.address, next, kind, past->calls.count});
}

static bool on_instruction(void *context, SimAddress address, const uint8_t *text,
                           unsigned length) {
    (void)text, (void)length;
    Watcher *watcher = context;
    end_step(watcher, address);
    Step *step = &watcher->past->ring[watcher->past->steps_seen++ % KEPT_STEPS];
    step->count = sim_instruction_count(watcher->view.sim);
    inspect_snapshot(&watcher->view, address, &step->at);
    return true;
}

static bool is_same_state(const Inspector *one, const Inspector *other) {
    Registers these, those;
    inspect_registers(one, &these);
    inspect_registers(other, &those);
    return memcmp(&these, &those, sizeof these) == 0 &&
           sim_psw(one->sim).address == sim_psw(other->sim).address;
}

static bool watch_end(Past *past, Replay *replay, const Inspector *end) {
    Watcher watcher = {.past = past};
    inspect_runtime(&watcher.view, replay_runtime(replay), end->page);
    SimObserver observer = {.context = &watcher, .instruction = on_instruction};
    if (!past_advance(past, replay, sim_instruction_count(end->sim), &observer))
        return false;
    end_step(&watcher, sim_psw(watcher.view.sim).address);
    return is_same_state(&watcher.view, end);
}

void past_open(Past *past, const Recording *recording, const Inspector *end) {
    uint64_t count = sim_instruction_count(end->sim);
    *past = (Past){.recording = recording,
                   .deadline = processor_seconds() + SECONDS_ALLOWED,
                   .ring = mem_resize(NULL, KEPT_STEPS, sizeof(Step))};
    Replay *replay = past_replay_to(past, count > WATCHED_STEPS ? count - WATCHED_STEPS : 0);
    past->is_trusted = replay && watch_end(past, replay, end);
    past->is_whole = past->is_trusted && count <= WATCHED_STEPS;
    replay_free(replay);
    if (!past->is_trusted)
        past->steps_seen = past->branches.count = past->calls.count = 0;
}

void past_close(Past *past) {
    free(past->ring);
    vec_free(&past->branches);
    vec_free(&past->calls);
}

static Sim *copy_machine(const Sim *sim, Arch arch) {
    Sim *copy = sim_create(&(SimConfig){.arch = arch, .clock = sim_clock(sim)});
    uint8_t block[COPY_SIZE];
    for (SimAddress at = 0; at < SIM_DEFAULT_STORAGE && sim_read(sim, at, block, sizeof block);
         at += sizeof block)
        sim_write(copy, at, block, sizeof block);
    for (unsigned number = 0; number < SIM_REGISTERS; number++) {
        sim_set_wide_register(copy, number, sim_wide_register(sim, number));
        sim_set_float_register(copy, number, sim_float_register(sim, number));
    }
    sim_set_psw(copy, sim_psw(sim));
    return copy;
}

void past_look_ahead(Past *past, const Inspector *end) {
    if (sim_psw(end->sim).amode != SIM_AMODE_24)
        return; /* its storage is too large to copy */
    Sim *copy = copy_machine(end->sim, recording_options(past->recording)->arch);
    Watcher watcher = {past, *end};
    watcher.view.sim = copy;
    sim_observe(copy, &(SimObserver){.context = &watcher, .instruction = on_instruction});
    sim_run(copy, WATCHED_STEPS);
    end_step(&watcher, sim_psw(copy).address);
    sim_free(copy);
}
