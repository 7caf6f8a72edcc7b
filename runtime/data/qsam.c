/* The queued access method. Records go to and from the host one at a time; blocks play no part but
 * for RELSE. */
#include "runtime/data/qsam.h"

#include "runtime/data/data.h"
#include "runtime/data/exits.h"
#include "runtime/data/format.h"
#include "runtime/data/stray.h"
#include "runtime/data/stream.h"
#include "runtime/files.h"
#include "runtime/guest.h"

#include <inttypes.h>
#include <string.h>

enum { BUFFER_COUNT = 2 };

static uint32_t descriptor_size(const Dcb *dcb) {
    return dcb_record_kind(dcb) == RECFM_V ? DESCRIPTOR_SIZE : 0;
}

static uint32_t buffer_size(const Dcb *dcb) {
    uint32_t size = format_longest_data(&dcb->request.format) + descriptor_size(dcb);
    return (uint32_t)align_up(size, REGION_UNIT);
}

static bool locates(const Dcb *dcb) {
    return (dcb_may_read(dcb) ? dcb->macrf_in : dcb->macrf_out) & MACRF_LOCATE;
}

uint32_t qsam_buffer_space(const Dcb *dcb) {
    return dcb_is_queued(dcb) && locates(dcb) ? BUFFER_COUNT * buffer_size(dcb) : 0;
}

static uint32_t next_buffer(const Dcb *dcb) {
    uint32_t first = dcb->work + dcb->iob_count * IOB_SIZE;
    return dcb->queue.current == first ? first + buffer_size(dcb) : first;
}

/* R0 means nothing after a GET or PUT that names no area. Our macros mark that case by loading the
 * routine's address with R1 as the index, not the base: any system takes the two alike. */
static bool names_no_area(const Runtime *runtime) {
    static const uint8_t call[] = {0x58, 0xF1, 0x00, DCB_TRANSFER, 0x05, 0xEF};
    uint8_t code[sizeof call];
    SimAddress start = guest_address_in(runtime, R_RETURN) - sizeof call;
    return sim_read(runtime->sim, start, code, sizeof code) && memcmp(code, call, sizeof call) == 0;
}

static uint32_t move_area(const Runtime *runtime, const Dcb *dcb) {
    uint32_t area = (uint32_t)guest_address_in(runtime, R_ZERO);
    bool uses_default = dcb->queue.record_area && (area == 0 || names_no_area(runtime));
    return uses_default ? dcb->queue.record_area : area;
}

static bool check_area(Runtime *runtime, const Dcb *dcb, uint32_t area, size_t size,
                       SimAccess access) {
    if (sim_probe(runtime->sim, area, size, access) == SIM_NO_EXCEPTION)
        return true;
    return dcb_abend(runtime, dcb, ending_exception_code(SIM_PROTECTION),
                     "the record area at %06" PRIX32 " is not within the program's storage%s", area,
                     names_no_area(runtime) ? "; in move mode, the macro must name an area" : "");
}

/* Output. */

static bool fetch_variable_length(Runtime *runtime, const Dcb *dcb, uint32_t area,
                                  uint32_t *length) {
    uint32_t descriptor = 0, longest = format_longest_data(&dcb->request.format) + DESCRIPTOR_SIZE;
    if (!guest_fetch_word(runtime, area, &descriptor))
        return false;
    *length = descriptor >> 16;
    if (*length >= DESCRIPTOR_SIZE && *length <= longest)
        return true;
    return dcb_abend(runtime, dcb, abend_bad_record,
                     "the record starts with X'%08" PRIX32 "', but with RECFM=V its first "
                     "halfword must be its length, from 4 to LRECL=%" PRIu32,
                     descriptor, longest);
}

/* With any descriptor word. */
static bool fetch_length(Runtime *runtime, const Dcb *dcb, uint32_t area, uint32_t *length) {
    const FileFormat *format = &dcb->request.format;
    if (dcb_record_kind(dcb) == RECFM_V)
        return fetch_variable_length(runtime, dcb, area, length);
    *length = dcb_record_kind(dcb) == RECFM_F ? format->lrecl
                                              : dcb_field(runtime, dcb, DCB_LRECL, HALFWORD);
    if (dcb_record_kind(dcb) == RECFM_F || (*length > 0 && *length <= format->blksize))
        return true;
    return dcb_abend(runtime, dcb, abend_bad_record,
                     "DCBLRECL is %" PRIu32 ", but with RECFM=U it must be the record's length, "
                     "from 1 to BLKSIZE=%" PRIu32,
                     *length, format->blksize);
}

static bool fetch_data(Runtime *runtime, const Dcb *dcb, uint32_t area, uint32_t length,
                       Buffer *into) {
    uint32_t size = length - descriptor_size(dcb);
    into->size = 0;
    runtime_notify(runtime, EVENT_RECORD_OUT, area + descriptor_size(dcb), size);
    return check_area(runtime, dcb, area, length, SIM_FETCH) &&
           (size == 0 ||
            guest_fetch(runtime, area + descriptor_size(dcb), buffer_fill(into, 0, size), size));
}

static bool write_from(Runtime *runtime, Dcb *dcb, uint32_t area) {
    uint32_t length = 0;
    return fetch_length(runtime, dcb, area, &length) &&
           fetch_data(runtime, dcb, area, length, &dcb->record) &&
           stream_write(runtime, dcb, buffer_bytes(&dcb->record));
}

static bool write_pending(Runtime *runtime, Dcb *dcb) {
    bool is_pending = dcb->queue.is_pending;
    dcb->queue.is_pending = false;
    if (!is_pending)
        return true;
    return dcb->mode == MODE_UPDAT ? stream_write(runtime, dcb, buffer_bytes(&dcb->queue.held))
                                   : write_from(runtime, dcb, dcb->queue.current);
}

/* In locate mode the program fills the buffer after the PUT, so the next call writes it. */
static void put(Runtime *runtime, Dcb *dcb) {
    if (!locates(dcb)) {
        write_from(runtime, dcb, move_area(runtime, dcb));
    } else if (write_pending(runtime, dcb)) {
        dcb->queue.current = next_buffer(dcb);
        dcb->queue.is_pending = true;
        sim_set_register(runtime->sim, R_PARAMETER, dcb->queue.current);
    }
}

/* Input. A file that is updated is copied, as it is read, to the one that will replace it. */

static HostStatus read_next(Runtime *runtime, Dcb *dcb, Bytes *record) {
    if (dcb->mode != MODE_UPDAT)
        return stream_read(runtime, dcb, record);
    HostStatus status =
        write_pending(runtime, dcb) ? stream_read(runtime, dcb, record) : HOST_FAILED;
    if (status == HOST_OK) {
        dcb->queue.held.size = 0;
        buffer_add(&dcb->queue.held, record->data, record->size);
        dcb->queue.is_pending = true;
    }
    return status;
}

static void deliver(Runtime *runtime, Dcb *dcb, Bytes record) {
    uint32_t area = locates(dcb) ? next_buffer(dcb) : move_area(runtime, dcb);
    uint32_t length = (uint32_t)record.size + descriptor_size(dcb);
    if (!check_area(runtime, dcb, area, length, SIM_STORE))
        return;
    if (dcb_record_kind(dcb) == RECFM_V)
        guest_store_word(runtime, area, length << 16);
    if (dcb_record_kind(dcb) != RECFM_F)
        dcb_set_field(runtime, dcb, DCB_LRECL, HALFWORD, length);
    runtime_notify(runtime, EVENT_RECORD_IN, area + descriptor_size(dcb), record.size);
    if (record.size > 0)
        guest_store(runtime, area + descriptor_size(dcb), record.data, record.size);
    dcb->queue.current = area;
    dcb->queue.length = length;
    sim_set_register(runtime->sim, R_PARAMETER, area);
}

/* Returns whether EROPT says to go on with the next record. */
static bool apply_error_option(Runtime *runtime, Dcb *dcb) {
    unsigned option = dcb_is_queued(dcb) ? dcb_field(runtime, dcb, DCB_EROPT, 1) : 0;
    if (option & EROPT_ACCEPT)
        deliver(runtime, dcb, buffer_bytes(&dcb->queue.held));
    else if (!(option & EROPT_SKIP))
        exits_abend_for_bad_record(runtime, dcb);
    return is_running(runtime) && !(option & EROPT_ACCEPT);
}

static void get(Runtime *runtime, Dcb *dcb);

static void resume_get(Runtime *runtime, Dcb *dcb) {
    if (apply_error_option(runtime, dcb))
        get(runtime, dcb);
}

static bool take_bad_record(Runtime *runtime, Dcb *dcb, Bytes record) {
    const uint8_t status[] = {UNIT_ENDED, CHANNEL_WRONG_LENGTH};
    dcb->queue.held.size = 0;
    buffer_add(&dcb->queue.held, record.data, record.size);
    guest_store(runtime, dcb->work + IOB_UNIT_STATUS, status, sizeof status);
    return !exits_error(runtime, dcb, dcb->work, resume_get) && apply_error_option(runtime, dcb);
}

static void get(Runtime *runtime, Dcb *dcb) {
    Bytes record = {0};
    HostStatus status = HOST_END;
    do
        status = read_next(runtime, dcb, &record);
    while (status == HOST_BAD_RECORD && take_bad_record(runtime, dcb, record));
    if (status == HOST_OK) {
        deliver(runtime, dcb, record);
    } else if (status == HOST_END) {
        dcb->queue.has_ended = true;
        dcb->queue.current = 0;
        exits_end_of_data(runtime, dcb);
    }
}

void qsam_transfer(Runtime *runtime, Dcb *dcb) {
    if (dcb->blocks.are_kept)
        dcb_abend(runtime, dcb, abend_io_error, "GET and PUT need a DCB with G or P in its MACRF");
    else if (!dcb_may_read(dcb))
        put(runtime, dcb);
    else if (dcb->queue.has_ended)
        dcb_abend(runtime, dcb, abend_io_error,
                  "the program went to its EODAD routine at the end of the file, and then read "
                  "again");
    else
        get(runtime, dcb);
}

/* z390's SVCs say which way they go, and have R0 zero for no area. */
static void transfer_by_svc(Runtime *runtime, bool is_get) {
    uint32_t address = (uint32_t)guest_address_in(runtime, R_PARAMETER);
    Dcb *dcb = dcb_find_open(runtime, address);
    if (!dcb)
        stray_abend(runtime, address, abend_io_error);
    else if (is_get != dcb_may_read(dcb))
        dcb_abend(runtime, dcb, abend_io_error, "%s was issued, but the DCB is not open for %s",
                  is_get ? "GET" : "PUT", is_get ? "INPUT" : "OUTPUT");
    else
        qsam_transfer(runtime, dcb);
}

void svc_get(Runtime *runtime) {
    transfer_by_svc(runtime, true);
}

void svc_put(Runtime *runtime) {
    transfer_by_svc(runtime, false);
}

static bool has_current_record(Runtime *runtime, const Dcb *dcb) {
    return (dcb_may_read(dcb) && dcb->queue.current) ||
           dcb_abend(runtime, dcb, abend_io_error, "PUTX needs a record that GET has just read");
}

static void update(Runtime *runtime, Dcb *dcb) {
    Queue *queue = &dcb->queue;
    if (has_current_record(runtime, dcb))
        queue->was_updated |= fetch_data(runtime, dcb, queue->current, queue->length, &queue->held);
}

static void copy_from(Runtime *runtime, Dcb *dcb, const Dcb *source) {
    if (!source || !has_current_record(runtime, source) || !write_pending(runtime, dcb))
        return;
    if (dcb_record_kind(dcb) == RECFM_U)
        dcb_set_field(runtime, dcb, DCB_LRECL, HALFWORD, source->queue.length);
    write_from(runtime, dcb, source->queue.current);
}

static Dcb *require_queued(Runtime *runtime, const char *macro) {
    Dcb *dcb = dcb_require(runtime, guest_address_in(runtime, R_PARAMETER), macro);
    if (!dcb || dcb_is_queued(dcb))
        return dcb;
    dcb_abend(runtime, dcb, abend_io_error, "%s needs a DCB with G or P in its MACRF", macro);
    return NULL;
}

void qsam_putx(Runtime *runtime) {
    Dcb *dcb = require_queued(runtime, "PUTX");
    if (!dcb)
        return;
    if (dcb->mode == MODE_UPDAT)
        update(runtime, dcb);
    else if (dcb_may_read(dcb))
        dcb_abend(runtime, dcb, abend_io_error, "PUTX needs a DCB opened for UPDAT or OUTPUT");
    else
        copy_from(runtime, dcb, dcb_require(runtime, guest_address_in(runtime, R_ZERO), "PUTX"));
}

/* RELSE or TRUNC. A host file has no blocks, so only full ones of fixed records can be told. */
void qsam_end_block(Runtime *runtime) {
    Dcb *dcb = require_queued(runtime, "RELSE or TRUNC");
    if (!dcb || !dcb_may_read(dcb) || dcb_record_kind(dcb) != RECFM_F)
        return;
    const FileFormat *format = &dcb->request.format;
    uint32_t per_block = format->recfm & RECFM_BLOCKED ? format->blksize / format->lrecl : 1;
    Bytes record = {0};
    for (HostStatus status = HOST_OK; status == HOST_OK && dcb->records % per_block != 0;)
        status = read_next(runtime, dcb, &record);
    dcb->queue.current = 0;
}

/* The old file stays unless the new one is whole, and differs. */
static void finish_update(Runtime *runtime, Dcb *dcb) {
    Bytes record = {0};
    HostStatus status = dcb->queue.was_updated ? HOST_OK : HOST_FAILED;
    while (status == HOST_OK)
        status = read_next(runtime, dcb, &record);
    if (status == HOST_END)
        files_keep(runtime, dcb->output);
}

void qsam_finish(Runtime *runtime, Dcb *dcb) {
    if (dcb->mode == MODE_UPDAT)
        finish_update(runtime, dcb);
    else
        write_pending(runtime, dcb);
}
