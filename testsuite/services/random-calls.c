/* Whatever a program hands to a supervisor call, the run ends with an outcome, and the same one
 * each time. Under the sanitizers this also looks for faults in the services themselves. */
#include "runtime/runtime.h"
#include "testsuite/lib/check.h"

enum { PROGRAMS = 400, CALLS = 6, WORDS = 64, WORD = 4, CODE_SIZE = 64, ORIGIN = 0x8000 };
enum { SIZE = CODE_SIZE + WORDS * WORD, MOST_INSTRUCTIONS = 200, MOST_LINES = 200 };

static const uint8_t calls[] = {1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 14,
                                35, 40, 41, 46, 47, 48, 51, 56, 60, 93, 120};

static HostStatus open_file(void *context, const FileRequest *request, OpenedFile *opened) {
    (void)context;
    *opened = (OpenedFile){0};
    return request->direction == FILE_OUTPUT ? HOST_OK : HOST_MISSING;
}

static HostStatus write_line(void *context, HostFile *file, const OutputRecord *record) {
    (void)context, (void)file, (void)record;
    return HOST_OK;
}

static HostStatus close_file(void *context, HostFile *file) {
    (void)context, (void)file;
    return HOST_OK;
}

/* Every name is the program itself. */
static HostStatus find(void *context, const char *name, const char *dd_name, FoundProgram *found) {
    (void)name, (void)dd_name;
    *found = (FoundProgram){.program = {.module = context}};
    return HOST_OK;
}

/* Mostly the stuff of parameter lists: small numbers, and addresses with or without flags. */
static uint32_t random_word(Random *random) {
    uint32_t flags = random_below(random, 3) == 0 ? random_below(random, 256) << 24 : 0;
    switch (random_below(random, 8)) {
    case 0:
        return (uint32_t)random_next(random);
    case 1:
    case 2:
        return flags | random_below(random, 16) << 16 * random_below(random, 2);
    default:
        return flags | (ORIGIN + CODE_SIZE + random_below(random, WORDS) * WORD);
    }
}

static void write_program(Buffer *image, Random *random) {
    enum { LR_12_15 = 0x18CF, SVC = 0x0A00, BASE_12 = 0xC000 };
    const uint32_t load_15_to_1 = 0x98F10000 | BASE_12;
    buffer_add_be(image, 2, LR_12_15);
    for (unsigned i = 0; i < CALLS; i++) {
        buffer_add_be(image, WORD, load_15_to_1 + CODE_SIZE + random_below(random, WORDS) * WORD);
        buffer_add_be(image, 2, SVC | calls[random_below(random, COUNT_OF(calls))]);
    }
    buffer_fill(image, 0, CODE_SIZE - image->size);
    while (image->size < SIZE)
        buffer_add_be(image, WORD, random_word(random));
}

static Outcome run(LoadModule *module) {
    RuntimeOptions options = {.arch = ARCH_370,
                              .limits = {.instructions = MOST_INSTRUCTIONS, .lines = MOST_LINES}};
    Host host = {
        .open = open_file, .write = write_line, .close = close_file, .libraries = {module, find}};
    Diagnostics diags = {0};
    Runtime *runtime = runtime_create(&options, &host, &(Program){.module = module}, &diags);
    Outcome outcome = *runtime_run(runtime, RUNTIME_TO_THE_END);
    runtime_free(runtime);
    diag_free(&diags);
    return outcome;
}

int main(void) {
    Random random = random_start();
    uint64_t programs = check_setting("S360_ROUNDS", PROGRAMS), sound = 0, past_first_call = 0;
    for (uint64_t i = 0; i < programs; i++) {
        LoadModule module = {0};
        write_program(&module.image, &random);
        Outcome first = run(&module), second = run(&module);
        sound += first.kind != OUTCOME_RUNNING && first.kind == second.kind &&
                 first.abend.code == second.abend.code && first.instructions == second.instructions;
        past_first_call += first.instructions > 3;
        module_free(&module);
    }
    check(sound == programs, "random calls end, and in the same way twice");
    check(past_first_call > programs / 3, "many of them get past their first call");
    return 0;
}
