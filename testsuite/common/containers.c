/* Maps, arenas and the test for plain ASCII, each of which works on several bytes at a time. */
#include "common/map.h"
#include "common/utf8.h"
#include "testsuite/lib/check.h"

#include <string.h>

enum { LONGEST = 20, KEY_COUNT = LONGEST * (LONGEST + 1) / 2 + LONGEST + 1 };

/* The keys are runs of A, of every length, with a B in each place and in none. */
static void check_keys_are_told_apart(void) {
    static char keys[KEY_COUNT][LONGEST + 1];
    Map map = {0};
    size_t count = 0;
    for (size_t length = 0; length <= LONGEST; length++) {
        for (size_t odd = 0; odd <= length; odd++, count++) {
            memset(keys[count], 'A', length);
            keys[count][odd] = odd < length ? 'B' : '\0';
            map_put(&map, keys[count], keys[count]);
        }
    }
    size_t found = 0;
    for (size_t i = 0; i < count; i++)
        found += map_get(&map, keys[i]) == keys[i];
    check(map.count == KEY_COUNT && found == KEY_COUNT,
          "keys that differ in one byte are distinct");

    map_clear(&map);
    map_put(&map, "B", &map);
    check(map.count == 1 && !map_get(&map, "A") && map_get(&map, "B") == &map,
          "a cleared map holds only what came after");
    map_free(&map);
}

static bool is_zeroed_after_clearing(size_t size) {
    Arena arena = {0};
    arena_strdup(&arena, "first");
    memset(arena_alloc(&arena, size), 1, size);
    arena_clear(&arena);
    bool is_zeroed = !memchr(arena_alloc(&arena, size), 1, size);
    arena_free(&arena);
    return is_zeroed;
}

static size_t misjudged_bytes(size_t size, size_t at) {
    uint8_t text[LONGEST];
    size_t wrong = 0;
    for (size_t i = 0; i < size; i++)
        text[i] = i % 2 ? '~' : ' ';
    for (unsigned byte = 0; byte <= UINT8_MAX; byte++) {
        text[at] = (uint8_t)byte;
        wrong += utf8_is_printable_ascii((Bytes){text, size}) != (byte >= ' ' && byte <= '~');
    }
    return wrong;
}

int main(void) {
    check_keys_are_told_apart();
    check(is_zeroed_after_clearing(100), "a cleared arena of one block gives zeros");
    check(is_zeroed_after_clearing(100000), "a cleared arena of several blocks gives zeros");
    size_t wrong = 0;
    for (size_t size = 1; size <= LONGEST; size++)
        for (size_t at = 0; at < size; at++)
            wrong += misjudged_bytes(size, at);
    check(wrong == 0, "every byte in every place is judged printable or not");
    return 0;
}
