#include "testsuite/fuzz/support/tools.h"

#include "common/utf8.h"

#include <fcntl.h>
#include <ftw.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { DELETE = 0x7F, LAST_CONTROL = 0x9F, OPEN_FOLDERS = 8 };

void tools_break_law(const char *file, int line, const char *law) {
    fprintf(stderr, "%s:%d: this law is broken: %s\n", file, line, law);
    abort();
}

static bool is_safe_to_show(const char *text, size_t size) {
    for (const char *end = text + size; text < end;) {
        uint32_t character = utf8_take(&text);
        if (character < ' ' ? character != '\n' : character >= DELETE && character <= LAST_CONTROL)
            return false;
    }
    return true;
}

static bool is_failure(CommandId command, int status) {
    bool has_return_codes = command_table[command].misuse_status == STATUS_RUN_MISUSE;
    return status > (has_return_codes ? STATUS_HIGHEST_RETURN_CODE : STATUS_DONE);
}

static int run_words(CommandId command, int (*work)(Context *), char *const *words) {
    char *said = NULL;
    size_t size = 0;
    Options options;
    Context context = {.options = &options,
                       .date_is_fixed = true,
                       .messages = {.stream = open_memstream(&said, &size), .program = "fuzz"},
                       .input = open("/dev/null", O_RDONLY),
                       .output = fopen("/dev/null", "w")};
    LAW(options_parse(&options, command, words, &context.diags));
    int status = work(&context);
    context_finish(&context);
    options_free(&options);
    close(context.input);
    fclose(context.output);
    fclose(context.messages.stream);

    if (getenv("S360_VERBOSE"))
        fprintf(stderr, "%s%s: status %d\n", said, command_table[command].name, status);
    LAW(size > 0 || !is_failure(command, status));
    LAW(utf8_is_valid((Bytes){(const uint8_t *)said, size}));
    LAW(is_safe_to_show(said, size));
    free(said);
    return status;
}

int tools_run_work(CommandId command, int (*work)(Context *), const char *line) {
    char *copy = mem_strdup(line), *rest = copy;
    VEC(char *) words = {0};
    do
        vec_push(&words, strtok_r(words.count ? NULL : copy, " ", &rest));
    while (*vec_last(&words));
    int status = run_words(command, work, words.items);
    vec_free(&words);
    free(copy);
    return status;
}

int tools_run(CommandId command, const char *format, ...) {
    static int (*const works[])(Context *) = {
        [COMMAND_AS] = command_assemble,  [COMMAND_LD] = command_link,
        [COMMAND_SIM] = command_simulate, [COMMAND_RUN] = command_run,
        [COMMAND_DEBUG] = command_debug,  [COMMAND_DUMP] = command_dump};
    va_list arguments;
    va_start(arguments, format);
    char *line = mem_vformat(format, arguments);
    va_end(arguments);
    int status = tools_run_work(command, works[command], line);
    free(line);
    return status;
}

void tools_write(const char *path, Bytes contents) {
    (void)unlink(path); /* a file that is overwritten would be forced out to the disk */
    FILE *file = fopen(path, "wb");
    LAW(file && (contents.size == 0 || fwrite(contents.data, contents.size, 1, file) == 1));
    LAW(fclose(file) == 0);
}

void tools_write_text(const char *path, const char *text) {
    tools_write(path, (Bytes){(const uint8_t *)text, strlen(text)});
}

Buffer tools_read(const char *path) {
    Buffer contents = {0};
    Diagnostics diags = {0};
    LAW(input_read_bytes(&contents, path, &diags));
    diag_free(&diags);
    return contents;
}

bool tools_exists(const char *path) {
    return access(path, F_OK) == 0;
}

static int remove_inner(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind;
    return place->level > 0 ? remove(path) : 0;
}

void tools_empty_folder(const char *path) {
    (void)mkdir(path, S_IRWXU);
    LAW(nftw(path, remove_inner, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) == 0);
}
