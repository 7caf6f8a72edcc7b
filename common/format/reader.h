/* Where a reader of a binary format has got to, so that each refusal can name the place. */
#ifndef S360_COMMON_FORMAT_READER_H
#define S360_COMMON_FORMAT_READER_H

#include "common/diag.h"

typedef struct {
    const char *file;
    Diagnostics *diags;
    const char *member; /* or NULL */
    const char *unit;   /* what is counted, such as "card" */
    size_t number;      /* from 1 */
} FormatReader;

/* Reports an error at the reader's place. */
void reader_report(const FormatReader *reader, const char *format, ...) PRINTF_LIKE(2, 3);

/* For `return READER_REFUSE(...)`. A macro, so that analysers can see that it is false. */
#define READER_REFUSE(...) (reader_report(__VA_ARGS__), false)

#endif
