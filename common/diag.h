/* Errors and warnings, collected as data. The libraries add them; the commands print them. */
#ifndef S360_COMMON_DIAG_H
#define S360_COMMON_DIAG_H

#include "common/vec.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const char *file;   /* NULL if no file is concerned */
    const char *source; /* the line in UTF-8, to show above a caret; or NULL */
    uint32_t line;      /* from 1; 0 for the whole file */
    uint32_t column;    /* in characters, from 1; 0 for the whole line */
} Position;

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    Severity severity;
    const char *name; /* a warning's name, as in -Wname; else NULL */
    Position position;
    const char *message;
} Diagnostic;

typedef enum {
    WARNING_SHOWN, /* if it is on, it is no error */
    WARNING_SILENCED,
    WARNING_IS_ERROR,
    WARNING_ENABLED /* it is on, even if common/warnings.def has it off */
} WarningMode;

typedef struct {
    const char *name; /* NULL for every warning */
    WarningMode mode;
} WarningRule;

/* Past this many errors, or as many warnings, they are counted but not kept. */
enum { DIAG_KEPT_LIMIT = 1000 };

/* A zeroed Diagnostics is empty and ready. It copies every string that it is given. */
typedef struct {
    VEC(Diagnostic) list; /* each note follows the error or warning that it belongs to */
    VEC(WarningRule) rules;
    size_t errors, warnings;
    bool last_was_dropped;
    Arena strings;
} Diagnostics;

void diag_error(Diagnostics *diags, Position position, const char *format, ...) PRINTF_LIKE(3, 4);
void diag_warning(Diagnostics *diags, const char *name, Position position, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Adds to the error or warning just before, and is dropped if that one was. */
void diag_note(Diagnostics *diags, Position position, const char *format, ...) PRINTF_LIKE(3, 4);

/* Stands for a message that is not worth giving, so that notes meant for it are dropped. */
static inline void diag_skip(Diagnostics *diags) {
    diags->last_was_dropped = true;
}

/* The general form of those three, for a module's own reporting functions. */
void diag_vreport(Diagnostics *diags, Severity severity, const char *name, Position position,
                  const char *format, va_list arguments) PRINTF_LIKE(5, 0);

/* Later rules override earlier ones, and a rule with a name overrides one without. */
void diag_set_warning_mode(Diagnostics *diags, const char *name, WarningMode mode);

const char *diag_severity_word(Severity severity);

/* Forgets the messages and counts, and keeps the rules. */
void diag_clear(Diagnostics *diags);
void diag_free(Diagnostics *diags);

static inline Position diag_file(const char *file) {
    return (Position){.file = file};
}

#endif
