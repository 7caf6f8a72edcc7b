/* A load module's directory entry: the only record of its entry point, size and attributes. */
#include "common/format/items.h"
#include "common/format/member.h"

/* Offsets in the user data, which starts with the TTR of the first text record. */
enum {
    ATTRIBUTES_AT = 8,
    SIZE_AT = 10,
    FIRST_TEXT_SIZE_AT = 13,
    ENTRY_POINT_AT = 15,
    FLAGS_AT = 18,
    MODES_AT = 19,
    BASIC_SIZE = 21,
    /* Then, each only if it applies: */
    SCATTER_DATA_SIZE = 8,
    ALIAS_DATA_SIZE = OBJECT_ADDRESS_LENGTH + OBJECT_NAME_LENGTH,
    SSI_SIZE = 4,
    APF_SIZE = 2,
};

enum {
    IS_REENTERABLE = 0x8000,
    IS_REUSABLE = 0x4000,
    IS_OVERLAY = 0x2000,
    IS_ONLY_LOADABLE = 0x0800,
    IS_SCATTER = 0x0400,
    IS_EXECUTABLE = 0x0200,
    IS_ONE_PLAIN_RECORD = 0x0100,
    NOT_FOR_LEVEL_E = 0x0080,
    ORIGIN_IS_ZERO = 0x0040,
    ENTRY_IS_ZERO = 0x0020,
    HAS_NO_RLD = 0x0010,
    MADE_BY_LEVEL_F = 0x0002,
    IS_REFRESHABLE = 0x0001,
};

enum { MADE_BY_VS_EDITOR = 0x80, IS_PAGE_ALIGNED = 0x20, HAS_SSI = 0x10, HAS_APF = 0x08 };
enum { MODES_RMODE_ANY = 0x10, MODES_AMODE_MASK = 0x03, MODES_ALIAS_SHIFT = 2 };

static const Amode amodes_by_code[] = {AMODE_24, AMODE_64, AMODE_31, AMODE_ANY};

static unsigned bit_if(bool condition, unsigned bit) {
    return condition ? bit : 0;
}

static uint16_t attribute_bits(const LoadModule *module, uint32_t entry, size_t first_text_size) {
    const ModuleAttributes *is = &module->attributes;
    bool has_no_rld = module->relocations.count == 0;
    unsigned bits =
        NOT_FOR_LEVEL_E | ORIGIN_IS_ZERO | MADE_BY_LEVEL_F |
        bit_if(is->reenterable, IS_REENTERABLE) | bit_if(is->reusable, IS_REUSABLE) |
        bit_if(is->refreshable, IS_REFRESHABLE) | bit_if(is->only_loadable, IS_ONLY_LOADABLE) |
        bit_if(!is->not_executable, IS_EXECUTABLE) | bit_if(entry == 0, ENTRY_IS_ZERO) |
        bit_if(has_no_rld, HAS_NO_RLD) |
        bit_if(has_no_rld && first_text_size == module->image.size, IS_ONE_PLAIN_RECORD);
    return (uint16_t)bits;
}

static uint8_t mode_bits(const LoadModule *module, bool is_alias) {
    unsigned code = 0;
    while (amodes_by_code[code] != module->amode)
        code++;
    return (uint8_t)(code | bit_if(is_alias, code << MODES_ALIAS_SHIFT) |
                     bit_if(module->rmode != RMODE_24, MODES_RMODE_ANY));
}

static void add_entry(Pds *pds, const LoadModule *module, const ModuleAlias *alias) {
    const PdsMember *member = vec_last(&pds->members);
    size_t first_text_size = records_get(&member->blocks, member->noted_block).size;
    uint32_t entry_point = alias ? alias->entry : module->entry;
    PdsEntry entry = {.is_alias = alias != NULL, .member = pds->members.count - 1};
    object_set_name(entry.name, alias ? alias->name : module->name);

    uint8_t *data = entry.user_data;
    be_put16(data + ATTRIBUTES_AT, attribute_bits(module, entry_point, first_text_size));
    be_put24(data + SIZE_AT, (uint32_t)module->image.size);
    be_put16(data + FIRST_TEXT_SIZE_AT, (uint16_t)first_text_size);
    be_put24(data + ENTRY_POINT_AT, entry_point);
    data[FLAGS_AT] = (uint8_t)(MADE_BY_VS_EDITOR | HAS_APF |
                               bit_if(module->attributes.page_aligned, IS_PAGE_ALIGNED));
    data[MODES_AT] = mode_bits(module, entry.is_alias);
    size_t size = BASIC_SIZE;
    if (alias) {
        be_put24(data + size, module->entry);
        items_put_name(data + size + OBJECT_ADDRESS_LENGTH, module->name);
        size += ALIAS_DATA_SIZE;
    }
    data[size] = APF_SIZE - 1;
    data[size + 1] = module->attributes.authorization;
    entry.user_size = (size_t)align_up(size + APF_SIZE, 2);
    vec_push(&pds->entries, entry);
}

void directory_add(Pds *pds, const LoadModule *module) {
    add_entry(pds, module, NULL);
    for (size_t i = 0; i < module->aliases.count; i++)
        add_entry(pds, module, &module->aliases.items[i]);
}

static uint8_t authorization_code(const PdsEntry *entry, unsigned bits) {
    uint8_t flags = entry->user_data[FLAGS_AT];
    size_t at = BASIC_SIZE + bit_if(bits & IS_SCATTER, SCATTER_DATA_SIZE) +
                bit_if(entry->is_alias, ALIAS_DATA_SIZE);
    if (flags & HAS_SSI)
        at = (size_t)align_up(at, 2) + SSI_SIZE;
    return flags & HAS_APF && at + APF_SIZE <= entry->user_size ? entry->user_data[at + 1] : 0;
}

bool directory_read(const FormatReader *reader, const PdsEntry *entry, LoadModule *module,
                    uint32_t *size) {
    const uint8_t *data = entry->user_data;
    if (entry->user_size < BASIC_SIZE)
        return READER_REFUSE(reader, "it is not that of a load module");
    unsigned bits = be_get16(data + ATTRIBUTES_AT);
    *size = be_get24(data + SIZE_AT);
    object_set_name(module->name, entry->name);
    module->entry = be_get24(data + ENTRY_POINT_AT);
    if (module->entry >= *size)
        return READER_REFUSE(reader, "the entry point %06X is outside the module, of length %06X",
                             module->entry, *size);
    module->attributes = (ModuleAttributes){.reenterable = bits & IS_REENTERABLE,
                                            .reusable = bits & IS_REUSABLE,
                                            .refreshable = bits & IS_REFRESHABLE,
                                            .only_loadable = bits & IS_ONLY_LOADABLE,
                                            .overlay = bits & IS_OVERLAY,
                                            .not_executable = !(bits & IS_EXECUTABLE)};
    /* OS/360 used the remaining bytes for something else. */
    if (data[FLAGS_AT] & MADE_BY_VS_EDITOR) {
        module->amode = amodes_by_code[data[MODES_AT] & MODES_AMODE_MASK];
        module->rmode = data[MODES_AT] & MODES_RMODE_ANY ? RMODE_ANY : RMODE_24;
        module->attributes.page_aligned = data[FLAGS_AT] & IS_PAGE_ALIGNED;
        module->attributes.authorization = authorization_code(entry, bits);
    }
    return true;
}
