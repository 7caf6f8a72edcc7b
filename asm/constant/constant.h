/* The types of DC, DS and literal operands, and the conversion of their nominal values.
 *
 * Nothing here keeps state or knows of symbols. The caller parses the operand, evaluates its
 * modifiers and any addresses, and sees to duplication, alignment and the packing of bit fields. */
#ifndef S360_ASM_CONSTANT_CONSTANT_H
#define S360_ASM_CONSTANT_CONSTANT_H

#include "common/codepage.h"

#include <stdbool.h>

typedef enum {
    CONSTANT_CHARACTER,     /* C G */
    CONSTANT_HEX,           /* X */
    CONSTANT_BINARY,        /* B */
    CONSTANT_FIXED,         /* F H */
    CONSTANT_FLOAT,         /* E D L */
    CONSTANT_BINARY_FLOAT,  /* EB DB LB */
    CONSTANT_DECIMAL_FLOAT, /* ED DD LD */
    CONSTANT_PACKED,        /* P */
    CONSTANT_ZONED,         /* Z */
    /* The rest have expressions in parentheses for their values. */
    CONSTANT_ADDRESS,           /* A Y */
    CONSTANT_BASE_DISPLACEMENT, /* S */
    CONSTANT_EXTERNAL,          /* V */
    CONSTANT_DUMMY_OFFSET,      /* Q */
    CONSTANT_DUMMY_LENGTH,      /* J */
    CONSTANT_GOFF_ONLY,         /* R QY: an object deck has no relocation for them */
} ConstantKind;

typedef struct {
    const char *name; /* the letter, with any extension: "F", "FD" */
    ConstantKind kind;
    uint8_t implicit_length; /* 0 if the value decides; then it is the least where there is none */
    uint8_t alignment;       /* which a length modifier turns off */
    uint8_t min_length;
    uint16_t max_length;         /* in DC and literals */
    uint16_t max_storage_length; /* in DS */
    bool takes_bit_length;
    char attribute_with_length; /* T' when there is a length modifier; else T' is name[0] */
} ConstantType;

/* The type whose name starts `text`, in either case, the longest if several do; or NULL. */
const ConstantType *constant_type_at(const char *text);

static inline bool constant_is_address(const ConstantType *type) {
    return type->kind >= CONSTANT_ADDRESS;
}

/* An operand's type and modifiers. Zero the rest, then use constant_set_modifier. */
typedef struct {
    const ConstantType *type;
    const CodePage *page;
    bool is_storage; /* DS or DXD, which allow longer fields */
    uint32_t bits;   /* the explicit length, in bits however it was written; 0 if none */
    int32_t scale, exponent;
} ConstantFormat;

enum { CONSTANT_MESSAGE_SIZE = 240 };

/* What a function that returns false found wrong. One that returns true sets only `warning`,
 * to NULL, unless it has something to warn of. */
typedef struct {
    const char *warning;                 /* its name, as in -Wname; NULL for an error */
    size_t offset;                       /* of the culprit in the text given */
    char message[CONSTANT_MESSAGE_SIZE]; /* UTF-8 */
} ConstantProblem;

typedef enum {
    MODIFIER_LENGTH,     /* Ln */
    MODIFIER_BIT_LENGTH, /* L.n */
    MODIFIER_SCALE,      /* Sn */
    MODIFIER_EXPONENT,   /* En */
} ConstantModifier;

/* Fails, leaving `format` alone, if the type has no such modifier or the value is out of range. */
bool constant_set_modifier(ConstantFormat *format, ConstantModifier modifier, int64_t value,
                           ConstantProblem *problem);

/* The Latin-1 text between a constant's quotes, with '' and && still doubled. */
typedef struct {
    const char *text;
    size_t length;
    size_t next; /* where the next value starts; begin at 0 */
} NominalValues;

static inline bool constant_has_more(const NominalValues *values) {
    return values->next <= values->length;
}

/* Converts the next value of a type that is not an address, and steps over it and its comma.
 * Sets `bits` to its length and appends (bits + 7) / 8 bytes to `out`. A field that is not a whole
 * number of bytes is in the last `bits` bits of those, whatever its type.
 *
 * A faulty value still gives a field, of zeros, so that the caller can carry on.
 *
 *     while (constant_has_more(&values))
 *         if (!constant_convert(&format, &values, &out, &bits, &problem) || problem.warning)
 *             report(&problem);
 */
bool constant_convert(const ConstantFormat *format, NominalValues *values, Buffer *out,
                      uint32_t *bits, ConstantProblem *problem);

/* S' and I' of an operand whose first value is `length` bytes long. `values` may have no text.
 * They return false for a type that has no such attribute. */
bool constant_scale_attribute(const ConstantFormat *format, NominalValues values, int32_t *scale);
bool constant_integer_attribute(const ConstantType *type, uint32_t length, int32_t scale,
                                int32_t *integer);

/* The self-defining term C'text', X'text' or B'text', or one of type CA, CE or CU. */
bool constant_self_defining(const ConstantType *type, const char *text, size_t length,
                            const CodePage *page, int32_t *value, ConstantProblem *problem);

#endif
