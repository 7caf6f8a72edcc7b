/* ld360: links its inputs, and writes a library, a storage image or a self-loading deck. */
#include "cli/commands.h"

#include "cli/build.h"
#include "cli/host/output.h"
#include "cli/link/store.h"
#include "cli/status.h"
#include "common/format/image.h"

static bool check_options(Context *context) {
    const Options *options = context->options;
    if (options->has_origin && options->format == LINK_FORMAT_XMIT) {
        diag_error(&context->diags, diag_file(NULL),
                   "--origin needs --format=flat or --format=ipl; a load module runs anywhere");
        return false;
    }
    for (size_t i = 0; i < options->libraries.count; i++) {
        const char *library = options->libraries.items[i];
        if ((options->map && output_would_replace(options->map, library)) ||
            (options->output && options->format != LINK_FORMAT_XMIT &&
             output_would_replace(options->output, library))) {
            diag_error(&context->diags, diag_file(NULL),
                       "will not write %s, which is also a library", library);
            return false;
        }
    }
    return search_check_libraries(context);
}

/* Text with no statement in it yet is no reason to stop a build. */
static bool is_only_comments(const Text *text) {
    for (size_t i = 0; i < text->count; i++)
        if (text->lines[i].length && text->lines[i].chars[0] != '*')
            return false;
    return text->count > 0;
}

static bool add_input(Build *build, const Input *input) {
    bool is_statements = input->kind == INPUT_SOURCE && (link_recognize_statements(&input->text) ||
                                                         is_only_comments(&input->text));
    return (is_statements || input->kind == INPUT_LIBRARY ||
            product_expect(build->context, input, INPUT_DECK)) &&
           build_add_input(build, input);
}

static int write_image(Context *context, const Product *product, const LinkUnitList *modules) {
    const Options *options = context->options;
    if (modules->count > 1) {
        diag_error(&context->diags, diag_file(product->path),
                   "the NAME statements make %zu modules, and only a library holds more than one",
                   modules->count);
        return STATUS_BAD_INPUT;
    }
    const LoadModule *module = &modules->items[0].module;
    uint32_t origin = options->has_origin ? options->origin : module->assembled_origin;
    Buffer out = {0};
    bool made = options->format == LINK_FORMAT_IPL
                    ? image_write_ipl(module, origin, product->path, &out, &context->diags)
                    : image_write_flat(module, origin, product->path, &out, &context->diags);
    int status = made ? product_write(context, product, &out, NULL, 0) : STATUS_BAD_INPUT;
    buffer_free(&out);
    return status;
}

static int write_results(Context *context, const Product *product, const Build *build) {
    if (!product_write_part(context, context->options->map, &build->map))
        return STATUS_TOOL_MISUSE;
    return context->options->format == LINK_FORMAT_XMIT
               ? store_library(context, product, &build->linked.modules)
               : write_image(context, product, &build->linked.modules);
}

int command_link(Context *context) {
    static const char *const suffixes[] = {
        [LINK_FORMAT_XMIT] = ".xmi", [LINK_FORMAT_FLAT] = ".bin", [LINK_FORMAT_IPL] = ".ipl"};
    if (!check_options(context))
        return STATUS_TOOL_MISUSE;
    Product product;
    int status = product_prepare(context, &product, suffixes[context->options->format]);
    if (status != STATUS_DONE)
        return status;
    Build build = {.context = context, .output = product.side_path ? product.path : NULL};
    bool read = true;
    for (size_t i = 0; i < context->inputs.count; i++)
        read &= add_input(&build, &context->inputs.items[i]);
    status = read && build_link_all(&build) ? write_results(context, &product, &build)
                                            : STATUS_BAD_INPUT;
    build_free(&build);
    return status;
}
