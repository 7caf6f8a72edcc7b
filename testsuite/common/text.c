/* A text gives the same lines however it was saved, and however its bytes arrive. */
#include "common/text.h"
#include "testsuite/lib/check.h"

#include <string.h>

#define BYTES(literal) ((Bytes){(const uint8_t *)(literal), sizeof(literal) - 1})

static size_t read_one_byte(void *context, uint8_t *into, size_t size) {
    Bytes *rest = context;
    if (rest->size == 0 || size == 0)
        return 0;
    *into = *rest->data++;
    rest->size--;
    return 1;
}

static void add_errors(Buffer *out, Diagnostics *diags) {
    for (size_t i = 0; i < diags->list.count; i++)
        buffer_printf(out, "%u: %s", diags->list.items[i].position.line,
                      diags->list.items[i].message);
    diag_free(diags);
}

/* The lines in Latin-1, each followed by '|', and then any errors. */
static Buffer read_whole(Bytes contents) {
    Buffer out = {0};
    Arena arena = {0};
    Diagnostics diags = {0};
    Text text;
    text_decode(&text, "file", contents, codepage_default(), &arena, &diags);
    for (size_t i = 0; i < text.count; i++) {
        size_t column = text_find_foreign(&text.lines[i], 1, CARD_COLUMNS);
        if (column)
            text_report_foreign(text.name, &text.lines[i], column, &diags);
        buffer_printf(&out, "%s|", text.lines[i].chars);
    }
    add_errors(&out, &diags);
    arena_free(&arena);
    return out;
}

static Buffer read_by_bytes(Bytes contents) {
    Buffer out = {0};
    Diagnostics diags = {0};
    TextStream *stream =
        text_stream_open("file", read_one_byte, &contents, codepage_default(), &diags);
    for (const TextLine *line = NULL; (line = text_stream_next(stream));)
        buffer_printf(&out, "%s|", line->chars);
    text_stream_close(stream);
    add_errors(&out, &diags);
    return out;
}

static void expect_lines(const char *form, Bytes contents, const char *lines) {
    Buffer whole = read_whole(contents);
    Buffer by_bytes = read_by_bytes(contents);
    bool same =
        strcmp(buffer_text(&whole), lines) == 0 && strcmp(buffer_text(&by_bytes), lines) == 0;
    if (!check(same, "%s", form))
        printf("whole: %s\nby bytes: %s\n", buffer_text(&whole), buffer_text(&by_bytes));
    buffer_free(&whole);
    buffer_free(&by_bytes);
}

static void expect_error(const char *form, Bytes contents, const char *message) {
    Buffer whole = read_whole(contents);
    if (!check(strstr(buffer_text(&whole), message), "%s is refused", form))
        puts(buffer_text(&whole));
    buffer_free(&whole);
}

static void test_host_forms(void) {
    const char *lines = "A \xE9||B|";
    expect_lines("UTF-8", BYTES("A \xC3\xA9\n\nB\n"), lines);
    expect_lines("no last line end", BYTES("A \xC3\xA9\n\nB"), lines);
    expect_lines("CRLF and trailing blanks", BYTES("A \xC3\xA9  \r\n \r\nB\r\n"), lines);
    expect_lines("CR", BYTES("A \xC3\xA9\r\rB\r"), lines);
    expect_lines("CR CR LF", BYTES("A \xC3\xA9\r\r\n\r\r\nB\r\r\n"), lines);
    expect_lines("byte-order mark", BYTES("\xEF\xBB\xBF\x41 \xC3\xA9\n\nB\n"), lines);
    expect_lines("Windows-1252", BYTES("A \xE9\n\nB\n"), lines);
    expect_lines("combining accent", BYTES("A e\xCC\x81\n\nB\n"), lines);
    expect_lines("no-break space", BYTES("A\xC2\xA0\xC3\xA9\n\nB\n"), lines);
    expect_lines("Ctrl-Z", BYTES("A \xE9\r\n\r\nB\r\n\x1A"), lines);
    expect_lines("Ctrl-Z padding", BYTES("A \xE9\n\nB\x1A\x1A\0\0"), lines);
    expect_lines("UTF-16LE", BYTES("\xFF\xFE\x41\0 \0\xE9\0\n\0\n\0B\0\n\0"), lines);
    expect_lines("UTF-16BE", BYTES("\xFE\xFF\0A\0 \0\xE9\0\n\0\n\0B"), lines);
    expect_lines("UTF-16 with no mark", BYTES("A\0B\0C\0\r\0\n\0"), "ABC|");
    expect_lines("tabs", BYTES("\xC3\xA9\tB\t\tC\n"), "\xE9       B               C|");
    expect_lines("quoted no-break space", BYTES("'\xC2\xA0'"), "'\xA0'|");
    expect_lines("a stray NUL", BYTES("A remark\0.\nB\n"), "A remark|B|");
    expect_lines("an empty file", BYTES(""), "");
}

static void test_records(void) {
    uint8_t cards[2 * CARD_COLUMNS];
    codepage_encode_field(codepage_default(), cards, CARD_COLUMNS, "P CSECT");
    codepage_encode_field(codepage_default(), cards + CARD_COLUMNS, CARD_COLUMNS, " END \xE9");
    expect_lines("EBCDIC cards", (Bytes){cards, sizeof cards}, "P CSECT| END \xE9|");
    expect_error("EBCDIC cut short", (Bytes){cards, 100}, "record ends were lost");
    expect_lines("EBCDIC lines", BYTES("\xC1\x40\xC2\x15\x40\xC3\x0D\x25"), "A B| C|");
    memset(cards, ' ', sizeof cards);
    cards[0] = 'A';
    cards[CARD_COLUMNS + 1] = 'B';
    expect_lines("ASCII cards", (Bytes){cards, sizeof cards}, "A| B|");
}

static void test_refusals(void) {
    expect_error("a PDF", BYTES("%PDF-1.4\n"), "a PDF document");
    expect_error("binary", BYTES("first line\nsecond\0\0\0line\n"), "2: this line holds NUL");
    expect_error("half a character", BYTES("\xFF\xFE\x41\0\n\0B"), "middle of a character");
    expect_error("a curly quote", BYTES("\n C\xE2\x80\x99"), "2: the character \xE2\x80\x99");
    expect_error("a Windows curly quote", BYTES(" C\x92"), "(U+2019) is a typographic quote");
    expect_error("an emoji", BYTES("\xFF\xFE\x3D\xD8\x00\xDE"), "(U+1F600) is not in the EBCDIC");
}

int main(void) {
    test_host_forms();
    test_records();
    test_refusals();
    return 0;
}
