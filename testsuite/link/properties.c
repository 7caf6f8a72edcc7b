/* Laws that hold for every link. */
#include "testsuite/link/support/job.h"

/* Linking a deck and loading it where it was assembled gives back the assembled text. */
static bool loads_as_assembled(Random *random) {
    Job job = {.decks = {random_deck(random, 8, 200)}};
    const Deck *deck = &job.decks[0];
    bool same = job_link(&job);
    uint32_t origin = job.module.assembled_origin;
    uint8_t *storage = mem_alloc(job.module.image.size);
    same = same && !module_load(&job.module, storage, origin);
    for (size_t i = 0; same && i < deck->texts.count; i++) {
        const DeckText *text = &deck->texts.items[i];
        same = same_bytes(deck_text_bytes(deck, text),
                          (Bytes){storage + (text->address - origin), text->length});
    }
    free(storage);
    job_free(&job);
    return same;
}

/* Linking a deck after others is the same as loading it that much higher. */
static bool moves_like_a_load(Random *random) {
    Job job = {.decks = {[1] = random_deck(random, 8, 200)}};
    uint32_t shift = 8 * (1 + random_below(random, 10000));
    bool same = job_link(&job);
    size_t size = job.module.image.size;
    uint8_t *storage = mem_alloc(size);
    same = same && !module_load(&job.module, storage, shift);
    add_section(&job.decks[0], "BEFORE", 0, "00");
    deck_symbol(&job.decks[0], 1)->length = shift;
    same = same && job_link(&job) && job.module.image.size == shift + size &&
           memcmp(job.module.image.data + shift, storage, size) == 0;
    free(storage);
    job_free(&job);
    return same;
}

static bool store_or_refuse(const DeckList *decks, Diagnostics *diags) {
    LinkUnitList units = {0};
    /* Twice, so that every name is a duplicate too. */
    for (size_t i = 0; i < 2 * decks->count; i++)
        vec_push(&units, (LinkUnit){.file = "p.obj", .deck = decks->items[i % decks->count]});
    LinkResult result = {0};
    Buffer out = {0};
    bool stored = link_run(&result, (LinkUnits){units.items, units.count},
                           &(LinkOptions){.want_map = true}, NULL, diags) &&
                  library_write(&result.modules.items[0].module, 1, 0, "p.xmi", &out, diags);
    buffer_free(&out);
    link_result_free(&result);
    vec_free(&units);
    return stored;
}

static bool damage_is_handled(Random *random) {
    Deck deck = random_deck(random, 3, 40);
    add_symbol(&deck, ESD_COMMON, "C", 0, 8);
    Buffer cards = {0};
    deck_write(&deck, 0, &cards);
    Buffer damaged = damaged_copy(random, buffer_bytes(&cards));
    DeckList decks = {0};
    Diagnostics diags = {0};
    bool stored = deck_read(&decks, "p.obj", buffer_bytes(&damaged), &diags) &&
                  store_or_refuse(&decks, &diags);
    bool handled = stored == (diags.errors == 0);
    diag_free(&diags);
    deck_list_free(&decks);
    buffer_free(&damaged);
    buffer_free(&cards);
    deck_free(&deck);
    return handled;
}

static void check_law(bool (*law)(Random *), const char *description) {
    Random random = random_start();
    bool holds = true;
    for (uint64_t left = check_setting("S360_ROUNDS", 500); holds && left > 0; left--)
        holds = law(&random);
    check(holds, "%s", description);
}

int main(void) {
    check_law(loads_as_assembled, "a deck loaded at its origin has its assembled text");
    check_law(moves_like_a_load, "linking higher and loading higher agree");
    check_law(damage_is_handled, "a damaged deck gives a module or an error");
    return 0;
}
