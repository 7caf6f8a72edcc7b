/* The state of a debugging session, and what its commands share. */
#ifndef S360_CLI_DEBUG_DEBUGGER_H
#define S360_CLI_DEBUG_DEBUGGER_H

#include "cli/debug/motion.h"
#include "cli/debug/script.h"

typedef struct {
    unsigned number;
    char *text;
    char letter;
} Display;

typedef enum { SESSION_GOING, SESSION_NEXT_PROGRAM, SESSION_OVER } SessionState;

typedef struct {
    Context *context;
    Script script;
    SessionState state;
    Timeline timeline;
    Points points;
    VEC(Display) displays;
    unsigned last_display;
    bool allows_pending;

    bool is_job;
    unsigned programs; /* started so far */
    bool has_input;    /* standard input is the program's, or --input has named a file */
    bool has_read_input, input_has_ended;
    Buffer redirection; /* what followed `run` */
    unsigned sourced;   /* scripts since the last line that was typed */
    uint64_t deadline;  /* of the command under way, in milliseconds of processor time; or 0 */

    /* For the exit status. */
    bool has_failed, has_timed_out, was_cut_short, has_status;
    int status;

    Buffer repeat;      /* what an empty line does */
    SourcePoint listed; /* the first line that `list` has not shown; 0 for around the present */
    uint32_t listed_first;
    SimAddress examined; /* the first address that `x` has not */
    const char *shown_file;

    Buffer text; /* being put together for the user */
    Buffer complaint;
    Arena arena;
} Debugger;

/* Each command returns false after a complaint. */
typedef bool DebugCommand(Debugger *debugger, const char *arguments);

bool debugger_fail(Debugger *debugger, const char *format, ...) PRINTF_LIKE(2, 3);

bool debugger_lacks_storage(Debugger *debugger, SimAddress address);

/* Adds to `text`, prints that, and empties it. */
void debugger_say(Debugger *debugger, const char *format, ...) PRINTF_LIKE(2, 3);
void debugger_say_text(Debugger *debugger);

static inline const View *debugger_view(const Debugger *debugger) {
    return &debugger->timeline.target->view;
}

/* Of the instruction that is about to run, or else the one at which the run ended. */
SimAddress debugger_address(const Debugger *debugger);
Scope debugger_scope(Debugger *debugger);

/* The present line; or, where there is none, the first of the program. */
SourcePoint debugger_source_point(const Debugger *debugger);

/* Reads a count, which is 1 if the text is empty. */
bool debugger_read_count(Debugger *debugger, const char *text, uint64_t *count);

/* Moves past the first word, and gives it. It lasts until the next command. */
const char *debugger_take_word(Debugger *debugger, const char **text);

/* commands/table.c */
bool debugger_obey(Debugger *debugger, const char *line);

/* For a Completer, whose context is the debugger. */
void debugger_list_words(void *context, const char *before, WordList *words);

#endif
