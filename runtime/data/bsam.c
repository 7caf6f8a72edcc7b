/* The basic access method. Each READ and WRITE is complete when it returns. CHECK acts on what it
 * left in the DECB. */
#include "runtime/data/bsam.h"

#include "runtime/data/data.h"
#include "runtime/data/exits.h"
#include "runtime/data/stream.h"
#include "runtime/files.h"
#include "runtime/guest.h"
#include "runtime/os/services.h"

#include <inttypes.h>
#include <string.h>

enum { BSP_FAILED = 4 };

typedef struct {
    uint32_t address;
    Dcb *dcb;
    unsigned completion, type;
    uint32_t length, area, iob;
} Decb;

static bool fetch_decb(Runtime *runtime, Decb *decb, const char *macro) {
    uint8_t image[DECB_SIZE];
    uint32_t address = (uint32_t)guest_address_in(runtime, R_PARAMETER);
    if (!guest_fetch(runtime, address, image, sizeof image))
        return false;
    *decb = (Decb){.address = address,
                   .dcb = dcb_require(runtime, be_get24(image + DECB_DCB + 1), macro),
                   .completion = image[0],
                   .type = be_get16(image + DECB_TYPE),
                   .length = be_get16(image + DECB_LENGTH),
                   .area = (uint32_t)sim_wrap(runtime->sim, be_get32(image + DECB_AREA)),
                   .iob = be_get24(image + DECB_IOB + 1)};
    if (decb->dcb && dcb_is_queued(decb->dcb))
        return dcb_abend(runtime, decb->dcb, abend_io_error,
                         "%s needs a DCB with R or W in its MACRF", macro);
    if (decb->dcb && !decb->area)
        decb->area = decb->dcb->queue.record_area;
    return decb->dcb != NULL;
}

/* Each of the NCP requests that may await a CHECK has a status block of its own. */
static void post(Runtime *runtime, const Decb *decb, uint8_t unit, uint8_t channel,
                 size_t residual) {
    Dcb *dcb = decb->dcb;
    uint32_t iob = dcb->work + dcb->next_iob * IOB_SIZE;
    dcb->next_iob = (dcb->next_iob + 1) % dcb->iob_count;
    uint8_t status[IOB_SIZE] = {
        [IOB_UNIT_STATUS] = UNIT_ENDED | unit, [IOB_CHANNEL_STATUS] = channel};
    be_put16(status + IOB_RESIDUAL, (uint16_t)residual);
    guest_store(runtime, iob, status, sizeof status);
    guest_store_word(runtime, decb->address + DECB_IOB, iob);
    guest_store_word(runtime, decb->address,
                     (uint32_t)(unit || channel ? ECB_FAILED : ECB_DONE) << ENTRY_CODE_SHIFT);
}

/* Only with RECFM=U does the DECB's length count. */
static uint32_t length_asked(Runtime *runtime, const Decb *decb) {
    const Dcb *dcb = decb->dcb;
    if (dcb_record_kind(dcb) == RECFM_U && !(decb->type & DECB_WHOLE_BLOCK) && decb->length)
        return decb->length;
    if (dcb_record_kind(dcb) == RECFM_F && !(dcb->request.format.recfm & RECFM_BLOCKED))
        return dcb->request.format.lrecl;
    return dcb_field(runtime, dcb, DCB_BLKSIZE, HALFWORD);
}

static void read_block(Runtime *runtime, const Decb *decb) {
    Dcb *dcb = decb->dcb;
    Blocks *blocks = &dcb->blocks;
    size_t asked = dcb_record_kind(dcb) == RECFM_F && dcb->request.format.recfm & RECFM_BLOCKED
                       ? dcb->request.format.blksize
                       : length_asked(runtime, decb);
    const Block *block = blocks_find(runtime, dcb, blocks->position);
    if (!block || block->size == 0) {
        post(runtime, decb, UNIT_END_OF_FILE, 0, asked);
        return;
    }
    size_t size = block->size < asked ? block->size : asked;
    runtime_notify(runtime, EVENT_RECORD_IN, decb->area, size);
    if (size > 0 && !guest_store(runtime, decb->area, blocks_bytes(blocks, block).data, size))
        return;
    blocks->last_read = ++blocks->position;
    if (dcb_record_kind(dcb) == RECFM_U)
        dcb_set_field(runtime, dcb, DCB_LRECL, HALFWORD, (uint32_t)size);
    post(runtime, decb, 0, block->is_bad || size < block->size ? CHANNEL_WRONG_LENGTH : 0,
         asked - size);
}

/* Into dcb->blocks.block. */
static bool fetch_block(Runtime *runtime, const Decb *decb, uint32_t size) {
    Dcb *dcb = decb->dcb;
    Buffer *block = &dcb->blocks.block;
    block->size = 0;
    runtime_notify(runtime, EVENT_RECORD_OUT, decb->area, size);
    return guest_fetch(runtime, decb->area, buffer_fill(block, 0, size), size) &&
           blocking_check(runtime, dcb, buffer_bytes(block));
}

static bool fetch_new_block(Runtime *runtime, const Decb *decb) {
    const Dcb *dcb = decb->dcb;
    const FileFormat *format = &dcb->request.format;
    bool is_variable = dcb_record_kind(dcb) == RECFM_V;
    uint32_t size = length_asked(runtime, decb), descriptor = 0;
    if (is_variable && !guest_fetch_word(runtime, decb->area, &descriptor))
        return false;
    if (is_variable)
        size = descriptor >> 16;
    uint32_t least = is_variable ? 2 * DESCRIPTOR_SIZE : 1;
    uint32_t most = dcb_record_kind(dcb) == RECFM_F && format->lrecl > format->blksize
                        ? format->lrecl
                        : format->blksize;
    if (size >= least && size <= most)
        return fetch_block(runtime, decb, size);
    return dcb_abend(runtime, dcb, abend_bad_record,
                     "the length of the block%s is %" PRIu32 ", but it must be from %" PRIu32
                     " to BLKSIZE=%" PRIu32,
                     is_variable ? ", in its first halfword," : "", size, least, most);
}

static bool replace_block(Runtime *runtime, const Decb *decb) {
    Dcb *dcb = decb->dcb;
    Blocks *blocks = &dcb->blocks;
    const Block *block =
        blocks->last_read ? blocks_find(runtime, dcb, blocks->last_read - 1) : NULL;
    if (!block)
        return dcb_abend(runtime, dcb, abend_io_error,
                         "under UPDAT a WRITE replaces the block last read, and none has been");
    if (!fetch_block(runtime, decb, block->size))
        return false;
    memcpy(blocks->bytes.data + block->offset, blocks->block.data, block->size);
    if (block->member)
        blocks->members.items[block->member - 1].was_updated = true;
    return true;
}

/* As on a disk or tape, what followed the new block is lost. A library only grows. */
static bool add_block(Runtime *runtime, const Decb *decb) {
    Dcb *dcb = decb->dcb;
    Blocks *blocks = &dcb->blocks;
    if (!fetch_new_block(runtime, decb))
        return false;
    if (!blocks->are_kept) {
        blocks->position = ++blocks->dropped;
        return blocking_write(runtime, dcb, buffer_bytes(&blocks->block));
    }
    if (!dcb->is_library)
        blocks_cut(runtime, blocks, blocks->position);
    stream_close(runtime, &dcb->input);
    blocks->has_partial = false;
    blocks->position = blocks_end(blocks) + 1;
    return blocks_add(runtime, dcb, buffer_bytes(&blocks->block), 0, false);
}

static void write_block(Runtime *runtime, const Decb *decb) {
    if ((decb->dcb->mode == MODE_UPDAT ? replace_block : add_block)(runtime, decb)) {
        decb->dcb->blocks.were_changed = true;
        post(runtime, decb, 0, 0, 0);
    }
}

void bsam_transfer(Runtime *runtime) {
    Decb decb;
    if (!fetch_decb(runtime, &decb, "READ or WRITE"))
        return;
    bool writes = decb.type & DECB_WRITE;
    if (!(writes ? dcb_may_write : dcb_may_read)(decb.dcb))
        dcb_abend(runtime, decb.dcb, abend_io_error, "%s was issued, but the DCB is open for %s",
                  writes ? "WRITE" : "READ", writes ? "INPUT" : "OUTPUT");
    else
        (writes ? write_block : read_block)(runtime, &decb);
}

/* When SYNAD returns, the block is accepted. */
static void accept_block(Runtime *runtime, Dcb *dcb) {
    (void)runtime;
    (void)dcb;
}

void bsam_check(Runtime *runtime) {
    Decb decb;
    uint8_t unit_status = 0;
    if (!fetch_decb(runtime, &decb, "CHECK") || decb.completion == ECB_DONE)
        return;
    if (decb.completion != ECB_FAILED)
        dcb_abend(runtime, decb.dcb, abend_io_error,
                  "CHECK would wait for ever, since no READ or WRITE has used its DECB");
    else if (!guest_fetch(runtime, decb.iob + IOB_UNIT_STATUS, &unit_status, 1))
        return;
    else if (unit_status & UNIT_END_OF_FILE)
        exits_end_of_data(runtime, decb.dcb);
    else if (!exits_error(runtime, decb.dcb, decb.address, accept_block))
        exits_abend_for_bad_record(runtime, decb.dcb);
}

void bsam_note(Runtime *runtime) {
    const Dcb *dcb = dcb_require(runtime, guest_address_in(runtime, R_PARAMETER), "NOTE");
    size_t next = dcb ? dcb->blocks.position : 0;
    sim_set_register(runtime->sim, R_PARAMETER, next ? blocks_address(next - 1) : 0);
}

void bsam_point(Runtime *runtime) {
    Dcb *dcb = dcb_require(runtime, guest_address_in(runtime, R_PARAMETER), "POINT");
    uint32_t address = 0;
    if (!dcb || !guest_fetch_word(runtime, guest_address_in(runtime, R_ZERO), &address))
        return;
    size_t number = blocks_number(address);
    if (!dcb->blocks.are_kept)
        dcb_abend(runtime, dcb, abend_io_error,
                  "POINT needs P in the DCB's MACRF, and cannot move back on a printer");
    else if (number > 0 && !blocks_find(runtime, dcb, number - 1))
        dcb_abend(runtime, dcb, abend_io_error,
                  "POINT was given X'%08" PRIX32 "', which is beyond the end of the file", address);
    else
        dcb->blocks.position = number;
    svc_return(runtime, 0);
}

void svc_bsp(Runtime *runtime) {
    Dcb *dcb = dcb_require(runtime, guest_address_in(runtime, R_PARAMETER), "BSP");
    bool can_move = dcb && dcb->blocks.position > dcb->blocks.dropped;
    if (can_move)
        dcb->blocks.position--;
    svc_return(runtime, can_move ? 0 : BSP_FAILED);
}

static void read_to_end(Runtime *runtime, Dcb *dcb) {
    blocks_find(runtime, dcb, SIZE_MAX);
}

void bsam_reposition(Runtime *runtime, Dcb *dcb, bool to_end) {
    Blocks *blocks = &dcb->blocks;
    if (to_end) {
        read_to_end(runtime, dcb);
        blocks->position = blocks_end(blocks);
    } else if (blocks->are_kept) {
        blocks->position = 0;
    } else if (dcb->input) {
        stream_close(runtime, &dcb->input);
        blocks_free(runtime, blocks);
        stream_open(runtime, dcb, FILE_INPUT, NULL);
    }
}

void bsam_finish(Runtime *runtime, Dcb *dcb) {
    if (!dcb->blocks.are_kept || !dcb->blocks.were_changed)
        return;
    HostStatus status = HOST_OK;
    while (status == HOST_OK)
        status = blocks_load(runtime, dcb, 0);
    if (status == HOST_END && blocks_save(runtime, dcb, 0, 0))
        files_keep(runtime, dcb->output);
}
