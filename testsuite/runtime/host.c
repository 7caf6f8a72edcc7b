/* Drives the runtime through a host in memory: slices, observers, the clock and failures. */
#include "common/instruction.h"
#include "runtime/runtime.h"
#include "testsuite/lib/check.h"

#include <inttypes.h>
#include <string.h>

/* Reads a number from each card and prints it, until the cards end. */
static const uint8_t echo_numbers[] = {
    0xE0, 0x00, 0xF0, 0x20, 0x00, 0x50, /* 00 XREAD X'20'(,15),80 */
    0x07, 0x4E,                         /* 06 BCR   4,14          */
    0x53, 0x20, 0xF0, 0x20,             /* 08 XDECI 2,X'20'(,15)  */
    0x52, 0x20, 0xF0, 0x20,             /* 0C XDECO 2,X'20'(,15)  */
    0xE0, 0x20, 0xF0, 0x20, 0x00, 0x0C, /* 10 XPRNT X'20'(,15),12 */
    0x07, 0xFF,                         /* 16 BR    15            */
};
static const uint8_t loop_forever[] = {0x07, 0xFF};

enum { IMAGE_SIZE = 0x70, PER_CARD = 6, AT_THE_END = 2, CARDS = 500, FIELD = 12 };

typedef struct {
    Random random;
    unsigned cards_left;
    uint8_t card[FIELD];
    Buffer expected, printed;
    uint64_t clock, tick, reading_time;
    HostStatus write_status, close_status;
    int open_files;
    volatile sig_atomic_t interrupted;

    LoadModule module;
    Runtime *runtime;
} Fixture;

static HostStatus open_file(void *context, const FileRequest *request, OpenedFile *opened) {
    (void)request;
    *opened = (OpenedFile){0};
    ((Fixture *)context)->open_files++;
    return HOST_OK;
}

static HostStatus read_card(void *context, HostFile *file, size_t length, Bytes *record) {
    enum { BILLION = 1000000000, MOST_SHIFT = 30 };
    Fixture *fixture = context;
    (void)file;
    (void)length;
    if (fixture->cards_left == 0)
        return HOST_END;
    fixture->cards_left--;
    fixture->clock += fixture->reading_time;

    int64_t number = random_below(&fixture->random, BILLION);
    number >>= random_below(&fixture->random, MOST_SHIFT);
    if (random_below(&fixture->random, 2))
        number = -number;
    char *text = mem_format("%+" PRId64, number);
    codepage_encode_field(codepage_default(), fixture->card, FIELD, text);
    free(text);
    buffer_printf(&fixture->expected, "%*" PRId64 "\n", FIELD, number);
    *record = (Bytes){fixture->card, FIELD};
    return HOST_OK;
}

static HostStatus write_line(void *context, HostFile *file, const OutputRecord *record) {
    Fixture *fixture = context;
    (void)file;
    runtime_record_text(record, codepage_default(), &fixture->printed);
    return fixture->write_status;
}

static HostStatus close_file(void *context, HostFile *file) {
    Fixture *fixture = context;
    (void)file;
    fixture->open_files--;
    return fixture->close_status;
}

static uint64_t read_clock(void *context) {
    Fixture *fixture = context;
    return fixture->clock += fixture->tick;
}

static void start(Fixture *fixture, Bytes code, RuntimeOptions options) {
    fixture->random = random_start();
    fixture->cards_left = CARDS;
    memcpy(buffer_fill(&fixture->module.image, 0, IMAGE_SIZE), code.data, code.size);
    options.arch = ARCH_370;
    options.carriage = CARRIAGE_KEEP;
    options.interrupted = &fixture->interrupted;
    Host host = {.context = fixture,
                 .open = open_file,
                 .read = read_card,
                 .write = write_line,
                 .close = close_file,
                 .milliseconds = read_clock};
    Diagnostics diags = {0};
    fixture->runtime = runtime_create(&options, &host, &(Program){&fixture->module, NULL}, &diags);
    diag_free(&diags);
}

static void start_echo(Fixture *fixture, RuntimeOptions options) {
    start(fixture, (Bytes){echo_numbers, sizeof echo_numbers}, options);
}

static const Outcome *run(Fixture *fixture) {
    return runtime_run(fixture->runtime, RUNTIME_TO_THE_END);
}

static bool echoed_every_card(Fixture *fixture) {
    return run(fixture)->kind == OUTCOME_RETURNED && fixture->cards_left == 0 &&
           strcmp(buffer_text(&fixture->printed), buffer_text(&fixture->expected)) == 0;
}

static void finish(Fixture *fixture) {
    runtime_free(fixture->runtime);
    module_free(&fixture->module);
    buffer_free(&fixture->expected);
    buffer_free(&fixture->printed);
}

static void test_slices_are_exact(Environment environment) {
    enum { LONGEST_SLICE = 9 };
    Fixture fixture = {0};
    start_echo(&fixture, (RuntimeOptions){.environment = environment});
    Random random = random_start();
    bool exact = true;
    for (uint64_t total = 0; exact;) {
        uint64_t slice = random_below(&random, LONGEST_SLICE);
        const Outcome *outcome = runtime_run(fixture.runtime, slice);
        if (outcome->kind != OUTCOME_RUNNING)
            break;
        total += slice;
        exact = outcome->instructions == total;
    }
    check(exact && echoed_every_card(&fixture), "environment %d runs in slices", environment);
    finish(&fixture);
}

/* Stops once before each instruction, as a debugger's step does. */
static bool step(void *context, SimAddress address, const uint8_t *text, unsigned length) {
    (void)address;
    (void)text;
    (void)length;
    unsigned *calls = context;
    return ++*calls % 2 == 0;
}

static void test_observer_under_assist(void) {
    Fixture fixture = {0};
    start_echo(&fixture, (RuntimeOptions){.environment = ENVIRONMENT_ASSIST});
    unsigned calls = 0;
    runtime_observe(fixture.runtime, &(SimObserver){.context = &calls, .instruction = step});
    unsigned stops = 0;
    while (run(&fixture)->kind == OUTCOME_RUNNING)
        stops++;
    CHECK(stops == CARDS * PER_CARD + AT_THE_END);
    CHECK(run(&fixture)->instructions == stops);
    CHECK(echoed_every_card(&fixture));
    finish(&fixture);
}

static void test_time_limit(void) {
    enum { LIMIT = 50 };
    Fixture looping = {.tick = 1};
    start(&looping, (Bytes){loop_forever, sizeof loop_forever},
          (RuntimeOptions){.environment = ENVIRONMENT_ASSIST, .limits.milliseconds = LIMIT});
    CHECK(run(&looping)->kind == OUTCOME_LIMIT && run(&looping)->limit == LIMIT_TIME);
    CHECK(strstr(buffer_text(&looping.printed), "ASSIST = 223 TIME LIMIT EXCEEDED") != NULL);
    finish(&looping);

    Fixture waiting = {.reading_time = LIMIT};
    start_echo(&waiting, (RuntimeOptions){.limits.milliseconds = LIMIT});
    check(echoed_every_card(&waiting), "waiting for input does not count as time");
    finish(&waiting);
}

static void test_interrupt(void) {
    enum { BEFORE_XDECI = 2, XDECI_AT = 8 };
    Fixture fixture = {0};
    start_echo(&fixture, (RuntimeOptions){0});
    runtime_run(fixture.runtime, BEFORE_XDECI);
    fixture.interrupted = 1;
    const Outcome *outcome = run(&fixture);
    CHECK(outcome->kind == OUTCOME_INTERRUPTED);
    const LoadedProgram *program = runtime_program_at(fixture.runtime, outcome->address);
    CHECK(program && outcome->address == program->address + XDECI_AT);
    finish(&fixture);
}

static void test_lost_output(void) {
    Fixture writing = {.write_status = HOST_FAILED};
    start_echo(&writing, (RuntimeOptions){0});
    CHECK(run(&writing)->kind == OUTCOME_HOST_FAILURE && writing.cards_left == CARDS - 1);
    finish(&writing);

    Fixture closing = {.close_status = HOST_FAILED};
    start_echo(&closing, (RuntimeOptions){0});
    CHECK(run(&closing)->kind == OUTCOME_HOST_FAILURE && closing.cards_left == 0);
    finish(&closing);
}

/* Mostly the instructions that the runtime performs, with operands in or near the program. */
static void make_wild_program(Random *random, uint8_t *code) {
    static const uint8_t opcodes[] = {0xE0, 0xE0, 0xE0, 0xE1, 0x52, 0x53, 0x61,
                                      0x62, 0x0A, 0x41, 0x44, 0x47, 0x58};
    enum { BASE_15 = 0xF0, REGISTER_ONLY = 0xE0, ONE_IN = 8 };
    for (size_t at = 0; at < IMAGE_SIZE; at++)
        code[at] = (uint8_t)random_next(random);
    for (size_t at = 0; at + MAX_INSTRUCTION_LENGTH <= IMAGE_SIZE;) {
        code[at] = opcodes[random_below(random, sizeof opcodes)];
        if (random_below(random, ONE_IN) != 0) {
            code[at + 1] &= REGISTER_ONLY;
            code[at + 2] = BASE_15;
            code[at + 4] = 0;
        }
        at += instruction_length(code[at]);
    }
}

static bool ends_properly(Environment environment, Bytes code) {
    enum { LIMIT = 200 };
    Fixture fixture = {0};
    Limits limits = {.instructions = LIMIT, .lines = LIMIT};
    start(&fixture, code, (RuntimeOptions){.environment = environment, .limits = limits});
    const Outcome *outcome = run(&fixture);
    bool has_dump = strstr(buffer_text(&fixture.printed), "1 USER STORAGE\n") != NULL;
    bool needs_dump = environment == ENVIRONMENT_ASSIST && outcome->kind != OUTCOME_RETURNED;
    bool is_proper = outcome->kind != OUTCOME_RUNNING && has_dump == needs_dump &&
                     (outcome->kind != OUTCOME_ABEND || *outcome->abend.cause) &&
                     fixture.open_files == 0;
    finish(&fixture);
    return is_proper;
}

static void test_wild_programs(void) {
    enum { USUAL_ROUNDS = 100 };
    Random random = random_start();
    uint64_t left = check_setting("S360_ROUNDS", USUAL_ROUNDS);
    for (; left > 0; left--) {
        uint8_t bytes[IMAGE_SIZE];
        make_wild_program(&random, bytes);
        Bytes code = {bytes, sizeof bytes};
        if (!ends_properly(ENVIRONMENT_OS, code) || !ends_properly(ENVIRONMENT_ASSIST, code))
            break;
    }
    check(left == 0, "any program ends with a cause, its files closed, and a dump if one is due");
}

int main(void) {
    test_slices_are_exact(ENVIRONMENT_OS);
    test_slices_are_exact(ENVIRONMENT_ASSIST);
    test_observer_under_assist();
    test_time_limit();
    test_interrupt();
    test_lost_output();
    test_wild_programs();
    return 0;
}
