/* A small table in which each field has one place, and evicts whatever was there. */
#include "asm/syntax/recent.h"

#include "common/map.h"

#include <string.h>

enum { PLACE_BITS = 6, LONGEST_FIELD = 24, MOST_NODES = 6, MOST_OPERANDS = 3 };

/* Spans are offsets in the text, so a field is the same only if it starts at the same one. */
typedef struct {
    Span span;
    FieldKind field;
    char text[LONGEST_FIELD];
} Key;

struct RecentParse {
    Key key;
    bool is_repeated, is_kept;
    uint8_t node_count, operand_count, constant_count;
    Node nodes[MOST_NODES];
    Operand operands[MOST_OPERANDS];
    Constant constant;
};

RecentParse *recent_find(Syntax *syntax, FieldKind field, Span span) {
    const char *text = syntax->text + span.start;
    size_t length = span.end - span.start;
    if (length > LONGEST_FIELD)
        return NULL;
    if (!syntax->recent)
        syntax->recent = mem_alloc(sizeof(RecentParse) << PLACE_BITS);
    RecentParse *recent = &syntax->recent[map_hash(text, length) % (1U << PLACE_BITS)];
    Key *key = &recent->key;
    recent->is_repeated = key->span.start == span.start && key->span.end == span.end &&
                          key->field == field && memcmp(key->text, text, length) == 0;
    if (!recent->is_repeated) {
        recent->is_kept = false;
        key->span = span;
        key->field = field;
        memcpy(key->text, text, length);
    }
    return recent;
}

bool recent_recall(const RecentParse *recent, Syntax *syntax) {
    if (!recent->is_kept)
        return false;
    for (size_t i = 0; i < recent->node_count; i++)
        vec_push(&syntax->nodes, recent->nodes[i]);
    for (size_t i = 0; i < recent->operand_count; i++)
        vec_push(&syntax->operands, recent->operands[i]);
    if (recent->constant_count > 0)
        vec_push(&syntax->constants, recent->constant);
    return true;
}

/* A field is kept only when it is met a second time, so one that never is costs little. */
void recent_keep(RecentParse *recent, const Syntax *syntax) {
    if (!recent->is_repeated || syntax->nodes.count > MOST_NODES ||
        syntax->operands.count > MOST_OPERANDS || syntax->constants.count > 1 ||
        syntax->limits.count > 0)
        return;
    recent->is_kept = true;
    recent->node_count = (uint8_t)syntax->nodes.count;
    recent->operand_count = (uint8_t)syntax->operands.count;
    recent->constant_count = (uint8_t)syntax->constants.count;
    for (size_t i = 0; i < recent->node_count; i++)
        recent->nodes[i] = syntax->nodes.items[i];
    for (size_t i = 0; i < recent->operand_count; i++)
        recent->operands[i] = syntax->operands.items[i];
    if (recent->constant_count > 0)
        recent->constant = syntax->constants.items[0];
}
