/* The table behind names.h: a look-up costs less than the comparisons that it stands for. */
#include "asm/source/names.h"

#define IS_LETTER(c)                                                                               \
    (((c) >= 'A' && (c) <= 'Z') || ((c) >= 'a' && (c) <= 'z') || (c) == '$' || (c) == '#' ||       \
     (c) == '@' || (c) == '_')
#define ONE(c) IS_LETTER(c) ? NAME_LETTER : (c) >= '0' && (c) <= '9' ? NAME_DIGIT : NAME_OTHER
#define FOUR(c) ONE(c), ONE((c) + 1), ONE((c) + 2), ONE((c) + 3)
#define SIXTEEN(c) FOUR(c), FOUR((c) + 4), FOUR((c) + 8), FOUR((c) + 12)

const unsigned char name_characters[UCHAR_MAX + 1] = {
    SIXTEEN(0x00), SIXTEEN(0x10), SIXTEEN(0x20), SIXTEEN(0x30),
    SIXTEEN(0x40), SIXTEEN(0x50), SIXTEEN(0x60), SIXTEEN(0x70),
};
