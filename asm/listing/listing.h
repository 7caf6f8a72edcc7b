/* The assembly listing, in the layout of IBM's Assembler XF.
 *
 * The assembler fills a Listing with plain records, and listing_write lays them out. Text is not
 * copied: it must last until then, and may be put in `arena`. A zeroed Listing is empty and ready.
 */
#ifndef S360_ASM_LISTING_LISTING_H
#define S360_ASM_LISTING_LISTING_H

#include "common/format/deck.h"
#include "common/text.h"

/* What PRINT has turned off, or on; 0 is ON,GEN,NODATA. The assembler keeps PUSH and POP. */
enum { PRINT_OFF = 1, PRINT_NOGEN = 2, PRINT_DATA = 4 };

typedef enum {
    LISTED_PLAIN,       /* anything that is none of these, comments included */
    LISTED_INSTRUCTION, /* its object code is shown in halfwords */
    LISTED_LITERAL,     /* an entry of a pool; `text` is the literal, from its = */
    LISTED_PRINT,       /* shown even if it turns printing off */
    LISTED_MESSAGE,     /* MNOTE, which is shown in spite of NOGEN */
    LISTED_TITLE,       /* `text` is the heading, with '' and && made single */
    LISTED_EJECT,
    LISTED_SPACE,  /* `blank_lines` says how many */
    LISTED_NEED,   /* CEJECT: ejects if the page has fewer lines left than `blank_lines` */
    LISTED_HIDDEN, /* it has the operand NOPRINT */
} ListedKind;

/* One statement. A record with number 0 and no source shows only location and object code: the
 * padding before a statement, or a later operand of a DC. */
typedef struct {
    ListedKind kind;
    uint32_t number;
    uint8_t print;  /* the PRINT_ flags in force, after this statement */
    bool generated; /* by a macro or by substitution: marked + */
    bool has_location, has_address[2];
    uint32_t location;
    uint32_t address[2]; /* ADDR1 and ADDR2. XF has an RX address in the first, and the value of
                            EQU or USING in the second */
    uint32_t blank_lines;
    Bytes object; /* listing_add_statement copies as much as will be shown */

    const TextLine *cards; /* the statement and its continuation cards, as written */
    uint32_t card_count;
    const char *text; /* Latin-1; shown, folded into cards, where there are no `cards` */
} ListedStatement;

/* A name that starts with = is a literal. */
typedef struct {
    const char *name; /* Latin-1 */
    uint32_t length, value;
    uint32_t definition;        /* a statement number; 0 if it is undefined */
    const uint32_t *references; /* statement numbers, in any order, perhaps repeated */
    size_t reference_count;
} ListedSymbol;

typedef struct {
    uint32_t statement; /* its number; 0 if it belongs to none */
    Diagnostic diagnostic;
} ListedDiagnostic;

typedef struct {
    VEC(ListedStatement) statements;   /* in order; add with listing_add_statement */
    VEC(ListedSymbol) symbols;         /* in any order; add with vec_push */
    VEC(ListedDiagnostic) diagnostics; /* in any order, but each note after its error; likewise */
    const Deck *deck;                  /* for the two dictionaries; may be NULL */
    const char *deck_id;               /* the name on the first named TITLE; may be NULL */
    int64_t time;                      /* for the headings, in seconds since 1970; shown in UTC */
    Arena arena;
} Listing;

void listing_add_statement(Listing *listing, const ListedStatement *statement);

/* Appends the pages as UTF-8, with a form feed between them. Sorts the listing's records. */
void listing_write(Listing *listing, Buffer *out);
void listing_free(Listing *listing);

#endif
