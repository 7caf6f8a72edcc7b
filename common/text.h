/* The one reader of users' text: sources, macros, job decks, control statements and data.
 *
 * It takes UTF-8 and UTF-16 with or without a byte-order mark, Windows-1252, and 80-byte EBCDIC
 * records; LF, CRLF or CR; tabs; a final Ctrl-Z; and a last line with no end. Lines come out with
 * one byte for each column, so card columns are array indexes. */
#ifndef S360_COMMON_TEXT_H
#define S360_COMMON_TEXT_H

#include "common/codepage.h"
#include "common/diag.h"

/* Stands in TextLine.chars for a character that Latin-1, and so every code page, lacks. */
enum { TEXT_FOREIGN = 0x1A };

enum { CARD_COLUMNS = 80, TEXT_LAST_LINE_NUMBER = (1 << 29) - 1 };

typedef struct {
    const char *chars; /* Latin-1, tabs expanded, less trailing blanks, ended by a NUL */
    const char *utf8;  /* the same columns as the user wrote them, for display */
    uint32_t length;   /* of chars */
    uint32_t number : 29;
    uint32_t had_tabs : 1;
    uint32_t has_foreign : 1;
    uint32_t starts_page : 1; /* with a form feed, which takes no column */
} TextLine;

/* A file, or a run of its lines such as a job deck's in-stream data. It owns nothing. */
typedef struct {
    const char *name;
    const TextLine *lines;
    size_t count;
} Text;

/* Reads a whole file, with its name, into `arena`. `page` is used if the file is EBCDIC.
 * Reports an error and returns false for what is not text. */
bool text_decode(Text *text, const char *name, Bytes contents, const CodePage *page, Arena *arena,
                 Diagnostics *diags);

/* Lines `first` up to `end`, counted from 0. They keep their line numbers. */
Text text_slice(const Text *text, size_t first, size_t end);

/* Columns count from 1. Column 0 names the whole line. */
Position text_position(const char *name, const TextLine *line, size_t column);

/* The first column from `first` to `last` with a character that no code page has, or 0. */
size_t text_find_foreign(const TextLine *line, size_t first, size_t last);

/* Reports the character that text_find_foreign found, with what to type for it. */
void text_report_foreign(const char *name, const TextLine *line, size_t column, Diagnostics *diags);

/* Reads the same forms a line at a time, in constant memory, for data files and pipes. */
typedef struct TextStream TextStream;

/* Returns the number of bytes read, which may be fewer than `size`; 0 at the end. */
typedef size_t TextReadFunction(void *context, uint8_t *into, size_t size);

TextStream *text_stream_open(const char *name, TextReadFunction *read, void *context,
                             const CodePage *page, Diagnostics *diags);

/* The next line, valid until the next call. NULL at the end, or after reporting an error. */
const TextLine *text_stream_next(TextStream *stream);
bool text_stream_failed(const TextStream *stream);
void text_stream_close(TextStream *stream);

#endif
