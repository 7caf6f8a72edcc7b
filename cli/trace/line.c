/* Puts an instruction and its effects into words. */
#include "cli/trace/line.h"

#include "cli/host/path.h"
#include "cli/inspect/datum.h"
#include "common/disassemble.h"

#include <inttypes.h>
#include <string.h>

enum { PLACE_WIDTH = 22, STATEMENT_WIDTH = 28, MOST_STORES = 4 };
enum { MOST_HEX_SHOWN = 16, MOST_TEXT_SHOWN = 40, LONG_FLOAT_SIZE = 8 };

static void add_register(Buffer *out, unsigned number, uint64_t value) {
    buffer_printf(out, value > UINT32_MAX ? " G%u=%016" PRIX64 : " R%u=%08" PRIX64, number, value);
}

static void add_float_register(Buffer *out, unsigned number, uint64_t value) {
    uint8_t bytes[LONG_FLOAT_SIZE];
    be_put64(bytes, value);
    buffer_printf(out, " F%u=%.15g", number, datum_floating((Bytes){bytes, sizeof bytes}));
}

static void add_contents(Buffer *out, const View *view, char type, SimRange range) {
    uint8_t data[MOST_TEXT_SHOWN];
    uint64_t size = range.end - range.start;
    Bytes bytes = {data, size < sizeof data ? (size_t)size : sizeof data};
    if (!view_read(view, range.start, data, bytes.size)) {
        buffer_add_byte(out, '?');
        return;
    }
    if ((bytes.size < size && type != 'C') ||
        !datum_add_meaning(out, &view->inspector, type, bytes)) {
        bytes.size = bytes.size < MOST_HEX_SHOWN ? bytes.size : MOST_HEX_SHOWN;
        datum_add_hex(out, bytes);
    }
    if (bytes.size < size)
        buffer_add_text(out, "...");
}

/* `operand` is NULL for what a service stores. */
static void add_storage(TraceLine *line, const View *view, const Operand *operand, SimRange range) {
    const Inspector *inspector = &view->inspector;
    Place at = inspect_place(inspector, line->snapshot.text_address);
    const SourceSymbol *symbol =
        operand ? inspect_operand_symbol(&at, &line->decoded, operand) : NULL;
    Field field = {0};
    if (!symbol || !inspect_locate(inspector, &at, &line->snapshot.registers, symbol, &field) ||
        !field_holds(&field, range.start))
        field = inspect_field_at(inspector, range.start);
    char type = 'C';
    if (field_holds(&field, range.start)) {
        type = field.symbol->type;
        buffer_printf(&line->text, " %s", field.symbol->name);
        if (range.start > field.address)
            buffer_printf(&line->text, "+%" PRIu64, range.start - field.address);
    } else {
        buffer_printf(&line->text, " %s", view_digits(range.start).text);
    }
    buffer_add_byte(&line->text, '=');
    if (operand && operand->data == DATA_PATTERN)
        type = 'C';
    else if (operand && (operand->data != DATA_BINARY || !strchr("AVY", type)))
        type = datum_type_of(operand->data, type);
    if (line->decoded.opcode && line->decoded.opcode->flags & OP_REGISTER_RANGE)
        type = 'X';
    add_contents(&line->text, view, type, range);
}

static void add_statement(TraceLine *line, const View *view) {
    Buffer *out = &line->text;
    const Snapshot *snapshot = &line->snapshot;
    Place place = inspect_place(&view->inspector, snapshot->address);
    Position position = inspect_position(&place);
    buffer_printf(out, "%s ", view_digits(snapshot->address).text);
    if (position.file) {
        buffer_printf(out, "%s:%" PRIu32 "%s", path_last_name(position.file), position.line,
                      place.statement == place.written ? "" : "+");
    } else {
        inspect_add_section_offset(out, &place);
    }
    view_pad(out, 0, inspect_program(&view->inspector, 0) ? PLACE_WIDTH : 0);
    size_t start = out->size;
    if (inspect_is_instruction(&place))
        view_add_operation(out, place.statement);
    else
        disassemble(out, &view->inspector.opcodes,
                    snapshot->under_execute ? snapshot->execute_text : snapshot->text);
    view_pad(out, start, STATEMENT_WIDTH);
}

static void add_inputs(TraceLine *line, const View *view) {
    const Decoded *decoded = &line->decoded;
    bool is_range = decoded->opcode && decoded->opcode->flags & OP_REGISTER_RANGE;
    for (unsigned number = 0; number < SIM_REGISTERS && !is_range; number++) {
        if (decoded->reads & register_bit(number))
            add_register(&line->text, number, line->snapshot.registers.general[number]);
        if (decoded->float_reads & register_bit(number))
            add_float_register(&line->text, number, line->floats[number]);
    }
    for (size_t i = 0; i < decoded->count && !is_range; i++) {
        const Operand *operand = &decoded->operands[i];
        if (operand->class == CLASS_STORAGE && operand->access & ACCESS_READ && operand->size &&
            !operand->is_inexact)
            add_storage(line, view, operand,
                        (SimRange){operand->address, operand->address + operand->size});
    }
}

void trace_line_begin(TraceLine *line, const View *view, SimAddress address) {
    const Sim *sim = view->inspector.sim;
    line->is_begun = true;
    line->text.size = line->stores.count = 0;
    line->cc = sim_psw(sim).cc;
    for (unsigned number = 0; number < SIM_REGISTERS; number++)
        line->floats[number] = sim_float_register(sim, number);
    view_snapshot(view, address, &line->snapshot);

    inspect_decode(&view->inspector, &line->snapshot, &line->decoded);
    add_statement(line, view);
    add_inputs(line, view);
}

void trace_line_note_store(TraceLine *line, SimAddress address, size_t size) {
    SimRange *last = line->stores.count ? vec_last(&line->stores) : NULL;
    if (last && address >= last->start && address <= last->end)
        last->end = address + size > last->end ? address + size : last->end;
    else if (line->stores.count < MOST_STORES)
        vec_push(&line->stores, (SimRange){address, address + size});
}

/* The last instruction may have failed, and so not have set the condition code. */
static void add_changes(TraceLine *line, const View *view, bool ends_run) {
    const Decoded *decoded = &line->decoded;
    const Sim *sim = view->inspector.sim;
    for (unsigned number = 0; number < SIM_REGISTERS; number++) {
        if (sim_wide_register(sim, number) != line->snapshot.registers.general[number])
            add_register(&line->text, number, sim_wide_register(sim, number));
        if (sim_float_register(sim, number) != line->floats[number])
            add_float_register(&line->text, number, sim_float_register(sim, number));
    }
    const Operand *target = inspect_storage_operand(decoded, ACCESS_WRITE);
    for (size_t i = 0; i < line->stores.count; i++) {
        SimRange range = line->stores.items[i];
        add_storage(line, view, target && target->address == range.start ? target : NULL, range);
    }
    if (sim_psw(sim).cc != line->cc ||
        (!ends_run && decoded->opcode && decoded->opcode->flags & OP_SETS_CC))
        buffer_printf(&line->text, " CC=%u", sim_psw(sim).cc);
    if (sim_psw(sim).address != line->snapshot.address + line->snapshot.length) {
        buffer_add_text(&line->text, " to ");
        inspect_add_name(&line->text, &view->inspector, sim_psw(sim).address);
    }
}

void trace_line_end(TraceLine *line, const View *view, bool ends_run) {
    Buffer *out = &line->text;
    size_t before = out->size;
    buffer_add_text(out, " ->");
    size_t after = out->size;
    add_changes(line, view, ends_run);
    if (out->size == after)
        out->size = before;
    while (out->data[out->size - 1] == ' ')
        out->size--;
    line->is_begun = false;
}

void trace_line_free(TraceLine *line) {
    buffer_free(&line->text);
    vec_free(&line->stores);
}
