/* What a command line asks for, and the tables that describe every command and option. */
#ifndef S360_CLI_OPTIONS_OPTIONS_H
#define S360_CLI_OPTIONS_OPTIONS_H

#include "cli/bare/options.h"
#include "cli/debug/options.h"
#include "cli/host/dd.h"
#include "cli/test/options.h"
#include "cli/trace/options.h"
#include "link/link.h"
#include "runtime/runtime.h"

typedef enum {
    COMMAND_AS,
    COMMAND_LD,
    COMMAND_SIM,
    COMMAND_S360,
    COMMAND_RUN,
    COMMAND_DEBUG,
    COMMAND_TEST,
    COMMAND_DUMP
} CommandId;

typedef struct {
    const char *program;
    const char *subcommand; /* or NULL */
    const char *name;       /* as the user types it */
    const char *operands;
    const char *summary;
    const char *details;
    bool takes_one_file;
    int misuse_status;
} Command;

typedef struct {
    uint64_t value; /* 0 for no limit */
    bool given;
} LimitOption;

typedef enum { LINK_FORMAT_XMIT, LINK_FORMAT_FLAT, LINK_FORMAT_IPL } LinkFormat;

/* It points into the command line, and into its own arena. */
typedef struct {
    char *const *arguments; /* the command line, to read again after a suite's own options */
    VEC(const char *) files;
    bool wants_help, wants_version, wants_warning_list;

    const char *output, *listing, *map;
    const char *entry, *member;
    bool omits_source_map;

    VEC(const char *) libraries;
    VEC(const char *) include_folders;
    const char *sysparm; /* Latin-1 */
    const char *dependency_file;
    bool wants_dependencies, wants_phony_targets;
    const char *attributes;
    LinkModes modes;
    bool no_call, let, has_origin;
    LinkFormat format;
    uint32_t origin;

    Environment environment;
    Arch arch;
    const CodePage *page;
    Carriage carriage;
    bool has_arch, has_clock, wants_check;
    time_t clock;
    const char *parm; /* Latin-1 */
    const char *data_folder;
    DdTable dds;
    LimitOption max_instructions, max_lines, timeout_milliseconds;

    BareOptions bare;
    DebugOptions debug;
    TraceOptions trace;
    TestOptions test;

    VEC(WarningRule) warning_rules;
    bool wants_json;
    Arena arena;
} Options;

typedef enum {
    ARGUMENT_TEXT,
    ARGUMENT_PATH,   /* in a suite's options, relative to the suite */
    ARGUMENT_CHOICE, /* one of those that the row lists */
    ARGUMENT_WARNING /* the name of one */
} ArgumentKind;

/* A row with only `help` heads a group in --help. */
typedef struct {
    const char *short_name; /* with its dash; an argument may be joined to it */
    const char *long_name;  /* with its dashes */
    const char *argument;   /* its name, or its choices between bars; NULL if it takes none */
    ArgumentKind kind;
    unsigned commands; /* bit n is set if command n takes it */
    const char *help;

    /* Returns NULL, or what the argument should have been. A choice has been checked already. */
    const char *(*apply)(Options *options, const char *argument);
    size_t member; /* without `apply`: the offset in Options of a flag to set, or of a path */
} Option;

/* Both tables end with a row of zeros. */
extern const Command command_table[];
extern const Option option_table[];

static inline bool option_is_for(const Option *option, CommandId command) {
    return option->commands >> command & 1U;
}

/* Whether the argument must be joined to the short name, as in -Wno-NAME. */
bool option_is_prefix(const Option *option);

/* Whether they ask only for a description of the command. */
static inline bool options_only_describe(const Options *options) {
    return options->wants_help || options->wants_version || options->wants_warning_list;
}

/* Reads `arguments` up to a NULL. False after reporting misuse. Free the options either way. */
bool options_parse(Options *options, CommandId command, char *const *arguments, Diagnostics *diags);
void options_free(Options *options);

/* For options that come from several places. Operands are taken, but not required. Relative
 * paths start from `folder`, unless that is NULL. */
Options options_defaults(void);
bool options_add(Options *options, CommandId command, char *const *arguments, const char *folder,
                 Diagnostics *diags);

void options_write_help(CommandId command, Buffer *out);

#endif
