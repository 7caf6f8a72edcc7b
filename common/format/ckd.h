/* Images of count-key-data disks, in Hercules' uncompressed format: a header, and then a slot of
 * one size for each track.
 *
 *     track    | home address | record 0 | record 1 | ... | eight X'FF' | unused |
 *     record   | count | key | data |
 *     count    | cylinder (2) | head (2) | record (1) | key size (1) | data size (2) |
 */
#ifndef S360_COMMON_FORMAT_CKD_H
#define S360_COMMON_FORMAT_CKD_H

#include "common/buffer.h"
#include "common/diag.h"

enum { CKD_HEADER_SIZE = 512, CKD_HOME_SIZE = 5, CKD_ID_SIZE = 5, CKD_COUNT_SIZE = 8 };
enum { CKD_KEY_SIZE_AT = 5, CKD_DATA_SIZE_AT = 6, CKD_RECORD_0_DATA_SIZE = 8 };

/* In the first byte of a count: the record goes on in record 1 of the next track. */
enum { CKD_OVERFLOWS = 0x80 };

typedef struct {
    unsigned type; /* whose hexadecimal digits are the model's: 0x2314 */
    unsigned heads, most_cylinders;
    size_t slot_size;
} CkdGeometry;

/* Reports the place and cause, and returns 0, unless the image is a sound disk of this geometry.
 * Returns its number of tracks. */
size_t ckd_check(const char *name, Bytes image, const CkdGeometry *geometry, Diagnostics *diags);

/* Appends a disk on which each track has a home address and a standard record 0. */
void ckd_add_empty_disk(Buffer *image, const CkdGeometry *geometry, unsigned cylinders);

/* These take the address of a count. */
bool ckd_is_end(const uint8_t *count);
void ckd_put_end(uint8_t *count);

static inline size_t ckd_key_size(const uint8_t *count) {
    return count[CKD_KEY_SIZE_AT];
}

static inline size_t ckd_data_size(const uint8_t *count) {
    return be_get16(count + CKD_DATA_SIZE_AT);
}

static inline size_t ckd_record_size(const uint8_t *count) {
    return CKD_COUNT_SIZE + ckd_key_size(count) + ckd_data_size(count);
}

#endif
