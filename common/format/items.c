/* Writes and reads the names, ESD items and RLD items of decks and load modules. */
#include "common/format/items.h"

#include "common/codepage.h"

#include <string.h>

enum { QUAD_SECTION = 0xD, QUAD_PRIVATE = 0xE, QUAD_COMMON = 0xF, QUADWORD = 16 };

enum {
    MODE_AMODE_31 = 0x02,
    MODE_AMODE_ANY = 0x03,
    MODE_RMODE_ANY = 0x04,
    MODE_READ_ONLY = 0x08,
    MODE_AMODE_64 = 0x10,
    MODE_RMODE_64 = 0x20,
};

/* An RLD item is R (2), P (2), flags, address (3). After one that is chained, R and P are left out.
 * The flags are: unresolved, four bytes longer, type (2), length - 1 (2), subtract, chained.
 * A relative operand is marked as a longer CXD, and has its length - 2. */
enum {
    RLD_IDS_SIZE = 4,
    RLD_TAIL_SIZE = 4,
    RLD_UNRESOLVED = 0x80,
    RLD_LONG = 0x40,
    RLD_TYPE_SHIFT = 4,
    RLD_LENGTH_SHIFT = 2,
    RLD_FIELD_MASK = 3,
    RLD_SUBTRACT = 0x02,
    RLD_CHAINED = 0x01,
    RLD_LONG_EXTRA = 4,
};

void items_put_name(uint8_t *field, const char *name) {
    codepage_encode_field(codepage_default(), field, OBJECT_NAME_LENGTH, name);
}

void items_get_name(ObjectName name, const uint8_t *field) {
    const CodePage *page = codepage_default();
    uint8_t printable[OBJECT_NAME_LENGTH];
    for (size_t i = 0; i < OBJECT_NAME_LENGTH; i++) {
        bool is_control = field[i] < EBCDIC_BLANK || field[i] == UINT8_MAX;
        printable[i] = is_control ? page->to_ebcdic['?'] : field[i];
    }
    memset(name, 0, sizeof(ObjectName));
    codepage_decode_field(page, name, printable, OBJECT_NAME_LENGTH);
}

unsigned items_day_number(time_t date) {
    struct tm parts;
    if (!gmtime_r(&date, &parts))
        return 0;
    return (unsigned)parts.tm_year % 100 * 1000 + (unsigned)parts.tm_yday + 1;
}

uint8_t items_mode_flags(const EsdItem *item) {
    static const uint8_t amodes[] = {
        [AMODE_31] = MODE_AMODE_31, [AMODE_ANY] = MODE_AMODE_ANY, [AMODE_64] = MODE_AMODE_64};
    static const uint8_t rmodes[] = {[RMODE_ANY] = MODE_RMODE_ANY, [RMODE_64] = MODE_RMODE_64};
    return (uint8_t)(amodes[item->amode] | rmodes[item->rmode] |
                     (item->read_only ? MODE_READ_ONLY : 0));
}

static void set_modes(EsdItem *item, uint8_t flags) {
    if (flags & MODE_AMODE_64)
        item->amode = AMODE_64;
    else if (flags & MODE_AMODE_31)
        item->amode = (flags & MODE_AMODE_ANY) == MODE_AMODE_ANY ? AMODE_ANY : AMODE_31;
    if (flags & MODE_RMODE_64)
        item->rmode = RMODE_64;
    else if (flags & MODE_RMODE_ANY)
        item->rmode = RMODE_ANY;
    item->read_only = flags & MODE_READ_ONLY;
}

static uint8_t type_code(const EsdItem *item) {
    if (!object_is_storage(item->type) || item->alignment != QUADWORD)
        return (uint8_t)item->type;
    if (item->type == ESD_SECTION)
        return QUAD_SECTION;
    return item->type == ESD_PRIVATE ? QUAD_PRIVATE : QUAD_COMMON;
}

void items_put_symbol(uint8_t *at, const EsdItem *item) {
    memset(at, EBCDIC_BLANK, ESD_ITEM_SIZE);
    items_put_name(at, item->name);
    at[ESD_TYPE_AT] = type_code(item);
    be_put24(at + ESD_ADDRESS_AT, item->address);
    if (item->type == ESD_ENTRY) {
        be_put24(at + ESD_LENGTH_AT, item->section);
    } else if (item->type == ESD_PSEUDO) {
        at[ESD_FLAGS_AT] = (uint8_t)(item->alignment ? item->alignment - 1 : 0);
        be_put24(at + ESD_LENGTH_AT, item->length);
    } else if (object_is_storage(item->type)) {
        if (items_mode_flags(item))
            at[ESD_FLAGS_AT] = items_mode_flags(item);
        be_put24(at + ESD_LENGTH_AT, item->length);
    }
}

static bool set_type(EsdItem *item, unsigned code) {
    static const EsdType quad_types[] = {ESD_SECTION, ESD_PRIVATE, ESD_COMMON};
    switch (code) {
    case QUAD_SECTION:
    case QUAD_PRIVATE:
    case QUAD_COMMON:
        item->type = quad_types[code - QUAD_SECTION];
        item->alignment = QUADWORD;
        return true;
    case ESD_SECTION:
    case ESD_ENTRY:
    case ESD_EXTERNAL:
    case ESD_PRIVATE:
    case ESD_COMMON:
    case ESD_PSEUDO:
    case ESD_NULL:
    case ESD_WEAK:
        item->type = (EsdType)code;
        return true;
    default:
        return false;
    }
}

bool items_get_symbol(const FormatReader *reader, EsdItem *item, const uint8_t *at, unsigned code,
                      bool has_modes) {
    *item = (EsdItem){0};
    if (!set_type(item, code))
        return READER_REFUSE(reader, "a symbol has the unknown type X'%02X'", at[ESD_TYPE_AT]);
    if (item->type != ESD_NULL && item->type != ESD_PRIVATE)
        items_get_name(item->name, at);
    if (item->type == ESD_NULL || item->type == ESD_EXTERNAL || item->type == ESD_WEAK)
        return true;

    item->address = be_get24(at + ESD_ADDRESS_AT);
    if (item->type == ESD_ENTRY) {
        item->section = be_get16(at + ESD_SECTION_AT);
        return true;
    }
    item->length = be_get24(at + ESD_LENGTH_AT);
    uint8_t flags = at[ESD_FLAGS_AT];
    if (item->type == ESD_PSEUDO) {
        if (flags >= QUADWORD || flags & (flags + 1))
            return READER_REFUSE(reader, "a pseudo register has the unknown alignment X'%02X'",
                                 flags);
        item->alignment = (uint8_t)(flags + 1);
    } else if (has_modes) {
        set_modes(item, flags);
    }
    return true;
}

uint8_t items_relocation_flags(const RldItem *item) {
    unsigned length_code = (item->length - (item->type == RLD_RELATIVE ? 2U : 1U)) & RLD_FIELD_MASK;
    return (uint8_t)((item->unresolved ? RLD_UNRESOLVED : 0U) |
                     (item->length > RLD_LONG_EXTRA ? RLD_LONG : 0U) |
                     (unsigned)item->type << RLD_TYPE_SHIFT | length_code << RLD_LENGTH_SHIFT |
                     (item->subtract ? RLD_SUBTRACT : 0U));
}

size_t items_put_relocations(uint8_t *at, size_t room, const RldItem *items, size_t count,
                             size_t *size) {
    size_t used = 0;
    size_t done = 0;
    for (; done < count; done++) {
        const RldItem *item = &items[done];
        bool chained =
            done > 0 && item->target == item[-1].target && item->section == item[-1].section;
        if (used + (chained ? 0 : RLD_IDS_SIZE) + RLD_TAIL_SIZE > room)
            break;
        if (chained) {
            at[used - RLD_TAIL_SIZE] |= RLD_CHAINED;
        } else {
            be_put16(at + used, (uint16_t)item->target);
            be_put16(at + used + 2, (uint16_t)item->section);
            used += RLD_IDS_SIZE;
        }
        at[used] = items_relocation_flags(item);
        be_put24(at + used + 1, item->address);
        used += RLD_TAIL_SIZE;
    }
    *size = used;
    return done;
}

static void set_relocation_flags(RldItem *item, uint8_t flags) {
    item->unresolved = flags & RLD_UNRESOLVED;
    item->type = (RldType)(flags >> RLD_TYPE_SHIFT & RLD_FIELD_MASK);
    item->length = (uint8_t)((flags >> RLD_LENGTH_SHIFT & RLD_FIELD_MASK) + 1 +
                             (flags & RLD_LONG ? RLD_LONG_EXTRA : 0));
    item->subtract = flags & RLD_SUBTRACT;
    if (item->type == RLD_CXD && flags & RLD_LONG) {
        item->type = RLD_RELATIVE;
        item->length = (uint8_t)((flags >> RLD_LENGTH_SHIFT & RLD_FIELD_MASK) + 2);
    }
}

bool items_get_relocations(const FormatReader *reader, RldList *items, Bytes data) {
    RldItem item = {0};
    bool chained = false;
    for (size_t at = 0; at < data.size; at += RLD_TAIL_SIZE) {
        if (at + (chained ? 0 : RLD_IDS_SIZE) + RLD_TAIL_SIZE > data.size)
            return READER_REFUSE(reader, "the last RLD item is cut short");
        if (!chained) {
            item.target = be_get16(data.data + at);
            item.section = be_get16(data.data + at + 2);
            at += RLD_IDS_SIZE;
        }
        uint8_t flags = data.data[at];
        set_relocation_flags(&item, flags);
        if (item.type == RLD_RELATIVE && (item.subtract || item.length % 2 != 0))
            return READER_REFUSE(
                reader, "relative-immediate RLD items with the flags X'%02X' are not supported",
                flags);
        item.address = be_get24(data.data + at + 1);
        vec_push(items, item);
        chained = flags & RLD_CHAINED;
    }
    return true;
}

int items_compare_relocations(const void *left, const void *right) {
    const RldItem *a = left;
    const RldItem *b = right;
    if (a->address != b->address)
        return items_compare(a->address, b->address);
    if (a->target != b->target)
        return items_compare(a->target, b->target);
    if (a->section != b->section)
        return items_compare(a->section, b->section);
    return items_compare(items_relocation_flags(a), items_relocation_flags(b));
}
