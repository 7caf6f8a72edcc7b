/* Shows a tape file by file: labels as text, decks and libraries as such, and the rest as bytes. */
#include "cli/dump/dump.h"

#include "common/format/aws.h"
#include "common/format/records.h"

#include <string.h>

static bool is_label(Bytes block) {
    static const char *const kinds[] = {"VOL", "HDR", "EOF", "EOV", "UHL", "UTL"};
    char kind[sizeof "VOL"];
    if (block.size != CARD_COLUMNS)
        return false;
    codepage_decode_field(codepage_default(), kind, block.data, sizeof kind - 1);
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (strcmp(kind, kinds[i]) == 0)
            return true;
    return false;
}

static void show_blocks(Dump *dump, const Records *blocks) {
    for (size_t i = 0; i < records_count(blocks); i++) {
        Bytes block = records_get(blocks, i);
        if (is_label(block)) {
            buffer_add_text(&dump->out, "Label ");
            dump_card(dump, block.data);
        } else {
            buffer_printf(&dump->out, "Block %zu: %zu bytes\n", i + 1, block.size);
            dump_hex(dump, 0, block, NULL);
        }
        dump_flush(dump);
    }
}

/* A tape may hold anything, so what only starts like a deck or library is no error. */
static bool show_linkable(Dump *dump, const char *name, Bytes contents) {
    bool is_library = library_recognize(contents);
    if (!is_library && !deck_recognize(contents))
        return false;
    Diagnostics *diags = &dump->context->diags;
    Diagnostics earlier = *diags;
    *diags = (Diagnostics){0};
    Input input = {
        .name = name, .kind = is_library ? INPUT_LIBRARY : INPUT_DECK, .contents = contents};
    bool shown = dump_linkable(dump, &input);
    diag_free(diags);
    *diags = earlier;
    return shown;
}

static void show_file(Dump *dump, const char *name, size_t number, const Records *blocks) {
    size_t count = records_count(blocks);
    buffer_printf(&dump->out, "%sFile %zu: %zu block%s, %zu bytes\n", number > 1 ? "\n" : "",
                  number, count, count == 1 ? "" : "s", blocks->bytes.size);
    if (count && !show_linkable(dump, name, buffer_bytes(&blocks->bytes)))
        show_blocks(dump, blocks);
}

bool dump_tape(Dump *dump, const char *name, Bytes image) {
    AwsReader reader = aws_start(name, image, &dump->context->diags);
    Buffer block = {0};
    AwsItem item = AWS_MARK;
    for (size_t number = 1; item == AWS_MARK; number++) {
        Records blocks = {0};
        while ((item = aws_next(&reader, &block)) == AWS_BLOCK)
            records_add(&blocks, block.data, block.size);
        if (item == AWS_MARK || records_count(&blocks))
            show_file(dump, name, number, &blocks);
        if (item == AWS_MARK)
            buffer_add_text(&dump->out, "Tape mark\n");
        records_free(&blocks);
    }
    buffer_free(&block);
    return item == AWS_END;
}
