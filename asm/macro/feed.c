/* Moves through open code, COPY members, inserted cards and macro bodies. */
#include "asm/macro/feed.h"

#include "common/utf8.h"

#include <string.h>

enum { MAX_COPY_DEPTH = 100 };

/* What reading a statement costs apart from its operands, in characters. */
enum { STATEMENT_WORK = 24, CARD_WORK = 100 };

typedef struct InsertedCard {
    struct InsertedCard *next;
    const char *file;
    TextLine card;
} InsertedCard;

TextLine feed_make_card(Expander *ex, Chars text, uint32_t number) {
    while (text.length > 0 && text.text[text.length - 1] == ' ')
        text.length--;
    Arena *arena = &ex->as->arena;
    TextLine card = {.chars = arena_strndup(arena, text.text, text.length),
                     .length = (uint32_t)text.length,
                     .number = number & TEXT_LAST_LINE_NUMBER};
    Buffer *utf8 = &ex->as->key;
    utf8->size = 0;
    if (!utf8_is_printable_ascii((Bytes){(const uint8_t *)text.text, text.length}))
        buffer_add_latin1(utf8, text.text, text.length);
    card.utf8 = utf8->size > 0 ? arena_strdup(arena, buffer_text(utf8)) : card.chars;
    expander_charge_memory(ex, sizeof card + text.length + utf8->size);
    return card;
}

void feed_insert(Expander *ex, Chars text, bool at_front) {
    const Expansion *expansion = ex->frame->expansion;
    const Statement *origin = expansion ? expansion->outermost : ex->statement;
    InsertedCard *new = arena_alloc(&ex->as->arena, sizeof *new);
    *new = (InsertedCard){NULL, origin->file, feed_make_card(ex, text, origin->cards->number)};
    if (!ex->inserted) {
        ex->inserted = ex->last_inserted = new;
    } else if (at_front) {
        new->next = ex->inserted;
        ex->inserted = new;
    } else {
        ex->last_inserted = ex->last_inserted->next = new;
    }
}

/* A card reader needs the cards of a continued statement side by side. */
static bool read_inserted(Expander *ex, Statement *statement) {
    Arena *arena = &ex->as->arena;
    uint8_t mark = STANDARD_COLUMNS.mark;
    Text text = {.name = ex->inserted->file, .count = 1};
    for (const InsertedCard *each = ex->inserted;
         each->next && each->card.length > mark && each->card.chars[mark] != ' '; each = each->next)
        text.count++;
    TextLine *lines = arena_alloc(arena, text.count * sizeof *lines);
    expander_charge_memory(ex, text.count * sizeof *lines);
    const InsertedCard *each = ex->inserted;
    for (size_t i = 0; i < text.count && each; i++, each = each->next)
        lines[i] = each->card;
    text.lines = lines;
    CardReader reader = cards_open(&text, 1, arena);
    bool found = statement_read(&reader, statement);
    for (size_t i = 0; i < reader.line && ex->inserted; i++)
        ex->inserted = ex->inserted->next;
    return found;
}

static bool leave_member(Cursor *cursor) {
    if (!cursor->after_copy)
        return false;
    size_t cards_read = cursor->cards_read;
    *cursor = *cursor->after_copy;
    cursor->cards_read = cards_read;
    return true;
}

static bool read_cards(Expander *ex, Cursor *cursor, Statement *statement) {
    while (!statement_read(&cursor->reader, statement))
        if (!leave_member(cursor))
            return false;
    cursor->cards_read += statement->card_count;
    expander_charge_work(ex, (size_t)CARD_WORK * statement->card_count);
    if (statement->card_count > 1 || statement->complaints)
        expander_charge_memory(ex, (size_t)CARD_COLUMNS * statement->card_count);
    return true;
}

bool feed_next(Expander *ex, Feed *feed, Statement *statement) {
    if (!feed->macro)
        return feed == &ex->open_code.feed && ex->inserted
                   ? read_inserted(ex, statement)
                   : read_cards(ex, &feed->cursor, statement);
    if (feed->next == feed->macro->body.count)
        return false;
    *statement = feed->macro->body.items[feed->next++];
    expander_charge_work(ex, STATEMENT_WORK + statement->operands_length);
    return true;
}

bool feed_next_card(Expander *ex, Statement *card) {
    *card = (Statement){.card_count = 1, .operands = "", .is_comment = true};
    if (ex->inserted) {
        card->file = ex->inserted->file;
        card->cards = &ex->inserted->card;
        ex->inserted = ex->inserted->next;
        return true;
    }
    Cursor *cursor = &ex->open_code.feed.cursor;
    for (card->cards = cards_next(&cursor->reader); !card->cards;
         card->cards = cards_next(&cursor->reader))
        if (!leave_member(cursor))
            return false;
    card->file = cursor->reader.sources[cursor->reader.source].name;
    cursor->cards_read++;
    return true;
}

/* PC/370 and z390 sources name a member by its path on the author's machine. */
static Chars last_path_part(Chars path) {
    if (path.length >= 2 && path.text[0] == '\'' && path.text[path.length - 1] == '\'')
        path = (Chars){path.text + 1, path.length - 2};
    size_t start = path.length;
    while (start > 0 && !strchr("\\/:", path.text[start - 1]))
        start--;
    return chars_from(path, start);
}

static const Text *find_member(Expander *ex, Chars name) {
    Text *text = names_get(&ex->members, name);
    if (!text) {
        const AsmLibrary *library = &ex->as->options.library;
        text = arena_alloc(&ex->as->arena, sizeof *text);
        const char *key = names_put(&ex->members, name, text, &ex->as->arena);
        expander_charge_work(ex, LIBRARY_SEARCH_WORK);
        if (!library->find || !library->find(library->context, key, MEMBER_COPY, text))
            text->name = NULL;
    }
    return text->name ? text : NULL;
}

const char *feed_copy(Expander *ex, Cursor *cursor, Chars operand) {
    Chars name = last_path_part(operand);
    const Text *text =
        name.length > 0 && name.length <= NAME_MAX_LENGTH ? find_member(ex, name) : NULL;
    if (!text)
        return "no library has that member; name its folder with -I";
    size_t depth = 1;
    for (const Cursor *each = cursor; each->after_copy; each = each->after_copy, depth++)
        if (each->reader.sources == text)
            return "it would copy itself without end";
    if (depth > MAX_COPY_DEPTH)
        return "members are nested too deeply";
    Arena *arena = &ex->as->arena;
    cursor->after_copy = arena_copy(arena, cursor, sizeof *cursor);
    cursor->reader = cards_open(text, 1, arena);
    expander_charge_memory(ex, sizeof *cursor);
    return NULL;
}
