/* Every option, described once. Parsing and help derive from these rows. */
#include "cli/link/parm.h"
#include "cli/options/argument.h"
#include "cli/options/options.h"

#include <stddef.h>
#include <string.h>
#include <sys/stat.h>

static const char *set_entry(Options *options, const char *argument) {
    return argument_name(&options->entry, argument, &options->arena);
}

static const char *set_member(Options *options, const char *argument) {
    return argument_name(&options->member, argument, &options->arena);
}

static const char *add_library(Options *options, const char *argument) {
    const char *path = NULL;
    const char *expected = argument_path(&path, argument);
    if (!expected)
        vec_push(&options->libraries, path);
    return expected;
}

static const char *add_include_folder(Options *options, const char *argument) {
    struct stat folder;
    if (stat(argument, &folder) != 0 || !S_ISDIR(folder.st_mode))
        return "a folder that exists";
    vec_push(&options->include_folders, argument);
    return NULL;
}

static const char *set_sysparm(Options *options, const char *argument) {
    return argument_latin1(&options->sysparm, argument, &options->arena);
}

static const char *want_dependencies(Options *options, const char *argument) {
    options->wants_dependencies = true;
    return argument ? argument_path(&options->dependency_file, argument) : NULL;
}

static const char *set_attributes(Options *options, const char *argument) {
    options->attributes = argument;
    const char *unknown = link_read_parm(&(LinkOptions){0}, argument, &options->arena);
    return unknown ? "a list of RENT, REUS, REFR, OL and AC=N" : NULL;
}

static const char *set_amode(Options *options, const char *argument) {
    return link_read_mode(&options->modes, "AMODE", argument) ? NULL : "24, 31, 64 or any";
}

static const char *set_rmode(Options *options, const char *argument) {
    return link_read_mode(&options->modes, "RMODE", argument) ? NULL : "24 or any";
}

static const char *set_format(Options *options, const char *argument) {
    options->format = strcmp(argument, "flat") == 0  ? LINK_FORMAT_FLAT
                      : strcmp(argument, "ipl") == 0 ? LINK_FORMAT_IPL
                                                     : LINK_FORMAT_XMIT;
    return NULL;
}

static const char *set_origin(Options *options, const char *argument) {
    options->has_origin = true;
    bool is_valid = argument_is_hex(&options->origin, argument, OBJECT_MAX_ADDRESS) &&
                    options->origin % OBJECT_SECTION_ALIGNMENT == 0;
    return is_valid ? NULL : "a hexadecimal multiple of 8 below 1000000";
}

static const char *set_environment(Options *options, const char *argument) {
    options->environment = strcmp(argument, "assist") == 0 ? ENVIRONMENT_ASSIST : ENVIRONMENT_OS;
    return NULL;
}

static const char *set_arch(Options *options, const char *argument) {
    options->has_arch = true;
    return arch_named(argument, &options->arch) ? NULL : "an architecture";
}

static const char *set_codepage(Options *options, const char *argument) {
    options->page = codepage_named(argument);
    return NULL;
}

static const char *set_carriage(Options *options, const char *argument) {
    options->carriage = strcmp(argument, "keep") == 0 ? CARRIAGE_KEEP : CARRIAGE_RENDER;
    return NULL;
}

static const char *set_parm(Options *options, const char *argument) {
    return argument_latin1(&options->parm, argument, &options->arena);
}

static const char *set_clock(Options *options, const char *argument) {
    options->has_clock = true;
    return argument_date(&options->clock, argument);
}

static const char *add_dd(Options *options, const char *argument) {
    Dd dd;
    const char *expected = argument_dd(&dd, argument, &options->arena);
    if (!expected)
        vec_push(&options->dds, dd);
    return expected;
}

static const char *set_max_instructions(Options *options, const char *argument) {
    options->max_instructions.given = true;
    return argument_count(&options->max_instructions.value, argument);
}

static const char *set_max_lines(Options *options, const char *argument) {
    options->max_lines.given = true;
    return argument_count(&options->max_lines.value, argument);
}

static const char *set_timeout(Options *options, const char *argument) {
    options->timeout_milliseconds.given = true;
    return argument_seconds(&options->timeout_milliseconds.value, argument);
}

static BareOptions *bare(Options *options) {
    options->bare.is_wanted = true;
    return &options->bare;
}

static const char *add_device(Options *options, const char *argument) {
    return bare_options_attach(bare(options), argument, &options->arena);
}

static const char *set_ipl(Options *options, const char *argument) {
    return bare_options_ipl(bare(options), argument);
}

static const char *add_preload(Options *options, const char *argument) {
    return bare_options_load(bare(options), argument, &options->arena);
}

static const char *want_restart(Options *options, const char *argument) {
    (void)argument;
    bare(options)->restarts = true;
    return NULL;
}

static const char *set_storage(Options *options, const char *argument) {
    return bare_options_storage(bare(options), argument);
}

static const char *set_saved_storage(Options *options, const char *argument) {
    return argument_path(&bare(options)->saved_storage, argument);
}

static const char *add_press(Options *options, const char *argument) {
    return bare_options_press(bare(options), argument);
}

static const char *want_io_trace(Options *options, const char *argument) {
    (void)argument;
    bare(options)->traces_io = true;
    return NULL;
}

static const char *want_interruption_trace(Options *options, const char *argument) {
    (void)argument;
    bare(options)->traces_interruptions = true;
    return NULL;
}

static const char *add_command(Options *options, const char *argument) {
    vec_push(&options->debug.scripts, (DebugScript){.text = argument});
    return NULL;
}

static const char *add_script(Options *options, const char *argument) {
    vec_push(&options->debug.scripts, (DebugScript){.is_file = true});
    return argument_path(&vec_last(&options->debug.scripts)->text, argument);
}

static const char *want_trace(Options *options, const char *argument) {
    options->trace.is_wanted = true;
    return argument ? argument_path(&options->trace.file, argument) : NULL;
}

static const char *set_jobs(Options *options, const char *argument) {
    uint64_t *jobs = &options->test.jobs;
    bool is_valid = !argument_count(jobs, argument) && *jobs > 0 && *jobs <= TEST_MOST_JOBS;
    return is_valid ? NULL : "a number from 1 to 256";
}

static const char *set_max_memory(Options *options, const char *argument) {
    uint64_t *size = &options->test.megabytes;
    bool is_valid = !argument_count(size, argument) && *size >= TEST_LEAST_MEGABYTES &&
                    *size <= TEST_MOST_MEGABYTES;
    return is_valid ? NULL : "a number of MiB from 64 to 1048576";
}

static const char *add_ignored(Options *options, const char *argument) {
    Leniency *ignored = &options->test.ignored;
    ignored->letter_case |= strcmp(argument, "case") == 0;
    ignored->spacing |= strcmp(argument, "spacing") == 0;
    ignored->blank_lines |= strcmp(argument, "blank-lines") == 0;
    return NULL;
}

static const char *add_rule(Options *options, const char *name, WarningMode mode) {
    vec_push(&options->warning_rules, (WarningRule){name, mode});
    return NULL;
}

static const char *silence_warning(Options *options, const char *argument) {
    return add_rule(options, argument, WARNING_SILENCED);
}

static const char *promote_warning(Options *options, const char *argument) {
    return add_rule(options, argument, WARNING_IS_ERROR);
}

static const char *demote_warning(Options *options, const char *argument) {
    return add_rule(options, argument, WARNING_SHOWN);
}

static const char *enable_warning(Options *options, const char *argument) {
    return add_rule(options, argument, WARNING_ENABLED);
}

static const char *set_diagnostics(Options *options, const char *argument) {
    options->wants_json = strcmp(argument, "json") == 0;
    return NULL;
}

enum {
    AS = 1 << COMMAND_AS,
    LD = 1 << COMMAND_LD,
    SIM = 1 << COMMAND_SIM,
    DEBUG = 1 << COMMAND_DEBUG,
    RUN = 1 << COMMAND_RUN | DEBUG,
    TEST = 1 << COMMAND_TEST,
    DUMP = 1 << COMMAND_DUMP,
    BARE = SIM | DEBUG,
    RUNNERS = SIM | RUN,
    TRACERS = RUNNERS & ~DEBUG,
    WORKERS = AS | LD | RUNNERS | TEST | DUMP,
    ALL = WORKERS | 1 << COMMAND_S360
};

/* The last column. _Generic makes a member of the wrong type an error. */
#define CALL(function) function, 0
#define FLAG(member) NULL, _Generic(((Options *)NULL)->member, bool : offsetof(Options, member))
#define PATH(member)                                                                               \
    NULL, _Generic(((Options *)NULL)->member, const char * : offsetof(Options, member))

/* The first row that matches wins, so -Wno-error= stands before -Wno-. */
const Option option_table[] = {
    {.help = "Debugging"},
    {"-ex", "--eval-command", "COMMAND", ARGUMENT_TEXT, DEBUG, "obey this command first",
     CALL(add_command)},
    {"-x", "--command", "FILE", ARGUMENT_PATH, DEBUG, "obey the commands in FILE",
     CALL(add_script)},
    {"-batch", "--batch", NULL, ARGUMENT_TEXT, DEBUG, "leave after those, even at a terminal",
     FLAG(debug.is_batch)},
    {NULL, "--input", "FILE", ARGUMENT_PATH, DEBUG, "give the program FILE as its standard input",
     PATH(debug.input)},

    {.help = "Grading"},
    {"-s", "--submissions", "DIR", ARGUMENT_PATH, TEST, "grade each file or folder in DIR",
     PATH(test.submissions)},
    {"-j", "--jobs", "N", ARGUMENT_TEXT, TEST,
     "run N programs at a time (default: one to a processor)", CALL(set_jobs)},
    {"-q", "--quiet", NULL, ARGUMENT_TEXT, TEST, "print only each submission's score",
     FLAG(test.is_quiet)},
    {NULL, "--record", NULL, ARGUMENT_TEXT, TEST,
     "write the program's output into the suite, as what is expected", FLAG(test.records)},
    {NULL, "--junit", "FILE", ARGUMENT_PATH, TEST, "write the results as JUnit XML",
     PATH(test.reports[REPORT_JUNIT])},
    {NULL, "--gradescope", "FILE", ARGUMENT_PATH, TEST, "write Gradescope's results.json",
     PATH(test.reports[REPORT_GRADESCOPE])},
    {NULL, "--csv", "FILE", ARGUMENT_PATH, TEST, "write the scores as a table",
     PATH(test.reports[REPORT_CSV])},
    {NULL, "--ignore", "case|spacing|blank-lines", ARGUMENT_CHOICE, TEST,
     "allow this kind of difference in the output", CALL(add_ignored)},
    {NULL, "--hidden", NULL, ARGUMENT_TEXT, TEST,
     "have Gradescope hide the case until grades are published", FLAG(test.is_hidden)},

    {.help = "Output"},
    {"-o", "--output", "FILE", ARGUMENT_PATH, AS,
     "write the deck to FILE (default: NAME.obj, in the current folder)", PATH(output)},
    {"-o", "--output", "FILE", ARGUMENT_PATH, LD,
     "write the module to FILE (default: NAME.xmi, after the first deck)", PATH(output)},
    {"-l", "--listing", "FILE", ARGUMENT_PATH, AS | RUN,
     "write the assembly listing to FILE; - is standard output", PATH(listing)},
    {"-M", "--map", "FILE", ARGUMENT_PATH, LD | RUN,
     "write the module map to FILE; - is standard output", PATH(map)},
    {NULL, "--no-source-map", NULL, ARGUMENT_TEXT, AS | LD,
     "write no " SOURCEMAP_SUFFIX " file; an abend then shows no source line",
     FLAG(omits_source_map)},
    {"-MD", "--dependencies", NULL, ARGUMENT_TEXT, AS,
     "write a make rule that names the files read, to NAME.d", CALL(want_dependencies)},
    {"-MF", "--dependency-file", "FILE", ARGUMENT_PATH, AS, "write that rule to FILE",
     CALL(want_dependencies)},
    {"-MP", "--phony-targets", NULL, ARGUMENT_TEXT, AS,
     "add an empty rule for each file, so that make survives its removal",
     FLAG(wants_phony_targets)},

    {.help = "The system"},
    {NULL, "--env", "os|assist", ARGUMENT_CHOICE, AS | RUNNERS | TEST,
     "the system that the program expects (default: os)", CALL(set_environment)},
    {NULL, "--arch", "360|370|z", ARGUMENT_CHOICE, AS | RUNNERS | TEST,
     "the instruction set (default: z); 360 enforces alignment", CALL(set_arch)},
    {NULL, "--codepage", "037|1047|500", ARGUMENT_CHOICE, AS | RUNNERS | DUMP | TEST,
     "the EBCDIC code page (default: 037)", CALL(set_codepage)},

    {.help = "Assembling"},
    {"-I", "--include", "DIR", ARGUMENT_PATH, AS | RUN | TEST,
     "search this folder for macros and COPY members", CALL(add_include_folder)},
    {NULL, "--sysparm", "TEXT", ARGUMENT_TEXT, AS | RUN | TEST, "the value of &SYSPARM",
     CALL(set_sysparm)},

    {.help = "Modules"},
    {"-e", "--entry", "NAME", ARGUMENT_TEXT, LD | RUN | TEST, "start at this section or entry name",
     CALL(set_entry)},
    {NULL, "--member", "NAME", ARGUMENT_TEXT, LD,
     "name the module (default: after the section where it starts)", CALL(set_member)},
    {NULL, "--member", "NAME", ARGUMENT_TEXT, RUNNERS, "run this member of a library of several",
     CALL(set_member)},
    {NULL, "--member", "NAME", ARGUMENT_TEXT, DUMP, "show only this member of a library",
     CALL(set_member)},
    {"-L", "--library", "LIBRARY", ARGUMENT_PATH, LD | RUNNERS | TEST,
     "search this folder or library for modules that are called or loaded", CALL(add_library)},
    {NULL, "--dd", "NAME=PATH", ARGUMENT_TEXT, LD,
     "bind a DD name for INCLUDE and LIBRARY statements", CALL(add_dd)},
    {NULL, "--ncal", NULL, ARGUMENT_TEXT, LD | RUN,
     "call nothing from libraries, and allow unresolved names", FLAG(no_call)},
    {NULL, "--let", NULL, ARGUMENT_TEXT, LD | RUN, "allow unresolved names and missing members",
     FLAG(let)},
    {NULL, "--attributes", "LIST", ARGUMENT_TEXT, LD,
     "mark the module RENT, REUS, REFR, OL or AC=N", CALL(set_attributes)},
    {NULL, "--amode", "MODE", ARGUMENT_TEXT, LD | RUNNERS | TEST,
     "the addressing mode, whatever the program says: 24, 31, 64 or any", CALL(set_amode)},
    {NULL, "--rmode", "MODE", ARGUMENT_TEXT, LD | RUNNERS | TEST,
     "where the program may be loaded: 24 for below 16 MB, or any", CALL(set_rmode)},
    {NULL, "--format", "xmit|flat|ipl", ARGUMENT_CHOICE, LD,
     "write a library (default), a storage image or a self-loading deck", CALL(set_format)},
    {NULL, "--origin", "HEX", ARGUMENT_TEXT, LD,
     "the address of a flat or ipl image (default: that of START)", CALL(set_origin)},

    {.help = "Running"},
    {NULL, "--dd", "NAME=PATH", ARGUMENT_TEXT, RUNNERS,
     "bind a DD name to a file; ,binary ,append and ,lrecl=N may follow", CALL(add_dd)},
    {NULL, "--data", "DIR", ARGUMENT_PATH, RUN | TEST, "look up a job deck's data sets in DIR",
     PATH(data_folder)},
    {NULL, "--parm", "TEXT", ARGUMENT_TEXT, RUNNERS | TEST, "the EXEC parameter", CALL(set_parm)},
    {NULL, "--clock", "DATE", ARGUMENT_TEXT, RUNNERS | TEST,
     "start the clock at YYYY-MM-DD[THH:MM:SS], for repeatable output", CALL(set_clock)},
    {NULL, "--carriage", "render|keep", ARGUMENT_CHOICE, RUNNERS | TEST,
     "turn carriage control into spacing, or print it as it is", CALL(set_carriage)},

    {.help = "Limits"},
    {NULL, "--max-instructions", "N", ARGUMENT_TEXT, RUNNERS | TEST,
     "stop after N instructions; 0 is no limit", CALL(set_max_instructions)},
    {NULL, "--max-lines", "N", ARGUMENT_TEXT, RUNNERS | TEST, "stop after N lines of output",
     CALL(set_max_lines)},
    {NULL, "--timeout", "SECONDS", ARGUMENT_TEXT, RUNNERS | TEST,
     "stop after this much processor time", CALL(set_timeout)},
    {NULL, "--max-memory", "MIB", ARGUMENT_TEXT, TEST,
     "the host memory that an assembly or run may take (default: 512)", CALL(set_max_memory)},

    {.help = "Finding faults"},
    {NULL, "--check", NULL, ARGUMENT_TEXT, TRACERS | TEST,
     "warn of faults that give no abend, such as using storage never set", FLAG(wants_check)},
    {NULL, "--trace", NULL, ARGUMENT_TEXT, TRACERS,
     "show each instruction, its operands and what it changed", CALL(want_trace)},
    {NULL, "--trace-file", "FILE", ARGUMENT_PATH, TRACERS, "write that trace to FILE",
     CALL(want_trace)},
    {NULL, "--counts", "FILE", ARGUMENT_PATH, TRACERS,
     "list the source with how often each line ran; - is standard output", PATH(trace.counts)},

    {.help = "The bare machine"},
    {NULL, "--attach", "CUU=TYPE:FILE", ARGUMENT_TEXT, BARE,
     "give the bare machine a device, such as 00E=1403:out.txt", CALL(add_device)},
    {NULL, "--ipl", "CUU", ARGUMENT_TEXT, BARE, "start the bare machine from this device",
     CALL(set_ipl)},
    {NULL, "--load", "FILE@HEXADDRESS", ARGUMENT_TEXT, BARE,
     "copy a file into the bare machine's storage", CALL(add_preload)},
    {NULL, "--restart", NULL, ARGUMENT_TEXT, BARE, "start the bare machine from the PSW at 0",
     CALL(want_restart)},
    {NULL, "--storage", "SIZE", ARGUMENT_TEXT, BARE,
     "the bare machine's storage, from 8K to 16M (default: 16M)", CALL(set_storage)},
    {NULL, "--save-storage", "FILE", ARGUMENT_PATH, BARE,
     "write the bare machine's storage to FILE at the end", CALL(set_saved_storage)},
    {NULL, "--press", "KEY@SECONDS", ARGUMENT_TEXT, BARE,
     "press interrupt, request or machine-check at this simulated time", CALL(add_press)},
    {NULL, "--symbols", "FILE[@HEXADDRESS]", ARGUMENT_PATH, BARE,
     "the source or module of the bare machine's program", PATH(trace.symbols)},
    {NULL, "--trace-io", NULL, ARGUMENT_TEXT, BARE, "show I/O instructions and channel programs",
     CALL(want_io_trace)},
    {NULL, "--trace-interruptions", NULL, ARGUMENT_TEXT, BARE, "show each interruption",
     CALL(want_interruption_trace)},

    {.help = "Messages"},
    {"-w", NULL, NULL, ARGUMENT_TEXT, WORKERS, "show no warnings", CALL(silence_warning)},
    {"-Werror", NULL, NULL, ARGUMENT_TEXT, WORKERS, "treat warnings as errors",
     CALL(promote_warning)},
    {"-Werror=", NULL, "NAME", ARGUMENT_WARNING, WORKERS, "treat one warning as an error",
     CALL(promote_warning)},
    {"-Wno-error=", NULL, "NAME", ARGUMENT_WARNING, WORKERS, "keep one warning a warning",
     CALL(demote_warning)},
    {"-Wno-error", NULL, NULL, ARGUMENT_TEXT, WORKERS, "undo -Werror", CALL(demote_warning)},
    {"-Wno-", NULL, "NAME", ARGUMENT_WARNING, WORKERS, "silence one warning",
     CALL(silence_warning)},
    {"-Wall", NULL, NULL, ARGUMENT_TEXT, WORKERS, "turn on the optional warnings",
     CALL(enable_warning)},
    {"-W", NULL, "NAME", ARGUMENT_WARNING, WORKERS, "turn on one warning", CALL(enable_warning)},
    {NULL, "--diagnostics", "text|json", ARGUMENT_CHOICE, WORKERS,
     "write messages as text, or as a JSON object to a line", CALL(set_diagnostics)},

    {.help = "Information"},
    {NULL, "--list-warnings", NULL, ARGUMENT_TEXT, ALL, "show every warning's name and meaning",
     FLAG(wants_warning_list)},
    {"-h", "--help", NULL, ARGUMENT_TEXT, ALL, "show this help", FLAG(wants_help)},
    {NULL, "--version", NULL, ARGUMENT_TEXT, ALL, "show the version", FLAG(wants_version)},
    {0},
};
