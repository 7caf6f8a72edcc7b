/* The kinds of finding, and how one is reported. */
#ifndef S360_CLI_CHECK_FINDINGS_H
#define S360_CLI_CHECK_FINDINGS_H

#include "cli/check/plan.h"

typedef enum {
    FINDING_UNSET_STORAGE,
    FINDING_UNSET_REGISTER,
    FINDING_STALE_BASE,
    FINDING_STORE_INTO_CODE,
    FINDING_STORE_INTO_LITERAL,
    FINDING_FIELD_OVERRUN,
    FINDING_SAVE_AREA,
    FINDING_NOT_RESTORED,
    FINDING_SPENT_PATTERN,
    FINDING_KINDS
} FindingKind;

typedef struct {
    Context *context;
    Diagnostics diags; /* apart from the context's, where an error means that a file failed */
    Map causes;        /* those reported */
    Arena phrases;     /* of the finding being made */
    bool has_error;
} Findings;

void findings_init(Findings *findings, Context *context);
void findings_free(Findings *findings);

/* True once for each kind and line of the source. */
bool finding_is_new(Checker *checker, FindingKind kind, Site *site);

/* True once for each kind and cause, where one cause would show on many lines. */
bool finding_has_new_cause(Checker *checker, FindingKind kind, const void *cause, uint32_t detail);

/* A finding is a warning, any notes, and then finding_end. A note about an address that has no
 * line is left out. */
void finding_warn(Checker *checker, FindingKind kind, const Site *site, const char *format, ...)
    PRINTF_LIKE(4, 5);
void finding_note(Checker *checker, SimAddress address, const char *format, ...) PRINTF_LIKE(3, 4);
void finding_note_statement(Checker *checker, const SourceMap *map, uint32_t statement,
                            const char *format, ...) PRINTF_LIKE(4, 5);
void finding_note_writer(Checker *checker, unsigned number); /* of a general register, if any */
void finding_end(Checker *checker);

/* These phrases last until finding_end. */
const char *finding_phrase(Checker *checker, const char *format, ...) PRINTF_LIKE(2, 3);
const char *finding_name(Checker *checker, SimAddress address);
const char *finding_contents(Checker *checker, SimRange range);
const char *finding_register(Checker *checker, unsigned number);

/* "X'00020010' (TOTAL+2)", or without the name if the value is no address in a program. */
const char *finding_pointer(Checker *checker, uint32_t value);

/* The instruction's mnemonic, or the name of the macro that made it. */
const char *finding_actor(Checker *checker, const Site *site);

#endif
