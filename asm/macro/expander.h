/* The state of the macro processor, which all its parts share.
 *
 * It obeys one statement at a time, from the newest frame: open code, or a macro's body. Calls
 * push frames and do not recurse. An error becomes a complaint on its statement, which the final
 * pass reports in order with the rest. */
#ifndef S360_ASM_MACRO_EXPANDER_H
#define S360_ASM_MACRO_EXPANDER_H

#include "asm/macro/macro.h"
#include "asm/operations/operations.h"

enum { MAX_STRING_LENGTH = 4064, DEFAULT_BRANCH_LIMIT = 4096, LIBRARY_SEARCH_WORK = 2000 };

/* Latin-1 text that belongs to something else. */
typedef struct {
    const char *text;
    size_t length;
} Chars;

/* The arguments for %.*s, cut to a length that suits a message. */
#define CHARS_SHOWN(chars) (int)((chars).length < 64 ? (chars).length : 64), (chars).text

typedef struct {
    const char *name;  /* in upper case, without its & */
    Chars standard;    /* a keyword's default */
    uint32_t position; /* in &SYSLIST, where 0 is the name field */
    bool is_keyword;
    uint32_t index; /* among the macro's parameters */
} Parameter;

typedef struct Macro {
    const char *name;
    VEC(Parameter *) parameters;
    Map parameters_by_name;
    VEC(Statement) body;
    Map targets; /* from a sequence symbol to its index in `body`, a size_t */
} Macro;

/* A place in a source and the members that it copies. A copy of one is a bookmark. */
typedef struct Cursor {
    CardReader reader;
    const struct Cursor *after_copy; /* where to go on at the end of this member */
    size_t cards_read;
} Cursor;

/* Where statements come from: a macro's body if there is one, or else cards. */
typedef struct {
    const Macro *macro;
    size_t next;
    Cursor cursor;
} Feed;

typedef struct Frame {
    struct Frame *outer; /* NULL for open code */
    Feed feed;
    Expansion *expansion;
    size_t emitted_before; /* the expander's count at the call */
    Map variables;
    VEC(struct Variable *) locals; /* those of `variables` that it owns */
    VEC(Chars) syslist;
    VEC(Chars) keywords; /* by a parameter's index; no text where the call gave none */
    Arena arena;
    size_t memory;            /* charged for the operands */
    const Section *section;   /* at the call */
    const char *counter_name; /* of the LOCTR in use there; or NULL */
    uint32_t index, depth;    /* &SYSNDX and &SYSNEST */
    int32_t branches_left;
    bool has_actr;
} Frame;

struct Expander {
    Assembler *as;
    Frame open_code, *frame;
    Frame *spare_frames; /* emptied, and linked by `outer` */
    bool is_done, is_abandoned;

    Statement *statement; /* being obeyed */
    bool is_kept;         /* it is among those that the passes will see */
    bool has_failed;      /* it has an error, so any more are not news */
    Statement *ready, *last_ready;
    size_t emitted;
    VEC(Expansion *) spare_expansions; /* of calls that generated nothing */
    Buffer strings;                    /* a stack of the character values being worked on */

    Map globals;
    VEC(struct Variable *) global_list;
    VEC(Macro *) macros;
    Map searched; /* from an operation that the library has been asked for, to its answer */
    Map members;  /* from a COPY operand to its Text */
    struct InsertedCard *inserted, *last_inserted;
    Statement *open_call;         /* the latest in open code */
    VEC(Statement *) open_blocks; /* the calls that began them */
    uint32_t calls;
    uint8_t finished_severity; /* the highest MNOTE's, in the macro that ended last */

    size_t furthest_card; /* that open code has reached */
    Cursor lookahead;
    bool lookahead_ended, lookahead_at_end_statement;
    Map targets;  /* from a sequence symbol in open code to its Cursor */
    Map foreseen; /* from an ordinary symbol to the Statement that will define it */

    int64_t work_left, memory_left;
};

static inline bool expander_in_macro(const Expander *ex) {
    return ex->frame->outer;
}

static inline Chars statement_name_field(const Statement *statement) {
    return (Chars){statement_name(statement), statement->name_length};
}

static inline Chars statement_operation_field(const Statement *statement) {
    return (Chars){statement_operation(statement), statement->operation_length};
}

static inline Chars statement_operand_field(const Statement *statement) {
    return (Chars){statement->operands, statement->operands_length};
}

static inline Chars chars_from(Chars chars, size_t start) {
    return (Chars){chars.text + start, chars.length - start};
}

static inline bool chars_is_name(Chars chars) {
    return chars.length > 0 && chars.length <= NAME_MAX_LENGTH &&
           name_length(chars.text, chars.length) == chars.length;
}

/* Maps whose keys are names, which may be given in any letter case. */
static inline void *names_get(const Map *map, Chars name) {
    return name_look_up(map, name.text, name.length);
}

const char *names_put(Map *map, Chars name, void *value, Arena *arena);

/* Passes a copy of the statement on to the assembler, and returns the copy. */
Statement *expander_emit(Expander *ex, const Statement *statement);

/* Passes the current statement on, only to be listed. Doing so again has no effect. */
void expander_keep(Expander *ex);

/* Makes a statement that has just been read the current one. */
void expander_begin(Expander *ex, Statement *statement);

/* `at` is a place in the current statement. expander_fail returns false. */
bool expander_fail(Expander *ex, uint32_t at, const char *format, ...) PRINTF_LIKE(3, 4);
void expander_warn(Expander *ex, const char *name, uint32_t at, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Ends the assembly after an error that leaves the rest of the source in doubt. */
void expander_abandon(Expander *ex);

/* Work and memory are rationed, so that no source can run away. */
void expander_set_rations(Expander *ex, size_t source_lines);
void expander_check_rations(Expander *ex);

static inline void expander_charge_work(Expander *ex, size_t characters) {
    ex->work_left -= (int64_t)characters;
}

static inline void expander_charge_memory(Expander *ex, size_t bytes) {
    ex->memory_left -= (int64_t)bytes;
}

static inline void expander_refund_memory(Expander *ex, size_t bytes) {
    ex->memory_left += (int64_t)bytes;
}

static inline bool expander_is_spent(const Expander *ex) {
    return ex->work_left < 0 || ex->memory_left < 0;
}

#endif
