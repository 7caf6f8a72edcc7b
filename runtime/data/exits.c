/* EODAD and SYNAD, and the message that SYNADAF makes for the latter. */
#include "runtime/data/exits.h"

#include "runtime/data/data.h"
#include "runtime/data/open.h"
#include "runtime/guest.h"
#include "runtime/os/services.h"

#include <inttypes.h>

#define ERROR_ON_INPUT HIGH_BIT

static const AbendCode no_eodad = {ABEND_SYSTEM, 0x337, "end of data"};

void exits_end_of_data(Runtime *runtime, Dcb *dcb) {
    if (open_next_part(runtime, dcb))
        return;
    uint32_t routine = dcb_routine(runtime, dcb, DCBE_EODAD, DCB_EODAD);
    /* z390's GET is an SVC, yet its EODAD can return by R14 as anyone else's does. */
    bool lacks_link = runtime->stop.code == SVC_Z390_GET;
    if (routine && lacks_link && !dcb->is_pc370)
        sim_set_register(runtime->sim, R_RETURN, (uint32_t)sim_psw(runtime->sim).address);
    if (routine)
        guest_branch(runtime, routine);
    else
        dcb_abend(runtime, dcb, no_eodad,
                  "the file ended after %" PRIu64 " record%s, and the DCB has no EODAD= to say "
                  "where to go then",
                  dcb->records, dcb->records == 1 ? "" : "s");
}

static void return_from_synad(Runtime *runtime) {
    DataError error = runtime->data.error;
    runtime->data.error = (DataError){0};
    Dcb *dcb = error.resume ? dcb_find_open(runtime, error.dcb) : NULL;
    if (!dcb) {
        end_with_abend(runtime, abend_io_error,
                       "a SYNAD routine returned twice, or after closing its DCB");
        return;
    }
    sim_set_register(runtime->sim, R_ZERO, error.r0);
    sim_set_register(runtime->sim, R_PARAMETER, error.dcb);
    sim_set_register(runtime->sim, R_RETURN, error.r14);
    guest_branch(runtime, error.next);
    runtime->stop = error.stop;
    error.resume(runtime, dcb);
}

/* SYNAD need not return, so it is entered by a branch and leaves no frame behind. */
bool exits_error(Runtime *runtime, const Dcb *dcb, uint32_t block, ErrorResume *resume) {
    uint32_t routine = dcb_routine(runtime, dcb, DCBE_SYNAD, DCB_SYNAD);
    if (!routine)
        return false;
    Sim *sim = runtime->sim;
    runtime->data.error = (DataError){.resume = resume,
                                      .dcb = dcb->address,
                                      .r0 = sim_register(sim, R_ZERO),
                                      .r14 = sim_register(sim, R_RETURN),
                                      .next = sim_psw(sim).address,
                                      .stop = runtime->stop};
    sim_set_register(sim, R_ZERO, block);
    sim_set_register(sim, R_PARAMETER, ERROR_ON_INPUT | dcb->address);
    sim_set_register(sim, R_RETURN, calls_routine_address(runtime, return_from_synad));
    sim_set_register(sim, R_ENTRY, routine);
    guest_branch(runtime, routine);
    return true;
}

void exits_abend_for_bad_record(Runtime *runtime, const Dcb *dcb) {
    dcb_abend(runtime, dcb, abend_io_error, "record %" PRIu64 " has the wrong length for this DCB",
              dcb->records);
}

/* SYNADAF gives a save area, and after it a message in a variable-length block:
 *
 *     | BDW | RDW | 42 blanks but for the last | job,step,unit,type,DD,operation,error,place,method
 */
enum { MESSAGE_SIZE = 128, MESSAGE_TEXT = 8, ANALYSIS_SIZE = SAVE_AREA_SIZE + MESSAGE_SIZE };
enum { RELEASE_CODE = 0xFF, NOT_AN_ANALYSIS = 8 };

static void store_message(Runtime *runtime, uint32_t address, const Dcb *dcb) {
    bool is_queued = !dcb || dcb_is_queued(dcb);
    char *text = mem_format("%41s,%-8s,%-8s,000,DA,%-8.8s,%-6s,%-15s,%014" PRIX64 ",%s", "", "S360",
                            "GO", dcb ? dcb->name : "", is_queued ? "GET" : "READ",
                            "WRNG.LEN.RECORD", dcb ? dcb->records : 0, is_queued ? "QSAM" : "BSAM");
    uint8_t message[MESSAGE_SIZE] = {0};
    be_put16(message, MESSAGE_SIZE);
    be_put16(message + DESCRIPTOR_SIZE, MESSAGE_SIZE - DESCRIPTOR_SIZE);
    codepage_encode_field(runtime->options.codepage, message + MESSAGE_TEXT,
                          MESSAGE_SIZE - MESSAGE_TEXT, text);
    free(text);
    guest_store(runtime, address, message, sizeof message);
}

static void analyze(Runtime *runtime) {
    uint32_t area = region_obtain(&runtime->region, ANALYSIS_SIZE, SUBPOOL_SYSTEM);
    if (!area) {
        end_with_abend(runtime, abend_no_storage, "there is no room for SYNADAF's message");
        return;
    }
    uint32_t old_area = (uint32_t)guest_address_in(runtime, R_SAVE_AREA);
    guest_store_word(runtime, area + SAVE_AREA_BACK_CHAIN, old_area);
    guest_store_word(runtime, old_area + SAVE_AREA_FORWARD_CHAIN, area);
    store_message(runtime, area + SAVE_AREA_SIZE,
                  dcb_find(runtime, guest_address_in(runtime, R_PARAMETER)));
    sim_set_register(runtime->sim, R_SAVE_AREA, area);
    sim_set_register(runtime->sim, R_PARAMETER, area + SAVE_AREA_SIZE);
    sim_set_register(runtime->sim, R_ZERO, 0);
}

static void release_analysis(Runtime *runtime) {
    uint32_t area = (uint32_t)guest_address_in(runtime, R_SAVE_AREA), old_area = 0;
    bool is_released = guest_fetch_word(runtime, area + SAVE_AREA_BACK_CHAIN, &old_area) &&
                       region_release(&runtime->region, area, ANALYSIS_SIZE, SUBPOOL_SYSTEM);
    if (is_released)
        sim_set_register(runtime->sim, R_SAVE_AREA, old_area);
    sim_set_register(runtime->sim, R_ZERO, is_released ? 0 : NOT_AN_ANALYSIS);
}

void svc_synadaf(Runtime *runtime) {
    bool releases = sim_register(runtime->sim, R_ENTRY) >> ENTRY_CODE_SHIFT == RELEASE_CODE;
    (releases ? release_analysis : analyze)(runtime);
}
