/* as360: assembles a source into an object deck. */
#include "cli/commands.h"

#include "cli/build.h"
#include "cli/product.h"
#include "cli/status.h"

#include <unistd.h>

/* A deck of the source as it was would be linked by mistake. Any other file is left alone. */
static void remove_old_deck(const Product *product) {
    if (product->side_path && input_is_deck(product->path) && unlink(product->path) == 0)
        (void)unlink(product->side_path);
}

static int write_deck(Context *context, const Product *product, const LinkUnit *unit) {
    Buffer cards = {0};
    deck_write(&unit->deck, context->date, &cards);
    int status = product_write(context, product, &cards, &unit->source_map, 1);
    buffer_free(&cards);
    return status;
}

int command_assemble(Context *context) {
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
        status = write_deck(context, &product, build.units.items);
    build_free(&build);
    return status;
}
