/* What the converters of the several types share. Private to this folder. */
#ifndef S360_ASM_CONSTANT_CONVERSION_H
#define S360_ASM_CONSTANT_CONVERSION_H

#include "asm/constant/constant.h"

enum { BYTE_BITS = 8, HEX_DIGIT_BITS = 4 };

enum { SHORT_FLOAT_BYTES = 4, LONG_FLOAT_BYTES = 8 };

static inline bool constant_is_ieee(const ConstantType *type) {
    return type->kind == CONSTANT_BINARY_FLOAT || type->kind == CONSTANT_DECIMAL_FLOAT;
}

static inline bool constant_is_float(const ConstantType *type) {
    return type->kind == CONSTANT_FLOAT || constant_is_ieee(type);
}

static inline bool constant_takes_exponent(const ConstantType *type) {
    return type->kind == CONSTANT_FIXED || constant_is_float(type);
}

/* Of an exponent modifier, and of its sum with a value's own exponent. */
typedef struct {
    int least, most;
} ExponentRange;

ExponentRange constant_exponent_range(const ConstantType *type);

/* One nominal value on its way to becoming a field. */
typedef struct {
    const ConstantFormat *format;
    const char *text;  /* all the values */
    size_t start, end; /* of this one */
    ConstantProblem *problem;
    Buffer *out;
    uint8_t *field; /* these three are set by conversion_open_field */
    size_t size;
    uint32_t bits;
} Conversion;

static inline unsigned constant_max_length(const ConstantFormat *format) {
    return format->is_storage ? format->type->max_storage_length : format->type->max_length;
}

/* Where the next value ends: at a comma, but for characters, which are all one value. */
size_t constant_value_end(const ConstantType *type, const NominalValues *values);

/* Adds a zeroed field of the explicit length, or else the type's, or else `needed` bytes. */
bool conversion_open_field(Conversion *conversion, size_t needed);

/* These three return false, for the caller to return. */
bool conversion_fail_range(const Conversion *conversion, bool is_too_large);
bool constant_fail(ConstantProblem *problem, size_t offset, const char *format, ...)
    PRINTF_LIKE(3, 4);
bool constant_fail_at_character(ConstantProblem *problem, const char *text, size_t offset,
                                const char *complaint);

void constant_warn(ConstantProblem *problem, const char *name, size_t offset, const char *format,
                   ...) PRINTF_LIKE(4, 5);

bool constant_convert_characters(Conversion *conversion);
bool constant_convert_digits(Conversion *conversion);
bool constant_convert_fixed(Conversion *conversion);
bool constant_convert_float(Conversion *conversion);
bool constant_convert_binary_float(Conversion *conversion);
bool constant_convert_decimal_float(Conversion *conversion);
bool constant_convert_packed(Conversion *conversion);
bool constant_convert_zoned(Conversion *conversion);

#endif
