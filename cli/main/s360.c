/* The command that has subcommands. */
#include "cli/main/process.h"
#include "cli/status.h"
#include "common/spelling.h"

#include <string.h>

static const struct {
    CommandId id;
    CommandFunction *work;
} subcommands[] = {
    {COMMAND_RUN, command_run},
    {COMMAND_DEBUG, command_debug},
    {COMMAND_TEST, command_test},
    {COMMAND_DUMP, command_dump},
};

static int refuse_subcommand(Context *context) {
    const char *word = context->options->files.items[0];
    Spelling spelling = spelling_start(word);
    for (size_t i = 0; i < COUNT_OF(subcommands); i++)
        spelling_consider(&spelling, command_table[subcommands[i].id].subcommand);
    if (spelling.nearest)
        diag_error(&context->diags, diag_file(NULL), "unknown command '%s'; did you mean '%s'?",
                   word, spelling.nearest);
    else
        diag_error(&context->diags, diag_file(NULL),
                   "unknown command '%s'; 's360 run FILE' runs a program", word);
    return STATUS_RUN_MISUSE;
}

int main(int argc, char **argv) {
    for (size_t i = 0; argc > 1 && i < COUNT_OF(subcommands); i++)
        if (strcmp(argv[1], command_table[subcommands[i].id].subcommand) == 0)
            return process_main(subcommands[i].id, argv + 2, subcommands[i].work);

    /* Whatever follows an unknown subcommand would only confuse the message. */
    char *first_alone[] = {argc > 1 ? argv[1] : NULL, NULL};
    return process_main(COMMAND_S360, first_alone, refuse_subcommand);
}
