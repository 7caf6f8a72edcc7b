/* Turns a step's DD statements and the --dd options into its table of DD names. */
#include "cli/job/programs.h"

#include <string.h>

static bool names_data_set(const JclDd *statement) {
    return statement->kind == JCL_DATA_SET || statement->kind == JCL_TEMPORARY;
}

static bool read_format(Context *context, const JclDd *statement, DataFormat *format) {
    static const char *const keywords[] = {"RECFM", "LRECL", "BLKSIZE"};
    if (statement->pattern && !read_format(context, statement->pattern, format))
        return false;
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        const char *value = jcl_dcb_value(statement, keywords[i], &context->arena);
        const char *expected = value ? dd_set_format(format, keywords[i], value) : NULL;
        if (expected) {
            diag_error(&context->diags, statement->statement.position, "%s= takes %s, not %s",
                       keywords[i], expected, value);
            return false;
        }
    }
    return true;
}

static bool allocate(Step *step, const JclDd *statement, Dd *dd) {
    Holdings *holdings = step->job->holdings;
    dd->memory = holdings_allocate(holdings, statement);
    if (!dd->memory)
        return false;
    if (dd->kind == DD_DATA_SET)
        dd->data_set = dd->memory->name;
    const JclDd *pattern = statement->pattern;
    const DataSet *model =
        pattern && pattern->data_set ? holdings_find(holdings, pattern->data_set) : NULL;
    if (model)
        data_format_complete(&dd->format, &model->format);
    data_format_complete(&dd->memory->format, &dd->format);
    return true;
}

static bool add_statement(Step *step, const JclDd *statement, const char *name) {
    static const DdKind kinds[] = {
        [JCL_IN_STREAM] = DD_LINES, [JCL_DATA_SET] = DD_DATA_SET, [JCL_DUMMY] = DD_DUMMY,
        [JCL_SYSOUT] = DD_SYSOUT,   [JCL_TEMPORARY] = DD_MEMORY,
    };
    for (; statement; statement = statement->concatenated) {
        Dd dd = {.name = name,
                 .kind = kinds[statement->kind],
                 .lines = statement->statement.data,
                 .appends = statement->status == JCL_MOD && !statement->member,
                 .position = statement->statement.position};
        if (!read_format(step->context, statement, &dd.format) ||
            (names_data_set(statement) && !allocate(step, statement, &dd)))
            return false;
        vec_push(&step->dds, dd);
    }
    return true;
}

/* The DD name in an option that is qualified with this step's name, as GO.SYSIN is; or NULL. */
static const char *qualified_name(const Step *step, const char *option) {
    const char *period = strrchr(option, '.');
    if (!period)
        return NULL;
    const char *name = arena_strndup(&step->context->arena, option, (size_t)(period - option));
    return jcl_step_is_named(step->jcl, name) ? period + 1 : NULL;
}

static bool reads_source(const Step *step, const char *name) {
    const char *program = step->jcl->program;
    return strcmp(name, "SYSIN") == 0 && (!program || programs_find(program)->run == step_assist);
}

static bool takes_plain_option(const Step *step, const Dd *option, bool is_tool) {
    const char *name = option->name;
    if (option->is_only_data && (is_tool || reads_source(step, name)))
        return false;
    const JclDd *statement = jcl_find_dd(step->jcl->dds, name);
    if (is_tool)
        return !statement || statement->kind == JCL_DATA_SET;
    return !step->job->has_taken_sysin || strcmp(name, "SYSIN") != 0;
}

/* The file takes the data set's place, and is described by its statement. */
static bool add_option(Step *step, Dd dd, const char *name) {
    const JclDd *statement = jcl_find_dd(step->jcl->dds, name);
    DataFormat stated = {0};
    if (statement && !read_format(step->context, statement, &stated))
        return false;
    data_format_complete(&dd.format, &stated);
    dd.name = name;
    vec_push(&step->dds, dd);
    return true;
}

static bool add_options(Step *step, bool is_tool) {
    const DdTable *options = &step->context->options->dds;
    bool added = true;
    for (size_t i = 0; i < options->count; i++) {
        const char *name = qualified_name(step, options->items[i].name);
        added &= !name || add_option(step, options->items[i], name);
    }
    size_t qualified = step->dds.count;
    for (size_t i = 0; i < options->count; i++) {
        const Dd *option = &options->items[i], *first = dd_find(&step->dds, option->name, NULL);
        bool is_hidden = first && (size_t)(first - step->dds.items) < qualified;
        if (!is_hidden && takes_plain_option(step, option, is_tool))
            added &= add_option(step, *option, option->name);
    }
    return added;
}

static bool add_if_unbound(Step *step, const JclDd *statement, const char *name) {
    return !statement || dd_find(&step->dds, name, NULL) || add_statement(step, statement, name);
}

/* Programs that a job links into these are found without a STEPLIB. */
static void add_link_list(Step *step) {
    static const char *const libraries[] = {"SYS1.LINKLIB", "SYS2.LINKLIB"};
    for (size_t i = 0; i < COUNT_OF(libraries); i++)
        vec_push(&step->dds, (Dd){.name = "STEPLIB",
                                  .kind = DD_DATA_SET,
                                  .data_set = libraries[i],
                                  .memory = holdings_find(step->job->holdings, libraries[i]),
                                  .position = step->position});
}

bool step_bind(Step *step, bool is_tool) {
    if (!add_options(step, is_tool))
        return false;
    for (const JclDd *statement = step->jcl->dds; statement; statement = statement->next)
        if (!add_if_unbound(step, statement, statement->name))
            return false;
    dd_copy_if_unbound(&step->dds, "STEPLIB", &step->context->options->dds, "JOBLIB");
    if (!add_if_unbound(step, jcl_find_dd(step->job->jcl->dds, "JOBLIB"), "STEPLIB"))
        return false;
    add_link_list(step);
    return true;
}

/* A statement that --dd has replaced, or that repeats a name, was never allocated. */
static bool is_in_use(const Step *step, const JclDd *statement) {
    const Dd *dd = dd_find(&step->dds, statement->name, NULL);
    return dd && dd->kind != DD_PATH && dd->kind != DD_STANDARD &&
           jcl_find_dd(step->jcl->dds, statement->name) == statement;
}

bool step_dispose(Step *step, bool has_abended) {
    bool disposed = true;
    for (const JclDd *named = step->jcl->dds; named; named = named->next)
        for (const JclDd *dd = is_in_use(step, named) ? named : NULL; dd; dd = dd->concatenated)
            disposed &=
                !names_data_set(dd) || holdings_dispose(step->job->holdings, dd, has_abended);
    return disposed;
}
