/* as360: assembles a source into an object deck. */
#include "cli/commands.h"

#include "cli/build.h"
#include "cli/host/heap.h"
#include "cli/product.h"
#include "cli/status.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MEMORY_PER_SOURCE_BYTE = 16 }; /* roughly */

static void prepare_memory(const char *source) {
    struct stat file;
    if (stat(source, &file) == 0)
        heap_expect((size_t)file.st_size * MEMORY_PER_SOURCE_BYTE);
}

/* A deck of the source as it was would be linked by mistake. Any other file is left alone. */
static void remove_old_deck(const Product *product) {
    if (product->side_path && input_is_deck(product->path) && unlink(product->path) == 0)
        (void)unlink(product->side_path);
}

static void add_make_word(Buffer *rule, const char *path) {
    for (; *path; path++) {
        if (strchr(" \t#:", *path))
            buffer_add_byte(rule, '\\');
        if (*path == '$')
            buffer_add_byte(rule, '$');
        buffer_add_byte(rule, (uint8_t)*path);
    }
}

static void add_make_rules(Buffer *rules, const Product *product, const Build *build) {
    const PathList *files = &build->library_files;
    const char *source = build->context->inputs.items->path;
    add_make_word(rules, product->path);
    buffer_add_text(rules, ": ");
    add_make_word(rules, strcmp(source, "-") == 0 ? "" : source);
    for (size_t i = 0; i < files->count; i++) {
        buffer_add_text(rules, " \\\n ");
        add_make_word(rules, files->items[i]);
    }
    buffer_add_byte(rules, '\n');
    for (size_t i = 0; build->context->options->wants_phony_targets && i < files->count; i++) {
        add_make_word(rules, files->items[i]);
        buffer_add_text(rules, ":\n");
    }
}

static bool write_dependencies(const Product *product, const Build *build) {
    if (!product->dependency_path)
        return true;
    Buffer rules = {0};
    add_make_rules(&rules, product, build);
    bool written = product_write_part(build->context, product->dependency_path, &rules);
    buffer_free(&rules);
    return written;
}

static int write_decks(const Product *product, const Build *build) {
    Buffer cards = {0};
    SourceMapList maps = {0};
    build_write_decks(build, &cards, &maps);
    int status = write_dependencies(product, build)
                     ? product_write(build->context, product, &cards, maps.items, maps.count)
                     : STATUS_TOOL_MISUSE;
    vec_free(&maps);
    buffer_free(&cards);
    return status;
}

int command_assemble(Context *context) {
    prepare_memory(context->options->files.items[0]);
    Product product;
    int status = product_prepare(context, &product, ".obj");
    if (status != STATUS_DONE)
        return status;
    if (!product_expect(context, context->inputs.items, INPUT_SOURCE))
        return STATUS_BAD_INPUT;
    Build build = {.context = context, .environment = context->options->environment};
    Text data;
    if (!build_add_source(&build, context->inputs.items, &data)) {
        remove_old_deck(&product);
        status = STATUS_BAD_INPUT;
    }
    if (!product_write_part(context, context->options->listing, &build.listing))
        status = STATUS_TOOL_MISUSE;
    if (status == STATUS_DONE)
        status = write_decks(&product, &build);
    build_free(&build);
    return status;
}
