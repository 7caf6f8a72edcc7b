/* Names the symbols and modes of object code, and adjusts its constants. */
#include "common/format/object.h"

#include "common/buffer.h"

#include <string.h>

enum { BYTE_BITS = 8 };

void object_set_name(ObjectName name, const char *text) {
    size_t length = strnlen(text, OBJECT_NAME_LENGTH);
    memmove(name, text, length);
    memset(name + length, 0, sizeof(ObjectName) - length);
}

ObjectLabel object_label(const EsdItem *item) {
    ObjectLabel label = {0};
    Buffer text = {0};
    buffer_add_latin1(&text, item->name, strlen(item->name));
    if (text.size == 0)
        buffer_add_text(&text, item->type == ESD_COMMON ? "(blank)" : "(unnamed)");
    memcpy(label.text, text.data, text.size);
    buffer_free(&text);
    return label;
}

ObjectLabel object_name_label(const char *name) {
    EsdItem named = {0};
    object_set_name(named.name, name);
    return object_label(&named);
}

const char *object_type_code(EsdType type) {
    static const char *const codes[] = {
        [ESD_SECTION] = "SD", [ESD_ENTRY] = "LD",  [ESD_EXTERNAL] = "ER", [ESD_PRIVATE] = "PC",
        [ESD_COMMON] = "CM",  [ESD_PSEUDO] = "XD", [ESD_NULL] = "--",     [ESD_WEAK] = "WX",
    };
    return codes[type];
}

const char *object_amode_name(Amode mode) {
    static const char *const names[] = {
        [AMODE_24] = "24", [AMODE_31] = "31", [AMODE_ANY] = "ANY", [AMODE_64] = "64"};
    return names[mode];
}

const char *object_rmode_name(Rmode mode) {
    static const char *const names[] = {[RMODE_24] = "24", [RMODE_ANY] = "ANY", [RMODE_64] = "64"};
    return names[mode];
}

bool object_adjust_constant(uint8_t *constant, size_t length, int64_t amount) {
    uint64_t sum = be_get(constant, length) + (uint64_t)amount;
    be_put(constant, length, sum);
    return length >= OBJECT_ADDRESS_LENGTH || amount <= 0 || sum >> (BYTE_BITS * length) == 0;
}

bool object_adjust_relative(uint8_t *operand, size_t length, int64_t distance) {
    int64_t limit = (int64_t)1 << (BYTE_BITS * length - 1);
    int64_t sum = ((int64_t)be_get(operand, length) ^ limit) - limit + distance / 2;
    be_put(operand, length, (uint64_t)sum);
    return distance % 2 == 0 && sum >= -limit && sum < limit;
}
