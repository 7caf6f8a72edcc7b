/* Numbers, fields, arrays and DSECTs as text. */
#include "cli/debug/language/format.h"

#include "cli/debug/language/value.h"
#include "cli/inspect/datum.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_ELEMENTS = 200, MOST_BYTES = 256, REPEATS_SHOWN = 4, NAME_WIDTH = 10, BYTE_BITS = 8 };

static void add_bits(Buffer *out, Bytes bytes) {
    buffer_add_text(out, "B'");
    for (size_t i = 0; i < bytes.size * BYTE_BITS; i++)
        buffer_add_byte(out, bytes.data[i / BYTE_BITS] >> (~i % BYTE_BITS) & 1 ? '1' : '0');
    buffer_add_byte(out, '\'');
}

static void add_by_type(Buffer *out, const Scope *scope, char type, Bytes bytes) {
    const Inspector *inspector = &scope->view->inspector;
    if (type == 'B') {
        add_bits(out, bytes);
    } else if (type == 'C' && !datum_is_text(inspector->page, bytes)) {
        datum_add_characters(out, inspector->page, bytes);
        buffer_add_text(out, " = ");
        datum_add_hex(out, bytes);
    } else if (!datum_add_meaning(out, inspector, type, bytes)) {
        datum_add_hex(out, bytes);
        if (type == 'P' || type == 'Z')
            buffer_printf(out, " (not valid %s decimal)", type == 'P' ? "packed" : "zoned");
    }
}

void format_bytes(Buffer *out, const Scope *scope, char letter, Bytes bytes) {
    static const char letters[] = "dfptxz", types[] = "FDPBXZ";
    if (letter == 'c' || letter == 's')
        datum_add_characters(out, scope->view->inspector.page, bytes);
    else if (strchr(letters, letter))
        add_by_type(out, scope, types[strchr(letters, letter) - letters], bytes);
    else if (bytes.size > DOUBLEWORD)
        datum_add_hex(out, bytes);
    else if (letter == 'u')
        buffer_printf(out, "%" PRIu64, be_get(bytes.data, bytes.size));
    else
        view_add_address(out, scope->view,
                         sim_wrap(scope->view->inspector.sim, be_get(bytes.data, bytes.size)));
}

/* D is mostly the work area of CVD and CVB, and such a number is never normalized. */
static bool is_packed_doubleword(char type, Bytes bytes) {
    return type == 'D' && bytes.size == DOUBLEWORD && bytes.data[0] == 0 &&
           datum_packed_fault(bytes) == bytes.size;
}

static void add_element(Buffer *out, const Scope *scope, char type, char letter, Bytes bytes) {
    Bytes shown = {bytes.data, bytes.size < MOST_BYTES ? bytes.size : MOST_BYTES};
    if (letter) {
        format_bytes(out, scope, letter, shown);
    } else if (is_packed_doubleword(type, shown)) {
        add_by_type(out, scope, 'P', shown);
        buffer_add_text(out, " (as packed decimal)");
    } else {
        add_by_type(out, scope, type, shown);
    }
    if (shown.size < bytes.size)
        buffer_printf(out, "... (%zu bytes)", bytes.size);
}

static size_t count_repeats(Bytes rest, size_t length) {
    size_t count = 1;
    while ((count + 1) * length <= rest.size &&
           memcmp(rest.data, rest.data + count * length, length) == 0)
        count++;
    return count;
}

static void add_array(Buffer *out, const Scope *scope, const Value *value, char letter,
                      Bytes rest) {
    size_t length = (size_t)value->length;
    buffer_add_byte(out, '{');
    for (size_t shown = 0; rest.size > 0 && shown < MOST_ELEMENTS; shown++) {
        size_t repeats = count_repeats(rest, length);
        buffer_add_text(out, shown ? ", " : "");
        add_element(out, scope, value->type, letter, (Bytes){rest.data, length});
        if (repeats > REPEATS_SHOWN)
            buffer_printf(out, " <%zu times>", repeats);
        else
            repeats = 1;
        rest = (Bytes){rest.data + repeats * length, rest.size - repeats * length};
    }
    buffer_add_text(out, rest.size > 0 ? ", ...}" : "}");
}

static void add_register(Buffer *out, const Scope *scope, const Value *value, Bytes bytes) {
    RegisterKind kind = value->register_kind;
    if (kind == REGISTER_ADDRESS) {
        format_bytes(out, scope, 'a', bytes);
    } else if (kind == REGISTER_CONDITION_CODE || kind == REGISTER_COUNT) {
        format_bytes(out, scope, 'u', bytes);
    } else if (kind == REGISTER_CONTROL || kind == REGISTER_ACCESS) {
        datum_add_hex(out, bytes);
    } else {
        datum_add_hex(out, bytes);
        buffer_add_text(out, " = ");
        format_bytes(out, scope, kind == REGISTER_FLOATING ? 'f' : 'd', bytes);
    }
}

static bool is_string(const Value *value, char letter) {
    return value->length == 1 && (letter ? strchr("csx", letter) : strchr("CX", value->type));
}

void format_contents(Buffer *out, const Scope *scope, const Value *value, char letter,
                     Bytes bytes) {
    if (value->kind == VALUE_STORAGE && value->count > 1 && !is_string(value, letter))
        add_array(out, scope, value, letter, bytes);
    else if (letter || value->kind == VALUE_STORAGE || value->kind == VALUE_CONSTANT)
        add_element(out, scope, value->type, letter, bytes);
    else if (value->kind == VALUE_REGISTER)
        add_register(out, scope, value, bytes);
    else if (value->kind == VALUE_REAL)
        format_bytes(out, scope, 'f', bytes);
    else
        format_bytes(out, scope, value->is_address ? 'a' : 'd', bytes);
}

static bool add_contents(Buffer *out, const Scope *scope, const Value *value, char letter) {
    Buffer bytes = {0};
    bool is_read = value_read(scope, value, &bytes);
    if (is_read)
        format_contents(out, scope, value, letter, buffer_bytes(&bytes));
    buffer_free(&bytes);
    return is_read;
}

static int by_definition(const void *one, const void *other) {
    const SourceSymbol *a = ((const Value *)one)->symbol, *b = ((const Value *)other)->symbol;
    return (a->statement > b->statement) - (a->statement < b->statement);
}

static bool add_dsect(Buffer *out, const Scope *scope, const Value *dsect, char letter) {
    VEC(Value) fields = {0};
    for (size_t i = 0; i < dsect->map->symbols.count; i++) {
        const SourceSymbol *symbol = &dsect->map->symbols.items[i];
        if (symbol->section == dsect->symbol->section && !strchr("JU", symbol->type))
            vec_push(&fields, value_of_symbol(dsect->map, symbol,
                                              dsect->address + (SimAddress)symbol->value));
    }
    vec_sort(&fields, by_definition);
    buffer_add_text(out, "at ");
    view_add_address(out, scope->view, dsect->address);
    bool is_read = true;
    for (size_t i = 0; i < fields.count && is_read; i++) {
        buffer_printf(out, "\n  %-*s = ", NAME_WIDTH - 2, fields.items[i].symbol->name);
        is_read = add_contents(out, scope, &fields.items[i], letter);
    }
    vec_free(&fields);
    return is_read;
}

/* A constant shows its number, and a register what it points to. */
static void add_remark(Buffer *out, const Scope *scope, Value value) {
    const Inspector *inspector = &scope->view->inspector;
    bool is_short_constant = value.kind == VALUE_CONSTANT && value.bytes.size <= DOUBLEWORD;
    bool is_general = value.kind == VALUE_REGISTER && value.register_kind <= REGISTER_WIDE;
    if ((!is_short_constant && !is_general) || !value_make_numeric(scope, &value))
        return;
    SimAddress address = sim_wrap(inspector->sim, (uint64_t)value.number);
    if (is_short_constant) {
        buffer_printf(out, " = %" PRId64, value.number);
    } else if (view_may_point_to(scope->view, address)) {
        buffer_add_text(out, " <");
        inspect_add_name(out, inspector, address);
        buffer_add_byte(out, '>');
    }
}

bool format_value(Buffer *out, const Scope *scope, const Value *value, char letter) {
    if (value_is_dsect(value))
        return add_dsect(out, scope, value, letter);
    Value shown = *value;
    if (value_is_label(value))
        value_make_numeric(scope, &shown);
    if (shown.kind == VALUE_REAL && !letter)
        buffer_printf(out, "%.15g", shown.real);
    else if (!add_contents(out, scope, &shown, letter))
        return false;
    if (!letter)
        add_remark(out, scope, shown);
    return true;
}
