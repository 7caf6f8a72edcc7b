/* The only global state of the commands is here. */
#include "config.h"

#include "cli/main/process.h"

#include "cli/host/output.h"
#include "cli/options/argument.h"
#include "cli/status.h"
#include "cli/system.h"
#include "common/warnings.h"

#include <fcntl.h>
#include <unistd.h>

/* The end of the year 9999. */
#define LATEST_DATE UINT64_C(253402300799)

static const Command *running_command;
static volatile sig_atomic_t caught_signal;

static void die_of_exhaustion(void) {
    (void)fflush(stdout);
    (void)fprintf(stderr, "%s: error: out of memory\n", running_command->program);
    _exit(running_command->misuse_status);
}

static void note_signal(int number) {
    caught_signal = number;
}

/* Without SA_RESTART, so that a wait for input ends. */
static void catch_signals(bool catching) {
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        system_handle_signal(signals[i], catching ? note_signal : SIG_DFL, 0);
}

/* A closed standard stream would lend its number to the next file opened. Opened the wrong way
 * round, it still fails when used. */
static void occupy_closed_streams(void) {
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            (void)open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

static void prepare_process(const Command *command) {
    running_command = command;
    mem_on_exhaustion(die_of_exhaustion);
    occupy_closed_streams();

    /* So that these come back as errors, which are reported. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
}

static bool read_date(Context *context) {
    const char *text = getenv("SOURCE_DATE_EPOCH");
    uint64_t seconds = (uint64_t)time(NULL);
    if (text && *text && (argument_count(&seconds, text) || seconds > LATEST_DATE)) {
        diag_error(&context->diags, diag_file(NULL),
                   "SOURCE_DATE_EPOCH must be a date in seconds since 1970, not '%s'", text);
        return false;
    }
    const Options *options = context->options;
    context->date = options->has_clock ? options->clock : (time_t)seconds;
    context->date_is_fixed = options->has_clock || (text && *text);
    return true;
}

static bool describe_command(Context *context, CommandId command) {
    Buffer text = {0};
    if (context->options->wants_help)
        options_write_help(command, &text);
    else if (context->options->wants_warning_list)
        warning_write_list(&text);
    else
        buffer_printf(&text, "%s (%s) %s\n", command_table[command].program, PACKAGE_NAME,
                      PACKAGE_VERSION);
    bool written = output_write_file("-", buffer_bytes(&text), false, &context->diags);
    buffer_free(&text);
    return written;
}

static int perform(Context *context, CommandId command, CommandFunction *work) {
    int misuse = command_table[command].misuse_status;
    if (options_only_describe(context->options))
        return describe_command(context, command) ? STATUS_DONE : misuse;
    return read_date(context) ? work(context) : misuse;
}

int process_main(CommandId command, char *const *arguments, CommandFunction *work) {
    const Command *about = &command_table[command];
    prepare_process(about);
    Options options;
    Context context = {.options = &options,
                       .messages = messages_on_stderr(about->program),
                       .input = STDIN_FILENO,
                       .output = stdout,
                       .interrupted = &caught_signal,
                       .on_running = catch_signals};
    int status = about->misuse_status;
    bool is_understood = options_parse(&options, command, arguments, &context.diags);
    context.messages.as_json = options.wants_json;
    if (is_understood)
        status = perform(&context, command, work);
    else
        diag_note(&context.diags, diag_file(NULL), "try '%s --help'", about->name);
    context_finish(&context);
    options_free(&options);

    /* A shell stops its loop or script only if the command died of the signal. */
    if (caught_signal)
        (void)raise(caught_signal);
    return status;
}
