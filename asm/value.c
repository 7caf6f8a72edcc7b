/* Arithmetic on absolute and relocatable values. */
#include "asm/value.h"

#include <string.h>

bool value_equal(const Value *a, const Value *b) {
    return a->number == b->number && a->doubt == b->doubt && a->term_count == b->term_count &&
           memcmp(a->terms, b->terms, a->term_count * sizeof *a->terms) == 0;
}

static const char *set_number(Value *value, int64_t number) {
    if (number < INT32_MIN || number > INT32_MAX)
        return "the result does not fit in 32 bits";
    value->number = (int32_t)number;
    return NULL;
}

static bool add_term(Value *value, SectionId section, int count) {
    uint32_t i = 0;
    while (i < value->term_count && value->terms[i].section != section)
        i++;
    if (i == VALUE_MAX_TERMS)
        return false;
    if (i == value->term_count)
        value->terms[value->term_count++] = (ValueTerm){section, 0};
    count += value->terms[i].count;
    if (count < INT8_MIN || count > INT8_MAX)
        return false;
    value->terms[i].count = (int16_t)count;
    if (count == 0)
        value->terms[i] = value->terms[--value->term_count];
    return true;
}

const char *value_add(Value *sum, const Value *addend, int sign) {
    for (uint32_t i = 0; i < addend->term_count; i++)
        if (!add_term(sum, addend->terms[i].section, sign * addend->terms[i].count))
            return "this expression has too many unpaired relocatable terms";
    sum->doubt += (uint32_t)sign * addend->doubt;
    return set_number(sum, sum->number + (int64_t)sign * addend->number);
}

const char *value_multiply(Value *product, const Value *factor) {
    if (!value_is_absolute(product) || !value_is_absolute(factor))
        return "an address cannot be multiplied; only the distance between two addresses can";
    product->doubt |= factor->doubt;
    return set_number(product, (int64_t)product->number * factor->number);
}

/* IBM's assemblers define division by zero to give zero. */
const char *value_divide(Value *quotient, const Value *divisor) {
    if (!value_is_absolute(quotient) || !value_is_absolute(divisor))
        return "an address cannot be divided; only the distance between two addresses can";
    quotient->doubt |= divisor->doubt;
    return set_number(quotient, divisor->number ? (int64_t)quotient->number / divisor->number : 0);
}
