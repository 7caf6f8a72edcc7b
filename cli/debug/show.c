/* Positions, stops and displays. */
#include "cli/debug/show.h"

#include "cli/bare/words.h"
#include "cli/debug/language/format.h"
#include "cli/debug/signals.h"
#include "cli/trace/source.h"
#include "common/disassemble.h"

#include <inttypes.h>
#include <string.h>

enum { ADDRESS_WIDTH = 22, BYTES_WIDTH = 14, INSTRUCTION_WIDTH = 28 };

void show_add_place(Buffer *out, const View *view, SimAddress address) {
    Place place = inspect_place(&view->inspector, address);
    Position position = inspect_position(&place);
    inspect_add_name(out, &view->inspector, address);
    if (position.file)
        buffer_printf(out, " at %s:%" PRIu32, position.file, position.line);
}

/* Without source, the operands can be named only where the registers are those of now. */
static void add_operand_names(Buffer *out, const View *view, const Snapshot *snapshot) {
    Decoded decoded;
    if (snapshot->address != sim_psw(view->inspector.sim).address ||
        !inspect_decode(&view->inspector, snapshot, &decoded))
        return;
    for (size_t i = 0; i < decoded.count; i++) {
        const Operand *operand = &decoded.operands[i];
        if (operand->class == CLASS_STORAGE || operand->class == CLASS_TARGET) {
            inspect_add_name(out, &view->inspector, operand->address);
            buffer_add_byte(out, ' ');
        }
    }
}

unsigned show_add_instruction(Buffer *out, const View *view, SimAddress address) {
    Snapshot snapshot;
    size_t start = out->size;
    view_add_address(out, view, address);
    view_pad(out, start, inspect_program(&view->inspector, 0) ? ADDRESS_WIDTH : 0);
    if (!view_snapshot(view, address, &snapshot)) {
        buffer_add_text(out, "(no storage)");
        return 0;
    }
    const uint8_t *text = snapshot.under_execute ? snapshot.execute_text : snapshot.text;
    start = out->size;
    for (unsigned i = 0; i < snapshot.length; i++)
        buffer_printf(out, "%02X", text[i]);
    view_pad(out, start, BYTES_WIDTH);
    start = out->size;
    disassemble(out, &view->inspector.opcodes, text);
    view_pad(out, start, INSTRUCTION_WIDTH);
    Place place = inspect_place(&view->inspector, address);
    if (inspect_is_instruction(&place))
        view_add_operation(out, place.statement);
    else
        add_operand_names(out, view, &snapshot);
    return snapshot.length;
}

void show_position(Debugger *debugger, bool with_place, bool with_instruction) {
    const View *view = debugger_view(debugger);
    SimAddress address = debugger_address(debugger);
    Place place = inspect_place(&view->inspector, address);
    Position position = inspect_position(&place);
    if (position.file && (with_place || position.file != debugger->shown_file)) {
        show_add_place(&debugger->text, view, address);
        debugger_say_text(debugger);
    }
    if (position.file)
        debugger_say(debugger, "%-6" PRIu32 " %s", position.line, position.source);
    if (with_instruction || !inspect_is_instruction(&place)) {
        buffer_add_text(&debugger->text, "=> ");
        show_add_instruction(&debugger->text, view, address);
        debugger_say_text(debugger);
    } else if (place.statement != place.written && !source_starts_line(place.statement)) {
        debugger_say(debugger, "%-6s %s", "+", place.statement->text);
    }
    debugger->shown_file = position.file;
    debugger->listed.line = 0;
}

const char *show_point_kind(const Point *point) {
    if (point->kind == POINT_BREAK)
        return point->is_temporary ? "Temporary breakpoint" : "Breakpoint";
    return point->kind == POINT_WATCH ? "Watchpoint" : "Catchpoint";
}

static void show_contents(Debugger *debugger, const char *heading, const Point *point,
                          const Buffer *contents) {
    Scope scope = debugger_scope(debugger);
    buffer_add_text(&debugger->text, heading);
    format_contents(&debugger->text, &scope, &point->watched, 0, buffer_bytes(contents));
    debugger_say_text(debugger);
}

/* Of a long field, the first bytes may not show the change. */
static void show_first_difference(Debugger *debugger, const Point *point) {
    enum { LONG_FIELD = 16 };
    size_t size = point->contents.size, offset = 0;
    if (point->watched.kind != VALUE_STORAGE || size <= LONG_FIELD || point->earlier.size != size)
        return;
    while (offset < size && point->earlier.data[offset] == point->contents.data[offset])
        offset++;
    buffer_add_text(&debugger->text, "The first byte that differs is ");
    inspect_add_name(&debugger->text, &debugger_view(debugger)->inspector,
                     point->watched.address + offset);
    debugger_say_text(debugger);
}

static void show_change(Debugger *debugger, const Point *point, bool is_backward) {
    const Timeline *timeline = &debugger->timeline;
    uint64_t moment = timeline->now + is_backward;
    debugger_say(debugger, ": %s", point->text);
    show_contents(debugger, "Old value = ", point, &point->earlier);
    show_contents(debugger, "New value = ", point, &point->contents);
    show_first_difference(debugger, point);
    if (changes_next(&timeline->changes, moment) == moment) {
        debugger_say(debugger, "You made a change with 'set' %s.",
                     is_backward ? "after this instruction" : "here");
    } else if (is_backward) {
        debugger_say(debugger, "This instruction makes the change:");
    } else {
        buffer_add_text(&debugger->text, "Changed by ");
        show_add_place(&debugger->text, debugger_view(debugger),
                       timeline_has_ended(timeline) ? timeline->flow.address
                                                    : timeline->flow.previous);
        debugger_say_text(debugger);
    }
}

static void show_interruptions(Debugger *debugger, const Point *point, bool is_backward) {
    const Timeline *timeline = &debugger->timeline;
    if (is_backward)
        debugger_say(debugger, ": an interruption follows this instruction");
    for (BareClass class = 0; class < BARE_CLASSES && !is_backward; class ++) {
        if (!((point->classes & timeline->interruptions) >> class & 1U))
            continue;
        buffer_add_text(&debugger->text, debugger->text.size ? ": " : "");
        bare_words_add_interruption(&debugger->text, &timeline->target->interruption[class]);
        buffer_add_text(&debugger->text, "; old PSW ");
        bare_words_add_psw(&debugger->text, timeline->target->interruption[class].old_psw);
        debugger_say_text(debugger);
    }
}

static void show_hit(Debugger *debugger, Point *point, bool is_backward) {
    buffer_printf(&debugger->text, "%s %u", show_point_kind(point), point->number);
    if (point->kind == POINT_WATCH) {
        show_change(debugger, point, is_backward);
    } else if (point->kind == POINT_CATCH) {
        show_interruptions(debugger, point, is_backward);
    } else {
        buffer_add_text(&debugger->text, ", ");
        show_add_place(&debugger->text, debugger_view(debugger), debugger_address(debugger));
        debugger_say_text(debugger);
        Place place =
            inspect_place(&debugger_view(debugger)->inspector, debugger_address(debugger));
        debugger->shown_file = inspect_position(&place).file;
    }
    if (point->complaint.size > 0)
        debugger_say(debugger, "Its condition cannot be tested: %s.",
                     buffer_text(&point->complaint));
}

static bool show_hits(Debugger *debugger, bool is_backward) {
    Points *points = &debugger->points;
    bool has_named_place = false;
    for (size_t i = 0; i < points->all.count; i++)
        if (points->all.items[i]->is_hit)
            show_hit(debugger, points->all.items[i], is_backward);
    for (size_t i = points->all.count; i > 0; i--) {
        Point *point = points->all.items[i - 1];
        if (!point->is_hit)
            continue;
        point->is_hit = false;
        has_named_place |= point->kind == POINT_BREAK;
        script_insert_point_commands(&debugger->script, buffer_text(&point->commands));
        if (point->is_temporary)
            points_delete(points, point);
    }
    return has_named_place;
}

static void show_end(Debugger *debugger) {
    Timeline *timeline = &debugger->timeline;
    Target *target = timeline->target;
    (void)fflush(debugger->context->output);
    target->class->report(target, &timeline->changes);
    context_flush(debugger->context);
    if (target->view.bare)
        debugger_say(debugger, "The machine has stopped.");
    else if (target->outcome.kind == OUTCOME_RETURNED)
        debugger_say(debugger, "The program has ended with return code %" PRIu32 ".",
                     target->outcome.return_code);
    else
        debugger_say(debugger, "The program has stopped here; 'reverse-step' goes back.");
}

bool show_halt(Debugger *debugger, Halt halt, bool is_backward) {
    bool has_named_place =
        (halt == HALT_POINT || halt == HALT_END) && show_hits(debugger, is_backward);
    if (halt == HALT_END)
        show_end(debugger);
    else if (halt == HALT_START)
        debugger_say(debugger, "This is the start of the program.");
    else if (halt == HALT_PAUSE)
        debugger_say(debugger, "%s",
                     !signals_want_pause()             ? "Stopped at the time limit (--timeout)."
                     : debugger->script.is_interactive ? "\nInterrupted."
                                                       : "Interrupted.");
    return has_named_place;
}

/* A display that means nothing here, as outside a USING, is passed over. */
void show_display(Debugger *debugger, const Display *display) {
    Scope scope = debugger_scope(debugger);
    Buffer *out = &debugger->text;
    Expression expression = {0};
    Value value;
    SimAddress address = 0;
    buffer_printf(out, "%u: ", display->number);
    bool is_shown = expr_parse_all(&expression, &scope, display->text);
    if (is_shown && display->letter == 'i') {
        is_shown = expr_address(&expression, &scope, &address) &&
                   show_add_instruction(out, scope.view, address);
    } else if (is_shown) {
        buffer_printf(out, "%s = ", display->text);
        is_shown = expr_value(&expression, &scope, &value) &&
                   format_value(out, &scope, &value, display->letter);
    }
    if (is_shown)
        debugger_say_text(debugger);
    out->size = 0;
    expr_free(&expression);
}

void show_displays(Debugger *debugger) {
    for (size_t i = 0; i < debugger->displays.count; i++)
        show_display(debugger, &debugger->displays.items[i]);
}
