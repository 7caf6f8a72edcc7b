/* A statement, split into its fields. The passes see nothing else of the source, so whatever
 * stands between the cards and them need only make more of these. */
#ifndef S360_ASM_SOURCE_STATEMENT_H
#define S360_ASM_SOURCE_STATEMENT_H

#include "asm/source/names.h"
#include "common/text.h"

#include <string.h>

/* Something found while reading, kept so that it is reported in source order with the rest. */
typedef struct Complaint {
    struct Complaint *next;
    Diagnostic diagnostic;
} Complaint;

/* Where a continuation card's part starts, in the operands and on the card. */
typedef struct {
    uint32_t start, column;
} CardPart;

/* A macro call that has been expanded, or a substitution in open code. */
typedef struct Expansion {
    const struct Statement *call;      /* as it was written */
    const struct Statement *outermost; /* the user's statement that led to it */
    const struct Expansion *outer;
    const char *macro; /* its name; NULL for a substitution */
} Expansion;

typedef struct Statement {
    struct Statement *next;
    const char *file;
    const TextLine *cards;
    Complaint *complaints;
    const Expansion *expansion; /* that generated it; NULL if the user wrote it */

    /* The fields are Latin-1, with no NUL after them. The first two are on the first card. */
    const char *operands; /* joined from all the cards, less remarks */
    const CardPart *parts;
    uint32_t operands_length, card_count;
    uint8_t name_length, operation_length;
    uint8_t name_column, operation_column, operands_column; /* from 0 */
    bool is_comment;
    bool has_ampersand; /* or may have; without one, there is nothing to substitute */
    bool is_broken;     /* an error in `complaints` leaves its operands in doubt */
    bool is_handled;    /* by the macro processor, so the passes only list it */
    bool is_built;      /* by substitution: its one card may be of any length */

    /* The first pass sets these. */
    uint32_t number;
    struct Symbol *label;
    const struct Operation *operation;
} Statement;

static inline const char *statement_name(const Statement *statement) {
    return statement->cards->chars + statement->name_column;
}

static inline const char *statement_operation(const Statement *statement) {
    return statement->cards->chars + statement->operation_column;
}

/* The statement that the user wrote: this one, or the one that led to it. */
static inline const Statement *statement_origin(const Statement *statement) {
    return statement->expansion ? statement->expansion->outermost : statement;
}

/* Places in a statement are offsets in its operands, or one of these. */
enum { AT_NAME = INT32_MAX - 1, AT_OPERATION = INT32_MAX };

Position statement_position(const Statement *statement, uint32_t at);

/* What follows the operands on their last card. */
typedef struct {
    const char *text;
    size_t length, word_length; /* of all of it, and up to its first blank */
    size_t gap;                 /* the blanks before it */
} Remark;

Remark statement_remark(const Statement *statement);

/* Whether the remark ends at this offset, or has a wide gap there. */
static inline bool remark_is_apart(Remark remark, size_t at) {
    return at + 1 >= remark.length || (remark.text[at] == ' ' && remark.text[at + 1] == ' ');
}

/* Whether its operation is written as this word, in any letter case. */
static inline bool statement_is(const Statement *statement, const char *operation) {
    return statement->operation_length == strlen(operation) &&
           name_equals(statement_operation(statement), strlen(operation), operation);
}

void statement_complain(Statement *statement, Diagnostic diagnostic, Arena *arena);

/* Indexes into a card, so one less than IBM's column numbers. ICTL changes them. */
typedef struct {
    uint8_t begin, mark;
    uint8_t resume; /* 0 if statements cannot be continued */
} CardColumns;

#define STANDARD_COLUMNS ((CardColumns){0, 71, 15})

/* Reads statements from card images. A copy of one reads on from the same place. */
typedef struct {
    const Text *sources;
    size_t source_count;
    Arena *arena;
    CardColumns columns;
    size_t source, line; /* of the next card */
} CardReader;

static inline CardReader cards_open(const Text *sources, size_t count, Arena *arena) {
    return (CardReader){sources, count, arena, STANDARD_COLUMNS, 0, 0};
}

/* NULL, and false, at the end of the last source. */
const TextLine *cards_next(CardReader *reader);
bool statement_read(CardReader *reader, Statement *statement);

#endif
