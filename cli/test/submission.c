/* Picks the program out of whatever a student has handed in. */
#include "cli/test/submission.h"

#include "cli/test/confine.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#define PROGRAM_SUFFIXES ".asm .mlc .alc .bal .hlasm .s .src .jcl .job"

enum { DEEPEST_FOLDER = 8, MOST_ENTRIES = 1000, MOST_NAMED = 5 };

/* A submission's program is its files of the first of these kinds that it has. */
typedef enum { RANK_SOURCE, RANK_DECK, RANK_TEXT, RANK_OTHER, RANK_NOTES, RANK_MEMBER } Rank;

typedef struct {
    PathList files;
    size_t entries;
    Arena *arena;
    Diagnostics *diags;
} Survey;

bool submission_has_suffix(const char *name, const char *suffixes) {
    const char *suffix = strrchr(path_last_name(name), '.');
    while (suffix && *suffixes) {
        size_t length = strcspn(suffixes, " ");
        if (length == strlen(suffix) && strncasecmp(suffix, suffixes, length) == 0)
            return true;
        suffixes += length + (suffixes[length] == ' ');
    }
    return false;
}

bool submission_is_notes(const char *name) {
    name = path_last_name(name);
    return strncasecmp(name, "README", strlen("README")) == 0 || strcmp(name, "Makefile") == 0 ||
           submission_has_suffix(name, ".md .pdf .html");
}

static Rank rank_of(const char *name) {
    return submission_has_suffix(name, PROGRAM_SUFFIXES)         ? RANK_SOURCE
           : submission_has_suffix(name, ".obj .xmi")            ? RANK_DECK
           : submission_is_notes(name)                           ? RANK_NOTES
           : submission_has_suffix(name, ".txt")                 ? RANK_TEXT
           : submission_has_suffix(name, ".mac .cpy .copy .inc") ? RANK_MEMBER
                                                                 : RANK_OTHER;
}

bool submission_is_program(const char *name) {
    return rank_of(name) <= RANK_DECK;
}

bool submission_is_member(const char *name) {
    return rank_of(name) == RANK_MEMBER;
}

static bool survey_entry(Survey *survey, const char *path, unsigned depth) {
    if (++survey->entries > MOST_ENTRIES || depth > DEEPEST_FOLDER) {
        diag_error(survey->diags, diag_file(NULL),
                   "a submission may have up to %d files, in folders up to %d deep", MOST_ENTRIES,
                   DEEPEST_FOLDER);
        return false;
    }
    EntryKind kind = folder_entry_kind(path);
    if (kind == ENTRY_FILE)
        vec_push(&survey->files, path);
    else if (kind != ENTRY_FOLDER)
        diag_warning(survey->diags, "not-a-file", diag_file(path_last_name(path)),
                     "this is %s, so it is not read",
                     kind == ENTRY_LINK ? "a symbolic link" : "not a plain file");
    PathList inner = {0};
    bool is_read = kind != ENTRY_FOLDER || folder_list(&inner, path, survey->arena, survey->diags);
    for (size_t i = 0; i < inner.count && is_read; i++)
        is_read = survey_entry(survey, inner.items[i], depth + 1);
    vec_free(&inner);
    return is_read;
}

static void report_no_program(const Survey *survey) {
    Buffer names = {0};
    for (size_t i = 0; i < survey->files.count && i < MOST_NAMED; i++)
        buffer_printf(&names, "%s%s", i ? ", " : "", path_last_name(survey->files.items[i]));
    if (survey->files.count == 0)
        diag_error(survey->diags, diag_file(NULL), "no file was handed in");
    else
        diag_error(survey->diags, diag_file(NULL),
                   "cannot tell which is the program among %s%s; end its name with .asm",
                   buffer_text(&names), survey->files.count > MOST_NAMED ? ", ..." : "");
    buffer_free(&names);
}

/* RANK_MEMBER if there is no program. A file that is not named as one must have no rival. */
static Rank choose_rank(const PathList *files) {
    size_t counts[RANK_MEMBER + 1] = {0};
    for (size_t i = 0; i < files->count; i++)
        counts[rank_of(files->items[i])]++;
    Rank rank = RANK_SOURCE;
    while (rank < RANK_MEMBER && counts[rank] == 0)
        rank++;
    return rank <= RANK_DECK || counts[rank] == 1 ? rank : RANK_MEMBER;
}

static bool copy_file(const Survey *survey, const char *path, const char *folder) {
    const char *name = path_last_name(path), *copy = path_join(folder, name, survey->arena);
    struct stat file;
    if (stat(path, &file) == 0 && file.st_size > CONFINE_FILE_SIZE)
        diag_error(survey->diags, diag_file(name), "this file is larger than %d MiB",
                   CONFINE_FILE_MEGABYTES);
    else if (folder_entry_kind(copy) == ENTRY_FILE)
        diag_error(survey->diags, diag_file(name), "two files of this name were handed in");
    else
        return folder_copy_file(path, copy, survey->diags);
    return false;
}

/* With it, an abend in a deck or module names its source line. */
static bool copy_side_file(const Survey *survey, const char *path, const char *folder) {
    char *side = mem_format("%s" SOURCEMAP_SUFFIX, path);
    bool copied = rank_of(path) != RANK_DECK || folder_entry_kind(side) != ENTRY_FILE ||
                  copy_file(survey, side, folder);
    free(side);
    return copied;
}

static bool copy_chosen(PathList *names, const Survey *survey, bool is_named, const char *folder) {
    Rank chosen = choose_rank(&survey->files);
    for (size_t i = 0; i < survey->files.count; i++) {
        const char *path = survey->files.items[i];
        Rank rank = rank_of(path);
        bool is_program = rank != RANK_MEMBER && (is_named || rank == chosen);
        if (!is_program && rank != RANK_MEMBER)
            continue;
        if (!copy_file(survey, path, folder) || !copy_side_file(survey, path, folder))
            return false;
        if (is_program)
            vec_push(names, path_last_name(path));
    }
    if (names->count == 0)
        report_no_program(survey);
    return names->count > 0;
}

bool submission_copy(PathList *names, Submission submission, const PathList *members,
                     const char *folder, Arena *arena, Diagnostics *diags) {
    Survey survey = {.arena = arena, .diags = diags};
    bool copied = true;
    for (size_t i = 0; i < submission.count && copied; i++)
        copied = survey_entry(&survey, submission.paths[i], 0);
    bool has_no_folder = survey.entries == submission.count;
    copied = copied && copy_chosen(names, &survey, has_no_folder, folder);
    for (size_t i = 0; i < members->count && copied; i++) {
        const char *path = members->items[i];
        copied = folder_copy_file(path, path_join(folder, path_last_name(path), arena), diags);
    }
    vec_free(&survey.files);
    return copied;
}
