#include "common/buffer.h"

#include "common/compiler.h"
#include "common/vec.h"

#include <stdio.h>
#include <string.h>

enum { USUAL_PRINT_SIZE = 128 };

/* Kept out of line, so that the usual case is a few instructions. */
static NEVER_INLINE void grow(Buffer *buffer, size_t size) {
    buffer->data = vec_grown(buffer->data, &buffer->capacity, buffer->size + size + 1, 1);
}

/* Returns the end of the contents, with room there for `size` bytes and a NUL. */
static inline uint8_t *reserve(Buffer *buffer, size_t size) {
    if (buffer->size + size >= buffer->capacity)
        grow(buffer, size);
    return buffer->data + buffer->size;
}

uint8_t *buffer_fill(Buffer *buffer, uint8_t byte, size_t size) {
    uint8_t *start = reserve(buffer, size);
    memset(start, byte, size);
    buffer->size += size;
    return start;
}

void buffer_add(Buffer *buffer, const void *data, size_t size) {
    if (size == 0)
        return;
    uint8_t *end = reserve(buffer, size);
    buffer->size += size;
    memcpy(end, data, size);
}

void buffer_add_byte(Buffer *buffer, uint8_t byte) {
    *reserve(buffer, 1) = byte;
    buffer->size++;
}

void buffer_add_text(Buffer *buffer, const char *text) {
    buffer_add(buffer, text, strlen(text));
}

void buffer_add_be(Buffer *buffer, size_t size, uint64_t value) {
    be_put(buffer_fill(buffer, 0, size), size, value);
}

void buffer_add_utf8(Buffer *buffer, uint32_t character) {
    static const uint8_t lead_bits[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    buffer_add_byte(buffer, (uint8_t)(lead_bits[following] | character >> (6 * following)));
    while (following-- > 0)
        buffer_add_byte(buffer, (uint8_t)(0x80 | (character >> (6 * following) & 0x3F)));
}

void buffer_add_latin1(Buffer *buffer, const char *text, size_t length) {
    for (size_t i = 0; i < length; i++)
        buffer_add_utf8(buffer, (uint8_t)text[i]);
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) {
    va_list first_try;
    va_copy(first_try, arguments);
    char *end = (char *)reserve(buffer, USUAL_PRINT_SIZE);
    int length = vsnprintf(end, USUAL_PRINT_SIZE + 1, format, first_try);
    va_end(first_try);
    if (length < 0)
        return;
    if (length > USUAL_PRINT_SIZE)
        vsnprintf((char *)reserve(buffer, (size_t)length), (size_t)length + 1, format, arguments);
    buffer->size += (size_t)length;
}

char *buffer_text(Buffer *buffer) {
    *reserve(buffer, 0) = '\0';
    return (char *)buffer->data;
}

Bytes buffer_bytes(const Buffer *buffer) {
    return (Bytes){buffer->data, buffer->size};
}

void buffer_free(Buffer *buffer) {
    free(buffer->data);
    *buffer = (Buffer){0};
}
