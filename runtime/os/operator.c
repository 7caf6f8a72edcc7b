/* Messages to the operator, and replies: WTO and WTOR. TSO's TPUT and TGET go the same way. */
#include "runtime/files.h"
#include "runtime/guest.h"
#include "runtime/os/events.h"
#include "runtime/os/services.h"

/* R1 points to the first line, and the flags say which of the rest follow it:
 *
 *     line      | length: 2 | flags: 2 | text |      the length counts all three
 *     codes     | descriptor: 2 | routing: 2 |
 *     extension | version: 1 | unused: 2 | length: 1 | flags: 2 | ...
 *     more      | line type: 2 | area: 1 | number of lines: 1 |  and then the other lines
 *
 * The other lines have their type in place of flags. */
enum { HEADER_SIZE = 4, FLAGS_AT = 2, CODES_SIZE = 4, MORE_SIZE = 4, LINE_COUNT_AT = 3 };
enum { HAS_CODES = 0x8000, HAS_MORE_LINES = 0x0040, HAS_EXTENSION = 0x0010, ONLY_ENDS = 0x1000 };
enum { EXTENSION_LENGTH_AT = 3, EXTENSION_FLAGS_AT = 4, EXTENSION_START = 6, IS_INDIRECT = 0x0080 };

/* WTOR puts this before the line, which is known by its first byte not being zero:
 *
 *     | length of reply: 1 | its address: 3 | ECB: 4 |
 *
 * In the 31-bit form the first word is the address, with its top bit set, and the length of the
 * reply takes the first byte of the line. */
enum { ECB_AT = 4, REPLY_PREFIX_SIZE = 8 };

static const AbendCode bad_list = {ABEND_SYSTEM, 0xD23, "invalid WTO parameter list"};

typedef struct {
    SimAddress text, end;
    unsigned flags;
} Line;

static bool read_line(Runtime *runtime, SimAddress address, unsigned length_mask, Line *line) {
    uint8_t header[HEADER_SIZE];
    if (!guest_fetch(runtime, address, header, sizeof header))
        return false;
    unsigned length = be_get16(header) & length_mask;
    if (length < HEADER_SIZE || length > UINT8_MAX)
        end_with_abend(runtime, bad_list,
                       "the message's length is %u, but it must be that of the text plus %d, and "
                       "at most %d",
                       length, HEADER_SIZE, UINT8_MAX);
    *line = (Line){address + HEADER_SIZE, address + length, be_get16(header + FLAGS_AT)};
    return is_running(runtime);
}

static bool write_text(Runtime *runtime, SimAddress text, size_t length) {
    runtime->record.size = 0;
    return guest_fetch_record(runtime, text, length) && files_write_to(runtime, DD_CONSOLE, false);
}

static bool write_line(Runtime *runtime, Line line) {
    return write_text(runtime, line.text, line.end - line.text);
}

/* TEXT= leaves in the line the address of a halfword length, which the text follows. */
static bool write_indirect_line(Runtime *runtime, Line line) {
    uint32_t address = 0;
    uint8_t length[sizeof(uint16_t)];
    return guest_fetch_word(runtime, line.text, &address) &&
           guest_fetch(runtime, address, length, sizeof length) &&
           write_text(runtime, address + sizeof length, be_get16(length));
}

static bool write_more_lines(Runtime *runtime, SimAddress address) {
    uint8_t more[MORE_SIZE];
    if (!guest_fetch(runtime, address, more, sizeof more))
        return false;
    Line line = {.end = address + sizeof more};
    for (unsigned number = 1; number < more[LINE_COUNT_AT]; number++)
        if (!read_line(runtime, line.end, UINT16_MAX, &line) ||
            (line.flags != ONLY_ENDS && !write_line(runtime, line)))
            return false;
    return true;
}

static bool write_message(Runtime *runtime, SimAddress address, unsigned length_mask) {
    Line line;
    uint8_t extension[EXTENSION_START] = {0};
    if (!read_line(runtime, address, length_mask, &line))
        return false;
    address = line.end + (line.flags & HAS_CODES ? CODES_SIZE : 0);
    if (line.flags & HAS_EXTENSION)
        sim_read(runtime->sim, line.end, extension, sizeof extension);
    bool is_indirect =
        line.end - line.text == WORD_SIZE && be_get16(extension + EXTENSION_FLAGS_AT) & IS_INDIRECT;
    if (!(is_indirect ? write_indirect_line : write_line)(runtime, line))
        return false;
    return !(line.flags & HAS_MORE_LINES) ||
           write_more_lines(runtime, address + extension[EXTENSION_LENGTH_AT]);
}

static bool read_reply(Runtime *runtime, size_t length, Bytes *reply) {
    OpenFile *input = files_open(runtime, DD_REPLIES, FILE_INPUT);
    return input && files_read(runtime, input, length, reply) == HOST_OK;
}

/* The reply is read at once, so that it comes at the same point in every run. */
static void take_reply(Runtime *runtime, SimAddress area, size_t length, SimAddress ecb) {
    Bytes reply = {0};
    runtime->task.lacks_reply = !read_reply(runtime, length, &reply);
    if (!runtime->task.lacks_reply && guest_store_record(runtime, area, reply.size, reply))
        events_post(runtime, ecb, 0);
}

static void ask(Runtime *runtime, SimAddress list) {
    uint8_t prefix[REPLY_PREFIX_SIZE + 1];
    if (!guest_fetch(runtime, list, prefix, sizeof prefix))
        return;
    bool is_wide = prefix[REPLY_PREFIX_SIZE] != 0;
    uint32_t first = be_get32(prefix);
    size_t length = prefix[is_wide ? REPLY_PREFIX_SIZE : 0];
    SimAddress area = first & (is_wide ? ~HIGH_BIT : ADDRESS_MASK_24);
    SimAddress ecb = sim_wrap(runtime->sim, be_get32(prefix + ECB_AT));
    if ((is_wide && (!(first & HIGH_BIT) || area >= runtime->storage.end)) ||
        sim_probe(runtime->sim, area, length, SIM_STORE) != SIM_NO_EXCEPTION)
        end_with_abend(runtime, bad_list,
                       "R1 points neither to a message, which starts with a halfword length below "
                       "256, nor to a WTOR list with a reply area in the program's storage");
    else if (events_check_ecb(runtime, ecb, bad_list) &&
             write_message(runtime, list + REPLY_PREFIX_SIZE, UINT8_MAX))
        take_reply(runtime, area, length, ecb);
}

void svc_wto(Runtime *runtime) {
    SimAddress list = guest_address_in(runtime, R_PARAMETER);
    uint8_t first = 0;
    if (!guest_fetch(runtime, list, &first, sizeof first))
        return;
    if (first == 0)
        write_message(runtime, list, UINT16_MAX);
    else
        ask(runtime, list);
    if (is_running(runtime))
        sim_set_register(runtime->sim, R_PARAMETER, ++runtime->task.messages);
    svc_return(runtime, 0);
}

static void read_terminal(Runtime *runtime, SimAddress area, size_t length) {
    Bytes reply = {0};
    if (!read_reply(runtime, length, &reply))
        end_with_abend(runtime, events_endless_wait,
                       "TGET waits for a line, but standard input has ended");
    else if (guest_store_record(runtime, area, length, reply))
        sim_set_register(runtime->sim, R_PARAMETER, (uint32_t)reply.size);
}

/* R0 ends with a halfword length. R1 is | TGET: 1 | unused: 5 | editing: 2 | area: 24 |. */
void svc_terminal(Runtime *runtime) {
    enum { READS = 0x80, FULL_SCREEN = 0x03 };
    static const AbendCode no_screen = {ABEND_SYSTEM, 0x15D, "invalid TPUT"};
    uint32_t r1 = sim_register(runtime->sim, R_PARAMETER);
    uint16_t length = (uint16_t)sim_register(runtime->sim, R_ZERO);
    if (high_byte(r1) & READS)
        read_terminal(runtime, r1 & ADDRESS_MASK_24, length);
    else if ((high_byte(r1) & FULL_SCREEN) == FULL_SCREEN)
        end_with_abend(runtime, no_screen, "the terminal takes lines, and not a full screen");
    else
        write_text(runtime, r1 & ADDRESS_MASK_24, length);
    svc_return(runtime, 0);
}
