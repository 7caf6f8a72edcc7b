/* The syntax of job control: cards in, statements out. What the statements mean is in job.h. */
#ifndef S360_CLI_JCL_STATEMENT_H
#define S360_CLI_JCL_STATEMENT_H

#include "common/strings.h"
#include "common/text.h"

typedef struct JclParameter JclParameter;

/* A parameter or subparameter. An omitted one, as in "A,,B", has empty text. */
struct JclParameter {
    const char *keyword;       /* in upper case; NULL if positional */
    const char *text;          /* the value as written, but a string has lost its quotes */
    const JclParameter *items; /* the first subparameter, if the value is in parentheses */
    const JclParameter *next;
};

typedef struct {
    const char *name;      /* in upper case; empty if absent */
    const char *operation; /* in upper case; empty in the null statement */
    const char *operands;  /* joined from all the cards, without comments */
    const JclParameter *parameters;
    Position position;
    size_t first_card; /* as an index into the deck */
    bool has_data;     /* DD * or DD DATA */
    Text data;
} JclStatement;

/* A symbolic parameter. In a list, the first of a name hides the rest. */
typedef struct JclSymbol JclSymbol;
struct JclSymbol {
    const char *name, *value;
    const JclSymbol *next;
};

typedef struct {
    const Text *deck;
    size_t next; /* index of the first line not yet read */
    const JclSymbol *symbols;
    Arena *arena;
    Diagnostics *diags;
} JclReader;

/* Reads a statement with its continuations and its in-stream data; false at the end of the deck.
 * Comments and JES cards are passed over. Data that no DD introduces gets a SYSIN DD, as in JES. */
bool jcl_read_statement(JclReader *reader, JclStatement *statement);

/* Passes over cards up to the next JOB statement. Returns the first with text on it, or NULL. */
const TextLine *jcl_skip_to_job(JclReader *reader);

/* Whether the card starts with two slashes, or is a delimiter or a JES card. */
bool jcl_is_control_card(const TextLine *card);

/* Parses an operand field. Returns NULL, or what is wrong with it. */
const char *jcl_parse_parameters(const JclParameter **first, const char *operands, Arena *arena);

/* Replaces each &NAME that has a value. NULL if the result is too long. */
const char *jcl_substitute(const char *operands, const JclSymbol *symbols, Arena *arena);

/* The subparameters of a value, or the value alone if it has no parentheses. NULL gives NULL. */
const JclParameter *jcl_items(const JclParameter *parameter, Arena *arena);

/* These search a list from `first`. */
const JclParameter *jcl_find_keyword(const JclParameter *first, const char *keyword);
bool jcl_has_positional(const JclParameter *first, const char *word);

#endif
