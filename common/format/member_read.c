/* Reads a load module's records, trusting nothing in them. */
#include "common/format/items.h"
#include "common/format/member.h"

#include <string.h>

typedef struct {
    FormatReader *at; /* its number is also the index of the next record */
    LoadModule *module;
    const Records *records;
    bool has_ended;
} MemberReader;

static bool next_record(MemberReader *reader, Bytes *record) {
    if (reader->at->number >= records_count(reader->records))
        return READER_REFUSE(reader->at, "the module stops here, before its last record");
    *record = records_get(reader->records, reader->at->number++);
    return true;
}

static bool check_in_image(const MemberReader *reader, uint32_t address, size_t length,
                           const char *what) {
    size_t size = reader->module->image.size;
    if (address + length <= size)
        return true;
    return READER_REFUSE(reader->at, "%s at %06X runs past the end of the module, at %06zX", what,
                         address, size);
}

static bool read_symbol(MemberReader *reader, const uint8_t *at, bool has_modes) {
    unsigned code = at[ESD_TYPE_AT] & ESD_TYPE_MASK;
    EsdItem item;
    if (!items_get_symbol(reader->at, &item, at, code == CESD_LABEL_REFERENCE ? ESD_ENTRY : code,
                          has_modes))
        return false;
    if (object_is_storage(item.type) && item.length &&
        !check_in_image(reader, item.address, item.length, "a section"))
        return false;
    item.never_call = item.type == ESD_EXTERNAL && at[ESD_LENGTH_AT] == CESD_NEVER_CALL;
    vec_push(&reader->module->symbols, item);
    return true;
}

static bool read_symbols(MemberReader *reader, Bytes record) {
    size_t size = record.size >= CESD_ITEMS_AT ? be_get16(record.data + CESD_COUNT_AT) : 0;
    if (CESD_ITEMS_AT + size > record.size || size % ESD_ITEM_SIZE)
        return READER_REFUSE(reader->at, "the CESD record is cut short");
    unsigned first_id = be_get16(record.data + CESD_FIRST_ID_AT);
    if (first_id != reader->module->symbols.count + 1)
        return READER_REFUSE(reader->at, "the CESD record starts with id %u, not %zu", first_id,
                             reader->module->symbols.count + 1);
    bool has_modes = record.data[CESD_FLAGS_AT] & CESD_HAS_MODES;
    for (size_t at = 0; at < size; at += ESD_ITEM_SIZE)
        if (!read_symbol(reader, record.data + CESD_ITEMS_AT + at, has_modes))
            return false;
    return true;
}

static bool read_relocations(MemberReader *reader, Bytes data) {
    LoadModule *module = reader->module;
    size_t first = module->relocations.count;
    if (!items_get_relocations(reader->at, &module->relocations, data))
        return false;
    for (size_t i = first; i < module->relocations.count; i++) {
        const RldItem *item = &module->relocations.items[i];
        if (!check_in_image(reader, item->address, item->length, "a constant"))
            return false;
        if (item->target > module->symbols.count || item->section > module->symbols.count)
            return READER_REFUSE(reader->at, "the constant at %06X names an id that the CESD lacks",
                                 item->address);
    }
    return true;
}

static bool read_text(MemberReader *reader, const uint8_t *control) {
    uint32_t address = be_get24(control + CONTROL_TEXT_ADDRESS_AT);
    size_t size = be_get16(control + CONTROL_TEXT_SIZE_AT);
    Bytes text;
    if (!next_record(reader, &text))
        return false;
    if (text.size != size)
        return READER_REFUSE(reader->at, "it has %zu bytes of text, but %zu were announced",
                             text.size, size);
    if (!check_in_image(reader, address, size, "text"))
        return false;
    memcpy(reader->module->image.data + address, text.data, size);
    return true;
}

static bool read_control(MemberReader *reader, Bytes record) {
    uint8_t flags = record.data[0];
    bool has_rld = flags & RECORD_HAS_RLD && record.size >= CONTROL_DATA_AT;
    size_t rld_size = has_rld ? be_get16(record.data + CONTROL_RLD_SIZE_AT) : 0;
    if (CONTROL_DATA_AT + rld_size > record.size)
        return READER_REFUSE(reader->at, "the control record is cut short");
    reader->has_ended = flags & RECORD_ENDS_MODULE;
    return read_relocations(reader, (Bytes){record.data + CONTROL_DATA_AT, rld_size}) &&
           (!(flags & RECORD_TEXT_FOLLOWS) || read_text(reader, record.data));
}

static bool read_record(MemberReader *reader, Bytes record) {
    uint8_t kind = record.data[0];
    if (kind == RECORD_CESD)
        return read_symbols(reader, record);
    if (kind == RECORD_IDR || kind == RECORD_SYM || kind == RECORD_SCATTER)
        return true;
    if (kind < RECORD_SCATTER && kind & (RECORD_TEXT_FOLLOWS | RECORD_HAS_RLD))
        return read_control(reader, record);
    return READER_REFUSE(reader->at, "it starts with X'%02X', as no load module record does", kind);
}

bool member_read(FormatReader *at, LoadModule *module, uint32_t size, const Records *records) {
    size_t rounded = (size_t)align_up(size, OBJECT_SECTION_ALIGNMENT);
    /* Fresh zeroed memory costs nothing until it is used, whatever size the file claims. */
    module->image = (Buffer){.data = mem_alloc(rounded), .size = rounded, .capacity = rounded};
    MemberReader reader = {.at = at, .module = module, .records = records};
    at->unit = "record";
    at->number = 0;
    while (!reader.has_ended) {
        Bytes record;
        if (!next_record(&reader, &record) || !read_record(&reader, record))
            return false;
    }
    vec_sort(&module->relocations, items_compare_relocations);
    return true;
}
