/* The start and end that all commands share. */
#include "cli/context.h"

#include "cli/host/output.h"

void context_take_warning_rules(Context *context) {
    const Options *options = context->options;
    for (size_t i = 0; i < options->warning_rules.count; i++) {
        const WarningRule *rule = &options->warning_rules.items[i];
        diag_set_warning_mode(&context->diags, rule->name, rule->mode);
    }
}

ReadResult context_read_inputs(Context *context) {
    const Options *options = context->options;
    context_take_warning_rules(context);
    ReadResult worst = READ_DONE;
    for (size_t i = 0; i < options->files.count; i++) {
        Input input;
        ReadResult result = input_read(&input, options->files.items[i], options->page,
                                       &context->arena, &context->diags);
        if (result == READ_DONE)
            vec_push(&context->inputs, input);
        else if (worst != READ_UNREADABLE)
            worst = result;
    }
    return worst;
}

static bool spares(Context *context, const char *path, const char *other, const char *role) {
    if (!other || !output_would_replace(path, other))
        return true;
    diag_error(&context->diags, diag_file(NULL), "will not write %s, which is also %s", path, role);
    return false;
}

static bool spares_inputs(Context *context, const char *path) {
    const Options *options = context->options;
    for (size_t i = 0; i < options->files.count; i++)
        if (!spares(context, path, options->files.items[i], "an input"))
            return false;
    for (size_t i = 0; i < options->dds.count; i++)
        if (!spares(context, path, options->dds.items[i].path, "bound to a DD name"))
            return false;
    return true;
}

bool context_check_outputs(Context *context, const char *const *paths, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!paths[i])
            continue;
        if (!spares_inputs(context, paths[i]))
            return false;
        for (size_t earlier = 0; earlier < i; earlier++)
            if (output_is_regular(paths[i]) &&
                !spares(context, paths[i], paths[earlier], "another output"))
                return false;
    }
    return true;
}

void context_flush(Context *context) {
    messages_flush(&context->messages, &context->diags);
}

void context_finish(Context *context) {
    context_flush(context);
    vec_free(&context->inputs);
    diag_free(&context->diags);
    arena_free(&context->arena);
}
