/* Lays out --help from the tables of commands and options. */
#include "cli/options/options.h"

#include <string.h>

enum { HELP_COLUMN = 30 };

static void add_description(Buffer *out, size_t line_start, const char *description) {
    size_t width = out->size - line_start;
    buffer_fill(out, ' ', width < HELP_COLUMN ? HELP_COLUMN - width : 1);
    buffer_printf(out, "%s\n", description);
}

static void add_option(Buffer *out, const Option *option) {
    size_t start = out->size;
    if (!option->long_name)
        buffer_printf(out, "  %s", option->short_name);
    else if (option->short_name)
        buffer_printf(out, "  %s, %s", option->short_name, option->long_name);
    else
        buffer_printf(out, "      %s", option->long_name);
    if (option->argument)
        buffer_printf(out, "%s%s", option_is_prefix(option) ? "" : "=", option->argument);
    add_description(out, start, option->help);
}

static void add_subcommands(Buffer *out, const Command *parent) {
    const char *heading = "\nCommands:\n";
    for (const Command *command = command_table; command->name; command++) {
        if (!command->subcommand || strcmp(command->program, parent->name) != 0)
            continue;
        buffer_add_text(out, heading);
        heading = "";
        size_t start = out->size;
        buffer_printf(out, "  %s %s", command->subcommand, command->operands);
        add_description(out, start, command->summary);
    }
}

static void add_options(Buffer *out, CommandId command) {
    const char *heading = NULL; /* of a group that has shown no option yet */
    for (const Option *option = option_table; option->help; option++) {
        if (!option->commands)
            heading = option->help;
        if (!option_is_for(option, command))
            continue;
        if (heading)
            buffer_printf(out, "\n%s:\n", heading);
        heading = NULL;
        add_option(out, option);
    }
}

void options_write_help(CommandId command, Buffer *out) {
    const Command *about = &command_table[command];
    buffer_printf(out, "Usage: %s [OPTION]... %s\n%s.\n", about->name, about->operands,
                  about->summary);
    add_subcommands(out, about);
    add_options(out, command);
    buffer_printf(out, "\n%s", about->details);
}
