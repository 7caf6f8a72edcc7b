/* CLOSE. R1 points to a list like OPEN's. A DCB that is not open is passed over. */
#include "runtime/data/close.h"

#include "runtime/data/bpam.h"
#include "runtime/data/bsam.h"
#include "runtime/data/data.h"
#include "runtime/data/format.h"
#include "runtime/data/qsam.h"
#include "runtime/data/stream.h"
#include "runtime/guest.h"
#include "runtime/os/services.h"

static void write_what_is_held(Runtime *runtime, Dcb *dcb) {
    if (dcb->is_library)
        bpam_finish(runtime, dcb);
    else if (dcb_is_queued(dcb))
        qsam_finish(runtime, dcb);
    else
        bsam_finish(runtime, dcb);
}

static void close_files(Runtime *runtime, Dcb *dcb) {
    if (dcb->is_open)
        write_what_is_held(runtime, dcb);
    stream_close(runtime, &dcb->input);
    stream_close(runtime, &dcb->output);
    dcb_free(runtime, dcb);
}

static void restore_address(Runtime *runtime, const Dcb *dcb, unsigned offset) {
    dcb_set_address_field(runtime, dcb, offset, be_get24(dcb->before + offset + 1));
}

/* The DCB is left ready to be opened again, perhaps for another DD. */
void close_dcb(Runtime *runtime, Dcb *dcb) {
    if (dcb_is_queued(dcb) && !dcb_may_read(dcb))
        qsam_finish(runtime, dcb); /* it may need DCBLRECL */
    guest_store(runtime, dcb->address + DCB_DDNAME, dcb->before + DCB_DDNAME,
                DCB_CHECK - DCB_DDNAME);
    restore_address(runtime, dcb, DCB_CHECK);
    restore_address(runtime, dcb, DCB_NOTE);
    dcb_mark_extension(runtime, dcb, false);
    format_restore(runtime, dcb);
    close_files(runtime, dcb);
}

static void reposition(Runtime *runtime, Dcb *dcb, unsigned options) {
    if (!dcb_is_queued(dcb))
        bsam_reposition(runtime, dcb, (options & OPTION_DISPOSITION) == DISPOSITION_LEAVE);
}

static void close_list(Runtime *runtime, bool is_temporary) {
    ListEntry entry = {0};
    for (DcbList list = dcb_list(runtime); dcb_list_next(runtime, &list, &entry);) {
        Dcb *dcb = dcb_find_open(runtime, entry.address);
        if (!dcb)
            continue;
        if (is_temporary)
            reposition(runtime, dcb, entry.code);
        else
            close_dcb(runtime, dcb);
    }
    svc_return(runtime, 0);
}

void svc_close(Runtime *runtime) {
    close_list(runtime, false);
}

void svc_close_temporarily(Runtime *runtime) {
    close_list(runtime, true);
}

void close_if_overwritten(Runtime *runtime, SimAddress address) {
    Dcb *dcb = dcb_find_open(runtime, address);
    if (dcb && !(dcb_field(runtime, dcb, DCB_OFLGS, 1) & OFLGS_OPEN))
        close_files(runtime, dcb);
}

void data_abandon_opening(Runtime *runtime) {
    for (size_t i = runtime->data.dcbs.count; i-- > 0;)
        if (!runtime->data.dcbs.items[i]->is_open)
            close_files(runtime, runtime->data.dcbs.items[i]);
}

void data_close_all(Runtime *runtime) {
    while (runtime->data.dcbs.count > 0)
        close_files(runtime, runtime->data.dcbs.items[0]);
}
