/* The observer behind --trace and --counts, and their files. */
#include "cli/trace/trace.h"

#include "cli/host/output.h"
#include "cli/trace/counts.h"
#include "cli/trace/line.h"
#include "cli/trace/symbols.h"

struct Tracer {
    Context *context;
    View view;
    BareSymbols symbols;
    bool appends;
    Counts *counts; /* or NULL */
    Output output;  /* without a stream if there is no trace, or it has failed */
    TraceLine line;
    Buffer shown;
};

/* A line is written once its instruction has ended, and so after anything that this printed. */
static void end_line(Tracer *tracer, bool ends_run) {
    const Messages *messages = &tracer->context->messages;
    if (!tracer->line.is_begun)
        return;
    trace_line_end(&tracer->line, &tracer->view, ends_run);
    if (tracer->output.stream == messages->stream && messages->as_json) {
        messages_line(messages, "%s", buffer_text(&tracer->line.text));
        return;
    }
    tracer->shown.size = 0;
    messages_add_safely(&tracer->shown, buffer_text(&tracer->line.text));
    buffer_add_byte(&tracer->shown, '\n');
    if (tracer->output.is_borrowed)
        (void)fflush(tracer->context->output);
    if (!output_add(&tracer->output, buffer_bytes(&tracer->shown), &tracer->context->diags)) {
        output_abandon(&tracer->output);
        tracer->output = (Output){0};
    }
}

static bool on_instruction(void *context, SimAddress address, const uint8_t *text,
                           unsigned length) {
    Tracer *tracer = context;
    if (tracer->counts)
        counts_add(tracer->counts, address, text, length);
    end_line(tracer, false);
    if (tracer->output.stream)
        trace_line_begin(&tracer->line, &tracer->view, address);
    return true;
}

static bool on_access(void *context, SimAccess access, SimAddress address, size_t size) {
    if (access & SIM_STORE && size > 0)
        trace_line_note_store(&((Tracer *)context)->line, address, size);
    return true;
}

static void free_tracer(Tracer *tracer) {
    if (tracer->counts)
        counts_free(tracer->counts);
    symbols_free(&tracer->symbols);
    trace_line_free(&tracer->line);
    buffer_free(&tracer->shown);
    free(tracer);
}

static bool open_trace(Tracer *tracer) {
    Context *context = tracer->context;
    const TraceOptions *options = &context->options->trace;
    if (options->file)
        return output_open(&tracer->output, options->file, tracer->appends, &context->diags);
    if (options->is_wanted)
        tracer->output = output_borrow(context->messages.stream, "standard error");
    return true;
}

static Tracer *new_tracer(Context *context, bool appends) {
    const TraceOptions *options = &context->options->trace;
    if (!options->is_wanted && !options->counts)
        return NULL;
    Tracer *tracer = mem_alloc(sizeof *tracer);
    tracer->context = context;
    tracer->appends = appends;
    tracer->counts = options->counts ? counts_new(&tracer->view) : NULL;
    if (symbols_read(&tracer->symbols, context) && open_trace(tracer))
        return tracer;
    free_tracer(tracer);
    return NULL;
}

static SimObserver observer_of(Tracer *tracer) {
    return (SimObserver){tracer, on_instruction, tracer->output.stream ? on_access : NULL};
}

Tracer *tracer_watch_runtime(Context *context, Runtime *runtime, bool appends) {
    Tracer *tracer = new_tracer(context, appends);
    if (!tracer)
        return NULL;
    SimObserver observer = observer_of(tracer);
    inspect_runtime(&tracer->view.inspector, runtime, context->options->page);
    runtime_observe(runtime, &observer);
    return tracer;
}

Tracer *tracer_watch_bare(Context *context, Bare *machine) {
    Tracer *tracer = new_tracer(context, false);
    if (!tracer)
        return NULL;
    SimObserver observer = observer_of(tracer);
    symbols_view(&tracer->view, &tracer->symbols, machine, context->options->page);
    sim_observe(bare_sim(machine), &observer);
    return tracer;
}

void tracer_finish(Tracer *tracer) {
    if (!tracer)
        return;
    Context *context = tracer->context;
    end_line(tracer, true);
    if (tracer->output.stream)
        output_close(&tracer->output, &context->diags);
    if (tracer->counts) {
        Buffer listing = {0};
        counts_write(tracer->counts, context, &listing);
        output_write_file(context->options->trace.counts, buffer_bytes(&listing), tracer->appends,
                          &context->diags);
        buffer_free(&listing);
    }
    free_tracer(tracer);
}
