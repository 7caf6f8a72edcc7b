/* Recognizes a call through a DCB that is not open. Such a DCB has MACRF, or a 1, where the
 * addresses of its routines will be, so the call fails far from its cause. */
#include "runtime/data/stray.h"

#include "runtime/data/data.h"
#include "runtime/data/dcb.h"
#include "runtime/files.h"
#include "runtime/guest.h"
#include "runtime/os/layout.h"

static bool is_closed_dcb_in_use(const Runtime *runtime, SimAddress address) {
    static const unsigned routines[] = {DCB_TRANSFER, DCB_CHECK, DCB_NOTE};
    uint8_t image[DCB_SIZE];
    if (!sim_read(runtime->sim, address, image, sizeof image) || !dcb_is_plausible(image))
        return false;
    for (size_t i = 0; i < COUNT_OF(routines); i++)
        if (be_get24(image + routines[i] + 1) ==
            (sim_register(runtime->sim, R_ENTRY) & ADDRESS_MASK_24))
            return true;
    return false;
}

/* R1 points to the DCB, or to a DECB. */
static uint32_t find_closed_dcb(const Runtime *runtime) {
    SimAddress operand = guest_address_in(runtime, R_PARAMETER);
    if (is_closed_dcb_in_use(runtime, operand))
        return (uint32_t)operand;
    uint32_t address = guest_peek_word(runtime, operand + DECB_DCB) & ADDRESS_MASK_24;
    return is_closed_dcb_in_use(runtime, address) ? address : 0;
}

void stray_abend(Runtime *runtime, uint32_t address, AbendCode code) {
    Dcb *dcb = dcb_new(runtime, address);
    if (!dcb)
        return;
    dcb->request.direction = dcb->macrf_in ? FILE_INPUT : FILE_OUTPUT;
    if (!dcb->request.names_file &&
        files_describe(runtime, &dcb->request, &dcb->facts) == HOST_MISSING)
        dcb_abend(runtime, dcb, code,
                  "its DCB is not open, because nothing is bound to that name; give --dd %s=FILE",
                  dcb->name);
    else
        dcb_abend(runtime, dcb, code,
                  "its DCB is not open: OPEN has not been issued for it, or CLOSE has");
    dcb_free(runtime, dcb);
}

bool data_explain_stray_call(Runtime *runtime, SimException exception) {
    SimAddress at = runtime->stop.address;
    bool is_astray = !under_assist(runtime) && (at < LAYOUT_WRITABLE || at >= runtime->storage.end);
    uint32_t address = is_astray ? find_closed_dcb(runtime) : 0;
    if (!address)
        return false;
    runtime->stop.address = guest_address_in(runtime, R_RETURN) - BALR_SIZE;
    stray_abend(runtime, address, ending_exception_code(exception));
    return true;
}
