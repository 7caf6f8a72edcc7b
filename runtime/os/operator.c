/* Messages to the operator: WTO. */
#include "runtime/ending.h"
#include "runtime/files.h"
#include "runtime/guest.h"
#include "runtime/os/services.h"

/* R1 points to the first line, and the flags say which of the rest follow it:
 *
 *     line      | length: 2 | flags: 2 | text |      the length counts all three
 *     codes     | descriptor: 2 | routing: 2 |
 *     more      | line type: 2 | area: 1 | number of lines: 1 |  and then the other lines
 *
 * A WTOR list starts with the length of its reply instead, which is never zero. */
enum { HEADER_SIZE = 4, FLAGS_AT = 2, CODES_SIZE = 4, MORE_SIZE = 4, LINE_COUNT_AT = 3 };
enum { HAS_CODES = 0x8000, HAS_MORE_LINES = 0x0040 };

static const AbendCode bad_list = {ABEND_SYSTEM, 0xD23, "invalid WTO parameter list"};

/* Writes the line at *address, and moves past it. */
static bool write_line(Runtime *runtime, SimAddress *address) {
    uint8_t header[HEADER_SIZE];
    if (!guest_fetch(runtime, *address, header, sizeof header))
        return false;
    unsigned length = be_get16(header);
    if (length < HEADER_SIZE) {
        end_with_abend(runtime, bad_list,
                       "the message's length is %u, but it must be that of the text plus %d",
                       length, HEADER_SIZE);
        return false;
    }
    SimAddress text = *address + HEADER_SIZE;
    *address += length;
    runtime->record.size = 0;
    return guest_fetch_record(runtime, text, length - HEADER_SIZE) &&
           files_write_to(runtime, DD_CONSOLE, false);
}

static bool write_more_lines(Runtime *runtime, SimAddress address) {
    uint8_t more[MORE_SIZE];
    if (!guest_fetch(runtime, address, more, sizeof more))
        return false;
    address += sizeof more;
    for (unsigned line = 1; line < more[LINE_COUNT_AT]; line++)
        if (!write_line(runtime, &address))
            return false;
    return true;
}

static bool write_message(Runtime *runtime, SimAddress address, unsigned flags) {
    if (!write_line(runtime, &address))
        return false;
    if (flags & HAS_CODES)
        address += CODES_SIZE;
    return !(flags & HAS_MORE_LINES) || write_more_lines(runtime, address);
}

void svc_wto(Runtime *runtime) {
    SimAddress list = guest_address_in(runtime, R_PARAMETER);
    uint8_t header[HEADER_SIZE];
    if (!guest_fetch(runtime, list, header, sizeof header))
        return;
    if (header[0] != 0) {
        svc_refuse(runtime, "as WTOR, which a list that does not start with a zero byte asks for");
    } else if (write_message(runtime, list, be_get16(header + FLAGS_AT))) {
        sim_set_register(runtime->sim, R_PARAMETER, ++runtime->operator_messages);
        sim_set_register(runtime->sim, R_RESULT, 0);
    }
}
