/* The X instructions that convert between registers and text: XDECI, XDECO, XHEXI and XHEXO. */
#include "runtime/assist/instructions.h"
#include "runtime/guest.h"

#include <inttypes.h>
#include <stdio.h>

enum { DECIMAL = 10, HEXADECIMAL = 16 };
enum { MOST_DECIMAL_DIGITS = 9, DECIMAL_WIDTH = 12, HEX_WIDTH = 8 };
enum { CC_ZERO, CC_NEGATIVE, CC_POSITIVE, CC_INVALID };

/* Reads the program's text a character at a time. After an abend the character is NUL. */
typedef struct {
    Runtime *runtime;
    SimAddress address;
    char character;
} Scanner;

static void scan_at(Scanner *scanner, SimAddress address) {
    uint8_t byte = 0;
    guest_fetch(scanner->runtime, address, &byte, 1);
    scanner->address = address;
    scanner->character = (char)scanner->runtime->options.codepage->to_latin1[byte];
}

static void advance(Scanner *scanner) {
    scan_at(scanner, scanner->address + 1);
}

static Scanner scan_past_blanks(Runtime *runtime, SimAddress address) {
    Scanner scanner = {.runtime = runtime};
    scan_at(&scanner, address);
    while (scanner.character == ' ')
        advance(&scanner);
    return scanner;
}

/* Anything that is not a digit in any base gives HEXADECIMAL. */
static unsigned digit_value(char character) {
    if (character >= '0' && character <= '9')
        return (unsigned)(character - '0');
    if (character >= 'A' && character <= 'F')
        return (unsigned)(character - 'A') + DECIMAL;
    return HEXADECIMAL;
}

/* Returns how many digits there were. */
static size_t scan_digits(Scanner *scanner, unsigned base, size_t most, uint32_t *value) {
    size_t count = 0;
    for (; count < most && digit_value(scanner->character) < base; count++) {
        *value = *value * base + digit_value(scanner->character);
        advance(scanner);
    }
    return count;
}

/* R1 is set last, so it wins when it is also the target. */
static void deliver(const Scanner *scanner, unsigned target, uint32_t value, unsigned cc) {
    Runtime *runtime = scanner->runtime;
    if (!is_running(runtime))
        return;
    if (cc != CC_INVALID)
        sim_set_register(runtime->sim, target, value);
    sim_set_register(runtime->sim, R_PARAMETER, (uint32_t)sim_wrap(runtime->sim, scanner->address));
    guest_set_cc(runtime, cc);
}

void x_decimal_in(Runtime *runtime, XOperands operands) {
    Scanner scanner = scan_past_blanks(runtime, operands.address);
    bool is_negative = scanner.character == '-';
    if (is_negative || scanner.character == '+')
        advance(&scanner);
    uint32_t value = 0;
    size_t digits = scan_digits(&scanner, DECIMAL, SIZE_MAX, &value);

    unsigned cc = is_negative ? CC_NEGATIVE : CC_POSITIVE;
    if (digits == 0 || digits > MOST_DECIMAL_DIGITS)
        cc = CC_INVALID;
    else if (value == 0)
        cc = CC_ZERO;
    deliver(&scanner, operands.register_number, is_negative ? 0 - value : value, cc);
}

void x_hex_in(Runtime *runtime, XOperands operands) {
    Scanner scanner = scan_past_blanks(runtime, operands.address);
    uint32_t value = 0;
    size_t digits = scan_digits(&scanner, HEXADECIMAL, HEX_WIDTH, &value);

    /* On success ASSIST leaves the condition code of its own 8 - digits. */
    unsigned cc = digits == HEX_WIDTH ? CC_ZERO : CC_POSITIVE;
    deliver(&scanner, operands.register_number, value, digits == 0 ? CC_INVALID : cc);
}

static void store_text(Runtime *runtime, SimAddress address, const char *text, size_t width) {
    uint8_t field[DECIMAL_WIDTH];
    codepage_encode_field(runtime->options.codepage, field, width, text);
    guest_store(runtime, address, field, width);
}

void x_decimal_out(Runtime *runtime, XOperands operands) {
    char text[DECIMAL_WIDTH + 1];
    int32_t value = (int32_t)sim_register(runtime->sim, operands.register_number);
    (void)snprintf(text, sizeof text, "%*" PRId32, DECIMAL_WIDTH, value);
    store_text(runtime, operands.address, text, DECIMAL_WIDTH);
}

void x_hex_out(Runtime *runtime, XOperands operands) {
    char text[HEX_WIDTH + 1];
    uint32_t value = sim_register(runtime->sim, operands.register_number);
    (void)snprintf(text, sizeof text, "%0*" PRIX32, HEX_WIDTH, value);
    store_text(runtime, operands.address, text, HEX_WIDTH);
}
