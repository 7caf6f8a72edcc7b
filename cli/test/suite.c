/* Reads the cases' files, so that every fault of the suite is found before anything is graded. */
#include "cli/test/suite.h"

#include "cli/options/argument.h"
#include "cli/status.h"
#include "cli/test/case_options.h"
#include "cli/test/suite_files.h"
#include "cli/test/visible.h"

#include <string.h>
#include <strings.h>

enum { MOST_POINTS = 1000000 };

bool suite_read_text(Text *text, const char *path, const CodePage *page, Arena *arena,
                     Diagnostics *diags) {
    Input input;
    return input_read_binary(&input, path, arena, diags) &&
           text_decode(text, path, input.contents, page, arena, diags);
}

static void check_file(const char *path, bool is_binary, Context *context) {
    Arena arena = {0};
    if (path && is_binary)
        input_read_binary(&(Input){0}, path, &arena, &context->diags);
    else if (path)
        suite_read_text(&(Text){0}, path, context->options->page, &arena, &context->diags);
    arena_free(&arena);
}

static void check_data(const Case *test, Context *context) {
    for (CasePart part = PART_INPUT; part <= PART_OUTPUT; part++) {
        check_file(test->paths[part], false, context);
        for (size_t i = 0; i < test->dds.count; i++)
            check_file(test->dds.items[i].paths[part], test->dds.items[i].is_binary, context);
    }
}

static bool parse_status(Case *test, const char *word) {
    uint64_t code = 0;
    if (strcasecmp(word, "any") == 0)
        test->status = STATUS_ANY_RETURN;
    else if (strcasecmp(word, "abend") == 0)
        test->status = STATUS_ABEND;
    else if (!argument_count(&code, word) &&
             (code <= STATUS_HIGHEST_RETURN_CODE || code == STATUS_ABEND || code == STATUS_LIMIT))
        test->status = (int)code;
    else
        return false;
    return true;
}

static bool parse_points(Case *test, const char *word) {
    char *end;
    double points = strtod(word, &end);
    if (end == word || *end || word[strspn(word, "0123456789.")] || points > MOST_POINTS)
        return false;
    test->points = (uint64_t)(points * 2 * POINT + 1) / 2;
    return true;
}

/* Reads a file that holds one word. */
static void read_value(Case *test, CasePart part, bool (*parse)(Case *, const char *),
                       const char *expected, Context *context) {
    const char *path = test->paths[part];
    Text text;
    if (!path ||
        !suite_read_text(&text, path, context->options->page, &context->arena, &context->diags))
        return;
    Position position = diag_file(path);
    size_t words = 0;
    bool is_valid = true;
    for (size_t i = 0; i < text.count && is_valid; i++) {
        const char *word = text.lines[i].utf8 + strspn(text.lines[i].utf8, " ");
        if (*word) {
            position = text_position(path, &text.lines[i], 0);
            is_valid = ++words == 1 && parse(test, word);
        }
    }
    if (!is_valid || words == 0)
        diag_error(&context->diags, position, "this file should hold just %s", expected);
}

/* The program starts in the driver even if only a submission's END names an entry point. */
static void make_entry(Deck *deck) {
    for (uint32_t id = 1; id <= deck->by_id.count && !deck->entry_id && !*deck->entry_name; id++) {
        const EsdItem *item = deck_symbol(deck, id);
        if (item && item->length && (item->type == ESD_SECTION || item->type == ESD_PRIVATE)) {
            deck->entry_id = id;
            deck->entry_address = item->address;
        }
    }
}

static void build_driver(Suite *suite, Case *test, Context *context) {
    const char *path = test->paths[PART_DRIVER];
    if (!path || context->diags.errors > 0)
        return;
    const Options *given = context->options;
    context->options = &test->options;
    LinkUnitList *units = arena_alloc(&context->arena, sizeof *units);

    /* In ASSIST's dialect it could not refer to another source. */
    Build build = {.context = context, .environment = ENVIRONMENT_OS};
    Input input;
    if (input_read(&input, path, test->options.page, &context->arena, &context->diags) ==
        READ_DONE) {
        if (input.kind == INPUT_JOB)
            diag_error(&context->diags, diag_file(path), "a driver cannot be a job deck");
        else if (input.kind == INPUT_SOURCE ? build_add_source(&build, &input, &(Text){0})
                                            : build_add_decks(&build, &input))
            make_entry(&build.units.items->deck);
    }
    *units = build.units;
    build.units = (LinkUnitList){0};
    build_free(&build);
    vec_push(&suite->drivers, units);
    test->driver = units;
    context->options = given;
}

static void anchor(const char **path, const Suite *suite, Arena *arena) {
    if (*path)
        *path = path_join(suite->folder, path_last_name(*path), arena);
}

/* Messages give paths as the user wrote them, but the cases run in other folders. */
static void anchor_case(Case *test, const Suite *suite, Arena *arena) {
    for (CasePart part = 0; part < PART_KINDS; part++)
        anchor(&test->paths[part], suite, arena);
    for (size_t i = 0; i < test->dds.count; i++)
        for (CasePart part = PART_INPUT; part <= PART_OUTPUT; part++)
            anchor(&test->dds.items[i].paths[part], suite, arena);
}

static void read_case(Suite *suite, Case *test, Context *context) {
    test->title = visible_copy(test->name, &context->arena);
    check_data(test, context);
    read_value(test, PART_STATUS, parse_status, "a return code from 0 to 120, any or abend",
               context);
    read_value(test, PART_POINTS, parse_points, "a number of points, such as 5 or 2.5", context);
    case_read_options(test, suite, context);
    build_driver(suite, test, context);
}

static void inherit_files(Case *test, const Case *defaults, Diagnostics *diags) {
    if (!test->paths[PART_INPUT])
        test->paths[PART_INPUT] = defaults->paths[PART_INPUT];
    for (size_t i = 0; i < defaults->dds.count; i++) {
        const CaseDd *usual = &defaults->dds.items[i];
        CaseDd *dd = case_dd(test, usual->name);
        if (dd->paths[PART_INPUT])
            continue;
        if (dd->paths[PART_OUTPUT] && dd->is_binary != usual->is_binary)
            diag_error(diags, diag_file(dd->paths[PART_OUTPUT]),
                       "DD %s cannot be both text and binary", dd->name);
        dd->paths[PART_INPUT] = usual->paths[PART_INPUT];
        dd->is_binary = usual->is_binary;
    }
}

static void refuse_default_output(const Case *defaults, Diagnostics *diags) {
    const char *path = defaults->paths[PART_OUTPUT];
    for (size_t i = 0; i < defaults->dds.count && !path; i++)
        path = defaults->dds.items[i].paths[PART_OUTPUT];
    if (path)
        diag_error(diags, diag_file(path),
                   "expected output belongs to one case, and none may be named " DEFAULT_CASE);
}

static void require_output(const Case *test, const char *folder, Context *context) {
    if (!test->paths[PART_OUTPUT] && !context->options->test.records)
        diag_error(&context->diags, diag_file(folder),
                   "the case %s has no expected output; write %s.out, or have --record do so",
                   test->name, test->name);
}

static void read_cases(Suite *suite, const char *folder, Context *context) {
    const Case *defaults = &suite->defaults;
    for (size_t i = 0; i < suite->cases.count; i++) {
        Case *test = &suite->cases.items[i];
        test->status = defaults->status;
        test->points = defaults->points;
        test->driver = defaults->driver;
        require_output(test, folder, context);
        read_case(suite, test, context);
        inherit_files(test, defaults, &context->diags);
        anchor_case(test, suite, &context->arena);
    }
}

bool suite_read(Suite *suite, const char *folder, Context *context) {
    Diagnostics *diags = &context->diags;
    *suite = (Suite){.folder = folder_resolve(folder, &context->arena, diags),
                     .defaults = {.name = DEFAULT_CASE, .points = POINT}};
    if (!suite->folder)
        return false;
    suite->title = visible_copy(path_last_name(suite->folder), &context->arena);
    suite_find_files(suite, folder, context);
    if (suite->cases.count == 0 && diags->errors == 0)
        diag_error(diags, diag_file(folder),
                   "this folder has no cases; each is a file NAME.out, perhaps with NAME.in");
    refuse_default_output(&suite->defaults, diags);
    size_t earlier_errors = diags->errors;
    read_case(suite, &suite->defaults, context);
    if (diags->errors == earlier_errors) /* or each case would repeat them */
        read_cases(suite, folder, context);
    for (size_t i = 0; i < suite->model.count; i++)
        anchor(&suite->model.items[i], suite, &context->arena);
    for (size_t i = 0; i < suite->members.count; i++)
        anchor(&suite->members.items[i], suite, &context->arena);
    return diags->errors == 0;
}

static void free_case(Case *test) {
    vec_free(&test->dds);
    options_free(&test->options);
}

void suite_free(Suite *suite) {
    for (size_t i = 0; i < suite->cases.count; i++)
        free_case(&suite->cases.items[i]);
    free_case(&suite->defaults);
    for (size_t i = 0; i < suite->drivers.count; i++)
        link_units_free(suite->drivers.items[i]);
    vec_free(&suite->drivers);
    vec_free(&suite->cases);
    vec_free(&suite->model);
    vec_free(&suite->members);
}
