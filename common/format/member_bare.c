/* Reads a load module that has been taken out of its library, and so has lost its directory entry
 * and perhaps the boundaries of its records. */
#include "common/format/items.h"
#include "common/format/member.h"

enum { SHORT_HEADER_SIZE = 4, IDR_COUNT_AT = 1, SYM_COUNT_AT = 2 };

static bool starts_with_cesd(Bytes contents, size_t at) {
    if (contents.size < at + CESD_ITEMS_AT + ESD_ITEM_SIZE)
        return false;
    const uint8_t *record = contents.data + at;
    /* The first id is 1, which no text holds; the count is a multiple of an item's size. */
    return record[0] == RECORD_CESD && (record[CESD_FLAGS_AT] & ~CESD_HAS_MODES) == 0 &&
           be_get32(record + CESD_FLAGS_AT + 1) == 1 && record[CESD_COUNT_AT] == 0 &&
           record[CESD_COUNT_AT + 1] % ESD_ITEM_SIZE == 0;
}

bool member_recognize_bare(Bytes contents) {
    return starts_with_cesd(contents, 0) || starts_with_cesd(contents, DESCRIPTOR_SIZE);
}

static bool is_control(const uint8_t *record) {
    return record[0] < RECORD_SCATTER;
}

/* Of a record other than text. More than `left` if it is cut short. */
static size_t record_size(const uint8_t *record, size_t left) {
    if (left < (is_control(record) ? CONTROL_DATA_AT : CESD_ITEMS_AT))
        return left + 1;
    if (is_control(record))
        return (size_t)CONTROL_DATA_AT + be_get16(record + CONTROL_LIST_SIZE_AT) +
               be_get16(record + CONTROL_RLD_SIZE_AT);
    switch (record[0]) {
    case RECORD_CESD:
        return (size_t)CESD_ITEMS_AT + be_get16(record + CESD_COUNT_AT);
    case RECORD_IDR:
        return 1 + (size_t)record[IDR_COUNT_AT];
    case RECORD_SYM:
        return (size_t)SHORT_HEADER_SIZE + be_get16(record + SYM_COUNT_AT);
    case RECORD_SCATTER:
        return (size_t)SHORT_HEADER_SIZE + be_get24(record + 1);
    default:
        return 1; /* member_read says what is wrong with it */
    }
}

typedef struct {
    FormatReader at;
    Bytes rest;
    size_t descriptor_size;
    Records records;
    uint32_t size; /* of the module, as far as the records so far show */
} Splitter;

/* `size` is 0 if the record itself must tell. */
static bool take_record(Splitter *splitter, size_t size, Bytes *record) {
    Bytes rest = splitter->rest;
    size_t skipped = splitter->descriptor_size;
    splitter->at.number++;
    if (rest.size <= skipped)
        return READER_REFUSE(&splitter->at, "the module stops here, before its last record");
    if (skipped && be_get16(rest.data) <= skipped)
        return READER_REFUSE(&splitter->at, "its descriptor word is damaged");
    if (skipped)
        size = be_get16(rest.data) - skipped;
    else if (size == 0)
        size = record_size(rest.data, rest.size);
    if (size > rest.size - skipped)
        return READER_REFUSE(&splitter->at, "it is cut short");
    *record = (Bytes){rest.data + skipped, size};
    splitter->rest = (Bytes){record->data + size, rest.size - skipped - size};
    records_add(&splitter->records, record->data, size);
    return true;
}

static void extend(Splitter *splitter, uint32_t end) {
    if (end > splitter->size && end <= OBJECT_MAX_ADDRESS)
        splitter->size = end;
}

static void measure_sections(Splitter *splitter, Bytes record) {
    for (size_t at = CESD_ITEMS_AT; at + ESD_ITEM_SIZE <= record.size; at += ESD_ITEM_SIZE) {
        const uint8_t *item = record.data + at;
        if (object_is_storage((EsdType)(item[ESD_TYPE_AT] & ESD_TYPE_MASK)))
            extend(splitter, be_get24(item + ESD_ADDRESS_AT) + be_get24(item + ESD_LENGTH_AT));
    }
}

static bool split(Splitter *splitter) {
    for (Bytes record, text; take_record(splitter, 0, &record);) {
        const uint8_t *start = record.data;
        if (start[0] == RECORD_CESD)
            measure_sections(splitter, record);
        if (record.size < CESD_ITEMS_AT || (is_control(start) && record.size < CONTROL_DATA_AT))
            return true; /* member_read refuses it */
        if (is_control(start) && start[0] & RECORD_TEXT_FOLLOWS) {
            if (!take_record(splitter, be_get16(start + CONTROL_TEXT_SIZE_AT), &text))
                return false;
            extend(splitter, be_get24(start + CONTROL_TEXT_ADDRESS_AT) + (uint32_t)text.size);
        }
        if (is_control(start) && start[0] & RECORD_ENDS_MODULE)
            return true;
    }
    return false;
}

bool member_read_bare(LoadModule *module, const char *file, Bytes contents, Diagnostics *diags) {
    Splitter splitter = {.at = {.file = file, .diags = diags, .unit = "record"},
                         .rest = contents,
                         .descriptor_size = starts_with_cesd(contents, 0) ? 0 : DESCRIPTOR_SIZE};
    bool ok = split(&splitter) &&
              (splitter.size || READER_REFUSE(&splitter.at, "the module has no text")) &&
              member_read(&splitter.at, module, splitter.size, &splitter.records);
    records_free(&splitter.records);
    const EsdItem *first = ok ? module_section_at(module, 0) : NULL;
    object_set_name(module->name, first && first->name[0] ? first->name : MODULE_FALLBACK_NAME);
    return ok;
}
