#include "testsuite/fuzz/support/machines.h"

#include "common/format/aws.h"
#include "common/format/ckd.h"
#include "testsuite/common/support/objects.h"
#include "testsuite/common/support/random_instruction.h"
#include "testsuite/fuzz/support/tools.h"

/* An input for a processor is a byte of these choices, and then the contents of storage. */
enum { CHOICE_ARCH = 0x03, CHOICE_AMODE = 0x0C, AMODE_SHIFT = 2 };
enum { CHOICE_ASSIST = 0x10, CHOICE_CHECK = 0x20, CHOICE_TRACE = 0x40 };
enum { CHOICE_360 = 0x01, CHOICE_3211 = 0x02 }; /* for the bare machine */

enum { HOSTED_ORIGIN = 0x8000, WORD = 4, DATA_WORDS = 48, BASE = 12, LAST_SVC = 130, SVC = 0x0A00 };
enum { PSW_SIZE = 8, CODE_AT = 0x200, REGISTERS_AT = 0x40, DATA_AT = 0x80 };

static const char *arch_option(uint8_t choices) {
    static const char *const levels[] = {"--arch=z", "--arch=z", "--arch=370", "--arch=360"};
    return levels[choices & CHOICE_ARCH];
}

static const char *observer_option(uint8_t choices) {
    if (choices & CHOICE_CHECK)
        return "--check";
    return choices & CHOICE_TRACE ? "--trace" : "";
}

static Buffer *add_seed(Seeds *seeds, unsigned choices) {
    vec_push(seeds, (Buffer){0});
    buffer_add_byte(vec_last(seeds), (uint8_t)choices);
    return vec_last(seeds);
}

static void fill_to(Buffer *seed, size_t address) {
    buffer_fill(seed, 0, 1 + address - seed->size);
}

/* Adds the module that seeds_build has made, and returns its entry point. */
static uint32_t add_image(Buffer *seed, uint32_t origin) {
    Buffer file = tools_read("seed.xmi");
    ModuleList modules = {0};
    Diagnostics diags = {0};
    LAW(library_read(&modules, "seed.xmi", buffer_bytes(&file), &diags));
    module_load(modules.items, buffer_fill(seed, 0, modules.items->image.size), origin);
    uint32_t entry = origin + modules.items->entry;
    module_list_free(&modules);
    diag_free(&diags);
    buffer_free(&file);
    return entry;
}

static void add_instruction(Buffer *seed, Random *random, const Opcode *opcode) {
    Instruction instruction = random_instruction(random, opcode);
    for (size_t i = 0; i < opcode_operand_count(opcode); i++) {
        InstructionOperand *operand = &instruction.operands[i];
        if (operand->base != 0)
            *operand = (InstructionOperand){.value = DATA_AT + PSW_SIZE * random_below(random, 8),
                                            .length = operand->length,
                                            .base = BASE};
    }
    uint8_t bytes[SIM_LONGEST_INSTRUCTION];
    buffer_add(seed, bytes, instruction_encode(&instruction, bytes));
}

/* The stuff of registers and parameter lists: addresses of more of it, and small numbers. */
static void add_words(Buffer *seed, Random *random, uint32_t origin) {
    for (unsigned i = 0; i < DATA_WORDS; i++)
        buffer_add_be(seed, WORD,
                      random_below(random, 4) ? origin + DATA_AT + WORD * random_below(random, 16)
                                              : random_below(random, 32));
}

static void add_hosted_image(Seeds *seeds) {
    add_image(add_seed(seeds, CHOICE_CHECK), HOSTED_ORIGIN);
}

/* One seed for each instruction and each service. */
static void prepare_cpu(Seeds *seeds) {
    Random random = random_start();
    for (unsigned i = 0; i < OPCODE_COUNT + LAST_SVC; i++) {
        Buffer *seed =
            add_seed(seeds, random_below(&random, CHOICE_TRACE) & ~(unsigned)CHOICE_ARCH);
        add_hex(seed, "41C0F000 980BC040"); /* LA 12,0(,15); LM 0,11,REGISTERS_AT(12) */
        if (i < OPCODE_COUNT)
            add_instruction(seed, &random, &opcode_table[i]);
        else
            buffer_add_be(seed, 2, SVC | (i - OPCODE_COUNT));
        fill_to(seed, REGISTERS_AT);
        add_words(seed, &random, HOSTED_ORIGIN);
    }
    seeds_build(seeds, "samples", add_hosted_image);
}

static void write_deck(const char *path, Bytes text, Amode amode) {
    Deck deck = {0};
    Buffer cards = {0};
    uint32_t section = add_symbol(&deck, ESD_SECTION, "P", 0, (uint32_t)text.size);
    deck_symbol(&deck, section)->amode = amode;
    deck_add_text(&deck, section, 0, text);
    deck_write(&deck, 0, &cards);
    tools_write(path, buffer_bytes(&cards));
    buffer_free(&cards);
    deck_free(&deck);
}

static void run_cpu(Bytes input) {
    if (input.size < 2)
        return;
    uint8_t choices = input.data[0];
    write_deck("p.obj", (Bytes){input.data + 1, input.size - 1},
               (Amode)((choices & CHOICE_AMODE) >> AMODE_SHIFT));
    tools_run(COMMAND_RUN, TOOLS_LIMITS " %s %s %s p.obj", arch_option(choices),
              choices & CHOICE_ASSIST ? "--env=assist" : "", observer_option(choices));
}

static void add_bare_image(Seeds *seeds) {
    Buffer *seed = add_seed(seeds, 0);
    uint32_t entry = add_image(seed, 0);
    if (be_get64(seed->data + 1) == 0)
        be_put64(seed->data + 1, entry);
}

static void prepare_bare(Seeds *seeds) {
    Random random = random_start();
    for (const Opcode *opcode = opcode_table; opcode < opcode_table + OPCODE_COUNT; opcode++) {
        if (opcode->arch > ARCH_370)
            continue;
        Buffer *seed = add_seed(seeds, 0);
        buffer_add_be(seed, PSW_SIZE, CODE_AT);
        fill_to(seed, REGISTERS_AT);
        add_words(seed, &random, 0);
        fill_to(seed, CODE_AT);
        add_hex(seed, "980B0040"); /* LM 0,11,REGISTERS_AT */
        add_instruction(seed, &random, opcode);
    }
    seeds_build(seeds, "samples", add_bare_image);
    seeds_build(seeds, "testsuite/io", add_bare_image);
    tools_write_text("cards", "FIRST\nSECOND\n");
}

#define BARE_OPTIONS TOOLS_LIMITS " --storage=64K"

static void run_bare(Bytes input) {
    if (input.size < 2)
        return;
    uint8_t choices = input.data[0];
    tools_write("storage", (Bytes){input.data + 1, input.size - 1});
    tools_empty_folder("media");
    tools_run(COMMAND_SIM,
              BARE_OPTIONS " %s %s --load=storage@0 --restart --press=interrupt@0.001"
                           " --attach=009=3215:cards --attach=00C=2540R:cards"
                           " --attach=01C=3505:cards --attach=00D=2540P:media/punch"
                           " --attach=00E=%s:media/print --attach=180=2400:media/tape"
                           " --attach=190=2311:media/disk,new=1",
              choices & CHOICE_360 ? "--arch=360" : "",
              choices & CHOICE_TRACE ? "--trace-io --trace-interruptions" : "",
              choices & CHOICE_3211 ? "3211" : "1403");
    if (tools_exists("media/disk"))
        LAW(tools_run(COMMAND_SIM,
                      BARE_OPTIONS " --attach=180=2400:media/tape --ipl=190"
                                   " --attach=190=2311:media/disk,readonly") != STATUS_RUN_MISUSE);
}

/* A medium holds its own channel program: the first record reads the second to CODE_AT, and goes
 * there. Each command chains, and has its data at DATA_AT. */
#define IPL_RECORD(read) "00020000 00000000" read "000200 60000100 08000200 00000000"

static void add_commands(Buffer *out, const char *hex) {
    Buffer commands = {0};
    add_hex(&commands, hex);
    for (size_t i = 0; i < commands.size; i++) {
        buffer_add_byte(out, commands.data[i]);
        add_hex(out, "000080 60000010");
    }
    buffer_free(&commands);
}

static void add_deck_tape(Seeds *seeds) {
    Buffer tape = {0}, deck = tools_read("seed.obj");
    AwsPlace place = {0};
    aws_write_block(&tape, &place, buffer_bytes(&deck));
    aws_write_mark(&tape, &place);
    vec_push(seeds, tape);
    buffer_free(&deck);
}

static void prepare_aws(Seeds *seeds) {
    Buffer tape = {0}, block = {0};
    AwsPlace place = {0};
    add_hex(&block, IPL_RECORD("02"));
    aws_write_block(&tape, &place, buffer_bytes(&block));
    block.size = 0;
    add_commands(&block, "02 0C 37 27 3F 2F 01 1F 07 02 04");
    aws_write_block(&tape, &place, buffer_bytes(&block));
    codepage_encode_field(codepage_default(), block.data, CARD_COLUMNS, "HDR1NAME");
    aws_write_block(&tape, &place, (Bytes){block.data, CARD_COLUMNS});
    aws_write_mark(&tape, &place);
    vec_push(seeds, tape);
    buffer_free(&block);
    seeds_build(seeds, "samples/dates", add_deck_tape);
}

static void run_aws(Bytes input) {
    Diagnostics diags = {0};
    Buffer block = {0};
    AwsReader reader = aws_start("input", input, &diags);
    AwsItem item = AWS_BLOCK;
    while (item == AWS_BLOCK || item == AWS_MARK)
        item = aws_next(&reader, &block);
    LAW((item == AWS_DAMAGED) == (diags.errors > 0));
    buffer_free(&block);
    diag_free(&diags);

    tools_write("input", input);
    tools_run(COMMAND_DUMP, "input");
    tools_run(COMMAND_SIM, BARE_OPTIONS " --trace-io --attach=180=2400:input --ipl=180");
}

static const CkdGeometry DISK_2311 = {0x2311, .heads = 10, .most_cylinders = 203,
                                      .slot_size = 4096};

static void add_record(Buffer *track, uint8_t number, const Buffer *data) {
    buffer_add_be(track, CKD_ID_SIZE, number);
    buffer_add_be(track, CKD_COUNT_SIZE - CKD_ID_SIZE, data->size);
    buffer_add(track, data->data, data->size);
}

static void prepare_ckd(Seeds *seeds) {
    static const char *const programs[] = {"12 06 0E 1E 16 1A 9E 92 04",
                                           "07 39 16 31 1E 29 49 0F 06", "12 31 1D 1D 11",
                                           "1A 16 05 0D 01 19 15"};
    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        Buffer disk = {0}, data = {0};
        ckd_add_empty_disk(&disk, &DISK_2311, 1);
        disk.size = CKD_HEADER_SIZE + CKD_HOME_SIZE + CKD_COUNT_SIZE + CKD_RECORD_0_DATA_SIZE;
        add_hex(&data, IPL_RECORD("06"));
        add_record(&disk, 1, &data);
        data.size = 0;
        add_commands(&data, programs[i]);
        add_record(&disk, 2, &data);
        add_record(&disk, 3, &data);
        ckd_put_end(buffer_fill(&disk, 0, CKD_COUNT_SIZE));
        vec_push(seeds, disk);
        buffer_free(&data);
    }
}

static bool is_sound_disk(Bytes image) {
    Diagnostics diags = {0};
    bool is_sound = ckd_check("input", image, &DISK_2311, &diags) > 0;
    LAW(is_sound == (diags.errors == 0));
    diag_free(&diags);
    return is_sound;
}

/* Few inputs have the size of a disk, so each is also laid over the start of an empty one. */
static void run_ckd(Bytes input) {
    is_sound_disk(input);
    Buffer disk = {0};
    ckd_add_empty_disk(&disk, &DISK_2311, 1);
    if (input.size > 0)
        memcpy(disk.data, input.data, input.size < disk.size ? input.size : disk.size);
    bool was_sound = is_sound_disk(buffer_bytes(&disk));
    tools_write("input", buffer_bytes(&disk));
    buffer_free(&disk);

    tools_run(COMMAND_SIM, BARE_OPTIONS " --trace-io --attach=190=2311:input --ipl=190");
    disk = tools_read("input");
    LAW(is_sound_disk(buffer_bytes(&disk)) == was_sound);
    buffer_free(&disk);
}

const Harness harness_cpu = {"cpu", prepare_cpu, run_cpu, .takes_text = false};
const Harness harness_bare = {"bare", prepare_bare, run_bare, .takes_text = false};
const Harness harness_aws = {"aws", prepare_aws, run_aws, .takes_text = false};
const Harness harness_ckd = {"ckd", prepare_ckd, run_ckd, .takes_text = false};
