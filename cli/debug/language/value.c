/* Takes numbers out of registers, storage and constants, and compares them. */
#include "cli/debug/language/value.h"

#include "cli/inspect/datum.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum { DECIMAL = 10 };

Value value_of_symbol(const SourceMap *map, const SourceSymbol *symbol, SimAddress address) {
    return (Value){.kind = VALUE_STORAGE,
                   .type = symbol->type,
                   .address = address,
                   .length = symbol->length ? symbol->length : 1,
                   .count = symbol->count ? symbol->count : 1,
                   .symbol = symbol,
                   .map = map};
}

bool value_is_dsect(const Value *value) {
    return value->kind == VALUE_STORAGE && value->type == 'J' && value->symbol &&
           sourcemap_section(value->map, value->symbol->section)->kind == SOURCE_DSECT;
}

uint64_t value_stride(const Value *value) {
    uint64_t length =
        value_is_dsect(value) ? sourcemap_section(value->map, value->symbol->section)->length : 0;
    return length ? length : value->length;
}

/* LOOP DS 0H is a label too. */
static bool names_code(const Value *value) {
    uint32_t offset = 0;
    const SourceSymbol *symbol = value->symbol;
    if (!symbol || !sourcemap_address(value->map, symbol->section, symbol->value, &offset))
        return false;
    const SourceStatement *there = sourcemap_statement_at(value->map, offset);
    return there && there->kind == SOURCE_INSTRUCTION;
}

bool value_is_label(const Value *value) {
    if (value->kind != VALUE_STORAGE || value_is_dsect(value))
        return false;
    return value->type == 'I' || value->type == 'J' ||
           (value->symbol && (value->symbol->count == 0 || value->type == 'U') &&
            names_code(value));
}

static bool read_register(const Scope *scope, const Value *value, uint64_t *contents) {
    const Sim *sim = scope->view->inspector.sim;
    unsigned number = (unsigned)value->number;
    switch (value->register_kind) {
    case REGISTER_GENERAL:
        *contents = sim_register(sim, number);
        break;
    case REGISTER_WIDE:
        *contents = sim_wide_register(sim, number);
        break;
    case REGISTER_ACCESS:
        *contents = sim_access_register(sim, number);
        break;
    case REGISTER_FLOATING:
        *contents = sim_float_register(sim, number);
        break;
    case REGISTER_CONTROL:
        if (!scope->view->bare)
            return scope_fail(scope, "only the bare machine has control registers");
        *contents = bare_control_register(scope->view->bare, number);
        break;
    case REGISTER_ADDRESS:
        *contents = sim_psw(sim).address;
        break;
    case REGISTER_CONDITION_CODE:
        *contents = sim_psw(sim).cc;
        break;
    case REGISTER_COUNT:
        *contents = sim_instruction_count(sim);
        break;
    }
    return true;
}

static size_t size_of_register(RegisterKind kind) {
    return kind == REGISTER_GENERAL || kind == REGISTER_ACCESS || kind == REGISTER_CONTROL
               ? FULLWORD
               : DOUBLEWORD;
}

static bool read_storage(const Scope *scope, const Value *value, Buffer *bytes) {
    if (value->length <= LONGEST_VALUE && value->count <= LONGEST_VALUE / value->length) {
        size_t size = (size_t)(value->length * value->count);
        if (view_read(scope->view, value->address, buffer_fill(bytes, 0, size), size))
            return true;
    }
    return scope_fail(scope, "there is no storage for all of that at %s",
                      view_digits(value->address).text);
}

bool value_read(const Scope *scope, const Value *value, Buffer *bytes) {
    uint64_t contents = 0;
    switch (value->kind) {
    case VALUE_STORAGE:
        return read_storage(scope, value, bytes);
    case VALUE_CONSTANT:
        buffer_add(bytes, value->bytes.data, value->bytes.size);
        return true;
    case VALUE_REGISTER:
        if (!read_register(scope, value, &contents))
            return false;
        buffer_add_be(bytes, size_of_register(value->register_kind), contents);
        return true;
    case VALUE_NUMBER:
        buffer_add_be(bytes, value->number == (int32_t)value->number ? FULLWORD : DOUBLEWORD,
                      (uint64_t)value->number);
        return true;
    default:
        return value_encode_floating(scope, value->real, buffer_fill(bytes, 0, DOUBLEWORD),
                                     DOUBLEWORD);
    }
}

static bool decimal_number(const Scope *scope, char type, Bytes bytes, Value *value) {
    Buffer text = {0};
    bool is_valid = datum_add_meaning(&text, &scope->view->inspector, type, bytes);
    errno = 0;
    *value = (Value){.number = strtoll(buffer_text(&text), NULL, DECIMAL)};
    if (errno == ERANGE)
        *value = (Value){.kind = VALUE_REAL, .real = strtod(buffer_text(&text), NULL)};
    if (!is_valid) {
        datum_add_hex(&text, bytes);
        scope_fail(scope, "%s is not valid %s decimal", buffer_text(&text),
                   type == 'P' ? "packed" : "zoned");
    }
    buffer_free(&text);
    return is_valid;
}

/* Whatever fills a fullword has a sign, as the assembler's terms do. */
static bool number_in(const Scope *scope, char type, Bytes bytes, Value *value) {
    if (type == 'P' || type == 'Z')
        return decimal_number(scope, type, bytes, value);
    if (strchr("DEKL", type)) {
        *value = (Value){.kind = VALUE_REAL, .real = datum_floating(bytes)};
        return true;
    }
    if (bytes.size > DOUBLEWORD)
        return scope_fail(scope, "%zu bytes are too many for a number", bytes.size);
    bool is_signed = strchr("FGH", type) || bytes.size == FULLWORD;
    int64_t number = is_signed ? datum_fixed(bytes) : (int64_t)be_get(bytes.data, bytes.size);
    *value = (Value){.number = number};
    return true;
}

static bool number_in_register(const Scope *scope, Value *value) {
    RegisterKind kind = value->register_kind;
    uint64_t contents = 0;
    uint8_t bytes[DOUBLEWORD];
    if (!read_register(scope, value, &contents))
        return false;
    be_put64(bytes, contents);
    size_t size = size_of_register(kind);
    number_in(scope, kind == REGISTER_FLOATING ? 'D' : 'F',
              (Bytes){bytes + sizeof bytes - size, size}, value);
    value->is_address = kind == REGISTER_ADDRESS;
    return true;
}

static bool number_in_storage(const Scope *scope, Value *value) {
    uint8_t bytes[LONGEST_CONSTANT];
    if (value_is_label(value) || value_is_dsect(value)) {
        *value = (Value){.number = (int64_t)value->address, .is_address = true};
        return true;
    }
    if (value->length > sizeof bytes)
        return scope_fail(scope, "%" PRIu64 " bytes are too many for a number", value->length);
    if (!view_read(scope->view, value->address, bytes, (size_t)value->length))
        return scope_lacks_storage(scope, value->address);
    return number_in(scope, value->type, (Bytes){bytes, (size_t)value->length}, value);
}

bool value_make_numeric(const Scope *scope, Value *value) {
    switch (value->kind) {
    case VALUE_CONSTANT:
        return number_in(scope, value->type, value->bytes, value);
    case VALUE_STORAGE:
        return number_in_storage(scope, value);
    case VALUE_REGISTER:
        return number_in_register(scope, value);
    default:
        return true;
    }
}

bool value_whole(const Scope *scope, Value value, int64_t *number) {
    if (!value_make_numeric(scope, &value))
        return false;
    *number = value.number;
    return value.kind == VALUE_NUMBER ||
           scope_fail(scope, "%.15g cannot serve as a whole number", value.real);
}

static bool has_bytes(const Value *value) {
    return value->kind == VALUE_CONSTANT ||
           (value->kind == VALUE_STORAGE && !value_is_label(value));
}

static bool is_text(const Value *value) {
    return has_bytes(value) && value->type == 'C';
}

static uint64_t size_of(const Value *value) {
    return value->kind == VALUE_CONSTANT ? value->bytes.size : value->length * value->count;
}

/* So TOTAL==X'40404C' can be asked even when that is no number. */
static bool compares_as_bytes(const Value *one, const Value *other) {
    if (!has_bytes(one) || !has_bytes(other))
        return false;
    if (is_text(one) || is_text(other))
        return true;
    return size_of(one) == size_of(other) && (one->type == 'X' || other->type == 'X') &&
           !strchr("FGH", one->type) && !strchr("FGH", other->type);
}

/* The shorter is padded with blanks. */
static bool compare_bytes(const Scope *scope, const Value *one, const Value *other, int *order) {
    Buffer a = {0}, b = {0};
    bool are_read = value_read(scope, one, &a) && value_read(scope, other, &b);
    if (are_read) {
        size_t size = a.size > b.size ? a.size : b.size;
        buffer_fill(&a, EBCDIC_BLANK, size - a.size);
        buffer_fill(&b, EBCDIC_BLANK, size - b.size);
        *order = memcmp(a.data, b.data, size);
    }
    buffer_free(&a);
    buffer_free(&b);
    return are_read;
}

bool value_compare(const Scope *scope, const Value *one, const Value *other, int *order) {
    if (compares_as_bytes(one, other))
        return compare_bytes(scope, one, other, order);
    Value a = *one, b = *other;
    if (!value_make_numeric(scope, &a) || !value_make_numeric(scope, &b))
        return false;
    if (a.kind == VALUE_NUMBER && b.kind == VALUE_NUMBER)
        *order = (a.number > b.number) - (a.number < b.number);
    else
        *order = (value_real(&a) > value_real(&b)) - (value_real(&a) < value_real(&b));
    return true;
}
