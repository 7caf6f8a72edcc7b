/* A sequence of records of any length, stored end to end. A zeroed Records is empty and ready. */
#ifndef S360_COMMON_FORMAT_RECORDS_H
#define S360_COMMON_FORMAT_RECORDS_H

#include "common/buffer.h"
#include "common/vec.h"

/* The word before a variable-length record or block. It starts with a length that counts itself. */
enum { DESCRIPTOR_SIZE = 4 };

typedef struct {
    Buffer bytes; /* what is added here joins the record that records_end will close */
    VEC(size_t) ends;
} Records;

/* How many bytes have been added since the last record was closed. */
size_t records_pending(const Records *records);
void records_end(Records *records);
void records_add(Records *records, const void *data, size_t size);

/* Adds a record of zeros and returns it, valid until the next addition. */
uint8_t *records_add_zeros(Records *records, size_t size);

Bytes records_get(const Records *records, size_t index);
void records_free(Records *records);

static inline size_t records_count(const Records *records) {
    return records->ends.count;
}

#endif
