#include "testsuite/fuzz/support/mutate.h"

#include <ctype.h>

/* The run of such characters that is at a random place, or next after it. It may be empty. */
static Bytes random_run(Random *random, Bytes text, int (*belongs)(int)) {
    size_t start = random_below(random, text.size);
    while (start < text.size && !belongs(text.data[start]))
        start++;
    size_t end = start;
    while (start > 0 && belongs(text.data[start - 1]))
        start--;
    while (end < text.size && belongs(text.data[end]))
        end++;
    return (Bytes){text.data + start, end - start};
}

static void add_edge(Random *random, Buffer *out) {
    static const uint8_t widths[] = {0, 1, 2, 3, 4, 8, 12, 15, 16, 24, 31, 32, 63};
    uint64_t edge = UINT64_C(1) << widths[random_below(random, COUNT_OF(widths))];
    buffer_printf(out, "%s%llu", random_below(random, 8) ? "" : "-",
                  (unsigned long long)(edge - random_below(random, 2)));
}

Buffer mutate_text(Random *random, Bytes text) {
    Buffer copy = {0};
    if (text.size == 0)
        return copy;
    bool is_number = random_below(random, 2);
    Bytes old = random_run(random, text, is_number ? isdigit : isalnum);
    Bytes word = random_run(random, text, isalnum);
    size_t before = (size_t)(old.data - text.data);
    buffer_add(&copy, text.data, before);
    if (is_number)
        add_edge(random, &copy);
    else
        buffer_add(&copy, word.data, word.size);
    buffer_add(&copy, old.data + old.size, text.size - before - old.size);
    return copy;
}
