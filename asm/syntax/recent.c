/* A small table in which each pattern has one place, and evicts whatever was there.
 *
 * A pattern is the field with every digit made 0, since no rule of scanner.l tells digits apart.
 * Its rules tell letters apart only in constants and before quotes. So in a field with neither,
 * every letter is made A too. */
#include "asm/syntax/recent.h"

#include "asm/syntax/actions.h"
#include "common/word.h"

#include <string.h>

enum { PLACE_BITS = 8, LONGEST_FIELD = 32, MOST_NODES = 8, MOST_OPERANDS = 3 };
enum { WORD_SIZE = sizeof(uint64_t), CASE_BIT = 'a' - 'A' };

/* Spans are offsets in the text, so a field is the same only if it starts at the same one. */
typedef struct {
    Span span;
    FieldKind field;
    uint64_t words[LONGEST_FIELD / WORD_SIZE]; /* the last in use may overlap the one before */
} Pattern;

struct RecentParse {
    Pattern pattern;
    bool is_repeated, is_kept;
    uint8_t node_count, operand_count, constant_count;
    Node nodes[MOST_NODES];
    Operand operands[MOST_OPERANDS];
    Constant constant;
};

/* Returns how many words there are. */
static size_t read_words(uint64_t *words, const char *text, size_t length) {
    size_t count = 0, last_size = length < WORD_SIZE ? length : WORD_SIZE;
    for (size_t at = 0; at + WORD_SIZE < length; at += WORD_SIZE)
        words[count++] = word_of(text + at, WORD_SIZE);
    words[count] = word_of(text + length - last_size, last_size);
    return count + 1;
}

static bool letters_matter(const Pattern *pattern, size_t count) {
    bool matter = pattern->field == FIELD_CONSTANTS;
    for (size_t i = 0; i < count; i++)
        matter |= word_holds(pattern->words[i], '\'') || word_holds(pattern->words[i], '=');
    return matter;
}

static uint64_t replaced(uint64_t word, uint64_t selected, uint8_t byte) {
    return (word & ~selected) | (EVERY_BYTE(byte) & selected);
}

/* Makes the words a pattern, and returns its place. */
static size_t generalize(Pattern *pattern, size_t count) {
    bool keeps_letters = letters_matter(pattern, count);
    uint64_t hash = pattern->span.end;
    for (size_t i = 0; i < count; i++) {
        uint64_t word = pattern->words[i];
        word = replaced(word, word_select(word, '0', '9'), '0');
        if (!keeps_letters)
            word = replaced(word, word_select(word | EVERY_BYTE(CASE_BIT), 'a', 'z'), 'A');
        pattern->words[i] = word;
        hash = ((hash ^ hash >> 32) + word) * WORD_HASH_FACTOR;
    }
    return hash >> (64 - PLACE_BITS);
}

static bool are_same(const Pattern *one, const Pattern *other, size_t count) {
    bool same = one->span.start == other->span.start && one->span.end == other->span.end &&
                one->field == other->field;
    for (size_t i = 0; i < count; i++)
        same &= one->words[i] == other->words[i];
    return same;
}

RecentParse *recent_find(Syntax *syntax, FieldKind field, Span span) {
    size_t length = span.end - span.start;
    if (length > LONGEST_FIELD)
        return NULL;
    if (!syntax->recent)
        syntax->recent = mem_alloc(sizeof(RecentParse) << PLACE_BITS);
    Pattern pattern = {.span = span, .field = field};
    size_t count = read_words(pattern.words, syntax->text + span.start, length);
    RecentParse *recent = &syntax->recent[generalize(&pattern, count)];
    recent->is_repeated = are_same(&recent->pattern, &pattern, count);
    if (!recent->is_repeated) {
        recent->is_kept = false;
        recent->pattern = pattern;
    }
    return recent;
}

bool recent_recall(const RecentParse *recent, Syntax *syntax) {
    if (!recent->is_kept)
        return false;
    vec_reserve(&syntax->nodes, MOST_NODES);
    syntax->nodes.count = recent->node_count;
    for (size_t i = 0; i < recent->node_count; i++) {
        Node *node = &syntax->nodes.items[i];
        *node = recent->nodes[i];
        if (node->kind == NODE_NUMBER)
            node->number = (int32_t)syntax_number_at(syntax, node->span);
    }
    vec_reserve(&syntax->operands, MOST_OPERANDS);
    syntax->operands.count = recent->operand_count;
    memcpy(syntax->operands.items, recent->operands, sizeof recent->operands);
    if (recent->constant_count > 0)
        vec_push(&syntax->constants, recent->constant);
    return true;
}

/* A pattern is kept only when it is met a second time, so one that never is costs little. */
void recent_keep(RecentParse *recent, const Syntax *syntax) {
    if (!recent->is_repeated || syntax->has_long_number || syntax->nodes.count > MOST_NODES ||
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
