/* Reads a command line by the table of options, and explains misuse. */
#include "cli/options/options.h"

#include "cli/options/argument.h"
#include "common/spelling.h"
#include "common/strings.h"
#include "common/warnings.h"

#include <string.h>
#include <strings.h>

typedef struct {
    Options *options;
    CommandId command;
    char *const *next;
    Diagnostics *diags;
    const char *folder; /* of relative paths; NULL for the current one */
} Parser;

/* One word of the command line, recognized. */
typedef struct {
    const Option *option;
    const char *name;
    const char *argument; /* NULL unless the word holds it */
} Match;

bool option_is_prefix(const Option *option) {
    return option->argument && !option->long_name;
}

/* What follows `name` in `word`, or NULL if the word does not start with it. */
static const char *after(const char *word, const char *name) {
    return name && strncmp(word, name, strlen(name)) == 0 ? word + strlen(name) : NULL;
}

static bool match_option(Match *match, const Option *option, const char *word) {
    const char *rest = after(word, option->long_name);
    if (rest && (!*rest || *rest == '=')) {
        *match = (Match){option, option->long_name, *rest ? rest + 1 : NULL};
        return true;
    }
    rest = after(word, option->short_name);
    if (!rest || (*rest && !option->argument))
        return false;
    *match = (Match){option, option->short_name, *rest || option_is_prefix(option) ? rest : NULL};
    return true;
}

static bool find_option(Match *match, CommandId command, const char *word) {
    for (const Option *option = option_table; option->help; option++)
        if (option_is_for(option, command) && match_option(match, option, word))
            return true;
    return false;
}

static const char *nearest_option(CommandId command, const char *name) {
    if (strlen(name) <= strlen("-x"))
        return NULL;
    Spelling spelling = spelling_start(name);
    const char *longer = NULL;
    for (const Option *option = option_table; option->help; option++) {
        if (!option_is_for(option, command))
            continue;
        const char *known = option->long_name ? option->long_name : option->short_name;
        spelling_consider(&spelling, known);
        if (!longer && after(known, name))
            longer = known;
    }
    return spelling.nearest ? spelling.nearest : longer;
}

static const char *command_that_takes(const char *word) {
    Match match;
    for (CommandId id = 0; command_table[id].name; id++)
        if (find_option(&match, id, word))
            return command_table[id].name;
    return NULL;
}

static void report_unknown(const Parser *parser, const char *word) {
    char *name = mem_strndup(word, strcspn(word, "="));
    const char *other = command_that_takes(word);
    const char *nearest = nearest_option(parser->command, name);
    if (other)
        diag_error(parser->diags, diag_file(NULL), "%s is an option of '%s', not of '%s'", name,
                   other, command_table[parser->command].name);
    else if (nearest)
        diag_error(parser->diags, diag_file(NULL), "unknown option %s; did you mean %s?", name,
                   nearest);
    else
        diag_error(parser->diags, diag_file(NULL), "unknown option %s", name);
    free(name);
}

/* The table's spelling of the choice, or NULL. */
static const char *find_choice(const char *choices, const char *argument, Arena *arena) {
    while (*choices) {
        size_t length = strcspn(choices, "|");
        if (length == strlen(argument) && strncasecmp(choices, argument, length) == 0)
            return arena_strndup(arena, choices, length);
        choices += length + (choices[length] == '|');
    }
    return NULL;
}

static const char *in_folder(const Parser *parser, const Match *match) {
    bool is_path = match->argument && match->option->kind == ARGUMENT_PATH;
    if (!parser->folder || !is_path || *match->argument == '/')
        return match->argument;
    return arena_format(&parser->options->arena, "%s/%s", parser->folder, match->argument);
}

static const char *set_member(Options *options, const Option *option, const char *argument) {
    void *member = (char *)options + option->member;
    if (argument)
        return argument_path(member, argument);
    *(bool *)member = true;
    return NULL;
}

static void apply(const Parser *parser, const Match *match) {
    const Option *option = match->option;
    const char *expected = NULL;
    if (match->argument && option->kind == ARGUMENT_CHOICE) {
        const char *choice =
            find_choice(option->argument, match->argument, &parser->options->arena);
        expected = choice ? option->apply(parser->options, choice) : option->argument;
    } else if (option->apply) {
        expected = option->apply(parser->options, in_folder(parser, match));
    } else {
        expected = set_member(parser->options, option, in_folder(parser, match));
    }
    if (expected)
        diag_error(parser->diags, diag_file(NULL), "%s takes %s, not '%s'", match->name, expected,
                   match->argument ? match->argument : "");
}

static void report_unknown_warning(const Parser *parser, const Match *match) {
    const char *nearest = warning_nearest(match->argument);
    if (nearest)
        diag_error(parser->diags, diag_file(NULL), "no warning is named '%s'; did you mean %s%s?",
                   match->argument, match->name, nearest);
    else
        diag_error(parser->diags, diag_file(NULL),
                   "no warning is named '%s'; --list-warnings shows them all", match->argument);
}

/* Returns false if it is no longer certain which words are options. */
static bool parse_option(Parser *parser, const char *word) {
    Match match;
    if (!find_option(&match, parser->command, word)) {
        report_unknown(parser, word);
        return false;
    }
    if (match.option->argument && !match.argument && *parser->next)
        match.argument = *parser->next++;
    if (match.option->argument && !match.argument)
        diag_error(parser->diags, diag_file(NULL), "%s needs an argument: %s", match.name,
                   match.option->argument);
    else if (!match.option->argument && match.argument)
        diag_error(parser->diags, diag_file(NULL), "%s takes no argument", match.name);
    else if (match.option->kind == ARGUMENT_WARNING && !warning_exists(match.argument))
        report_unknown_warning(parser, &match);
    else
        apply(parser, &match);
    return true;
}

static void check_files(const Parser *parser) {
    const Options *options = parser->options;
    const Command *command = &command_table[parser->command];
    if (options->wants_check && (options->trace.is_wanted || options->trace.counts))
        diag_error(parser->diags, diag_file(NULL),
                   "--check needs a run of its own, without --trace or --counts");
    if (options->bare.is_wanted) {
        if (options->has_arch && options->arch > ARCH_370)
            diag_error(parser->diags, diag_file(NULL),
                       "the bare machine is a System/360 or a System/370; --arch=z runs only "
                       "modules, in the problem state");
        if (options->files.count > 0)
            diag_error(parser->diags, diag_file(NULL),
                       "the bare machine takes no operand, but '%s' is one; its program comes "
                       "from --ipl or --load",
                       options->files.items[0]);
        return;
    }
    if (options->trace.symbols)
        diag_error(parser->diags, diag_file(NULL),
                   "--symbols is for the bare machine; a module has its own side file");
    else if (options->files.count == 0)
        diag_error(parser->diags, diag_file(NULL), "missing operand; usage: %s [OPTION]... %s",
                   command->name, command->operands);
    else if (options->files.count > 1 && command->takes_one_file)
        diag_error(parser->diags, diag_file(NULL), "%s takes one file, but '%s' follows '%s'",
                   command->name, options->files.items[1], options->files.items[0]);
}

Options options_defaults(void) {
    return (Options){.arch = ARCH_WIDEST, .page = codepage_default()};
}

bool options_add(Options *options, CommandId command, char *const *arguments, const char *folder,
                 Diagnostics *diags) {
    Parser parser = {options, command, arguments, diags, folder};
    size_t earlier_errors = diags->errors;
    bool only_files = false;
    while (*parser.next) {
        const char *word = *parser.next++;
        if (only_files || word[0] != '-' || !word[1])
            vec_push(&options->files, word);
        else if (strcmp(word, "--") == 0)
            only_files = true;
        else if (!parse_option(&parser, word))
            return false;
    }
    return diags->errors == earlier_errors;
}

bool options_parse(Options *options, CommandId command, char *const *arguments,
                   Diagnostics *diags) {
    size_t earlier_errors = diags->errors;
    *options = options_defaults();
    options->arguments = arguments;
    if (options_add(options, command, arguments, NULL, diags) && !options_only_describe(options))
        check_files(&(Parser){options, command, arguments, diags, NULL});
    return diags->errors == earlier_errors;
}

void options_free(Options *options) {
    vec_free(&options->files);
    vec_free(&options->dds);
    vec_free(&options->libraries);
    vec_free(&options->include_folders);
    vec_free(&options->warning_rules);
    vec_free(&options->debug.scripts);
    bare_options_free(&options->bare);
    arena_free(&options->arena);
}
