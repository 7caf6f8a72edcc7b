/* Load modules are stored in IBM's layout, read back unchanged, and refused when damaged. */
#include "common/format/xmit.h"
#include "link/link.h"
#include "testsuite/common/support/objects.h"

static LoadModule link_one(Deck deck, const char *name) {
    Diagnostics diags = {0};
    LinkUnit unit = {.file = "p.obj", .deck = deck};
    LinkResult result = {0};
    if (!link_run(&result, (LinkUnits){&unit, 1}, &(LinkOptions){.name = name}, NULL, &diags))
        abort();
    LoadModule module = result.modules.items[0].module;
    result.modules.items[0].module = (LoadModule){0};
    link_result_free(&result);
    deck_free(&deck);
    diag_free(&diags);
    return module;
}

static Buffer sample_file(void) {
    Deck deck = {0};
    add_symbol(&deck, ESD_SECTION, "P", 0, 6);
    add_text(&deck, 1, 0, "07FE 00000002");
    add_constant(&deck, RLD_A, 1, 1, 2);
    LoadModule module = link_one(deck, NULL);
    Buffer file = {0};
    Diagnostics diags = {0};
    library_write(&module, 1, 0, "p.xmi", &file, &diags);
    module_free(&module);
    diag_free(&diags);
    return file;
}

static Records sample_unload(void) {
    Buffer file = sample_file();
    Records unload = {0};
    Diagnostics diags = {0};
    if (!xmit_read(&unload, "p.xmi", buffer_bytes(&file), &diags))
        abort();
    buffer_free(&file);
    return unload;
}

static size_t find_hex(Bytes bytes, const char *hex) {
    size_t at = 0;
    while (at < bytes.size && !has_hex_at(bytes, at, hex))
        at++;
    return at;
}

static bool holds(Bytes bytes, const char *hex) {
    return find_hex(bytes, hex) < bytes.size;
}

static void test_layout(void) {
    Records unload = sample_unload();
    Bytes all = buffer_bytes(&unload.bytes);
    check(has_hex_at(all, 0, "00 CA6D0F 0200 1800 0000 C0"), "the unload's header");
    check(holds(all, "D740404040404040 000003 2C 000007 00 00000000 02E2 000008 0008 000000"
                     "88 00 00 0100 00 FFFFFFFFFFFFFFFF"),
          "the directory entry");
    check(holds(all, "20 000000 0001 0010 D740404040404040 00 000000 01 000006"), "the CESD");
    check(holds(all, "01 000000 0004 0000 06 000000 40 00 0008 0001 0008"), "the control record");
    check(holds(all, "07 00 0008 07FE 00000002 0000"), "the text, at the TTR in the directory");
    check(holds(all, "0E 000000 0000 0008 0000000000000000 0001 0001 0C 000002"), "the RLD");
    records_free(&unload);
}

/* `words` is how many descriptor words each record gets. */
static Buffer bare_unload(size_t words) {
    Records unload = sample_unload();
    Buffer file = {0};
    for (size_t i = 0; i < records_count(&unload); i++) {
        Bytes record = records_get(&unload, i);
        for (size_t left = words; left > 0; left--)
            buffer_add_be(&file, 4, (record.size + 4 * left) << 16);
        buffer_add(&file, record.data, record.size);
    }
    records_free(&unload);
    return file;
}

static void test_bare_unloads(void) {
    for (size_t words = 0; words <= 2; words++) {
        Buffer file = bare_unload(words);
        ModuleList modules = {0};
        Diagnostics diags = {0};
        check(library_read(&modules, "p", buffer_bytes(&file), &diags) && modules.count == 1 &&
                  has_hex_at(buffer_bytes(&modules.items->image), 0, "07FE"),
              "an unload with %zu descriptor words to a record is read", words);
        module_list_free(&modules);
        diag_free(&diags);
        buffer_free(&file);
    }
}

static void check_refused(Buffer file, const char *message) {
    ModuleList modules = {0};
    Diagnostics diags = {0};
    bool is_read = library_read(&modules, "p.xmi", buffer_bytes(&file), &diags);
    check(!is_read && modules.count == 0 && diags.errors == 1 && says(&diags, 0, message), "%s",
          message);
    module_list_free(&modules);
    diag_free(&diags);
    buffer_free(&file);
}

static Buffer changed(Buffer file, const char *old, const char *replacement) {
    size_t size = file.size;
    file.size = find_hex(buffer_bytes(&file), old);
    add_hex(&file, replacement);
    file.size = size;
    return file;
}

static void check_change_refused(const char *old, const char *replacement, const char *message) {
    check_refused(changed(bare_unload(1), old, replacement), message);
}

static void test_library_of_cards(void) {
    Buffer modules = bare_unload(1), cards = changed(bare_unload(1), "0000C0", "005090");
    Pds pds = {0};
    check(!library_read_cards(&pds, buffer_bytes(&modules)), "modules are not taken for cards");
    check(library_read_cards(&pds, buffer_bytes(&cards)) && pds.entries.count == 1 &&
              strcmp(pds.entries.items[0].name, "P") == 0,
          "a library of 80-byte records is read as one of cards");
    check_refused(cards, "this library holds cards");
    pds_free(&pds);
    buffer_free(&modules);
}

static void test_refusals(void) {
    Buffer cut = sample_file();
    cut.size = 400;
    check_refused(cut, "XMIT record 6: the file is cut short");
    check_refused(changed(sample_file(), "E0C9D5D4D9F0F100", "5C494E4D52303100"),
                  "XMIT record 1: it was converted as text");
    check_refused(changed(sample_file(), "E0C9D5D4", "C3A0C389C395C394C399"), "converted as text");
    check_refused(changed(sample_file(), "CA6D0F", "00"), "without having held a library");
    check_change_refused("00CA6D0F", "01", "unload record 1: the library is a PDSE");
    check_change_refused("0000C0", "000090", "unload record 1: the library is not RECFM=U");
    check_change_refused("032C", "09", "unload record 3: the directory puts P at TTR 000009");
    check_change_refused("0088", "08", "the entry point 000008 is outside");
    check_change_refused("2000000000010010", "30", "member P, record 1: it starts with X'30'");
    check_change_refused("0600000040", "06000008", "record 5: text at 000008 runs past");
    check_change_refused("0C000002", "0C000005", "record 6: a constant at 000005 runs past");
    check_change_refused("0E000000", "02", "record 6: the module stops here");
}

static void test_unstorable(void) {
    Random random = random_start();
    LoadModule module = link_one(random_deck(&random, 1, 8), "SAME");
    Diagnostics diags = {0};
    Buffer file = {0};
    vec_push(&module.aliases, (ModuleAlias){.name = "SAME"});
    CHECK(!library_write(&module, 1, 0, "p.xmi", &file, &diags) && says(&diags, 0, "named SAME"));
    while (module.symbols.count <= OBJECT_MAX_ID)
        vec_push(&module.symbols, (EsdItem){.type = ESD_NULL});
    CHECK(!library_write(&module, 1, 0, "p.xmi", &file, &diags) && says(&diags, 1, "only 32767"));
    CHECK(file.size == 0);
    module_free(&module);
    diag_free(&diags);
}

static LoadModule random_module(Random *random, uint32_t number) {
    ObjectName name;
    snprintf(name, sizeof name, "M%u", number % 1000);
    /* Many short sections fill a control record's list; long ones span text records. */
    bool has_many = random_below(random, 2);
    LoadModule module =
        link_one(random_deck(random, has_many ? 150 : 3, has_many ? 20 : 9000), name);
    module.attributes = (ModuleAttributes){.reenterable = random_below(random, 2),
                                           .reusable = random_below(random, 2),
                                           .authorization = (uint8_t)random_below(random, 2)};
    if (random_below(random, 2)) {
        ModuleAlias alias = {.entry = random_below(random, module.image.size)};
        name[0] = 'A';
        object_set_name(alias.name, name);
        vec_push(&module.aliases, alias);
    }
    return module;
}

static bool same_module(const LoadModule *a, const LoadModule *b) {
    bool same = strcmp(a->name, b->name) == 0 && a->entry == b->entry && a->amode == b->amode &&
                a->rmode == b->rmode && a->aliases.count == b->aliases.count &&
                memcmp(&a->attributes, &b->attributes, sizeof a->attributes) == 0 &&
                a->symbols.count == b->symbols.count &&
                same_bytes(buffer_bytes(&a->image), buffer_bytes(&b->image)) &&
                same_relocations(&a->relocations, &b->relocations);
    for (size_t i = 0; same && i < a->symbols.count; i++)
        same = same_symbol(&a->symbols.items[i], &b->symbols.items[i]);
    for (size_t i = 0; same && i < a->aliases.count; i++)
        same = a->aliases.items[i].entry == b->aliases.items[i].entry &&
               strcmp(a->aliases.items[i].name, b->aliases.items[i].name) == 0;
    return same;
}

static bool survives_round_trip(Random *random) {
    ModuleList written = {0};
    ModuleList read = {0};
    Buffer file = {0};
    Diagnostics diags = {0};
    for (uint32_t left = 1 + random_below(random, 20); left > 0; left--)
        vec_push(&written, random_module(random, left));
    bool same = library_write(written.items, written.count, 0, "p.xmi", &file, &diags) &&
                file.size % 80 == 0 && library_read(&read, "p.xmi", buffer_bytes(&file), &diags) &&
                read.count == written.count;
    for (size_t i = 0; same && i < read.count; i++)
        same = same_module(&written.items[i], &read.items[i]);
    module_list_free(&written);
    module_list_free(&read);
    buffer_free(&file);
    diag_free(&diags);
    return same;
}

static bool damage_is_handled(Random *random, Bytes whole) {
    Buffer file = damaged_copy(random, whole);
    ModuleList modules = {0};
    Diagnostics diags = {0};
    bool is_read = library_read(&modules, "p.xmi", buffer_bytes(&file), &diags);
    bool handled = diags.errors == !is_read;
    for (size_t i = 0; i < modules.count; i++) {
        uint8_t *storage = mem_alloc(modules.items[i].image.size);
        module_load(&modules.items[i], storage, 0x8000);
        handled = handled && modules.items[i].entry < modules.items[i].image.size;
        free(storage);
    }
    module_list_free(&modules);
    diag_free(&diags);
    buffer_free(&file);
    return handled;
}

static void test_properties(void) {
    Random random = random_start();
    uint64_t rounds = check_setting("S360_ROUNDS", 20);
    bool ok = true;
    for (uint64_t i = 0; ok && i < rounds; i++)
        ok = survives_round_trip(&random);
    check(ok, "libraries of random modules read back as they were written");

    Buffer files[] = {sample_file(), bare_unload(0), bare_unload(1), bare_unload(2)};
    ok = true;
    for (uint64_t i = 0; ok && i < 200 * rounds; i++)
        ok = damage_is_handled(&random, buffer_bytes(&files[i % COUNT_OF(files)]));
    check(ok, "a damaged library gives one error, or modules that can be loaded");
    for (size_t i = 0; i < COUNT_OF(files); i++)
        buffer_free(&files[i]);
}

int main(void) {
    test_layout();
    test_bare_unloads();
    test_refusals();
    test_library_of_cards();
    test_unstorable();
    test_properties();
    return 0;
}
