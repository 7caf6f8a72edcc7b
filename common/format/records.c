/* Adds records to a sequence, and finds them in it. */
#include "common/format/records.h"

static size_t start_of(const Records *records, size_t index) {
    return index ? records->ends.items[index - 1] : 0;
}

size_t records_pending(const Records *records) {
    return records->bytes.size - start_of(records, records_count(records));
}

void records_end(Records *records) {
    vec_push(&records->ends, records->bytes.size);
}

void records_add(Records *records, const void *data, size_t size) {
    buffer_add(&records->bytes, data, size);
    records_end(records);
}

uint8_t *records_add_zeros(Records *records, size_t size) {
    uint8_t *record = buffer_fill(&records->bytes, 0, size);
    records_end(records);
    return record;
}

Bytes records_get(const Records *records, size_t index) {
    size_t start = start_of(records, index);
    size_t size = records->ends.items[index] - start;
    return (Bytes){size ? records->bytes.data + start : NULL, size};
}

void records_free(Records *records) {
    buffer_free(&records->bytes);
    vec_free(&records->ends);
}
