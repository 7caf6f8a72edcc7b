/* What object decks and load modules have in common: names, symbol types, modes, relocations. */
#ifndef S360_COMMON_FORMAT_OBJECT_H
#define S360_COMMON_FORMAT_OBJECT_H

#include "common/vec.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    OBJECT_NAME_LENGTH = 8,
    OBJECT_ADDRESS_LENGTH = 3,
    OBJECT_MAX_ID = 0x7FFF,
    OBJECT_MAX_ADDRESS = 0xFFFFFF,
    OBJECT_SECTION_ALIGNMENT = 8,
    OBJECT_PAGE_SIZE = 4096,
};

/* Latin-1 with no trailing blanks. Private code and blank common have the empty name. */
typedef char ObjectName[OBJECT_NAME_LENGTH + 1];

/* The values are IBM's type codes. */
typedef enum {
    ESD_SECTION = 0x0,  /* SD */
    ESD_ENTRY = 0x1,    /* LD in a deck, LR in a module */
    ESD_EXTERNAL = 0x2, /* ER */
    ESD_PRIVATE = 0x4,  /* PC, an unnamed section */
    ESD_COMMON = 0x5,   /* CM */
    ESD_PSEUDO = 0x6,   /* XD or PR, a pseudo register */
    ESD_NULL = 0x7,     /* holds the place of an id that is not used */
    ESD_WEAK = 0xA,     /* WX */
} EsdType;

typedef enum { AMODE_24, AMODE_31, AMODE_ANY, AMODE_64 } Amode;
typedef enum { RMODE_24, RMODE_ANY, RMODE_64 } Rmode;

/* An item of an external symbol dictionary. Ids count from 1. */
typedef struct {
    ObjectName name;
    uint8_t alignment; /* in bytes: a pseudo register's 1, 2, 4 or 8; a section's 16, or 0 for 8 */
    bool read_only;    /* RSECT */
    bool never_call;   /* an external name in a module that no later link may search for */
    EsdType type;
    Amode amode;
    Rmode rmode;
    uint32_t address; /* as assembled in a deck, as linked in a module */
    uint32_t length;
    uint32_t section; /* for an entry, the id of the section that holds it */
} EsdItem;

/* The values are IBM's type codes. RLD_RELATIVE is the operand of an instruction such as BRASL, a
 * count of halfwords: from the start of its target in a deck, from the instruction in a module. */
typedef enum { RLD_A, RLD_V, RLD_Q, RLD_CXD, RLD_RELATIVE = 7 } RldType;

/* One term of an address constant. A(X-Y) has two. */
typedef struct {
    uint32_t target;  /* R: the id of the symbol referred to; 0 for CXD */
    uint32_t section; /* P: the id of the section that holds the constant */
    uint32_t address; /* of the constant: as assembled in a deck, as linked in a module */
    RldType type;
    uint8_t length; /* 1 to 8 */
    bool subtract;
    bool unresolved; /* in a module only: a loader leaves the constant alone */
} RldItem;

typedef VEC(RldItem) RldList;

/* Copies `text`, cut to eight characters. */
void object_set_name(ObjectName name, const char *text);

/* A name in UTF-8, for messages and maps. */
typedef struct {
    char text[2 * OBJECT_NAME_LENGTH + 1];
} ObjectLabel;

ObjectLabel object_name_label(const char *name);

/* Private code and blank common get a description. */
ObjectLabel object_label(const EsdItem *item);

/* IBM's two letters, such as "SD". */
const char *object_type_code(EsdType type);

/* As the assembler writes them: "24", "ANY". */
const char *object_amode_name(Amode mode);
const char *object_rmode_name(Rmode mode);

/* Adds to an address constant. False if it is shorter than an address and the sum overflows it. */
bool object_adjust_constant(uint8_t *constant, size_t length, int64_t amount);

/* Adds a distance in bytes to a relative operand. False if it is odd, or the sum does not fit. */
bool object_adjust_relative(uint8_t *operand, size_t length, int64_t distance);

/* How far `target` is from the instruction that has this relative operand. */
static inline int64_t object_relative_distance(const RldItem *item, uint32_t target) {
    enum { OPERAND_OFFSET = 2 };
    return (int64_t)target - item->address + OPERAND_OFFSET;
}

static inline bool object_same_constant(const RldItem *a, const RldItem *b) {
    return a->address == b->address && a->length == b->length;
}

/* How many times a loader adds the load address for this term: 1, -1 or 0. */
static inline int object_load_factor(const RldItem *item) {
    if (item->unresolved || (item->type != RLD_A && item->type != RLD_V))
        return 0;
    return item->subtract ? -1 : 1;
}

/* Whether the symbol is a control section, named or not. */
static inline bool object_is_section(EsdType type) {
    return type == ESD_SECTION || type == ESD_PRIVATE;
}

/* Whether the symbol stands for storage: a section, private code or a common. */
static inline bool object_is_storage(EsdType type) {
    return object_is_section(type) || type == ESD_COMMON;
}

#endif
