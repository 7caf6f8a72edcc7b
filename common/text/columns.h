/* Turns the bytes of one line into columns. */
#ifndef S360_COMMON_TEXT_COLUMNS_H
#define S360_COMMON_TEXT_COLUMNS_H

#include "common/text.h"

/* Working space, reused from line to line. */
typedef struct {
    VEC(uint32_t) characters;
    Buffer chars, utf8;
} Columns;

/* Both return a line without its number, valid until `columns` is next used. */
TextLine columns_from_host(Columns *columns, Bytes utf8_or_windows_1252);
TextLine columns_from_ebcdic(Columns *columns, Bytes ebcdic, const CodePage *page);
void columns_free(Columns *columns);

#endif
