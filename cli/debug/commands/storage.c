/* The commands that show storage: as a dump, as units, and as instructions. */
#include "cli/debug/commands/commands.h"

#include "cli/debug/language/format.h"
#include "cli/debug/language/value.h"
#include "cli/debug/show.h"
#include "cli/debug/signals.h"
#include "cli/inspect/datum.h"

#include <inttypes.h>
#include <string.h>

enum { DECIMAL = 10, LINE_BYTES = 16, USUAL_DUMP = 64, USUAL_STRING = 32, HEX_WIDTH = 37 };
enum { NAME_WIDTH = 22, INSTRUCTIONS_AHEAD = 10, STATEMENTS_BEHIND = 3 };

typedef struct {
    uint64_t count; /* 0 if none was given */
    char letter;    /* 0 for a dump */
    size_t unit;    /* 0 if none was given */
} Layout;

static bool read_layout(Debugger *debugger, const char *word, Layout *layout) {
    static const char units[] = "bhwg";
    char *rest;
    layout->count = strtoull(word + 1, &rest, DECIMAL);
    for (; *rest; rest++) {
        if (strchr(units, *rest))
            layout->unit = (size_t)1 << (strchr(units, *rest) - units);
        else if (strchr(FORMAT_LETTERS "i", *rest))
            layout->letter = *rest;
        else
            return debugger_fail(debugger, "%s is no count, format and unit; try 'help x'", word);
    }
    return layout->count <= LONGEST_VALUE || debugger_fail(debugger, "that count is too large");
}

static bool read_next(Debugger *debugger, uint8_t *bytes, size_t size) {
    if (!view_read(debugger_view(debugger), debugger->examined, bytes, size))
        return debugger_lacks_storage(debugger, debugger->examined);
    debugger->examined += size;
    return true;
}

static void start_line(Debugger *debugger) {
    const View *view = debugger_view(debugger);
    view_add_address(&debugger->text, view, debugger->examined);
    view_pad(&debugger->text, 0, inspect_program(&view->inspector, 0) ? NAME_WIDTH : 0);
}

static bool dump(Debugger *debugger, uint64_t size) {
    Buffer *out = &debugger->text;
    for (uint8_t data[LINE_BYTES]; size > 0 && !signals_want_pause();) {
        Bytes bytes = {data, size < sizeof data ? (size_t)size : sizeof data};
        start_line(debugger);
        if (!read_next(debugger, data, bytes.size))
            return false;
        size_t start = out->size;
        for (size_t i = 0; i < bytes.size; i++)
            buffer_printf(out, "%s%02X", i && i % FULLWORD == 0 ? " " : "", data[i]);
        view_pad(out, start, HEX_WIDTH);
        datum_add_characters(out, debugger_view(debugger)->inspector.page, bytes);
        debugger_say_text(debugger);
        size -= bytes.size;
    }
    return true;
}

static bool show_units(Debugger *debugger, Layout layout) {
    Scope scope = debugger_scope(debugger);
    uint8_t data[LONGEST_CONSTANT];
    for (uint64_t left = layout.count; left > 0 && !signals_want_pause();) {
        start_line(debugger);
        for (size_t used = 0; left > 0 && used < LINE_BYTES; used += layout.unit, left--) {
            if (!read_next(debugger, data, layout.unit))
                return false;
            format_bytes(&debugger->text, &scope, layout.letter, (Bytes){data, layout.unit});
            buffer_add_text(&debugger->text, "  ");
        }
        debugger_say_text(debugger);
    }
    return true;
}

/* What the source says is a constant is not taken for instructions. */
static bool skip_constants(Debugger *debugger) {
    const View *view = debugger_view(debugger);
    Place place = inspect_place(&view->inspector, debugger->examined);
    if (!place.statement || place.statement->kind == SOURCE_INSTRUCTION ||
        place.address == debugger_address(debugger))
        return false;
    buffer_add_text(&debugger->text, "   ");
    view_add_address(&debugger->text, view, place.address);
    view_pad(&debugger->text, strlen("   "), NAME_WIDTH);
    if (place.statement->kind == SOURCE_LITERAL)
        buffer_add_text(&debugger->text, place.statement->text);
    else
        view_add_operation(&debugger->text, place.statement);
    debugger_say_text(debugger);
    SimAddress end = inspect_statement_address(&place) + place.statement->length;
    debugger->examined = end > place.address ? end : place.address + 1;
    return true;
}

static bool show_instructions(Debugger *debugger, uint64_t count, SimAddress end) {
    for (; count > 0 && debugger->examined < end && !signals_want_pause(); count--) {
        if (skip_constants(debugger))
            continue;
        SimAddress address = debugger->examined + debugger->examined % 2;
        buffer_add_text(&debugger->text, address == debugger_address(debugger) ? "=> " : "   ");
        unsigned length = show_add_instruction(&debugger->text, debugger_view(debugger), address);
        if (length == 0)
            return debugger_lacks_storage(debugger, address);
        debugger_say_text(debugger);
        debugger->examined = address + length;
    }
    return true;
}

/* Sets the address, and gives the size of a field that is named. */
static bool find_start(Debugger *debugger, const char *text, uint64_t *size) {
    Scope scope = debugger_scope(debugger);
    Expression expression = {0};
    Value value;
    bool is_found = expr_parse_all(&expression, &scope, text) &&
                    expr_address(&expression, &scope, &debugger->examined);
    if (is_found && expr_value(&expression, &scope, &value) && value.kind == VALUE_STORAGE &&
        !value_is_label(&value) && (value.symbol || value.type != 'F' || value.count > 1))
        *size = value_stride(&value) * value.count;
    expr_free(&expression);
    return is_found;
}

static bool examine(Debugger *debugger, Layout layout, uint64_t field_size) {
    if (layout.letter == 'i')
        return show_instructions(debugger, layout.count ? layout.count : 1, UINT64_MAX);
    if (!layout.letter || layout.letter == 'c' || (layout.letter == 'x' && !layout.unit)) {
        size_t unit = layout.unit ? layout.unit : layout.letter == 'x' ? FULLWORD : 1;
        return dump(debugger, layout.count ? layout.count * unit
                              : field_size ? field_size
                                           : USUAL_DUMP);
    }
    bool takes_field =
        strchr("pszf", layout.letter) && field_size > 0 && field_size <= LONGEST_CONSTANT;
    if (!layout.unit)
        layout.unit = takes_field            ? (size_t)field_size
                      : layout.letter == 's' ? USUAL_STRING
                                             : FULLWORD;
    layout.count += layout.count == 0;
    return show_units(debugger, layout);
}

bool debug_examine(Debugger *debugger, const char *arguments) {
    Layout layout = {0};
    uint64_t field_size = 0;
    const char *word = *arguments == '/' ? debugger_take_word(debugger, &arguments) : "";
    debugger->repeat.size = 0;
    if ((*word && !read_layout(debugger, word, &layout)) ||
        (*arguments && !find_start(debugger, arguments, &field_size)))
        return false;
    buffer_printf(&debugger->repeat, "x%s", word);
    return examine(debugger, layout, field_size);
}

/* Only the source can say where earlier instructions start. */
static SimAddress somewhat_before(const View *view, SimAddress address) {
    for (unsigned i = 0; i < STATEMENTS_BEHIND; i++) {
        Place place = inspect_place(&view->inspector, address - 1);
        if (!place.statement || place.statement->kind != SOURCE_INSTRUCTION)
            break;
        address = inspect_statement_address(&place);
    }
    return address;
}

static bool read_end(Debugger *debugger, const char *text, SimAddress *end) {
    Scope scope = debugger_scope(debugger);
    if (*text++ != ',')
        return debugger_fail(debugger, "usage: disassemble [FROM[,TO]]");
    text += strspn(text, " ");
    if (!expr_address_of(&scope, text, end))
        return false;
    *end += *text == '+' ? debugger->examined : 0;
    return *end > debugger->examined || debugger_fail(debugger, "the range ends before it starts");
}

bool debug_disassemble(Debugger *debugger, const char *arguments) {
    Scope scope = debugger_scope(debugger);
    Expression start = {0};
    SimAddress end = UINT64_MAX;
    debugger->examined = somewhat_before(scope.view, scope.address);
    bool is_valid = !*arguments || (expr_parse(&start, &scope, &arguments, false) &&
                                    expr_address(&start, &scope, &debugger->examined) &&
                                    (!*arguments || read_end(debugger, arguments, &end)));
    expr_free(&start);
    if (is_valid)
        buffer_printf(&debugger->repeat, "x/%di", INSTRUCTIONS_AHEAD);
    return is_valid &&
           show_instructions(debugger, end == UINT64_MAX ? INSTRUCTIONS_AHEAD : UINT64_MAX, end);
}
