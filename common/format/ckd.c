/* Checks and makes disk images. The header's numbers are little-endian:
 *
 *     0          8       12          16               17
 *    | CKD_P370 | heads | slot size | low byte of type | file number, if the disk is split |
 */
#include "common/format/ckd.h"

#include <string.h>

enum { MARK_SIZE = 8, HEADS_AT = 8, SLOT_SIZE_AT = 12, TYPE_AT = 16, FILE_NUMBER_AT = 17 };
enum { HOME_CYLINDER_AT = 1, HOME_HEAD_AT = 3, CYLINDER_AND_HEAD_SIZE = 4 };

static const uint8_t PLAIN_MARK[MARK_SIZE] = "CKD_P370", COMPRESSED_MARK[MARK_SIZE] = "CKD_C370";

bool ckd_is_end(const uint8_t *count) {
    return be_get64(count) == UINT64_MAX;
}

void ckd_put_end(uint8_t *count) {
    be_put64(count, UINT64_MAX);
}

static bool check_header(Position file, Bytes image, const CkdGeometry *geometry,
                         Diagnostics *diags) {
    const uint8_t *header = image.data;
    bool has_header = image.size >= CKD_HEADER_SIZE;
    if (has_header && memcmp(header, COMPRESSED_MARK, MARK_SIZE) == 0)
        diag_error(diags, file, "this disk is compressed; Hercules' 'dasdcopy -o CKD' expands it");
    else if (!has_header || memcmp(header, PLAIN_MARK, MARK_SIZE) != 0)
        diag_error(diags, file, "this is not a disk image, which begins with a CKD_P370 header");
    else if (header[TYPE_AT] != (uint8_t)geometry->type)
        diag_error(diags, file, "this disk is not a %X: the type in its header ends in %02X",
                   geometry->type, header[TYPE_AT]);
    else if (le_get32(header + HEADS_AT) != geometry->heads ||
             le_get32(header + SLOT_SIZE_AT) != geometry->slot_size)
        diag_error(diags, file, "the header should give a %X's %u heads and %zu bytes a track",
                   geometry->type, geometry->heads, geometry->slot_size);
    else if (header[FILE_NUMBER_AT] != 0)
        diag_error(diags, file, "this is one part of a disk that is split over several files");
    else
        return true;
    return false;
}

/* What is wrong with the track, or NULL. */
static const char *find_damage(Bytes track, size_t slot_size, size_t cylinder, size_t head) {
    if (track.size < slot_size)
        return "the file ends before this track does";
    if (be_get16(track.data + HOME_CYLINDER_AT) != cylinder ||
        be_get16(track.data + HOME_HEAD_AT) != head)
        return "the home address is that of another track";
    for (size_t at = CKD_HOME_SIZE; at + CKD_COUNT_SIZE <= slot_size;
         at += ckd_record_size(track.data + at))
        if (ckd_is_end(track.data + at))
            return NULL;
    return "the records run past the end of the track";
}

size_t ckd_check(const char *name, Bytes image, const CkdGeometry *geometry, Diagnostics *diags) {
    if (!check_header(diag_file(name), image, geometry, diags))
        return 0;
    size_t track = 0;
    for (size_t at = CKD_HEADER_SIZE; at < image.size || track == 0 || track % geometry->heads;
         at += geometry->slot_size, track++) {
        size_t cylinder = track / geometry->heads, head = track % geometry->heads;
        const char *damage = find_damage((Bytes){image.data + at, image.size - at},
                                         geometry->slot_size, cylinder, head);
        if (damage) {
            diag_error(diags, diag_file(name), "cylinder %zu, head %zu: %s", cylinder, head,
                       damage);
            return 0;
        }
    }
    return track;
}

static void format_track(uint8_t *track, unsigned cylinder, unsigned head) {
    uint8_t *count = track + CKD_HOME_SIZE;
    be_put16(track + HOME_CYLINDER_AT, (uint16_t)cylinder);
    be_put16(track + HOME_HEAD_AT, (uint16_t)head);
    memcpy(count, track + HOME_CYLINDER_AT, CYLINDER_AND_HEAD_SIZE);
    be_put16(count + CKD_DATA_SIZE_AT, CKD_RECORD_0_DATA_SIZE);
    ckd_put_end(count + ckd_record_size(count));
}

void ckd_add_empty_disk(Buffer *image, const CkdGeometry *geometry, unsigned cylinders) {
    uint8_t *header = buffer_fill(image, 0, CKD_HEADER_SIZE);
    memcpy(header, PLAIN_MARK, MARK_SIZE);
    le_put16(header + HEADS_AT, (uint16_t)geometry->heads);
    le_put16(header + SLOT_SIZE_AT, (uint16_t)geometry->slot_size);
    header[TYPE_AT] = (uint8_t)geometry->type;
    for (unsigned cylinder = 0; cylinder < cylinders; cylinder++)
        for (unsigned head = 0; head < geometry->heads; head++)
            format_track(buffer_fill(image, 0, geometry->slot_size), cylinder, head);
}
