/* Formats values by their DC types. */
#include "cli/inspect/datum.h"

#include "common/utf8.h"
#include "sim/arith/packed.h"

#include <inttypes.h>

enum { ZONE = 0xF, SIGN_BIT = 0x80, EXPONENT_BIAS = 64, SHORT_SIZE = 4, LONG_SIZE = 8 };
enum { MOST_HEX_SHOWN = 16, MOST_TEXT_SHOWN = 60 };

void datum_add_hex(Buffer *out, Bytes bytes) {
    buffer_add_text(out, "X'");
    for (size_t i = 0; i < bytes.size; i++)
        buffer_printf(out, "%02X", bytes.data[i]);
    buffer_add_byte(out, '\'');
}

void datum_add_characters(Buffer *out, const CodePage *page, Bytes bytes) {
    buffer_add_text(out, "C'");
    for (size_t i = 0; i < bytes.size; i++) {
        uint8_t character = page->to_latin1[bytes.data[i]];
        buffer_add_utf8(out, latin1_is_graphic(character) ? character : '.');
    }
    buffer_add_byte(out, '\'');
}

bool datum_is_text(const CodePage *page, Bytes bytes) {
    for (size_t i = 0; i < bytes.size; i++)
        if (!latin1_is_graphic(page->to_latin1[bytes.data[i]]))
            return false;
    return true;
}

size_t datum_packed_fault(Bytes bytes) {
    for (size_t i = 0; i < bytes.size; i++) {
        bool ends_in_sign = packed_is_sign(bytes.data[i] & DIGIT_MASK);
        if (packed_is_sign(bytes.data[i] >> DIGIT_BITS) || ends_in_sign != (i + 1 == bytes.size))
            return i;
    }
    return bytes.size;
}

static void add_sign(Buffer *out, unsigned sign) {
    if (packed_is_minus(sign))
        buffer_add_byte(out, '-');
}

static void add_digit(Buffer *out, size_t start, unsigned digit, bool is_last) {
    if (digit || is_last || out->size > start)
        buffer_add_byte(out, (uint8_t)('0' + digit));
}

static bool add_packed(Buffer *out, Bytes bytes) {
    if (datum_packed_fault(bytes) < bytes.size)
        return false;
    add_sign(out, bytes.data[bytes.size - 1] & DIGIT_MASK);
    size_t start = out->size, digits = 2 * bytes.size - 1;
    for (size_t i = 0; i < digits; i++) {
        unsigned byte = bytes.data[i / 2];
        add_digit(out, start, i % 2 ? byte & DIGIT_MASK : byte >> DIGIT_BITS, i + 1 == digits);
    }
    return true;
}

static bool add_zoned(Buffer *out, Bytes bytes) {
    for (size_t i = 0; i < bytes.size; i++) {
        unsigned zone = bytes.data[i] >> DIGIT_BITS;
        if (packed_is_sign(bytes.data[i] & DIGIT_MASK) ||
            (i + 1 < bytes.size ? zone != ZONE : !packed_is_sign(zone)))
            return false;
    }
    add_sign(out, bytes.data[bytes.size - 1] >> DIGIT_BITS);
    size_t start = out->size;
    for (size_t i = 0; i < bytes.size; i++)
        add_digit(out, start, bytes.data[i] & DIGIT_MASK, i + 1 == bytes.size);
    return true;
}

int64_t datum_fixed(Bytes bytes) {
    uint64_t value = bytes.data[0] & SIGN_BIT ? UINT64_MAX : 0;
    for (size_t i = 0; i < bytes.size; i++)
        value = value << 8 | bytes.data[i];
    return (int64_t)value;
}

static bool add_fixed(Buffer *out, Bytes bytes) {
    if (bytes.size > LONG_SIZE)
        return false;
    buffer_printf(out, "%" PRId64, datum_fixed(bytes));
    return true;
}

double datum_floating(Bytes bytes) {
    double value = 0;
    for (size_t i = bytes.size < LONG_SIZE ? bytes.size : LONG_SIZE; i > 1; i--)
        value = (value + bytes.data[i - 1]) / 256;
    int exponent = (bytes.data[0] & ~SIGN_BIT) - EXPONENT_BIAS;
    for (; exponent > 0; exponent--)
        value *= 16;
    for (; exponent < 0; exponent++)
        value /= 16;
    return bytes.data[0] & SIGN_BIT ? -value : value;
}

static bool add_address(Buffer *out, const Inspector *inspector, Bytes bytes) {
    if (bytes.size > LONG_SIZE)
        return false;
    SimAddress address = sim_wrap(inspector->sim, be_get(bytes.data, bytes.size));
    if (address == 0 || !inspect_place(inspector, address).module)
        return add_fixed(out, bytes);
    buffer_add_text(out, "A(");
    inspect_add_name(out, inspector, address);
    buffer_add_byte(out, ')');
    return true;
}

bool datum_add_meaning(Buffer *out, const Inspector *inspector, char type, Bytes bytes) {
    switch (bytes.size ? type : 'X') {
    case 'C':
        if (!datum_is_text(inspector->page, bytes))
            return false;
        datum_add_characters(out, inspector->page, bytes);
        return true;
    case 'P':
        return add_packed(out, bytes);
    case 'Z':
        return add_zoned(out, bytes);
    case 'F':
    case 'G':
    case 'H':
        return add_fixed(out, bytes);
    case 'E':
    case 'D':
    case 'K':
    case 'L':
        buffer_printf(out, bytes.size > SHORT_SIZE ? "%.15g" : "%.6g", datum_floating(bytes));
        return true;
    case 'A':
    case 'R':
    case 'V':
    case 'Y':
        return add_address(out, inspector, bytes);
    default:
        return false;
    }
}

void datum_add_storage(Buffer *out, const Inspector *inspector, char type, SimAddress address,
                       uint64_t size) {
    uint8_t data[MOST_TEXT_SHOWN];
    Bytes bytes = {data, size < sizeof data ? (size_t)size : sizeof data};
    if (!sim_read(inspector->sim, address, data, bytes.size)) {
        buffer_add_text(out, "beyond the end of storage");
    } else if (size <= MOST_HEX_SHOWN) {
        datum_add_hex(out, bytes);
        size_t end = out->size;
        buffer_add_text(out, " = ");
        if (!datum_add_meaning(out, inspector, type, bytes))
            out->size = end;
    } else {
        if (type != 'C' || !datum_add_meaning(out, inspector, type, bytes)) {
            bytes.size = MOST_HEX_SHOWN;
            datum_add_hex(out, bytes);
        }
        if (bytes.size < size)
            buffer_printf(out, "... (%" PRIu64 " bytes)", size);
    }
}

void datum_add_register(Buffer *out, uint64_t value) {
    if (value > UINT32_MAX)
        buffer_printf(out, "X'%016" PRIX64 "' = %" PRId64, value, (int64_t)value);
    else
        buffer_printf(out, "X'%08" PRIX64 "' = %" PRId32, value, (int32_t)value);
}

char datum_type_of(OperandData data, char otherwise) {
    static const char types[DATA_INSTRUCTION + 1] = {
        [DATA_BINARY] = 'F', [DATA_FLOATING] = 'D', [DATA_PACKED] = 'P',
        [DATA_ZONED] = 'C',  [DATA_PATTERN] = 'X',  [DATA_INSTRUCTION] = 'X'};
    if (!types[data])
        return otherwise;
    return types[data];
}
