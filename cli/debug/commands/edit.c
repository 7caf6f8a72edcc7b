/* ED and EDMK, one pattern byte at a time, by the steps that the machine takes. */
#include "cli/debug/commands/commands.h"

#include "cli/inspect/datum.h"
#include "sim/arith/edit.h"

#include <inttypes.h>

enum { LONGEST_PATTERN = 256, PATTERN_WIDTH = 19, DIGIT_WIDTH = 7, RESULT_WIDTH = 11 };
enum { SIGNIFICANCE_WIDTH = 14, PSW_ASCII_SHIFT = 51 };

typedef struct {
    SimAddress address, source;
    uint8_t bytes[LONGEST_PATTERN]; /* edited as far as the view has come */
    size_t size;
    bool marks; /* it is EDMK */
    EditState state;
    size_t mark; /* one more than the offset of the byte that EDMK marks; 0 for none */
} Edit;

static bool find_edit(Debugger *debugger, Edit *edit) {
    const View *view = debugger_view(debugger);
    Snapshot snapshot;
    Decoded decoded;
    if (timeline_has_ended(&debugger->timeline) ||
        !view_snapshot(view, debugger_address(debugger), &snapshot) ||
        !inspect_decode(&view->inspector, &snapshot, &decoded) ||
        decoded.operands[0].data != DATA_PATTERN)
        return false;
    *edit = (Edit){.address = decoded.operands[0].address,
                   .source = decoded.operands[1].address,
                   .size = (size_t)decoded.operands[0].size,
                   .marks = opcode_id(decoded.opcode) == OPCODE_EDMK};
    return true;
}

static void add_byte(Buffer *out, const CodePage *page, uint8_t byte) {
    buffer_printf(out, "%02X ", byte);
    datum_add_characters(out, page, (Bytes){&byte, 1});
}

static void add_pattern_byte(Buffer *out, const CodePage *page, uint8_t byte) {
    if (byte == EDIT_DIGIT_SELECTOR || byte == EDIT_SIGNIFICANCE_STARTER ||
        byte == EDIT_FIELD_SEPARATOR)
        buffer_printf(out, "%02X %s", byte,
                      byte == EDIT_DIGIT_SELECTOR    ? "digit"
                      : byte == EDIT_FIELD_SEPARATOR ? "new field"
                                                     : "digit, start");
    else
        add_byte(out, page, byte);
}

static void add_reason(Buffer *out, const Edit *edit, size_t offset, EditStep step) {
    uint8_t pattern = edit->bytes[offset];
    bool was_significant = edit->state.significance;
    if (pattern == EDIT_FIELD_SEPARATOR)
        buffer_add_text(out, "filled");
    else if (!edit_takes_digit(pattern))
        buffer_add_text(out, offset == 0       ? "the fill character"
                             : was_significant ? "kept"
                                               : "filled");
    else if (step.marks)
        buffer_printf(out, "first significant digit%s", edit->marks ? "; R1 marks it" : "");
    else
        buffer_add_text(out, was_significant ? "digit" : "leading zero, filled");
    if (pattern == EDIT_SIGNIFICANCE_STARTER && !was_significant && !step.marks)
        buffer_add_text(out, "; significance forced");
    if (step.sign)
        buffer_printf(out, "; sign %X is %s", step.sign,
                      packed_is_minus(step.sign) ? "minus" : "plus, so significance ends");
}

static void say_step(Debugger *debugger, const Edit *edit, size_t offset, EditStep step) {
    Buffer *out = &debugger->text;
    const CodePage *page = debugger_view(debugger)->inspector.page;
    buffer_printf(out, "%4zu  ", offset);
    size_t start = out->size;
    add_pattern_byte(out, page, edit->bytes[offset]);
    view_pad(out, start, PATTERN_WIDTH);
    start = out->size;
    if (edit_takes_digit(edit->bytes[offset]))
        buffer_printf(out, "%X", step.digit);
    view_pad(out, start, DIGIT_WIDTH);
    if (step.invalid) {
        debugger_say(debugger, "not a digit: a data exception (S0C7)");
        return;
    }
    start = out->size;
    add_byte(out, page, step.result);
    view_pad(out, start, RESULT_WIDTH);
    buffer_printf(out, "%-*s", SIGNIFICANCE_WIDTH, step.next.significance ? "on" : "off");
    add_reason(out, edit, offset, step);
    debugger_say_text(debugger);
}

/* A source that runs on into the pattern meets edited bytes. */
static bool take_source(Debugger *debugger, Edit *edit, uint8_t *byte) {
    SimAddress address = edit->source++;
    if (address - edit->address < edit->size)
        *byte = edit->bytes[address - edit->address];
    else if (!view_read(debugger_view(debugger), address, byte, 1))
        return debugger_lacks_storage(debugger, address);
    return true;
}

static void say_result(Debugger *debugger, const Edit *edit, SimAddress first_source) {
    static const char *const meanings[] = {"zero", "negative", "positive"};
    const Inspector *inspector = &debugger_view(debugger)->inspector;
    unsigned cc = edit_condition(edit->state);
    buffer_add_text(&debugger->text, "Result ");
    datum_add_characters(&debugger->text, inspector->page, (Bytes){edit->bytes, edit->size});
    debugger_say(debugger, ", condition code %u (%s); source bytes used: %" PRIu64, cc,
                 meanings[cc], edit->source - first_source);
    if (edit->marks && edit->mark) {
        buffer_add_text(&debugger->text, "R1 will point to ");
        inspect_add_name(&debugger->text, inspector, edit->address + edit->mark - 1);
        debugger_say_text(debugger);
    } else if (edit->marks) {
        debugger_say(debugger, "No digit starts significance, so R1 is left as it is");
    }
}

static void say_heading(Debugger *debugger, const Edit *edit) {
    const Inspector *inspector = &debugger_view(debugger)->inspector;
    buffer_printf(&debugger->text, "%s of ", edit->marks ? "EDMK" : "ED");
    inspect_add_name(&debugger->text, inspector, edit->source);
    buffer_add_text(&debugger->text, " into ");
    inspect_add_name(&debugger->text, inspector, edit->address);
    debugger_say(debugger, "\nByte  %-*s%-*s%-*s%s", PATTERN_WIDTH, "Pattern", DIGIT_WIDTH, "Digit",
                 RESULT_WIDTH, "Result", "Significance");
}

static bool uses_ascii(const Debugger *debugger) {
    const Bare *bare = debugger_view(debugger)->bare;
    return bare && debugger->context->options->arch == ARCH_360 &&
           bare_psw(bare) >> PSW_ASCII_SHIFT & 1U;
}

static bool say_edit(Debugger *debugger, Edit *edit) {
    SimAddress first_source = edit->source;
    if (!view_read(debugger_view(debugger), edit->address, edit->bytes, edit->size))
        return debugger_lacks_storage(debugger, edit->address);
    say_heading(debugger, edit);
    edit->state = edit_begin(edit->bytes[0], uses_ascii(debugger));
    for (size_t offset = 0; offset < edit->size; offset++) {
        uint8_t source = 0;
        if (edit_needs_source(edit->state, edit->bytes[offset]) &&
            !take_source(debugger, edit, &source))
            return false;
        EditStep step = edit_step(edit->state, edit->bytes[offset], source);
        say_step(debugger, edit, offset, step);
        if (step.invalid)
            return true;
        edit->mark = step.marks ? offset + 1 : edit->mark;
        edit->bytes[offset] = step.result;
        edit->state = step.next;
    }
    say_result(debugger, edit, first_source);
    return true;
}

/* An edit that has just run has used up its pattern, so it is seen from the moment before. */
bool debug_edit(Debugger *debugger, const char *arguments) {
    (void)arguments;
    Timeline *timeline = &debugger->timeline;
    uint64_t now = timeline->now;
    Edit edit;
    if (!find_edit(debugger, &edit) && now > 0)
        timeline_go_to(timeline, now - 1);
    bool is_shown = find_edit(debugger, &edit)
                        ? say_edit(debugger, &edit)
                        : debugger_fail(debugger, "neither the next instruction nor the last is "
                                                  "an ED or EDMK");
    timeline_go_to(timeline, now);
    return is_shown;
}
