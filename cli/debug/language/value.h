/* Reads, compares and changes what a value stands for. */
#ifndef S360_CLI_DEBUG_LANGUAGE_VALUE_H
#define S360_CLI_DEBUG_LANGUAGE_VALUE_H

#include "cli/debug/language/expression.h"
#include "cli/replay/change.h"

enum { FULLWORD = 4, DOUBLEWORD = 8, LONGEST_VALUE = 16 << 20 };

Value value_of_symbol(const SourceMap *map, const SourceSymbol *symbol, SimAddress address);

/* Whether it is the name of an instruction or a section, which stands for its address. */
bool value_is_label(const Value *value);

/* Whether it is a DSECT, placed somewhere in storage. */
bool value_is_dsect(const Value *value);

/* The length of one element of storage, which for a DSECT is all its fields. */
uint64_t value_stride(const Value *value);

/* Appends the contents, as the machine holds or would hold them. */
bool value_read(const Scope *scope, const Value *value, Buffer *bytes);

/* Turns any value into a VALUE_NUMBER or VALUE_REAL. */
bool value_make_numeric(const Scope *scope, Value *value);
bool value_whole(const Scope *scope, Value value, int64_t *number);

static inline double value_real(const Value *numeric) {
    return numeric->kind == VALUE_REAL ? numeric->real : (double)numeric->number;
}

/* Fills `size` bytes with a hexadecimal floating-point number. */
bool value_encode_floating(const Scope *scope, double real, uint8_t *bytes, size_t size);

/* Sets `order` below, at or above zero. */
bool value_compare(const Scope *scope, const Value *one, const Value *other, int *order);

/* Appends the changes that would give `target` that value, converted to its type. */
bool value_assign(const Scope *scope, const Value *target, const Value *value, ChangeList *changes);

#endif
