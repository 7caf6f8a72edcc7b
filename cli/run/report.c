/* The report of an abend, a limit or an interruption: cause, source line, address, registers. */
#include "cli/run/report.h"

#include <inttypes.h>

enum {
    REGISTERS_PER_LINE = 4,
    LAST_FLOATING_REGISTER = 6,
    MILLISECONDS = 1000,
    LONGEST_GAP = 4096
};

/* An address, in the program's terms. */
typedef struct {
    const LoadedProgram *loaded; /* NULL if it is in no program */
    uint32_t offset;
    Position position; /* empty without a source map */
} Place;

static Place place_of(const Runtime *runtime, uint32_t address) {
    Place place = {.loaded = runtime_program_at(runtime, address)};
    if (!place.loaded)
        return place;
    place.offset = address - place.loaded->address;
    const SourceMap *map = place.loaded->program.source_map;
    const SourceStatement *statement = map ? sourcemap_statement_at(map, place.offset) : NULL;
    if (statement)
        place.position = sourcemap_position(map, sourcemap_outermost(map, statement));
    return place;
}

/* A program that runs off its end, or into a gap, stops where there is no statement. */
static void note_statement_before(Diagnostics *diags, Place place) {
    const SourceMap *map = place.loaded ? place.loaded->program.source_map : NULL;
    if (!map || place.position.file)
        return;
    for (uint32_t back = 1; back <= place.offset && back <= LONGEST_GAP; back++) {
        const SourceStatement *statement = sourcemap_statement_at(map, place.offset - back);
        if (statement) {
            diag_note(diags, sourcemap_position(map, sourcemap_outermost(map, statement)),
                      "no statement is at that address; this is the last one before it");
            return;
        }
    }
}

static void report_abend(Diagnostics *diags, Position position, const Abend *abend) {
    Buffer text = {0};
    if (abend->kind == ABEND_SYSTEM)
        buffer_printf(&text, "abend S%03X", (unsigned)abend->code);
    else if (abend->kind == ABEND_USER)
        buffer_printf(&text, "abend U%04u", (unsigned)abend->code);
    else
        buffer_printf(&text, "ASSIST abend %u", (unsigned)abend->code);
    if (abend->name)
        buffer_printf(&text, " (%s)", abend->name);
    if (abend->cause)
        buffer_printf(&text, ": %s", abend->cause);
    diag_error(diags, position, "%s", buffer_text(&text));
    buffer_free(&text);
}

static const char *plural(bool is_one) {
    return is_one ? "" : "s";
}

void report_limit_reached(Diagnostics *diags, Position position, LimitKind kind,
                          const Limits *limits) {
    double seconds = (double)limits->milliseconds / MILLISECONDS;
    if (kind == LIMIT_INSTRUCTIONS)
        diag_error(diags, position,
                   "stopped at the limit of %" PRIu64 " instruction%s (--max-instructions)",
                   limits->instructions, plural(limits->instructions == 1));
    else if (kind == LIMIT_LINES)
        diag_error(diags, position,
                   "stopped at the limit of %" PRIu64 " line%s of output (--max-lines)",
                   limits->lines, plural(limits->lines == 1));
    else
        diag_error(diags, position, "stopped at the time limit of %g second%s (--timeout)", seconds,
                   plural(limits->milliseconds == MILLISECONDS));
}

static void add_section_offset(Buffer *text, Place place) {
    const EsdItem *section =
        place.loaded ? module_section_at(place.loaded->program.module, place.offset) : NULL;
    if (!section) {
        buffer_add_text(text, "outside the program's sections");
        return;
    }
    const char *name = *section->name ? section->name : "the unnamed section";
    for (; *name; name++)
        buffer_add_utf8(text, (uint8_t)*name);
    buffer_printf(text, "+X'%" PRIX32 "'", place.offset - section->address);
}

static void print_address(const Messages *messages, const Sim *sim, const Outcome *outcome,
                          Place place) {
    Buffer text = {0};
    add_section_offset(&text, place);
    messages_line(messages,
                  "  at %06" PRIX32 " (%s), condition code %u, after %" PRIu64 " instruction%s",
                  outcome->address, buffer_text(&text), sim_psw(sim).cc, outcome->instructions,
                  plural(outcome->instructions == 1));
    buffer_free(&text);
}

void report_registers(const Messages *messages, const Sim *sim) {
    for (unsigned first = 0; first < SIM_REGISTERS; first += REGISTERS_PER_LINE) {
        Buffer line = {0};
        for (unsigned number = first; number < first + REGISTERS_PER_LINE; number++)
            buffer_printf(&line, "  R%-2u %08" PRIX32, number, sim_register(sim, number));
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
    const Limits *limits = &recording_options(recording)->limits;
    Diagnostics *diags = &context->diags;
    if (outcome->kind == OUTCOME_RETURNED || outcome->kind == OUTCOME_HOST_FAILURE) {
        context_flush(context);
        return;
    }
    Place place = place_of(runtime, outcome->address);
    if (outcome->kind == OUTCOME_ABEND)
        report_abend(diags, place.position, &outcome->abend);
    else if (outcome->kind == OUTCOME_LIMIT)
        report_limit_reached(diags, place.position, outcome->limit, limits);
    else
        diag_error(diags, place.position, "interrupted");
    note_statement_before(diags, place);
    context_flush(context);
    const Sim *sim = runtime_machine(runtime);
    print_address(&context->messages, sim, outcome, place);
    report_registers(&context->messages, sim);
    print_floating_registers(&context->messages, sim);
}
