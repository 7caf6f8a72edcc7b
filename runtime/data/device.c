/* RDJFCB and DEVTYPE. */
#include "runtime/data/device.h"

#include "runtime/data/data.h"
#include "runtime/files.h"
#include "runtime/guest.h"
#include "runtime/os/services.h"

#include <string.h>

enum { RC_DONE = 0, RC_NO_DD = 4 };

static const AbendCode no_jfcb_area = {ABEND_SYSTEM, 0x240, "no area for the JFCB"};

static uint32_t jfcb_area(Runtime *runtime, const Dcb *dcb) {
    uint32_t area = dcb_exit_address(runtime, dcb, EXIT_JFCB);
    if (!area)
        dcb_abend(runtime, dcb, no_jfcb_area,
                  "the DCB's EXLST= must have an entry of X'07' that points to %d bytes",
                  JFCB_SIZE);
    return area;
}

/* An unbound name may stand for standard input or for standard output. */
static bool describe_either_way(Runtime *runtime, FileRequest request, FileFacts *facts) {
    request.direction = FILE_INPUT;
    if (files_describe(runtime, &request, facts) == HOST_OK)
        return true;
    request.direction = FILE_OUTPUT;
    return files_describe(runtime, &request, facts) == HOST_OK;
}

static bool read_jfcb(Runtime *runtime, const Dcb *dcb) {
    const CodePage *page = runtime->options.codepage;
    uint32_t area = jfcb_area(runtime, dcb);
    FileFacts facts;
    if (!area || !describe_either_way(runtime, dcb->request, &facts))
        return false;
    uint8_t jfcb[JFCB_SIZE] = {[JFCB_RECFM] = facts.format.recfm};
    codepage_encode_field(page, jfcb + JFCB_DSNAME, DATA_SET_NAME_LENGTH, facts.data_set);
    codepage_encode_field(page, jfcb + JFCB_MEMBER, MEMBER_NAME_LENGTH, facts.member);
    be_put16(jfcb + JFCB_INDICATORS, JFCB_OLD | (*facts.member ? JFCB_HAS_MEMBER : 0));
    be_put16(jfcb + JFCB_BLKSIZE, (uint16_t)facts.format.blksize);
    be_put16(jfcb + JFCB_LRECL, (uint16_t)facts.format.lrecl);
    return guest_store(runtime, area, jfcb, sizeof jfcb);
}

static bool read_jfcb_at(Runtime *runtime, uint32_t address) {
    const Dcb *open = dcb_find(runtime, address);
    if (open)
        return read_jfcb(runtime, open);
    Dcb *closed = dcb_new(runtime, address);
    if (!closed)
        return false;
    bool is_read = read_jfcb(runtime, closed);
    dcb_free(runtime, closed);
    return is_read;
}

void svc_rdjfcb(Runtime *runtime) {
    unsigned result = RC_DONE;
    ListEntry entry = {0};
    for (DcbList list = dcb_list(runtime); dcb_list_next(runtime, &list, &entry);)
        if (!read_jfcb_at(runtime, entry.address))
            result = RC_NO_DD;
    svc_return(runtime, result);
}

bool device_apply_jfcb(Runtime *runtime, Dcb *dcb) {
    const CodePage *page = runtime->options.codepage;
    uint32_t area = jfcb_area(runtime, dcb);
    uint8_t jfcb[JFCB_SIZE];
    if (!area || !guest_fetch(runtime, area, jfcb, sizeof jfcb))
        return false;
    uint8_t data_set[DATA_SET_NAME_LENGTH];
    codepage_encode_field(page, data_set, sizeof data_set, dcb->facts.data_set);
    if (memcmp(data_set, jfcb + JFCB_DSNAME, sizeof data_set) != 0)
        return dcb_abend(runtime, dcb, abend_bad_open,
                         "the program has changed the data set name in the JFCB, but it may open "
                         "only what is bound to it");
    codepage_decode_field(page, dcb->member, jfcb + JFCB_MEMBER, MEMBER_NAME_LENGTH);
    if (*dcb->member)
        dcb->request.member = dcb->member;
    dcb->facts.format = (FileFormat){.recfm = jfcb[JFCB_RECFM],
                                     .lrecl = be_get16(jfcb + JFCB_LRECL),
                                     .blksize = be_get16(jfcb + JFCB_BLKSIZE)};
    return true;
}

/* The device code and the largest block, and then what DEVTAB adds for a disk, here a 3350:
 * cylinders and tracks; track length and block overheads; key overhead, flags and tolerance. */
enum { SHORT_WORDS = 2, DEVTAB_WORDS = 5 };

static const uint32_t devices[][DEVTAB_WORDS] = {
    [FILE_DISK] = {0x3050200B, 19069, 0x0230001E, 0x4B36010B, 0x52080200},
    [FILE_SPOOLED] = {0x00000102, LONGEST_LRECL},
    [FILE_DUMMY] = {0},
};

/* R1 points to a DD name and R0 to the area. R0 is negated for DEVTAB, and R1 too for RPS. */
void svc_devtype(Runtime *runtime) {
    int32_t name_at = (int32_t)sim_register(runtime->sim, R_PARAMETER);
    int32_t area_at = (int32_t)sim_register(runtime->sim, R_ZERO);
    SimAddress area = sim_wrap(runtime->sim, (SimAddress)llabs(area_at));
    ObjectName name;
    if (!guest_fetch_name(runtime, sim_wrap(runtime->sim, (SimAddress)llabs(name_at)), name))
        return;
    FileFacts facts;
    bool is_bound = describe_either_way(runtime, (FileRequest){.dd_name = name}, &facts);
    for (size_t i = 0; is_bound && i < (area_at < 0 ? DEVTAB_WORDS : SHORT_WORDS); i++)
        guest_store_word(runtime, area + i * WORD_SIZE, devices[facts.kind][i]);
    svc_return(runtime, is_bound ? RC_DONE : RC_NO_DD);
}
