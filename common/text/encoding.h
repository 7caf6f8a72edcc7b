/* Tells from a file's first bytes how its text is encoded. */
#ifndef S360_COMMON_TEXT_ENCODING_H
#define S360_COMMON_TEXT_ENCODING_H

#include "common/buffer.h"

#include <stdbool.h>

typedef struct {
    const char *not_text; /* what the file is instead, such as "a PDF document"; or NULL */
    size_t unit_size;     /* 2 for UTF-16, 4 for UTF-32, else 1 */
    bool little_endian;
    bool ebcdic;
} Encoding;

Encoding encoding_detect(Bytes start);

/* Appends UTF-16 or UTF-32 text as UTF-8, and returns how many bytes were whole characters. */
size_t encoding_add_wide(const Encoding *encoding, Buffer *utf8, Bytes wide);

uint32_t encoding_from_windows_1252(uint8_t byte);

#endif
