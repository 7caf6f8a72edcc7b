/* Names things for the reader, and adds sentences to the explanation. */
#include "cli/explain/inquiry.h"
#include "common/strings.h"

enum { BALR_LENGTH = 2, SMALLEST_LIKELY_ADDRESS = 256, LARGEST_PLAIN_NUMBER = 1 << 24 };

void act_from_step(const Inquiry *inquiry, const Step *step, Act *act) {
    act->step = *step;
    act->place = inspect_place(&inquiry->view, step->at.text_address);
    inspect_decode(&inquiry->view, &step->at, &act->decoded);
}

Field act_field(const Inquiry *inquiry, const Act *act, const Operand *operand) {
    Field field = {0};
    const SourceSymbol *symbol = inspect_operand_symbol(&act->place, &act->decoded, operand);
    if (symbol)
        inspect_locate(&inquiry->view, &act->place, &act->step.at.registers, symbol, &field);
    return field;
}

bool act_promise(const Act *act, unsigned number, SimAddress *promised) {
    const SourceUsing *using = inspect_using(&act->place, number);
    return using && inspect_promise(&act->place, using, promised);
}

SimAddress step_site(const Inquiry *inquiry, const Step *step) {
    const Inspector *view = &inquiry->view;
    SimAddress call =
        sim_wrap(view->sim, step->at.registers.general[RETURN_REGISTER] - BALR_LENGTH);
    bool is_service = step->at.text[0] == opcode_table[OPCODE_SVC].code &&
                      !inspect_place(view, step->at.address).module;
    return is_service && inspect_place(view, call).module ? call : step->at.address;
}

const char *words_keep(Inquiry *inquiry, Buffer *text) {
    const char *kept = arena_strdup(&inquiry->out->strings, buffer_text(text));
    buffer_free(text);
    return kept;
}

const char *words(Inquiry *inquiry, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(&inquiry->out->strings, format, arguments);
    va_end(arguments);
    return text;
}

const char *words_count(Inquiry *inquiry, uint64_t count, const char *noun) {
    return words(inquiry, "%" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}

const char *words_name(Inquiry *inquiry, SimAddress address) {
    Buffer text = {0};
    inspect_add_name(&text, &inquiry->view, address);
    return words_keep(inquiry, &text);
}

const char *words_line(Inquiry *inquiry, SimAddress address) {
    Buffer text = {0};
    inspect_add_line(&text, &inquiry->view, address, inquiry->out->position.file);
    return words_keep(inquiry, &text);
}

const char *words_label(Inquiry *inquiry, SimAddress address) {
    Field label = inspect_field_at(&inquiry->view, address);
    if (!label.symbol || label.address != address || !*label.symbol->name ||
        *label.symbol->name == '=' ||
        !inspect_is_users(inspect_place(&inquiry->view, address).map, label.symbol))
        return words_line(inquiry, address);
    return words(inquiry, "%s (%s)", label.symbol->name, words_line(inquiry, address));
}

const char *words_operand(Inquiry *inquiry, const Act *act, const Operand *operand) {
    if (operand->class == CLASS_GENERAL || operand->class == CLASS_FLOATING)
        return words(inquiry, "%c%u", operand->class == CLASS_GENERAL ? 'R' : 'F', operand->number);
    Field field = act_field(inquiry, act, operand);
    if (field.symbol && !inspect_is_users(act->place.map, field.symbol))
        field = (Field){0};
    if (field.symbol && field.address == operand->address)
        return field.symbol->name;
    if (field_holds(&field, operand->address))
        return words(inquiry, "%s+%" PRIu64, field.symbol->name, operand->address - field.address);
    if (inspect_place(&inquiry->view, operand->address).module)
        return words_name(inquiry, operand->address);
    return words(inquiry, "the storage at %06" PRIX64, operand->address);
}

const char *words_text(Inquiry *inquiry, Bytes bytes) {
    Buffer text = {0};
    if (!datum_add_meaning(&text, &inquiry->view, 'C', bytes))
        datum_add_hex(&text, bytes);
    return words_keep(inquiry, &text);
}

const char *words_value(Inquiry *inquiry, char type, const Operand *operand) {
    uint8_t data[WIDEST_CELL] = {0};
    Bytes bytes = {data, cell_storage(operand->address, operand->size).size};
    Buffer text = {0};
    if (operand->class == CLASS_FLOATING)
        be_put64(data, sim_float_register(inquiry->view.sim, operand->number));
    else if (operand->class == CLASS_GENERAL)
        be_put(data, bytes.size = operand->data == DATA_WIDE ? 2 * WORD_SIZE : WORD_SIZE,
               act_wide_register(&inquiry->failed, operand->number));
    else if (operand->class != CLASS_STORAGE)
        be_put(data, bytes.size = WORD_SIZE, operand->number);
    else
        sim_read(inquiry->view.sim, operand->address, data, bytes.size);
    if (!datum_add_meaning(&text, &inquiry->view, type, bytes))
        datum_add_hex(&text, bytes);
    return words_keep(inquiry, &text);
}

/* Where the program is loaded at 0, as under ASSIST, any small number lies within it. */
static bool may_be_address(const Inquiry *inquiry, SimAddress address) {
    Place place = inspect_place(&inquiry->view, address);
    bool splits_instruction = place.statement && place.statement->kind == SOURCE_INSTRUCTION &&
                              !inspect_is_instruction(&place);
    return place.module && !(place.origin == 0 && splits_instruction);
}

const char *words_register(Inquiry *inquiry, uint64_t value, bool is_address) {
    SimAddress address = sim_wrap(inquiry->view.sim, value);
    if (is_address && value != 0 && may_be_address(inquiry, address))
        return words(inquiry, "the address of %s", words_name(inquiry, address));
    bool is_wide = value > UINT32_MAX;
    int64_t number = is_wide ? (int64_t)value : (int32_t)value;
    if ((!is_address || value < SMALLEST_LIKELY_ADDRESS) && number > -LARGEST_PLAIN_NUMBER &&
        number < LARGEST_PLAIN_NUMBER)
        return words(inquiry, "%" PRId64, number);
    return words(inquiry, is_wide ? "X'%016" PRIX64 "'" : "X'%08" PRIX64 "'", value);
}

void say_cause(Inquiry *inquiry, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    inquiry->out->cause = arena_vformat(&inquiry->out->strings, format, arguments);
    va_end(arguments);
}

void say_note(Inquiry *inquiry, SimAddress address, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(&inquiry->out->strings, format, arguments);
    va_end(arguments);
    Place place = inspect_place(&inquiry->view, address);
    if (!place.written)
        text = words(inquiry, "at %s: %s", words_name(inquiry, address), text);
    vec_push(&inquiry->out->notes, (ExplanationNote){inspect_position(&place), text});
}

void say_aside(Inquiry *inquiry, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(&inquiry->out->strings, format, arguments);
    va_end(arguments);
    vec_push(&inquiry->out->notes, (ExplanationNote){diag_file(inquiry->out->position.file), text});
}

void say_hint(Inquiry *inquiry, const char *format, ...) {
    if (inquiry->out->hint)
        return;
    va_list arguments;
    va_start(arguments, format);
    inquiry->out->hint = arena_vformat(&inquiry->out->strings, format, arguments);
    va_end(arguments);
}

void say_position(Inquiry *inquiry, SimAddress address) {
    Place place = inspect_place(&inquiry->view, address);
    inquiry->out->position = inspect_position(&place);
}
