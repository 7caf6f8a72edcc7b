#include "testsuite/fuzz/support/languages.h"

#include "cli/test/suite.h"
#include "testsuite/fuzz/support/subject.h"
#include "testsuite/fuzz/support/tools.h"

#include <string.h>

/* The size chooses the options, so that an input is a file that the commands take as it is. */
static const char *dialect_for(Bytes input) {
    static const char *const dialects[] = {
        "", "", "", "--env=assist", "--arch=360", "--codepage=1047 --diagnostics=json"};
    return dialects[input.size % COUNT_OF(dialects)];
}

/* Gives each line of the input to `take`, if it is text. */
static void for_each_line(Bytes input, void (*take)(Buffer *, const TextLine *), Buffer *out) {
    Arena arena = {0};
    Diagnostics diags = {0};
    Text text;
    bool is_text = text_decode(&text, "input", input, codepage_default(), &arena, &diags);
    LAW(is_text == (diags.errors == 0));
    for (size_t i = 0; is_text && i < text.count; i++)
        take(out, &text.lines[i]);
    diag_free(&diags);
    arena_free(&arena);
}

static void prepare_text(Seeds *seeds) {
    seeds_gather(seeds, "samples/dates", "*");
    for (size_t i = 0, count = seeds->count; i < count; i++) {
        Buffer wide = {0}, cards = {0};
        buffer_add_text(&wide, "\xFE\xFF");
        for (size_t at = 0; at < seeds->items[i].size; at++) {
            buffer_add_be(&wide, 2, seeds->items[i].data[at]);
            buffer_add_byte(&cards, codepage_default()->to_ebcdic[seeds->items[i].data[at]]);
        }
        vec_push(seeds, wide);
        vec_push(seeds, cards);
    }
    seeds_add_text(seeds, "\xEF\xBB\xBF\xC3\xA9\tA\r\n\xE2\x80\x9C\r\x1A");
}

static void check_line(Buffer *out, const TextLine *line) {
    LAW(line->chars[line->length] == '\0');
    LAW(line->length == 0 || line->chars[line->length - 1] != ' ');
    buffer_printf(out, "%s\n", line->utf8);
}

static size_t read_in_pieces(void *context, uint8_t *into, size_t size) {
    enum { LONGEST_PIECE = 97 };
    Bytes *rest = context;
    size_t piece = 1 + rest->size % LONGEST_PIECE;
    size = size < piece ? size : piece;
    size = size < rest->size ? size : rest->size;
    for (size_t i = 0; i < size; i++, rest->size--)
        into[i] = *rest->data++;
    return size;
}

static void run_text(Bytes input) {
    Buffer lines = {0};
    Diagnostics diags = {0};
    for_each_line(input, check_line, &lines);
    TextStream *stream =
        text_stream_open("input", read_in_pieces, &input, codepage_default(), &diags);
    for (const TextLine *line = text_stream_next(stream); line; line = text_stream_next(stream))
        check_line(&lines, line);
    LAW(text_stream_failed(stream) == (diags.errors > 0));
    text_stream_close(stream);
    diag_free(&diags);
    buffer_free(&lines);
}

static void prepare_source(Seeds *seeds) {
    seeds_gather(seeds, "samples", "*.asm");
    seeds_gather(seeds, "testsuite", "*.asm");
}

static void assemble(const char *options) {
    (void)remove("p.lst");
    (void)remove("p.obj");
    (void)remove("p.obj.dbg");
    int status = tools_run(COMMAND_AS, "%s -l p.lst p.asm", options);
    LAW(status == STATUS_DONE || !tools_exists("p.obj"));
}

static void run_source(Bytes input) {
    tools_write("p.asm", input);
    assemble(dialect_for(input));
}

/* The built-in macros use most of the language. Each is defined in the source, and called. */
static void prepare_macro(Seeds *seeds) {
    seeds_gather(seeds, "runtime/macros", "*.mac");
    for (size_t i = 0; i < seeds->count; i++) {
        Buffer *seed = &seeds->items[i];
        const char *start = strstr(buffer_text(seed), " MACRO\n");
        char name[OBJECT_NAME_LENGTH + 1] = "";
        if (start && sscanf(start, " MACRO &%*s %8s", name) != 1)
            (void)sscanf(start, " MACRO %8s", name);
        buffer_printf(seed, "L %s (2,3),A\n %s 'A'\n", name, name);
    }
    seeds_gather(seeds, "testsuite/asm/macro", "*.asm");
}

static void run_macro(Bytes input) {
    Buffer source = {0};
    buffer_add(&source, input.data, input.size);
    buffer_add_text(&source, "\nA DC F'1'\n END\n");
    tools_write("p.asm", buffer_bytes(&source));
    assemble("--sysparm=A");
    buffer_free(&source);
}

static void run_program(Bytes input) {
    tools_write("p.asm", input);
    tools_write_text("cards", " 12 34\nSECOND\n");
    (void)remove("out");
    tools_run(COMMAND_RUN,
              "%s %s " TOOLS_LIMITS " --dd=SYSIN=cards --dd=IN=cards --dd=OUT=out p.asm",
              dialect_for(input), input.size % 7 < 4 ? "--check" : "");
}

static void prepare_jcl(Seeds *seeds) {
    seeds_gather(seeds, "samples", "*.jcl");
    seeds_gather(seeds, "testsuite", "*.jcl");
}

static void run_jcl(Bytes input) {
    tools_write("p.jcl", input);
    tools_empty_folder("data");
    tools_run(COMMAND_RUN, TOOLS_LIMITS " --data=data p.jcl");
}

static void prepare_debugger(Seeds *seeds) {
    subject_build();
    seeds_gather(seeds, "testsuite/debug", "stdin");
    seeds_add_text(seeds, "break LOOP if TOTAL>1\nwatch TOTAL\nc\nprint ITEM\nx/3i $pc\nedit\nbt\n"
                          "set AMOUNT = 5\nrs\nprint/x R5->NAME\nprint TABLE[1]@2\ninfo using\n");
}

/* `source` and `run <` must not lead out of the scratch folder. */
static void add_command(Buffer *script, const TextLine *line) {
    const char *command = line->utf8 + strcspn(line->utf8, "abcdefghijklmnopqrstuvwxyz"
                                                           "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (!strchr(command, '/') || !strchr("rsRS", *command))
        buffer_printf(script, "%s\n", line->utf8);
}

static void run_debugger(Bytes input) {
    Buffer script = {0};
    buffer_add_text(&script, "# UTF-8: \xC3\xA9\n");
    for_each_line(input, add_command, &script);
    tools_write("script", buffer_bytes(&script));
    LAW(freopen("script", "r", stdin)); /* from there, an error does not end the script */
    tools_run(COMMAND_DEBUG, TOOLS_LIMITS " main.xmi");
    buffer_free(&script);
}

static void prepare_options(Seeds *seeds) {
    tools_empty_folder("cases");
    tools_write_text("cases/a.out", "");
    seeds_gather(seeds, "samples", "*.options");
    seeds_gather(seeds, "testsuite", "*.options");
    for (const Option *option = option_table; option->help; option++) {
        if (!option->long_name || !option_is_for(option, COMMAND_TEST))
            continue;
        vec_push(seeds, (Buffer){0});
        buffer_printf(vec_last(seeds), "%s '%s'\n", option->long_name,
                      option->argument ? option->argument : "");
    }
}

static int read_suite(Context *context) {
    Suite suite = {0};
    bool is_read = suite_read(&suite, context->options->files.items[0], context);
    suite_free(&suite);
    return is_read ? STATUS_DONE : STATUS_TOOL_MISUSE;
}

/* A path must not lead out of the scratch folder. */
static void add_options(Buffer *options, const TextLine *line) {
    if (!strchr(line->utf8, '/'))
        buffer_printf(options, "%s\n", line->utf8);
}

static void run_options(Bytes input) {
    Buffer options = {0};
    buffer_add_text(&options, "# UTF-8: \xC3\xA9\n");
    for_each_line(input, add_options, &options);
    tools_write("cases/default.options", buffer_bytes(&options));
    tools_run_work(COMMAND_TEST, read_suite, "cases");
    buffer_free(&options);
}

const Harness harness_text = {"text", prepare_text, run_text, .takes_text = false};
const Harness harness_source = {"source", prepare_source, run_source, .takes_text = true};
const Harness harness_macro = {"macro", prepare_macro, run_macro, .takes_text = true};
const Harness harness_program = {"program", prepare_source, run_program, .takes_text = true};
const Harness harness_jcl = {"jcl", prepare_jcl, run_jcl, .takes_text = true};
const Harness harness_debugger = {"debugger", prepare_debugger, run_debugger, .takes_text = true};
const Harness harness_options = {"options", prepare_options, run_options, .takes_text = true};
