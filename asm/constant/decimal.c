/* Packed and zoned decimal values. The point is not stored, and the digits are cut on the left. */
#include "asm/constant/number.h"

#include "asm/source/names.h"

enum { SIGN_PLUS = 0xC, SIGN_MINUS = 0xD, ZONE = 0xF0 };

/* The digit before `*at`, which moves to it; 0 once they have run out. */
static uint8_t previous_digit(const Conversion *conversion, const Number *number, size_t *at) {
    while (*at > number->start) {
        char character = conversion->text[--*at];
        if (name_is_digit(character))
            return (uint8_t)(character - '0');
    }
    return 0;
}

static uint8_t sign_code(const Number *number) {
    return number->is_negative ? SIGN_MINUS : SIGN_PLUS;
}

static void warn_of_lost_digits(const Conversion *conversion, const Number *number, size_t room) {
    if (number->significant_digits > room)
        constant_warn(conversion->problem, "truncation", conversion->start,
                      "this value has %zu digits and its field holds %zu, so the leftmost are lost",
                      number->significant_digits, room);
}

bool constant_convert_packed(Conversion *conversion) {
    Number number;
    if (!number_parse(&number, conversion) ||
        !conversion_open_field(conversion, number.digits / 2 + 1))
        return false;
    size_t at = number.end;
    for (size_t i = conversion->size; i-- > 0;) {
        bool is_last = i == conversion->size - 1;
        uint8_t right = is_last ? sign_code(&number) : previous_digit(conversion, &number, &at);
        uint8_t left = previous_digit(conversion, &number, &at);
        conversion->field[i] = (uint8_t)(left << HEX_DIGIT_BITS | right);
    }
    warn_of_lost_digits(conversion, &number, (conversion->bits - 1) / HEX_DIGIT_BITS);
    return true;
}

bool constant_convert_zoned(Conversion *conversion) {
    Number number;
    if (!number_parse(&number, conversion) || !conversion_open_field(conversion, number.digits))
        return false;
    size_t at = number.end;
    for (size_t i = conversion->size; i-- > 0;) {
        int zone = i == conversion->size - 1 ? sign_code(&number) << HEX_DIGIT_BITS : ZONE;
        conversion->field[i] = (uint8_t)(zone | previous_digit(conversion, &number, &at));
    }
    warn_of_lost_digits(conversion, &number, conversion->size);
    return true;
}
