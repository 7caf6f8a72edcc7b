/* Source maps find statements and symbols, merge, and survive their side file. */
#include "common/format/sourcemap.h"
#include "testsuite/common/support/objects.h"

#include <jansson.h>

static const Bytes described = {(const uint8_t *)"deck", 4};

static void add_field(SourceMap *map, const char *name, uint32_t offset, uint32_t length) {
    uint32_t id =
        sourcemap_add_statement(map, (SourceStatement){name, SOURCE_RESERVED, 1, offset, length,
                                                       .file = 1, .line = offset});
    sourcemap_add_symbol(map, (SourceSymbol){name, 1, (int32_t)offset, length, 1, .scale = -2,
                                             .statement = id, .type = 'C'});
}

/* A record at 8 with a field inside it, and a macro that makes an instruction at 0. */
static SourceMap sample_map(const char *file, uint32_t address) {
    SourceMap map = {0};
    sourcemap_add_file(&map, file);
    sourcemap_add_section(&map, (SourceSection){"P", SOURCE_CSECT, 1, .length = 64,
                                                .address = address, .placed = true});
    add_field(&map, "RECORD", 8, 20);
    add_field(&map, "FIELD", 12, 4);
    sourcemap_add_statement(&map, (SourceStatement){" GET \"\\\t\303\251", .file = 1, .line = 3});
    sourcemap_add_statement(&map, (SourceStatement){" L 1,FIELD", SOURCE_INSTRUCTION, 1, 0, 4,
                                                    .caller = 3, .operands = {2}});
    vec_push(&map.usings, (SourceUsing){3, 4, 1, -8, 12});
    return map;
}

static SourceMap merged_sample(void) {
    SourceMap parts[] = {sample_map("a.asm", 0), sample_map("\351.asm", 64)};
    SourceMap map = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        sourcemap_merge(&map, &parts[i]);
        sourcemap_free(&parts[i]);
    }
    sourcemap_index(&map);
    return map;
}

static bool is_named(const SourceSymbol *symbol, const char *name, uint32_t unit) {
    return symbol && strcmp(symbol->name, name) == 0 && symbol->unit == unit;
}

static void check_sample(const SourceMap *map, const char *second_file) {
    const SourceStatement *load = sourcemap_statement_at(map, 67);
    CHECK(load && load->kind == SOURCE_INSTRUCTION);
    if (!load)
        return;
    CHECK(is_named(sourcemap_symbol(map, load->operands[0]), "FIELD", 1) && !load->operands[1]);
    Position call = sourcemap_position(map, sourcemap_outermost(map, load));
    CHECK(strcmp(call.file, second_file) == 0 && call.line == 3);
    CHECK(strcmp(call.source, " GET \"\\\t\303\251") == 0);
    CHECK(!sourcemap_statement_at(map, 68) && !sourcemap_section_at(map, 128));
    CHECK(is_named(sourcemap_symbol_at(map, 15), "FIELD", 0));
    CHECK(is_named(sourcemap_symbol_at(map, 16), "RECORD", 0));
    CHECK(is_named(sourcemap_symbol_named(map, "field", 1), "FIELD", 1));
    CHECK(map->symbols.items[0].scale == -2 && map->symbols.items[0].type == 'C');
    const SourceUsing *range = vec_last(&map->usings);
    CHECK(range->first == 7 && range->last == 8 && range->section == 2 && range->offset == -8);
}

static void check_ignored(Buffer *file, const char *old, const char *replacement,
                          const char *message) {
    const char *text = buffer_text(file);
    const char *found = strstr(text, old);
    Buffer changed = {0};
    if (found)
        buffer_printf(&changed, "%.*s%s%s", (int)(found - text), text, replacement,
                      found + strlen(old));
    SourceMapList maps = {0};
    Diagnostics diags = {0};
    bool is_read = sourcemap_read(&maps, "p.dbg", buffer_bytes(&changed), described, &diags);
    check(found && !is_read && maps.count == 0 && diags.errors == 0 && says(&diags, 0, message),
          "%s for %s is ignored: %s", replacement, old, message);
    sourcemap_list_free(&maps);
    diag_free(&diags);
    buffer_free(&changed);
}

static bool damage_is_handled(Bytes whole) {
    Random random = random_start();
    bool handled = true;
    for (uint64_t left = check_setting("S360_ROUNDS", 2000); handled && left > 0; left--) {
        Buffer file = damaged_copy(&random, whole);
        SourceMapList maps = {0};
        Diagnostics diags = {0};
        bool is_read = sourcemap_read(&maps, "p.dbg", buffer_bytes(&file), described, &diags);
        handled = diags.warnings == !is_read && maps.count == is_read;
        sourcemap_list_free(&maps);
        diag_free(&diags);
        buffer_free(&file);
    }
    return handled;
}

static void test_side_file(const SourceMap *map) {
    Buffer file = {0};
    sourcemap_write(map, 1, described, &file);
    json_t *tree = json_loads(buffer_text(&file), 0, NULL);
    check(tree != NULL, "Jansson takes the side file for JSON");
    json_decref(tree);

    SourceMapList maps = {0};
    Diagnostics diags = {0};
    if (CHECK(sourcemap_read(&maps, "p.dbg", buffer_bytes(&file), described, &diags)))
        check_sample(maps.items, "\303\251.asm");
    Bytes other = {(const uint8_t *)"dock", 4};
    CHECK(!sourcemap_read(&maps, "p.dbg", buffer_bytes(&file), other, &diags) &&
          says(&diags, 0, "stale") && maps.count == 1);

    check_ignored(&file, "\"version\":1", "\"version\":2", "another version");
    check_ignored(&file, "{", "", "not a source map");
    check_ignored(&file, "3,2,0,\" L", "4,2,0,\" L", "damaged");
    check_ignored(&file, "\"FIELD\",1,", "\"FIELD\",9,", "damaged");
    check_ignored(&file, "3,2,0,\" L", "3,9,0,\" L", "damaged");
    check(damage_is_handled(buffer_bytes(&file)), "a damaged side file gives a map or a warning");
    sourcemap_list_free(&maps);
    diag_free(&diags);
    buffer_free(&file);
}

static bool text_survives(const char *text) {
    SourceMap map = {0};
    sourcemap_add_statement(&map, (SourceStatement){.text = text});
    Buffer file = {0};
    sourcemap_write(&map, 1, described, &file);
    SourceMapList maps = {0};
    Diagnostics diags = {0};
    bool survives = sourcemap_read(&maps, "p.dbg", buffer_bytes(&file), described, &diags) &&
                    strcmp(maps.items->statements.items->text, text) == 0;
    sourcemap_list_free(&maps);
    diag_free(&diags);
    buffer_free(&file);
    sourcemap_free(&map);
    return survives;
}

/* The writer looks at text eight bytes at a time. */
static void test_escapes(void) {
    enum { LONGEST = 25 };
    bool all_survive = true;
    for (const char *odd = "\"\\\t"; *odd; odd++)
        for (size_t length = 1; length <= LONGEST; length++)
            for (size_t at = 0; at < length; at++) {
                char text[LONGEST + 1] = {0};
                memset(text, 'A', length);
                text[at] = *odd;
                all_survive &= text_survives(text);
            }
    check(all_survive, "a character that needs an escape survives at any place in a statement");
}

static const SourceStatement *slow_statement_at(const SourceMap *map, uint32_t address) {
    const SourceStatement *best = NULL;
    for (size_t i = 0; i < map->statements.count; i++) {
        const SourceStatement *statement = &map->statements.items[i];
        if (address >= statement->offset && address < statement->offset + statement->length &&
            (!best || best->kind == SOURCE_RESERVED || statement->kind != SOURCE_RESERVED))
            best = statement;
    }
    return best;
}

static bool overlaps_resolve(Random *random) {
    enum { SPAN = 100 };
    SourceMap map = {0};
    sourcemap_add_section(&map, (SourceSection){.length = 2 * SPAN, .placed = true});
    for (uint32_t left = random_below(random, 30); left > 0; left--) {
        SourceStatement statement = {.section = 1, .offset = random_below(random, SPAN)};
        statement.length = random_below(random, SPAN / 2);
        statement.kind = random_below(random, 2) ? SOURCE_RESERVED : SOURCE_CONSTANT;
        sourcemap_add_statement(&map, statement);
    }
    sourcemap_index(&map);
    bool agrees = true;
    for (uint32_t address = 0; agrees && address < 2 * SPAN; address++)
        agrees = sourcemap_statement_at(&map, address) == slow_statement_at(&map, address);
    sourcemap_free(&map);
    return agrees;
}

int main(void) {
    test_escapes();
    SourceMap map = merged_sample();
    check_sample(&map, "\351.asm");
    test_side_file(&map);
    sourcemap_free(&map);

    Random random = random_start();
    bool holds = true;
    for (uint64_t left = check_setting("S360_ROUNDS", 500); holds && left > 0; left--)
        holds = overlaps_resolve(&random);
    check(holds, "overlapping storage belongs to the last statement that gave it contents");
    return 0;
}
