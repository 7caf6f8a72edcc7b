/* Assembles small sources and compares the outcome with a row of a table. */
#ifndef S360_TESTSUITE_ASM_CASES_H
#define S360_TESTSUITE_ASM_CASES_H

#include "asm/asm.h"
#include "testsuite/lib/check.h"

#include <string.h>

typedef struct {
    const char *name;
    const char *source; /* goes between P CSECT and END, so it starts on line 2 */

    /* Each is compared unless it is NULL; but with no `messages`, there must be none. */
    const char *text;        /* from address 0 in hex, with .. for a hole; blanks are ignored */
    const char *messages;    /* a line each: "LINE:COLUMN: some of its words" */
    const char *dictionary;  /* "TYPE NAME ADDRESS LENGTH; ..." */
    const char *relocations; /* "ADDRESS TYPE LENGTH SIGN-AND-ID; ..." */

    bool whole; /* the source is not to be wrapped */
    bool assist, system_360;
    const char *page;
} Case;

typedef struct {
    Arena arena;
    Diagnostics diags;
    AsmResult result;
    bool ok;
} Assembly;

static inline Assembly assemble_with(const char *source, AsmOptions options) {
    Assembly made = {0};
    Text text;
    Bytes bytes = {(const uint8_t *)source, strlen(source)};
    made.ok = text_decode(&text, "p.asm", bytes, codepage_default(), &made.arena, &made.diags) &&
              asm_assemble(&made.result, &text, 1, &options, &made.diags);
    return made;
}

static inline Assembly assemble(const char *source) {
    return assemble_with(source, (AsmOptions){.arch = ARCH_WIDEST, .x_instructions = true});
}

static inline void assembly_free(Assembly *made) {
    asm_result_free(&made->result);
    diag_free(&made->diags);
    arena_free(&made->arena);
}

static inline void describe_text(const Deck *deck, Buffer *out) {
    for (size_t i = 0; i < deck->texts.count; i++) {
        Bytes bytes = deck_text_bytes(deck, &deck->texts.items[i]);
        size_t at = 2 * (size_t)deck->texts.items[i].address;
        if (at + 2 * bytes.size > out->size)
            buffer_fill(out, '.', at + 2 * bytes.size - out->size);
        char *digits = buffer_text(out) + at;
        for (size_t k = 0; k < bytes.size; k++) {
            *digits++ = "0123456789ABCDEF"[bytes.data[k] >> 4];
            *digits++ = "0123456789ABCDEF"[bytes.data[k] & 15];
        }
    }
}

static inline void describe_dictionary(const Deck *deck, Buffer *out) {
    for (size_t i = 0; i < deck->symbols.count; i++) {
        const EsdItem *item = &deck->symbols.items[i];
        buffer_printf(out, "%s%s %s %X %X", i ? "; " : "", object_type_code(item->type), item->name,
                      item->address, item->length);
    }
}

static inline void describe_relocations(const Deck *deck, Buffer *out) {
    for (size_t i = 0; i < deck->relocations.count; i++) {
        const RldItem *item = &deck->relocations.items[i];
        buffer_printf(out, "%s%X %c%d %c%u", i ? "; " : "", item->address, "AVQC???R"[item->type],
                      item -> length, item -> subtract ? '-' : '+', item->target);
    }
}

static inline bool same_but_for_blanks(const char *a, const char *b) {
    for (;; a++, b++) {
        a += strspn(a, " ");
        b += strspn(b, " ");
        if (*a != *b || !*a)
            return *a == *b;
    }
}

static inline bool deck_matches(const Deck *deck, void (*describe)(const Deck *, Buffer *),
                                const char *expected) {
    if (!expected)
        return true;
    Buffer found = {0};
    describe(deck, &found);
    bool same = same_but_for_blanks(buffer_text(&found), expected);
    if (!same)
        printf("expected %s\n   found %s\n", expected, buffer_text(&found));
    buffer_free(&found);
    return same;
}

static inline bool message_matches(const Diagnostic *found, const char *line, size_t length) {
    char *place = mem_format("%u:%u: ", found->position.line, found->position.column);
    size_t skip = strlen(place);
    bool same = skip <= length && memcmp(line, place, skip) == 0;
    char *words = mem_strndup(line + (same ? skip : 0), same ? length - skip : 0);
    same = same && strstr(found->message, words);
    free(place);
    free(words);
    return same;
}

static inline bool messages_match(const Diagnostics *diags, const char *expected) {
    bool same = true;
    for (size_t i = 0; i < diags->list.count; i++) {
        size_t length = strcspn(expected, "\n");
        same = same && message_matches(&diags->list.items[i], expected, length);
        expected += length + (expected[length] == '\n');
    }
    same = same && !*expected;
    for (size_t i = 0; !same && i < diags->list.count; i++) {
        const Diagnostic *found = &diags->list.items[i];
        printf("found %u:%u: %s\n", found->position.line, found->position.column, found->message);
    }
    return same;
}

static inline void check_case(const Case *row) {
    char *source =
        row->whole ? mem_strdup(row->source) : mem_format("P CSECT\n%s\n END\n", row->source);
    AsmOptions options = {.arch = row->system_360 ? ARCH_360 : ARCH_WIDEST,
                          .page = row->page ? codepage_named(row->page) : NULL,
                          .assist = row->assist,
                          .x_instructions = true,
                          .want_listing = true,
                          .want_source_map = true};
    Assembly made = assemble_with(source, options);
    const Deck *deck = &made.result.deck;
    bool expects_deck = row->text || row->dictionary || row->relocations;
    check(messages_match(&made.diags, row->messages ? row->messages : "") &&
              made.ok == expects_deck && deck_matches(deck, describe_text, row->text) &&
              deck_matches(deck, describe_dictionary, row->dictionary) &&
              deck_matches(deck, describe_relocations, row->relocations),
          "%s", row->name);
    assembly_free(&made);
    free(source);
}

static inline void check_cases(const Case *rows, size_t count) {
    for (size_t i = 0; i < count; i++)
        check_case(&rows[i]);
}

#endif
