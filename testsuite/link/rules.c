/* The rules of IBM's linkage editor, on decks small enough to link by hand. */
#include "testsuite/link/support/job.h"

static void test_relocation(void) {
    Job job = {.options.fill = 0xF5};
    Deck *a = &job.decks[0];
    Deck *b = &job.decks[1];
    add_section(a, "A", 0x200, "00000204 FFFFFFFF 00000002 00000000 07");
    add_symbol(a, ESD_EXTERNAL, "E", 0, 0);
    add_symbol(a, ESD_WEAK, "W", 0, 0);
    add_constant(a, RLD_A, 1, 1, 0x200);
    add_constant(a, RLD_V, 2, 1, 0x204);
    add_constant(a, RLD_A, 2, 1, 0x208);
    add_constant(a, RLD_V, 3, 1, 0x20C);
    add_section(b, "B", 0x10, "AA000014 FFFFFFF0");
    add_entry(b, "E", 1, 0x14);
    add_symbol(b, ESD_EXTERNAL, "A", 0, 0);
    add_constant(b, RLD_A, 1, 1, 0x11)->length = 3;
    add_constant(b, RLD_A, 2, 1, 0x14);
    add_constant(b, RLD_A, 1, 1, 0x14)->subtract = true;
    CHECK(job_link(&job) && job.diags.list.count == 0 && job.module.assembled_origin == 0x200);
    check(job_made(&job, "00000004 0000001C 0000001E 00000000 07F5F5F5F5F5F5F5 AA00001C FFFFFFE8"),
          "A adds, V replaces, and a weak name that is absent is 0");

    uint8_t storage[32];
    CHECK(!module_load(&job.module, storage, 0x8000));
    check(has_hex_at((Bytes){storage, sizeof storage}, 0,
                     "00008004 0000801C 0000801E 00000000 07F5F5F5F5F5F5F5 AA00801C FFFFFFE8"),
          "loading moves addresses, but not differences or absent names");

    add_symbol(b, ESD_EXTERNAL, "W", 0, 0);
    check(!job_link(&job) && says(&job.diags, 0, "unresolved external name W: A+C"),
          "one strong reference makes a name strong");
    job_free(&job);
}

static void test_order(void) {
    Job job = {0};
    Deck *a = &job.decks[0];
    add_symbol(a, ESD_COMMON, "C", 0, 4);
    add_symbol(a, ESD_SECTION, "NOTEXT", 0, 8);
    add_section(a, "", 8, "11");
    add_section(&job.decks[1], "", 0, "22");
    check(job_link(&job) && job_made(&job, "1100000000000000 2200000000000000"
                                           "0000000000000000 0000000000000000"),
          "sections with text come first, and private code never merges");
    CHECK(strcmp(job.module.name, "TEMPNAME") == 0);
    job.options.as_assembled = true;
    CHECK(job_link(&job) && job_made(&job, "0000000000000000 1100000000000000"
                                           "2200000000000000 0000000000000000"));
    job_free(&job);
}

static void test_commons(void) {
    Job job = {0};
    Deck *a = &job.decks[0];
    add_section(a, "A", 0, "00000004 00000000");
    add_constant(a, RLD_A, add_symbol(a, ESD_COMMON, "C", 0, 6), 1, 0);
    add_constant(a, RLD_V, add_symbol(a, ESD_EXTERNAL, "C", 0, 0), 1, 4);
    add_symbol(&job.decks[1], ESD_COMMON, "C", 0, 9);
    check(job_link(&job) && job_made(&job, "0000000C 00000008 0000000000000000 0000000000000000"),
          "commons of one name share an area as long as the longest");

    add_section(&job.decks[2], "C", 0, "112233445566778899");
    check(job_link(&job) && job_made(&job, "0000000C 00000008 1122334455667788 9900000000000000"),
          "a section takes the place of a common");
    deck_symbol(&job.decks[1], 1)->length = 10;
    CHECK(!job_link(&job) && says(&job.diags, 0, "common area C has 10 bytes"));
    job_free(&job);
}

static uint32_t add_pseudo(Deck *deck, const char *name, uint32_t length, uint8_t alignment) {
    uint32_t id = add_symbol(deck, ESD_PSEUDO, name, 0, length);
    deck_symbol(deck, id)->alignment = alignment;
    return id;
}

static void test_pseudo_registers(void) {
    Job job = {0};
    Deck *a = &job.decks[0];
    add_section(a, "A", 0, "FFFF FFFF FFFFFFFF");
    add_constant(a, RLD_Q, add_pseudo(a, "A", 3, 1), 1, 0)->length = 2;
    add_constant(a, RLD_Q, add_pseudo(a, "R", 5, 2), 1, 2)->length = 2;
    add_constant(a, RLD_CXD, 0, 1, 4);
    add_pseudo(&job.decks[1], "R", 1, 8);
    check(job_link(&job) && job.diags.list.count == 0 && job_made(&job, "0000 0008 0000000D"),
          "pseudo registers merge to the greatest length and strictest alignment");
    uint8_t storage[8];
    CHECK(!module_load(&job.module, storage, 0x20000) &&
          has_hex_at((Bytes){storage, 8}, 2, "0008"));
    job_free(&job);
}

static void test_duplicates(void) {
    Job job = {0};
    Deck *b = &job.decks[1];
    add_section(&job.decks[0], "D", 0, "1111111111111111");
    add_entry(&job.decks[0], "E", 1, 2);
    add_section(b, "B", 0, "0000000C 00000000");
    add_constant(b, RLD_A, add_section(b, "D", 8, "22222222 22222222 22"), 1, 0);
    add_constant(b, RLD_A, 1, 2, 8);
    add_entry(b, "E", 2, 8);
    check(job_link(&job) && job_made(&job, "1111111111111111 00000004 00000000"),
          "a duplicate section is dropped, and references go to the first");
    CHECK(job.diags.warnings == 1 && says(&job.diags, 0, "section D is defined again"));

    add_entry(b, "E", 1, 0);
    add_constant(b, RLD_V, add_symbol(b, ESD_EXTERNAL, "E", 0, 0), 1, 4);
    CHECK(job_link(&job) && says(&job.diags, 2, "E is defined again"));
    CHECK(job_made(&job, "1111111111111111 00000004 00000002"));
    job_free(&job);
}

static void test_entry_point(void) {
    Job job = {0};
    add_section(&job.decks[0], "FIRST", 0, "0700");
    add_section(&job.decks[1], "M", 0x40, "0700 0700");
    add_section(&job.decks[2], "S", 0, "0700");
    CHECK(job_link(&job) && job.module.entry == 0);
    job.decks[1].entry_id = job.decks[2].entry_id = 1;
    job.decks[1].entry_address = 0x42;
    check(job_link(&job) && job.module.entry == 10 && strcmp(job.module.name, "M") == 0,
          "the first END card that names an entry wins");
    job.decks[0].entry_id = add_symbol(&job.decks[0], ESD_EXTERNAL, "S", 0, 0);
    CHECK(job_link(&job) && job.module.entry == 16);
    job.options.entry = "m";
    CHECK(job_link(&job) && job.module.entry == 8);
    job.options.entry = "FRIST";
    CHECK(!job_link(&job) && says(&job.diags, 1, "did you mean FIRST?"));
    job_free(&job);
}

static void test_short_addresses(void) {
    Job job = {0};
    Deck *b = &job.decks[1];
    add_section(&job.decks[0], "A", 0, "00");
    add_section(b, "B", 0, "0002");
    add_constant(b, RLD_A, 1, 1, 0)->length = 2;
    CHECK(job_link(&job) && says(&job.diags, 0, "2-byte address at 000008"));
    uint8_t storage[16];
    CHECK(!module_load(&job.module, storage, 0xFFF0) && module_load(&job.module, storage, 0xFFF8));
    deck_symbol(&job.decks[0], 1)->length = 0x10000;
    CHECK(!job_link(&job) && says(&job.diags, 0, "too short for its value"));
    job_free(&job);
}

static void test_sizes(void) {
    Job job = {0};
    CHECK(!job_link(&job) && says(&job.diags, 0, "nothing to link"));
    add_symbol(&job.decks[0], ESD_SECTION, "A", 0, 0x800000);
    add_symbol(&job.decks[1], ESD_SECTION, "B", 0, 0x800000);
    CHECK(!job_link(&job) && says(&job.diags, 0, "B, of 8388608 bytes, takes the module past"));
    job_free(&job);
}

int main(void) {
    test_relocation();
    test_order();
    test_commons();
    test_pseudo_registers();
    test_duplicates();
    test_entry_point();
    test_short_addresses();
    test_sizes();
    return 0;
}
