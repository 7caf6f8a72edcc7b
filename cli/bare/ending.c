/* Says how a run of the bare machine has ended, and why. */
#include "cli/bare/panel.h"

#include "cli/bare/words.h"
#include "cli/run/report.h"
#include "cli/status.h"

#include <inttypes.h>

enum { CHANNELS = 16 };

#define NOWHERE diag_file(NULL)

static void note_last_check(Context *context, const Bare *machine) {
    const IoEvent *check = io_last_check(bare_io(machine));
    if (check)
        diag_note(&context->diags, NOWHERE,
                  "the last I/O error was on %03X, at the CCW at %06" PRIX32 ": %s", check->address,
                  check->ccw_address, check->text);
}

static void print_state(Context *context, const Bare *machine) {
    const Sim *sim = bare_sim(machine);
    uint64_t count = sim_instruction_count(sim);
    Buffer text = {0};
    bare_words_add_psw(&text, bare_psw(machine));
    context_flush(context);
    messages_line(&context->messages, "  PSW %s, after %" PRIu64 " instruction%s",
                  buffer_text(&text), count, count == 1 ? "" : "s");
    buffer_free(&text);
    report_registers(&context->messages, sim);
}

static void report_disabled_wait(Context *context, const Bare *machine) {
    Buffer text = {0};
    bare_words_add_psw(&text, bare_psw(machine));
    context_flush(context);
    messages_line(&context->messages, "%s: disabled wait, PSW %s", context->messages.program,
                  buffer_text(&text));
    buffer_free(&text);
}

static void report_endless_wait(Context *context, const Bare *machine, const BareStop *stop) {
    Diagnostics *diags = &context->diags;
    diag_error(diags, NOWHERE, "enabled wait, but no interruption that it allows will ever come");
    IoChannelMask masked = io_pending(bare_io(machine)) & ~stop->enabled_channels;
    for (unsigned channel = 0; channel < CHANNELS; channel++)
        if (masked << channel >> 31)
            diag_note(diags, NOWHERE, "channel %X has an interruption pending, but is masked off",
                      channel);
    if (!masked && stop->enabled_channels)
        diag_note(diags, NOWHERE,
                  "no device is working; SIO leads to an interruption only if it gives condition "
                  "code 0, and TIO clears one");
    if (stop->external_enabled)
        diag_note(diags, NOWHERE,
                  "no timer is due; --press=interrupt@SECONDS presses the interrupt key");
    note_last_check(context, machine);
}

static void note_new_psw(Diagnostics *diags, const BareInterruption *interruption) {
    Buffer psw = {0};
    bare_words_add_psw(&psw, interruption->new_psw);
    diag_note(diags, NOWHERE, "the %s new PSW, at X'%02X', is %s%s",
              bare_words_class_name(interruption->class),
              bare_words_new_psw_location(interruption->class), buffer_text(&psw),
              interruption->new_psw ? "" : ": it was never set");
    buffer_free(&psw);
}

static void report_loop(Diagnostics *diags, const BareStop *stop) {
    Buffer repeated = {0}, first = {0};
    bare_words_add_interruption(&repeated, &stop->repeated);
    bare_words_add_interruption(&first, &stop->first);
    diag_error(diags, NOWHERE, "interruption loop: %s repeats for ever", buffer_text(&repeated));
    diag_note(diags, NOWHERE, "it began with %s", buffer_text(&first));
    if (stop->first.class != stop->repeated.class)
        note_new_psw(diags, &stop->first);
    note_new_psw(diags, &stop->repeated);
    buffer_free(&repeated);
    buffer_free(&first);
}

static void report_failed_ipl(Context *context, const Bare *machine) {
    Buffer cause = {0};
    if (io_ipl_state(bare_io(machine)) == IO_IPL_DONE) {
        uint8_t psw[sizeof(uint64_t)];
        sim_read(bare_sim(machine), 0, psw, sizeof psw);
        buffer_add_text(&cause, "the invalid PSW ");
        bare_words_add_psw(&cause, be_get64(psw));
    } else {
        io_describe_csw(&cause, io_ipl_csw(bare_io(machine)));
    }
    diag_error(&context->diags, NOWHERE, "IPL from %03X failed, with %s",
               context->options->bare.ipl, buffer_text(&cause));
    buffer_free(&cause);
    note_last_check(context, machine);
    diag_note(&context->diags, NOWHERE,
              "the first record must hold a PSW and two CCWs, as from 'ld360 --format=ipl'; "
              "--trace-io shows each step");
}

static void report_limit(Context *context, PanelReason reason) {
    const Options *options = context->options;
    Limits limits = {.instructions = options->max_instructions.value,
                     .lines = options->max_lines.value,
                     .milliseconds = options->timeout_milliseconds.value};
    if (reason == PANEL_COMMAND_LIMIT)
        diag_error(&context->diags, NOWHERE,
                   "stopped at the limit of %" PRIu64 " channel commands (--max-instructions)",
                   limits.instructions);
    else
        report_limit_reached(&context->diags, NOWHERE,
                             reason == PANEL_INSTRUCTION_LIMIT ? LIMIT_INSTRUCTIONS
                             : reason == PANEL_LINE_LIMIT      ? LIMIT_LINES
                                                               : LIMIT_TIME,
                             &limits);
}

static int report_failure(Context *context, const Bare *machine, PanelStop stop) {
    if (stop.reason == PANEL_INTERRUPTED) {
        diag_error(&context->diags, NOWHERE, "interrupted");
        return STATUS_INTERRUPTED;
    }
    if (stop.reason != PANEL_MACHINE) {
        report_limit(context, stop.reason);
        note_last_check(context, machine);
        return STATUS_LIMIT;
    }
    if (stop.stop.reason == BARE_STOP_ENDLESS_WAIT)
        report_endless_wait(context, machine, &stop.stop);
    else if (stop.stop.reason == BARE_STOP_LOOP)
        report_loop(&context->diags, &stop.stop);
    else if (stop.stop.reason == BARE_STOP_LOAD_FAILED)
        report_failed_ipl(context, machine);
    else
        diag_error(&context->diags, NOWHERE,
                   "the program is reading from the console, whose input has ended");
    return STATUS_ABEND;
}

int panel_report(Context *context, const Bare *machine, PanelStop stop) {
    if (stop.reason == PANEL_MACHINE && io_stop(bare_io(machine)) == IO_STOP_HOST)
        return STATUS_RUN_MISUSE; /* the medium has said why */
    if (stop.reason == PANEL_MACHINE && stop.stop.reason == BARE_STOP_DISABLED_WAIT) {
        report_disabled_wait(context, machine);
        return STATUS_DONE;
    }
    int status = report_failure(context, machine, stop);
    if (stop.stop.reason != BARE_STOP_LOAD_FAILED)
        print_state(context, machine);
    return status;
}
