/* Linking a module again changes nothing, and no damaged module or statement does any harm. */
#include "common/format/member.h"
#include "link/link.h"
#include "testsuite/common/support/objects.h"

enum { ROUNDS = 200, DAMAGED_COPIES = 3000, MOST_STATEMENTS = 3 };

static bool link_units(LinkResult *result, const LinkUnit *units, size_t count) {
    Diagnostics diags = {0};
    LinkOptions options = {.no_call = true, .want_map = true};
    bool linked = link_run(result, (LinkUnits){units, count}, &options, NULL, &diags);
    diag_free(&diags);
    return linked;
}

static LinkUnit random_unit(Random *random) {
    return (LinkUnit){.file = "p.obj", .deck = random_deck(random, 3, 60)};
}

static bool same_module(const LinkResult *left, const LinkResult *right) {
    const LoadModule *a = &left->modules.items[0].module, *b = &right->modules.items[0].module;
    return same_bytes(buffer_bytes(&a->image), buffer_bytes(&b->image)) && a->entry == b->entry &&
           a->relocations.count == b->relocations.count;
}

/* (A B) is (A (B)), and ((A B)) too. */
static bool is_associative(Random *random) {
    LinkUnit decks[] = {random_unit(random), random_unit(random)};
    LinkResult whole = {0}, inner = {0}, outer = {0}, again = {0};
    bool holds = link_units(&whole, decks, 2) && link_units(&inner, &decks[1], 1) &&
                 link_units(&outer, (LinkUnit[]){decks[0], inner.modules.items[0]}, 2) &&
                 link_units(&again, whole.modules.items, 1) && same_module(&whole, &outer) &&
                 same_module(&whole, &again);
    link_result_free(&whole);
    link_result_free(&inner);
    link_result_free(&outer);
    link_result_free(&again);
    deck_free(&decks[0].deck);
    deck_free(&decks[1].deck);
    return holds;
}

static Buffer random_bare_member(Random *random) {
    LinkUnit unit = random_unit(random);
    LinkResult result = {0};
    if (!link_units(&result, &unit, 1))
        abort();
    PdsMember member = {0};
    member_write(&result.modules.items[0].module, 0, &member);
    link_result_free(&result);
    deck_free(&unit.deck);
    vec_free(&member.blocks.ends);
    return member.blocks.bytes;
}

/* It is read and linked, or refused with a message. */
static bool is_answered(Bytes contents, size_t *linked) {
    Diagnostics diags = {0};
    ModuleList modules = {0};
    LinkResult result = {0};
    bool ok = library_read(&modules, "p.bin", contents, &diags);
    if (ok) {
        LinkUnit unit = {.file = "p.bin", .kind = UNIT_MODULE, .module = modules.items[0]};
        ok = link_run(&result, (LinkUnits){&unit, 1}, &(LinkOptions){0}, NULL, &diags);
    }
    *linked += ok;
    bool is_explained = ok == (diags.errors == 0);
    link_result_free(&result);
    module_list_free(&modules);
    diag_free(&diags);
    return is_explained;
}

static void test_damaged_members(Random *random) {
    Buffer whole = random_bare_member(random);
    size_t answered = 0, linked = 0;
    for (size_t i = 0; i < DAMAGED_COPIES; i++) {
        Buffer copy = damaged_copy(random, buffer_bytes(&whole));
        answered += is_answered(buffer_bytes(&copy), &linked);
        buffer_free(&copy);
    }
    check(answered == DAMAGED_COPIES && linked > 0 && linked < answered,
          "a damaged bare member is linked or refused");
    buffer_free(&whole);
}

static Text random_statements(Random *random, const Deck *deck, Arena *arena, Diagnostics *diags) {
    static const char *const verbs[] = {"ALIAS", "CHANGE",  "ENTRY",   "INCLUDE",
                                        "NAME",  "LIBRARY", "REPLACE", "ORDER"};
    static const char *const joints[] = {"", "", ",", "(", "(B)", "(P)", "(ABSENT)", ")", " X"};
    Buffer source = {0};
    for (uint32_t left = 1 + random_below(random, MOST_STATEMENTS); left > 0; left--)
        buffer_printf(&source, " %s %s%s\n", verbs[random_below(random, COUNT_OF(verbs))],
                      deck->symbols.items[random_below(random, deck->symbols.count)].name,
                      joints[random_below(random, COUNT_OF(joints))]);
    Text text;
    if (!text_decode(&text, "p.ctl", buffer_bytes(&source), codepage_default(), arena, diags))
        abort();
    buffer_free(&source);
    return text;
}

static void test_random_statements(Random *random) {
    size_t answered = 0, linked = 0;
    for (size_t i = 0; i < DAMAGED_COPIES; i++) {
        Arena arena = {0};
        Diagnostics diags = {0};
        LinkResult result = {0};
        LinkUnit deck = random_unit(random);
        LinkUnit statements = {.kind = UNIT_STATEMENTS,
                               .statements = random_statements(random, &deck.deck, &arena, &diags)};
        LinkUnit units[] = {statements, deck, deck};
        bool ok = link_run(&result, (LinkUnits){units, COUNT_OF(units)},
                           &(LinkOptions){.let = true, .want_map = true}, NULL, &diags);
        linked += ok;
        answered += ok ? result.modules.count > 0 : diags.errors > 0;
        link_result_free(&result);
        deck_free(&deck.deck);
        diag_free(&diags);
        arena_free(&arena);
    }
    check(answered == DAMAGED_COPIES && linked > 0, "any statements give a module or an error");
}

int main(void) {
    Random random = random_start();
    size_t held = 0;
    for (size_t i = 0; i < ROUNDS; i++)
        held += is_associative(&random);
    check(held == ROUNDS, "linking in stages gives what linking at once does");
    test_damaged_members(&random);
    test_random_statements(&random);
    return 0;
}
