/* Reads and writes the chunks of an AWS tape. Each has this header, with little-endian sizes:
 *
 *     0      2               4       5
 *    | size | previous size | flags | 0 |
 */
#include "common/format/aws.h"

enum { PREVIOUS_AT = 2, FLAGS_AT = 4, MORE_FLAGS_AT = 5, HEADER_SIZE = 6 };
enum { STARTS_BLOCK = 0x80, IS_MARK = 0x40, ENDS_BLOCK = 0x20, COMPRESSED = 0x03 };

typedef struct {
    uint16_t size, previous_size;
    uint8_t flags, more_flags;
} Chunk;

static Chunk chunk_at(const uint8_t *at) {
    return (Chunk){le_get16(at), le_get16(at + PREVIOUS_AT), at[FLAGS_AT], at[MORE_FLAGS_AT]};
}

bool aws_recognize(Bytes contents) {
    if (contents.size < HEADER_SIZE)
        return false;
    Chunk chunk = chunk_at(contents.data);
    if (chunk.previous_size != 0 || chunk.more_flags != 0)
        return false;
    if (chunk.flags == IS_MARK)
        return chunk.size == 0;
    return chunk.size > 0 && (chunk.flags & ~(ENDS_BLOCK | COMPRESSED)) == STARTS_BLOCK;
}

AwsReader aws_start(const char *name, Bytes image, Diagnostics *diags) {
    return (AwsReader){.image = image, .report = {.file = name, .diags = diags, .unit = "block"}};
}

/* What is wrong with the chunk at the reader's place, or NULL. The previous size is not needed,
 * and tools disagree about it after a tape mark, so it is not checked. */
static const char *find_damage(const AwsReader *reader, bool is_first) {
    size_t left = reader->image.size - reader->place.offset;
    if (left < HEADER_SIZE)
        return "is cut short by the end of the file";
    Chunk chunk = chunk_at(reader->image.data + reader->place.offset);
    if (chunk.flags & ~(STARTS_BLOCK | IS_MARK | ENDS_BLOCK | COMPRESSED) || chunk.more_flags)
        return "has flags that no AWS tape has";
    if (chunk.flags & IS_MARK && chunk.size > 0)
        return "is a tape mark with data, which no AWS tape has";
    if (chunk.flags & COMPRESSED)
        return "is compressed (HET); Hercules' 'hetupd -d' makes an AWS tape of it";
    if (is_first != ((chunk.flags & (STARTS_BLOCK | IS_MARK)) != 0))
        return is_first ? "continues a block that never began" : "comes before the block has ended";
    return chunk.size > left - HEADER_SIZE ? "is cut short by the end of the file" : NULL;
}

AwsItem aws_next(AwsReader *reader, Buffer *block) {
    AwsPlace *place = &reader->place;
    if (place->offset == reader->image.size)
        return AWS_END;
    reader->report.number++;
    if (block)
        block->size = 0;
    for (bool is_first = true;; is_first = false) {
        const char *damage = find_damage(reader, is_first);
        if (damage) {
            reader_report(&reader->report, "the chunk at byte %zu %s", place->offset, damage);
            return AWS_DAMAGED;
        }
        const uint8_t *header = reader->image.data + place->offset;
        Chunk chunk = chunk_at(header);
        *place = (AwsPlace){place->offset + HEADER_SIZE + chunk.size, chunk.size};
        if (chunk.flags & IS_MARK)
            return AWS_MARK;
        if (block)
            buffer_add(block, header + HEADER_SIZE, chunk.size);
        if (chunk.flags & ENDS_BLOCK)
            return AWS_BLOCK;
    }
}

static void write_chunk(Buffer *image, AwsPlace *place, uint8_t flags, Bytes data) {
    image->size = place->offset;
    uint8_t *header = buffer_fill(image, 0, HEADER_SIZE);
    le_put16(header, (uint16_t)data.size);
    le_put16(header + PREVIOUS_AT, place->previous_size);
    header[FLAGS_AT] = flags;
    buffer_add(image, data.data, data.size);
    *place = (AwsPlace){image->size, (uint16_t)data.size};
}

void aws_write_block(Buffer *image, AwsPlace *place, Bytes block) {
    write_chunk(image, place, STARTS_BLOCK | ENDS_BLOCK, block);
}

void aws_write_mark(Buffer *image, AwsPlace *place) {
    write_chunk(image, place, IS_MARK, (Bytes){0});
}
