/* A file that fits no rule is an error: it may be a case that would otherwise never run. */
#include "cli/test/suite_files.h"

#include "cli/host/catalog.h"
#include "cli/test/submission.h"
#include "common/spelling.h"
#include "common/strings.h"

#include <string.h>
#include <strings.h>

static const char *const suffixes[] = {[PART_INPUT] = "in",
                                       [PART_OUTPUT] = "out",
                                       [PART_STATUS] = "status",
                                       [PART_POINTS] = "points",
                                       [PART_OPTIONS] = "options"};

typedef struct {
    Suite *suite;
    Arena *arena;
    Diagnostics *diags;
} Finder;

/* Ends the name at its last period, and returns what followed; or "" if it has none. */
static const char *cut_suffix(char *name) {
    char *period = strrchr(name, '.');
    if (!period)
        return "";
    *period = '\0';
    return period + 1;
}

static Case *find_case(Suite *suite, const char *name) {
    for (size_t i = suite->cases.count; i-- > 0;)
        if (strcmp(suite->cases.items[i].name, name) == 0)
            return &suite->cases.items[i];
    return NULL;
}

static Case *case_named(Suite *suite, const char *name) {
    if (strcmp(name, DEFAULT_CASE) == 0)
        return &suite->defaults;
    Case *test = find_case(suite, name);
    if (test)
        return test;
    vec_push(&suite->cases, (Case){.name = name});
    return vec_last(&suite->cases);
}

CaseDd *case_dd(Case *test, const char *name) {
    for (size_t i = 0; i < test->dds.count; i++)
        if (strcmp(test->dds.items[i].name, name) == 0)
            return &test->dds.items[i];
    vec_push(&test->dds, (CaseDd){.name = name});
    return vec_last(&test->dds);
}

const char *case_path(const Suite *suite, const Case *test, CasePart part, Arena *arena) {
    return path_join(suite->folder, arena_format(arena, "%s.%s", test->name, suffixes[part]),
                     arena);
}

static void set_path(const Finder *finder, const char **slot, const char *path) {
    if (*slot)
        diag_error(finder->diags, diag_file(path), "%s serves the same purpose; remove one", *slot);
    *slot = path;
}

static bool is_dd_name(const char *name) {
    size_t length = strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ@#$0123456789");
    return length > 0 && length <= DD_NAME_LENGTH && !name[length] &&
           !(*name >= '0' && *name <= '9');
}

static bool take_dd(const Finder *finder, char *stem, CasePart part, bool is_binary,
                    const char *path) {
    const char *period = strrchr(stem, '.');
    if (part > PART_OUTPUT || !period || !is_dd_name(period + 1))
        return false;
    const char *name = cut_suffix(stem);
    CaseDd *dd = case_dd(case_named(finder->suite, stem), name);
    if (dd->paths[part == PART_INPUT ? PART_OUTPUT : PART_INPUT] && dd->is_binary != is_binary)
        diag_error(finder->diags, diag_file(path), "DD %s cannot be both text and binary", name);
    dd->is_binary = is_binary;
    set_path(finder, &dd->paths[part], path);
    return true;
}

static bool take_case_file(const Finder *finder, const char *path) {
    char *stem = arena_strdup(finder->arena, path_last_name(path));
    bool is_binary = catalog_is_binary(stem);
    if (is_binary)
        cut_suffix(stem);
    const char *suffix = cut_suffix(stem);
    for (CasePart part = 0; part < COUNT_OF(suffixes); part++) {
        if (strcmp(suffix, suffixes[part]) != 0)
            continue;
        if (take_dd(finder, stem, part, is_binary, path))
            return true;
        if (!is_binary)
            case_named(finder->suite, stem)->paths[part] = path;
        return !is_binary;
    }
    return false;
}

static void take_program(const Finder *finder, const char *path) {
    char *stem = arena_strdup(finder->arena, path_last_name(path));
    cut_suffix(stem);
    if (strcasecmp(stem, "driver") == 0)
        set_path(finder, &finder->suite->defaults.paths[PART_DRIVER], path);
    else if (strcasecmp(cut_suffix(stem), "driver") == 0)
        set_path(finder, &case_named(finder->suite, stem)->paths[PART_DRIVER], path);
    else
        vec_push(&finder->suite->model, path);
}

static bool is_passed_over(const char *name) {
    return submission_is_notes(name) || submission_has_suffix(name, ".exp " SOURCEMAP_SUFFIX);
}

static void report_misnamed(const Finder *finder, const char *path) {
    char *stem = arena_strdup(finder->arena, path_last_name(path));
    const char *suffix = cut_suffix(stem);
    if (strcasecmp(suffix, "txt") == 0) /* as Notepad adds */
        suffix = cut_suffix(stem);
    Spelling spelling = spelling_start(suffix);
    for (size_t i = 0; i < COUNT_OF(suffixes); i++) {
        spelling_consider(&spelling, suffixes[i]);
        if (strncasecmp(suffix, suffixes[i], strlen(suffixes[i])) == 0)
            spelling = (Spelling){.wanted = suffix, .nearest = suffixes[i]};
    }
    if (spelling.nearest)
        diag_error(finder->diags, diag_file(path), "no case would use this; did you mean %s.%s?",
                   stem, spelling.nearest);
    else
        diag_error(finder->diags, diag_file(path),
                   "no case would use this; a case's files are NAME.in, NAME.out, NAME.status, "
                   "NAME.points, NAME.options, NAME.DD.in and NAME.DD.out");
}

static void take_folder(const Finder *finder, const char *path) {
    if (strcmp(path_last_name(path), "solution") == 0) {
        vec_push(&finder->suite->model, path);
        return;
    }
    PathList inner = {0};
    Diagnostics unheard = {0}; /* it need not be readable */
    folder_list(&inner, path, finder->arena, &unheard);
    size_t i = 0;
    while (i < inner.count && !submission_has_suffix(inner.items[i], ".out"))
        i++;
    if (i < inner.count)
        diag_warning(finder->diags, "inner-cases", diag_file(path),
                     "the cases in this folder are not run; it is a suite of its own");
    diag_free(&unheard);
    vec_free(&inner);
}

static void take_entry(const Finder *finder, const char *path) {
    const char *name = path_last_name(path);
    if (shelf_is_folder(path))
        take_folder(finder, path);
    else if (!input_is_regular(path))
        diag_error(finder->diags, diag_file(path), "this is not a plain file");
    else if (submission_is_program(name))
        take_program(finder, path);
    else if (submission_is_member(name))
        vec_push(&finder->suite->members, path);
    else if (!take_case_file(finder, path) && !is_passed_over(name))
        report_misnamed(finder, path);
}

/* NAME.asm is a part of the model solution only if there is no case NAME. */
static void give_cases_their_programs(const Finder *finder) {
    PathList *model = &finder->suite->model;
    size_t kept = 0;
    for (size_t i = 0; i < model->count; i++) {
        char *stem = arena_strdup(finder->arena, path_last_name(model->items[i]));
        Case *test = *cut_suffix(stem) ? find_case(finder->suite, stem) : NULL;
        if (test)
            set_path(finder, &test->paths[PART_PROGRAM], model->items[i]);
        else
            model->items[kept++] = model->items[i];
    }
    model->count = kept;
}

/* Such as one.master.out, which was meant for the DD MASTER of the case one. */
static void refuse_lower_case_dds(const Finder *finder) {
    Suite *suite = finder->suite;
    for (size_t i = 0; i < suite->cases.count; i++) {
        const char *name = suite->cases.items[i].name;
        char *stem = arena_strdup(finder->arena, name);
        char *dd_name = string_upper(arena_strdup(finder->arena, cut_suffix(stem)));
        if (is_dd_name(dd_name) && find_case(suite, stem))
            diag_error(finder->diags, diag_file(NULL),
                       "the files %s.* look like a DD of the case %s; name them %s.%s.*, or if "
                       "they are a case, %s-%s.*",
                       name, stem, stem, dd_name, stem, name + strlen(stem) + 1);
    }
}

static int compare_cases(const void *left, const void *right) {
    return folder_compare_names(((const Case *)left)->name, ((const Case *)right)->name);
}

void suite_find_files(Suite *suite, const char *folder, Context *context) {
    Finder finder = {suite, &context->arena, &context->diags};
    PathList paths = {0};
    folder_list(&paths, folder, finder.arena, finder.diags);
    for (size_t i = 0; i < paths.count; i++)
        take_entry(&finder, paths.items[i]);
    vec_free(&paths);
    vec_sort(&suite->cases, compare_cases);
    give_cases_their_programs(&finder);
    refuse_lower_case_dds(&finder);
}
