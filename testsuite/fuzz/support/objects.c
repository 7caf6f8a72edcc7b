#include "testsuite/fuzz/support/objects.h"

#include "common/format/xmit.h"
#include "testsuite/fuzz/support/subject.h"
#include "testsuite/fuzz/support/tools.h"

#include <string.h>

enum { LOAD_ADDRESS = 0x8000 };

static bool is_same(const Buffer *a, const Buffer *b) {
    return a->size == b->size && (a->size == 0 || memcmp(a->data, b->data, a->size) == 0);
}

/* What the linker writes is read back; after an error it writes nothing. */
static void link_files(const char *files) {
    (void)remove("p.xmi");
    (void)remove("p.xmi.dbg");
    (void)remove("p.map");
    if (tools_run(COMMAND_LD, "--let -o p.xmi -M p.map %s", files) == STATUS_DONE)
        LAW(tools_run(COMMAND_DUMP, "p.xmi") == STATUS_DONE);
    else
        LAW(!tools_exists("p.xmi"));
}

static void prepare_control(Seeds *seeds) {
    subject_build();
    seeds_gather(seeds, "samples", "*.ctl");
    seeds_gather(seeds, "testsuite/link", "*.ctl");
    seeds_add_text(seeds, " CHANGE SUB(NEW)\n INCLUDE LIB(MAIN)\n REPLACE TOTAL\n INCLUDE OBJ\n"
                          " ORDER SUB(P),MAIN\n ENTRY MAIN\n ALIAS TOTAL\n NAME A(R)\n");
    seeds_add_text(seeds, " LIBRARY (ABSENT),*(SUB),LIB(MAIN)\n MODE AMODE(31),RMODE(ANY)\n"
                          " SETCODE AC(1)\n PAGE SUB\n EXPAND MAIN(8)\n IDENTIFY MAIN('A')\n");
}

static void run_control(Bytes input) {
    tools_write("p.ctl", input);
    link_files("--dd=LIB=main.xmi --dd=OBJ=sub.obj p.ctl main.obj sub.obj");
}

static void add_deck(Seeds *seeds) {
    vec_push(seeds, tools_read("seed.obj"));
}

static void prepare_deck(Seeds *seeds) {
    subject_build();
    vec_push(seeds, tools_read("main.obj"));
    vec_push(seeds, tools_read("sub.obj"));
    seeds_build(seeds, "testsuite/link", add_deck);
}

static void check_deck_reads_back(const Deck *deck) {
    Buffer cards = {0};
    DeckList again = {0};
    Diagnostics diags = {0};
    deck_write(deck, 0, &cards);
    LAW(deck_read(&again, "again", buffer_bytes(&cards), &diags) && again.count == 1);
    LAW(is_same(&deck->bytes, &again.items->bytes));
    LAW(deck->relocations.count == again.items->relocations.count);
    deck_list_free(&again);
    diag_free(&diags);
    buffer_free(&cards);
}

static void run_deck(Bytes input) {
    DeckList decks = {0};
    Diagnostics diags = {0};
    bool is_read = deck_read(&decks, "input", input, &diags);
    LAW(is_read ? diags.errors == 0 : diags.errors > 0 && decks.count == 0);
    for (size_t i = 0; i < decks.count; i++)
        check_deck_reads_back(&decks.items[i]);
    deck_list_free(&decks);
    diag_free(&diags);

    tools_write("input", input);
    tools_run(COMMAND_DUMP, "input");
    link_files("input sub.obj");
}

static void add_xmit(Seeds *seeds) {
    vec_push(seeds, tools_read("seed.xmi"));
}

static void prepare_xmit(Seeds *seeds) {
    subject_build();
    vec_push(seeds, tools_read("main.xmi"));
    seeds_build(seeds, "samples/dates", add_xmit);
}

static Buffer joined(const Records *records, bool has_descriptors) {
    Buffer file = {0};
    for (size_t i = 0; i < records_count(records); i++) {
        Bytes record = records_get(records, i);
        if (has_descriptors)
            buffer_add_be(&file, DESCRIPTOR_SIZE, (record.size + DESCRIPTOR_SIZE) << 16);
        buffer_add(&file, record.data, record.size);
    }
    return file;
}

/* The unload and the bare members inside an XMIT file. */
static void add_unwrapped(Seeds *seeds, Bytes xmit) {
    Records unload = {0};
    Pds pds = {0};
    Diagnostics diags = {0};
    LAW(xmit_read(&unload, "seed", xmit, &diags) && unload_read(&pds, "seed", &unload, &diags));
    for (int has_descriptors = 0; has_descriptors <= 1; has_descriptors++) {
        vec_push(seeds, joined(&unload, has_descriptors));
        vec_push(seeds, joined(&pds.members.items->blocks, has_descriptors));
    }
    pds_free(&pds);
    records_free(&unload);
    diag_free(&diags);
}

static void prepare_module(Seeds *seeds) {
    Seeds files = {0};
    prepare_xmit(&files);
    for (size_t i = 0; i < files.count; i++)
        add_unwrapped(seeds, buffer_bytes(&files.items[i]));
    seeds_free(&files);
}

static void check_loads(const LoadModule *module) {
    uint8_t *storage = mem_alloc(module->image.size);
    module_load(module, storage, LOAD_ADDRESS);
    LAW(module->entry < module->image.size);
    free(storage);
}

static void run_library(Bytes input) {
    ModuleList modules = {0};
    Diagnostics diags = {0};
    bool is_read = library_read(&modules, "input", input, &diags);
    LAW(is_read ? diags.errors == 0 : diags.errors == 1 && modules.count == 0);
    for (size_t i = 0; i < modules.count; i++)
        check_loads(&modules.items[i]);
    module_list_free(&modules);
    diag_free(&diags);

    tools_write("input", input);
    tools_run(COMMAND_DUMP, "input");
    if (is_read) {
        link_files("input");
        tools_run(COMMAND_SIM, TOOLS_LIMITS " input");
    }
}

static void prepare_side_file(Seeds *seeds) {
    subject_build();
    vec_push(seeds, tools_read("main.xmi.dbg"));
    tools_write_text("script", "list\nnext 3\ninfo using\ndisassemble\ncontinue\nbacktrace\n"
                               "print ITEM\nprint COUNT\nprint TABLE\nprint PTR\nbreak 9\n");
}

/* Whatever its side file says, a module runs as it would without one. */
static void run_side_file(Bytes input) {
    tools_write("main.xmi.dbg", input);
    LAW(tools_run(COMMAND_SIM, "--check main.xmi") == STATUS_ABEND);
    LAW(tools_run(COMMAND_DUMP, "main.xmi") == STATUS_DONE);
    tools_run(COMMAND_DEBUG, "--batch -x script main.xmi");
    link_files("main.xmi");
}

const Harness harness_control = {"control", prepare_control, run_control, .takes_text = true};
const Harness harness_deck = {"deck", prepare_deck, run_deck, .takes_text = false};
const Harness harness_module = {"module", prepare_module, run_library, .takes_text = false};
const Harness harness_xmit = {"xmit", prepare_xmit, run_library, .takes_text = false};
const Harness harness_side_file = {"side-file", prepare_side_file, run_side_file,
                                   .takes_text = true};
