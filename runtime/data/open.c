/* OPEN. R1 points to a list of options and DCB addresses. Each DCB is opened in two halves, with
 * the program's DCB exit routine between them. */
#include "runtime/data/open.h"

#include "runtime/data/bpam.h"
#include "runtime/data/bsam.h"
#include "runtime/data/close.h"
#include "runtime/data/data.h"
#include "runtime/data/device.h"
#include "runtime/data/format.h"
#include "runtime/data/qsam.h"
#include "runtime/data/stream.h"
#include "runtime/files.h"
#include "runtime/guest.h"
#include "runtime/os/layout.h"
#include "runtime/os/services.h"

#include <inttypes.h>
#include <string.h>

enum { RC_NOT_OPENED = 8, POOL_HEADER_SIZE = 8 };

/* How far one OPEN has got. */
typedef struct {
    DcbList list; /* zeros for the next part of a concatenation */
    uint32_t result;
    bool uses_jfcb;
} Progress;

/* GET, PUT, READ and WRITE all call this address. z390 allows GET and PUT with MACRF=R and W. */
static void transfer(Runtime *runtime) {
    Dcb *dcb = dcb_find_open(runtime, guest_address_in(runtime, R_PARAMETER));
    if (!dcb)
        bsam_transfer(runtime);
    else
        qsam_transfer(runtime, dcb);
}

static SystemRoutine *const transfer_routines[] = {transfer, qsam_putx, qsam_end_block};
static SystemRoutine *const position_routines[] = {bsam_note, bsam_point};

static bool check_organization(Runtime *runtime, const Dcb *dcb) {
    uint8_t macrf = dcb->macrf_in | dcb->macrf_out;
    if (!dcb_is_plausible(dcb->before)) {
        end_with_abend(runtime, abend_bad_open,
                       "OPEN was given %06" PRIX32 ", which is not the address of a DCB for a "
                       "sequential or partitioned data set (EXCP, BDAM and ISAM are not provided)",
                       dcb->address);
        return false;
    }
    if (dcb_is_queued(dcb) && macrf & (MACRF_SUBSTITUTE | MACRF_DATA))
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "substitute and data modes are not provided; use move or locate mode");
    return true;
}

static bool check_residence(Runtime *runtime, const Dcb *dcb) {
    return dcb->address < LAYOUT_LINE ||
           dcb_abend(runtime, dcb, abend_bad_open,
                     "its DCB is above 16 MB; make the module RMODE 24, or copy the DCB to storage "
                     "from LOC=24");
}

static bool find_extension(Runtime *runtime, Dcb *dcb) {
    static const uint8_t name[] = {0xC4, 0xC3, 0xC2, 0xC5};
    uint32_t address = be_get32(dcb->before + DCB_DCBE) & ~HIGH_BIT;
    if ((dcb->before[DCB_EODAD] & DCB_HAS_DCBE) != DCB_HAS_DCBE || !address)
        return true;
    uint8_t start[sizeof name];
    if (address < LAYOUT_WRITABLE || address + DCBE_SIZE > runtime->storage.end ||
        !sim_read(runtime->sim, address, start, sizeof start) ||
        memcmp(start, name, sizeof name) != 0)
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "its DCB names %06" PRIX32 " for its DCBE, and there is none there",
                         address);
    dcb->extension = address;
    return true;
}

static bool check_mode(Runtime *runtime, const Dcb *dcb) {
    bool goes_both_ways = dcb->mode == MODE_INOUT || dcb->mode == MODE_OUTIN;
    if (!goes_both_ways && dcb->mode != MODE_INPUT && dcb->mode != MODE_UPDAT && dcb_may_read(dcb))
        return dcb_abend(runtime, dcb, abend_bad_open, "OPEN's option X'%02X' is not provided",
                         dcb->mode);
    if (goes_both_ways && dcb_is_queued(dcb))
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "INOUT and OUTIN are for READ and WRITE, not for GET and PUT");
    if (dcb->request.direction == FILE_INPUT && !dcb->macrf_in)
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "its MACRF allows only output, but it is opened for input, which is what "
                         "OPEN assumes; write OPEN (name,OUTPUT)");
    if (dcb->request.direction == FILE_OUTPUT && !dcb->macrf_out)
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "it is opened for output, but its MACRF allows only input");
    return true;
}

/* z390 ignores MACRF, so its programs often have one for the other direction. Where having an EODAD
 * or not agrees with OPEN's option, that is what was meant. */
static void turn_macrf(Dcb *dcb) {
    bool has_eodad = be_get24(dcb->before + DCB_EODAD + 1) > NO_ADDRESS;
    if (dcb->mode == MODE_INPUT && !dcb->macrf_in && has_eodad)
        dcb->macrf_in = dcb->macrf_out;
    if (!dcb_may_read(dcb) && !dcb->macrf_out && !has_eodad)
        dcb->macrf_out = dcb->macrf_in;
}

/* PC/370's OPEN has no options, and its MACRF=P no mode: the DCB says which way it goes. */
static void choose_mode(Dcb *dcb, unsigned options) {
    dcb->mode = (OpenMode)(options & OPTION_MODE);
    if (dcb->mode == MODE_INPUT && !dcb->macrf_in &&
        (dcb->is_pc370 || dcb->macrf_out == MACRF_QUEUED))
        dcb->mode = MODE_OUTPUT;
    turn_macrf(dcb);
    bool is_new = !dcb_may_read(dcb) || dcb->mode == MODE_OUTIN;
    dcb->request.direction = is_new ? FILE_OUTPUT : FILE_INPUT;
    dcb->request.appends = dcb->mode == MODE_EXTEND;
    dcb->is_library &= !dcb_is_queued(dcb);
}

static bool check_binding(Runtime *runtime, const Dcb *dcb) {
    bool is_rewritten = dcb->request.direction == FILE_INPUT && dcb_may_write(dcb);
    if (is_rewritten && (dcb->facts.kind == FILE_SPOOLED || dcb->facts.is_concatenated))
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "only a single file can be updated, not a concatenation, cards or "
                         "standard input");
    if (dcb->is_library && dcb->facts.is_sequential)
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "its DCB has DSORG=PO, so it must be bound to a folder of members");
    return true;
}

/* As on the real system, a missing DD leaves the DCB closed, and the program may test for that. */
static bool look_up(Runtime *runtime, Dcb *dcb) {
    FileRequest request = dcb->request;
    request.is_expected = !request.names_file;
    if (files_describe(runtime, &request, &dcb->facts) == HOST_OK)
        return check_binding(runtime, dcb);
    if (request.names_file)
        dcb_abend(runtime, dcb, abend_bad_open,
                  "a program reaches only the files given to it; give --data FOLDER, where this "
                  "one is %s, or bind its name with --dd",
                  request.direction == FILE_INPUT ? "kept" : "to be written");
    return false;
}

/* The first half. NULL if the DCB is not to be opened. */
static Dcb *prepare(Runtime *runtime, ListEntry entry, bool uses_jfcb, unsigned part) {
    Dcb *dcb = dcb_new(runtime, entry.address);
    if (!dcb)
        return NULL;
    dcb->request.part = part;
    choose_mode(dcb, entry.code);
    if (check_organization(runtime, dcb) && check_residence(runtime, dcb) &&
        find_extension(runtime, dcb) && check_mode(runtime, dcb) && look_up(runtime, dcb) &&
        (!uses_jfcb || device_apply_jfcb(runtime, dcb))) {
        format_merge(runtime, dcb);
        return dcb;
    }
    dcb_free(runtime, dcb);
    return NULL;
}

/* FREEPOOL must have a pool to free. It is an empty one, since the buffers go at CLOSE. */
static bool obtain_pool(Runtime *runtime, const Dcb *dcb) {
    bool has_pool = !(dcb_field(runtime, dcb, DCB_BUFCB, WORD_SIZE) & NO_ADDRESS) &&
                    dcb_address_field(runtime, dcb, DCB_BUFCB);
    if (has_pool || !(dcb_is_queued(dcb) || dcb_field(runtime, dcb, DCB_BUFCB, 1)))
        return true;
    uint32_t pool = region_obtain(&runtime->region, POOL_HEADER_SIZE, 0);
    if (pool)
        dcb_set_address_field(runtime, dcb, DCB_BUFCB, pool);
    return pool != 0;
}

static bool obtain_storage(Runtime *runtime, Dcb *dcb) {
    unsigned requests = dcb_is_queued(dcb) ? 0 : dcb_field(runtime, dcb, DCB_NCP, 1);
    dcb->iob_count = requests + 1;
    dcb->work_size = dcb->iob_count * IOB_SIZE + qsam_buffer_space(dcb);
    dcb->work = region_obtain(&runtime->region, dcb->work_size, SUBPOOL_SYSTEM);
    if (!dcb->work || !obtain_pool(runtime, dcb))
        return dcb_abend(runtime, dcb, abend_no_storage, "there is no room for its buffers");
    sim_fill(runtime->sim, dcb->work + dcb->iob_count * IOB_SIZE, EBCDIC_BLANK,
             qsam_buffer_space(dcb));
    return true;
}

static bool keeps_blocks(const Dcb *dcb) {
    if (dcb_is_queued(dcb))
        return false;
    bool points = (dcb->macrf_in | dcb->macrf_out) & MACRF_POINT;
    bool is_printer = dcb->facts.kind == FILE_SPOOLED && !dcb_may_read(dcb);
    return dcb->is_library || (dcb_may_read(dcb) && dcb_may_write(dcb)) || (points && !is_printer);
}

/* A record that has been cut must not be written back, so an update cannot go on past one. */
static void complete_request(Runtime *runtime, Dcb *dcb) {
    FileRequest *request = &dcb->request;
    unsigned option = dcb_is_queued(dcb) ? dcb_field(runtime, dcb, DCB_EROPT, 1) : 0;
    bool recovers =
        dcb_routine(runtime, dcb, DCBE_SYNAD, DCB_SYNAD) || option & (EROPT_ACCEPT | EROPT_SKIP);
    request->on_bad_record = dcb_may_write(dcb) ? BAD_RECORD_FAILS
                             : recovers         ? BAD_RECORD_WARNS
                                                : BAD_RECORD_IS_ERROR;
    request->is_one_part = dcb->mode == MODE_INPUT && !dcb->is_library &&
                           dcb_field(runtime, dcb, DCB_OFLGS, 1) & OFLGS_UNLIKE;
    request->is_tentative =
        dcb->is_library || (request->direction == FILE_INPUT && dcb_may_write(dcb));
    request->is_binary = !(request->format.recfm & RECFM_TEXT) &&
                         !(dcb->is_pc370 && dcb->before[DCB_PC370_FLAGS] & PC370_TRANSLATE);
}

static bool open_file(Runtime *runtime, Dcb *dcb, FileDirection direction) {
    HostStatus status = stream_open(runtime, dcb, direction, NULL);
    if (status != HOST_MISSING)
        return status == HOST_OK;
    if (dcb->request.member)
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "the library has no member of the name in the JFCB");
    return dcb_abend(runtime, dcb, abend_bad_open, "%s",
                     direction == FILE_INPUT ? "it is opened for input, but it is a printer"
                                             : "it is opened for output, but it is in-stream data");
}

static bool open_files(Runtime *runtime, Dcb *dcb) {
    complete_request(runtime, dcb);
    dcb->blocks.are_kept = keeps_blocks(dcb);
    if (dcb->is_library)
        return bpam_start(runtime, dcb);
    return (dcb->request.direction != FILE_INPUT || open_file(runtime, dcb, FILE_INPUT)) &&
           (!dcb_may_write(dcb) || open_file(runtime, dcb, FILE_OUTPUT));
}

static void mark_open(Runtime *runtime, Dcb *dcb) {
    dcb->is_open = true;
    dcb_mark_extension(runtime, dcb, true);
    dcb->queue.record_area = dcb_address_field(runtime, dcb, DCB_RECORD);
    dcb_set_field(runtime, dcb, DCB_DDNAME, WORD_SIZE, be_get16(dcb->before + DCB_MACRF));
    dcb_set_field(runtime, dcb, DCB_DEB, WORD_SIZE, 0);
    dcb_set_field(runtime, dcb, DCB_OFLGS, 1, dcb_field(runtime, dcb, DCB_OFLGS, 1) | OFLGS_OPEN);
    dcb_set_address_field(
        runtime, dcb, DCB_TRANSFER,
        calls_vector_address(runtime, transfer_routines, COUNT_OF(transfer_routines)));
    if (dcb_is_queued(dcb))
        return;
    dcb_set_address_field(runtime, dcb, DCB_CHECK, calls_routine_address(runtime, bsam_check));
    dcb_set_address_field(
        runtime, dcb, DCB_NOTE,
        calls_vector_address(runtime, position_routines, COUNT_OF(position_routines)));
}

/* The second half. */
static void complete(Runtime *runtime, Dcb *dcb) {
    if (format_settle(runtime, dcb) && obtain_storage(runtime, dcb) && open_files(runtime, dcb))
        mark_open(runtime, dcb);
}

enum { WORD_ENTRY_AT, WORD_ENTRY_SIZE, WORD_RESULT, WORD_USES_JFCB, WORD_DCB };

static void open_from(Runtime *runtime, Progress progress);

/* Returns whether there is another entry. */
static bool advance(Runtime *runtime, Progress *progress) {
    ListEntry entry;
    if (!is_running(runtime) || !progress->list.at ||
        !dcb_list_entry(runtime, progress->list, &entry))
        return false;
    progress->list.at += progress->list.entry_size;
    if (entry.is_last)
        svc_return(runtime, progress->result);
    return !entry.is_last;
}

static void resume_after_exit(Runtime *runtime, const Frame *frame) {
    calls_restore(runtime, frame);
    Progress progress = {{frame->words[WORD_ENTRY_AT], frame->words[WORD_ENTRY_SIZE]},
                         frame->words[WORD_RESULT],
                         frame->words[WORD_USES_JFCB]};
    Dcb *dcb = dcb_find(runtime, frame->words[WORD_DCB]);
    if (dcb && !dcb->is_open) /* a retry within the exit abandons it */
        complete(runtime, dcb);
    if (advance(runtime, &progress))
        open_from(runtime, progress);
}

/* Returns false if the DCB has no exit routine. */
static bool call_exit(Runtime *runtime, const Dcb *dcb, Progress progress) {
    uint32_t routine = dcb_exit_address(runtime, dcb, EXIT_DCB);
    Frame frame = {.resume = resume_after_exit,
                   .words = {progress.list.at, progress.list.entry_size, progress.result,
                             progress.uses_jfcb, dcb->address}};
    if (routine && calls_enter(runtime, guest_routine(runtime, routine), frame))
        sim_set_register(runtime->sim, R_PARAMETER, dcb->address);
    return routine != 0;
}

static void open_from(Runtime *runtime, Progress progress) {
    do {
        ListEntry entry;
        if (!dcb_list_entry(runtime, progress.list, &entry))
            return;
        close_if_overwritten(runtime, entry.address);
        if (dcb_find(runtime, entry.address))
            continue; /* to open a DCB that is open does nothing */
        Dcb *dcb = prepare(runtime, entry, progress.uses_jfcb, 0);
        if (!dcb)
            progress.result = RC_NOT_OPENED;
        else if (call_exit(runtime, dcb, progress))
            return;
        else
            complete(runtime, dcb);
    } while (advance(runtime, &progress));
}

/* As on the real system, the GET or CHECK that comes here gives no record. The DCB exit is how the
 * program learns that it must ask again. */
bool open_next_part(Runtime *runtime, Dcb *dcb) {
    if (!dcb->request.is_one_part || !dcb->facts.is_concatenated || dcb->facts.kind == FILE_DUMMY)
        return false;
    ListEntry entry = {.address = dcb->address, .code = dcb->mode};
    unsigned part = dcb->request.part + 1;
    dcb->before[DCB_OFLGS] |= OFLGS_UNLIKE;
    close_dcb(runtime, dcb);
    Dcb *next = prepare(runtime, entry, false, part);
    if (next && !call_exit(runtime, next, (Progress){0}))
        complete(runtime, next);
    return true;
}

void svc_open(Runtime *runtime) {
    open_from(runtime, (Progress){.list = dcb_list(runtime)});
}

void svc_open_with_jfcb(Runtime *runtime) {
    open_from(runtime, (Progress){.list = dcb_list(runtime), .uses_jfcb = true});
}
