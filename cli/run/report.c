/* Prints the report of an abend, a limit or an interruption. cli/explain decides what it says. */
#include "cli/run/report.h"

#include "cli/explain/explain.h"
#include "cli/inspect/inspect.h"
#include "cli/system.h"

#include <inttypes.h>
#include <string.h>

enum { REGISTERS_PER_LINE = 4, LAST_FLOATING_REGISTER = 6 };
enum { WORD_DIGITS = 8, WIDE_DIGITS = 16 };

static void add_abend(Buffer *text, const Abend *abend) {
    if (abend->kind == ABEND_SYSTEM)
        buffer_printf(text, "abend S%03X", abend->code);
    else if (abend->kind == ABEND_USER)
        buffer_printf(text, "abend U%04u", abend->code);
    else
        buffer_printf(text, "ASSIST abend %u", abend->code);
    if (abend->name)
        buffer_printf(text, " (%s)", abend->name);
}

static const char *plural(bool is_one) {
    return is_one ? "" : "s";
}

static void add_limit(Buffer *text, LimitKind kind, const Limits *limits) {
    double seconds = (double)limits->milliseconds / MILLISECONDS_PER_SECOND;
    if (kind == LIMIT_INSTRUCTIONS)
        buffer_printf(text,
                      "stopped at the limit of %" PRIu64 " instruction%s (--max-instructions)",
                      limits->instructions, plural(limits->instructions == 1));
    else if (kind == LIMIT_LINES)
        buffer_printf(text, "stopped at the limit of %" PRIu64 " line%s of output (--max-lines)",
                      limits->lines, plural(limits->lines == 1));
    else
        buffer_printf(text, "stopped at the time limit of %g second%s (--timeout)", seconds,
                      plural(limits->milliseconds == MILLISECONDS_PER_SECOND));
}

void report_limit_reached(Diagnostics *diags, Position position, LimitKind kind,
                          const Limits *limits) {
    Buffer text = {0};
    add_limit(&text, kind, limits);
    diag_error(diags, position, "%s", buffer_text(&text));
    buffer_free(&text);
}

static void add_heading(Context *context, const Outcome *outcome, const Limits *limits,
                        const Explanation *explanation) {
    Buffer text = {0};
    if (outcome->kind == OUTCOME_ABEND)
        add_abend(&text, &outcome->abend);
    else if (outcome->kind == OUTCOME_LIMIT)
        add_limit(&text, outcome->limit, limits);
    else
        buffer_add_text(&text, "interrupted");
    if (explanation->cause)
        buffer_printf(&text, ": %s", explanation->cause);
    diag_error(&context->diags, explanation->position, "%s", buffer_text(&text));
    buffer_free(&text);
}

static void print_operands(const Messages *messages, const Explanation *explanation) {
    if (explanation->instruction)
        messages_line(messages, "  %s", explanation->instruction);
    size_t width = 0;
    for (size_t i = 0; i < explanation->operands.count; i++)
        if (strlen(explanation->operands.items[i].name) > width)
            width = strlen(explanation->operands.items[i].name);
    for (size_t i = 0; i < explanation->operands.count; i++)
        messages_line(messages, "  %-*s  %s", (int)width, explanation->operands.items[i].name,
                      explanation->operands.items[i].value);
}

static void add_notes(Context *context, const Explanation *explanation) {
    for (size_t i = 0; i < explanation->notes.count; i++)
        diag_note(&context->diags, explanation->notes.items[i].position, "%s",
                  explanation->notes.items[i].text);
}

/* A reader wants the operands next to their line; JSON wants the notes inside their error. */
static void print_cause(Context *context, const Explanation *explanation) {
    const Messages *messages = &context->messages;
    if (messages->as_json)
        add_notes(context, explanation);
    context_flush(context);
    print_operands(messages, explanation);
    if (!messages->as_json)
        add_notes(context, explanation);
    context_flush(context);
    if (explanation->hint)
        messages_line(messages, "  hint: %s", explanation->hint);
}

static void print_list(const Messages *messages, const char *title, const Phrases *phrases) {
    if (phrases->count > 0)
        messages_line(messages, "  %s:", title);
    for (size_t i = 0; i < phrases->count; i++)
        messages_line(messages, "    %s", phrases->items[i]);
}

static void print_address(const Messages *messages, Runtime *runtime, const Outcome *outcome) {
    Inspector view;
    inspect_runtime(&view, runtime, NULL);
    Place place = inspect_place(&view, outcome->address);
    Buffer text = {0};
    if (!inspect_add_section_offset(&text, &place))
        buffer_add_text(&text, "outside the program's sections");
    messages_line(messages,
                  "  at %0*" PRIX64 " (%s), condition code %u, after %" PRIu64 " instruction%s",
                  inspect_address_digits(place.address), place.address, buffer_text(&text),
                  sim_psw(view.sim).cc, outcome->instructions, plural(outcome->instructions == 1));
    buffer_free(&text);
}

void report_registers(const Messages *messages, const Sim *sim) {
    bool is_wide = sim_registers_used(sim) & SIM_USED_HIGH_HALVES;
    for (unsigned first = 0; first < SIM_REGISTERS; first += REGISTERS_PER_LINE) {
        Buffer line = {0};
        for (unsigned number = first; number < first + REGISTERS_PER_LINE; number++)
            buffer_printf(&line, "  R%-2u %0*" PRIX64, number, is_wide ? WIDE_DIGITS : WORD_DIGITS,
                          is_wide ? sim_wide_register(sim, number) : sim_register(sim, number));
        messages_line(messages, "%s", buffer_text(&line));
        buffer_free(&line);
    }
}

/* Most programs never touch these, and then all four still hold the same. */
static void print_floating_registers(const Messages *messages, const Sim *sim) {
    Buffer line = {0};
    bool differ = false;
    for (unsigned number = 0; number <= LAST_FLOATING_REGISTER; number += 2) {
        differ |= sim_float_register(sim, number) != sim_float_register(sim, 0);
        buffer_printf(&line, "  F%-2u %016" PRIX64, number, sim_float_register(sim, number));
    }
    if (differ)
        messages_line(messages, "%s", buffer_text(&line));
    buffer_free(&line);
}

void report_outcome(Context *context, Runtime *runtime, const Outcome *outcome,
                    const Recording *recording) {
    const Messages *messages = &context->messages;
    context_flush(context);
    if (outcome->kind == OUTCOME_RETURNED || outcome->kind == OUTCOME_HOST_FAILURE)
        return;
    Explanation explanation;
    explain_outcome(&explanation, runtime, outcome, recording);
    add_heading(context, outcome, &recording_options(recording)->limits, &explanation);
    print_cause(context, &explanation);
    print_list(messages, "calls, innermost first", &explanation.calls);
    print_list(messages, "last branches, latest first", &explanation.branches);
    print_address(messages, runtime, outcome);
    report_registers(messages, runtime_machine(runtime));
    print_floating_registers(messages, runtime_machine(runtime));
    explain_free(&explanation);
}
