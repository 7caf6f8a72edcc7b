/* as360 and ld360: the commands that make a file, and a source map beside it. */
#include "cli/commands.h"

#include "cli/build.h"
#include "cli/host/output.h"
#include "cli/status.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    const char *path;
    const char *side_path; /* NULL beside a device or a pipe */
} Product;

static const char *with_suffix(const char *name, size_t length, const char *suffix, Arena *arena) {
    char *path = arena_alloc(arena, length + strlen(suffix) + 1);
    memcpy(path, name, length);
    memcpy(path + length, suffix, strlen(suffix) + 1);
    return path;
}

/* In the current folder, as compilers do. */
static const char *default_path(const char *input, const char *suffix, Arena *arena) {
    const char *slash = strrchr(input, '/');
    const char *name = slash ? slash + 1 : strcmp(input, "-") == 0 ? "a" : input;
    const char *period = strrchr(name, '.');
    size_t length = period && period != name ? (size_t)(period - name) : strlen(name);
    return with_suffix(name, length, suffix, arena);
}

/* Names the product and reads the inputs. Returns a status. */
static int prepare(Context *context, Product *product, const char *suffix) {
    const Options *options = context->options;
    const char *path = options->output;
    if (!path)
        path = default_path(options->files.items[0], suffix, &context->arena);
    *product = (Product){path, NULL};
    if (output_is_regular(path))
        product->side_path = with_suffix(path, strlen(path), SOURCEMAP_SUFFIX, &context->arena);
    const char *paths[] = {path, product->side_path, options->listing, options->map};
    if (!context_check_outputs(context, paths, COUNT_OF(paths)))
        return STATUS_TOOL_MISUSE;
    ReadResult result = context_read_inputs(context);
    if (result == READ_DONE)
        return STATUS_DONE;
    return result == READ_UNREADABLE ? STATUS_TOOL_MISUSE : STATUS_BAD_INPUT;
}

static bool write_if_named(Context *context, const char *path, const Buffer *contents) {
    return !path || output_write_file(path, buffer_bytes(contents), false, &context->diags);
}

static bool write_side_file(Context *context, const char *path, const SourceMap *map,
                            const Buffer *described) {
    if (context->options->omits_source_map) {
        (void)unlink(path);
        return true;
    }
    Buffer contents = {0};
    sourcemap_write(map, 1, buffer_bytes(described), &contents);
    bool written = write_if_named(context, path, &contents);
    buffer_free(&contents);
    return written;
}

/* The product comes last, so that make never takes a failed command's work for done. */
static int write_product(Context *context, const Product *product, const Buffer *contents,
                         const SourceMap *map) {
    const char *side_path = product->side_path;
    bool written = (!side_path || write_side_file(context, side_path, map, contents)) &&
                   write_if_named(context, product->path, contents);
    return written ? STATUS_DONE : STATUS_TOOL_MISUSE;
}

/* A deck of the source as it was would be linked by mistake. Any other file is left alone. */
static void remove_old_deck(const Product *product) {
    if (product->side_path && input_is_deck(product->path) && unlink(product->path) == 0)
        (void)unlink(product->side_path);
}

static bool expect_kind(Context *context, const Input *input, InputKind kind) {
    static const char *const advice[] = {
        [INPUT_SOURCE] = "if it is a source, assemble it with as360",
        [INPUT_JOB] = "run it with 's360 run', which can also write its listing",
        [INPUT_DECK] = "link it with ld360",
        [INPUT_LIBRARY] = "run it with sim360",
    };
    if (input->kind != kind)
        diag_error(&context->diags, diag_file(input->name), "this is %s, not %s; %s",
                   input_describe(input), kind == INPUT_DECK ? "an object deck" : "a source",
                   advice[input->kind]);
    return input->kind == kind;
}

static int write_deck(Context *context, const Product *product, const Unit *unit) {
    Buffer cards = {0};
    deck_write(&unit->deck, context->date, &cards);
    int status = write_product(context, product, &cards, &unit->source_map);
    buffer_free(&cards);
    return status;
}

int command_assemble(Context *context) {
    Product product;
    int status = prepare(context, &product, ".obj");
    if (status != STATUS_DONE)
        return status;
    if (!expect_kind(context, context->inputs.items, INPUT_SOURCE))
        return STATUS_BAD_INPUT;
    Build build = {.context = context, .environment = context->options->environment};
    Text data;
    if (!build_add_source(&build, context->inputs.items, &data)) {
        remove_old_deck(&product);
        status = STATUS_BAD_INPUT;
    }
    if (!write_if_named(context, context->options->listing, &build.listing))
        status = STATUS_TOOL_MISUSE;
    if (status == STATUS_DONE)
        status = write_deck(context, &product, build.units.items);
    build_free(&build);
    return status;
}

static int write_module(Context *context, const Product *product, const Build *build) {
    Buffer library = {0};
    int status = STATUS_TOOL_MISUSE;
    if (!library_write(&build->module, 1, context->date, product->path, &library, &context->diags))
        status = STATUS_BAD_INPUT;
    else if (write_if_named(context, context->options->map, &build->map))
        status = write_product(context, product, &library, &build->source_map);
    buffer_free(&library);
    return status;
}

int command_link(Context *context) {
    Product product;
    int status = prepare(context, &product, ".xmi");
    if (status != STATUS_DONE)
        return status;
    Build build = {.context = context};
    bool read = true;
    for (size_t i = 0; i < context->inputs.count; i++) {
        const Input *input = &context->inputs.items[i];
        read &= expect_kind(context, input, INPUT_DECK) && build_add_decks(&build, input);
    }
    status =
        read && build_link(&build) ? write_module(context, &product, &build) : STATUS_BAD_INPUT;
    build_free(&build);
    return status;
}
