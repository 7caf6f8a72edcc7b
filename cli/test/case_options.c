/* Reads files of options with the command line's own parser. */
#include "cli/test/case_options.h"

#include "cli/host/path.h"
#include "cli/run/session.h"

#include <string.h>

typedef VEC(char *) WordList;

/* Quotes keep blanks in a word, as in a shell, and # starts a comment. False for an open quote. */
static bool split_words(WordList *words, const char *line, Arena *arena) {
    char quote = '\0';
    while (*(line += strspn(line, " ")) && *line != '#') {
        char *word = arena_alloc(arena, strlen(line) + 1);
        vec_push(words, word);
        for (; *line && (quote || *line != ' '); line++) {
            if (*line == quote)
                quote = '\0';
            else if (!quote && strchr("'\"", *line))
                quote = *line;
            else
                *word++ = *line;
        }
    }
    vec_push(words, NULL);
    return !quote;
}

static bool concerns_whole_run(const Options *options) {
    const TestOptions *test = &options->test;
    bool has_report = false;
    for (ReportKind kind = 0; kind < REPORT_KINDS; kind++)
        has_report |= test->reports[kind] != NULL;
    return has_report || test->submissions || test->jobs || test->megabytes || test->records ||
           test->is_quiet || options->wants_help || options->wants_version;
}

static bool read_line(Options *options, const TextLine *line, Position position, const Suite *suite,
                      Context *context) {
    WordList words = {0};
    Diagnostics found = {0};
    if (!split_words(&words, line->utf8, &context->arena))
        diag_error(&found, position, "a quote is not closed");
    else
        options_add(options, COMMAND_TEST, words.items, suite->folder, &found);
    if (options->files.count > 0)
        diag_error(&found, position, "'%s' is not an option", options->files.items[0]);
    if (concerns_whole_run(options))
        diag_error(&found, position, "this is for the whole run, so give it on the command line");
    for (size_t i = 0; i < found.list.count; i++)
        diag_error(&context->diags, position, "%s", found.list.items[i].message);
    bool is_right = found.errors == 0;
    diag_free(&found);
    vec_free(&words);
    return is_right;
}

static void read_file(Options *options, const char *path, const Suite *suite, Context *context) {
    Text text;
    if (!path ||
        !suite_read_text(&text, path, context->options->page, &context->arena, &context->diags))
        return;
    for (size_t i = 0; i < text.count; i++)
        if (!read_line(options, &text.lines[i], text_position(path, &text.lines[i], 0), suite,
                       context))
            return;
}

/* A program can read any file in a library, and in the folders of --data too. */
static void refuse_exposure(const char *path, bool is_deep, const char *secret, const char *what,
                            Diagnostics *diags) {
    if (secret && (is_deep ? path_holds(path, secret) : strcmp(path, secret) == 0))
        diag_error(diags, diag_file(NULL),
                   "programs could read %s through %s; keep what they may read in a folder of its "
                   "own",
                   what, path);
}

static void anchor_path(const char **path, bool is_deep, const Suite *suite, Context *context) {
    Arena *arena = &context->arena;
    Diagnostics *diags = &context->diags;
    const char *resolved = folder_resolve(*path, arena, diags);
    if (!resolved)
        return;
    *path = resolved;
    refuse_exposure(resolved, is_deep, suite->folder, "the expected output", diags);
    const char *submissions = context->options->test.submissions;
    if (submissions)
        refuse_exposure(resolved, is_deep, folder_resolve(submissions, arena, diags), "each other",
                        diags);
}

static void anchor_paths(Options *options, const Suite *suite, Context *context) {
    for (size_t i = 0; i < options->libraries.count; i++)
        anchor_path(&options->libraries.items[i], false, suite, context);
    for (size_t i = 0; i < options->include_folders.count; i++)
        anchor_path(&options->include_folders.items[i], false, suite, context);
    if (options->data_folder)
        anchor_path(&options->data_folder, true, suite, context);
}

/* As options, the limits override those that a submitted job deck asks for. */
static void set_limit(LimitOption *option, uint64_t otherwise) {
    if (!option->given)
        *option = (LimitOption){otherwise, true};
}

static void require_same_assembly(const Case *test, const Options *usual, Diagnostics *diags) {
    const Options *own = &test->options;
    if (own->environment != usual->environment || own->arch != usual->arch ||
        own->page != usual->page || own->include_folders.count != usual->include_folders.count ||
        strcmp(own->sysparm ? own->sysparm : "", usual->sysparm ? usual->sysparm : "") != 0)
        diag_error(
            diags, diag_file(test->paths[PART_OPTIONS]),
            "a program is assembled once for all cases, so -I, --sysparm, --env, --arch and --codepage "
            "belong in default.options");
}

void case_read_options(Case *test, const Suite *suite, Context *context) {
    Options *options = &test->options;
    size_t earlier_errors = context->diags.errors;
    *options = options_defaults();
    read_file(options, suite->defaults.paths[PART_OPTIONS], suite, context);
    if (test != &suite->defaults)
        read_file(options, test->paths[PART_OPTIONS], suite, context);
    if (context->diags.errors > earlier_errors)
        return;
    options_add(options, COMMAND_TEST, context->options->arguments, NULL, &context->diags);
    anchor_paths(options, suite, context);

    Limits limits = session_default_limits(ENVIRONMENT_ASSIST);
    set_limit(&options->max_instructions, limits.instructions);
    set_limit(&options->max_lines, limits.lines);
    set_limit(&options->timeout_milliseconds, limits.milliseconds);

    const Options *given = context->options;
    bool runs_own_program =
        test->paths[PART_PROGRAM] && given->files.count == 1 && !given->test.submissions;
    if (!runs_own_program)
        require_same_assembly(test, &suite->defaults.options, &context->diags);
}
