/* The blocks of a data set that are in memory. */
#include "runtime/data/dcb.h"

enum { MEGABYTE = 1 << 20, MOST_MEGABYTES_KEPT = 256, BLOCKS_PER_TRACK = 255 };

static const AbendCode no_space = {ABEND_SYSTEM, 0xB37, "out of space"};

static size_t space_used(const Blocks *blocks) {
    return blocks->bytes.size + blocks->list.count * sizeof(Block);
}

size_t blocks_end(const Blocks *blocks) {
    return blocks->dropped + blocks->list.count;
}

void blocks_cut(Runtime *runtime, Blocks *blocks, size_t number) {
    if (number >= blocks_end(blocks))
        return;
    runtime->data.bytes_kept -= space_used(blocks);
    blocks->list.count = number - blocks->dropped;
    blocks->bytes.size = blocks->list.items[blocks->list.count].offset;
    runtime->data.bytes_kept += space_used(blocks);
}

bool blocks_add(Runtime *runtime, Dcb *dcb, Bytes bytes, uint32_t member, bool is_bad) {
    Blocks *blocks = &dcb->blocks;
    if (!blocks->are_kept) {
        size_t end = blocks_end(blocks);
        blocks_cut(runtime, blocks, blocks->dropped);
        blocks->dropped = end;
    }
    bool is_full = runtime->data.bytes_kept / MEGABYTE >= MOST_MEGABYTES_KEPT;
    dcb->has_failed |= is_full;
    if (is_full)
        return dcb_abend(runtime, dcb, no_space,
                         "files that are open for NOTE, POINT, FIND or update by block may hold "
                         "%d MB in all",
                         MOST_MEGABYTES_KEPT);
    vec_push(&blocks->list, (Block){blocks->bytes.size, (uint32_t)bytes.size, member, is_bad});
    buffer_add(&blocks->bytes, bytes.data, bytes.size);
    runtime->data.bytes_kept += bytes.size + sizeof(Block);
    return true;
}

HostStatus blocks_load(Runtime *runtime, Dcb *dcb, uint32_t member) {
    HostStatus status = blocking_read(runtime, dcb);
    if (status != HOST_OK && status != HOST_BAD_RECORD)
        return status;
    Bytes block = buffer_bytes(&dcb->blocks.block);
    return blocks_add(runtime, dcb, block, member, status != HOST_OK) ? HOST_OK : HOST_FAILED;
}

Block *blocks_find(Runtime *runtime, Dcb *dcb, size_t number) {
    Blocks *blocks = &dcb->blocks;
    while (number >= blocks_end(blocks))
        if (blocks_load(runtime, dcb, 0) != HOST_OK)
            return NULL;
    return number < blocks->dropped ? NULL : &blocks->list.items[number - blocks->dropped];
}

Bytes blocks_bytes(const Blocks *blocks, const Block *block) {
    return (Bytes){blocks->bytes.data + block->offset, block->size};
}

bool blocks_save(Runtime *runtime, Dcb *dcb, size_t first, uint32_t member) {
    Blocks *blocks = &dcb->blocks;
    blocks->has_partial = false;
    for (size_t i = first; i < blocks->list.count; i++) {
        const Block *block = &blocks->list.items[i];
        if (block->member == member && block->size > 0 &&
            !blocking_write(runtime, dcb, blocks_bytes(blocks, block)))
            return false;
    }
    return true;
}

void blocks_free(Runtime *runtime, Blocks *blocks) {
    runtime->data.bytes_kept -= space_used(blocks);
    vec_free(&blocks->list);
    vec_free(&blocks->members);
    buffer_free(&blocks->bytes);
    buffer_free(&blocks->block);
    buffer_free(&blocks->partial);
    *blocks = (Blocks){0};
}

uint32_t blocks_address(size_t number) {
    return (uint32_t)(number / BLOCKS_PER_TRACK << 16 | (number % BLOCKS_PER_TRACK + 1) << 8);
}

/* A 1 in the last byte means the block after. */
size_t blocks_number(uint32_t address) {
    size_t ordinal =
        (size_t)(address >> 16) * BLOCKS_PER_TRACK + (uint8_t)(address >> 8) + (address & 1);
    return ordinal > 0 ? ordinal - 1 : 0;
}
