/* The bare machine, as a target. Its SavedState is a PanelState. */
#include "cli/debug/history/target.h"

#include "cli/bare/panel.h"
#include "cli/trace/symbols.h"

typedef struct {
    Target target;
    Context *context;
    BareSymbols symbols;
    Panel *panel;
    PanelStop stop;
} BareTarget;

static BareTarget *bare_of(Target *target) {
    return (BareTarget *)target;
}

static void note_interruption(void *context, const BareInterruption *interruption) {
    Target *target = context;
    target->interruptions |= 1U << interruption->class;
    target->interruption[interruption->class] = *interruption;
}

static void take_machine(BareTarget *self) {
    Bare *machine = panel_machine(self->panel);
    symbols_view(&self->target.view, &self->symbols, machine, self->context->options->page);
    self->target.sim = bare_sim(machine);
    self->target.state = TARGET_RUNNING;
}

static void run(Target *target, uint64_t budget, const SimObserver *observer) {
    BareTarget *self = bare_of(target);
    sim_observe(target->sim, observer);
    self->stop = panel_run(self->panel, budget);
    BareStopReason reason = self->stop.stop.reason;
    if (self->stop.reason == PANEL_MACHINE &&
        (reason == BARE_STOP_BUDGET || reason == BARE_STOP_OBSERVER))
        return;
    target->state = TARGET_ENDED;
    target->outcome.address = (uint32_t)sim_psw(target->sim).address;
}

static SavedState *save(Target *target) {
    return (SavedState *)panel_save(bare_of(target)->panel);
}

static void restore(Target *target, const SavedState *saved) {
    if (saved)
        panel_restore(bare_of(target)->panel, (const PanelState *)saved);
    else
        panel_start_over(bare_of(target)->panel);
    take_machine(bare_of(target));
}

static void discard(SavedState *saved) {
    panel_state_free((PanelState *)saved);
}

static bool forget_future(Target *target, uint64_t *written) {
    *written = panel_forget_future(bare_of(target)->panel);
    return true;
}

static void report(Target *target, const ChangeList *changes) {
    (void)changes;
    BareTarget *self = bare_of(target);
    target->status = panel_report(self->context, panel_machine(self->panel), self->stop);
}

static void close_bare(Target *target) {
    BareTarget *self = bare_of(target);
    if (self->panel)
        panel_close(self->panel, NULL);
    symbols_free(&self->symbols);
    free(self);
}

Target *target_open_bare(Context *context) {
    static const TargetClass class = {run,           save,   restore,   discard,
                                      forget_future, report, close_bare};
    BareTarget *self = mem_alloc(sizeof *self);
    self->target.class = &class;
    self->context = context;
    self->panel = symbols_read(&self->symbols, context) ? panel_open(context, true) : NULL;
    if (!self->panel) {
        close_bare(&self->target);
        return NULL;
    }
    panel_watch_interruptions(self->panel, note_interruption, &self->target);
    take_machine(self);
    return &self->target;
}
