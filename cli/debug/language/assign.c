/* Converts a value to the type of a register or field, as changes to be made. */
#include "cli/debug/language/value.h"
#include "sim/arith/packed.h"

#include <inttypes.h>
#include <string.h>

enum { DECIMAL = 10, BYTE_BITS = 8 };
enum { SIGN_BIT = 0x80, EXPONENT_BIAS = 64, LARGEST_EXPONENT = 127, RADIX = 16, LARGEST_CC = 3 };

bool value_encode_floating(const Scope *scope, double real, uint8_t *bytes, size_t size) {
    double fraction = real < 0 ? -real : real;
    int exponent = EXPONENT_BIAS;
    memset(bytes, 0, size);
    if (fraction == 0)
        return true;
    for (; fraction >= 1 && exponent <= LARGEST_EXPONENT; exponent++)
        fraction /= RADIX;
    for (; fraction * RADIX < 1 && exponent >= 0; exponent--)
        fraction *= RADIX;
    if (exponent < 0 || exponent > LARGEST_EXPONENT || !(fraction < 1))
        return scope_fail(scope, "%g is beyond the range of floating point", real);

    size_t used = size < DOUBLEWORD ? size : DOUBLEWORD, bits = (used - 1) * BYTE_BITS;
    double scaled = fraction * (double)(UINT64_C(1) << bits);
    uint64_t digits = (uint64_t)scaled;
    if (2 * (scaled - (double)digits) >= 1 && (digits + 1) >> bits == 0)
        digits++;
    be_put(bytes, used, digits);
    bytes[0] = (uint8_t)(exponent | (real < 0 ? SIGN_BIT : 0));
    return true;
}

/* Both encoders return whether the number fits. */

static bool encode_decimal(int64_t number, bool is_packed, uint8_t *bytes, size_t size) {
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    unsigned sign = number < 0 ? PACKED_MINUS : PACKED_PLUS;
    for (size_t i = size; i-- > 0; rest /= DECIMAL) {
        bool is_last = i + 1 == size;
        unsigned right = is_packed && is_last ? sign : (unsigned)(rest % DECIMAL);
        if (is_packed && !is_last)
            rest /= DECIMAL;
        unsigned left = is_packed ? (unsigned)(rest % DECIMAL)
                        : is_last ? sign
                                  : EBCDIC_ZONE >> DIGIT_BITS;
        bytes[i] = (uint8_t)(left << DIGIT_BITS | right);
    }
    return rest == 0;
}

static bool encode_binary(int64_t number, uint8_t *bytes, size_t size) {
    size_t used = size < DOUBLEWORD ? size : DOUBLEWORD;
    memset(bytes, number < 0 ? UINT8_MAX : 0, size);
    be_put(bytes + size - used, used, (uint64_t)number);
    if (used == DOUBLEWORD)
        return true;
    int64_t limit = INT64_C(1) << used * BYTE_BITS;
    return number >= -limit / 2 && number < limit;
}

static bool encode_number(const Scope *scope, char type, Value value, uint8_t *bytes, size_t size) {
    int64_t number = 0;
    if (strchr("DEKL", type))
        return value_make_numeric(scope, &value) &&
               value_encode_floating(scope, value_real(&value), bytes, size);
    if (!value_whole(scope, value, &number))
        return false;
    if (type == 'C' && size > 1)
        return scope_fail(scope, "give a character field a value such as C'%" PRId64 "' or X'..'",
                          number);
    bool fits = type == 'P' || type == 'Z' ? encode_decimal(number, type == 'P', bytes, size)
                                           : encode_binary(number, bytes, size);
    return fits || scope_fail(scope, "%" PRId64 " does not fit in %zu byte%s of type %c", number,
                              size, size == 1 ? "" : "s", type);
}

static bool is_taken_as_bytes(const Value *value) {
    return (value->kind == VALUE_CONSTANT || value->kind == VALUE_STORAGE) &&
           strchr("BCX", value->type);
}

/* As in a DC, characters are padded with blanks on the right, and digits with zeros on the left. */
static bool encode_bytes(const Scope *scope, const Value *value, uint8_t *bytes, size_t size) {
    Buffer given = {0};
    bool fits =
        value_read(scope, value, &given) &&
        (given.size <= size || scope_fail(scope, "%zu bytes do not fit in %zu", given.size, size));
    if (fits) {
        memset(bytes, value->type == 'C' ? EBCDIC_BLANK : 0, size);
        memcpy(value->type == 'C' ? bytes : bytes + size - given.size, given.data, given.size);
    }
    buffer_free(&given);
    return fits;
}

static bool encode(const Scope *scope, char type, const Value *value, uint8_t *bytes, size_t size) {
    return is_taken_as_bytes(value) ? encode_bytes(scope, value, bytes, size)
                                    : encode_number(scope, type, *value, bytes, size);
}

static bool change_bytes(const Scope *scope, SimAddress address, Bytes bytes, ChangeList *changes) {
    for (size_t i = 0; i < bytes.size; i++) {
        Change change = {.kind = CHANGE_BYTE, .value = bytes.data[i]};
        if (!view_locate(scope->view, address + i, &change.where))
            return scope_lacks_storage(scope, address + i);
        vec_push(changes, change);
    }
    return true;
}

/* An array takes the value in its first element, but DS 80C is one string. */
static bool assign_storage(const Scope *scope, const Value *target, const Value *value,
                           ChangeList *changes) {
    enum { LONGEST_FIELD = 65535 };
    uint64_t size = target->length == 1 && target->type == 'C' ? target->count : target->length;
    if (value_is_dsect(target) || size > LONGEST_FIELD)
        return scope_fail(scope, "that is too much to set at once; name a field or give a length");
    uint8_t *bytes = mem_alloc((size_t)size);
    bool is_done = encode(scope, target->type, value, bytes, (size_t)size) &&
                   change_bytes(scope, target->address, (Bytes){bytes, (size_t)size}, changes);
    free(bytes);
    return is_done;
}

static bool encode_for_register(const Scope *scope, const Value *value, Change *change) {
    uint8_t bytes[DOUBLEWORD] = {0};
    int64_t number = 0;
    if (change->kind == CHANGE_FLOAT_REGISTER) {
        bool is_done = encode(scope, 'D', value, bytes, DOUBLEWORD);
        change->value = be_get64(bytes);
        return is_done;
    }
    if (!value_whole(scope, *value, &number))
        return false;
    if (change->kind == CHANGE_CONDITION_CODE && (number < 0 || number > LARGEST_CC))
        return scope_fail(scope, "a condition code is 0, 1, 2 or 3");
    change->value = (uint64_t)number;
    return change->kind == CHANGE_WIDE_REGISTER || encode_binary(number, bytes, FULLWORD) ||
           scope_fail(scope, "%" PRId64 " does not fit in a register", number);
}

bool value_assign(const Scope *scope, const Value *target, const Value *value,
                  ChangeList *changes) {
    static const ChangeKind kinds[] = {[REGISTER_GENERAL] = CHANGE_REGISTER,
                                       [REGISTER_WIDE] = CHANGE_WIDE_REGISTER,
                                       [REGISTER_FLOATING] = CHANGE_FLOAT_REGISTER,
                                       [REGISTER_ADDRESS] = CHANGE_ADDRESS,
                                       [REGISTER_CONDITION_CODE] = CHANGE_CONDITION_CODE};
    if (target->kind == VALUE_STORAGE)
        return assign_storage(scope, target, value, changes);
    if (target->kind != VALUE_REGISTER || target->register_kind == REGISTER_CONTROL ||
        target->register_kind == REGISTER_ACCESS || target->register_kind == REGISTER_COUNT)
        return scope_fail(scope, "only storage, Rn, Gn, Fn, $pc and $cc can be set");
    Change change = {.kind = kinds[target->register_kind], .where = (SimAddress)target->number};
    if (!encode_for_register(scope, value, &change))
        return false;
    vec_push(changes, change);
    return true;
}
