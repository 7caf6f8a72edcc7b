/* Sets the bare machine up, and runs it within the limits. */
#include "cli/bare/panel.h"

#include "cli/bare/medium.h"
#include "cli/bare/words.h"
#include "cli/host/output.h"
#include "cli/status.h"
#include "cli/system.h"
#include "cli/trace/trace.h"

#include <inttypes.h>

/* Steps between looks at the limits, the interrupt flag and the terminal. The processor is faster
 * in long slices, but each step of a channel program can move 64K. */
enum { SLICE = 1 << 17, IO_SLICE = 1 << 12 };

enum { MICROSECONDS = 1000000, CLOCK_MICROSECOND_SHIFT = 12 };

#define SECONDS_FROM_1900_TO_1970 INT64_C(2208988800)

struct Panel {
    Context *context;
    const BareOptions *options;
    MediumSetting setting;
    VEC(Medium *) media;  /* for each attachment */
    VEC(Buffer) preloads; /* for each --load */
    Bare *machine;
    uint64_t started; /* in milliseconds of processor time */
    IoEvent traced;   /* the latest */
    Buffer trace_line;
    uint64_t lines_traced, most_lines_traced; /* by this machine, and by any */
    BareTracer *watcher;
    void *watcher_context;
};

static size_t storage_size(const Panel *panel) {
    return panel->options->storage_size ? panel->options->storage_size : SIM_DEFAULT_STORAGE;
}

/* The trace. */

static void print_trace_line(Panel *panel, IoTime time) {
    if (++panel->lines_traced <= panel->most_lines_traced) {
        panel->trace_line.size = 0;
        return;
    }
    panel->most_lines_traced++;
    (void)fflush(panel->context->output);
    messages_line(&panel->context->messages, "%3" PRIu64 ".%06" PRIu64 "  %s", time / MICROSECONDS,
                  time % MICROSECONDS, buffer_text(&panel->trace_line));
    panel->trace_line.size = 0;
}

static void trace_interruption(void *context, const BareInterruption *interruption) {
    Panel *panel = context;
    if (panel->watcher)
        panel->watcher(panel->watcher_context, interruption);
    if (!panel->options->traces_interruptions)
        return;
    bare_words_add_interruption(&panel->trace_line, interruption);
    buffer_add_text(&panel->trace_line, "; old PSW ");
    bare_words_add_psw(&panel->trace_line, interruption->old_psw);
    buffer_add_text(&panel->trace_line, ", new ");
    bare_words_add_psw(&panel->trace_line, interruption->new_psw);
    print_trace_line(panel, interruption->time);
}

static bool is_same_test(const IoEvent *a, const IoEvent *b) {
    return a->kind == IO_EVENT_INSTRUCTION && b->kind == a->kind && b->op == a->op &&
           b->address == a->address && b->result.cc == a->result.cc &&
           b->result.csw == a->result.csw;
}

/* A loop that polls a device is shown once. */
static void trace_io(void *context, const IoEvent *event) {
    Panel *panel = context;
    bool is_repeated = is_same_test(event, &panel->traced);
    panel->traced = *event;
    if (is_repeated)
        return;
    io_describe_event(&panel->trace_line, event, panel->context->options->page);
    print_trace_line(panel, event->time);
}

/* Starting. */

static bool read_preload(Panel *panel, const Preload *preload) {
    Diagnostics *diags = &panel->context->diags;
    vec_push(&panel->preloads, (Buffer){0});
    Buffer *contents = vec_last(&panel->preloads);
    if (!input_read_bytes(contents, preload->path, diags))
        return false;
    if (preload->address + contents->size <= storage_size(panel))
        return true;
    diag_error(diags, diag_file(preload->path),
               "%zu bytes at %06" PRIX32 " do not fit in storage, which ends at %06zX",
               contents->size, preload->address, storage_size(panel) - 1);
    return false;
}

static bool open_files(Panel *panel) {
    const BareOptions *options = panel->options;
    for (size_t i = 0; i < options->preloads.count; i++)
        if (!read_preload(panel, &options->preloads.items[i]))
            return false;
    for (size_t i = 0; i < options->attachments.count; i++) {
        Medium *medium = medium_open(&panel->setting, &options->attachments.items[i]);
        if (!medium)
            return false;
        vec_push(&panel->media, medium);
    }
    return true;
}

static bool attach_devices(Panel *panel) {
    for (size_t i = 0; i < panel->media.count; i++) {
        const Attachment *attachment = &panel->options->attachments.items[i];
        IoFile file = medium_start(panel->media.items[i]);
        if (!io_attach(bare_io(panel->machine), attachment->address, attachment->model, &file,
                       &panel->context->diags))
            return false;
    }
    return true;
}

static void work_controls(Panel *panel) {
    const BareOptions *options = panel->options;
    Bare *machine = panel->machine;
    bare_trace(machine, options->traces_interruptions || panel->watcher ? trace_interruption : NULL,
               panel);
    io_trace(bare_io(machine), options->traces_io ? trace_io : NULL, panel);
    for (size_t i = 0; i < panel->preloads.count; i++) {
        const Buffer *contents = &panel->preloads.items[i];
        if (contents->size > 0)
            sim_write(bare_sim(machine), options->preloads.items[i].address, contents->data,
                      contents->size);
    }
    for (size_t i = 0; i < options->presses.count; i++)
        io_press(bare_io(machine), options->presses.items[i].key, options->presses.items[i].when);
    if (options->has_ipl)
        bare_load(machine, options->ipl);
    else
        bare_restart(machine);
}

static bool start_machine(Panel *panel) {
    const Context *context = panel->context;
    uint64_t seconds = (uint64_t)(context->date + SECONDS_FROM_1900_TO_1970);
    SimConfig config = {.arch = context->options->arch == ARCH_360 ? ARCH_360 : ARCH_370,
                        .storage_size = storage_size(panel),
                        .clock = seconds * MICROSECONDS << CLOCK_MICROSECOND_SHIFT};
    panel->machine = bare_create(&config);
    panel->started = system_processor_milliseconds();
    if (!attach_devices(panel))
        return false;
    work_controls(panel);
    return true;
}

static void close_media(Panel *panel, bool keeps_output) {
    for (size_t i = 0; i < panel->media.count; i++)
        medium_close(panel->media.items[i], keeps_output);
}

static void free_panel(Panel *panel) {
    if (panel->machine)
        bare_free(panel->machine);
    for (size_t i = 0; i < panel->preloads.count; i++)
        buffer_free(&panel->preloads.items[i]);
    vec_free(&panel->media);
    vec_free(&panel->preloads);
    buffer_free(&panel->trace_line);
    free(panel);
}

static bool lacks_runtime_options(Context *context) {
    const Options *options = context->options;
    const struct {
        const char *name;
        bool is_given;
    } refused[] = {
        {"--dd", options->dds.count > 0},
        {"--parm", options->parm},
        {"--check", options->wants_check},
        {"--member", options->member},
        {"--env", options->environment != ENVIRONMENT_OS},
        {"--carriage", options->carriage != CARRIAGE_DEFAULT},
        {"--amode", options->modes.has_amode},
        {"--rmode", options->modes.has_rmode},
    };
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        if (refused[i].is_given) {
            diag_error(&context->diags, diag_file(NULL),
                       "%s needs an operating system, and the bare machine has none",
                       refused[i].name);
            return false;
        }
    }
    return true;
}

Panel *panel_open(Context *context, bool can_replay) {
    if (!lacks_runtime_options(context) ||
        !bare_options_check(&context->options->bare, &context->diags))
        return NULL;
    Panel *panel = mem_alloc(sizeof *panel);
    *panel = (Panel){.context = context,
                     .options = &context->options->bare,
                     .setting = {.context = context, .can_replay = can_replay}};
    if (open_files(panel) && start_machine(panel))
        return panel;
    close_media(panel, false);
    free_panel(panel);
    return NULL;
}

void panel_start_over(Panel *panel) {
    bare_free(panel->machine);
    panel->setting.is_over_line_limit = false;
    panel->lines_traced = 0;
    panel->traced = (IoEvent){0};
    start_machine(panel);
}

struct PanelState {
    Bare *machine;
    VEC(MediumPlace) places;
    IoEvent traced;
    uint64_t lines_traced;
};

PanelState *panel_save(const Panel *panel) {
    Bare *machine = bare_copy(panel->machine);
    if (!machine)
        return NULL;
    PanelState *state = mem_alloc(sizeof *state);
    *state = (PanelState){
        .machine = machine, .traced = panel->traced, .lines_traced = panel->lines_traced};
    for (size_t i = 0; i < panel->media.count; i++)
        vec_push(&state->places, medium_place(panel->media.items[i]));
    return state;
}

void panel_restore(Panel *panel, const PanelState *state) {
    bare_free(panel->machine);
    panel->machine = bare_copy(state->machine);
    panel->setting.is_over_line_limit = false;
    panel->traced = state->traced;
    panel->lines_traced = state->lines_traced;
    for (size_t i = 0; i < panel->media.count; i++)
        medium_return_to(panel->media.items[i], state->places.items[i]);
}

void panel_state_free(PanelState *state) {
    if (!state)
        return;
    bare_free(state->machine);
    vec_free(&state->places);
    free(state);
}

uint64_t panel_forget_future(Panel *panel) {
    uint64_t beyond = 0;
    for (size_t i = 0; i < panel->media.count; i++)
        beyond += medium_forget_future(panel->media.items[i]);
    panel->most_lines_traced = panel->lines_traced;
    return beyond;
}

void panel_watch_interruptions(Panel *panel, BareTracer *watcher, void *context) {
    panel->watcher = watcher;
    panel->watcher_context = context;
    bare_trace(panel->machine, trace_interruption, panel);
}

Bare *panel_machine(const Panel *panel) {
    return panel->machine;
}

/* Running. */

static uint64_t left_of(LimitOption limit, uint64_t used) {
    if (limit.value == 0)
        return SIM_NO_LIMIT;
    return used < limit.value ? limit.value - used : 0;
}

static uint64_t instructions_left(const Panel *panel) {
    return left_of(panel->context->options->max_instructions,
                   sim_instruction_count(bare_sim(panel->machine)));
}

static uint64_t commands_left(const Panel *panel) {
    return left_of(panel->context->options->max_instructions,
                   io_command_count(bare_io(panel->machine)));
}

static PanelReason find_limit(Panel *panel) {
    const Context *context = panel->context;
    const Options *options = context->options;
    if (context->interrupted && *context->interrupted)
        return PANEL_INTERRUPTED;
    if (panel->setting.is_over_line_limit)
        return PANEL_LINE_LIMIT;
    if (io_stop(bare_io(panel->machine)) != IO_GOING)
        return PANEL_MACHINE;
    if (commands_left(panel) == 0)
        return PANEL_COMMAND_LIMIT;
    if (options->timeout_milliseconds.value &&
        left_of(options->timeout_milliseconds, system_processor_milliseconds() - panel->started) ==
            0)
        return PANEL_TIME_LIMIT;
    return PANEL_MACHINE;
}

/* The channels go on though the processor has stopped for good. */
static PanelReason finish_io(Panel *panel) {
    Io *io = bare_io(panel->machine);
    PanelReason limit = PANEL_MACHINE;
    for (uint64_t events = 1; limit == PANEL_MACHINE && io_is_working(io); events++) {
        io_advance(io, io_next_event(io));
        if (events % IO_SLICE == 0 || io_stop(io) != IO_GOING)
            limit = find_limit(panel);
    }
    return limit;
}

static PanelStop run_slice(Panel *panel, uint64_t steps) {
    Io *io = bare_io(panel->machine);
    steps = lesser(steps, lesser(instructions_left(panel), commands_left(panel)));
    PanelStop stop = {.stop = bare_run(panel->machine, steps)};
    if (stop.stop.reason == BARE_STOP_DISABLED_WAIT) {
        stop.reason = finish_io(panel);
    } else if (stop.stop.reason == BARE_STOP_IO) {
        stop.reason = find_limit(panel);
    } else if (stop.stop.reason == BARE_STOP_BUDGET) {
        io_poll(io, bare_time(panel->machine));
        stop.reason = instructions_left(panel) == 0 ? PANEL_INSTRUCTION_LIMIT : find_limit(panel);
    }
    return stop;
}

PanelStop panel_run(Panel *panel, uint64_t budget) {
    PanelStop stop = {.stop.reason = BARE_STOP_BUDGET};
    while (budget > 0 && stop.reason == PANEL_MACHINE && stop.stop.reason == BARE_STOP_BUDGET) {
        uint64_t steps = lesser(budget, io_is_working(bare_io(panel->machine)) ? IO_SLICE : SLICE);
        stop = run_slice(panel, steps);
        budget -= steps;
    }
    return stop;
}

/* Ending. */

static void save_storage(Panel *panel) {
    size_t size = storage_size(panel);
    uint8_t *storage = mem_alloc(size);
    sim_read(bare_sim(panel->machine), 0, storage, size);
    output_write_file(panel->options->saved_storage, (Bytes){storage, size}, false,
                      &panel->context->diags);
    free(storage);
}

int panel_close(Panel *panel, const PanelStop *stop) {
    Context *context = panel->context;
    io_save(bare_io(panel->machine));
    if (panel->options->saved_storage)
        save_storage(panel);
    close_media(panel, true);

    /* A file that could not be read or written matters more than how the program ended. */
    bool has_failed = context->diags.errors > 0;
    int status = stop ? panel_report(context, panel->machine, *stop) : STATUS_DONE;
    free_panel(panel);
    return has_failed ? STATUS_RUN_MISUSE : status;
}

static int run_to_the_end(Context *context) {
    Panel *panel = panel_open(context, false);
    if (!panel)
        return STATUS_RUN_MISUSE;
    Tracer *tracer = tracer_watch_bare(context, panel->machine);
    if (context->diags.errors > 0) {
        close_media(panel, false);
        free_panel(panel);
        return STATUS_RUN_MISUSE;
    }
    PanelStop stop = panel_run(panel, SIM_NO_LIMIT);
    tracer_finish(tracer);
    return panel_close(panel, &stop);
}

/* Signals are caught throughout, so that none leaves a temporary file behind. */
int panel_command(Context *context) {
    if (context->on_running)
        context->on_running(true);
    int status = run_to_the_end(context);
    if (context->on_running)
        context->on_running(false);
    return status;
}
