/* IEBUPDTE, as far as jobs use it to make a library out of cards. */
#include "cli/job/step.h"

#include "cli/job/parm.h"
#include "cli/status.h"

#include <string.h>

typedef struct {
    Step *step;
    const Dd *library;
    Dd member; /* of kind DD_DUMMY before the first ADD */
    Buffer cards;
    bool has_ended;
} Update;

static bool finish_member(Update *update) {
    bool written =
        step_write_cards(update->step, &update->member, buffer_bytes(&update->cards), (Bytes){0});
    update->cards.size = 0;
    return written;
}

static bool start_member(Update *update, const char *operands, Position position) {
    Context *context = update->step->context;
    const char *name = parm_value(operands, "NAME", &context->arena);
    const char *folder = context->options->data_folder;
    if (!name)
        return dd_resolve(&update->member, update->library, folder, true, &context->arena,
                          &context->diags);
    DdSearch search = dd_resolve_member(&update->member, update->library, name, folder, true,
                                        &context->arena, &context->diags);
    if (search == DD_ABSENT && update->library->kind != DD_DUMMY)
        diag_error(&context->diags, position, "SYSUT2 cannot take a member named %s", name);
    return context->diags.errors == 0;
}

static const char *next_field(const char *field) {
    field += strcspn(field, " ");
    return field + strspn(field, " ");
}

static bool obey(Update *update, const TextLine *line, Position position) {
    Context *context = update->step->context;
    const char *field = next_field(arena_upper(&context->arena, line->chars, line->length));
    const char *operation = arena_strndup(&context->arena, field, strcspn(field, " "));
    if (strcmp(operation, "ADD") == 0 || strcmp(operation, "REPL") == 0)
        return finish_member(update) && start_member(update, next_field(field), position);
    update->has_ended = strcmp(operation, "ENDUP") == 0;
    if (update->has_ended || strcmp(operation, "NUMBER") == 0)
        return true;
    diag_error(&context->diags, position,
               "IEBUPDTE's %s is not supported; ADD, REPL, NUMBER and ENDUP are", operation);
    return false;
}

/* A file takes the line as text, and a data set in memory as a card. */
static bool add_card(Update *update, const TextLine *line, Position position) {
    Context *context = update->step->context;
    if (!update->member.name || line->length > CARD_COLUMNS) {
        diag_error(&context->diags, position,
                   update->member.name ? "this line is longer than a card"
                                       : "expected ./ ADD NAME=MEMBER before the first card");
        return false;
    }
    if (update->member.kind == DD_MEMORY)
        codepage_encode_field(context->options->page, buffer_fill(&update->cards, 0, CARD_COLUMNS),
                              CARD_COLUMNS, line->chars);
    else
        buffer_printf(&update->cards, "%s\n", line->utf8);
    return true;
}

static bool take_text(Update *update, const Text *text) {
    bool taken = true;
    for (size_t i = 0; i < text->count && taken && !update->has_ended; i++) {
        const TextLine *line = &text->lines[i];
        Position position = text_position(text->name, line, 0);
        taken = strncmp(line->chars, "./", 2) == 0 ? obey(update, line, position)
                                                   : add_card(update, line, position);
    }
    return taken;
}

int step_add_members(Step *step) {
    Update update = {
        .step = step, .library = step_require_dd(step, "SYSUT2"), .member.kind = DD_DUMMY};
    TextList texts = {0};
    bool done =
        update.library && step_require_dd(step, "SYSIN") && step_read_texts(step, "SYSIN", &texts);
    for (size_t i = 0; i < texts.count && done; i++)
        done = take_text(&update, &texts.items[i]);
    done = done && finish_member(&update);
    vec_free(&texts);
    buffer_free(&update.cards);
    return done ? STATUS_DONE : STATUS_RUN_MISUSE;
}
