/* Loads libedit only when a prompt is needed, so that no other command pays for it at start-up. */
#include "config.h"

#include "cli/debug/prompt.h"

#include "cli/debug/language/expression.h"
#include "cli/host/messages.h"

#include <ctype.h>
#include <dlfcn.h>
#include <errno.h>
#include <histedit.h>
#include <locale.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { HISTORY_SIZE = 1000, MOST_CHOICES_SHOWN = 100, SCREEN_WIDTH = 80, CHOICE_WIDTH = 20 };

#define EDIT_FUNCTIONS(X)                                                                          \
    X(el_init)                                                                                     \
    X(el_end)                                                                                      \
    X(el_set)                                                                                      \
    X(el_gets) X(el_line) X(el_insertstr) X(el_source) X(history_init) X(history_end) X(history)

typedef struct {
#define DECLARE(name) __typeof__(name) *(name);
    EDIT_FUNCTIONS(DECLARE)
#undef DECLARE
} Library;

struct Prompt {
    Completer completer;
    const char *text;
    Library library;
    EditLine *editor; /* NULL without the library */
    History *history;
};

/* libedit gives its callbacks only the editor, and asking that for more takes the library. */
static Prompt *open_prompt;

/* ISO C has no cast from an object pointer to a function pointer. */
static bool find_function(void *handle, const char *name, void *function) {
    void *address = dlsym(handle, name);
    memcpy(function, &address, sizeof address);
    return address;
}

static bool load_library(Library *library) {
    void *handle = dlopen(LIBEDIT_SONAME, RTLD_NOW);
    bool is_whole = handle;
#define FIND(name) is_whole = is_whole && find_function(handle, #name, &library->name);
    EDIT_FUNCTIONS(FIND)
#undef FIND
    return is_whole;
}

static const char *prompt_text(EditLine *editor) {
    (void)editor;
    return open_prompt->text;
}

static int by_spelling(const void *one, const void *other) {
    return strcmp(*(const char *const *)one, *(const char *const *)other);
}

static void keep_matches(WordList *words, const char *start, size_t length) {
    size_t kept = 0;
    vec_sort(words, by_spelling);
    for (size_t i = 0; i < words->count; i++)
        if (strncasecmp(words->items[i], start, length) == 0 &&
            (kept == 0 || strcmp(words->items[kept - 1], words->items[i]) != 0))
            words->items[kept++] = words->items[i];
    words->count = kept;
}

static size_t common_length(const WordList *words) {
    const char *first = words->items[0], *last = *vec_last(words);
    size_t length = 0;
    while (first[length] && first[length] == last[length])
        length++;
    return length;
}

static void show_choices(const WordList *words) {
    Buffer text = {0};
    for (size_t i = 0, start = 0; i < words->count && i < MOST_CHOICES_SHOWN; i++) {
        if (i % (SCREEN_WIDTH / CHOICE_WIDTH) == 0)
            buffer_add_byte(&text, '\n');
        else
            view_pad(&text, start, CHOICE_WIDTH);
        start = text.size;
        messages_add_safely(&text, words->items[i]);
    }
    (void)printf("%s%s\n", buffer_text(&text), words->count > MOST_CHOICES_SHOWN ? "\n..." : "");
    (void)fflush(stdout);
    buffer_free(&text);
}

/* The rest is inserted in the letter case of what was typed. */
static unsigned char offer(const Prompt *prompt, const WordList *words, const char *start,
                           size_t length) {
    if (words->count == 0)
        return CC_ERROR;
    size_t common = common_length(words);
    if (words->count > 1 && common <= length) {
        show_choices(words);
        return CC_REDISPLAY;
    }
    char *rest = mem_format("%.*s%s", (int)(common - length), words->items[0] + length,
                            words->count == 1 ? " " : "");
    for (char *each = rest; *each && strncmp(words->items[0], start, length) != 0; each++)
        *each = (char)tolower((unsigned char)*each);
    prompt->library.el_insertstr(prompt->editor, rest);
    free(rest);
    return CC_REFRESH;
}

static unsigned char complete(EditLine *editor, int key) {
    (void)key;
    const Prompt *prompt = open_prompt;
    const LineInfo *line = prompt->library.el_line(editor);
    const char *start = line->cursor,
               *blank = memchr(line->buffer, ' ', (size_t)(start - line->buffer));
    while (start > line->buffer && (!blank || expr_is_name_character(start[-1])))
        start--;
    size_t length = (size_t)(line->cursor - start);
    char *before = mem_strndup(line->buffer, (size_t)(start - line->buffer));
    WordList words = {0};
    prompt->completer.list(prompt->completer.context, before, &words);
    keep_matches(&words, start, length);
    unsigned char result = offer(prompt, &words, start, length);
    vec_free(&words);
    free(before);
    return result;
}

static void start_editor(Prompt *prompt) {
    const Library *library = &prompt->library;
    HistEvent event;
    (void)setlocale(LC_CTYPE, "");
    prompt->editor = library->el_init("s360", stdin, stdout, stderr);
    if (!prompt->editor)
        return;
    prompt->history = library->history_init();
    library->history(prompt->history, &event, H_SETSIZE, HISTORY_SIZE);
    library->history(prompt->history, &event, H_SETUNIQUE, 1);
    library->el_set(prompt->editor, EL_EDITOR, "emacs");
    library->el_set(prompt->editor, EL_SIGNAL, 1);
    library->el_set(prompt->editor, EL_PROMPT, prompt_text);
    library->el_set(prompt->editor, EL_HIST, library->history, prompt->history);
    library->el_set(prompt->editor, EL_ADDFN, "complete", "Complete the word", complete);
    library->el_set(prompt->editor, EL_BIND, "^I", "complete", NULL);
    library->el_set(prompt->editor, EL_BIND, "^R", "em-inc-search-prev", NULL);
    library->el_source(prompt->editor, NULL);
}

Prompt *prompt_open(Completer completer) {
    Prompt *prompt = mem_alloc(sizeof *prompt);
    prompt->completer = completer;
    open_prompt = prompt;
    if (isatty(STDOUT_FILENO) && load_library(&prompt->library))
        start_editor(prompt);
    return prompt;
}

void prompt_close(Prompt *prompt) {
    if (prompt && prompt->editor) {
        prompt->library.el_end(prompt->editor);
        prompt->library.history_end(prompt->history);
    }
    open_prompt = NULL;
    free(prompt);
}

/* A byte at a time, so that nothing is taken which the program was to read. */
static PromptResult read_plainly(const Prompt *prompt, Buffer *line) {
    (void)fputs(prompt->text, stderr);
    for (uint8_t byte = 0;; buffer_add_byte(line, byte)) {
        ssize_t count = read(STDIN_FILENO, &byte, 1);
        if (count <= 0)
            return count < 0 && errno == EINTR ? PROMPT_CANCELLED : PROMPT_END;
        if (byte == '\n')
            return PROMPT_LINE;
    }
}

PromptResult prompt_read(Prompt *prompt, const char *text, Buffer *line) {
    prompt->text = text;
    if (!prompt->editor)
        return read_plainly(prompt, line);
    int count = 0;
    const char *typed = prompt->library.el_gets(prompt->editor, &count);
    if (!typed)
        return count < 0 && errno == EINTR ? PROMPT_CANCELLED : PROMPT_END;
    buffer_add(line, typed, strcspn(typed, "\r\n"));
    if (line->size > 0)
        prompt->library.history(prompt->history, &(HistEvent){0}, H_ENTER, buffer_text(line));
    return PROMPT_LINE;
}
