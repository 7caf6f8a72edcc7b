/* Puts CSWs, CCWs and the events of a trace into words. */
#include "sim/io/channel.h"

#include <inttypes.h>

enum { BITS = 8, LEFTMOST_BIT = 0x80, SHOWN_IN_HEX = 12, SHOWN_AS_TEXT = 40 };

typedef const char *const BitNames[BITS];

static BitNames UNIT_NAMES = {"attention",  "status modifier", "control unit end",
                              "busy",       "channel end",     "device end",
                              "unit check", "unit exception"};
static BitNames CHANNEL_NAMES = {"PCI",
                                 "incorrect length",
                                 "program check",
                                 "protection check",
                                 "channel data check",
                                 "channel control check",
                                 "interface control check",
                                 "chaining check"};
static BitNames FLAG_NAMES = {"CD", "CC", "SLI", "skip", "PCI", "IDA", "bit 38", "bit 39"};

/* Returns what should stand before a further name. */
static const char *add_names(Buffer *out, const char *separator, BitNames names, uint8_t bits) {
    for (unsigned bit = 0; bit < BITS; bit++) {
        if (bits & LEFTMOST_BIT >> bit) {
            buffer_printf(out, "%s%s", separator, names[bit]);
            separator = ", ";
        }
    }
    return separator;
}

static void add_status(Buffer *out, Csw csw) {
    if (!csw.unit_status && !csw.channel_status)
        buffer_add_text(out, "no status");
    add_names(out, add_names(out, "", UNIT_NAMES, csw.unit_status), CHANNEL_NAMES,
              csw.channel_status);
}

static void add_doubleword(Buffer *out, uint64_t value) {
    buffer_printf(out, "%08" PRIX32 " %08" PRIX32, (uint32_t)(value >> 32), (uint32_t)value);
}

void io_describe_csw(Buffer *out, uint64_t csw) {
    Csw fields = csw_unpack(csw);
    buffer_add_text(out, "CSW ");
    add_doubleword(out, csw);
    buffer_add_text(out, " (");
    add_status(out, fields);
    if (fields.count)
        buffer_printf(out, "; residual count %u", fields.count);
    buffer_add_byte(out, ')');
}

static void add_instruction(Buffer *out, IoOp op, IoResult result) {
    static const struct {
        const char *name, *meanings[3];
    } ops[] = {
        [IO_SIO] = {"SIO", {"started", "status stored", "busy"}},
        [IO_SIOF] = {"SIOF", {"started", "status stored", "busy"}},
        [IO_TIO] = {"TIO", {"available", "stored", "busy"}},
        [IO_CLRIO] = {"CLRIO", {"nothing to clear", "stored", "busy"}},
        [IO_HIO] = {"HIO", {"interruption pending", "status stored", "burst ended"}},
        [IO_HDV] = {"HDV", {"interruption pending", "status stored", "channel working"}},
        [IO_TCH] = {"TCH", {"available", "interruption pending", "in a burst"}},
        [IO_STIDC] = {"STIDC", {"ID stored"}},
        [IO_CLRCH] = {"CLRCH", {"reset"}},
    };
    const char *meaning =
        result.cc < COUNT_OF(ops[op].meanings) ? ops[op].meanings[result.cc] : "not operational";
    buffer_printf(out, "%s: cc %u, %s", ops[op].name, result.cc, meaning);
    if (result.stores == IO_STORES_CSW) {
        buffer_add_byte(out, ' ');
        io_describe_csw(out, result.csw);
    } else if (result.stores == IO_STORES_STATUS) {
        buffer_add_text(out, ": ");
        add_status(out, csw_unpack(result.csw));
    }
}

static void add_ccw(Buffer *out, const IoEvent *event) {
    Ccw ccw = ccw_unpack(event->ccw);
    buffer_printf(out, "CCW at %06" PRIX32 ": ", event->ccw_address);
    add_doubleword(out, event->ccw);
    buffer_printf(out, " %s", event->text);
    if ((ccw.code & CODE_CLASS_BITS) == CODE_TIC) {
        buffer_printf(out, " to %06" PRIX32, ccw.address);
        return;
    }
    buffer_printf(out, ", %u at %06" PRIX32, ccw.count, ccw.address);
    add_names(out, "; ", FLAG_NAMES, ccw.flags);
}

static void add_data(Buffer *out, Bytes data, const CodePage *page) {
    buffer_printf(out, "%zu byte%s: ", data.size, data.size == 1 ? "" : "s");
    for (size_t i = 0; i < data.size && i < SHOWN_IN_HEX; i++)
        buffer_printf(out, "%02X", data.data[i]);
    buffer_add_text(out, data.size > SHOWN_IN_HEX ? "... *" : " *");
    for (size_t i = 0; i < data.size && i < SHOWN_AS_TEXT; i++) {
        uint8_t character = page->to_latin1[data.data[i]];
        buffer_add_byte(out, character >= ' ' && character <= '~' ? character : '.');
    }
    buffer_add_byte(out, '*');
}

void io_describe_event(Buffer *out, const IoEvent *event, const CodePage *page) {
    buffer_printf(out, "%03X ", event->address);
    switch (event->kind) {
    case IO_EVENT_INSTRUCTION:
        add_instruction(out, event->op, event->result);
        break;
    case IO_EVENT_CCW:
        add_ccw(out, event);
        break;
    case IO_EVENT_DATA:
        add_data(out, event->data, page);
        break;
    case IO_EVENT_STATUS:
        add_status(out, (Csw){.unit_status = event->status});
        break;
    default:
        buffer_printf(out, "check at CCW %06" PRIX32 ": %s", event->ccw_address, event->text);
    }
}
