/* A statement, split into its fields. The passes see nothing else of the source, so whatever
 * stands between the cards and them need only make more of these. */
#ifndef S360_ASM_SOURCE_STATEMENT_H
#define S360_ASM_SOURCE_STATEMENT_H

#include "common/text.h"

/* Something found while reading, kept so that it is reported in source order with the rest. */
typedef struct Complaint {
    struct Complaint *next;
    Diagnostic diagnostic;
} Complaint;

typedef struct Statement {
    struct Statement *next;
    const char *file;
    const TextLine *cards;
    Complaint *complaints;

    /* The fields are Latin-1, with no NUL after them. The name starts the first card. */
    const char *operands;        /* joined from all the cards, less remarks */
    const uint32_t *card_starts; /* where each continuation card's part starts in `operands` */
    uint32_t operands_length, card_count;
    uint8_t name_length, operation_column, operation_length, operands_column; /* columns from 0 */
    bool is_comment;
    bool is_broken; /* an error in `complaints` leaves its operands in doubt */

    /* The first pass looks these up. */
    struct Symbol *label;
    const struct Operation *operation;
} Statement;

static inline const char *statement_name(const Statement *statement) {
    return statement->cards->chars;
}

static inline const char *statement_operation(const Statement *statement) {
    return statement->cards->chars + statement->operation_column;
}

/* Places in a statement are offsets in its operands, or one of these. */
enum { AT_NAME = INT32_MAX - 1, AT_OPERATION = INT32_MAX };

Position statement_position(const Statement *statement, uint32_t at);

/* Reads statements from card images. Set the first three members and zero the rest. */
typedef struct {
    const Text *sources;
    size_t source_count;
    Arena *arena;
    size_t source, line; /* of the next card */
} CardReader;

/* NULL at the end of the last source. */
Statement *statement_read(CardReader *reader);

#endif
