/* The table of DCBs in use, and access to their fields. */
#include "runtime/data/dcb.h"

#include "common/strings.h"
#include "runtime/data/data.h"
#include "runtime/files.h"
#include "runtime/guest.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_DCBS = 1000, ADDRESS_SIZE = 3 };

/* The DCB macro puts one of these in place of a DD name when the program names a file. */
static const char PC370_MARK[] = "*PC370", Z390_MARK[] = "*DSNAME";

const AbendCode abend_io_error = {ABEND_SYSTEM, 0x001, "input/output error"};
const AbendCode abend_bad_record = {ABEND_SYSTEM, 0x002, "invalid record"};
const AbendCode abend_no_storage = {ABEND_SYSTEM, 0x80A, "out of storage"};

bool dcb_abend(Runtime *runtime, const Dcb *dcb, AbendCode code, const char *cause, ...) {
    va_list arguments;
    va_start(arguments, cause);
    char *text = mem_vformat(cause, arguments);
    va_end(arguments);
    end_with_abend(runtime, code, "%s %s: %s", dcb->request.names_file ? "file" : "DD", dcb->name,
                   text);
    free(text);
    return false;
}

bool dcb_is_plausible(const uint8_t image[DCB_SIZE]) {
    unsigned organization = image[DCB_DSORG] & ~(unsigned)DSORG_UNMOVABLE;
    unsigned macrf = image[DCB_MACRF] | image[DCB_MACRF + 1];
    return (organization == DSORG_PS || organization == DSORG_PO) && image[DCB_DSORG + 1] == 0 &&
           !(image[DCB_OFLGS] & OFLGS_OPEN) && !(macrf & MACRF_EXCP) &&
           macrf & (MACRF_QUEUED | MACRF_BASIC);
}

/* It ends with X'00', or with the second of two double quotes. */
static bool fetch_file_name(Runtime *runtime, Dcb *dcb) {
    enum { EBCDIC_QUOTE = 0x7F };
    uint8_t field[LONGEST_FILE_NAME];
    size_t size = 0;
    for (uint32_t at = dcb_address_field(runtime, dcb, DCB_FILE_NAME); size < sizeof field; at++) {
        if (!guest_fetch(runtime, at, &field[size], 1))
            return false;
        if (field[size] == 0 || (field[size] == EBCDIC_QUOTE && size > 0))
            break;
        size += field[size] != EBCDIC_QUOTE;
    }
    guest_decode_name(runtime, dcb->name, field, size);
    return true;
}

static bool read_name(Runtime *runtime, Dcb *dcb) {
    guest_decode_name(runtime, dcb->name, dcb->before + DCB_DDNAME, DD_NAME_LENGTH);
    string_upper(dcb->name);
    dcb->is_pc370 = strcmp(dcb->name, PC370_MARK) == 0;
    dcb->request = (FileRequest){
        .dd_name = dcb->name,
        .names_file = dcb->is_pc370 || strcmp(dcb->name, Z390_MARK) == 0,
    };
    return !dcb->request.names_file || fetch_file_name(runtime, dcb);
}

Dcb *dcb_new(Runtime *runtime, uint32_t address) {
    if (runtime->data.dcbs.count == MOST_DCBS) {
        end_with_abend(runtime, abend_bad_open, "%d DCBs are open already", MOST_DCBS);
        return NULL;
    }
    if (!guest_check(runtime, address, DCB_SIZE, SIM_UPDATE))
        return NULL;
    Dcb *dcb = mem_alloc(sizeof *dcb);
    vec_push(&runtime->data.dcbs, dcb);
    dcb->address = address;
    sim_read(runtime->sim, address, dcb->before, DCB_SIZE);
    dcb->macrf_in = dcb->before[DCB_MACRF];
    dcb->macrf_out = dcb->before[DCB_MACRF + 1];
    dcb->is_library = dcb->before[DCB_DSORG] & DSORG_PO;
    return read_name(runtime, dcb) ? dcb : NULL;
}

void dcb_free(Runtime *runtime, Dcb *dcb) {
    size_t index = 0;
    while (runtime->data.dcbs.items[index] != dcb)
        index++;
    runtime->data.dcbs.count--;
    memmove(runtime->data.dcbs.items + index, runtime->data.dcbs.items + index + 1,
            (runtime->data.dcbs.count - index) * sizeof(Dcb *));
    if (dcb->work)
        region_release(&runtime->region, dcb->work, dcb->work_size, SUBPOOL_SYSTEM);
    blocks_free(runtime, &dcb->blocks);
    buffer_free(&dcb->queue.held);
    buffer_free(&dcb->record);
    free(dcb);
}

void data_free(Runtime *runtime) {
    while (runtime->data.dcbs.count > 0)
        dcb_free(runtime, *vec_last(&runtime->data.dcbs));
    vec_free(&runtime->data.dcbs);
}

Dcb *dcb_find(const Runtime *runtime, SimAddress address) {
    for (size_t i = 0; i < runtime->data.dcbs.count; i++)
        if (runtime->data.dcbs.items[i]->address == address)
            return runtime->data.dcbs.items[i];
    return NULL;
}

Dcb *dcb_find_open(const Runtime *runtime, SimAddress address) {
    Dcb *dcb = dcb_find(runtime, address);
    return dcb && dcb->is_open ? dcb : NULL;
}

Dcb *dcb_require(Runtime *runtime, SimAddress address, const char *macro) {
    Dcb *dcb = dcb_find_open(runtime, address);
    if (dcb)
        return dcb;
    end_with_abend(runtime, abend_io_error,
                   "%s was given %06" PRIX64 ", which is not the address of an open DCB", macro,
                   address);
    return NULL;
}

const char *data_dd_name(Runtime *runtime, SimAddress address) {
    const Dcb *dcb = dcb_find_open(runtime, address);
    return dcb ? dcb->name : NULL;
}

uint32_t dcb_field(Runtime *runtime, const Dcb *dcb, unsigned offset, size_t size) {
    uint8_t field[WORD_SIZE] = {0};
    sim_read(runtime->sim, dcb->address + offset, field, size);
    return (uint32_t)be_get(field, size);
}

void dcb_set_field(Runtime *runtime, const Dcb *dcb, unsigned offset, size_t size, uint32_t value) {
    uint8_t field[WORD_SIZE];
    be_put(field, size, value);
    guest_store(runtime, dcb->address + offset, field, size);
}

uint32_t dcb_address_field(Runtime *runtime, const Dcb *dcb, unsigned offset) {
    uint32_t address = dcb_field(runtime, dcb, offset + 1, ADDRESS_SIZE);
    return address == NO_ADDRESS ? 0 : address;
}

void dcb_set_address_field(Runtime *runtime, const Dcb *dcb, unsigned offset, uint32_t address) {
    dcb_set_field(runtime, dcb, offset + 1, ADDRESS_SIZE, address);
}

uint32_t dcb_routine(Runtime *runtime, const Dcb *dcb, unsigned extension_offset, unsigned offset) {
    uint32_t address = dcb->extension
                           ? guest_peek_word(runtime, dcb->extension + extension_offset) & ~HIGH_BIT
                           : 0;
    return address ? address : dcb_address_field(runtime, dcb, offset);
}

void dcb_mark_extension(Runtime *runtime, const Dcb *dcb, bool is_open) {
    uint8_t flags = is_open ? DCBE_OPEN : 0;
    if (!dcb->extension)
        return;
    sim_write(runtime->sim, dcb->extension + DCBE_FLAGS, &flags, sizeof flags);
    guest_poke_word(runtime, dcb->extension + DCBE_DCB, is_open ? dcb->address : 0);
}

DcbList dcb_list(const Runtime *runtime) {
    bool is_long = sim_register(runtime->sim, R_PARAMETER) == 0;
    return (DcbList){(uint32_t)guest_address_in(runtime, is_long ? R_ZERO : R_PARAMETER),
                     is_long ? 2 * WORD_SIZE : WORD_SIZE};
}

bool dcb_list_entry(Runtime *runtime, DcbList list, ListEntry *entry) {
    uint32_t word = 0;
    if (!guest_fetch_word(runtime, list.at, &word))
        return false;
    unsigned first = word >> ENTRY_CODE_SHIFT;
    *entry = (ListEntry){word & ADDRESS_MASK_24, first & ~(unsigned)ENTRY_LAST, first & ENTRY_LAST};
    if (list.entry_size == WORD_SIZE)
        return true;
    bool is_read = guest_fetch_word(runtime, list.at + WORD_SIZE, &word);
    entry->address = word & ~HIGH_BIT;
    return is_read;
}

bool dcb_list_next(Runtime *runtime, DcbList *list, ListEntry *entry) {
    if (entry->is_last || !is_running(runtime) || !dcb_list_entry(runtime, *list, entry))
        return false;
    list->at += list->entry_size;
    return true;
}

uint32_t dcb_exit_address(Runtime *runtime, const Dcb *dcb, unsigned code) {
    enum { LONGEST_LIST = 256 };
    uint32_t list = dcb_address_field(runtime, dcb, DCB_EXLST);
    ListEntry entry = {.is_last = list == 0};
    for (unsigned i = 0; i < LONGEST_LIST && !entry.is_last; i++) {
        if (!dcb_list_entry(runtime, (DcbList){list + i * WORD_SIZE, WORD_SIZE}, &entry))
            break;
        if (entry.code == code)
            return entry.address;
    }
    return 0;
}
