/* An object module in memory, and as a deck of 80-byte ESD, TXT, RLD and END cards.
 * Every address is an assembled address, not an offset in its section. */
#ifndef S360_COMMON_FORMAT_DECK_H
#define S360_COMMON_FORMAT_DECK_H

#include "common/buffer.h"
#include "common/diag.h"
#include "common/format/object.h"

#include <time.h>

/* A run of text. What no run covers is a hole; where runs overlap, the later one wins. */
typedef struct {
    uint32_t section; /* id */
    uint32_t address, length;
    size_t start; /* in Deck.bytes */
} DeckText;

enum { DECK_TRANSLATOR_LENGTH = 19 };

#define DECK_UNUSED_ID UINT32_MAX

/* A zeroed Deck is empty and ready. */
typedef struct {
    VEC(EsdItem) symbols; /* in card order, entries among the rest; add with deck_add_symbol */
    VEC(uint32_t) by_id;  /* at id - 1, the index in `symbols` or DECK_UNUSED_ID */
    VEC(DeckText) texts;  /* add with deck_add_text */
    Buffer bytes;
    RldList relocations; /* add with vec_push; they are punched in this order */

    /* The END card names an entry point by id and address, by name, or not at all. */
    uint32_t entry_id, entry_address;
    ObjectName entry_name;

    /* The compiler that wrote the source, for the END card: name, version and date; or "". */
    char translator[DECK_TRANSLATOR_LENGTH + 1];

    ObjectName label; /* for columns 73-80: the name on the first TITLE */
} Deck;

typedef VEC(Deck) DeckList;

/* Returns the new id, or 0 for an entry, which takes none. Cards hold ids to OBJECT_MAX_ID. */
uint32_t deck_add_symbol(Deck *deck, EsdItem symbol);

/* NULL if there is no such id. Valid until the next symbol is added. */
EsdItem *deck_symbol(const Deck *deck, uint32_t id);

/* Copies the bytes. Text that carries on from the last call joins its run. */
void deck_add_text(Deck *deck, uint32_t section, uint32_t address, Bytes text);
Bytes deck_text_bytes(const Deck *deck, const DeckText *text);
void deck_free(Deck *deck);

/* Puts the relocations in IBM's order for punching and listing: by P, then R. */
void deck_sort_relocations(Deck *deck);

/* Appends the cards. `date` goes on the END card. */
void deck_write(const Deck *deck, time_t date, Buffer *out);

/* Also true of a deck that is damaged or was converted as text, so that deck_read can say so. */
bool deck_recognize(Bytes contents);

/* Appends each module of the file to `decks`, or reports an error and appends none.
 * In what it returns, every id exists and all text and constants lie within their sections. */
bool deck_read(DeckList *decks, const char *file, Bytes contents, Diagnostics *diags);

/* A card among the object cards that is blank in column 1. */
typedef struct {
    const uint8_t *card;
    size_t number;       /* from 1 */
    size_t decks_before; /* one in the midst of a module counts as following it */
} DeckStatement;

typedef VEC(DeckStatement) DeckStatementList;

/* As deck_read, but control statements are appended to `statements` and not refused. */
bool deck_read_mixed(DeckList *decks, DeckStatementList *statements, const char *file,
                     Bytes contents, Diagnostics *diags);

void deck_list_free(DeckList *decks);

#endif
