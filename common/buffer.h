/* A growable byte string. A zeroed Buffer is empty and ready. */
#ifndef S360_COMMON_BUFFER_H
#define S360_COMMON_BUFFER_H

#include "common/bytes.h"
#include "common/mem.h"

typedef struct {
    uint8_t *data;
    size_t size, capacity;
} Buffer;

/* Adds `size` copies of `byte` and returns the first, valid until the buffer next grows. */
NEVER_NULL uint8_t *buffer_fill(Buffer *buffer, uint8_t byte, size_t size);
void buffer_add(Buffer *buffer, const void *data, size_t size);
void buffer_add_byte(Buffer *buffer, uint8_t byte);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_add_be(Buffer *buffer, size_t size, uint64_t value);
void buffer_add_utf8(Buffer *buffer, uint32_t character);
void buffer_add_latin1(Buffer *buffer, const char *text, size_t length); /* as UTF-8 */
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* The contents as a C string, valid until the buffer next changes. */
NEVER_NULL char *buffer_text(Buffer *buffer);
Bytes buffer_bytes(const Buffer *buffer);
void buffer_free(Buffer *buffer);

#endif
