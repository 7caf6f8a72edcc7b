/* EBCDIC code pages. Each pairs its 256 bytes with the 256 Latin-1 characters, one to one. */
#ifndef S360_COMMON_CODEPAGE_H
#define S360_COMMON_CODEPAGE_H

#include "common/buffer.h"

enum { EBCDIC_BLANK = 0x40 };

typedef struct {
    const char *name;
    uint8_t to_latin1[256];
    uint8_t to_ebcdic[256];
} CodePage;

/* 037. Names in decks and modules use it whatever the program's code page is. */
const CodePage *codepage_default(void);

/* Takes "037", "1047" or "500"; NULL for any other. */
const CodePage *codepage_named(const char *name);

/* Fills a field of `size` bytes with Latin-1 `text`, cut or padded with blanks. */
void codepage_encode_field(const CodePage *page, uint8_t *field, size_t size, const char *text);

/* The field in Latin-1, less trailing blanks. `text` has room for size + 1 bytes. */
void codepage_decode_field(const CodePage *page, char *text, const uint8_t *field, size_t size);

/* Appends `ebcdic` as UTF-8. */
void codepage_add_utf8(const CodePage *page, Buffer *out, Bytes ebcdic);

#endif
