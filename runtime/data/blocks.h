/* A data set as READ and WRITE see it: numbered blocks. A host file has records only, so blocks are
 * made as it is read and taken apart as it is written. They are kept in memory if the program may
 * come back to them. */
#ifndef S360_RUNTIME_DATA_BLOCKS_H
#define S360_RUNTIME_DATA_BLOCKS_H

#include "runtime/context.h"

typedef struct {
    size_t offset;   /* in Blocks.bytes */
    uint32_t size;   /* 0 for the mark that ends a member */
    uint32_t member; /* its place in Blocks.members, from 1; 0 if it is in none yet */
    bool is_bad;     /* it holds a record of the wrong length */
} Block;

typedef struct {
    char name[MEMBER_NAME_LENGTH + 1]; /* empty once it is replaced or deleted */
    size_t first;
    bool was_updated;
} Member;

typedef struct {
    bool are_kept;  /* else there is just the last one read, for BSP */
    size_t dropped; /* the number of the first in `list` */
    VEC(Block) list;
    Buffer bytes;
    VEC(Member) members;
    size_t position;      /* the number of the next to read or write */
    size_t last_read;     /* one more than its number; 0 for none */
    size_t first_unsaved; /* in a library: no block before this awaits a STOW */
    bool were_changed;

    Buffer block;      /* the one being made or moved */
    Buffer partial;    /* a record that did not fit in the last block read, or is partly written */
    size_t partial_at; /* how much of it has been read */
    bool has_partial;
} Blocks;

/* blocks.c */

/* Adds a block at the end. False if there is no room, which ends the run. */
bool blocks_add(Runtime *runtime, Dcb *dcb, Bytes bytes, uint32_t member, bool is_bad);

/* Reads the next block of dcb->input and adds it. */
HostStatus blocks_load(Runtime *runtime, Dcb *dcb, uint32_t member);

/* Reads as far as the block of that number. NULL if there is none. */
Block *blocks_find(Runtime *runtime, Dcb *dcb, size_t number);
Bytes blocks_bytes(const Blocks *blocks, const Block *block);
size_t blocks_end(const Blocks *blocks);

/* Forgets the blocks from that number on. */
void blocks_cut(Runtime *runtime, Blocks *blocks, size_t number);

/* Writes that member's blocks, from number `first` on, to dcb->output. */
bool blocks_save(Runtime *runtime, Dcb *dcb, size_t first, uint32_t member);
void blocks_free(Runtime *runtime, Blocks *blocks);

/* A block's address as NOTE and BLDL give it: track (2 bytes), record (1) and a zero byte. */
uint32_t blocks_address(size_t number);
size_t blocks_number(uint32_t address);

/* blocking.c */

/* Makes the next block of dcb->input in dcb->blocks.block. */
HostStatus blocking_read(Runtime *runtime, Dcb *dcb);

/* False, having ended the run, unless the block is made of whole and valid records. */
bool blocking_check(Runtime *runtime, const Dcb *dcb, Bytes block);

/* Writes the records of a checked block to dcb->output. */
bool blocking_write(Runtime *runtime, Dcb *dcb, Bytes block);

#endif
