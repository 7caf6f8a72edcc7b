/* Storage images, and self-loading decks.
 *
 * A deck holds no loader program, only one long chain of CCWs:
 *
 *     first card    PSW, read the next card, transfer to it
 *     CCW card      read up to 8 text cards, read the next CCW card, transfer to it
 *     text cards    80 bytes each
 *
 * CCW cards go to two buffers in turn, so that none is overlaid while the channel follows it. */
#include "common/format/image.h"

#include "common/format/cards.h"

#include <string.h>

enum {
    PSW_SIZE = 8,
    PSW_STATE_AT = 1,
    PSW_WAIT = 0x02,
    PSW_ADDRESS_AT = 5,

    CCW_SIZE = 8,
    CCW_ADDRESS_AT = 1,
    CCW_FLAGS_AT = 4,
    CCW_COUNT_AT = 6,
    CCW_READ = 0x02,
    CCW_TRANSFER = 0x08,
    CCW_CHAIN_COMMAND = 0x40,
    CCW_ANY_LENGTH = 0x20,

    TEXT_CARDS_PER_GROUP = CARD_SIZE / CCW_SIZE - 2,
    BUFFERS_SIZE = 2 * CARD_SIZE,
    FIXED_LOCATIONS_END = 0x200,
};

bool image_write_flat(const LoadModule *module, uint32_t origin, const char *file, Buffer *out,
                      Diagnostics *diags) {
    if (origin + module->image.size > (size_t)OBJECT_MAX_ADDRESS + 1) {
        diag_error(diags, diag_file(file), "from origin %06X, the module passes 16 megabytes",
                   origin);
        return false;
    }
    const RldItem *too_short = module_load(module, buffer_fill(out, 0, module->image.size), origin);
    if (too_short)
        diag_error(diags, diag_file(file),
                   "the %u-byte constant at %06X in the module is too short for origin %06X",
                   too_short->length, too_short->address, origin);
    return !too_short;
}

static void add_ccw(Buffer *out, uint8_t command, size_t address, uint8_t flags, size_t count) {
    uint8_t *ccw = buffer_fill(out, 0, CCW_SIZE);
    ccw[0] = command;
    be_put24(ccw + CCW_ADDRESS_AT, (uint32_t)address);
    ccw[CCW_FLAGS_AT] = flags;
    be_put16(ccw + CCW_COUNT_AT, (uint16_t)count);
}

static void add_link_to(Buffer *out, uint32_t buffer) {
    add_ccw(out, CCW_READ, buffer, CCW_CHAIN_COMMAND | CCW_ANY_LENGTH, CARD_SIZE);
    add_ccw(out, CCW_TRANSFER, buffer, 0, 1);
}

static void end_card(Buffer *cards) {
    buffer_fill(cards, 0, (CARD_SIZE - cards->size % CARD_SIZE) % CARD_SIZE);
}

/* Adds a CCW card and its text cards, and returns where their text ends. */
static size_t add_group(Buffer *cards, Bytes image, size_t start, uint32_t origin,
                        uint32_t next_buffer) {
    size_t end = start;
    for (size_t i = 0; i < TEXT_CARDS_PER_GROUP && end < image.size; i++) {
        size_t count = image.size - end < CARD_SIZE ? image.size - end : CARD_SIZE;
        uint8_t chaining = end + count < image.size ? CCW_CHAIN_COMMAND : 0;
        add_ccw(cards, CCW_READ, origin + end, chaining | CCW_ANY_LENGTH, count);
        end += count;
    }
    if (end < image.size)
        add_link_to(cards, next_buffer);
    end_card(cards);
    buffer_add(cards, image.data + start, end - start);
    end_card(cards);
    return end;
}

/* Just below the program if that is clear of the fixed locations, and otherwise just above. */
static uint32_t buffers_address(uint32_t origin, size_t size) {
    if (origin >= FIXED_LOCATIONS_END + BUFFERS_SIZE)
        return origin - BUFFERS_SIZE;
    return origin + size > FIXED_LOCATIONS_END ? origin + (uint32_t)size : FIXED_LOCATIONS_END;
}

static void add_cards(Buffer *out, Bytes image, uint32_t origin, const uint8_t *psw) {
    uint32_t buffers = buffers_address(origin, image.size);
    Buffer cards = {0};
    buffer_add(&cards, psw, PSW_SIZE);
    add_link_to(&cards, buffers);
    end_card(&cards);
    for (size_t start = 0, group = 1; start < image.size; group++)
        start = add_group(&cards, image, start, origin, buffers + (group % 2 ? CARD_SIZE : 0));
    buffer_add(out, cards.data, cards.size);
    buffer_free(&cards);
}

/* Catches the commonest slip: a program at 0 that starts with instructions. */
static bool check_psw(const uint8_t *psw, size_t size, const char *file, Diagnostics *diags) {
    uint32_t address = be_get24(psw + PSW_ADDRESS_AT);
    if (psw[PSW_STATE_AT] & PSW_WAIT || (address % 2 == 0 && address >= PSW_SIZE && address < size))
        return true;
    diag_error(diags, diag_file(file),
               "a program at address 0 must start with its PSW, and X'%08X %08X' does not lead "
               "into it; add one, or move the program with START or --origin",
               be_get32(psw), be_get32(psw + PSW_SIZE / 2));
    return false;
}

static bool check_room(uint32_t origin, size_t size, const char *file, Diagnostics *diags) {
    if (buffers_address(origin, size) + BUFFERS_SIZE <= OBJECT_MAX_ADDRESS)
        return true;
    diag_error(diags, diag_file(file), "the module leaves no room for the CCWs that load it");
    return false;
}

bool image_write_ipl(const LoadModule *module, uint32_t origin, const char *file, Buffer *out,
                     Diagnostics *diags) {
    Buffer image = {0};
    uint8_t made_psw[PSW_SIZE] = {0};
    bool ok = image_write_flat(module, origin, file, &image, diags) &&
              check_room(origin, image.size, file, diags);
    uint8_t *psw = ok && origin == 0 ? image.data : made_psw;
    if (be_get64(psw) == 0)
        be_put24(psw + PSW_ADDRESS_AT, origin + module->entry);
    ok = ok && (origin != 0 || check_psw(psw, image.size, file, diags));
    if (ok)
        add_cards(out, buffer_bytes(&image), origin, psw);
    buffer_free(&image);
    return ok;
}
