/* Writes a load module's records as the MVS 3.8 linkage editor does: the CESD, the identification
 * records, then each piece of text after its control record and before its RLD records. */
#include "common/codepage.h"
#include "common/format/items.h"
#include "common/format/member.h"

#include <string.h>

enum {
    CESD_ITEMS_PER_RECORD = 15,
    ROOT_SEGMENT = 1,
    RLD_ROOM = 236,
    LIST_ITEM_SIZE = 4,
    LIST_ITEMS_PER_RECORD = 60,
    CCW_READ_DATA = 0x06,
    CCW_CHAIN_COMMAND = 0x40,
};

enum {
    IDR_DATA_AT = 3,
    IDR_ZAP = 0x01,
    IDR_ZAP_SIZE = 251,
    IDR_EDITOR = 0x02,
    IDR_EDITOR_SIZE = 18,
    IDR_LAST = 0x80,
};

/* A section's share of the text runs from its address to the next section's. */
typedef struct {
    uint32_t address, id;
} Share;

typedef struct {
    const LoadModule *module;
    PdsMember *member;
    VEC(Share) shares;
    size_t next_share, next_relocation;
} MemberWriter;

static bool uses_modes(const LoadModule *module) {
    for (size_t i = 0; i < module->symbols.count; i++)
        if (object_is_storage(module->symbols.items[i].type) &&
            items_mode_flags(&module->symbols.items[i]))
            return true;
    return false;
}

static void put_symbol(uint8_t *at, const EsdItem *item, bool has_modes) {
    items_put_symbol(at, item);
    if (object_is_storage(item->type)) {
        at[ESD_FLAGS_AT] = has_modes ? items_mode_flags(item) : ROOT_SEGMENT;
    } else if (item->type == ESD_ENTRY) {
        at[ESD_TYPE_AT] = CESD_LABEL_REFERENCE;
        at[ESD_FLAGS_AT] = has_modes ? 0 : ROOT_SEGMENT;
    } else if (item->type != ESD_PSEUDO) {
        at[ESD_FLAGS_AT] = 0;
        at[ESD_LENGTH_AT] = item->never_call ? CESD_NEVER_CALL : 0;
    }
}

static void write_symbols(const LoadModule *module, Records *out) {
    bool has_modes = uses_modes(module);
    for (size_t first = 0; first < module->symbols.count; first += CESD_ITEMS_PER_RECORD) {
        size_t left = module->symbols.count - first;
        size_t count = left < CESD_ITEMS_PER_RECORD ? left : CESD_ITEMS_PER_RECORD;
        uint8_t *record = records_add_zeros(out, CESD_ITEMS_AT + count * ESD_ITEM_SIZE);
        record[0] = RECORD_CESD;
        record[CESD_FLAGS_AT] = has_modes ? CESD_HAS_MODES : 0;
        be_put16(record + CESD_FIRST_ID_AT, (uint16_t)(first + 1));
        be_put16(record + CESD_COUNT_AT, (uint16_t)(count * ESD_ITEM_SIZE));
        for (size_t i = 0; i < count; i++)
            put_symbol(record + CESD_ITEMS_AT + i * ESD_ITEM_SIZE,
                       &module->symbols.items[first + i], has_modes);
    }
}

static uint8_t *add_identification(Records *out, uint8_t subtype, uint8_t size) {
    uint8_t *record = records_add_zeros(out, size);
    record[0] = RECORD_IDR;
    record[1] = (uint8_t)(size - 1);
    record[2] = subtype;
    return record + IDR_DATA_AT;
}

static uint32_t packed_decimal(unsigned number) {
    enum { DIGIT_BITS = 4, UNSIGNED = 0xF };
    uint32_t packed = UNSIGNED;
    for (unsigned shift = DIGIT_BITS; number; shift += DIGIT_BITS, number /= 10)
        packed |= number % 10 << shift;
    return packed;
}

static void write_identification(time_t date, Records *out) {
    add_identification(out, IDR_ZAP, IDR_ZAP_SIZE); /* empty: room to log patches */
    uint8_t *editor = add_identification(out, IDR_EDITOR | IDR_LAST, IDR_EDITOR_SIZE);
    codepage_encode_field(codepage_default(), editor, ITEMS_PRODUCER_LENGTH, ITEMS_PRODUCER);
    editor[ITEMS_PRODUCER_LENGTH] = ITEMS_VERSION;
    editor[ITEMS_PRODUCER_LENGTH + 1] = ITEMS_RELEASE;
    be_put24(editor + ITEMS_PRODUCER_LENGTH + 2, packed_decimal(items_day_number(date)));
}

static int compare_shares(const void *left, const void *right) {
    const Share *a = left;
    const Share *b = right;
    return a->address != b->address ? items_compare(a->address, b->address)
                                    : items_compare(a->id, b->id);
}

static void find_shares(MemberWriter *writer) {
    for (uint32_t id = 1; id <= writer->module->symbols.count; id++) {
        const EsdItem *item = &writer->module->symbols.items[id - 1];
        if (object_is_storage(item->type) && item->length)
            vec_push(&writer->shares, (Share){item->address, id});
    }
    if (writer->shares.count == 0)
        vec_push(&writer->shares, (Share){0});
    vec_sort(&writer->shares, compare_shares);
}

static size_t share_end(const MemberWriter *writer, size_t index) {
    return index + 1 < writer->shares.count ? writer->shares.items[index + 1].address
                                            : writer->module->image.size;
}

/* Lists the sections in the text from `start`, and returns where that text ends. */
static size_t list_sections(MemberWriter *writer, size_t start, Buffer *list) {
    size_t limit = start + UNLOAD_BLOCK_SIZE;
    if (limit > writer->module->image.size)
        limit = writer->module->image.size;
    size_t at = start;
    while (at < limit && list->size < LIST_ITEMS_PER_RECORD * LIST_ITEM_SIZE) {
        while (share_end(writer, writer->next_share) <= at)
            writer->next_share++;
        size_t end = share_end(writer, writer->next_share);
        end = end < limit ? end : limit;
        buffer_add_be(list, 2, writer->shares.items[writer->next_share].id);
        buffer_add_be(list, 2, end - at);
        at = end;
    }
    return at;
}

/* A loader relocates as it reads, so a constant's items wait until all its bytes are in. */
static size_t relocations_ready(const MemberWriter *writer, size_t text_end) {
    const RldList *all = &writer->module->relocations;
    size_t end = writer->next_relocation;
    while (end < all->count && all->items[end].address + all->items[end].length <= text_end)
        end++;
    return end;
}

static void write_relocations(MemberWriter *writer, size_t end, uint8_t last_flags) {
    while (writer->next_relocation < end) {
        uint8_t record[CONTROL_DATA_AT + RLD_ROOM] = {0};
        size_t size;
        writer->next_relocation +=
            items_put_relocations(record + CONTROL_DATA_AT, RLD_ROOM,
                                  writer->module->relocations.items + writer->next_relocation,
                                  end - writer->next_relocation, &size);
        record[0] = RECORD_HAS_RLD | (writer->next_relocation == end ? last_flags : 0);
        be_put16(record + CONTROL_RLD_SIZE_AT, (uint16_t)size);
        records_add(&writer->member->blocks, record, CONTROL_DATA_AT + size);
    }
}

static void write_control(Records *out, uint8_t flags, size_t start, size_t size, Bytes list) {
    uint8_t *record = records_add_zeros(out, CONTROL_DATA_AT + list.size);
    record[0] = RECORD_TEXT_FOLLOWS | flags;
    be_put16(record + CONTROL_LIST_SIZE_AT, (uint16_t)list.size);
    record[CONTROL_CCW_AT] = CCW_READ_DATA;
    be_put24(record + CONTROL_TEXT_ADDRESS_AT, (uint32_t)start);
    record[CONTROL_CCW_FLAGS_AT] = CCW_CHAIN_COMMAND;
    be_put16(record + CONTROL_TEXT_SIZE_AT, (uint16_t)size);
    memcpy(record + CONTROL_DATA_AT, list.data, list.size);
}

/* Writes one text record with all that goes with it, and returns where the next one starts. */
static size_t write_text(MemberWriter *writer, size_t start) {
    const Buffer *image = &writer->module->image;
    Records *out = &writer->member->blocks;
    Buffer list = {0};
    size_t end = list_sections(writer, start, &list);
    size_t ready = relocations_ready(writer, end);
    uint8_t last_flags = end == image->size ? RECORD_ENDS_SEGMENT | RECORD_ENDS_MODULE : 0;
    write_control(out, ready == writer->next_relocation ? last_flags : 0, start, end - start,
                  buffer_bytes(&list));
    buffer_free(&list);
    if (start == 0)
        writer->member->noted_block = records_count(out);
    records_add(out, image->data + start, end - start);
    write_relocations(writer, ready, last_flags);
    return end;
}

void member_write(const LoadModule *module, time_t date, PdsMember *member) {
    write_symbols(module, &member->blocks);
    write_identification(date, &member->blocks);
    MemberWriter writer = {.module = module, .member = member};
    find_shares(&writer);
    for (size_t start = 0; start < module->image.size;)
        start = write_text(&writer, start);
    vec_free(&writer.shares);
}
