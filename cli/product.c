/* Names and writes the file that a tool makes. */
#include "cli/product.h"

#include "cli/host/output.h"
#include "cli/host/path.h"
#include "cli/status.h"
#include "common/strings.h"

#include <string.h>

static const char *replace_suffix(const char *path, const char *suffix, Arena *arena) {
    const char *name = path_last_name(path);
    const char *period = strrchr(name, '.');
    size_t length = period && period != name ? (size_t)(period - path) : strlen(path);
    return arena_format(arena, "%.*s%s", (int)length, path, suffix);
}

/* In the current folder, as compilers do. */
static const char *default_path(const char *input, const char *suffix, Arena *arena) {
    const char *name = strcmp(input, "-") == 0 ? "a" : path_last_name(input);
    return replace_suffix(name, suffix, arena);
}

int product_prepare(Context *context, Product *product, const char *suffix) {
    const Options *options = context->options;
    const char *path = options->output;
    if (!path)
        path = default_path(options->files.items[0], suffix, &context->arena);
    *product = (Product){.path = path, .dependency_path = options->dependency_file};
    if (options->wants_dependencies && !options->dependency_file)
        product->dependency_path = replace_suffix(path, ".d", &context->arena);
    if (output_is_regular(path))
        product->side_path = arena_format(&context->arena, "%s%s", path, SOURCEMAP_SUFFIX);
    const char *paths[] = {path, product->side_path, product->dependency_path, options->listing,
                           options->map};
    if (!context_check_outputs(context, paths, COUNT_OF(paths)))
        return STATUS_TOOL_MISUSE;
    ReadResult result = context_read_inputs(context);
    if (result == READ_DONE)
        return STATUS_DONE;
    return result == READ_UNREADABLE ? STATUS_TOOL_MISUSE : STATUS_BAD_INPUT;
}

bool product_write_part(Context *context, const char *path, const Buffer *contents) {
    return !path || output_write_file(path, buffer_bytes(contents), false, &context->diags);
}

int product_write(Context *context, const Product *product, const Buffer *contents,
                  const SourceMap *maps, size_t map_count) {
    Buffer side_file = {0};
    if (product->side_path && map_count > 0 && !context->options->omits_source_map)
        sourcemap_write(maps, map_count, buffer_bytes(contents), &side_file);
    bool written = output_write_described(product->path, buffer_bytes(contents),
                                          buffer_bytes(&side_file), &context->diags);
    buffer_free(&side_file);
    return written ? STATUS_DONE : STATUS_TOOL_MISUSE;
}

bool product_expect(Context *context, const Input *input, InputKind kind) {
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
