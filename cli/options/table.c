/* Every command and option, described once. Parsing and help derive from these rows. */
#include "cli/link/parm.h"
#include "cli/options/options.h"
#include "cli/options/values.h"
#include "cli/status.h"

#include <string.h>
#include <sys/stat.h>

#define RUN_STATUSES                                                                               \
    "Exit status: the program's return code, up to 120; 121 errors before the run; 122 abend;\n"   \
    "124 a limit was reached; 125 misuse, or a file that cannot be read or written.\n"
#define TOOL_STATUSES                                                                              \
    "Exit status: 0 done; 1 errors in the input; 2 misuse, or a file that cannot be read or\n"     \
    "written.\n"

const Command command_table[] = {
    [COMMAND_AS] = {"as360", NULL, "as360", "SOURCE", "Assemble a source file into an object deck",
                    TOOL_STATUSES, true, STATUS_TOOL_MISUSE},
    [COMMAND_LD] = {"ld360", NULL, "ld360", "FILE...", "Link object decks into a load module",
                    "The files are object decks, load modules and control statements.\n"
                    "\n" TOOL_STATUSES,
                    false, STATUS_TOOL_MISUSE},
    [COMMAND_SIM] =
        {"sim360", NULL, "sim360", "MODULE", "Run a load module, or the bare machine",
         "With --ipl or --restart there is no MODULE and no operating system. A disabled\n"
         "wait then gives status 0, and an endless wait or interruption loop 122.\n\n" RUN_STATUSES,
         true, STATUS_RUN_MISUSE},
    [COMMAND_S360] = {"s360", NULL, "s360", "COMMAND [ARGUMENT]...",
                      "Work with System/360 programs",
                      "'s360 COMMAND --help' describes a command. To keep decks and modules, use\n"
                      "as360, ld360 and sim360.\n",
                      false, STATUS_RUN_MISUSE},
    [COMMAND_RUN] = {"s360", "run", "s360 run", "FILE...",
                     "Assemble, link and run a program, leaving no files",
                     "The files are sources and object decks, a load module, or a job deck.\n"
                     "They are told apart by content.\n\n" RUN_STATUSES,
                     false, STATUS_RUN_MISUSE},
    [COMMAND_DEBUG] =
        {"s360", "debug", "s360 debug", "FILE...", "Run a program under the debugger",
         "The files are as for 's360 run'. With --ipl or --restart there are none, and the bare\n"
         "machine is debugged. At the prompt, 'help' lists the commands.\n\n"
         "Exit status: as for 's360 run' if the program came to its end, and else 0; 125 if a\n"
         "command in a script failed; or what 'quit' was given.\n",
         false, STATUS_RUN_MISUSE},
    [COMMAND_TEST] =
        {"s360", "test", "s360 test", "DIR [FILE]...",
         "Run a folder of cases against a program, or against many",
         "A case in DIR is NAME.out, the expected output, with any of NAME.in, NAME.status,\n"
         "NAME.points and NAME.options. The program is FILE..., each of the --submissions, or\n"
         "else the sources in DIR. The limits are 100000000 instructions, 100000 lines and\n"
         "10 seconds.\n\n"
         "Exit status: 0 every case passed; 1 some failed; 2 misuse, a fault in the suite, or a\n"
         "case that could not be judged.\n",
         false, STATUS_TOOL_MISUSE},
    [COMMAND_DUMP] = {"s360", "dump", "s360 dump", "FILE",
                      "Describe and disassemble a deck, module, library or tape", TOOL_STATUSES,
                      true, STATUS_TOOL_MISUSE},
    {0},
};

static const char *set_output(Options *options, const char *argument) {
    return value_path(&options->output, argument);
}

static const char *set_listing(Options *options, const char *argument) {
    return value_path(&options->listing, argument);
}

static const char *set_map(Options *options, const char *argument) {
    return value_path(&options->map, argument);
}

static const char *set_data_folder(Options *options, const char *argument) {
    return value_path(&options->data_folder, argument);
}

static const char *set_entry(Options *options, const char *argument) {
    return value_name(&options->entry, argument, &options->arena);
}

static const char *set_member(Options *options, const char *argument) {
    return value_name(&options->member, argument, &options->arena);
}

static const char *add_library(Options *options, const char *argument) {
    const char *path = NULL;
    const char *expected = value_path(&path, argument);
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
    return value_latin1(&options->sysparm, argument, &options->arena);
}

static const char *want_dependencies(Options *options, const char *argument) {
    options->wants_dependencies = true;
    return argument ? value_path(&options->dependency_file, argument) : NULL;
}

static const char *want_phony_targets(Options *options, const char *argument) {
    (void)argument;
    options->wants_phony_targets = true;
    return NULL;
}

static const char *set_no_call(Options *options, const char *argument) {
    (void)argument;
    options->no_call = true;
    return NULL;
}

static const char *set_let(Options *options, const char *argument) {
    (void)argument;
    options->let = true;
    return NULL;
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
    char *end;
    unsigned long origin = strtoul(argument, &end, 16);
    options->has_origin = true;
    options->origin = (uint32_t)origin;
    bool is_valid = end > argument && !*end && origin <= OBJECT_MAX_ADDRESS &&
                    origin % OBJECT_SECTION_ALIGNMENT == 0;
    return is_valid ? NULL : "a hexadecimal multiple of 8 below 1000000";
}

static const char *omit_source_map(Options *options, const char *argument) {
    (void)argument;
    options->omits_source_map = true;
    return NULL;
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
    return value_latin1(&options->parm, argument, &options->arena);
}

static const char *set_clock(Options *options, const char *argument) {
    options->has_clock = true;
    return value_date(&options->clock, argument);
}

static const char *add_dd(Options *options, const char *argument) {
    Dd dd;
    const char *expected = value_dd(&dd, argument, &options->arena);
    if (!expected)
        vec_push(&options->dds, dd);
    return expected;
}

static const char *set_max_instructions(Options *options, const char *argument) {
    options->max_instructions.given = true;
    return value_count(&options->max_instructions.value, argument);
}

static const char *set_max_lines(Options *options, const char *argument) {
    options->max_lines.given = true;
    return value_count(&options->max_lines.value, argument);
}

static const char *want_check(Options *options, const char *argument) {
    (void)argument;
    options->wants_check = true;
    return NULL;
}

static const char *set_timeout(Options *options, const char *argument) {
    options->timeout_milliseconds.given = true;
    return value_seconds(&options->timeout_milliseconds.value, argument);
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
    return value_path(&bare(options)->saved_storage, argument);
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
    return value_path(&vec_last(&options->debug.scripts)->text, argument);
}

static const char *want_batch(Options *options, const char *argument) {
    (void)argument;
    options->debug.is_batch = true;
    return NULL;
}

static const char *set_debug_input(Options *options, const char *argument) {
    return value_path(&options->debug.input, argument);
}

static const char *want_trace(Options *options, const char *argument) {
    options->trace.is_wanted = true;
    return argument ? value_path(&options->trace.file, argument) : NULL;
}

static const char *set_counts(Options *options, const char *argument) {
    return value_path(&options->trace.counts, argument);
}

static const char *set_symbols(Options *options, const char *argument) {
    return value_path(&options->trace.symbols, argument);
}

static const char *set_submissions(Options *options, const char *argument) {
    return value_path(&options->test.submissions, argument);
}

static const char *set_junit(Options *options, const char *argument) {
    return value_path(&options->test.reports[REPORT_JUNIT], argument);
}

static const char *set_gradescope(Options *options, const char *argument) {
    return value_path(&options->test.reports[REPORT_GRADESCOPE], argument);
}

static const char *set_csv(Options *options, const char *argument) {
    return value_path(&options->test.reports[REPORT_CSV], argument);
}

static const char *set_jobs(Options *options, const char *argument) {
    uint64_t *jobs = &options->test.jobs;
    bool is_valid = !value_count(jobs, argument) && *jobs > 0 && *jobs <= TEST_MOST_JOBS;
    return is_valid ? NULL : "a number from 1 to 256";
}

static const char *set_max_memory(Options *options, const char *argument) {
    uint64_t *size = &options->test.megabytes;
    bool is_valid = !value_count(size, argument) && *size >= TEST_LEAST_MEGABYTES &&
                    *size <= TEST_MOST_MEGABYTES;
    return is_valid ? NULL : "a number of MiB from 64 to 1048576";
}

static const char *want_record(Options *options, const char *argument) {
    (void)argument;
    options->test.records = true;
    return NULL;
}

static const char *want_quiet(Options *options, const char *argument) {
    (void)argument;
    options->test.is_quiet = true;
    return NULL;
}

static const char *hide_case(Options *options, const char *argument) {
    (void)argument;
    options->test.is_hidden = true;
    return NULL;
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

static const char *want_warning_list(Options *options, const char *argument) {
    (void)argument;
    options->wants_warning_list = true;
    return NULL;
}

static const char *set_diagnostics(Options *options, const char *argument) {
    options->wants_json = strcmp(argument, "json") == 0;
    return NULL;
}

static const char *want_help(Options *options, const char *argument) {
    (void)argument;
    options->wants_help = true;
    return NULL;
}

static const char *want_version(Options *options, const char *argument) {
    (void)argument;
    options->wants_version = true;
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

/* The first row that matches wins, so -Wno-error= stands before -Wno-. */
const Option option_table[] = {
    {"-ex", "--eval-command", "COMMAND", ARGUMENT_TEXT, DEBUG, "obey this command first",
     add_command},
    {"-x", "--command", "FILE", ARGUMENT_FILE, DEBUG, "obey the commands in FILE", add_script},
    {"-batch", "--batch", NULL, ARGUMENT_TEXT, DEBUG, "leave after those, even at a terminal",
     want_batch},
    {NULL, "--input", "FILE", ARGUMENT_FILE, DEBUG, "give the program FILE as its standard input",
     set_debug_input},
    {"-s", "--submissions", "DIR", ARGUMENT_FOLDER, TEST, "grade each file or folder in DIR",
     set_submissions},
    {"-j", "--jobs", "N", ARGUMENT_TEXT, TEST,
     "run N programs at a time (default: one to a processor)", set_jobs},
    {"-q", "--quiet", NULL, ARGUMENT_TEXT, TEST, "print only each submission's score", want_quiet},
    {NULL, "--record", NULL, ARGUMENT_TEXT, TEST,
     "write the program's output into the suite, as what is expected", want_record},
    {NULL, "--junit", "FILE", ARGUMENT_FILE, TEST, "write the results as JUnit XML", set_junit},
    {NULL, "--gradescope", "FILE", ARGUMENT_FILE, TEST, "write Gradescope's results.json",
     set_gradescope},
    {NULL, "--csv", "FILE", ARGUMENT_FILE, TEST, "write the scores as a table", set_csv},
    {NULL, "--ignore", "case|spacing|blank-lines", ARGUMENT_CHOICE, TEST,
     "allow this kind of difference in the output", add_ignored},
    {NULL, "--hidden", NULL, ARGUMENT_TEXT, TEST,
     "have Gradescope hide the case until grades are published", hide_case},
    {"-o", "--output", "FILE", ARGUMENT_FILE, AS,
     "write the deck to FILE (default: NAME.obj, in the current folder)", set_output},
    {"-o", "--output", "FILE", ARGUMENT_FILE, LD,
     "write the module to FILE (default: NAME.xmi, after the first deck)", set_output},
    {"-l", "--listing", "FILE", ARGUMENT_FILE, AS | RUN,
     "write the assembly listing to FILE; - is standard output", set_listing},
    {"-I", "--include", "DIR", ARGUMENT_FOLDER, AS | RUN | TEST,
     "search this folder for macros and COPY members", add_include_folder},
    {NULL, "--sysparm", "TEXT", ARGUMENT_TEXT, AS | RUN | TEST, "the value of &SYSPARM",
     set_sysparm},
    {"-MD", "--dependencies", NULL, ARGUMENT_TEXT, AS,
     "write a make rule that names the files read, to NAME.d", want_dependencies},
    {"-MF", "--dependency-file", "FILE", ARGUMENT_FILE, AS, "write that rule to FILE",
     want_dependencies},
    {"-MP", "--phony-targets", NULL, ARGUMENT_TEXT, AS,
     "add an empty rule for each file, so that make survives its removal", want_phony_targets},
    {"-M", "--map", "FILE", ARGUMENT_FILE, LD | RUN,
     "write the module map to FILE; - is standard output", set_map},
    {"-e", "--entry", "NAME", ARGUMENT_TEXT, LD | RUN | TEST, "start at this section or entry name",
     set_entry},
    {NULL, "--member", "NAME", ARGUMENT_TEXT, LD,
     "name the module (default: after the section where it starts)", set_member},
    {NULL, "--member", "NAME", ARGUMENT_TEXT, RUNNERS, "run this member of a library of several",
     set_member},
    {NULL, "--member", "NAME", ARGUMENT_TEXT, DUMP, "show only this member of a library",
     set_member},
    {"-L", "--library", "LIBRARY", ARGUMENT_FILE, LD | RUNNERS | TEST,
     "search this folder or library for modules that are called or loaded", add_library},
    {NULL, "--ncal", NULL, ARGUMENT_TEXT, LD | RUN,
     "call nothing from libraries, and allow unresolved names", set_no_call},
    {NULL, "--let", NULL, ARGUMENT_TEXT, LD | RUN, "allow unresolved names and missing members",
     set_let},
    {NULL, "--attributes", "LIST", ARGUMENT_TEXT, LD,
     "mark the module RENT, REUS, REFR, OL or AC=N", set_attributes},
    {NULL, "--amode", "MODE", ARGUMENT_TEXT, LD | RUNNERS | TEST,
     "the addressing mode, whatever the program says: 24, 31, 64 or any", set_amode},
    {NULL, "--rmode", "MODE", ARGUMENT_TEXT, LD | RUNNERS | TEST,
     "where the program may be loaded: 24 for below 16 MB, or any", set_rmode},
    {NULL, "--format", "xmit|flat|ipl", ARGUMENT_CHOICE, LD,
     "write a library (default), a storage image or a self-loading deck", set_format},
    {NULL, "--origin", "HEX", ARGUMENT_TEXT, LD,
     "the address of a flat or ipl image (default: that of START)", set_origin},
    {NULL, "--dd", "NAME=PATH", ARGUMENT_TEXT, LD,
     "bind a DD name for INCLUDE and LIBRARY statements", add_dd},
    {NULL, "--no-source-map", NULL, ARGUMENT_TEXT, AS | LD,
     "write no " SOURCEMAP_SUFFIX " file; an abend then shows no source line", omit_source_map},
    {NULL, "--env", "os|assist", ARGUMENT_CHOICE, AS | RUNNERS | TEST,
     "the system that the program expects (default: os)", set_environment},
    {NULL, "--arch", "360|370|z", ARGUMENT_CHOICE, AS | RUNNERS | TEST,
     "the instruction set (default: z); 360 enforces alignment", set_arch},
    {NULL, "--codepage", "037|1047|500", ARGUMENT_CHOICE, AS | RUNNERS | DUMP | TEST,
     "the EBCDIC code page (default: 037)", set_codepage},
    {NULL, "--dd", "NAME=PATH", ARGUMENT_TEXT, RUNNERS,
     "bind a DD name to a file; ,binary ,append and ,lrecl=N may follow", add_dd},
    {NULL, "--data", "DIR", ARGUMENT_FOLDER, RUN | TEST, "look up a job deck's data sets in DIR",
     set_data_folder},
    {NULL, "--parm", "TEXT", ARGUMENT_TEXT, RUNNERS | TEST, "the EXEC parameter", set_parm},
    {NULL, "--clock", "DATE", ARGUMENT_TEXT, RUNNERS | TEST,
     "start the clock at YYYY-MM-DD[THH:MM:SS], for repeatable output", set_clock},
    {NULL, "--carriage", "render|keep", ARGUMENT_CHOICE, RUNNERS | TEST,
     "turn carriage control into spacing, or print it as it is", set_carriage},
    {NULL, "--max-instructions", "N", ARGUMENT_TEXT, RUNNERS | TEST,
     "stop after N instructions; 0 is no limit", set_max_instructions},
    {NULL, "--max-lines", "N", ARGUMENT_TEXT, RUNNERS | TEST, "stop after N lines of output",
     set_max_lines},
    {NULL, "--timeout", "SECONDS", ARGUMENT_TEXT, RUNNERS | TEST,
     "stop after this much processor time", set_timeout},
    {NULL, "--check", NULL, ARGUMENT_TEXT, TRACERS | TEST,
     "warn of faults that give no abend, such as using storage never set", want_check},
    {NULL, "--max-memory", "MIB", ARGUMENT_TEXT, TEST,
     "the host memory that an assembly or run may take (default: 512)", set_max_memory},
    {NULL, "--trace", NULL, ARGUMENT_TEXT, TRACERS,
     "show each instruction, its operands and what it changed", want_trace},
    {NULL, "--trace-file", "FILE", ARGUMENT_FILE, TRACERS, "write that trace to FILE", want_trace},
    {NULL, "--counts", "FILE", ARGUMENT_FILE, TRACERS,
     "list the source with how often each line ran; - is standard output", set_counts},
    {NULL, "--symbols", "FILE[@HEXADDRESS]", ARGUMENT_FILE, BARE,
     "the source or module of the bare machine's program", set_symbols},
    {NULL, "--attach", "CUU=TYPE:FILE", ARGUMENT_TEXT, BARE,
     "give the bare machine a device, such as 00E=1403:out.txt", add_device},
    {NULL, "--ipl", "CUU", ARGUMENT_TEXT, BARE, "start the bare machine from this device", set_ipl},
    {NULL, "--load", "FILE@HEXADDRESS", ARGUMENT_TEXT, BARE,
     "copy a file into the bare machine's storage", add_preload},
    {NULL, "--restart", NULL, ARGUMENT_TEXT, BARE, "start the bare machine from the PSW at 0",
     want_restart},
    {NULL, "--storage", "SIZE", ARGUMENT_TEXT, BARE,
     "the bare machine's storage, from 8K to 16M (default: 16M)", set_storage},
    {NULL, "--save-storage", "FILE", ARGUMENT_FILE, BARE,
     "write the bare machine's storage to FILE at the end", set_saved_storage},
    {NULL, "--press", "KEY@SECONDS", ARGUMENT_TEXT, BARE,
     "press the interrupt or request key at this simulated time", add_press},
    {NULL, "--trace-io", NULL, ARGUMENT_TEXT, BARE, "show I/O instructions and channel programs",
     want_io_trace},
    {NULL, "--trace-interruptions", NULL, ARGUMENT_TEXT, BARE, "show each interruption",
     want_interruption_trace},
    {"-w", NULL, NULL, ARGUMENT_TEXT, WORKERS, "show no warnings", silence_warning},
    {"-Werror", NULL, NULL, ARGUMENT_TEXT, WORKERS, "treat warnings as errors", promote_warning},
    {"-Werror=", NULL, "NAME", ARGUMENT_WARNING, WORKERS, "treat one warning as an error",
     promote_warning},
    {"-Wno-error=", NULL, "NAME", ARGUMENT_WARNING, WORKERS, "keep one warning a warning",
     demote_warning},
    {"-Wno-error", NULL, NULL, ARGUMENT_TEXT, WORKERS, "undo -Werror", demote_warning},
    {"-Wno-", NULL, "NAME", ARGUMENT_WARNING, WORKERS, "silence one warning", silence_warning},
    {"-Wall", NULL, NULL, ARGUMENT_TEXT, WORKERS, "turn on the optional warnings", enable_warning},
    {"-W", NULL, "NAME", ARGUMENT_WARNING, WORKERS, "turn on one warning", enable_warning},
    {NULL, "--list-warnings", NULL, ARGUMENT_TEXT, ALL, "show every warning's name and meaning",
     want_warning_list},
    {NULL, "--diagnostics", "text|json", ARGUMENT_CHOICE, WORKERS,
     "write messages as text, or as a JSON object to a line", set_diagnostics},
    {"-h", "--help", NULL, ARGUMENT_TEXT, ALL, "show this help", want_help},
    {NULL, "--version", NULL, ARGUMENT_TEXT, ALL, "show the version", want_version},
    {0},
};
