/* The assembler: source text in; an object module, a listing and a source map out. */
#ifndef S360_ASM_ASM_H
#define S360_ASM_ASM_H

#include "common/buffer.h"
#include "common/format/deck.h"
#include "common/format/sourcemap.h"
#include "common/opcodes.h"
#include "common/text.h"

#include <time.h>

typedef enum { MEMBER_MACRO, MEMBER_COPY } MemberUse;

/* Finds library macros and COPY members. `name` is Latin-1, in upper case. The text must outlast
 * the assembly. For a macro, pass over any text that asm_defines_macro refuses. */
typedef struct {
    bool (*find)(void *context, const char *name, MemberUse use, Text *text);
    void *context;
    const char *own_prefix; /* starts the names of texts whose workings users are spared; or NULL */
} AsmLibrary;

typedef struct {
    Arch arch;               /* later instructions are refused */
    const CodePage *page;    /* for character constants; NULL for the default */
    bool assist;             /* ASSIST's dialect; see doc/assembler.md */
    bool x_instructions;     /* XREAD, XPRNT and their kin are known */
    size_t tolerated_errors; /* so many leave the program, with its faulty statements, usable */
    bool want_listing;
    bool want_source_map;
    time_t date;         /* for the listing's headings, &SYSDATE and &SYSTIME */
    const char *sysparm; /* Latin-1; or NULL */
    AsmLibrary library;  /* zeroed if there is none */
} AsmOptions;

/* It owns all that it holds, and refers to nothing in the sources. */
typedef struct {
    Deck deck;            /* empty after an error */
    SourceMap source_map; /* empty after an error, or if not wanted */
    Buffer listing;       /* UTF-8; made even after an error */

    uint8_t return_code; /* IBM's, if there are no errors: from MNOTEs and some warnings */

    /* EBCDIC cards from PUNCH and REPRO: those before the first control section, and the rest. */
    Buffer leading_cards, trailing_cards;

    /* Where reading stopped: the line after END, as indexes into `sources` and its lines. */
    size_t next_source, next_line;
} AsmResult;

/* Assembles `sources`, read one after another, up to END. Returns false after too many errors.
 * Either way, release the result with asm_result_free. */
bool asm_assemble(AsmResult *result, const Text *sources, size_t source_count,
                  const AsmOptions *options, Diagnostics *diags);

void asm_result_free(AsmResult *result);

/* Whether the text's first statement is MACRO. */
bool asm_defines_macro(const Text *text);

/* Whether it has an END statement, and how many lines there are up to and including that. */
bool asm_find_end(const Text *text, size_t *lines);

#endif
