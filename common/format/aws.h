/* Tape images in the AWS format: blocks and tape marks, each in one or more chunks. */
#ifndef S360_COMMON_FORMAT_AWS_H
#define S360_COMMON_FORMAT_AWS_H

#include "common/buffer.h"
#include "common/format/reader.h"

enum { AWS_LONGEST_CHUNK = 0xFFFF };

typedef enum { AWS_BLOCK, AWS_MARK, AWS_END, AWS_DAMAGED } AwsItem;

/* A place between two blocks. A zeroed one is the load point. */
typedef struct {
    size_t offset;
    uint16_t previous_size; /* of the chunk that ends here */
} AwsPlace;

typedef struct {
    Bytes image;
    AwsPlace place;
    FormatReader report; /* counts blocks and marks together */
} AwsReader;

/* Whether the contents begin as a tape does. */
bool aws_recognize(Bytes contents);

AwsReader aws_start(const char *name, Bytes image, Diagnostics *diags);

/* Moves over the next item. A block replaces the contents of `block`, unless that is NULL.
 * AWS_DAMAGED has been reported, with the place and the cause. */
AwsItem aws_next(AwsReader *reader, Buffer *block);

/* These cut the image at `place`, add to it, and move `place` to its new end. A block has from 1
 * to AWS_LONGEST_CHUNK bytes. */
void aws_write_block(Buffer *image, AwsPlace *place, Bytes block);
void aws_write_mark(Buffer *image, AwsPlace *place);

#endif
